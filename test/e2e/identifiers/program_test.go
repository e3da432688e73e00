package identifiers

import (
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

func TestTheProgramPrintsALineForEachRow(t *testing.T) {
	for _, c := range []struct{ line, reply, want string }{
		{"config describe-configuration-recorders", `{"ConfigurationRecorders":[{"name":"default"}]}`, "default\n"},
		{"budgets list-tags-for-resource -p ResourceARN=a", `{"ResourceTags":[{"Key":"Env","Value":"prod"}]}`, "Env\n"},
		{"logs describe-metric-filters", `{"metricFilters":[{"filterName":"e","logGroupName":"a"},
			{"filterName":"e","logGroupName":"b"}]}`, "a/e\nb/e\n"},
	} {
		env := testenv.New(t, testenv.Serve(t, testenv.Replies(c.reply)).URL)
		if result := env.Run(strings.Fields(c.line + " -q")...); result.Exit != 0 || result.Stdout != c.want {
			t.Errorf("awsq %s -q gives %s, want %q", c.line, result, c.want)
		}
	}
}
