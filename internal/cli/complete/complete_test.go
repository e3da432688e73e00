package complete

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/test/testenv"
)

// Commands is awsq's table. table_test.go sets it, since package cli imports this one.
var Commands command.Table

func isolate(t testing.TB) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("XDG_CONFIG_HOME", home)
	t.Setenv("AWSQ_NO_LIVE_COMPLETION", "1")
}

// answer completes at the | in line, or else at its end.
func answer(line string) []string {
	before, after, _ := strings.Cut("awsq "+line, "|")
	var out strings.Builder
	Request{before: before, after: after}.Answer(context.Background(), Commands, &out)
	return strings.Fields(out.String())
}

func TestCandidates(t *testing.T) {
	isolate(t)
	for line, want := range map[string]string{
		"elasticloadbalancingv":                 "elasticloadbalancingv2",
		"help sts get-call":                     "get-caller-identity",
		"sts GetCallerI":                        "get-caller-identity",
		"sts get_call":                          "get-caller-identity",
		"completion ":                           "bash zsh fish",
		"aws sts get-call":                      "get-caller-identity",
		"aws invent":                            "",
		"invent":                                "inventory",
		"s3 ls --summ":                          "--summarize",
		"find x --cover":                        "",
		"aws ec2 describe-volumes --volume-i":   "--volume-ids",
		"-jo ts":                                "tsv",
		"-p":                                    "-p",
		"--region":                              "--region",
		"--region eu-west-1,eu-west-2,eu-west-": "eu-west-1,eu-west-2,eu-west-3",
		"--skip-region al":                      "",
		"--role ":                               "",
		"ec2 run-instances -p ":                 "",
		"ec2 describe-volumes ":                 "",
		"ec2 describe-volumes -- volumet| -- Size":               "",
		"ec2 describe-volumes -- a -- ^volumet":                  "^VolumeType",
		"ec2 describe-volumes --sort _re":                        "_Region",
		"ec2 describe-volumes --count-by Size --sort c":          "Count",
		"ec2 describe-volumes --each Disk=attachments.dev":       "Disk=Attachments.Device",
		"ec2 describe-volumes --each Disk=Attachments -- disk":   "Disk",
		"ec2 describe-volumes -p Filters=Name=a,":                "Filters=Name=a,Values=",
		"ec2 describe-volumes -p Filters=Name=a,Values=b;N":      "Filters=Name=a,Values=b;Name=",
		"ssm get-parameter -p name=a -p ":                        "WithDecryption=",
		"s3 get-bucket-tagging -- buck":                          "Bucket",
		"s3 get-bucket-tagging -i :BucketReg":                    ":BucketRegion",
		"ssm get-parameters -i cloudforma":                       "cloudformation:",
		"events list-rule-names-by-target -i functio":            "functions",
		"ssm get-parameters -i ec2:describe-vpcs:vpci":           "ec2:describe-vpcs:VpcId",
		"ssm get-parameters -i ec2:describe-vpcs:VpcId:":         "",
		"ssm get-parameter -p Name=file:///dev/stdin -- version": "Version",
	} {
		if got := strings.Join(answer(line), " "); got != want {
			t.Errorf("%q gave %q, want %q", line, got, want)
		}
	}
}

func TestOnlyTheBestTier(t *testing.T) {
	actions := plain("get-stack-policy", "describe-stacks", "describe-type-status", "stacks")
	for typed, want := range map[string][]candidate{
		"sta":     plain("stacks"),
		"des-sta": plain("describe-stacks"),
		"DesSta":  plain("describe-stacks"),
		"des-tus": nil,
		"sta-pol": plain("get-stack-policy"),
		"get-pol": plain("get-stack-policy"),
	} {
		if got := offer(typed, actions).candidates; !slices.Equal(got, want) {
			t.Errorf("%s gave %v, want %v", typed, got, want)
		}
	}
}

