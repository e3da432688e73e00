//go:build bench && unix

package bench_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// serveGroup serves a log group that has so many events, evenly over the last stretch of time. It counts those it
// sends.
func serveGroup(b *testing.B, events int, length time.Duration) (*testenv.Env, *atomic.Int64) {
	var sent atomic.Int64
	first := time.Now().Add(-length).UnixMilli()
	timeOf := func(i int) int64 { return first + int64(i)*length.Milliseconds()/int64(events) }
	return testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		request := struct {
			NextToken          string
			StartTime, EndTime int64
			Limit              int
		}{EndTime: 1 << 62, Limit: 5000}
		_ = json.Unmarshal([]byte(call.Body), &request)
		next, _ := strconv.Atoi(request.NextToken)
		for next < events && timeOf(next) < request.StartTime {
			next++
		}
		var page []string
		for ; next < events && timeOf(next) <= request.EndTime && len(page) < request.Limit; next++ {
			page = append(page, fmt.Sprintf(`{"logStreamName":"web","timestamp":%d,"eventId":"%056d","message":"%s%d"}`,
				timeOf(next), next, strings.Repeat("GET /cart ", 10), next))
		}
		sent.Add(int64(len(page)))
		fmt.Fprintf(w, `{"events":[%s]`, strings.Join(page, ","))
		if len(page) == request.Limit {
			fmt.Fprintf(w, `,"nextToken":"%d"`, next)
		}
		fmt.Fprint(w, "}")
	}).URL), &sent
}

// followAll follows a group until it has printed each event, and has begun to read them again.
func followAll(b *testing.B, events int, length time.Duration) cost {
	env, sent := serveGroup(b, events, length)
	command := env.Command(testenv.Binary(b), strings.Fields("logs tail /app --follow --since 2h --rate 0")...)
	stdout, _ := command.StdoutPipe()
	testenv.ResetPeakMemory()
	start := time.Now()
	if err := command.Start(); err != nil {
		b.Fatal(err)
	}
	lines, printed, seconds := bufio.NewScanner(stdout), 0, 0.0
	for lines.Scan() {
		if !strings.HasSuffix(lines.Text(), fmt.Sprint(" ", printed)) {
			b.Fatalf("line %d is %s", printed, lines.Text())
		}
		if printed++; printed == events {
			seconds = time.Since(start).Seconds()
			go func() {
				for sent.Load() == int64(events) {
					time.Sleep(100 * time.Millisecond)
				}
				time.Sleep(time.Second)
				_ = command.Process.Signal(os.Interrupt)
			}()
		}
	}
	if _ = command.Wait(); printed != events {
		b.Fatalf("want %d lines, got %d", events, printed)
	}
	return cost{seconds, testenv.PeakMegabytes(command.ProcessState)}
}

// BenchmarkFollow follows 100,000 events and ten times as many: over ten times as long, and then all within the last
// two minutes, where each must be remembered.
func BenchmarkFollow(b *testing.B) {
	const events = 100_000
	for name, lengths := range map[string][2]time.Duration{
		"longer": {6 * time.Minute, time.Hour}, "denser": {2 * time.Minute, 2 * time.Minute},
	} {
		b.Run(name, func(b *testing.B) {
			small, large := followAll(b, events, lengths[0]), followAll(b, 10*events, lengths[1])
			reportGrowth(b, small, large)
			wantAtMost(b, 1.5, large.megabytes/small.megabytes, "x-memory")
		})
	}
}

// BenchmarkNewestEvents takes the newest 20 of a million events, from a server that gives only the oldest first.
func BenchmarkNewestEvents(b *testing.B) {
	const events = 1_000_000
	env, sent := serveGroup(b, events, time.Hour)
	j := awsq(b, env, 20, "logs tail /app --since 2h --limit 20")
	j.shows = fmt.Sprintln("", events-1)
	j.run(b)
	wantAtMost(b, 1, 100*float64(sent.Load())/events, "%-read")
}
