package types

import (
	_ "embed"
	"testing"

	"github.com/awsq/awsq/internal/base/awserr/awserrtest"
)

//go:embed testdata/errors.txt
var errorSamples string

func TestEveryErrorRuleMatchesASampleAndExcusesNoFailure(t *testing.T) {
	samples := awserrtest.Parse(errorSamples)
	for _, typ := range All() {
		awserrtest.Check(t, typ.Name, typ.errors.NotEnabled, samples[typ.Service])
		awserrtest.Check(t, typ.Name, typ.errors.NotOffered, samples[typ.Service])
	}
}
