package resolve

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// checkNotRepeated checks that the reply does not copy a parameter into the rows, which sending it would then change.
func checkNotRepeated(t *testing.T, op *registry.Operation, parameters ...string) {
	t.Helper()
	for _, name := range parameters {
		if name != "" && op.Output().Member(name) != nil && op.Output().Member(name).Name != rows.For(op).Resource() {
			t.Errorf("%s repeats %s in its reply", op, name)
		}
	}
}

func TestPushdownRulesMatchTheCatalog(t *testing.T) {
	forEachEntry(t, pushdownRules, func(op *registry.Operation, r pushdownRule) {
		for _, parameters := range []map[string]string{r.Parameters, r.Prefixes, r.Terms} {
			checkColumns(t, op, slices.Collect(maps.Keys(parameters))...)
			checkConditions(t, op, slices.Collect(maps.Values(parameters))...)
		}
		checkColumns(t, op, slices.Concat(r.Differs, slices.Collect(maps.Keys(r.Filters)))...)
		checkConditions(t, op, r.Unless...)
		for _, path := range slices.Concat(r.Upper, r.Cased) {
			if r.Filters[path]+r.Parameters[path] == "" {
				t.Errorf("%s has no filter or parameter for %s", op, path)
			}
		}
		for path, name := range r.Filters {
			list := filterListOf(op)
			if list.name == nil || list.name.Shape.Kind == registry.Enum &&
				!slices.Contains(list.name.Shape.Choices(), name) {
				t.Errorf("%s has no filter %s", op, name)
			}
			column, _ := columnAt(op, path)
			if !slices.Contains([]registry.Kind{registry.String, registry.Enum, registry.Bool}, column.Kind) &&
				path != rows.TagsColumn {
				t.Errorf("%s: %s is not compared as text", op, path)
			}
		}
		for path, name := range r.Parameters {
			column, _ := columnAt(op, path)
			m := op.Input().Member(name)
			if slices.Contains(r.Cased, path) || m == nil {
				continue
			}
			checkNotRepeated(t, op, name)
			if got, want := m.Shape.Item().Choices(), column.Choices(); want == nil ||
				!slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
				t.Errorf("%s: %s takes %q, and %s holds %q", op, name, got, path, want)
			}
		}
	})
}

// requiring returns the uses of a command in which every condition must hold. A value with a | is a list for "in".
func requiring(command string) Uses {
	uses := usesOf(command)
	for i, c := range uses.Conditions {
		if values := strings.Split(c.Values[0], "|"); len(values) > 1 {
			uses.Conditions[i].Operator, uses.Conditions[i].Values = "in", values
		} else if text, ok := strings.CutPrefix(values[0], "="); ok {
			uses.Conditions[i].Operator, uses.Conditions[i].Values = c.Operator+"=", []string{text}
		}
	}
	uses.Required = uses.Conditions
	return uses
}

