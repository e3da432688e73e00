package query

import (
	"context"
	"math"
	"time"

	"github.com/awsq/awsq/internal/base/pace"
	"github.com/awsq/awsq/internal/base/share"
	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

func newPacer(rate *float64) (*pace.Pacer, error) {
	if rate == nil {
		return pace.New(pace.Options{}), nil
	}
	if *rate < 0 || math.IsNaN(*rate) || math.IsInf(*rate, 0) {
		return nil, problem.Usagef("--rate %g is no number of calls a second", *rate).
			Hintf("give a number such as 5 or 0.5; 0 lifts the known limits")
	}
	return pace.New(pace.Options{Rate: *rate, NoKnownLimits: *rate == 0}), nil
}

// NewRound returns a context in which each distinct call is made once, however many queries need it. Start another
// round to get fresh answers. Errors are not kept, and beyond 64 MB the replies that were used longest ago are dropped.
//
// A query outside any round is one of its own: it shares calls with its subqueries, and with nothing else.
func (a *Accounts) NewRound(ctx context.Context) context.Context { return share.NewRound().Enter(ctx) }

// CallCount sums up the requests that were sent for one operation, in all accounts and regions.
type CallCount struct {
	Service, Action string
	// Calls counts each page and each attempt. Throttled counts those of them that AWS throttled.
	Calls, Throttled int
	// Bytes is the size of the replies' bodies.
	Bytes int64
	// Time is the sum of the requests' times in flight, without the waits before them.
	Time time.Duration
}

// CallCounts returns a count for each operation that has been called, sign-ins included, the most called first.
func (a *Accounts) CallCounts() []CallCount {
	var counts []CallCount
	for _, count := range a.pacer.Counts() {
		counts = append(counts, CallCount(count))
	}
	return counts
}

// Waiting says in a few words why calls are being held back, or returns "" if none has waited for long.
func (a *Accounts) Waiting() string { return a.pacer.Waiting() }

// operations returns those of the query's plan, and then those of each subquery at any depth.
func (q Query) operations() [][]*registry.Operation {
	var all [][]*registry.Operation
	if q.Plan != nil {
		all = append(all, q.Plan.Operations())
	} else if q.compiled != nil {
		for _, op := range q.reading.Operations {
			// A relation that has regional rows too lists its global ones beside each region.
			if all = append(all, []*registry.Operation{op}); q.reading.Global == nil && targets.IsGlobal(op) {
				all = append(all, []*registry.Operation{op})
			}
		}
	}
	for _, s := range q.Pipeline.subqueries {
		all = append(all, s.query.operations()...)
	}
	return all
}
