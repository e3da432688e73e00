package shells

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/test/testenv"
)

// runExamples runs each demo command in a help text, and returns how many there were.
func runExamples(t *testing.T, env *testenv.Env, text string) (count int) {
	t.Helper()
	for line := range strings.Lines(text) {
		if command, ok := strings.CutPrefix(line, "  awsq --demo "); ok {
			count++
			args, _ := cmdline.Words(command)
			leastLines := 2
			if strings.Contains(command, "--output text") {
				leastLines = 1 // It has no header.
			}
			wantExit := 0
			if args[0] == "check" {
				wantExit = 4 // The demo has findings.
			}
			result := env.Run(append(args, "--demo")...)
			if result.Exit != wantExit || strings.Count(result.Stdout, "\n") < leastLines {
				t.Errorf("%s gives no rows: %s", line, result)
			}
		}
	}
	return count
}

func TestExamplesRun(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, nowhere)
	for _, line := range []string{"--help", "--demo ecs describe-services --help", "--demo help ec2 describe-instances"} {
		if result := env.Run(strings.Fields(line)...); runExamples(t, env, result.Stdout) == 0 {
			t.Errorf("awsq %s has no example: %s", line, result)
		}
	}
}

func TestHelpWithBrokenFiles(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, nowhere)
	for _, name := range []string{".config/awsq/config.yaml", ".config/awsq/defaults.yaml", ".aws/config"} {
		env.Write(name, "[oops")
	}
	for line, want := range map[string]string{
		"-h":                               "Usage:",
		"help":                             "Usage:",
		"--help-flags":                     "--max-calls N",
		"sts --help":                       "  get-caller-identity\n",
		"help s3api":                       "  list-buckets\n",
		"-h s3 get-bucket-tagging":         "from list-buckets",
		"@gp2 --help":                      "awsq ec2 describe-volumes --where VolumeType=gp2 --",
		"completion --help":                "awsq completion fish | source",
		"manual":                           ".TH AWSQ 1",
		"--search nat gateway -o text":     "ec2\tdescribe-nat-gateways\t",
		"ec2 describe-instances -- -h":     "Default columns:",
		"secretsmanager GetSecretValue -h": "get-secret-value --reveal",
	} {
		if result := env.Run(strings.Fields(line)...); result.Exit != 0 || !strings.Contains(result.Stdout, want) {
			t.Errorf("awsq %s: want %q, got %s", line, want, result)
		}
	}
}

func TestHelpShowsTheUsersDefaults(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, nowhere)
	env.Write(".config/awsq/defaults.yaml", "ec2: {describe_volumes: {columns: [^Iops$, ^Size$]}}")
	if result := env.Run("ec2", "describe-volumes", "--help"); !strings.Contains(result.Stdout, "Default columns:\n  Iops Size\n") {
		t.Error(result)
	}
}

func TestMistakes(t *testing.T) {
	t.Parallel()
	env := testenv.New(t, nowhere)
	for line, want := range map[string]string{
		"completion":                     "~/.zshrc",
		"completion tcsh":                "bash|zsh|fish",
		"--search":                       "needs words",
		"ec3 --help":                     "ec2",
		"@gp3 --help":                    "@gp2",
		"ec2 terminate-instances --help": "refused",
	} {
		if result := env.Run(strings.Fields(line)...); result.Exit != 2 || result.Stdout != "" || !strings.Contains(result.Stderr, want) {
			t.Errorf("awsq %s: want exit 2 and %q, got %s", line, want, result)
		}
	}
}

func TestSearchAsJSON(t *testing.T) {
	t.Parallel()
	actions := testenv.New(t, nowhere).JSON(0, "--search", "nat", "gateway", "--limit", "1").Column("Action")
	if !slices.Equal(actions, []string{"describe-nat-gateways"}) {
		t.Errorf("got %q", actions)
	}
}
