package awscli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/test/testenv"
)

// otherLines run once each, as they are.
var otherLines = []string{
	"s3 ls", "s3 ls s3://assets", "s3 ls assets/logs/", "s3 ls s3://assets/lo", "s3 ls s3://empty --summarize",
	"s3 ls s3://assets --recursive --human-readable --summarize", "s3 ls s3://assets/ --page-size 2",
	"s3 ls --output text", "s3 ls s3://assets/nothing",
	"s3api list-objects --bucket assets --page-size 1 --query Contents[].Key",
	"s3api list-objects-v2 --bucket assets --page-size 2 --max-items 3 --query [Contents[].Key,NextToken]",
	"dynamodb scan --table-name orders --page-size 2 --query [Count,Items[].id.S]",
	"dynamodb scan --table-name orders --page-size 2 --max-items 2 --query NextToken",
	"logs describe-log-groups --page-size 1 --query logGroups[].logGroupName",
	"sts get-caller-identity --query @ --output yaml", "iam list-users --query Users[].UserName --output yaml",
	"sts get-caller-identity --output off",
}

func TestAgainstMoto(t *testing.T) {
	t.Parallel()
	cliFolder(t)
	// The AWS CLI prints some times in the local zone.
	env := testenv.New(t, testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false")).Set("TZ", "Asia/Kolkata")
	seed, _ := filepath.Abs("testdata/seed.py")
	env.Python(seed)
	t.Run("output", func(t *testing.T) { compareOutput(t, env) })
	t.Run("awsq aws", func(t *testing.T) { comparePipelines(t, env) })
}

func compareOutput(t *testing.T, env *testenv.Env) {
	text, err := os.ReadFile("testdata/lines.txt")
	if err != nil {
		t.Fatal(err)
	}
	var lines []cliLine
	services, count := map[string]bool{}, 0
	for line := range strings.Lines(string(text)) {
		if args, _ := cmdline.Words(line); line[0] != '#' {
			services[args[0]], count = true, count+1
			lines = append(lines, cliLine{args, env.Home}, cliLine{slices.Concat(args, []string{"--output", "text"}), env.Home})
		}
	}
	if delete(services, "--region"); count < 100 || len(services) < 25 {
		t.Errorf("there are only %d lines over %d services", count, len(services))
	}
	t.Logf("%d lines over %d services", count, len(services))
	for _, line := range otherLines {
		lines = append(lines, cliLine{strings.Fields(line), env.Home})
	}
	for i, want := range driveCLI(t, env, "print", lines) {
		args := lines[i].Args
		if got := env.Run(args...); want.Exit > 1 {
			t.Errorf("the AWS CLI failed for %q: %s", args, want.Result)
		} else if got.Stdout != want.Stdout || got.Exit != want.Exit {
			t.Errorf("%q: exit %d, want %d\n%s%s", args, got.Exit, want.Exit, firstDifference(got.Stdout, want.Stdout), got.Stderr)
		}
	}
}

func firstDifference(got, want string) string {
	gotLines, wantLines := strings.Split(got+"\n(end)", "\n"), strings.Split(want+"\n(end)", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			return "got:  " + gotLines[i] + "\nwant: " + wantLines[i] + "\n"
		}
	}
	return ""
}
