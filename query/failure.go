package query

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
)

// Failure is a part of the answer that is missing, and why.
type Failure = problem.Failure

// lateError is a target's deadline, passed.
type lateError time.Duration

func (e lateError) Error() string { return "no complete answer within " + time.Duration(e).String() }
func (lateError) Unwrap() error   { return context.DeadlineExceeded }

// describe completes a failure with the target's labels, and with its error's reason if it has none.
func (t *Target) describe(f Failure) Failure {
	f.Account, f.AccountName, f.Profile, f.Region = t.Account, t.AccountName, t.Profile, t.Region
	if f.Code == "" {
		f.Reason = awserr.Describe(f.Err)
	}
	return f
}

// isNotOffered reports whether a failure may only mean that a region, which the user did not name, lacks the service.
func (t *Target) isNotOffered(f Failure) bool {
	if !t.Discovered || f.Stage == problem.StageCredentials || f.Resource != "" {
		return false
	}
	f = t.describe(f)
	return f.Kind == problem.NoSuchHost || awserr.IsNotOffered(f.Reason)
}

func (p *placeRun) lacksService(f Failure) bool { return !p.answered && p.isNotOffered(f) }

// conclude gathers the failures, and ends the collector. It returns a usage error if that is all there is to report.
func (r *runner) conclude(ctx context.Context) (outcome Outcome, err error) {
	places := r.placesThatCount()
	// A place that the conditions rule out is no answer beside one that failed.
	outcome.Answered = slices.ContainsFunc(places, func(p *placeRun) bool { return p.answered && !p.isSkipped }) ||
		len(places) > 0 && !slices.ContainsFunc(places, func(p *placeRun) bool { return !p.isSkipped })
	outcome.Failures = append(r.failuresOf(places, outcome.Answered), r.sourceFailures...)
	refusal := r.listErr
	isUsage := func(f Failure) bool { return problem.IsUsage(f.Err) }
	if i := slices.IndexFunc(outcome.Failures, isUsage); i >= 0 && !problem.IsUsage(refusal) {
		refusal = outcome.Failures[i].Err
	}
	switch {
	case problem.IsUsage(refusal) && !outcome.Answered:
		err = refusal
	case r.sinkErr != nil && !r.reachedLimit():
		err = r.sinkErr
	case outcome.Answered:
		err = r.collector.end(r.zeroGroups)
	}
	if !problem.IsUsage(err) {
		outcome.Failures = append(outcome.Failures, r.unfinished(ctx, len(outcome.Failures) > 0)...)
	}
	if t, ok := r.collector.Summary.(*totals); ok && outcome.Answered {
		if len(outcome.Failures)+r.collector.unknown.count > 0 {
			r.Note("the totals leave out what could not be read")
		}
		outcome.Failures = append(outcome.Failures, t.failures()...)
	}
	for i := range outcome.Failures {
		outcome.Failures[i].Failure = outcome.Failures[i].Reason //nolint:staticcheck // Released programs read it.
	}
	r.noteTally()
	c := r.collector
	outcome.Fetched, outcome.Kept, outcome.Unknown, outcome.Groups = c.fetched, c.kept, c.unknown.count, c.groups
	outcome.findings = &findings{
		presentation: c.presentation, seen: r.seen, lateNotes: c.lateNotes, unknownReason: c.unknown.why(),
		isCut: r.tally.IsCut, isSpared: slices.ContainsFunc(r.places, func(p *placeRun) bool { return p.isSkipped }),
	}
	if c.kept > 0 {
		r.seen.hasKept.Store(true)
	}
	if c.unknown.count > 0 {
		outcome.findings.lateNotes = slices.Concat(c.lateNotes, []string{c.unknown.note(c.keepsUnknown)})
	}
	return outcome, err
}

// failuresOf returns the failures of the targets in their order, and notes the regions that lack the service.
func (r *runner) failuresOf(places []*placeRun, isAnswered bool) (failures []Failure) {
	works := map[place]bool{}
	for _, p := range places {
		account := place{account: p.Account, profile: p.Profile}
		works[account] = works[account] || p.answered && !p.isSkipped
	}
	var lacking []string
	type identity struct {
		place
		resource string
		problem.Reason
	}
	reported := map[identity]bool{}
	add := func(f Failure, mayRepeat bool) {
		id := identity{place{f.Account, f.Profile, f.Region}, f.Resource, f.Reason}
		if mayRepeat || !reported[id] {
			reported[id], failures = true, append(failures, f)
		}
	}
	for _, p := range places {
		for _, f := range p.failures {
			if isAnswered && p.lacksService(f) {
				lacking = append(lacking, p.Region)
			} else {
				add(p.explain(p.describe(f), works[place{account: p.Account, profile: p.Profile}]), true)
			}
		}
		// A subquery that serves several targets fails once. Where the main query gave nothing, it does not matter.
		for _, f := range p.lookupFailures {
			if p.answered {
				add(f, false)
			}
		}
	}
	if slices.Sort(lacking); len(lacking) > 0 {
		r.Note("the service is not offered in " + strings.Join(slices.Compact(lacking), ", "))
	}
	return failures
}

// explain recognises a region that is not enabled: it does not know keys that work in the account's other regions.
func (p *placeRun) explain(f Failure, worksElsewhere bool) Failure {
	isRejectedHereOnly := f.Kind == problem.BadCredentials && worksElsewhere && !p.answered
	if isRejectedHereOnly && f.Stage != problem.StageCredentials {
		f.Kind, f.Message = problem.NotOptedIn, "the region is not enabled (opted in) for the account: "+f.Message
		f.Hint = "opt in to the region, or leave it out with --skip-region; --region all takes only the enabled ones"
	}
	return f
}

// unfinished says why the query did not reach every target.
func (r *runner) unfinished(ctx context.Context, hasFailed bool) []Failure {
	hasManyCalls := len(r.labels) > 0 || r.Plan == nil || r.Plan.IsResolved()
	switch {
	case ctx.Err() != nil:
		return []Failure{
			{Stage: problem.StageCall, Reason: problem.Reason{Code: "Interrupted", Message: "the result is partial"}},
		}
	case r.listErr != nil:
		f := Failure{Stage: problem.StageList, Reason: awserr.Describe(r.listErr), Err: r.listErr}
		if f.Code == problem.GenericCode && r.source() == nil || f.Kind == problem.Expired || f.Kind == problem.BadCredentials {
			f.Stage = problem.StageCredentials
		}
		return []Failure{f}
	case r.FailFast && hasFailed && hasManyCalls:
		r.Note("stopped at the first failure (--fail-fast); the rest was not queried")
	}
	return nil
}

// noteTally says what became of the listed resources that gave no row.
func (r *runner) noteTally() {
	if r.selectedNothing() {
		r.Note(r.Plan.NothingSelected(r.Select))
	}
	if r.tally.Empty > 0 {
		r.Note(fmt.Sprintf("listed resources with no rows at all: %d; --keep-empty gives each of them a row", r.tally.Empty))
	}
}

func joinSome(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s, and %d more", strings.Join(items[:most], ", "), len(items)-most)
}
