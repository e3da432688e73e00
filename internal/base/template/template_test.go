package template_test

import (
	"testing"

	"github.com/awsq/awsq/internal/base/template"
	"github.com/awsq/awsq/value"
)

func TestASentenceLosesOnlyTheClauseOfAMissingField(t *testing.T) {
	row := value.OfObject().With("State", value.OfString("failed")).
		With("Zones", value.OfList(value.OfString("a"), value.OfString("b")))
	for source, want := range map[string]string{
		"it failed: <Reason?>":                "it failed",
		"it is down, and <State>: <Reason?>":  "it is down, and failed",
		"it is down: <State?>":                "it is down: failed",
		"<State>:<Port?> in <all Zones>":      "failed in a, b",
		"the first is <Zones>, at <Created?>": "the first is a",
	} {
		parsed, err := template.Parse(source)
		if got := parsed.AsSentence().Fill(row.Exactly); err != nil || got != want {
			t.Errorf("%s: got %q, %v", source, got, err)
		}
	}
}
