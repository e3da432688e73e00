package help_test

import (
	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/cli/help"
)

func init() { help.Commands = cli.Table(false) }
