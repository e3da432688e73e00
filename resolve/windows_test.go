package resolve

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

func eachRead(check func(*registry.Operation)) {
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			check(op)
		}
	}
}

func TestWindowRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, windowRules, func(op *registry.Operation, rule window) {
		w, ok := windowOf(op)
		if ok == (rule.None != "") {
			t.Errorf("%s: an entry needs a window, or else a reason for none", op)
		}
		if (w.Keeps != "") != (w.retention() > 0) || (w.RefusesOlder || w.Minutes != "") && w.Keeps == "" {
			t.Errorf("%s: keeps is %q", op, w.Keeps)
		}
		for _, end := range []string{w.Start, w.End, w.Minutes} {
			name, isFilter := filterNameIn(end)
			switch list := filterListOf(op); {
			case isFilter && (list.name == nil || list.name.Shape.Kind == registry.Enum &&
				!slices.Contains(list.name.Shape.Choices(), name)):
				t.Errorf("%s has no %s", op, end)
			case !isFilter && end != "" && memberAt(op.Input(), end) == nil:
				t.Errorf("%s has no parameter %s", op, end)
			}
		}
	})
}

// companions are what only the user can put into the structure that holds a window.
var companions = map[string]string{
	"ListInsights":                          "StatusFilter=Any={Type=REACTIVE,StartTimeRange={}}",
	"ListOrganizationInsights":              "StatusFilter=Any={Type=REACTIVE,StartTimeRange={}}",
	"ListDataQualityRuleRecommendationRuns": "Filter=DataSource={GlueTable={DatabaseName=d,TableName=t}}",
	"ListDataQualityRulesetEvaluationRuns":  "Filter=DataSource={GlueTable={DatabaseName=d,TableName=t}}",
	"DescribeAffectedEntities":              "filter=eventArns=a",
	"BatchGetAssetPropertyValueHistory":     "entries=entryId=a",
}

// Whatever the form of a window, both ends must reach the input as the moments that were asked for.
func TestEveryWindowCanBeSet(t *testing.T) {
	count := 0
	eachRead(func(op *registry.Operation) {
		w, ok := windowOf(op)
		if !ok {
			return
		}
		count++
		spec := Spec{Operation: op, Now: testTime, Since: "2h", Until: "1h"}
		if w.End == "" {
			spec.Until = ""
		}
		if key, text, ok := strings.Cut(companions[op.Name], "="); ok && op.Input().Member(key) != nil {
			spec.Parameters = []registry.Parameter{{Key: key, Text: text}}
		}
		asked, err := askWindow(spec)
		if err != nil {
			t.Errorf("%s: %v", op, err)
			return
		}
		input, err := op.ParseParameters(asked.parameters, testTime)
		if err != nil {
			t.Errorf("%s: %v", op, err)
		}
		for _, end := range []struct{ path, forms string }{
			{w.Start, `"2024-05(-01(T10:00(:00Z?)?)?)?"|\b1714557600(000)?\b`},
			{w.End, `"2024-05(-01(T11:00(:00Z?)?)?)?"|\b1714561200(000)?\b`},
		} {
			isSet := w.isSet(input, end.path) && regexp.MustCompile(end.forms).MatchString(input.JSON())
			if end.path != "" && !isSet {
				t.Errorf("%s: %s is not set in %s", op, end.path, input.JSON())
			}
		}
		if column, ok := columnAt(op, w.Column); w.Column != "" {
			if isTime := column.Kind == registry.Time || column.Kind == registry.Long; !ok || !isTime || column.InList {
				t.Errorf("%s has no time %s", op, w.Column)
			}
			if w.NeedsEnd {
				t.Errorf("%s: a condition may give only one end", op)
			}
			checkNotRepeated(t, op, w.parameterOf(w.Start), w.parameterOf(w.End))
		}
	})
	t.Logf("%d operations have a window", count)
}

