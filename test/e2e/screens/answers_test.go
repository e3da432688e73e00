package screens

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/mattn/go-runewidth"

	"github.com/awsq/awsq/internal/cli"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/test/testenv"
)

// show returns what a command prints when AWS answers every call with one reply. Width 0 is a pipe.
func show(t *testing.T, line, reply string, width int) (stdout, stderr string, code int) {
	t.Helper()
	withoutUserSettings(t)
	for name, text := range map[string]string{
		"AWS_ENDPOINT_URL": testenv.Serve(t, testenv.Replies(reply)).URL, "AWS_REGION": "us-east-1",
		"AWS_ACCESS_KEY_ID": "testing", "AWS_SECRET_ACCESS_KEY": "testing", "AWS_EC2_METADATA_DISABLED": "true",
	} {
		t.Setenv(name, text)
	}
	args, _ := cmdline.Words(line)
	var out, notes strings.Builder
	env := cli.Env{Stdout: &out, Stderr: &notes, Terminal: output.Terminal{Width: width}, Now: time.Now().UTC()}
	code = cli.Run(t.Context(), args, env)
	return out.String(), notes.String(), code
}

const (
	policyText = `{
	  "Statement": [
	    {"Effect": "Allow", "Principal": {"Service": "sns.amazonaws.com"}, "Action": "x:Use", "Resource": "*",
	     "Condition": {"StringEquals": {"aws:SourceAccount": "111"}}},
	    {"Sid": "Rest", "Effect": "Deny", "NotAction": ["x:Get", "x:List"], "Resource": "*"}]}`
	statements = "Allow sns.amazonaws.com to x:Use on * if aws:SourceAccount StringEquals 111|" +
		"Deny all except x:Get, x:List on * (Rest)"

	services = `{"services":[{"serviceName":"web","status":"ACTIVE","desiredCount":2,"runningCount":2,
		"pendingCount":0,
		"clusterArn":"arn:aws:ecs:us-east-1:111111111111:cluster/prod","launchType":"FARGATE","createdAt":1700000000,
		"deployments":[{"status":"PRIMARY","rolloutState":"FAILED","rolloutStateReason":"tasks failed to start"},
			{"status":"ACTIVE","rolloutState":"COMPLETED","rolloutStateReason":"done"}],
		"events":[{"id":"e1","createdAt":1700000300,"message":"first of the events, with a message so long ` +
		`that it has to wrap over more than one line of the table"},{"id":"e2","message":"second"},
			{"id":"e3","createdAt":1700000000,"message":"third"}]}]}`
	rules = `<DescribeRulesResponse><DescribeRulesResult><Rules><member><Priority>10</Priority><Conditions><member>
		<Field>path-pattern</Field><PathPatternConfig><Values><member>/api/*</member></Values></PathPatternConfig>
		</member></Conditions><Actions><member><Type>forward</Type><ForwardConfig><TargetGroups>
		<member><TargetGroupArn>arn:aws:elasticloadbalancing:us-east-1:1:targetgroup/blue/0a</TargetGroupArn>
		<Weight>9</Weight></member>
		<member><TargetGroupArn>arn:aws:elasticloadbalancing:us-east-1:1:targetgroup/green/0b</TargetGroupArn>
		<Weight>1</Weight></member>
		</TargetGroups></ForwardConfig></member></Actions></member></Rules>
		</DescribeRulesResult></DescribeRulesResponse>`
)

