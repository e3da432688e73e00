// Package resolution_test runs resolved commands through the real binary, against moto.
package resolution_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// estate is a seeded moto server.
type estate struct {
	endpoint string
	ids      map[string][]string
}

func fixture(name string) string {
	return filepath.Join(testenv.Root(), "testdata", "resolution", name)
}

// expand reads the notation of commands.txt.
func (e estate) expand(words ...string) []string {
	var values []string
	for _, word := range words {
		if kind, ok := strings.CutPrefix(word, "@"); ok {
			values = append(values, e.ids[kind]...)
		} else {
			values = append(values, strings.ReplaceAll(word, "*", "prod"), strings.ReplaceAll(word, "*", "dev"))
		}
	}
	return distinct(values)
}

func distinct(values []string) []string { return slices.Compact(slices.Sorted(slices.Values(values))) }

func TestAgainstMoto(t *testing.T) {
	e := estate{endpoint: testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false")}
	if err := json.Unmarshal([]byte(testenv.New(t, e.endpoint).Python(fixture("seed.py"))), &e.ids); err != nil {
		t.Fatal(err)
	}
	t.Run("nothing typed", e.testCommands)
	t.Run("filters and hints", e.testGuided)
	t.Run("messages", e.testMessages)
}

func (e estate) check(t *testing.T, command, column string, want ...string) {
	t.Run(command, func(t *testing.T) {
		t.Parallel()
		args := strings.Fields(command)
		if !slices.Contains(args, "--") {
			args = append(args, "--", "^"+column+"$")
		}
		document := testenv.New(t, e.endpoint).JSON(0, args...)
		if got := distinct(document.Column(column)); len(want) == 0 || !slices.Equal(got, e.expand(want...)) {
			t.Errorf("%s: got %q, want %q", column, got, e.expand(want...))
		}
	})
}

func (e estate) testCommands(t *testing.T) {
	table, err := os.ReadFile(fixture("commands.txt"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		if cells := strings.Fields(line); line[0] != '#' {
			e.check(t, cells[0]+" "+cells[1], cells[2], cells[3:]...)
		}
	}
}

func (e estate) testGuided(t *testing.T) {
	e.check(t, "cloudformation describe-stack-events prod -- Created StackName", "StackName", "prod-stack")
	e.check(t, "cloudformation describe-stack-resources prod -- Lambda", "PhysicalResourceId", "prod-handler")
	e.check(t, "s3 get-bucket-tagging prod", "Tags.Env", "prod")
	e.check(t, "eks describe-nodegroup prod-eks b$", "nodegroupName", "prod-b")
	e.check(t, "eks describe-nodegroup prod -- ^prod-a$ -- nodegroupName", "nodegroupName", "prod-a")
	e.check(t, "eks describe-nodegroup -p clusterName=dev-eks", "nodegroupName", "dev-a", "dev-b")
	e.check(t, "eks describe-nodegroup -p nodegroupName=dev-a", "clusterName", "dev-eks")
	e.check(t, "ecs describe-services dev -i desc-clus:clusterarn", "serviceName", "dev-service-0", "dev-service-1")
	e.check(t, "ecs describe-services -p services=dev-service-1", "serviceName", "dev-service-1")
	e.check(t, "iam list-access-keys -i list-users", "AccessKeyId", "@accessKey")
	// moto lists roles in the order of their random IDs.
	e.check(t, "iam get-role -i ::1", "RoleName", testenv.New(t, e.endpoint).JSON(0, "iam", "list-roles").Column("RoleName")[0])
	e.check(t, "elbv2 describe-tags -i desc-target-groups", "ResourceArn", "@targetGroup")
	e.check(t, "ec2 describe-instance-attribute -p Attribute=instanceType -i ec2::instanceid", "InstanceId", "@instance")
}

func (e estate) testMessages(t *testing.T) {
	for _, c := range []struct {
		command string
		exit    int
		message string
	}{
		{"s3 get-bucket-tagging -p Bucket=bare-bucket", 0, "NoSuchTagSet"},
		{"s3 get-bucket-tagging -p Bucket=no-such-bucket", 1, "NoSuchBucket"},
		{"s3 get-bucket-tagging nothing", 0, "so it filters the rows"},
		{"s3 get-bucket-tagging --max-calls 2", 2, "--max-calls 3"},
		{"eks describe-nodegroup -p nodegroupName=nothing", 1, "nothing"},
		{"ec2 describe-snapshots", 0, "own snapshots"},
		{"kinesis get-shard-iterator --explain", 2, "-p ShardIteratorType="},
		{"eks describe-nodegroup -i nothing", 2, "-i list-nodegroups"},
		{"secretsmanager get-secret-value", 2, "--reveal"},
	} {
		t.Run(c.command, func(t *testing.T) {
			t.Parallel()
			result := testenv.New(t, e.endpoint).Run(strings.Fields(c.command)...)
			if result.Exit != c.exit || !strings.Contains(result.Stderr, c.message) {
				t.Errorf("want exit %d and %q, got %s", c.exit, c.message, result)
			}
		})
	}
}
