//go:build bench && unix

package bench_test

import (
	"context"
	"net/http"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// The benchmarks in this file run awsq behind a rate limit, and count its calls. docs/performance.md has them.

// limited is a listing and a call for each of its resources, behind a token bucket.
type limited struct {
	line      string
	resources int
	handler   func(resources int) func(http.ResponseWriter, testenv.Call)
	// rate and burst are the limit. Another tool makes otherRate calls a second under it.
	rate, burst, otherRate float64
	throttledGoal          float64
}

func (l limited) measure(b *testing.B) {
	const delay = 20 * time.Millisecond
	limit := testenv.NewLimit(l.rate, l.burst)
	handle := limit.Before(l.handler(l.resources))
	env := testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		handle(w, call)
		time.Sleep(delay)
	}).URL)
	ctx, stop := context.WithCancel(b.Context())
	defer stop()
	otherShare := make(chan float64, 1)
	go func() { otherShare <- otherTool(ctx, limit, l.otherRate) }()
	own := awsq(b, env, l.resources, l.line+" -o text").run(b)
	stop()

	served, throttled := limit.Counts()
	report(b, map[string]float64{"awsq-s": own.seconds})
	wantAtMost(b, l.throttledGoal, float64(throttled)/float64(served), "throttled/call")
	wantAtMost(b, 1.5, own.seconds/((float64(served)-l.burst)/l.rate), "x-limit")
	wantAtMost(b, 0.1, <-otherShare, "other-throttled/call")
}

// otherTool calls at a steady rate until ctx ends, and returns the share of its calls that were throttled.
func otherTool(ctx context.Context, limit *testenv.Limit, rate float64) float64 {
	ticks := time.Tick(time.Duration(float64(time.Second) / rate))
	for calls, throttled := 0.0, 0.0; ; calls++ {
		select {
		case <-ctx.Done():
			return throttled / max(1, calls)
		case <-ticks:
		}
		if !limit.Take() {
			throttled++
		}
	}
}

func BenchmarkKnownLimit(b *testing.B) {
	limited{
		line: "route53 list-resource-record-sets", resources: 150, handler: testenv.Zones,
		rate: 5, burst: 5, otherRate: 1, throttledGoal: 0.1,
	}.measure(b)
}

func BenchmarkUnknownLimit(b *testing.B) {
	limited{
		line: "dynamodb describe-table", resources: 600, handler: testenv.Tables,
		rate: 25, burst: 25, otherRate: 2, throttledGoal: 0.2,
	}.measure(b)
}

// BenchmarkSharedCalls counts the calls of a saved query whose subqueries and links need the same listings.
func BenchmarkSharedCalls(b *testing.B) {
	server := testenv.Serve(b, testenv.SecurityGroups)
	awsq(b, testenv.New(b, server.URL), 1, "@unattached-groups -o text").run(b)
	report(b, map[string]float64{"calls": float64(len(server.Calls()))})
	wantAtMost(b, 0, float64(server.Repeats()), "repeats")
}