// A pair of parameters that look like a window must be one, or windows.yaml must say why not.
func TestEveryTimePairIsAWindowOrExcused(t *testing.T) {
	aboutTime := regexp.MustCompile(`(?i)time|date|period|after|before`)
	eachRead(func(op *registry.Operation) {
		if w, ok := windowOf(op); ok || w.None != "" {
			return
		}
		var sides [2][]string
		add := func(text string) {
			if _, side := splitEnd(text); side >= 0 {
				sides[side] = append(sides[side], text)
			}
		}
		for _, path := range timeParameters(op, op.Input(), "", true) {
			add(path)
		}
		// Times that neither the catalog nor dates.yaml knows as such.
		for _, m := range op.Input().Members() {
			for _, inner := range append(slices.Clone(m.Shape.Item().Members()), m) {
				isScalar := inner.Shape.Kind == registry.String || inner.Shape.Kind == registry.Long
				if isScalar && aboutTime.MatchString(m.Name+inner.Name) {
					add(inner.Name)
				}
			}
		}
		if list := filterListOf(op); list.name != nil {
			for _, name := range list.name.Shape.Choices() {
				if aboutTime.MatchString(name) {
					add(name)
				}
			}
		}
		if sides[0] != nil && sides[1] != nil {
			t.Errorf("%s: %s and %s may be a window", op, sides[0], sides[1])
		}
	})
}

func windowPlan(t *testing.T, command, since, until string) (*Plan, error) {
	t.Helper()
	spec, _ := specOf(t, command)
	spec.Since, spec.Until = since, until
	return NewPlan(spec)
}

func TestSinceAndUntil(t *testing.T) {
	const cost = "ce get-cost-and-usage -p Metrics=UnblendedCost -p Granularity="
	for _, c := range []struct{ command, since, until, want, note string }{
		{"cloudtrail lookup-events", "1h", "", `{"StartTime":"2024-05-01T11:00:00Z"}`, ""},
		{"cloudtrail lookup-events", "-1h30m", "1714561200",
			`{"StartTime":"2024-05-01T10:30:00Z","EndTime":"2024-05-01T11:00:00Z"}`, ""},
		{"cloudtrail lookup-events", "2023-01-01", "", `"2023-01-01T00:00:00Z"`, "only the last 90 days"},
		{"cloudtrail lookup-events -p EndTime=-1h", "2h", "", `"StartTime":"2024-05-01T10:00:00Z"`, ""},
		{"logs filter-log-events -p logGroupName=g", "1h", "", `"startTime":1714561200000}`, ""},
		{"logs filter-log-events -p logGroupName=g", "100y", "", `"startTime":0}`, ""},
		{"logs get-scheduled-query-history -p identifier=q", "1h", "", `"startTime":1714561200,"endTime":1714564800`,
			""},
		{cost + "DAILY", "7d", "", `"TimePeriod":{"Start":"2024-04-24","End":"2024-05-01"}`, ""},
		{cost + "DAILY", "today", "", `"TimePeriod":{"Start":"2024-05-01","End":"2024-05-02"}`, ""},
		{cost + "HOURLY", "2h", "", `{"Start":"2024-05-01T10:00:00Z","End":"2024-05-01T12:00:00Z"}`, ""},
		{"rds describe-events", "30d", "", `{"StartTime":"2024-04-17T12:10:00Z"}`, "only the last 14 days"},
		{"rds describe-events", "", "2d", `{"StartTime":"2024-04-17T12:10:00Z","EndTime":"2024-04-29T12:00:00Z"}`, ""},
		{"lightsail get-relational-database-events -p relationalDatabaseName=d", "1d", "", `"durationInMinutes":1440`,
			""},
		{
			"ssm list-commands -p Filters=key=Status,value=Failed", "1h", "",
			`[{"key":"Status","value":"Failed"},{"key":"InvokedAfter","value":"2024-05-01T11:00:00Z"}]`, "",
		},
		{"batch list-jobs -p jobQueue=q", "1h", "", `[{"name":"AFTER_CREATED_AT","values":["1714561200000"]}]}`, ""},
		{"health describe-events -p filter=services=EC2", "1h", "",
			`{"services":["EC2"],"startTimes":[{"from":"2024-05-01T11`, ""},
		{"guardduty list-findings -p DetectorId=d", "1h", "", `{"updatedAt":{"GreaterThanOrEqual":1714561200000}}`, ""},
		{"chime-sdk-messaging list-channel-messages -p ChannelArn=a -p ChimeBearer=b", "1h", "", `"NotBefore":`, ""},
		{"sagemaker list-training-jobs", "1h", "", `{"CreationTimeAfter":"2024-05-01T11:00:00Z"}`, ""},
	} {
		plan, err := windowPlan(t, c.command, c.since, c.until)
		if err != nil {
			t.Errorf("%s: %v", c.command, err)
			continue
		}
		if got := plan.action.input.JSON(); !strings.Contains(got, c.want) || len(plan.lists) > 0 {
			t.Errorf("%s --since %s: got %s after %d lists, want %s", c.command, c.since, got, len(plan.lists), c.want)
		}
		expect(t, c.command, plan.Notes(),
			slices.DeleteFunc([]string{c.note}, func(s string) bool { return s == "" })...)
	}
}

