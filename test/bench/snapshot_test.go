//go:build bench && unix

package bench_test

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// resourceLine is about 0.9 kB. It takes the instance's number, its group's number and its state.
const resourceLine = `{"_Account":"111122223333","_Region":"us-east-1","Type":"ec2:instance","Id":"i-%017[1]x",` +
	`"Name":"web-%[1]d","Arn":"arn:aws:ec2:us-east-1:111122223333:instance/i-%017[1]x","State":"%[3]s",` +
	`"Created":"2026-01-12T09:30:00Z","Tags":{"Name":"web-%[1]d","Env":"prod"},"Details":{"Architecture":"x86_64",` +
	`"BlockDeviceMappings":[{"DeviceName":"/dev/xvda","Ebs":{"Status":"attached","VolumeId":"vol-%017[1]x"}}],` +
	`"ImageId":"ami-0c7217cdde317cfec","InstanceId":"i-%017[1]x","InstanceType":"m6i.large","KeyName":"ops",` +
	`"LaunchTime":"2026-01-12T09:30:00Z","Placement":{"AvailabilityZone":"us-east-1a","Tenancy":"default"},` +
	`"SecurityGroups":[{"GroupId":"sg-%017[2]x","GroupName":"web"}],"State":{"Name":"%[3]s"},` +
	`"SubnetId":"subnet-0503913744d213e76","Tags":{"Name":"web-%[1]d","Env":"prod"},"VpcId":"vpc-032d4122807d354d4"}}` + "\n"

const (
	// groups is how many security groups the instances share.
	groups = 1000
	// One instance in changeEvery is stopped in the later snapshot.
	changeEvery = 100
)

// writeSnapshot saves so many instances. The later snapshot has them in the opposite order.
func writeSnapshot(b *testing.B, resources int, isLater bool) string {
	file, err := os.Create(filepath.Join(b.TempDir(), "estate.snapshot"))
	if err != nil {
		b.Fatal(err)
	}
	out := bufio.NewWriter(file)
	fmt.Fprintln(out, `{"Snapshot":{"Format":"awsq snapshot","Version":1,"Taken":"2026-01-12T09:30:00Z","Targets":{}}}`)
	for i := range resources {
		state := "running"
		if isLater {
			if i = resources - 1 - i; i%changeEvery == 0 {
				state = "stopped"
			}
		}
		fmt.Fprintf(out, resourceLine, i, i%groups, state)
	}
	fmt.Fprintf(out, `{"Coverage":{"_Account":"111122223333","_Region":"us-east-1","Type":"ec2:instance",`+
		`"Status":"listed","Count":%[1]d}}`+"\n"+`{"End":{"Resources":%[1]d,"Coverage":1}}`+"\n", resources)
	if err := errors.Join(out.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
	return file.Name()
}

// BenchmarkSnapshots runs find and diff on 100,000 resources, and on a million.
func BenchmarkSnapshots(b *testing.B) {
	env := testenv.New(b, "http://127.0.0.1:1")
	jobs := map[string][]job{}
	for _, resources := range []int{100_000, 1_000_000} {
		earlier, later := writeSnapshot(b, resources, false), writeSnapshot(b, resources, true)
		jobs["find"] = append(jobs["find"], awsq(b, env, resources/groups, "find sg-00000000000000007 -o jsonl --from", earlier))
		jobs["diff"] = append(jobs["diff"], awsq(b, env, resources/changeEvery, "diff -o jsonl", earlier, later))
	}
	for _, command := range []string{"find", "diff"} {
		b.Run(command, func(b *testing.B) {
			costs := measureAll(b, 3, jobs[command]...)
			reportGrowth(b, costs[0], costs[1])
			wantAtMost(b, 12, costs[1].seconds/costs[0].seconds, "x-time")
			wantAtMost(b, 1000, costs[1].megabytes, "10x-MB")
		})
	}
}

// BenchmarkSnapshotsBesideDuckDB asks awsq and DuckDB the same three questions about 300,000 instances. DuckDB is told
// the columns, and reads no others.
func BenchmarkSnapshotsBesideDuckDB(b *testing.B) {
	const resources, group = 300_000, "sg-00000000000000007"
	env, duckdb := testenv.New(b, "http://127.0.0.1:1"), testenv.Require(b, "duckdb")
	earlier, later := writeSnapshot(b, resources, false), writeSnapshot(b, resources, true)
	table := func(path, columns string) string {
		return fmt.Sprintf("(FROM read_ndjson('%s', columns={%s}) WHERE Type IS NOT NULL)", path, columns)
	}
	const whole = "_Account: VARCHAR, _Region: VARCHAR, Type: VARCHAR, Id: VARCHAR, Details: JSON"
	for _, c := range []struct {
		name, sql string
		own       job
	}{
		{
			"count", "SELECT Type, count(*) FROM " + table(earlier, "Type: VARCHAR") + " GROUP BY ALL",
			awsq(b, env, 1, "inventory --count-by Type -o jsonl --from", earlier),
		},
		{
			"find", "SELECT Type, Id FROM " + table(earlier, whole) + " WHERE contains(Details, '" + group + "')",
			awsq(b, env, resources/groups, "find "+group+" -o jsonl --from", earlier),
		},
		{
			"diff", "SELECT Type, Id FROM " + table(earlier, whole) + " a FULL JOIN " + table(later, whole) +
				" b USING (_Account, _Region, Type, Id) WHERE a.Details IS DISTINCT FROM b.Details",
			awsq(b, env, resources/changeEvery, "diff -o jsonl", earlier, later),
		},
	} {
		b.Run(c.name, func(b *testing.B) {
			peer := job{env: env, program: duckdb, args: []string{"-csv", "-noheader", "-c", c.sql}, lines: c.own.lines}
			if c.name == "count" {
				c.own.shows, peer.shows = fmt.Sprint(resources), fmt.Sprint(resources)
			}
			costs := measureAll(b, 5, c.own, peer)
			report(b, map[string]float64{"awsq-s": costs[0].seconds, "duckdb-s": costs[1].seconds})
			wantAtMost(b, 2, costs[0].seconds/costs[1].seconds, "x-duckdb")
		})
	}
}
