//go:build bench && unix

package bench_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// The benchmarks in this file compare awsq with itself at another size, or with the time that the server takes.

// BenchmarkSlowPages shows that decoding overlaps with waiting.
func BenchmarkSlowPages(b *testing.B) {
	const pages, delay = 10, 200 * time.Millisecond
	costs := measureAll(b, 3,
		awsq(b, serveInstances(b, pages, pageSize, delay), 5001, mainQuery),
		awsq(b, serveInstances(b, pages, pageSize, 0), 5001, mainQuery))
	slow, quick := costs[0].seconds, costs[1].seconds
	report(b, map[string]float64{"awsq-s": slow, "x-ideal": slow / max(quick, pages*delay.Seconds())})
}

func BenchmarkHundredThousandAsLines(b *testing.B) {
	lines := func(pages int) job {
		return awsq(b, serveInstances(b, pages, pageSize, 0), pages*pageSize, "ec2 describe-instances -o jsonl")
	}
	costs := measureAll(b, 3, lines(10), lines(100))
	reportGrowth(b, costs[0], costs[1])
}

// reportGrowth reports the cost of a job at one and at ten times the size.
func reportGrowth(b *testing.B, small, large cost) {
	report(b, map[string]float64{
		"1x-MB": small.megabytes, "10x-MB": large.megabytes, "10x-s": large.seconds,
		"x-memory": large.megabytes / small.megabytes, "x-time": large.seconds / small.seconds,
	})
}

// BenchmarkResolvedCalls describes every table of a listing. The ideal time is that of the server's delays alone.
func BenchmarkResolvedCalls(b *testing.B) {
	const calls, concurrency, delay = 500, 32, 50 * time.Millisecond
	tables := testenv.Tables(calls)
	env := testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		time.Sleep(delay)
		tables(w, call)
	}).URL)
	own := measureAll(b, 5, awsq(b, env, calls, "dynamodb describe-table -o text"))[0]
	ideal := (1 + (calls+concurrency-1)/concurrency) * delay
	report(b, map[string]float64{"awsq-s": own.seconds, "x-ideal": own.seconds / ideal.Seconds()})
}

// BenchmarkTwoQueries matches 100,000 snapshots with 100,000 volumes, and compares that with listing one and then
// the other.
func BenchmarkTwoQueries(b *testing.B) {
	const (
		pages     = 100
		snapshots = "ec2 describe-snapshots -o text -- SnapshotId"
		volumes   = "ec2 describe-volumes -- VolumeId"
		rows      = pages * pageSize
		orphans   = pages * orphansPerPage
	)
	env := serveDisks(b, pages)
	costs := measureAll(b, 7,
		awsq(b, env, rows, snapshots),
		awsq(b, env, rows, volumes+" -o text"),
		awsq(b, env, orphans, snapshots, "-w", "VolumeId not in ("+volumes+")"),
		awsq(b, env, rows-orphans, snapshots, "--join", "Disk=VolumeId in ("+volumes+")", "-w", "Disk.State=available"))
	alone, subquery, join := costs[0].seconds+costs[1].seconds, costs[2], costs[3]
	report(b, map[string]float64{"alone-s": alone, "subquery-MB": subquery.megabytes, "join-MB": join.megabytes})
	wantAtMost(b, 1.3, subquery.seconds/alone, "subquery-x-alone")
	wantAtMost(b, 1.3, join.seconds/alone, "join-x-alone")
}
