// Package resolve finds the missing parameters of an operation through list operations.
package resolve

import (
	"context"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/problem"
	"github.com/awsq/awsq/internal/rows"
	"github.com/awsq/awsq/internal/value"
	"github.com/awsq/awsq/registry"
)

// Spec is what the user asked for.
type Spec struct {
	Operation  *registry.Operation
	Parameters []registry.Parameter
	// Hints are the -i values as typed.
	Hints  []string
	Reveal bool
	Now    time.Time
}

// Plan is the calls that answer a Spec. It is immutable, and may run in many targets at once.
type Plan struct {
	op    *registry.Operation
	input value.Value
}

// NewPlan plans from the catalog alone. Its errors are usage errors.
func NewPlan(spec Spec) (*Plan, error) {
	op := spec.Operation
	for _, p := range spec.Parameters {
		if op.Input().Member(p.Key) == nil {
			return nil, op.UnknownParameter(p.Key)
		}
	}
	input, err := op.ParseParameters(spec.Parameters, spec.Now)
	if err != nil {
		return nil, err
	}
	for _, m := range op.Input().Members() {
		if m.Required && input.Get(m.Name).Kind == value.Absent {
			return nil, problem.Usagef("%s needs %s", op, m.Name)
		}
	}
	return &Plan{op, input}, op.Permit(input, spec.Reveal)
}

// IsResolved reports whether the plan lists anything before it calls the action.
func (p *Plan) IsResolved() bool { return false }

// Operations returns the operations that the plan calls, the action last.
func (p *Plan) Operations() []*registry.Operation { return []*registry.Operation{p.op} }

// Leading returns the names of the resolved parameters that may lead a row, outermost first.
func (p *Plan) Leading() []string { return nil }

// Columns returns every column that the rows can have, the leading ones first.
func (p *Plan) Columns() []rows.Column { return rows.For(p.op).Columns() }

// Notes returns what the user should know of the plan, such as a value that was filled in.
func (p *Plan) Notes() []string { return nil }

// Explain describes the plan in lines of text, for --explain.
func (p *Plan) Explain() []string { return []string{"call " + p.op.String()} }

// Stage is the step in which a failure happened.
type Stage string

// The stages.
const (
	StageCredentials Stage = "credentials"
	StageList        Stage = "list"
	StageCall        Stage = "call"
)

// Failure is a part of the answer that is missing.
type Failure struct {
	Stage Stage
	// Resource names what the call was about, or is "" for a call about everything.
	Resource string
	// Err is described by awserr.Describe.
	Err error
}

// Execution is one run of a plan, in one account and region.
type Execution struct {
	Caller registry.Caller
	// Select is the first filter group. A plan that lists nothing ignores it.
	Select filters.Patterns
	// MaxCalls refuses a plan that would make more calls; 0 is no limit.
	MaxCalls int
	// Concurrency bounds the calls under way in this run.
	Concurrency int

	// Rows gets the rows of each call or page that succeeded, even if there are none, in a fixed order.
	// Its error ends the run. Rows and Fail are called by one goroutine at a time.
	Rows func([]value.Value) error
	Fail func(Failure)
	// Note and Progress may be called concurrently. Progress gets increments of the calls planned and finished.
	Note     func(string)
	Progress func(planned, finished int)
}

// Run gives every row and failure to e. It returns the error of e.Rows, the
// context's error, or a usage error if e.MaxCalls refuses the plan.
func (p *Plan) Run(ctx context.Context, e Execution) error {
	var stop error
	err := rows.Fetch(ctx, e.Caller, registry.Request{Operation: p.op, Input: p.input, OnePage: p.op.PagedByHand(p.input), LargestPage: len(p.input.Fields) == 0, Note: e.Note}, func(page rows.Page) error {
		stop = e.Rows(page.Rows)
		return stop
	})
	if stop != nil {
		return stop
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err != nil {
		e.Fail(Failure{Stage: StageCall, Err: err})
	}
	return nil
}
