package resolve

import (
	_ "embed"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

//go:embed dates.yaml
var datesYAML string

var dateRules = servicedata.New[map[string]dateRule](datesYAML)

// dateRule names the parameters of an operation that are text, but hold a time. See dates.yaml.
type dateRule struct {
	Parameters []string
	Format     string
	TimeIf     string `yaml:"timeIf"`
}

var dateLayouts = map[string]string{
	"month":     "2006-01",
	"date":      time.DateOnly,
	"minute":    "2006-01-02T15:04",
	"localTime": "2006-01-02T15:04:05",
	"time":      time.RFC3339,
}

func dateRuleFor(op *registry.Operation) dateRule { return dateRules.For(op.Service.Name)[op.Name] }

// covers reports whether the parameter at a dotted path holds a time.
func (r dateRule) covers(path string) bool {
	return slices.ContainsFunc(r.Parameters, func(end string) bool { return strings.HasSuffix("."+path, "."+end) })
}

// layoutFor returns the form of the times in an input, or "" if the operation has no rule.
func (r dateRule) layoutFor(input value.Value) string {
	name, text, _ := strings.Cut(r.TimeIf, "~")
	if r.TimeIf != "" && strings.EqualFold(input.Get(name).Text, text) {
		return time.RFC3339
	}
	return dateLayouts[r.Format]
}

// withDates returns a call's input with each time that the user typed, such as -30d, in the form that the API takes.
// Text that is no time, and a full timestamp, go as they are: AWS may know forms that awsq does not.
func (c *call) withDates(now time.Time) value.Value {
	rule := dateRuleFor(c.op)
	if rule.Parameters == nil {
		return c.baseInput
	}
	layout := rule.layoutFor(c.baseInput)
	return withScalars(c.baseInput, "", func(path string, scalar value.Value) value.Value {
		moment, _, isTime := timeexpr.Parse(scalar.Text, now)
		if _, err := time.Parse(time.RFC3339, scalar.Text); !rule.covers(path) || !isTime || err == nil {
			return scalar
		}
		return value.OfString(moment.UTC().Format(layout))
	})
}
