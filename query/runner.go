package query

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// backlogBytes bounds the memory of the rows that wait for an earlier target. Beyond it, later targets stop fetching.
const backlogBytes = 16 << 20

// runner is one run of a query.
type runner struct {
	Query
	labels    []string
	seen      *observations
	collector *collector
	// running ends, through stop, when no more rows are wanted.
	running context.Context
	stop    context.CancelCauseFunc
	// lookups counts the subqueries under way, and unmatchedBytes the rows that wait for them.
	lookups        sync.WaitGroup
	unmatchedBytes atomic.Int64

	// listErr says why the targets, or a Source's rows, are incomplete.
	listErr error
	// sinkErr is errEnough if the limit was reached, which was in the target last.
	sinkErr error
	last    *placeRun

	mu     sync.Mutex
	places []*placeRun
	// shared holds the subqueries that serve several targets, such as a global one for each region of its account.
	shared         map[lookupKey]*lookup
	sourceFailures []Failure
	tally          resolve.Tally
	progress       Progress
}

// batch is finished rows of one target.
type batch struct {
	from  *placeRun
	items []item
}

func newRunner(q Query, seen *observations, sink func([]value.Value) error) *runner {
	r := &runner{
		Query: q, labels: q.labels, seen: seen,
		collector: newCollector(q.Pipeline, sink, q.Note, seen), shared: map[lookupKey]*lookup{},
	}
	if q.source() == nil {
		r.labels = q.Targets.Labels()
	}
	r.labels = withLabels(r.labels, q.namedLabels)
	return r
}

// run sends every target's rows through the collector, up to its end.
func (r *runner) run(ctx context.Context) {
	r.running, r.stop = context.WithCancelCause(ctx)
	defer r.lookups.Wait()
	defer r.stop(nil)
	r.collector.sorter.note, r.collector.sorter.stop = r.Note, r.stop
	options := fanout.Options[batch]{
		// More targets than calls, as some only wait for a role that another is assuming.
		Workers: 2*r.Concurrency - 1, Backlog: backlogBytes, Weigh: batch.size,
		AsArrived: r.AsArrived && r.Pipeline.Limit == 0 && len(r.Pipeline.Sort) == 0 && r.collector.Choose == nil,
	}
	jobs, work := r.eachPlace, r.runPlan
	if r.source() != nil {
		jobs, work = func(yield func(*placeRun) bool) { yield(nil) }, r.runSource
	}
	// The fan-out's error is the sink's or the context's, and conclude looks at both.
	_ = fanout.Run(r.running, options, jobs, work, r.accept)
	if r.running.Err() != nil {
		r.listErr = nil
	}
}

func (b batch) size() (size int) {
	for _, it := range b.items {
		size += it.row.Size()
	}
	return size
}

func (r *runner) accept(b batch) error {
	if r.sinkErr = r.collector.accept(b.items); r.sinkErr != nil {
		r.last = b.from
		r.stop(r.sinkErr)
	}
	return r.sinkErr
}

func (r *runner) eachPlace(yield func(*placeRun) bool) {
	r.listErr = r.Targets.Each(r.running, func(target Target) error {
		if r.running.Err() == nil {
			yield(r.admit(target))
		}
		return context.Cause(r.running)
	})
}

func (r *runner) admit(target Target) *placeRun {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.admitLocked(target)
}

func (r *runner) admitLocked(target Target) *placeRun {
	p := &placeRun{runner: r, Target: target, index: len(r.places)}
	r.places = append(r.places, p)
	r.progress.Targets++
	r.Progress(r.progress)
	return p
}

// count changes the progress, and reports it.
func (r *runner) count(change func(*Progress)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	change(&r.progress)
	r.Progress(r.progress)
}

func (r *runner) addTally(t resolve.Tally) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.tally.Selected += t.Selected
	r.tally.Rejected += t.Rejected
	r.tally.RejectedCalls += t.RejectedCalls
	r.tally.Empty += t.Empty
	r.tally.IsCut = r.tally.IsCut || t.IsCut
	r.tally.Matched = append(r.tally.Matched, t.Matched...)
}

func (r *runner) selectedNothing() bool { return r.tally.Selected == 0 && r.tally.Rejected > 0 }

// reachedLimit reports whether the query stopped because it had its rows.
func (r *runner) reachedLimit() bool { return errors.Is(r.sinkErr, errEnough) }

// placesThatCount leaves out the targets after the one that filled the limit: the rows are complete without them.
func (r *runner) placesThatCount() []*placeRun {
	if r.reachedLimit() && r.last != nil {
		return slices.Clip(r.places[:r.last.index+1])
	}
	return r.places
}
