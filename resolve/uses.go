package resolve

import (
	"cmp"
	"slices"

	"github.com/awsq/awsq/rows"
)

// Uses is what a query does with a plan's rows. It decides what the plan must fetch.
type Uses struct {
	// Paths are the columns that conditions, typed column words, sorts and totals name.
	Paths []string
	// Decisive are those of Paths that sorts and totals name. Like a condition's column, they must not pass for empty
	// when they could not be fetched, so such a row is left out and reported.
	Decisive []string
	// Conditions has an entry for each comparison, also for each side of an "or".
	Conditions []Comparison
	// Required are the positive comparisons that every kept row meets: the terms of a top-level "and", on the action's
	// own rows. An "or" of equalities on one column is one "in". The plan sends those to AWS that it safely can, and
	// the caller still tests every row.
	Required []Comparison
	// KeepEmpty gives a listed resource without rows one row, which holds only its parameters.
	KeepEmpty bool
	// IsWhole is true if the query reads whole rows, beyond what Paths names. An action's plan fetches no more for that.
	IsWhole bool
	// Searched are those of Paths that filter words read. Like a condition's, they decide whether a row is kept.
	Searched []string
	// Parts are the top-level names of those of Plan.PartColumns that Paths may name.
	Parts []string
}

// Comparison is one test of a column.
type Comparison struct {
	Path string
	// Operator is one of = != ~ !~ < <= > >=, "in", "not in", "exists" or "not exists".
	Operator string
	// Values is empty if the column is compared with another, or with a subquery.
	Values []string
}

// OptionalColumns returns the columns that rows have only if a query names them.
func (p *Plan) OptionalColumns() []rows.Column { return append(p.tagColumns(), p.parentColumns()...) }

// For returns the plan that serves a query's uses. Its errors are usage errors.
func (p *Plan) For(uses Uses) (*Plan, error) {
	plan := p.clone()
	plan.includeHidden(uses.Conditions)
	if err := cmp.Or(plan.addParents(uses), plan.addDetails(uses)); err != nil {
		return nil, err
	}
	plan.narrow(uses.Required)
	return plan, nil
}

// clone returns a plan whose calls and notes the caller may change.
func (p *Plan) clone() *Plan {
	plan, action := *p, *p.action
	plan.action, plan.lists, plan.notes = &action, nil, slices.Clone(p.notes)
	for _, list := range p.lists {
		copied := *list
		plan.lists = append(plan.lists, &copied)
	}
	return &plan
}
