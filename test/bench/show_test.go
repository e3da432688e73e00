//go:build bench && unix

package bench_test

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/awsq/awsq/test/testenv"
)

// BenchmarkShow shows an instance by its ID, and counts the time in round trips. The program's start counts too.
func BenchmarkShow(b *testing.B) {
	const roundTrip, runs = 80 * time.Millisecond, 3
	server := testenv.Serve(b, func(w http.ResponseWriter, call testenv.Call) {
		time.Sleep(roundTrip)
		testenv.AnswerAsLinkedAccount(w, call)
	})
	var firsts, wholes []float64
	for range runs {
		command := testenv.New(b, server.URL).Command(testenv.Binary(b), "show", testenv.LinkedInstance)
		stdout, err := command.StdoutPipe()
		start := time.Now()
		if err != nil || command.Start() != nil {
			b.Fatal("cannot start awsq:", err)
		}
		page := bufio.NewReader(stdout)
		first, _ := page.ReadString('\n')
		firsts = append(firsts, float64(time.Since(start))/float64(roundTrip))
		rest, _ := io.ReadAll(page)
		err = command.Wait()
		wholes = append(wholes, float64(time.Since(start))/float64(roundTrip))
		if err != nil || !strings.HasPrefix(first, "web-0") || !strings.Contains(string(rest), "RebootInstances") {
			b.Fatalf("%v: %s%s", err, first, rest)
		}
	}
	wantAtMost(b, 3, median(firsts), "trips-first")
	wantAtMost(b, 12, median(wholes), "trips-whole")
	wantAtMost(b, 80, float64(len(server.Calls()))/runs, "calls")
}

// BenchmarkLink follows a link between 100,000 snapshots and as many volumes, beside the two listings by themselves.
func BenchmarkLink(b *testing.B) {
	const pages = 100
	env := serveDisks(b, pages)
	count := func(line string, want int) job {
		j := awsq(b, env, 0, line+" --count -o text --rate=0")
		j.shows = fmt.Sprint(want)
		return j
	}
	costs := measureAll(b, 1, count("snapshots", pages*pageSize), count("volumes", pages*pageSize),
		count("snapshots -w volume/Id=", pages*orphansPerPage))
	report(b, map[string]float64{"awsq-s": costs[2].seconds, "awsq-MB": costs[2].megabytes})
	wantAtMost(b, 1.3, costs[2].seconds/(costs[0].seconds+costs[1].seconds), "x-listings")
}
