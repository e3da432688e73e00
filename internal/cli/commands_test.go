package cli

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/complete"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/cli/help"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

func TestNoTwoFlagsShareASpelling(t *testing.T) {
	seen := map[string]bool{}
	for _, d := range Table(false).Definitions() {
		for _, spelling := range []string{"--" + d.Name, "-" + d.Short} {
			if seen[spelling] && spelling != "-" {
				t.Errorf("%s is defined twice; make it a shared flag", spelling)
			}
			seen[spelling] = true
		}
	}
}

func TestEntriesAreWhole(t *testing.T) {
	table := Table(false)
	for _, entry := range table.Commands {
		if entry.String() == "" || entry.Run == nil || entry.Name != "" && len(entry.Usage) == 0 {
			t.Errorf("%q lacks a name or label, a Run, or a Usage", entry)
		}
		for _, name := range entry.Except {
			if !slices.ContainsFunc(table.Definitions(), func(d cmdline.Definition) bool { return d.Name == name }) {
				t.Errorf("%s excepts --%s, which is no flag", entry, name)
			}
		}
		first, second, isPair := strings.Cut(entry.Name, " ")
		if service, err := registry.FindService(first); err == nil && (!isPair || service.Operation(second) != nil) {
			t.Errorf("%s hides a service or an action", entry)
		}
	}
}

func TestBuiltInQueriesAreSound(t *testing.T) {
	for _, query := range (config.Config{}).Queries() {
		if _, err := query.Line(Table(false).Parser); err != nil {
			t.Error(err)
		}
	}
}

func TestBuiltInChecksAreWhole(t *testing.T) {
	var none config.Config
	bundleOf := map[string]string{}
	for _, bundle := range config.BuiltInBundles {
		checks, err := none.Checks([]string{bundle})
		if err != nil || len(checks) == 0 {
			t.Errorf("@%s has %d checks: %v", bundle, len(checks), err)
		}
		for _, check := range checks {
			if other := bundleOf[check.Name]; other != "" {
				t.Errorf("@%s is defined in both %s and %s", check.Name, other, bundle)
			}
			bundleOf[check.Name] = bundle
			line, _ := check.Line(Table(false).Parser)
			isID := func(word string) bool { return strings.Trim(word, "^$") == check.ID }
			columns := line.Columns()
			if by := slices.Index(line.Typed(), "--by"); by >= 0 {
				columns = strings.Split(line.Typed()[by+1], ",")
			}
			if check.Severity == "" || check.Remedy == "" || !slices.ContainsFunc(columns, isID) {
				t.Errorf("@%s lacks a severity, a remedy, or an id that is one of its columns", check.Name)
			}
			if check.Description() == strings.Join(line.Typed(), " ") {
				t.Errorf("@%s has no description", check.Name)
			}
		}
	}
}

type greetOptions struct {
	Yell  bool   `short:"y" help:"Use capitals."`
	Tone  string `choices:"warm,cold" placeholder:"TONE" help:"Choose a tone."`
	Cards string `locked:"reads a file" placeholder:"FILE" help:"Read names."`
}

// greet is a command as a contributor would add one.
var greet = &command.Command{
	Syntax: cmdline.Syntax{Name: "ec2 greet", Groups: []cmdline.Group{cmdline.General}, Options: greetOptions{}},
	Usage:  []command.Form{{Line: "ec2 greet NAME", Summary: "say hello"}},
	Complete: func([]string) command.Completion {
		return command.Completion{Words: []string{"world"}}
	},
	Run: func(c *command.Context) (int, error) {
		options := greetOptions{Tone: "warm"}
		c.Flags.Fill(&options)
		return command.ExitComplete, c.Print(fmt.Sprint(c.Line.Operands(), options))
	},
}

func TestOneEntryAddsACommand(t *testing.T) {
	table := command.NewTable(append(Table(false).Commands, greet), true)
	for text, want := range map[string]string{
		"ec2 greet ann":                "[ann] {false warm }",
		"-y ec2 --tone cold greet ann": "[ann] {true cold }",
		"ec2 greet --tone hot":         "valid: warm, cold",
		"ec2 greet --cards x":          "--cards is refused because AWSQ_LOCKED",
		"ec2 greet --region x":         "not for ec2 greet",
		"ec2 describe-vpcs --yell":     "--yell is for ec2 greet, not for an action",
		"ec2 greet --help":             "-y, --yell",
		"--help":                       "awsq ec2 greet NAME",
	} {
		var out strings.Builder
		line, err := table.Split(strings.Fields(text))
		if err == nil {
			_, err = command.NewContext(t.Context(), table, nil, Env{Stdout: &out, Stderr: &out}).Dispatch(line)
		}
		if got := fmt.Sprint(&out, err, problem.HintOf(err)); !strings.Contains(got, want) {
			t.Errorf("%s gave %s, want %s", text, got, want)
		}
	}
	if !strings.Contains(help.Manual(table, "1"), "say hello") {
		t.Error("the manual page lacks the command")
	}
	for text, want := range map[string]string{
		"ec2 gree": "greet", "ec2 greet w": "world", "ec2 greet --ye": "--yell", "ec2 greet --tone c": "cold",
	} {
		t.Setenv("COMP_LINE", "awsq "+text)
		var out strings.Builder
		request, _ := complete.Requested(table, nil)
		if request.Answer(t.Context(), table, &out); out.String() != want+"\n" {
			t.Errorf("%s completes to %q, want %s", text, &out, want)
		}
	}
}

// A new short flag must not change a line in which the same text is a value.
func TestAnotherCommandsFlagMayBeAValue(t *testing.T) {
	table := command.NewTable(append(Table(false).Commands, greet), false)
	line, err := table.Split(strings.Fields("logs filter-log-events --filter-pattern -yes --not -y"))
	if err != nil {
		t.Fatal(err)
	}
	if flags, err := line.Flags(); err != nil || flags.Arguments[0].Words[0] != "-yes" || flags.Not[0] != "-y" {
		t.Errorf("got %v and %v: %v", flags.Arguments, flags.Not, err)
	}
}
