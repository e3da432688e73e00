// Package logs_test runs awsq logs tail against the AWS CLI, moto and a scripted server.
package logs_test

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

type event struct {
	Stream    string `json:"logStreamName"`
	Time      int64  `json:"timestamp"`
	Message   string `json:"message"`
	Ingestion int64  `json:"ingestionTime"`
	ID        string `json:"eventId"`
}

// logs is a scripted CloudWatch Logs. The key of a group is "REGION NAME".
type logs struct {
	mu     sync.Mutex
	groups map[string][]event
	// fault, if set, may answer in its place, and then returns true.
	fault func(http.ResponseWriter, testenv.Call) bool
}

func newLogs() *logs { return &logs{groups: map[string][]event{}} }

// put adds an event that is so old, to a group in us-east-1 unless it names its region.
func (l *logs) put(group, stream string, age time.Duration, message string) {
	l.putAt(group, stream, time.Now().Add(-age), message)
}

func (l *logs) putAt(group, stream string, at time.Time, message string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !strings.Contains(group, " ") {
		group = "us-east-1 " + group
	}
	events := l.groups[group]
	events = append(events, event{stream, at.UnixMilli(), message, at.UnixMilli(), fmt.Sprint("500", len(events))})
	slices.SortStableFunc(events, func(a, b event) int { return cmp.Compare(a.Time, b.Time) })
	l.groups[group] = events
}

func (l *logs) setFault(fault func(http.ResponseWriter, testenv.Call) bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.fault = fault
}

func (l *logs) start(t *testing.T) *testenv.Env {
	return testenv.New(t, testenv.Serve(t, l.handle).URL)
}

func (l *logs) handle(w http.ResponseWriter, call testenv.Call) {
	const pageSize = 7
	l.mu.Lock()
	defer l.mu.Unlock()
	var in struct {
		LogGroupName, LogGroupNamePrefix, LogStreamNamePrefix, FilterPattern, NextToken string
		LogStreamNames                                                                  []string
		StartTime, EndTime                                                              int64
	}
	_ = json.Unmarshal([]byte(call.Body), &in)
	events, exists := l.groups[call.Region+" "+in.LogGroupName]
	reply := map[string]any{}
	switch {
	case l.fault != nil && l.fault(w, call):
		return
	case call.Operation == "ListClusters":
	case call.Operation == "DescribeLogGroups":
		var groups []map[string]any
		for _, key := range slices.Sorted(maps.Keys(l.groups)) {
			if strings.HasPrefix(key, call.Region+" "+in.LogGroupNamePrefix) {
				groups = append(groups, map[string]any{"logGroupName": key[len(call.Region)+1:], "retentionInDays": 3})
			}
		}
		reply["logGroups"] = groups
	case !exists:
		testenv.Refuse(w, call, http.StatusBadRequest, "ResourceNotFoundException", "It does not exist.")
		return
	default:
		events = slices.DeleteFunc(slices.Clone(events), func(e event) bool {
			return e.Time < in.StartTime || in.EndTime > 0 && e.Time > in.EndTime ||
				!strings.HasPrefix(e.Stream, in.LogStreamNamePrefix) ||
				!strings.Contains(e.Message, in.FilterPattern) ||
				in.LogStreamNames != nil && !slices.Contains(in.LogStreamNames, e.Stream)
		})
		first, _ := strconv.Atoi(in.NextToken)
		if reply["events"] = events[first:min(len(events), first+pageSize)]; first+pageSize < len(events) {
			reply["nextToken"] = fmt.Sprint(first + pageSize)
		}
	}
	_ = json.NewEncoder(w).Encode(reply)
}

func tail(env *testenv.Env, line string) testenv.Result {
	return env.Run(strings.Fields("logs tail " + line)...)
}

// withoutTimes returns the lines after their first word, with bars between them.
func withoutTimes(lines string) string {
	var rests []string
	for line := range strings.Lines(lines) {
		_, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		rests = append(rests, rest)
	}
	return strings.Join(rests, "|")
}

// following is a run of logs tail --follow.
type following struct {
	t      *testing.T
	stdout *bufio.Scanner
	// stop interrupts it, and returns what it has printed since the last call of next.
	stop func() testenv.Result
}

func follow(t *testing.T, env *testenv.Env, line string) following {
	command := env.Command(testenv.Binary(t), strings.Fields("logs tail -f "+line)...)
	var stderr bytes.Buffer
	command.Stderr = &stderr
	pipe, _ := command.StdoutPipe()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	stdout := bufio.NewScanner(pipe)
	return following{t, stdout, func() (result testenv.Result) {
		_ = command.Process.Signal(os.Interrupt)
		for stdout.Scan() {
			result.Stdout += stdout.Text() + "\n"
		}
		_ = command.Wait()
		result.Stderr, result.Exit = stderr.String(), command.ProcessState.ExitCode()
		return result
	}}
}

// next waits for lines that end with these texts, in this order.
func (f following) next(ends ...string) {
	f.t.Helper()
	for _, end := range ends {
		if !f.stdout.Scan() || !strings.HasSuffix(f.stdout.Text(), end) {
			f.t.Fatalf("want a line that ends with %q, got %q\n%s", end, f.stdout.Text(), f.stop())
		}
	}
}