func TestAWindowThatCannotBeSetIsAUsageError(t *testing.T) {
	for _, c := range []struct{ command, since, until, want string }{
		{"ec2 describe-volumes", "1h", "", "no time window.*-w 'CreateTime>-1h'"},
		{"cloudtrail lookup-events", "lately", "", `--since: "lately" is not a time.*15m`},
		{"cloudtrail lookup-events", "15", "", `"15" is not a time`},
		{"cloudtrail lookup-events", "1h", "2h", "is empty"},
		{"cloudtrail lookup-events -p StartTime=-1d", "1h", "", "--since and the parameter StartTime"},
		{"rds describe-events -p Duration=5", "", "1h", "--until and the parameter Duration"},
		{"rds describe-events", "", "20d", "only the last 14 days"},
		{"ssm list-commands -p Filters=key=InvokedAfter,value=x", "1h", "", "InvokedAfter"},
		{"route53domains list-operations", "", "1h", "no --until.*SubmittedDate<"},
		{"xray get-trace-summaries", "", "1h", "add --since"},
		{"xray get-trace-summaries", "+1h", "", "is empty"},
	} {
		_, err := windowPlan(t, c.command, c.since, c.until)
		if !problem.IsUsage(err) || !regexp.MustCompile(c.want).MatchString(err.Error()+" "+problem.HintOf(err)) {
			t.Errorf("%s --since %q --until %q: got %v, want %s", c.command, c.since, c.until, err, c.want)
		}
	}
}

// An old experiment can have new trials.
func TestTheWindowIsNotThatOfTheListedResources(t *testing.T) {
	plan, err := windowPlan(t, "sagemaker list-trials -i list-experiments", "1h", "")
	if err != nil {
		t.Fatal(err)
	}
	want := noInput.With("CreatedAfter", value.OfTime(testTime.Add(-time.Hour)))
	if list := plan.lists[0].input; len(list.Fields) > 0 || !plan.action.input.Equal(want) {
		t.Errorf("the list gets %s, and the action %s", list.JSON(), plan.action.input.JSON())
	}
	if lines := plan.Explain(); !slices.Contains(lines, `  CreatedAfter = "2024-05-01T11:00:00Z"`) {
		t.Errorf("--explain lacks the window: %q", lines)
	}
}

func TestHelpShowsTheWindow(t *testing.T) {
	spec, _ := specOf(t, "cloudtrail lookup-events")
	want := "--since sets StartTime, and --until EndTime; AWS keeps the last 90 days"
	if got := Knowledge(spec.Operation); !slices.Contains(got, want) {
		t.Errorf("got %q", got)
	}
}
