package policy

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// Moto has an IAM of its own, which also checks the policy's form.
func TestMotoAllowsEachLineByItsOwnPolicyAlone(t *testing.T) {
	lines := [][]string{
		{"s3", "list-buckets"},
		{"sqs", "get-queue-attributes"},
		{"iam", "list-roles", "--", "RoleName", "Tags.Team", "RoleLastUsed"},
		{"ec2", "describe-snapshots", "-w", "VolumeId in (ec2 describe-volumes -- VolumeId)"},
		{"sns", "get-topic-attributes"},
		{"@unattached-volumes"},
		{"inventory", "--type", "iam:role"},
	}
	env := testenv.New(t, testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false"))
	var policies []string
	for _, line := range lines {
		policies = append(policies, env.Run(slices.Concat(strings.Fields(explain), line)...).Stdout)
	}
	keys := strings.Fields(env.Python(filepath.Join(testenv.Root(), "test/e2e/policy/testdata/seed.py"), policies...))
	as := func(user int) *testenv.Env {
		return env.Set("AWS_ACCESS_KEY_ID", keys[2*user]).Set("AWS_SECRET_ACCESS_KEY", keys[2*user+1])
	}
	for i, line := range lines {
		if rows := as(i).JSON(0, line...).Results; len(rows) != 1 {
			t.Errorf("%q: want one row, got %v", line, rows)
		}
		if other := as((i + 1) % len(lines)).Run(line...); other.Exit == 0 {
			t.Errorf("%q also runs with the policy of another line: %s", line, other)
		}
	}
}
