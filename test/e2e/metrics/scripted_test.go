package metrics

import (
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/aws/smithy-go/encoding/cbor"

	"github.com/awsq/awsq/test/testenv"
)

func TestFewRowsAreFreeAndManyAreBatchedAfterThePrice(t *testing.T) {
	aws := &account{instances: 600}
	env := aws.start(t)
	for _, c := range []struct {
		line, stdout     string
		singles, batches int
	}{
		{"instances -w Metrics.cpu.Max>597 -q", "i-598 i-599", 0, 2},
		{"instances -w InstanceType=size3 -w Metrics.cpu.Max>580 -q", "i-583 i-593", 60, 0},
		{"instances i-599 -o text -- Metrics.cpu.Max Metrics.cpu.Min Metrics.cpu.Trend", "599 599 599", 1, 0},
		{"instances --limit 2 -o text -- Id Metrics.cpu.Max", "i-0 0 i-1 1", 2, 0},
		{"instances --sort Metrics.cpu.Max:desc --limit 2 -q", "i-599 i-598", 0, 2},
		{"instances -w Metrics.cpu.Max>598 -q --wait-for rows", "i-599", 0, 2},
		{"instances i-599 -w Metrics.cpu.Max>598 -q --wait-for rows", "i-599", 1, 0},
		{"instances --count -o text", "600", 0, 0},
	} {
		got := env.Run(strings.Fields(c.line)...)
		wantResult(t, got, 0, c.stdout)
		singles, batches := len(aws.take(single)), len(aws.take(batch))
		if singles != c.singles || batches != c.batches || strings.Contains(got.Stderr, price) != (batches > 0) {
			t.Errorf("%s: %d single calls and %d batches, with %q", c.line, singles, batches, got.Stderr)
		}
	}
}

func TestTheLockAndChecksMakeOnlyFreeCalls(t *testing.T) {
	aws := &account{instances: 120}
	env := aws.start(t)
	config := env.Write("config.yaml", `queries:
  busy: {description: busy, severity: low, id: Id, command: "instances -w Metrics.cpu.Max>118 --since 14d -- Id"}`)
	if report := env.JSON(4, "check", "@busy", "--config", config); report.Column("Count")[0] != "1" {
		t.Errorf("got %v", report)
	}
	line := []string{"instances", "-w", "Metrics.cpu.Max>118", "-q"}
	policy := []string{"instances", "-w", "Metrics.cpu.Max>118", "--explain", "-o", "policy"}
	if got := env.Run(policy...).Stdout; !strings.Contains(got, single) || !strings.Contains(got, batch) {
		t.Errorf("the policy lacks a call: %s", got)
	}
	env.Set("AWSQ_LOCKED", "1")
	wantResult(t, env.Run(line...), 0, "i-119")
	if got := env.Run(policy...).Stdout; !strings.Contains(got, single) || strings.Contains(got, batch) {
		t.Errorf("under the lock, the policy is %s", got)
	}
	wantResult(t, env.Run(append(line, "--max-calls", "50")...), 3, "", "--max-calls 120")
	if singles, batches := len(aws.take(single)), len(aws.take(batch)); singles != 240 || batches > 0 {
		t.Errorf("%d single calls and %d batches", singles, batches)
	}
}

func firstResult(reply cbor.Map) cbor.Map {
	return reply["MetricDataResults"].(cbor.List)[0].(cbor.Map)
}

