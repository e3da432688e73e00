package query

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// unmatchedLimit bounds the memory of the rows that wait for their subqueries. Up to it, both are fetched side by side.
const unmatchedLimit = 32 << 20

// placeRun is the run of a query in one target.
type placeRun struct {
	*runner
	Target
	index       int
	labelFields []value.Field
	emit        func(batch) error
	// waiting lets one goroutine at a time pause the stopwatch.
	stopwatch *stopwatch
	waiting   sync.Mutex
	// naturalRowsOf is nil unless the query has natural rows. It needs the rows in their order.
	naturalRowsOf func(value.Value) []value.Value

	// The runner's lock guards these three. lookupFailures are those of the subqueries, with their own places.
	failures, lookupFailures []Failure
	answered                 bool
	// hasRows is true once a row has come, and hasUnknown once one was withheld. isSkipped says that the conditions rule
	// the place out, and isPlaceholder that its one row only stands for having none.
	hasRows, hasUnknown, isNotConfigured, isSkipped, isPlaceholder bool

	// emitted counts the rows that went on towards the sink.
	emitted int
	// unmatched are the pages that wait for the subqueries, and unmatchedSize their memory.
	unmatched     [][]value.Value
	unmatchedSize int64

	startOnce, awaitOnce sync.Once
	// lookups has, for each subquery, its runs in the related targets.
	lookups [][]*lookup
	answers filters.Answers
}

// runPlan runs the plan in one target.
func (r *runner) runPlan(running context.Context, p *placeRun, emit func(batch) error) {
	ctx, watch, cancel := withStopwatch(running, r.Timeout)
	defer cancel()
	p.emit, p.stopwatch = emit, watch
	if r.natural != nil {
		p.naturalRowsOf = r.natural.Expander()
	}
	stage, err := p.fetch(ctx)
	switch {
	case err == nil || errors.Is(err, errEnough) || running.Err() != nil:
	case errors.Is(context.Cause(ctx), errDeadline):
		p.fail(
			Failure{Stage: stage, Err: problem.Failf("%w", lateError(r.Timeout)).Hintf("raise --timeout, or narrow the query")},
		)
	case problem.IsUsage(err) && stage == problem.StageCall:
		p.fail(Failure{Stage: problem.StageList, Err: err})
	default:
		p.fail(Failure{Stage: stage, Err: err})
	}
	// These would keep the target's subqueries in memory for the whole run.
	p.lookups, p.answers = nil, filters.Answers{}
	r.count(func(all *Progress) {
		all.TargetsDone++
		p.answered = p.answered || err == nil && len(p.failures) == 0
	})
}

// fetch connects and runs the plan, unless the conditions rule out the place. The stage is that of the error.
func (p *placeRun) fetch(ctx context.Context) (problem.Stage, error) {
	nothingElse := func(string) bool { return false }
	if p.isSkipped = !p.Pipeline.mayMatch(&p.Target, value.OfObject(), nothingElse, nil); p.isSkipped {
		return problem.StageCall, nil
	}
	labelled := p.Target
	p.labelFields = labelled.labelFields(p.labels)
	caller, err := p.Connect(ctx)
	if err == nil && p.Account == "" && p.Owner != nil && slices.Contains(p.namedLabels, AccountLabel) {
		labelled.Account, _, err = p.Owner(ctx)
		p.labelFields = labelled.labelFields(p.labels)
	}
	if err != nil {
		return problem.StageCredentials, err
	}
	p.startLookups(ctx)
	err = p.Plan.Run(ctx, p.execution(caller, &labelled))
	if err == nil && !p.hasRows && len(p.failures) == 0 {
		p.unmatched = append(p.unmatched, p.placeholderRows(p))
	}
	return problem.StageCall, cmp.Or(err, p.matchWaiting())
}

