package query

import (
	"context"
	"fmt"
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// lookup is the run of a subquery in one target. Its other fields may be read once done is closed.
type lookup struct {
	done     chan struct{}
	set      *filters.Set
	failures []Failure
}

type lookupKey struct {
	*subquery
	place
	// isWide is true if the run covers the place's whole account.
	isWide bool
}

// startLookups starts the target's subqueries beside its main query.
func (p *placeRun) startLookups(ctx context.Context) {
	p.startOnce.Do(func() {
		for _, s := range p.Pipeline.subqueries {
			var lookups []*lookup
			related := p.targetsOf(ctx, s)
			if s.query.Plan == nil && len(related) > 1 {
				// A relation may have global rows too, which must come once.
				lookups, related = []*lookup{p.lookupIn(p.place(), related, s)}, nil
			}
			for _, target := range related {
				target = atHome(target, s.query.Plan)
				lookups = append(lookups, p.lookupIn(target.place(), []Target{target}, s))
			}
			p.lookups = append(p.lookups, slices.Compact(lookups))
		}
	})
}

// targetsOf returns where a subquery runs for this place. Rows that are the whole account's are matched against a
// regional subquery in every region of the run.
func (p *placeRun) targetsOf(ctx context.Context, s *subquery) []Target {
	op := s.query.TargetOperation()
	isGlobal := p.IsGlobal || p.Region == GlobalRegion
	switch {
	case s.query.reading.IsOffline || p.Related == nil:
		return []Target{p.Target}
	case !isGlobal || targets.IsGlobal(op) || p.Regions == nil:
		return p.Related(ctx, op)
	}
	regions := p.Regions(ctx)
	if targets.IsSameEverywhere(op) && len(regions) > 0 {
		return regions[:1]
	}
	if p.Plan == nil && p.Region != GlobalRegion && !slices.ContainsFunc(regions, func(t Target) bool { return t.Region == p.Region }) {
		// A bucket may lie in a region that the run does not name.
		regions = append(regions, p.In(p.Region))
	}
	if len(regions) == 1 && regions[0].Region != "" && !atHome(regions[0], s.query.Plan).IsGlobal {
		p.Note(fmt.Sprintf("(%s) asks only %s, though the rows are global; --region all asks every region", s.text, regions[0].Region))
	}
	return regions
}

// lookupIn returns a subquery's run for a place, and starts it in some targets unless another place has.
func (p *placeRun) lookupIn(at place, in []Target, s *subquery) *lookup {
	p.mu.Lock()
	defer p.mu.Unlock()
	key := lookupKey{s, at, len(in) > 1 || s.query.reading.IsOffline && p.IsGlobal}
	if l := p.shared[key]; l != nil {
		return l
	}
	l := &lookup{done: make(chan struct{}), set: filters.NewSet()}
	// Only this place needs what runs in its own target, unless a Source mixes global and regional rows.
	if at != p.place() || p.Plan == nil {
		p.shared[key] = l
	}
	p.runner.lookups.Go(func() {
		defer close(l.done)
		p.runLookup(l, s, in)
	})
	return l
}

func (r *runner) runLookup(l *lookup, s *subquery, in []Target) {
	q, target := s.query, in[0]
	q.Targets, q.MaxCalls, q.Timeout, q.Concurrency = someTargets(in), r.MaxCalls, r.Timeout, r.Concurrency
	q.Note = func(text string) { r.Note(fmt.Sprintf("in (%s): %s", s.text, text)) }
	column := s.column()
	outcome, err := runObserved(r.running, q, r.seen.inner[s], func(rows []value.Value) error {
		for _, row := range rows {
			var kept value.Value
			if s.keepsRows {
				kept = r.seen.inner[s].joined.keep(s.joinedRow(row))
			}
			l.set.AddRow(row.At(column), kept)
		}
		return nil
	})
	l.failures = outcome.Failures
	fail := func(stage problem.Stage, err error) {
		l.failures = append(l.failures, target.describe(Failure{Stage: stage, Err: err}))
	}
	switch {
	case r.running.Err() != nil:
		// The query as a whole says why it stopped.
		l.set.IsPartial, l.set.Reason, l.failures = true, "the query was stopped", nil
		return
	case err != nil:
		l.failures = nil
		fail(problem.StageList, err)
	case !outcome.Answered && len(l.failures) == 1 && target.isNotOffered(l.failures[0]):
		q.Note("the service is not offered in " + target.Region)
		l.failures = nil
	case l.set.IsPartial:
		fail(problem.StageCall, problem.Failf("the column %s of (%s) is masked, and so cannot be matched", column, s.text).
			Hintf("add --reveal"))
	}
	switch {
	case len(l.failures) > 0:
		l.set.Reason = fmt.Sprintf("(%s) could not read everything", s.text)
	case outcome.Unknown > 0:
		l.set.Reason = outcome.findings.unknownReason
	case outcome.findings.isCut:
		l.set.Reason = fmt.Sprintf("(%s) read only a part, and more remains", s.text)
	}
	if reason := l.set.Reason; reason != "" && s.needsEveryRow() {
		l.set = filters.NewSet()
		l.set.Reason = reason
	}
	if l.set.IsPartial = l.set.Reason != ""; l.set.IsPartial && s.keepsRows {
		r.Note(l.set.Reason + "; joined rows may be missing, and no row counts as unmatched")
		if len(l.failures) == 0 {
			fail(problem.StageList, problem.Failf("%s", l.set.Reason).Hintf("let the join's query read every page"))
		}
	}
}

// hasAnswers reports whether every subquery of the target has ended.
func (p *placeRun) hasAnswers() bool {
	return !slices.ContainsFunc(slices.Concat(p.lookups...), func(l *lookup) bool {
		select {
		case <-l.done:
			return false
		default:
			return true
		}
	})
}

// awaitAnswers waits for the target's subqueries, and takes over their failures.
func (p *placeRun) awaitAnswers() filters.Answers {
	p.awaitOnce.Do(func() {
		if len(p.lookups) > 0 {
			p.answers.Sets = map[string]*filters.Set{}
		}
		for i, lookups := range p.lookups {
			p.answers.Sets[p.Pipeline.subqueries[i].text] = p.union(lookups)
		}
	})
	return p.answers
}

func (p *placeRun) union(lookups []*lookup) *filters.Set {
	set := filters.NewSet()
	for _, l := range lookups {
		<-l.done
		if len(lookups) == 1 {
			set = l.set
		} else {
			set.Merge(l.set)
		}
		p.mu.Lock()
		p.lookupFailures = append(p.lookupFailures, l.failures...)
		if p.FailFast && len(l.failures) > 0 {
			p.stop(errFailFast)
		}
		p.mu.Unlock()
	}
	return set
}