func TestWhatCloudWatchDidNotSendWholeIsUnknown(t *testing.T) {
	messages := cbor.List{cbor.Map{"Code": cbor.String("TooMuch"), "Value": cbor.String("too much")}}
	withStatus := func(status string) func(cbor.Map) {
		return func(reply cbor.Map) {
			first := firstResult(reply)
			first["StatusCode"], first["Values"], first["Timestamps"] = cbor.String(status), cbor.List{}, cbor.List{}
		}
	}
	for name, c := range map[string]struct {
		spoil          func(reply cbor.Map)
		stdout, stderr string
	}{
		"partial":         {withStatus("PartialData"), "i-1", "PartialData"},
		"forbidden":       {withStatus("Forbidden"), "i-1", "Forbidden"},
		"internal":        {withStatus("InternalError"), "i-1", "InternalError"},
		"one's message":   {func(reply cbor.Map) { firstResult(reply)["Messages"] = messages }, "i-1", "too much"},
		"unpaired":        {func(reply cbor.Map) { firstResult(reply)["Values"] = cbor.List{} }, "i-1", "pair up"},
		"left out":        {func(reply cbor.Map) { firstResult(reply)["Id"] = cbor.String("other") }, "i-1", "PartialData"},
		"message for all": {func(reply cbor.Map) { reply["Messages"] = messages }, "", "TooMuch"},
		"endless pages":   {func(reply cbor.Map) { reply["NextToken"] = cbor.String("again") }, "", "withheld 101 rows"},
	} {
		t.Run(name, func(t *testing.T) {
			env := (&account{instances: 101, tamper: func(_, reply cbor.Map) cbor.Map {
				c.spoil(reply)
				return reply
			}}).start(t)
			wantResult(t, env.Run("instances", "-w", "Metrics.cpu.Max= or Metrics.cpu.Max<2", "-q"), 3, c.stdout, c.stderr)
		})
	}
}

func TestASeriesThatGoesOnInALaterPageIsWhole(t *testing.T) {
	env := (&account{instances: 101, tamper: func(input, reply cbor.Map) cbor.Map {
		first := firstResult(reply)
		if input["NextToken"] == nil {
			first["StatusCode"], first["Values"], reply["NextToken"] = cbor.String("PartialData"), cbor.List{cbor.Float64(700)}, cbor.String("2")
			return reply
		}
		first["Values"], first["Timestamps"] = cbor.List{cbor.Float64(300)}, cbor.List{input["EndTime"]}
		return cbor.Map{"MetricDataResults": cbor.List{first}}
	}}).start(t)
	wantResult(t, env.Run("instances", "-w", "Metrics.NetworkIn.Sum>99", "-o", "text", "--", "Id", "Metrics.NetworkIn.Sum"),
		0, "i-0 1000 i-100 100")
}

func TestADenialIsUnknownAndNoDataIsNoValue(t *testing.T) {
	env := (&account{instances: 3, tamper: func(input, reply cbor.Map) cbor.Map {
		switch {
		case input["MetricName"] == cbor.String("NetworkIn"):
			return cbor.Map{"__type": cbor.String("AccessDenied"), "message": cbor.String("no")}
		case input["MetricName"] != cbor.String("CPUUtilization") || numberOf(input) == 1:
			return cbor.Map{}
		}
		return reply
	}}).start(t)
	run := func(line string) testenv.Result { return env.Run(strings.Fields("instances " + line)...) }
	wantResult(t, run("-w Metrics.cpu.Max=0 -q"), 0, "i-0")
	wantResult(t, run("-w Metrics.cpu.Max<5 -q"), 0, "i-0 i-2")
	wantResult(t, run("-w Metrics.cpu.Max= -q"), 0, "i-1")
	wantResult(t, run("-w Metrics.NetworkIn.Sum= -q"), 3, "", "AccessDenied", "withheld 3 rows")
	wantResult(t, run("-o text -- Id Metrics.NetworkIn.Sum"), 3, "i-0 i-1 i-2", "AccessDenied")
	wantResult(t, run("--sum Metrics.NetworkIn.Sum -o text"), 3, "0", "withheld 3 rows")
	wantResult(t, run("-w Metrics.NetworkOt.Sum= -q"), 0, "i-0 i-1 i-2", "no row has data for the metric NetworkOt", "NetworkOut")
	wantResult(t, run("-w Metrics.NetworkOut.Sum>0 -q"), 0, "", "no row has data for the metric NetworkOut", "--since")
	if got := run("-w Metrics.NetworkOut.Sum= -q"); strings.Contains(got.Stderr, "no row has data") {
		t.Errorf("a query that looks for idle resources was warned: %s", got)
	}
}

