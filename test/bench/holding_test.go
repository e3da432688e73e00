//go:build bench && unix

package bench_test

import (
	"bytes"
	"fmt"
	"net/http"
	"testing"

	"github.com/awsq/awsq/test/testenv"
)

// The benchmarks in this file measure the memory of queries that must hold every row before they print one.

// holdingMegabytes is the goal for their peak memory.
const holdingMegabytes = 400

// serveDistinctInstances serves pages of instances, whose own IDs and those of their parts are all different.
func serveDistinctInstances(b *testing.B, pages int) *testenv.Env {
	page := bytes.ReplaceAll(instancePage(pageSize), []byte("-000000"), []byte("-"+pageMark))
	return testenv.New(b, testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		number, end := ec2Page(call, pages)
		writePage(w, numbered(page, number), end)
	}).URL)
}

// BenchmarkSortedLines sorts 100,000 whole instances into the reverse of their order, and then ten times as many.
func BenchmarkSortedLines(b *testing.B) {
	sorted := func(pages int) cost {
		env := serveDistinctInstances(b, pages)
		j := awsq(b, env, pages*pageSize, "ec2 describe-instances --sort InstanceId:desc -o jsonl")
		j.shows = `"i-00000000000000000"`
		return j.run(b)
	}
	small, large := sorted(100), sorted(1000)
	reportGrowth(b, small, large)
	wantAtMost(b, holdingMegabytes, small.megabytes, "1x-MB")
	wantAtMost(b, holdingMegabytes, large.megabytes, "10x-MB")
}

// BenchmarkJoinedInstances joins each of 100,000 instances to itself, with the default columns and as whole rows.
func BenchmarkJoinedInstances(b *testing.B) {
	const pages = 100
	env := serveDistinctInstances(b, pages)
	lastID := fmt.Sprintf("i-%06d%011x", pages-1, pageSize-1)
	for _, format := range []string{"text", "jsonl"} {
		j := awsq(b, env, pages*pageSize, "ec2 describe-instances -o "+format,
			"--join", "Same=InstanceId in (ec2 describe-instances -- InstanceId)")
		j.shows = map[string]string{"text": "\t" + lastID + "\n", "jsonl": `"Same":[{`}[format]
		own := j.run(b)
		report(b, map[string]float64{format + "-s": own.seconds})
		wantAtMost(b, holdingMegabytes, own.megabytes, format+"-MB")
	}
}
