package policy

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

const explain = " --explain -o policy"

// offline returns a machine on which any call fails the test.
func offline(t *testing.T) *testenv.Env {
	server := testenv.Serve(t, testenv.Empty)
	t.Cleanup(func() { equal(t, "calls", len(server.Calls()), 0) })
	return testenv.New(t, server.URL)
}

func TestThePolicyIsEnoughAndEachActionIsNeeded(t *testing.T) {
	for _, line := range []string{
		"s3 list-buckets",
		"apigateway get-rest-apis",
		"ec2 describe-vpcs --org --region all",
		"inventory --type ec2:vpc,apigateway:rest-api,glue:connection,quicksight:dashboard --region all",
		"find vpc-0123456789abcdef0 --type ec2:subnet",
	} {
		actions := parse(t, run(t, offline(t), 0, line+explain).Stdout).actions()
		aws := &enforcer{}
		run(t, aws.start(t, actions...), 0, line)
		equal(t, "denials of "+line, aws.denied, "[]")
		for _, action := range actions {
			// IAM always allows the one, and only an account that has resources is asked for their tags.
			if action == "sts:GetCallerIdentity" || action == "tag:GetResources" {
				continue
			}
			aws := &enforcer{}
			fewer := slices.DeleteFunc(slices.Clone(actions), func(other string) bool { return other == action })
			aws.start(t, fewer...).Run(strings.Fields(line)...)
			if !slices.Contains(aws.denied, action) {
				t.Errorf("%s does not need %s", line, action)
			}
		}
	}
}

func TestOnlyTheNamedRolesMayBeAssumed(t *testing.T) {
	env := offline(t)
	env.Write("accounts.csv", "id,role,profile\n100000000001,,\n100000000002,audit/Reader,\n100000000003,,own\n")
	for flags, want := range map[string]string{
		"":                                   "[]",
		"--org":                              "[arn:aws:iam::*:role/OrganizationAccountAccessRole]",
		"--org --role R --region cn-north-1": "[arn:aws-cn:iam::*:role/R]",
		"--account 100000000001 --role R":    "[arn:aws:iam::100000000001:role/R]",
		"--sso":                              "[]",
		"--accounts-file accounts.csv --role R": "[arn:aws:iam::100000000001:role/R " +
			"arn:aws:iam::100000000002:role/audit/Reader]",
		"--accounts-file accounts.csv --skip-account 100000000001": "[arn:aws:iam::100000000002:role/audit/Reader]",
	} {
		var roles []string
		for _, statement := range parse(t, run(t, env, 0, "ec2 describe-vpcs "+flags+explain).Stdout).Statement {
			if slices.Contains(statement.Action, "sts:AssumeRole") {
				equal(t, "beside AssumeRole", statement.Action, "[sts:AssumeRole]")
				roles = append(roles, statement.Resource...)
			}
		}
		equal(t, "the roles of "+flags, roles, want)
	}
}

func TestThePolicyFollowsTheSourceOfResources(t *testing.T) {
	env := offline(t)
	run(t, (&enforcer{}).start(t, "*"), 0, "inventory --type ec2:vpc,sns:topic --save "+env.Home+"/old")
	for line, want := range map[string][]string{
		"diff old --type ec2:vpc": {"ec2:DescribeVpcs", "sts:GetCallerIdentity"},
		"diff old old":            nil,
		"inventory --from old":    nil,
		"inventory --from-aggregator org": {
			"config:DescribeConfigurationAggregatorSourcesStatus", "config:SelectAggregateResourceConfig",
		},
	} {
		result := run(t, env, 0, line+explain)
		got := parse(t, result.Stdout).actions()
		isMissing := func(action string) bool { return !slices.Contains(got, action) }
		isForeign := func(action string) bool { return strings.HasPrefix(action, "sns:") }
		needsNothing := len(got) == 0 && strings.Contains(result.Stderr, "needs no IAM permission")
		if slices.ContainsFunc(want, isMissing) || slices.ContainsFunc(got, isForeign) ||
			needsNothing != (want == nil) {
			t.Errorf("%s: want %v, got %s", line, want, result)
		}
	}
}

