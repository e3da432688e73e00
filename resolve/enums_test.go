package resolve

import (
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// notAsked are the values of an enum that need no call of their own, besides a single default.
var notAsked = map[string][]string{
	"ec2 describe-reserved-instances-offerings": {"host"}, // AWS refuses it here.
	"ecs list-tasks":                  {"PENDING"}, // No task is ever meant to be pending.
	"mediaconvert list-job-templates": {"NAME"},    // It only orders the rows, as the default does.
	"mediaconvert list-presets":       {"NAME"},
	"redshift-data list-sessions":     {"BUSY"}, // The default has it too.
}

// A rule that asks for each value of an enum must keep up with the values that AWS adds.
func TestHiddenRulesCoverTheirEnums(t *testing.T) {
	forEachEntry(t, hiddenRules, func(op *registry.Operation, rules []hiddenRule) {
		further := map[string][]string{}
		for _, r := range rules {
			for _, pair := range r.Also {
				name, choice, _ := strings.Cut(pair, "=")
				further[name] = append(further[name], choice)
			}
			sent := map[string][]string{}
			withScalars(parsePairs(op, r.Send, testTime), "", func(path string, v value.Value) value.Value {
				sent[path] = append(sent[path], v.Text)
				return v
			})
			for path, choices := range sent {
				if missing := missingChoices(op, path, choices); len(choices) > 1 && len(missing) > 0 {
					t.Errorf("%s: %s lacks %s", op, path, missing)
				}
			}
		}
		for name, choices := range further {
			if missing := missingChoices(op, name, choices); len(missing) > 1 {
				t.Errorf("%s: only one of %s can be the default of %s", op, missing, name)
			}
		}
	})
}

func missingChoices(op *registry.Operation, path string, asked []string) []string {
	return slices.DeleteFunc(slices.Clone(memberAt(op.Input(), path).Shape.Item().Choices()), func(choice string) bool {
		return slices.Contains(asked, choice) || slices.Contains(notAsked[op.String()], choice)
	})
}

func TestAnArrayJobHasItsChildrenInEveryStatus(t *testing.T) {
	aws := &fakeAWS{answer: func(_ string, input value.Value) string {
		return `{"jobSummaryList":[{"jobId":"` + input.Get("jobStatus").Text + `"}]}`
	}}
	op, _ := registry.Find("batch", "list-jobs")
	want := len(op.Input().Member("jobStatus").Shape.Choices())
	if r := execute(t, aws, "batch list-jobs -p arrayJobId=a"); len(r.rows) != want {
		t.Errorf("want %d rows, got %q", want, r.rows)
	}
}

func TestStandardCreditsAreListedOrNamed(t *testing.T) {
	const command = "ec2 describe-instance-credit-specifications"
	aws := scripted(map[string]string{
		"DescribeInstances":                    `{"Reservations":[{"Instances":[{"InstanceId":"i-1"}]}]}`,
		"DescribeInstanceCreditSpecifications": `{}`,
	})
	expect(t, "notes", execute(t, aws, command).notes, "add -i describe-instances")
	expect(t, "notes", execute(t, aws, command+" -w CpuCredits=unlimited").notes)
	expect(t, "notes", execute(t, aws, command+" -i describe-instances").notes)
	expect(t, "the last call", aws.calls[len(aws.calls)-1:], `{"InstanceIds":["i-1"]}`)
}

func TestTagsThatAReplyLeavesOutAreFetched(t *testing.T) {
	for command, reply := range map[string]string{
		"fsx describe-volumes":   `{"Volumes":[{"ResourceARN":"arn:a"}]}`,
		"fsx describe-snapshots": `{"Snapshots":[{"ResourceARN":"arn:a"}]}`,

		"fsx describe-storage-virtual-machines": `{"StorageVirtualMachines":[{"ResourceARN":"arn:a"}]}`,

		"fsx describe-file-systems": `{"FileSystems":[{"ResourceARN":"arn:a"}]}`,

		"storagegateway describe-nfs-file-shares -p FileShareARNList=arn:a": "" +
			`{"NFSFileShareInfoList":[{"FileShareARN":"arn:a"}]}`,
	} {
		aws := scripted(map[string]string{
			planOf(t, command).Action().Name:              reply,
			`ListTagsForResource {"ResourceARN":"arn:a"}`: `{"Tags":[{"Key":"Owner","Value":"ann"}]}`,
		})
		expect(t, command, execute(t, aws, command+" -c Tags.Owner").rows, `"Tags":{"Owner":"ann"}`)
	}
}