func TestRegionsAreReadSideBySide(t *testing.T) {
	var arriving sync.WaitGroup
	arriving.Add(3)
	env := (&account{instances: 1, tamper: func(_, reply cbor.Map) cbor.Map {
		// No region is answered until all have asked.
		arriving.Done()
		arriving.Wait()
		return reply
	}}).start(t)
	wantResult(t, env.Run("instances", "--region", "us-east-1,us-west-2,eu-west-1", "-w", "Metrics.cpu.Max=0", "--count", "-o", "text"), 0, "3")
}

func TestTheWindowReachesSubqueriesAndLinks(t *testing.T) {
	aws := &account{instances: 1}
	env := aws.start(t)
	const busy = "Id in (instances -w Metrics.cpu.Max=0 "
	for want, line := range map[time.Duration][]string{
		3 * time.Hour:  {"-w", "Metrics.cpu.Max=0"},
		2 * time.Hour:  {"-w", "Metrics.cpu.Max=0", "--since", "5h", "--until", "3h"},
		24 * time.Hour: {"-w", busy + "-- Id)", "--since", "1d"},
		48 * time.Hour: {"-w", busy + "--since 2d -- Id)"},
		72 * time.Hour: {"--join", "same=Id in (instances -- Id)", "-w", "same.Metrics.cpu.Max=0", "--since", "3d"},
	} {
		wantResult(t, env.Run(append([]string{"instances", "-q"}, line...)...), 0, "i-0")
		if inputs := aws.take(single); len(inputs) != 1 || inputs[0]["Period"] != cbor.Uint(want/time.Second) {
			t.Errorf("%v: want one period of %s, got %v", line, want, inputs)
		}
	}
}

func TestASnapshotHasNoMetrics(t *testing.T) {
	aws := &account{instances: 1}
	env := aws.start(t)
	saved := env.Home + "/saved.jsonl"
	env.JSON(0, "inventory", "--type", "ec2:instance", "--save", saved)
	wantResult(t, env.Run("instances", "--from", saved, "-w", "Metrics.cpu.Max=", "--since", "1d", "-q"), 3, "", "a snapshot holds no metrics")
	wantResult(t, env.Run("instances", "--from", saved, "-o", "text", "--", "Id", "Metrics.cpu.Max"), 3, "i-0", "a snapshot holds no metrics")
	if calls := len(aws.take(single)); calls > 0 {
		t.Errorf("%d calls", calls)
	}
}

func TestMistakesAreRefusedWithTheirFix(t *testing.T) {
	aws := &account{instances: 1}
	env := aws.start(t)
	var percentiles string
	for i := range 11 {
		percentiles += " Metrics.cpu.p" + strconv.Itoa(i)
	}
	for line, want := range map[string]string{
		"instances --since 1d":                                      "-w 'Created>-7d'",
		"instances -- Name Metrics":                                 "write Metrics.NAME.STAT",
		"instances -- Metrics.cpu":                                  "write Metrics.NAME.STAT",
		"instances -w Metrics.cpu.Average>1":                        "write Metrics.cpu.Avg",
		"instances -- Metrics.cpu.p101":                             "p0 to p100",
		"instances --" + percentiles:                                "10 percentiles at most",
		"instances --since 1h --until 2h -- Metrics.cpu.Max":        "is empty",
		"instances --until 500d -- Metrics.cpu.Max":                 "455 days",
		"instances --since soon -- Metrics.cpu.Max":                 "--since",
		"functions --sort Metrics.cpu.Max":                          "no metric of CPU use",
		"roles -- Metrics.cpu.Max":                                  "no metrics of iam:role",
		"instances -- Metrics." + strings.Repeat("x", 256) + ".Max": "255 characters",
	} {
		wantResult(t, env.Run(strings.Fields(line)...), 2, "", want)
	}
	if calls := len(aws.take(single)); calls > 0 {
		t.Errorf("%d calls", calls)
	}
}
