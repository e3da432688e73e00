package awscli

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/itchyny/gojq"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/test/testenv"
)

// pipelines are in the style that people post: aws LINE | jq FILTER. Each filter finds something in the seeded moto.
var pipelines = [][2]string{
	{"ec2 describe-instances", `.Reservations[].Instances[].InstanceId`},
	{"ec2 describe-instances --output json", `.Reservations[].Instances[] | .Tags[]? | select(.Key == "Name").Value`},
	{"--region us-east-1 --output json ec2 describe-volumes", `[.Volumes[].Size] | add`},
	{"ec2 describe-volumes --max-items 1", `.NextToken`},
	{"ec2 describe-security-groups --filters Name=group-name,Values=web", `.SecurityGroups[].IpPermissions[].FromPort`},
	{"ec2 describe-subnets --query Subnets", `.[].CidrBlock`},
	{"--no-cli-pager sts get-caller-identity", `.Account`},
	{"iam list-users", `.Users[] | "\(.UserName) \(.CreateDate)"`},
	{"iam get-role --role-name app", `.Role.AssumeRolePolicyDocument.Statement[].Principal.Service`},
	{"s3api list-buckets", `.Buckets[].Name`},
	{"s3api list-objects-v2 --bucket assets --page-size 2", `.Contents | max_by(.Size).Key`},
	{"s3api get-bucket-policy --bucket assets", `.Policy | fromjson | .Statement[].Effect`},
	{"s3api get-bucket-tagging --bucket assets", `.TagSet | from_entries | .Env`},
	{"lambda list-functions", `.Functions[] | select(.MemorySize > 128).FunctionName`},
	{"dynamodb scan --table-name orders", `.Items[].id.S`},
	{"logs describe-log-groups --limit 1", `.logGroups[].logGroupName`},
}

// plainLines print no JSON.
var plainLines = []string{
	"s3 ls", "--region us-east-1 s3 ls s3://assets --recursive", "s3 ls --output json", "s3 ls s3://assets/nothing",
	"s3api get-bucket-versioning --bucket empty", "ec2 describe-volumes --output text",
	"--output text ec2 describe-volumes --max-items 1", "sts get-caller-identity --output yaml",
}

func comparePipelines(t *testing.T, env *testenv.Env) {
	var texts []string
	for _, pipeline := range pipelines {
		texts = append(texts, pipeline[0])
	}
	var lines []cliLine
	for _, text := range slices.Concat(texts, plainLines) {
		args, _ := cmdline.Words(text)
		lines = append(lines, cliLine{args, env.Home})
	}
	for i, want := range driveCLI(t, env, "print", lines) {
		args := append([]string{"aws"}, lines[i].Args...)
		switch got := env.Run(args...); {
		case want.Exit > 1:
			t.Errorf("the AWS CLI failed for %q: %s", args, want.Result)
		case got.Stdout != want.Stdout || got.Exit != want.Exit:
			t.Errorf("%q: exit %d, want %d\n%s%s", args, got.Exit, want.Exit, firstDifference(got.Stdout, want.Stdout), got.Stderr)
		case i < len(pipelines):
			checkFilterFinds(t, pipelines[i][1], got.Stdout)
		}
	}
}

func checkFilterFinds(t *testing.T, filter, text string) {
	t.Helper()
	query, err := gojq.Parse(filter)
	if err != nil {
		t.Fatal(err)
	}
	var document any
	if err := json.Unmarshal([]byte(text), &document); err != nil {
		t.Fatal(err)
	}
	first, _ := query.Run(document).Next()
	if _, failed := first.(error); failed || first == nil {
		t.Errorf("jq '%s' gives %v", filter, first)
	}
}