func narrowedPlan(t *testing.T, command string) *Plan {
	t.Helper()
	plan, err := planOf(t, command).For(requiring(command))
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestWhatIsSent(t *testing.T) {
	const instances, events = "ec2 describe-instances -w ", "cloudtrail lookup-events -w "
	filter := func(name, values string) string {
		return `{"Filters":[{"Name":"` + name + `","Values":[` + values + `]}]}`
	}
	many := make([]string, mostValues+1)
	for i := range many {
		many[i] = fmt.Sprintf("i-%x", i)
	}
	for command, want := range map[string]string{
		instances + "InstanceId=I-0ABC":                  filter("instance-id", `"i-0abc"`),
		instances + "InstanceId=i-1|I-1|i-2":             filter("instance-id", `"i-1","i-2"`),
		instances + "InstanceId=i-1 -w InstanceId=i-2":   filter("instance-id", `"i-1"`),
		instances + "State.Name=RUNNING":                 filter("instance-state-name", `"running"`),
		"ec2 describe-volumes -w Encrypted=False":        filter("encrypted", `"false"`),
		"rds describe-db-instances -w Engine=Postgres":   filter("engine", `"postgres"`),
		"cloudwatch describe-alarms -w StateValue=alarm": `{"StateValue":"ALARM"}`,
		events + "AccessKeyId=akia1 -w ReadOnly=false": "" +
			`{"LookupAttributes":[{"AttributeKey":"AccessKeyId","AttributeValue":"AKIA1"}]}`,

		events + "EventTime>-1h":         `{"StartTime":"2024-05-01T10:59:59Z"}`,
		events + "EventTime>2024-04-29":  `{"StartTime":"2024-04-29T23:59:59Z"}`,
		events + "EventTime>=2024-04-29": `{"StartTime":"2024-04-28T23:59:59Z"}`,
		events + "EventTime<2024-04-29":  `{"EndTime":"2024-04-29T00:00:02Z"}`,
		events + "EventTime<=2024-04-29": `{"EndTime":"2024-04-30T00:00:02Z"}`,
		events + "EventTime=today":       `{"StartTime":"2024-04-30T23:59:59Z"}`,
		events + "EventTime>+1h":         `{"StartTime":"2024-05-01T11:59:00Z"}`,
		events + "EventTime>-1h -w EventTime<-2h": "" +
			`{"StartTime":"2024-05-01T09:59:02Z","EndTime":"2024-05-01T10:00:02Z"}`,
		"logs filter-log-events -p logGroupName=g -w timestamp>-1h":           `{"startTime":1714561199000}`,
		"logs filter-log-events -p logGroupName=g -w timestamp>1714561200500": `{"startTime":1714561199000}`,

		instances + "InstanceId=i-*":                                       "",
		instances + "InstanceId=":                                          "",
		instances + "InstanceId~i-1":                                       "",
		instances + "InstanceId=" + strings.Join(many, "|"):                "",
		instances + "PrivateIpAddress=10.0.0.1|10.1.0.0/16":                "",
		instances + "State.Name=running|asleep":                            "",
		instances + "Tags.Env=prod -w KeyName=deploy":                      "",
		instances + "VpcId=vpc-1 -p InstanceIds=i-1":                       "",
		instances + "VpcId=vpc-1 -p MaxResults=5":                          "",
		instances + "VpcId=vpc-1 -p Filters=Name=a,Values=b":               "",
		"cloudwatch describe-alarms -w StateValue=OK|ALARM":                "",
		"cloudwatch describe-alarms -w StateValue=OK -p StateValue=ALARM":  "",
		"rds describe-db-snapshots -w Engine=mysql -w SnapshotType=shared": "",
		"rds describe-events -w Date<-1d":                                  "",
		"rds describe-events -w Date>-20d":                                 "",
		"rds describe-events -w Date>-2h -p Duration=5":                    "",
		events + "EventTime>-1h -p EndTime=-30m":                           "",
		events + "EventTime>-1y":                                           "",
		events + "EventName=RunInstances":                                  "",
	} {
		if got := narrowedPlan(t, command).action.narrowing.input; got.JSON() != want &&
			(want != "" || len(got.Fields) > 0) {
			t.Errorf("%s:\n got %s\nwant %s", command[:min(len(command), 100)], got.JSON(), want)
		}
	}
}

func TestNothingIsSentWhereTheUserWantsAWSsOwnPages(t *testing.T) {
	const command = "ec2 describe-instances -w InstanceId=i-1"
	for _, fetching := range []Fetching{{Verbatim: true}, {IsPartial: true}} {
		spec, _ := specOf(t, command)
		spec.Fetching = fetching
		plan, _ := NewPlan(spec)
		if plan, _ = plan.For(requiring(command)); plan.IsNarrowed() {
			t.Errorf("%+v: the condition is sent", fetching)
		}
	}
	for text, want := range map[string]bool{"": true, "0": true, "1": false, "yes": false} {
		if t.Setenv("AWSQ_NO_PUSHDOWN", text); narrowedPlan(t, command).IsNarrowed() != want {
			t.Errorf("AWSQ_NO_PUSHDOWN=%s: want narrowed to be %v", text, want)
		}
	}
}

// runNarrowed runs a command whose conditions must all hold, and returns the rows and what else was reported.
func runNarrowed(t *testing.T, aws *fakeAWS, command string) (r record) {
	t.Helper()
	plan := narrowedPlan(t, command)
	_, words := specOf(t, command)
	var conditions []filters.Condition
	for args := strings.Fields(command); len(args) > 1; args = args[1:] {
		if args[0] == "-w" {
			condition, err := filters.ParseCondition(args[1], slices.Concat(plan.Columns(), plan.OptionalColumns()),
				testTime)
			if err != nil {
				t.Fatal(err)
			}
			conditions = append(conditions, condition)
		}
	}
	r.err = plan.Run(t.Context(), Execution{
		Caller: aws, Concurrency: 1, Select: filters.NewPatterns(words),
		Rows: func(rows []value.Value) error {
			for _, row := range rows {
				r.rows = append(r.rows, row.JSON())
			}
			return nil
		},
		Fail: func(f Failure) { r.failures = append(r.failures, f.Code) },
		Note: func(text string) { r.notes = append(r.notes, text) },
		MayMatch: func(partial value.Value, isKnown func(string) bool) bool {
			return !slices.ContainsFunc(conditions, func(c filters.Condition) bool {
				return isKnown(c.Comparisons()[0].Column.Path) && !c.Holds(partial)
			})
		},
	})
	return r
}

func TestTheStartTakesThePlaceOfTheMinutes(t *testing.T) {
	aws := scripted(map[string]string{"DescribeEvents": `{}`})
	runNarrowed(t, aws, "rds describe-events -w Date>-2h")
	expect(t, "calls", aws.calls, `DescribeEvents {"StartTime":"2024-05-01T09:59:59Z"}`)
}

func TestARefusedConditionCostsACallAndNotTheAnswer(t *testing.T) {
	for failure, want := range map[string]int{"InvalidParameterValue unknown engine": 2, "AccessDenied no": 1, "Throttling slow": 1} {
		aws := scripted(map[string]string{"DescribeDBInstances": "" +
			"!" + failure, "DescribeDBInstances {}": `{"DBInstances":[{}]}`})
		r := runNarrowed(t, aws, "rds describe-db-instances -w Engine=aurora")
		if len(aws.calls) != want || len(r.failures) != 2-want {
			t.Errorf("%s: calls %q, failures %q", failure, aws.calls, r.failures)
		}
	}
	aws := scripted(map[string]string{"DescribeDBInstances": `{"DBInstances":[{"Engine":"mysql"}]}` + "\n!InvalidParameterValue late"})
	if r := runNarrowed(t, aws, "rds describe-db-instances -w Engine=mysql"); len(r.rows) != 1 || len(r.failures) != 1 {
		t.Errorf("a call that gave rows must not be repeated: %+v", r)
	}
}

func TestALongScanGetsAHint(t *testing.T) {
	for command, want := range map[string]string{
		"ec2 describe-instances -w Tags.Env=prod": "-p Filters=Name=tag:Env,Values=prod",
		"cloudtrail lookup-events -w EventName=RunInstances": "" +
			"-p LookupAttributes=AttributeKey=EventName,AttributeValue=RunInstances",
		"s3 list-objects-v2 -p Bucket=b -w Key~^logs/":           "-p Prefix=logs/",
		"cloudwatch list-metrics -w Namespace=AWS/EC2":           "-p Namespace=AWS/EC2",
		"logs filter-log-events -p logGroupName=g -w message~Oh": `-p 'filterPattern="Oh"'`,
		"s3 list-objects-v2 -p Bucket=b -w Key~logs/":            "",
		"ec2 describe-instances -w Tags.Env=a*":                  "",
	} {
		for _, pages := range []int{longScan - 1, 2 * longScan} {
			aws := &fakeAWS{answer: func(string, value.Value) string { return strings.Repeat("\n{}", pages)[1:] }}
			notes := strings.Join(runNarrowed(t, aws, command).notes, "\n")
			if isWanted := want != "" && pages >= longScan; strings.Contains(notes, "is faster: "+want) != isWanted {
				t.Errorf("%s, %d pages: %s", command, pages, notes)
			}
		}
	}
}

func TestRejectedResourcesCostNoCall(t *testing.T) {
	replies := map[string]string{
		"ListBuckets": bucketList(20), "ListObjectsV2": `{}`, "GetBucketTagging": `{}`,
		"ListClusters": "" +
			`{"clusters":["dev","prod"]}`, "ListNodegroups": `{"nodegroups":["a","b"]}`, "DescribeNodegroup": `{}`,
		"DescribeInstances":         `{"Reservations":[{"Instances":[{"InstanceId":"i-1"},{"InstanceId":"i-2"}]}]}`,
		"DescribeInstanceAttribute": `{}`,
		"DescribeVolumes": `{"Volumes":[{"VolumeType":"gp2","Attachments":[{"InstanceId":"i-1"}]},` +
			`{"VolumeType":"gp3","Attachments":[{"InstanceId":"i-1"}]}]}`,
	}
	const attribute = "ec2 describe-instance-attribute -p Attribute=kernel "
	for command, want := range map[string][]string{
		"s3 list-objects-v2 -w Bucket=B7":                                {"ListBuckets", `"b7"`},
		"s3 list-objects-v2 -w Bucket~9$":                                {"ListBuckets", `"b9"`, `"b19"`},
		"s3 list-objects-v2 -w _Parent.Name=b7":                          {"ListBuckets", `"b7"`},
		"s3 list-objects-v2 b1 -w Bucket=b7":                             {"ListBuckets"},
		"s3 list-objects-v2 -i ::2 -w Bucket!=b0":                        {"ListBuckets", `"b1"`},
		"s3 list-objects-v2 -i ::2 -w Size=1":                            {"ListBuckets", `"b0"`, `"b1"`},
		"eks describe-nodegroup -w clusterName=prod -w nodegroupName!=a": {"ListClusters", `"prod"`, `"b"`},
		// The node group may be in the other cluster alone, which is no failure.
		"eks describe-nodegroup -p nodegroupName=a -w clusterName=prod": {"ListClusters", `"dev"`, `"prod"`},
		attribute + "-w InstanceId=i-2":                                 {`"Values":["i-2"]`, `"InstanceId":"i-2"`},
		attribute + "-w _Parent.State.Name=stopped":                     {`"Values":["stopped"]`},
		// Both volumes are the parent of the instance's row.
		attribute + "-i describe-volumes:attachments.instanceid -w _Parent.VolumeType!=gp2": {"DescribeVolumes"},
		attribute + "-i describe-volumes:attachments.instanceid -w _Parent.VolumeType=gp2": {
			`{"IncludeManagedResources":true}`, "i-1",
		},
	} {
		aws := scripted(replies)
		r := runNarrowed(t, aws, command)
		expect(t, command, aws.calls, want...)
		if r.err != nil || r.failures != nil || strings.Contains(strings.Join(r.notes, ""), "matches no resource") {
			t.Errorf("%s: %+v", command, r)
		}
	}
}

// AWS answers with a stack's name, whichever way it was asked for.
func TestAResourceIsNotJudgedByAnotherSpelling(t *testing.T) {
	aws := scripted(map[string]string{
		"DescribeStacks": `{"Stacks":[{"StackId":"arn:aws:cloudformation:stack/web/1"}]}`, "DescribeStackEvents": `{}`,
	})
	runNarrowed(t, aws, "cloudformation describe-stack-events -i describe-stacks:stackid -w StackName=web")
	expect(t, "calls", aws.calls, "DescribeStacks", "DescribeStackEvents")
}