func TestEveryReadIsOfferedAndNothingElse(t *testing.T) {
	for _, service := range registry.Services() {
		offered := answer(service.Name + " ")
		for _, op := range service.Operations() {
			if slices.Contains(offered, op.Action()) == (op.Verdict == registry.Refused) {
				t.Errorf("%s has the verdict %s, which completion does not follow", op, op.Verdict)
			}
		}
	}
}

func TestPoint(t *testing.T) {
	for point, want := range map[string]string{"": "awsq éab", "x": "awsq éab", "-1": "awsq éab", "99": "awsq éab", "7": "awsq éa"} {
		t.Setenv("COMP_LINE", "awsq éab")
		t.Setenv("COMP_POINT", point)
		if r, _ := Requested(Commands, nil); r.before != want {
			t.Errorf("COMP_POINT=%s cut the line to %q, want %q", point, r.before, want)
		}
	}
}

func TestOnlyRequestsForAwsqAreAnswered(t *testing.T) {
	for _, c := range []struct {
		line, script, args string
		isRequest          bool
	}{
		{"awsq ec2 desc", "", "", true},
		{"A=b ~/bin/awsq-all ", "", "", true},
		{"awsq ec2 desc", "", "awsq desc ec2", true},
		{"./awsq -p Name=a", "", "./awsq a =", true},
		{"myalias ec2 desc", "", "", true},
		{"myalias --demo ec", "", "", true},
		{"myalias ec2 ", "", "myalias '' ec2", true},
		{"myalias ", "zsh", "", true},
		{"mytool push ", "", "ec2 describe-instances", false},
		{"mytool --stack ", "", "cloudformation list-stacks -j", false},
		{"ssm connect ", "", "ssm describe-parameters -j", false},
		{"awsq ec2 desc", "", "sts get-caller-identity", false},
		{"mytool get pods", "", "", false},
		{"mytool ", "", "", false},
		{"go ec2 ", "", "", false},
	} {
		t.Setenv("COMP_LINE", c.line)
		t.Setenv("AWSQ_COMP_SHELL", c.script)
		args, _ := cmdline.Words(c.args)
		if _, ok := Requested(Commands, args); ok != c.isRequest {
			t.Errorf("COMP_LINE=%q awsq %s: taken for a request: %v", c.line, c.args, ok)
		}
	}
}

func TestAnyLineIsAnsweredInText(t *testing.T) {
	isolate(t)
	pieces := []string{" ", " ", " ", "ec2 describe-volumes ", "@gp2", "help", "--", "-", "-p", "-i", "-w", "--sort", "--each", "Filters", "=", ",", ":", ";", "'", `"`, `\`, "é", "\x1b", "\xff", "."}
	text := rapid.Map(rapid.SliceOf(rapid.SampledFrom(pieces)), func(parts []string) string { return strings.Join(parts, "") })
	testenv.Property(t, func(t *rapid.T) {
		r := Request{
			before: "awsq " + rapid.SampledFrom([]string{"", "ec2 describe-volumes "}).Draw(t, "start") + text.Draw(t, "before"), after: text.Draw(t, "after"),
			script: rapid.SampledFrom(Shells).Draw(t, "shell"), readline: &readline{text.Draw(t, "replaced"), "9"},
		}
		var out strings.Builder
		r.Answer(context.Background(), Commands, &out)
		if first, _, _ := strings.Cut(out.String(), "\n"); !slices.Contains([]string{doInsert, doNoSpace, doKeep, doFiles}, first) {
			t.Fatalf("the answer starts with %q", first)
		}
	})
}

func TestQuotedReadsBack(t *testing.T) {
	testenv.Property(t, func(t *rapid.T) {
		name := "a" + rapid.StringOf(rapid.RuneFrom([]rune(" '\"\\$`!;*é#"))).Draw(t, "name") + "z"
		quote := rapid.SampledFrom([]string{"", "'", `"`}).Draw(t, "quote")
		if words, closed := cmdline.Words(quote + quoted(name, quote) + quote); !closed || !slices.Equal(words, []string{name}) {
			t.Fatalf("read back as %q", words)
		}
	})
}
