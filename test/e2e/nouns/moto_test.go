// Package nouns_test asks about resources by noun, and follows their links, through the binary.
package nouns_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// lines returns the rows of a line, sorted, each with its cells joined by a tab. The answer must be whole.
func lines(t *testing.T, env *testenv.Env, args ...string) []string {
	t.Helper()
	result := env.Run(append([]string{"-o", "tsv"}, args...)...)
	if result.Exit != 0 {
		t.Fatalf("awsq %q: %s", args, result)
	}
	return slices.Sorted(slices.Values(strings.Split(strings.TrimSuffix(result.Stdout, "\n"), "\n")[1:]))
}

// unreadable returns the --skip-type that a line's hint gives for the types that moto lacks.
func unreadable(t *testing.T, env *testenv.Env, args ...string) []string {
	t.Helper()
	result := env.Run(args...)
	_, hint, hasHint := strings.Cut(result.Stderr, "to accept that, add ")
	if result.Exit != 3 || result.Stdout != "" || !hasHint {
		t.Fatalf("want no rows, exit code 3 and a hint, got %s", result)
	}
	return strings.Fields(hint)[:2]
}

func TestNounsAndLinksAgainstMoto(t *testing.T) {
	env := testenv.New(t, testenv.Moto(t)).Set("AWS_MAX_ATTEMPTS", "1")
	env.Python(filepath.Join(testenv.Root(), "testdata", "inventory", "linked.py"))
	snapshot := filepath.Join(t.TempDir(), "estate.snapshot")
	saved := "ec2:instance,ec2:volume,ec2:subnet,ec2:vpc,lambda:function,iam:role,sqs:queue,s3:bucket,elbv2,autoscaling,route53"
	if result := env.Run("inventory", "--type", saved, "--save", snapshot); result.Exit != 0 && result.Exit != 3 {
		t.Fatal(result)
	}

	for line, want := range map[string][]string{
		"volumes -w instance/State=stopped -w Size=77 -- Name":    {"asleep-data"},
		"instances -w volume/Name=awake-data -- Name":             {"awake"},
		"instances awake -- Name subnet/vpc/Name":                 {"awake\tshop"},
		"auto-scaling-groups -- ^Name$ subnet/vpc/Name":           {"workers\tshop"},
		"subnets -w auto-scaling-group/Name=workers -- ^Name$":    {"shop-a", "shop-b"},
		"vpcs shop --let N=count({subnets/instances/Id}) -- Name": {"shop\t2"},
		"queues -w queue/Name=failed-jobs -- Name":                {"jobs"},
		"queues -w Uses.Missing=true -- Name":                     {"failed-jobs"},
		"target-groups -w load-balancer/Id= -- Name":              {"forgotten"},
		"buckets -w Versioning.Status!=Enabled -- Name":           {"overwritten"},
		"records www -- record/Details.Type":                      {"A"},
		"ec2:instance -w State=stopped -- Name":                   {"asleep"},
	} {
		t.Run(line, func(t *testing.T) {
			args := strings.Fields(line)
			if got := lines(t, env, args...); !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
			if got := lines(t, env, append([]string{"--from", snapshot}, args...)...); !slices.Equal(got, want) {
				t.Errorf("from the snapshot: got %q, want %q", got, want)
			}
		})
	}

	t.Run("a noun has the rows that the AWS CLI lists", func(t *testing.T) {
		want := strings.Fields(env.AWS("ec2", "describe-volumes", "--query", "Volumes[].VolumeId", "--output", "text").Stdout)
		slices.Sort(want)
		if got := lines(t, env, "volumes", "--", "^Id$"); !slices.Equal(got, want) || len(want) == 0 {
			t.Errorf("got %q, want %q", got, want)
		}
	})

	t.Run("a noun is a subquery", func(t *testing.T) {
		stopped := "Attachments.InstanceId in (instances -w State=stopped -- Id)"
		got := lines(t, env, "ec2", "describe-volumes", "-w", stopped, "-w", "Size=77", "--", "Tags.Name")
		if !slices.Equal(got, []string{"asleep-data"}) {
			t.Errorf("got %q", got)
		}
	})

	t.Run("used by nothing is unknown until the unread types are skipped", func(t *testing.T) {
		unused := []string{"security-groups", "-w", "UsedBy=", "-w", "vpc/Name=shop"}
		skip := unreadable(t, env, append(unused, "-q")...)
		got := lines(t, env, slices.Concat(unused, skip, []string{"--", "^Name$"})...)
		if want := []string{"only-itself", "unused"}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})

	t.Run("a link in a part is followed, and unknown in a snapshot", func(t *testing.T) {
		idle := []string{"roles", "-w", "function/Id=", "-q"}
		if result := env.Run(idle...); result.Exit != 0 || result.Stdout != "runs-nothing\n" {
			t.Error(result)
		}
		if result := env.Run(append(idle, "--from", snapshot)...); result.Exit != 3 || result.Stdout != "" {
			t.Error(result)
		}
	})

	t.Run("a type that a snapshot lacks is unknown", func(t *testing.T) {
		result := env.Run("instances", "--from", snapshot, "-w", "security-group/Id=", "-q")
		if result.Exit != 3 || result.Stdout != "" {
			t.Error(result)
		}
	})
}
