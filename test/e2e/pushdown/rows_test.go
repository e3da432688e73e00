package pushdown_test

import (
	"cmp"
	"flag"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/test/testenv"
	"github.com/awsq/awsq/value"
)

var seed = flag.Uint64("seed", 1, "chooses the conditions")

// rule is the part of an entry of pushdown.yaml that says what is sent.
type rule struct {
	Filters, Parameters map[string]string
	Cased               []string
}

func readRules(t *testing.T) (rules map[string]map[string]rule) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(testenv.Root(), "resolve", "pushdown.yaml"))
	if err := cmp.Or(err, yaml.Unmarshal(text, &rules)); err != nil {
		t.Fatal(err)
	}
	return rules
}

func fixture(name string) string {
	return filepath.Join(testenv.Root(), "test", "e2e", "pushdown", "testdata", name)
}

func TestFiltersAreDocumented(t *testing.T) {
	var filters []string
	for _, service := range []string{"docdb", "ec2", "rds"} {
		for op, r := range readRules(t)[service] {
			for _, name := range r.Filters {
				filters = append(filters, service+":"+op+":"+name)
			}
		}
	}
	const madeUp = "ec2:DescribeVolumes:state"
	if got := testenv.New(t, "http://127.0.0.1:1").Python(fixture("documented.py"),
		append(filters, madeUp)...); got != madeUp {
		t.Errorf("want only %s to be unknown, got:\n%s", madeUp, got)
	}
}

// comparer runs commands with and without pushdown.
type comparer struct {
	endpoint string
	flags    []string
}

func (c comparer) run(t *testing.T, off string, args ...string) testenv.Result {
	t.Helper()
	env := testenv.New(t, c.endpoint).Set("AWSQ_NO_PUSHDOWN", off).Set("AWS_MAX_ATTEMPTS", "1")
	return env.Run(slices.Concat(c.flags, args, []string{"-o", "jsonl"})...)
}

// expectSame checks that a command gives the same rows either way, and at least one.
func (c comparer) expectSame(t *testing.T, args ...string) {
	t.Helper()
	on, off := c.run(t, "", args...), c.run(t, "1", args...)
	if on.Exit != 0 || off.Exit != 0 || on.Stdout != off.Stdout || off.Stdout == "" {
		t.Errorf("%q: %d rows with pushdown (exit %d), and %d without (exit %d)\n%s", args,
			strings.Count(on.Stdout, "\n"), on.Exit, strings.Count(off.Stdout, "\n"), off.Exit, on.Stderr+off.Stderr)
	}
}

// rowsIn reads lines of JSON, without the one field that moto changes at every call.
func rowsIn(result testenv.Result) (rows []value.Value) {
	for line := range strings.Lines(result.Stdout) {
		row, _ := value.ParseJSON(line)
		rows = append(rows, row.Without("LatestRestorableTime"))
	}
	return rows
}

// checkEachColumn tests a seeded condition on each column that is sent and has values, and returns how many. The
// rows must be those of the whole listing that have one of its values.
func (c comparer) checkEachColumn(t *testing.T, service, op string, r rule) (count int) {
	t.Helper()
	listed := rowsIn(c.run(t, "1", service, names.Kebab(op)))
	random := rand.New(rand.NewPCG(*seed, uint64(len(op))))
	for _, column := range slices.Concat(slices.Sorted(maps.Keys(r.Filters)), slices.Sorted(maps.Keys(r.Parameters))) {
		texts := slices.DeleteFunc(value.OfList(listed...).At(column).Scalars(), value.Value.IsEmpty)
		if len(texts) == 0 || column == "Tags" || slices.Contains(r.Cased, column) {
			continue
		}
		pick := func() string {
			spell := []func(string) string{strings.ToLower, strings.ToUpper}[random.IntN(2)]
			return spell(texts[random.IntN(len(texts))].Text)
		}
		// The last list has a value that does not exist.
		values := [][]string{{pick()}, {pick()}, {pick(), pick()}, {pick(), pick() + "0"}}[random.IntN(4)]
		condition := column + []string{"=", " in "}[len(values)-1] + strings.Join(values, ",")
		want := slices.DeleteFunc(slices.Clone(listed), func(row value.Value) bool {
			return !slices.ContainsFunc(row.At(column).Scalars(), func(v value.Value) bool {
				return slices.ContainsFunc(values, func(text string) bool { return strings.EqualFold(text, v.Text) })
			})
		})
		result := c.run(t, "", service, names.Kebab(op), "-w", condition)
		if got := rowsIn(result); result.Exit != 0 || !slices.EqualFunc(got, want, value.Value.Equal) {
			t.Errorf("%s %s -w '%s': want %d rows, got %d\n%s", service, op, condition, len(want), len(got),
				result.Stderr)
		}
		count++
	}
	return count
}

func TestRowsAreTheSameOnMoto(t *testing.T) {
	t.Parallel()
	c := comparer{endpoint: testenv.Moto(t, "MOTO_EC2_LOAD_DEFAULT_AMIS=false")}
	testenv.New(t, c.endpoint).Python(fixture("estate.py"))
	count, rules := 0, readRules(t)
	for _, service := range []string{"cloudformation", "cloudwatch", "ec2", "emr", "logs", "rds"} {
		for op, r := range rules[service] {
			// These list all that AWS offers, which takes moto seconds.
			if !strings.Contains(op, "InstanceType") && !strings.Contains(op, "Offerings") &&
				!strings.Contains(op, "Price") {
				count += c.checkEachColumn(t, service, op, r)
			}
		}
	}
	if t.Logf("%d columns", count); count < 100 {
		t.Errorf("only %d columns had values", count)
	}
	for _, command := range []string{
		"logs filter-log-events -w timestamp>-2h",
		"logs filter-log-events -w timestamp<-1h -w timestamp>=-3h -w logGroupName=GROUP1",
		"logs get-log-events -w timestamp<=today -w timestamp>=yesterday",
		"emr list-clusters -w Status.Timeline.CreationDateTime>-1h",
		"s3 list-objects-v2 -w Bucket!=bucket0",
		"ec2 describe-vpcs -w Tags.Env=PROD",
		"ec2 describe-instance-attribute -p Attribute=instanceType -w _Parent.State.Name=Stopped",
	} {
		c.expectSame(t, strings.Fields(command)...)
	}
}

func TestRowsAreTheSameInTheDemo(t *testing.T) {
	t.Parallel()
	c, count := comparer{endpoint: "http://127.0.0.1:1", flags: []string{"--demo"}}, 0
	for _, service := range []string{"cloudtrail", "cloudwatch", "ec2", "rds"} {
		for op, r := range readRules(t)[service] {
			count += c.checkEachColumn(t, service, op, r)
		}
	}
	if t.Logf("%d columns", count); count < 50 {
		t.Errorf("only %d columns had values", count)
	}
	c.expectSame(t, "cloudtrail", "lookup-events", "-w", "EventTime>-2d", "-w", "EventTime<=today")
	c.expectSame(t, "rds", "describe-events", "-w", "Date>-7d")
	c.expectSame(t, "eks", "describe-nodegroup", "-w", "clusterName~prod")
}
