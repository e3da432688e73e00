package pushdown_test

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

func TestConditionsSaveCalls(t *testing.T) {
	for _, c := range []struct {
		command, want string
		calls         int
	}{
		{"cloudtrail lookup-events -w EventTime>-1h --count", "6", 1},
		{"ec2 describe-instances -w InstanceId=I-77777 -- ^InstanceId$", "i-77777", 1},
		{"ec2 describe-instances -w InstanceId=i-0abc", "", 1},
		{"s3 list-objects-v2 -w Bucket=b7 --sum Size", "7", 2},
		{"s3 list-objects-v2 -w _Parent.Name~^b19 --count", "11", 12},
	} {
		server := testenv.ServeLargeAccount(t, time.Now())
		result := testenv.New(t, server.URL).Run(strings.Fields("-o text " + c.command)...)
		if calls := len(server.Calls()); result.Exit != 0 || strings.TrimSpace(result.Stdout) != c.want ||
			calls != c.calls {
			t.Errorf("%s: want %q in %d calls, got %d calls and %s", c.command, c.want, c.calls, calls, result)
		}
	}
}

// The server leaves out an event at either end of a window, and every bound here is an event's time or its day.
func TestNoEventIsLostAtABound(t *testing.T) {
	now, random := time.Now().UTC().Truncate(10*time.Minute).Add(-5*time.Minute), rand.New(rand.NewPCG(1, 2))
	server := testenv.ServeLargeAccount(t, now)
	timeOf := func(event int) time.Time { return now.Add(-time.Duration(5+10*event) * time.Minute) }
	for range 12 {
		oldest := 300 + random.IntN(100)
		bounds := [2]time.Time{timeOf(oldest), timeOf(oldest - random.IntN(200))}
		layout, unit := time.RFC3339, time.Second
		if random.IntN(2) == 0 {
			layout, unit = time.DateOnly, 24*time.Hour
		}
		orEqual := [2]int{random.IntN(2), random.IntN(2)}
		want := 0
		for event := range 1000 {
			at := timeOf(event).Truncate(unit)
			if at.Compare(bounds[0].Truncate(unit))+orEqual[0] > 0 &&
				at.Compare(bounds[1].Truncate(unit))-orEqual[1] < 0 {
				want++
			}
		}
		args := []string{
			"cloudtrail", "lookup-events", "--count", "-o", "text", "--rate", "0",
			"-w", "EventTime>" + strings.Repeat("=", orEqual[0]) + bounds[0].Format(layout),
			"-w", "EventTime<" + strings.Repeat("=", orEqual[1]) + bounds[1].Format(layout),
		}
		if result := testenv.New(t, server.URL).Run(args...); strings.TrimSpace(result.Stdout) != strconv.Itoa(want) {
			t.Errorf("%q: want %d, got %s", args, want, result)
		}
	}
}

func TestExplainShowsWhatIsSent(t *testing.T) {
	result := testenv.New(t, "http://127.0.0.1:1").
		Run("ec2", "describe-instances", "-w", "State.Name=RUNNING", "-w", "Tags.Env=prod", "--explain")
	for _, want := range []string{`[{"Name":"instance-state-name","Values":["running"]}], from -w`,
		"Name=tag:Env,Values=prod"} {
		if !strings.Contains(result.Stdout, want) {
			t.Errorf("want %s, got %s", want, result)
		}
	}
}
