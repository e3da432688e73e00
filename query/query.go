// Package query compiles a question into a query, and runs it over many accounts and regions.
//
// NewAccounts names where to ask, and Accounts.Rows asks. For more control, Compile turns a Request into a Query, and
// Run runs it. Targets run concurrently, and their rows reach the sink in the targets' order. A failure in one never
// costs another's rows: Run returns them all in its Outcome. A Pipeline filters, joins, sorts and totals the rows.
package query

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/share"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// Query is a plan, where to run it, and what to do with its rows.
type Query struct {
	Plan    *resolve.Plan
	Targets Targets
	// Source, if set, gives the rows in place of Plan and Targets.
	Source   Source
	Pipeline Pipeline
	// Select is the first filter group of a resolved call.
	Select filters.Patterns

	// MaxCalls and Timeout hold for each target, and for each subquery in it. Zero is no limit. Timeout counts only the
	// time that a target waits for AWS.
	MaxCalls    int
	Timeout     time.Duration
	Concurrency int
	FailFast    bool
	// AsArrived passes rows on at once, whatever their target, unless they are sorted or limited.
	AsArrived bool

	// Note and Progress are called concurrently. They may be nil.
	Note     func(string)
	Progress func(Progress)

	// compiled is nil for a query that was put together without Compile.
	*compiled
}

// Progress counts the work so far.
type Progress struct{ Targets, TargetsDone, Calls, CallsDone, Rows int }

// Outcome is how a query went.
type Outcome struct {
	// Fetched counts the rows from AWS, and Kept those that passed the filters.
	Fetched, Kept int
	// Unknown counts the rows of which it is not known whether they pass. A failure goes with them.
	Unknown int
	// Groups counts the totals that meet --having, before any limit.
	Groups   int
	Failures []Failure
	// Answered is true if any part of the query succeeded.
	Answered bool

	findings *findings
}

var (
	errEnough   = errors.New("the limit is reached")
	errFailFast = errors.New("stopped at the first failure")
)

// mostFallbackCalls is what it may cost to let a word that matches no listed resource filter the rows instead.
const mostFallbackCalls = 100

// Run gives batches of finished rows to sink, one call at a time. If ctx ends,
// the rows so far are still delivered. The error is sink's, or a usage error
// that stopped the query before it had answered anything.
func Run(ctx context.Context, q Query, sink func([]value.Value) error) (Outcome, error) {
	if q.compiled == nil {
		q.compiled = &compiled{}
	}
	if len(q.Pipeline.subqueries) > 0 || q.reading.SharesCalls {
		ctx = share.OfRepeats(q.operations()).Offer(ctx)
	}
	outcome, err := runObserved(ctx, q, q.newObservations(), sink)
	q.latest.Store(outcome.findings)
	if outcome.Unknown == 0 {
		return outcome, err
	}
	if len(outcome.Failures) == 0 {
		reason := problem.Reason{Code: "Unknown", Message: outcome.findings.unknownReason}
		outcome.Failures = []Failure{{Stage: problem.StageCall, Reason: reason, Failure: reason}}
	}
	return outcome, err
}

// runObserved is Run for a query or a subquery.
func runObserved(ctx context.Context, q Query, seen *observations, sink func([]value.Value) error) (Outcome, error) {
	if q.Note = problem.Once(q.Note); q.Progress == nil {
		q.Progress = func(Progress) {}
	}
	r := newRunner(q, seen, sink)
	r.run(ctx)
	if words := r.wordsForRows(); len(words) > 0 && ctx.Err() == nil {
		q.Note(fmt.Sprintf("%s matches no listed resource, so it filters the rows", joinSome(wordsOf(words), len(words))))
		q.Select = slices.DeleteFunc(slices.Clone(q.Select), func(p filters.Pattern) bool { return slices.Contains(words, p) })
		q.Pipeline.Keep = slices.Concat(q.Pipeline.Keep, words)
		r = newRunner(q, seen, sink)
		r.run(ctx)
	}
	return r.conclude(ctx)
}

// wordsForRows returns the words of Select that no listed resource has, if nothing was selected, and calling the
// action for every resource is cheap.
func (r *runner) wordsForRows() filters.Patterns {
	isCheap := r.tally.RejectedCalls <= mostFallbackCalls && r.Plan != nil && r.Plan.Action().Price() == ""
	if r.isVerbatim || !r.selectedNothing() || !isCheap || r.Pipeline.Choose != nil {
		return nil
	}
	return slices.DeleteFunc(
		slices.Clone(r.Select),
		func(p filters.Pattern) bool { return slices.Contains(r.tally.Matched, p.String()) },
	)
}

func wordsOf(patterns filters.Patterns) (words []string) {
	for _, pattern := range patterns {
		words = append(words, pattern.String())
	}
	return words
}

// Rows runs the query. It yields each row with a nil error, and then each part that could not be read as a Failure. An
// error of another type ends the query. The answer is whole only if no error came. Leaving the loop stops the calls.
func (q Query) Rows(ctx context.Context) iter.Seq2[value.Value, error] {
	return func(yield func(value.Value, error) bool) {
		ctx, cancel := context.WithCancel(ctx)
		var outcome Outcome
		var err error
		// The sink runs on the targets' goroutines, and the loop's body belongs on the caller's.
		batches, isLeft := make(chan []value.Value), make(chan struct{})
		go func() {
			defer close(batches)
			outcome, err = Run(ctx, q, func(rows []value.Value) error {
				select {
				case batches <- rows:
					return nil
				case <-isLeft:
					return context.Canceled
				}
			})
		}()
		defer close(isLeft)
		defer cancel()
		for batch := range batches {
			for _, row := range batch {
				if !yield(row, nil) {
					return
				}
			}
		}
		if err != nil {
			yield(value.Value{}, err)
			return
		}
		for _, failure := range outcome.Failures {
			if !yield(value.Value{}, failure) {
				return
			}
		}
	}
}