func (p *placeRun) execution(caller registry.Caller, labelled *Target) resolve.Execution {
	if p.samples {
		caller = sampler{caller, p.Plan.Action()}
	}
	_, isTotalled := p.Pipeline.Summary.(*totals)
	e := resolve.Execution{
		Caller: caller, Region: cmp.Or(p.Home, p.Region), Select: p.Select, MaxCalls: p.MaxCalls, Concurrency: p.Concurrency,
		AsArrived: isTotalled && p.natural == nil, MarksUnknown: true,
		Rows: p.deliver, Fail: p.fail, Note: p.Note,
		Report: func(tally resolve.Tally) {
			p.isNotConfigured = tally.IsNotConfigured
			p.addTally(tally)
		},
		Progress: func(planned, finished int) {
			p.count(func(all *Progress) { all.Calls, all.CallsDone = all.Calls+planned, all.CallsDone+finished })
		},
	}
	// Natural rows have other columns than those that the plan knows, and hidden secrets other values.
	if p.natural == nil && !p.hidesSecrets && len(p.Pipeline.Where) > 0 {
		e.MayMatch = func(partial value.Value, isKnown func(string) bool) bool {
			return p.Pipeline.mayMatch(labelled, partial, isKnown, func() filters.Answers {
				p.waiting.Lock()
				defer p.waiting.Unlock()
				defer p.stopwatch.pause()()
				return p.awaitAnswers()
			})
		}
	}
	if p.natural == nil && p.Pipeline.Each == nil && len(p.Pipeline.stages) == 0 && len(p.Pipeline.Keep) > 0 {
		e.MayKeep = p.matchesWords
	}
	return e
}

// matchesWords tests the filter words on a listed row, before its details: they are the user's way to narrow a costly
// query.
func (p *placeRun) matchesWords(row value.Value) bool {
	isKept := p.Pipeline.Keep.MatchAll(p.Pipeline.searchedPart(p.labelled([]value.Value{row})[0]))
	if !isKept {
		p.hasRows = true
		p.collector.skip()
	}
	return isKept
}

// deliver takes a page of the plan's rows.
func (p *placeRun) deliver(rows []value.Value) error {
	p.waiting.Lock()
	defer p.waiting.Unlock()
	defer p.stopwatch.pause()()
	if p.naturalRowsOf != nil {
		var natural []value.Value
		for _, row := range rows {
			natural = append(natural, p.naturalRowsOf(row)...)
		}
		rows = natural
	}
	for i := 0; i < len(rows) && p.hidesSecrets; i++ {
		rows[i] = secrets.HideEncoded(rows[i])
	}
	p.hasRows = p.hasRows || len(rows) > 0
	p.count(func(all *Progress) { p.answered, all.Rows = true, all.Rows+len(rows) })
	p.unmatched = append(p.unmatched, p.labelled(rows))
	if p.mayFetchAhead(rows) {
		return nil
	}
	return p.matchWaiting()
}

func (p *placeRun) labelled(rows []value.Value) []value.Value {
	if len(p.labelFields) == 0 {
		return rows
	}
	labelled := make([]value.Value, len(rows))
	for i, row := range rows {
		labelled[i] = value.OfObject(slices.Concat(p.labelFields, row.Fields)...)
	}
	return labelled
}

// mayFetchAhead reports whether a page can wait for the subqueries while the plan goes on. With a limit it cannot: the
// next page may not be needed.
func (p *placeRun) mayFetchAhead(rows []value.Value) bool {
	if p.hasAnswers() || p.Pipeline.Limit > 0 && len(p.Pipeline.Sort) == 0 {
		return false
	}
	var size int64
	for _, row := range rows {
		size += int64(row.Size())
	}
	p.unmatchedSize += size
	return p.unmatchedBytes.Add(size) < unmatchedLimit
}

// matchWaiting waits for the subqueries, and sends the pages so far on their way.
func (p *placeRun) matchWaiting() error {
	defer p.stopwatch.pause()()
	answers, pages := p.awaitAnswers(), p.unmatched
	p.unmatchedBytes.Add(-p.unmatchedSize)
	p.unmatched, p.unmatchedSize = nil, 0
	for i, page := range pages {
		items := p.collector.refine(p, p.index, page, answers)
		if pages[i] = nil; len(items) == 0 {
			continue
		}
		if err := p.emit(batch{p, items}); err != nil {
			return err
		}
		if p.emitted += len(items); p.collector.fills(p.emitted) {
			return errEnough
		}
	}
	return context.Cause(p.running)
}

func (p *placeRun) fail(failure Failure) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.failures = append(p.failures, failure)
	if p.FailFast && !p.lacksService(failure) {
		p.stop(errFailFast)
	}
}

// sampler fetches only the first page of each call of a billed operation.
type sampler struct {
	registry.Caller
	op *registry.Operation
}

func (s sampler) Pages(ctx context.Context, request registry.Request, yield func(value.Value) error) error {
	if request.Operation == s.op {
		request.OnePage, request.Note = true, nil
	}
	return s.Caller.Pages(ctx, request, yield)
}
