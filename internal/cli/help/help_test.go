package help

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/test/testenv"
)

// Commands is awsq's table. table_test.go sets it, since package cli imports this one.
var Commands command.Table

func TestOverviewFitsAndNamesEveryFlag(t *testing.T) {
	if lines := strings.Count(Overview(Commands), "\n"); lines > 48 {
		t.Errorf("the overview has %d lines", lines)
	}
	for _, text := range []string{Overview(Commands), Flags(Commands)} {
		for line := range strings.SplitSeq(text, "\n") {
			if len(line) > 80 {
				t.Errorf("too wide: %s", line)
			}
		}
		for _, d := range Commands.Definitions() {
			if isLeftOut := d.IsRare && text == Overview(Commands); !isLeftOut && !strings.Contains(text, "--"+d.Name) {
				t.Errorf("--%s is missing", d.Name)
			}
		}
	}
}

func TestManualFormatsWithoutWarnings(t *testing.T) {
	groff := exec.Command(testenv.Require(t, "groff"), "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=200n")
	groff.Stdin = strings.NewReader(Manual(Commands, "1.2-3"))
	var warnings strings.Builder
	groff.Stderr = &warnings
	text, err := groff.Output()
	if err != nil || warnings.Len() > 0 {
		t.Fatalf("groff: %v\n%s", err, &warnings)
	}
	for _, want := range []string{
		"awsq 1.2-3", furtherExamples[3].String(), "--max-calls N", setups[0][1], "^State.Name$",
		"awsq NOUN", "awsq show", "awsq check", "awsq logs tail", "UsedBy", "--accept",
	} {
		if !strings.Contains(string(text), want) {
			t.Errorf("the manual lacks %s", want)
		}
	}
}

func TestActionPage(t *testing.T) {
	for action, wants := range map[string][]string{
		"s3 get-bucket-tagging":      {"string, required", "if missing: from list-buckets", "Tags.KEY", "list s3 list-buckets"},
		"cloudformation list-stacks": {"list of enum", "choices: CREATE_IN_PROGRESS,", "DriftInformation.StackDriftStatus", "only one page"},
		"ce get-usage-forecast":      {"keys: End (required), Start (required)", "-p Granularity=DAILY"},
		"sts get-caller-identity":    {"no parameters", "Default columns:\n"},
	} {
		service, name, _ := strings.Cut(action, " ")
		op, err := registry.Find(service, name)
		if err != nil {
			t.Fatal(err)
		}
		text := Action(op, columns.Defaults(op), false)
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q:\n%s", action, want, text)
			}
		}
	}
}

// An example without -p must plan as it stands; one whose plan is incomplete must show a -p.
func TestEveryExample(t *testing.T) {
	for _, service := range registry.Services() {
		for _, op := range service.Reads() {
			_, example, _ := strings.Cut(Action(op, columns.Defaults(op), false), "\nExample:\n")
			words, _ := cmdline.Words(example)
			line, err := Commands.Split(words[1:])
			if err != nil || service.Operation(line.Groups[0][1]) != op {
				t.Errorf("%s: %v", example, err)
				continue
			}
			plan, err := resolve.NewPlan(resolve.Spec{
				Operation: op, Reveal: slices.Contains(words, "--reveal"), Now: time.Now(), Types: types.Catalog,
			})
			if (err != nil) != slices.Contains(words, "-p") {
				t.Errorf("%s: the plan says %v", example, err)
			} else if err == nil && len(line.Groups) > 1 {
				if unmatched := filters.Select(line.Groups[1], plan.Columns()).Unmatched(); len(unmatched) > 0 {
					t.Errorf("%s: no column matches %q", example, unmatched)
				}
			}
		}
	}
}

func TestSearch(t *testing.T) {
	for words, want := range map[string]string{
		"nat gateway":        "ec2 describe-nat-gateways ",
		"NatGateways":        "ec2 describe-nat-gateways ",
		"natgateway":         "ec2 describe-nat-gateways ",
		"iam role policies":  "iam get-role-policy ",
		"lambda memory size": "lambda get-function-configuration MemorySize",
	} {
		hits := Search(strings.Fields(words))
		if !slices.ContainsFunc(hits[:min(3, len(hits))], func(h Hit) bool { return h.Operation.String()+" "+h.Column == want }) {
			t.Errorf("%s: %q is not among the first three of %d", words, want, len(hits))
		}
	}
	for _, hit := range Search([]string{"nat"}) {
		if hit.Operation.Verdict == registry.Refused || hit.Operation.Name == "DescribeDestinations" {
			t.Errorf("nat finds %s", hit.Operation)
		}
	}
}
