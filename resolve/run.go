package resolve

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Stage is the step in which a failure happened.
type Stage = problem.Stage

// The stages.
const (
	StageCredentials = problem.StageCredentials
	StageList        = problem.StageList
	StageCall        = problem.StageCall
)

// Failure is a part of the answer that is missing.
type Failure = problem.Failure

// Execution is one run of a plan, in one account and region.
type Execution struct {
	Caller registry.Caller
	// Region is the target's. Some requests name it, and so do the ARNs that awsq builds.
	Region string
	// Select is the first filter group. A plan that lists nothing ignores it.
	Select filters.Patterns
	// MaxCalls refuses a plan that would make more calls for listed resources; 0 is no limit.
	MaxCalls int
	// Concurrency bounds the calls under way in this run.
	Concurrency int
	// AsArrived gives up the fixed order of the rows, so that no call waits for an earlier one.
	AsArrived bool

	// Rows gets the rows of each call or page that succeeded, even if there are none, in a fixed order.
	// Its error ends the run. Rows and Fail are called by one goroutine at a time.
	Rows func([]value.Value) error
	Fail func(Failure)
	// MayKeep, if set, spares the detail calls for rows that the query rejects anyway. It gets a row without the
	// columns of Plan.Fetched, and is called like Rows.
	MayKeep func(row value.Value) bool
	// MayMatch, if set, spares the calls for listed resources whose rows the query rejects anyway. It reports false if
	// a row is sure to fail the conditions, given the columns for which isKnown is true. It is called like Rows.
	MayMatch func(partial value.Value, isKnown func(path string) bool) bool
	// MarksUnknown passes on a row whose details failed with marks for filters.Condition, which package query takes off.
	// Without it, a row that lacks a field which a condition, sort or total needs is left out.
	MarksUnknown bool
	// Note and Progress may be called concurrently. Progress gets increments of the calls planned and finished.
	Note     func(string)
	Progress func(planned, finished int)
	// Report, if set, gets the run's tally at its end. Without it, a Select that matches nothing gives a note.
	Report func(Tally)
}

// Tally counts what became of the listed resources, for remarks that span targets.
type Tally struct {
	// Selected and Rejected count the resources that Select kept and left out.
	Selected, Rejected int
	// RejectedCalls is the number of calls that the rejected resources would have cost.
	RejectedCalls int
	// Matched are the words of Select that some resource matched.
	Matched []string
	// Empty counts the resources without rows, if the query asks for an absent value and they get no row.
	Empty int
	// IsNotConfigured is true if the action, called for no listed resource, said that its setting is not made.
	IsNotConfigured bool
	// IsCut is true if pages or listed resources were left unread, because the user asked for only some.
	IsCut bool
}

// Run gives every row and failure to e. It returns the error of e.Rows, the
// context's error, or a usage error if e.MaxCalls refuses the plan.
func (p *Plan) Run(ctx context.Context, e Execution) error {
	r := newRun(p, e)
	if p.table != nil {
		r.addTable(ctx)
	}
	resources, err := r.list(ctx)
	switch {
	case err != nil:
	case p.details != nil:
		err = r.actWithDetails(ctx, resources)
	default:
		err = r.act(ctx, resources)
	}
	if err == nil && r.isEmpty() {
		for _, note := range p.notesIfEmpty {
			r.Note(note)
		}
	}
	if len(r.vanished) > 0 {
		r.Note("listed, but then not found, and left out: " + listSome(r.vanished, 10))
	}
	if r.Report != nil {
		r.tally.IsCut = r.isCut.Load() || p.fetching.IsPartial
		r.Report(r.tally)
	}
	if err != nil && err == context.Cause(ctx) { //nolint:errorlint // The very error, not one that wraps it.
		return ctx.Err()
	}
	return err
}

// run is the state of an Execution. But for calls, only one goroutine at a time changes it.
type run struct {
	Execution
	plan *Plan

	// calls counts against MaxCalls.
	calls atomic.Int64
	isCut atomic.Bool
	// hasAnswer is true if a call of the latest level that made any succeeded.
	hasAnswer bool
	vanished  []string
	// hasRows and hasFailure record what the action has given so far.
	hasRows, hasFailure bool
	// kept holds the resources that count against each step's limit.
	kept  map[*call]map[string]bool
	tally Tally

	identityOnce sync.Once
	identity     value.Value
	identityErr  error
}

func newRun(p *Plan, e Execution) *run {
	e.Note = problem.Once(e.Note)
	if e.Progress == nil {
		e.Progress = func(int, int) {}
	}
	r := &run{Execution: e, plan: p, kept: map[*call]map[string]bool{}}
	r.Fail = func(failure Failure) {
		r.hasFailure = true
		e.Fail(failure)
	}
	return r
}

// isEmpty reports whether AWS answered in full, and with no row.
func (r *run) isEmpty() bool { return !r.hasRows && !r.hasFailure && r.tally.Rejected == 0 }

// spend counts calls that the plan did not foresee, and reports false, counting none, if MaxCalls has no room for them.
func (r *run) spend(count int) bool {
	if total := r.calls.Add(int64(count)); r.MaxCalls > 0 && total > int64(r.MaxCalls) {
		r.calls.Add(-int64(count))
		return false
	}
	return true
}

// reserveCalls counts a step's calls before any is made. A call that no listing multiplies is free, but not the
// further calls and checks that go with it.
func (r *run) reserveCalls(c *call, count int) error {
	extra := len(c.further) + boolToInt(c.op.SafetyCheck(c.input) != nil)
	counted := count * extra
	if slices.ContainsFunc(c.bindings, func(b binding) bool { return r.plan.lists[b.step].isListing() }) {
		counted += count
	}
	if err := r.reserve(c.op, counted); err != nil {
		return err
	}
	r.Progress(count, 0)
	return nil
}

// reserve counts calls to an operation against MaxCalls, and refuses the plan if they exceed it.
func (r *run) reserve(op *registry.Operation, count int) error {
	if calls := int(r.calls.Add(int64(count))); r.MaxCalls > 0 && calls > r.MaxCalls {
		return problem.Usagef("the plan needs at least %d calls, %d of them to %s, and --max-calls is %d",
			calls, count, op.Action(), r.MaxCalls).
			Hintf("narrow it with a filter, a -p or -i ::N, or allow it with --max-calls %d (0 is no limit)", calls)
	}
	return nil
}

// failureOf describes the error of a call about a resource.
func failureOf(stage Stage, resource string, err error) Failure {
	return Failure{Stage: stage, Resource: resource, Reason: awserr.Describe(err), Err: err}
}

// failureOfItem describes a failure that a reply lists. What the reply says goes before what its code suggests.
func failureOfItem(stage Stage, resource string, item Failure) Failure {
	failure := failureOf(stage, resource, errorOf(item))
	failure.Kind, failure.Hint = cmp.Or(item.Kind, failure.Kind), cmp.Or(item.Hint, failure.Hint)
	return failure
}

// errorOf returns the error that AWS would have sent for an item of a batch reply, had it been asked for alone.
func errorOf(item Failure) error {
	if item.Err != nil {
		return item.Err
	}
	return &smithy.GenericAPIError{Code: item.Code, Message: item.Message}
}
