package types

import (
	"os"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

const callerReply = `{"Arn":"arn:aws-cn:iam::111122223333:root"}`

// planOf reads "SERVICE ACTION [HINT | KEY=VALUE]...".
func planOf(line string) (*resolve.Plan, error) {
	words := strings.Fields(line)
	op, err := registry.Find(words[0], words[1])
	if err != nil {
		return nil, err
	}
	spec := resolve.Spec{Operation: op, Types: Catalog}
	for _, word := range words[2:] {
		if key, text, isParameter := strings.Cut(word, "="); isParameter {
			spec.Parameters = append(spec.Parameters, registry.Parameter{Key: key, Text: text})
		} else {
			spec.Hints = append(spec.Hints, word)
		}
	}
	return resolve.NewPlan(spec)
}

func TestHintsAndMissingParametersFindTypes(t *testing.T) {
	for line, want := range map[string]string{
		"events list-rule-names-by-target functions":      "TargetArn from lambda:function (Arn)",
		"events list-rule-names-by-target ec2:instance":   "TargetArn from ec2:instance (Arn)",
		"events list-rule-names-by-target load-balancers": "TargetArn from elbv2:load-balancer, elb:load-balancer (Arn)",
		"events list-rule-names-by-target queues:name":    "TargetArn from sqs:queue (Name)",
		"glue get-tags glue:crawler":                      "ResourceArn from glue:crawler (Arn)",
		"glue get-tags":                                   "list glue:job, through get-jobs",
		"rds list-tags-for-resource database-clusters":    "ResourceName from rds:db-cluster (Arn)",
		"ssm get-connection-status ec2:instance:id":       "Target from",
		"ssm list-inventory-entries ec2:instance":         "InstanceId from ec2 describe-instances (InstanceId)",
		"iam get-context-keys-for-principal-policy":       "PolicySourceArn from iam:role, iam:user, iam:group (Arn)",
		"ec2 describe-identity-id-format":                 "PrincipalArn from iam:role, iam:user (Arn)",
		// An action wins over a noun, and a hint that worked without the fallbacks still does.
		"iam list-access-keys users":                             "UserName from list-users (UserName)",
		"events list-rule-names-by-target lambda:list-functions": "TargetArn from lambda list-functions (FunctionArn)",
		"eks describe-nodegroup volumes":                         "has no open parameter that takes the ARN, ID or name of ec2:volume",
		"events list-rule-names-by-target functions:colour":      `has no field "colour"`,
	} {
		plan, err := planOf(line)
		var got string
		if err != nil {
			got = err.Error()
		} else {
			got = strings.Join(plan.Explain(), "\n")
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: want %q, got\n%s", line, want, got)
		}
	}
}

type planRun struct {
	rows, notes []string
	failures    []problem.Failure
	err         error
}

func runPlan(t *testing.T, plan *resolve.Plan, aws *scripted, maxCalls int) (got planRun) {
	t.Helper()
	got.err = plan.Run(t.Context(), resolve.Execution{
		Caller: aws, Region: "cn-north-1", Concurrency: 1, MaxCalls: maxCalls,
		Fail: func(failure problem.Failure) { got.failures = append(got.failures, failure) },
		Note: func(note string) { got.notes = append(got.notes, note) },
		Rows: func(rows []value.Value) error {
			for _, row := range rows {
				got.rows = append(got.rows, row.JSON())
			}
			return nil
		},
	})
	return got
}

func mustPlan(t *testing.T, line string, uses resolve.Uses) *resolve.Plan {
	t.Helper()
	plan, err := planOf(line)
	if err == nil {
		plan, err = plan.For(uses)
	}
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestATypeThatCannotBeListedIsAFailureBesideTheOthers(t *testing.T) {
	got := runPlan(t, mustPlan(t, "glue get-tags", resolve.Uses{}), &scripted{replies: map[string]string{
		"GetCallerIdentity": callerReply, "GetJobs": `{"Jobs":[{"Name":"j"}]}`, "GetCrawlers": "!AccessDeniedException no",
		"GetTags": `{"Tags":{"Team":"a"}}`,
	}}, 0)
	want := `{"ResourceArn":"arn:aws-cn:glue:cn-north-1:111122223333:job/j","Tags":{"Team":"a"}}`
	if !slices.Equal(got.rows, []string{want}) || len(got.failures) != 1 || got.failures[0].Resource != "glue:crawler" {
		t.Errorf("%+v", got)
	}
}

func TestAPartOnAnActionsRows(t *testing.T) {
	named := []string{"Versioning"}
	plan := mustPlan(t, "s3 list-buckets", resolve.Uses{Paths: named, Decisive: named, Parts: named})
	replies := map[string]string{
		"ListBuckets":           `{"Buckets":[{"Name":"a"},{"Name":"b"},{"Name":"c"}]}`,
		"GetBucketVersioning a": `{"Status":"Enabled"}`, "GetBucketVersioning c": "!AccessDenied no",
	}
	aws := &scripted{replies: replies}
	got := runPlan(t, plan, aws, 0)
	if !slices.Equal(got.rows, []string{`{"Name":"a","Versioning":{"Status":"Enabled"}}`, `{"Name":"b"}`}) ||
		len(got.failures) != 1 || got.failures[0].Resource != "c" || len(aws.calls) != 4 {
		t.Errorf("%+v after %q", got, aws.calls)
	}
	if got := runPlan(t, plan, &scripted{replies: replies}, 2); !problem.IsUsage(got.err) || got.rows != nil {
		t.Errorf("past the limit of calls: %+v", got)
	}
}

func TestATableKeepsTheActionsRowsAndBoundsItsCalls(t *testing.T) {
	const count = 130
	arns := make([]string, count)
	for i := range arns {
		arns[i] = `"s` + strings.Repeat("x", i) + `"`
	}
	plan, columns := mustPlan(t, "ecs list-services cluster=c", resolve.Uses{}).WithTable()
	for reply, wantCalls := range map[string]int{`{"services":[{"serviceName":"web"}]}`: 101, "!AccessDeniedException no": 2} {
		aws := &scripted{replies: map[string]string{
			"ListServices": `{"serviceArns":[` + strings.Join(arns, ",") + `]}`, "DescribeServices": reply,
		}}
		got := runPlan(t, plan, aws, 0)
		hasName := strings.Contains(strings.Join(got.rows, ""), `"Name":"web"`)
		if len(columns) == 0 || len(got.rows) != count || got.failures != nil || len(got.notes) != 1 ||
			len(aws.calls) != wantCalls || hasName != (wantCalls > 2) {
			t.Errorf("%s: %d rows, %d calls, %v, %q", reply, len(got.rows), len(aws.calls), got.failures, got.notes)
		}
	}
}

// Package resolve builds some ARNs for its tag calls, also for callers who have no types.
func TestTheARNsOfTagCallsAreThoseOfTheTypes(t *testing.T) {
	text, err := os.ReadFile("../../resolve/details.yaml")
	var services map[string]map[string][]struct{ With []string }
	if err == nil {
		err = yaml.Unmarshal(text, &services)
	}
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for _, typ := range All() {
		listing := info{typ}.Listing()
		for _, rule := range services[typ.Service][listing.Name] {
			_, source, _ := strings.Cut(strings.Join(rule.With, " "), "=")
			built, err := parseTemplate(source)
			if !strings.HasPrefix(source, "arn:") || !strings.HasPrefix(typ.entry.Arn.glob(), "arn:") {
				continue
			}
			if compared++; err != nil || built.glob() != typ.entry.Arn.glob() || !slices.Equal(built.fields(), typ.entry.Arn.fields()) {
				t.Errorf("%s has the ARN %s of %v, and details.yaml %s", typ, typ.entry.Arn.glob(), typ.entry.Arn.fields(), source)
			}
		}
	}
	if t.Log(compared); compared < 30 {
		t.Errorf("only %d ARNs were compared", compared)
	}
}

func TestListingsOfIdentifiersGetTheirNounsColumns(t *testing.T) {
	for line, want := range map[string]bool{
		"ecs list-services": true, "ecs list-tasks": true, "eks list-clusters": true, "dynamodb list-tables": true,
		"kms list-keys": true, "sqs list-queues": true, "sns list-topics": true,
		"iam list-roles": false, "ecs describe-services": false, "iam list-role-policies": false,
	} {
		if _, columns := mustPlan(t, line, resolve.Uses{}).WithTable(); (columns != nil) != want {
			t.Errorf("%s gets %v", line, columns)
		}
	}
}
