package awscli

import (
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func checkOwnBehaviour(t *testing.T, env *testenv.Env) {}