func TestTheTableShowsTheAnswer(t *testing.T) {
	quoted := strconv.Quote(policyText)
	// Each part of want must stand on one line, and no part of unwanted anywhere.
	for _, c := range []struct{ line, reply, want, unwanted string }{
		{"lambda get-policy -p FunctionName=f", `{"RevisionId":"r1","Policy":` + quoted + `}`, statements, `\n`},
		{"lambda get-policy -p FunctionName=f -- Policy", `{"Policy":` + quoted + `}`, statements, `\n`},
		{"lambda get-policy -p FunctionName=f --each Policy.Statement", `{"Policy":` + quoted + `}`, statements, `\n`},
		{"sqs get-queue-attributes -p QueueUrl=q -- Attributes.Policy",
			`{"Attributes":{"Policy":` + quoted + `}}`, statements, `\n`},
		{"iot get-policy-version -p policyName=p -p policyVersionId=1",
			`{"policyDocument":` + quoted + `}`, statements, `\n`},
		{"logs describe-resource-policies", `{"resourcePolicies":[{"policyName":"p","policyDocument":` + quoted + `}]}`,
			"Deny all except x:Get, x:List on * (Rest)", `\n`},
		{"iam get-role-policy -p RoleName=r -p PolicyName=p",
			`<GetRolePolicyResponse><GetRolePolicyResult><PolicyDocument>` +
				policyText + `</PolicyDocument></GetRolePolicyResult></GetRolePolicyResponse>`, statements, `{`},
		{"ecr get-lifecycle-policy -p repositoryName=r",
			`{"lifecyclePolicyText":"{\n \"rules\": []\n}"}`, `{"rules":[]}`, `\n`},
		{"ecs describe-services -p cluster=prod -p services=web",
			services, "FAILED|prod|tasks failed to start", "done"},
		{"ecs describe-services -p cluster=prod -p services=web -- events",
			services, "e1 first of the|- e2 second|:20Z e3 third", "FAILED"},
		{"ecs describe-tasks -p cluster=prod -p tasks=t",
			`{"tasks":[{"group":"service:web","lastStatus":"STOPPED","containers":[
			{"name":"proxy"},{"name":"app","exitCode":137,"reason":"OutOfMemoryError"}]}]}`,
			"app exited 137: OutOfMemoryError", "proxy"},
		{"elbv2 describe-rules -p ListenerArn=a", rules, "path-pattern /api/*|forward to blue (9), green (1)", "arn:"},
		{"lambda get-function-configuration -p FunctionName=f", `{"FunctionName":"f","State":"Active",
			"LastUpdateStatus":"Failed","LastUpdateStatusReason":"no image"}`,
			"LastUpdateStatus Failed: no image", "{"},
		{"quicksight list-users -p AwsAccountId=111111111111 -p Namespace=default",
			`{"RequestId":"r1","UserList":[{"UserName":"ann"}]}`, "ann", "Status|200|r1"},
		{"dms list-tags-for-resource -p ResourceArn=a -- Tags.Env",
			`{"TagList":[{"Key":"Env","Value":"prod"},{"Key":"Team","Value":"data"}]}`, "Tags.Env|prod", "data"},
		{"xray get-sampling-rules",
			`{"SamplingRuleRecords":[{"SamplingRule":{"FixedRate":0.3333333333}}]}`, "0.33", "0.333"},
		{"kms list-aliases -o yaml", `{"Aliases":[{"AliasName":"a\u202eb"}]}`, `"a\u202eb"`, "\u202e"},
	} {
		screen, notes, code := show(t, c.line, c.reply, 80)
		var lines []string
		for line := range strings.Lines(screen) {
			if lines = append(lines, strings.Join(strings.Fields(line), " ")); runewidth.StringWidth(line) > 80 {
				t.Errorf("awsq %s has too wide a line:\n%s", c.line, line)
			}
		}
		text := strings.Join(lines, "\n")
		for part := range strings.SplitSeq(c.want, "|") {
			if code != 0 || !strings.Contains(text, part) {
				t.Errorf("awsq %s exits %d, and does not show %q:\n%s%s", c.line, code, part, screen, notes)
			}
		}
		for part := range strings.SplitSeq(c.unwanted, "|") {
			if strings.Contains(text, part) {
				t.Errorf("awsq %s shows %q:\n%s", c.line, part, screen)
			}
		}
	}
}

func TestTagsInPairsKeepTheirPipedColumns(t *testing.T) {
	const reply = `{"TagList":[{"Key":"Env","Value":"prod","ResourceArn":"a"},
		{"Key":"Env","Value":"dev","ResourceArn":"b"}]}`
	for flags, want := range map[string]string{
		"-o csv":                     "Key,Value,ResourceArn\nEnv,prod,a\nEnv,dev,b\n",
		"-o text -- ^Value":          "prod\ndev\n",
		"-o jsonl -w Tags.Env=dev":   `{"ResourceArn":"b","Tags":{"Env":"dev"}}` + "\n",
		"-o text -w Key=Env --count": "2\n",
	} {
		if got, notes, _ := show(t, "dms list-tags-for-resource -p ResourceArnList=a,b "+flags, reply, 0); got != want {
			t.Errorf("with %s, got %q, want %q\n%s", flags, got, want, notes)
		}
	}
}

func TestAnEmptyReplyIsNoMissingPolicy(t *testing.T) {
	for line, reply := range map[string]string{
		"s3 get-bucket-policy -p Bucket=logs":                               "",
		"lambda get-layer-version-policy -p LayerName=l -p VersionNumber=1": "{}",
	} {
		if out, notes, code := show(t, line, reply, 0); code == 0 || !strings.Contains(notes, "the reply is empty") {
			t.Errorf("awsq %s exits %d: %s%s", line, code, out, notes)
		}
	}
}

func TestAnEndlessJQIsRefused(t *testing.T) {
	for expression, limit := range map[string]string{
		`"x" | last(recurse(. + .))`: "MB of memory", `repeat(1)`: "results",
	} {
		_, notes, code := show(t, "kms list-aliases --jq '"+expression+"'", `{"Aliases":[]}`, 0)
		if code != 2 || !strings.Contains(notes, limit) {
			t.Errorf("%s exits %d: %s", expression, code, notes)
		}
	}
}