func TestWhatThePolicyLacksIsNamed(t *testing.T) {
	env := offline(t)
	for line, want := range map[string]string{
		"ecs list-gateways": "cannot map",
		"kms verify --key-id k --message bQ== --signature cw== --signing-algorithm SM2DSA": "as a write",
	} {
		result := run(t, env, 0, line+explain)
		if !strings.Contains(result.Stderr, want) || len(parse(t, result.Stdout).actions()) > 0 {
			t.Errorf("%s: want %q and no action, got %s", line, want, result)
		}
	}
}

func TestALineWithoutAPolicyIsRefused(t *testing.T) {
	for line, want := range map[string]string{
		"ec2 describe-vpcs -o policy": "needs --explain",
		"ec2" + explain:               "a line that calls AWS",
	} {
		if result := run(t, offline(t), 2, line); !strings.Contains(result.Stderr, want) {
			t.Errorf("%s: want %q, got %s", line, want, result)
		}
	}
}

// suggested returns the lines of a message that are commands, without the program's name.
func suggested(message string) (lines []string) {
	for line := range strings.Lines(message) {
		if command, ok := strings.CutPrefix(strings.TrimSpace(line), "awsq "); ok {
			lines = append(lines, command)
		}
	}
	return lines
}

func TestTheWholeInventoryIsReadOnlyAccessAndOnePolicy(t *testing.T) {
	env := offline(t)
	whole := run(t, env, 0, "inventory"+explain)
	lines := suggested(whole.Stderr)
	if strings.Count(whole.Stderr, "warning") != 1 || !strings.Contains(whole.Stderr, "6,144") || len(lines) != 1 {
		t.Fatalf("want one warning, of the size, and one line; got %s", whole.Stderr)
	}
	rest := run(t, env, 0, lines[0])
	equal(t, "warnings", rest.Stderr, "")
	allowed := append(readOnlyAccess(t), parse(t, rest.Stdout).actions()...)
	for _, action := range parse(t, whole.Stdout).actions() {
		prefix, _, _ := strings.Cut(action, ":")
		isOthers := func(pattern string) bool { return !strings.HasPrefix(pattern, prefix) }
		if !matchesAny(slices.DeleteFunc(slices.Clone(allowed), isOthers), action) {
			t.Errorf("neither policy allows %s", action)
		}
	}
}

func TestTheClosingNoteGivesTwoLinesThatEndTheDenials(t *testing.T) {
	const line = "inventory --region us-east-1,eu-west-1 --type " + mixedTypes + " -- Type Id"
	env := (&enforcer{}).start(t, readOnlyAccess(t)...)
	denied := run(t, env, 3, line)
	lines := suggested(denied.Stderr)
	if strings.Count(denied.Stderr, "ReadOnlyAccess") != 1 || strings.Count(denied.Stderr, "hint:") != 1 ||
		len(lines) != 2 {
		t.Fatalf("want the cause once, and two lines; got %s", denied)
	}
	added := parse(t, run(t, env, 0, lines[0]).Stdout).actions()
	run(t, (&enforcer{}).start(t, append(readOnlyAccess(t), added...)...), 0, line)
	if skipping := run(t, env, 0, lines[1]); !strings.Contains(skipping.Stderr, "of 1 type, in eu-west-1, us-east-1") {
		t.Errorf("%s: want the one other type in both regions, got %s", lines[1], skipping)
	}
	alone := run(t, env, 3, "inventory --type glue:connection")
	equal(t, "the lines when no type would be left", suggested(alone.Stderr),
		"[inventory --explain -o policy --type glue:connection]")
}

func TestReadOnlyAccessIsNotBlamedForAnotherPolicysDenials(t *testing.T) {
	env := (&enforcer{}).start(t, "sqs:*")
	result := run(t, env, 3, "inventory --type sqs,sns:topic,ec2:subnet,glue:connection")
	if strings.Contains(result.Stderr, "ReadOnlyAccess") || !strings.Contains(result.Stderr, explain) {
		t.Errorf("got %s", result)
	}
}
