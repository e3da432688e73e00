package complete_test

import (
	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/cli/complete"
)

func init() { complete.Commands = cli.Table(false) }
