//go:build bench && unix

// Package bench_test measures awsq as a whole process, alone and beside the AWS CLI, against loopback servers whose
// replies are rendered ahead. Run it with "make bench". docs/performance.md explains the figures.
package bench_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// job is a command to measure, and what it must print.
type job struct {
	env     *testenv.Env
	program string
	args    []string
	// lines is the number of lines on stdout, or 0 for any.
	lines int
	// shows is text that stands near the end of stdout.
	shows string
}

// awsq returns a job that runs the words of line, followed by more arguments. The listings that are served by the
// thousand pages run without AWS's rate limits, which would otherwise be all that is measured.
func awsq(b *testing.B, env *testenv.Env, lines int, line string, more ...string) job {
	if strings.HasPrefix(line, "ec2 ") || strings.HasPrefix(line, "logs ") {
		more = append(slices.Clone(more), "--rate=0")
	}
	return job{env: env, program: testenv.Binary(b), args: append(strings.Fields(line), more...), lines: lines}
}

// cost is the time and the peak resident memory of a process.
type cost struct{ seconds, megabytes float64 }

// outputSummary counts lines, and keeps only the end of the text.
type outputSummary struct {
	lines int
	end   []byte
}

func (s *outputSummary) Write(data []byte) (int, error) {
	const kept = 4096
	s.lines += bytes.Count(data, []byte("\n"))
	s.end = append(s.end, data[max(0, len(data)-kept):]...)
	s.end = s.end[max(0, len(s.end)-kept):]
	return len(data), nil
}

// run runs the job once. A wrong answer fails the benchmark, since it may well be a quick one.
func (j job) run(b *testing.B) cost {
	var stdout outputSummary
	var stderr bytes.Buffer
	command := j.env.Command(j.program, j.args...)
	command.Stdout, command.Stderr = &stdout, &stderr
	testenv.ResetPeakMemory()
	start := time.Now()
	err := command.Run()
	elapsed := time.Since(start)
	hasRightLength := stdout.lines == j.lines || j.lines == 0 && stdout.lines > 0
	if err != nil || !hasRightLength || !bytes.Contains(stdout.end, []byte(j.shows)) {
		b.Fatalf("%s %q: want %d lines that end with %q, got %d (%v)\nstdout: %.300s\nstderr: %s",
			j.program, j.args, j.lines, j.shows, stdout.lines, err, stdout.end, &stderr)
	}
	return cost{elapsed.Seconds(), testenv.PeakMegabytes(command.ProcessState)}
}

// measureAll returns each job's median time and highest memory, after one run to warm up.
// The jobs take turns, so that a busy moment of the machine slows them all alike.
func measureAll(b *testing.B, runs int, jobs ...job) []cost {
	times := make([][]float64, len(jobs))
	costs := make([]cost, len(jobs))
	for range runs + 1 {
		for i, j := range jobs {
			one := j.run(b)
			times[i] = append(times[i], one.seconds)
			costs[i].megabytes = max(costs[i].megabytes, one.megabytes)
		}
	}
	for i := range costs {
		costs[i].seconds = median(times[i][1:])
	}
	return costs
}

func median(samples []float64) float64 {
	return slices.Sorted(slices.Values(samples))[len(samples)/2]
}

// report prints figures by their units, in place of the time of the whole benchmark.
func report(b *testing.B, figures map[string]float64) {
	b.ReportMetric(0, "ns/op")
	for unit, amount := range figures {
		b.ReportMetric(amount, unit)
	}
}

// wantAtLeast prints a figure, and a line if it misses its goal. That is no failure, since a busy machine causes it too.
func wantAtLeast(b *testing.B, goal, figure float64, unit string) {
	b.Helper()
	report(b, map[string]float64{unit: figure})
	if figure < goal {
		b.Logf("MISSED: %.3g %s, and the goal is at least %g", figure, unit, goal)
	}
}

// wantAtMost is wantAtLeast for a figure that should be low.
func wantAtMost(b *testing.B, goal, figure float64, unit string) {
	b.Helper()
	report(b, map[string]float64{unit: figure})
	if figure > goal {
		b.Logf("MISSED: %.3g %s, and the goal is at most %g", figure, unit, goal)
	}
}
