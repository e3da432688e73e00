// Package resolve finds the missing parameters of an operation through list operations.
//
// NewPlan works from the catalog alone. A parameter's source comes from a hint
// (hint.go, fit.go), from rules.yaml, from names and shapes (infer.go), or last
// from an enum or the resource types (fallback.go, typesource.go). The
// planner chains the sources so that a resource stays with its ancestors, and
// compile.go fixes each call's input. Run lists level by level (list.go), then
// calls the action for every match (run.go), concurrently but in a fixed order.
package resolve

import (
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Spec is what the user asked for.
type Spec struct {
	Operation  *registry.Operation
	Parameters []registry.Parameter
	// Hints are the -i values as typed.
	Hints  []string
	Reveal bool
	Now    time.Time
	// Since and Until are the ends of the action's time window, as typed. Either may be "".
	Since, Until string
	Fetching
	// Types, if set, lets hints name nouns and types, and gives the rows their type's parts.
	Types Types
}

// Types stands for the inventory's resource types. Its one value is Catalog, of package inventory/types.
type Types interface{ ResourceTypes() }

// catalog returns what the spec's Types know, or nil.
func (s Spec) catalog() typeinfo.Catalog {
	catalog, _ := s.Types.(typeinfo.Catalog)
	return catalog
}

// Plan is the calls that answer a Spec. It is immutable, and may run in many targets at once.
type Plan struct {
	lists  []*call
	action *call
	// slots is the number of values that a resource collects on its way through the lists.
	slots int
	now   time.Time
	home  fixedRegion
	// details fetch the fields that the query names and the rows lack.
	details []detail
	// hiddenNotes and notesIfEmpty say which rows AWS leaves out. The second are shown only if there is no row.
	notes, hiddenNotes, notesIfEmpty []string
	// keepsEmpty gives a listed resource without rows a row, and countsEmpty reports it if it gets none.
	keepsEmpty, countsEmpty bool
	// carriesParents adds ParentColumn to the rows.
	carriesParents bool
	fetching       Fetching
	window         askedWindow
	types          typeinfo.Catalog
	// table, if set, adds the columns of a noun's table.
	table *detail
}

// NewPlan plans from the catalog alone. Its errors are usage errors.
func NewPlan(spec Spec) (*Plan, error) {
	op := spec.Operation
	if op.Verdict == registry.Refused {
		return nil, op.Permit(noInput, spec.Reveal)
	}
	window, err := askWindow(spec)
	if err != nil {
		return nil, err
	}
	spec.Parameters = window.into(op, spec.Parameters)
	keys, parameters, err := findListedKeys(spec)
	if err != nil {
		return nil, err
	}
	input, err := op.ParseParameters(parameters, spec.Now)
	if err != nil {
		return nil, err
	}
	if err := op.Permit(input, spec.Reveal); err != nil {
		return nil, err
	}
	planWith := planner.applyHints
	if keys != nil {
		planWith = keys.plan
	}
	first := planner{parameters: parameters, fetching: spec.Fetching, window: window, types: spec.catalog()}
	p, d, err := planWith(first, spec.Hints, op)
	if err != nil || len(d.unresolved) > 0 {
		first.usesFallbacks = true
		p, d, err = planWith(first, spec.Hints, op)
	}
	if err != nil {
		return nil, err
	}
	for _, parameter := range spec.Parameters {
		if err := d.checkTaken(parameter.Key); err != nil {
			return nil, err
		}
	}
	if len(d.unresolved) > 0 {
		return nil, d.incomplete()
	}
	plan, err := p.compile(d, spec.Now)
	if err == nil && keys != nil {
		keys.bind(plan)
	}
	return plan, err
}

// checkTaken returns an error unless some operation of the draft takes a -p.
func (d draft) checkTaken(key string) error {
	action := d.steps[len(d.steps)-1].op
	if action.Input().Member(key) != nil {
		return nil
	}
	err := action.UnknownParameter(key)
	var others []string
	for _, s := range d.steps[:len(d.steps)-1] {
		if s.op == nil {
			continue
		}
		switch m := s.op.Input().Member(key); {
		case m == nil:
			others = append(others, s.op.Input().MemberNames()...)
		case isPaging(s.op, m):
			err = problem.Usagef("%s has no parameter %q, and %s is always read to its end", action, key, s.op.Action()).
				Hintf("to keep the first 5 that are listed, write -i ::5")
		default:
			return nil
		}
	}
	if near := names.Nearest(key, others, 1); len(near) > 0 && !slices.Contains(action.Input().MemberNames(), near[0]) {
		return problem.Usagef("%w", err).Hintf("%s\nthe list operations take %s", problem.HintOf(err), near[0])
	}
	return err
}

// IsResolved reports whether the plan lists resources before it calls the action.
func (p *Plan) IsResolved() bool {
	return slices.ContainsFunc(p.lists, func(c *call) bool { return c.isListing() })
}

// Action returns the operation that was asked for.
func (p *Plan) Action() *registry.Operation { return p.action.op }

// Operations returns the operations that the plan needs, the action last. It can do without those of WithTable.
func (p *Plan) Operations() []*registry.Operation {
	var ops []*registry.Operation
	add := func(op *registry.Operation) {
		if op != nil && op != p.action.op && !slices.Contains(ops, op) {
			ops = append(ops, op)
		}
	}
	for _, c := range append(slices.Clone(p.lists), p.action) {
		for _, op := range c.typeOperations() {
			add(op)
		}
		if c.op != nil {
			add(c.op.SafetyCheck(c.input))
			add(c.op)
			add(c.below.op)
		}
	}
	for _, d := range p.details {
		for _, call := range d.calls {
			if call.buildsARN() {
				add(identityCall())
			}
			add(call.op)
		}
		if d.part == nil {
			continue
		}
		if d.part.NeedsAccount {
			add(identityCall())
		}
		for _, op := range slices.Concat(d.part.Calls, d.part.Further) {
			add(op)
		}
	}
	return append(ops, p.action.op)
}

// Leading returns the names of the resolved parameters that may lead a row, outermost first.
// Where the rows have a parameter's value in a column of their own, it is that column's name.
func (p *Plan) Leading() []string {
	var leading []string
	for _, b := range p.action.bindings {
		if b.leads {
			leading = append(leading, b.column)
		}
	}
	return leading
}

// Columns returns every column that the rows can have, the leading ones first.
func (p *Plan) Columns() []rows.Column {
	own := rows.For(p.action.op).Columns()
	var columns []rows.Column
	for _, b := range p.action.bindings {
		isSame := func(c rows.Column) bool { return c.Path == b.column }
		if !slices.ContainsFunc(own, isSame) && !slices.ContainsFunc(columns, isSame) {
			columns = append(columns, rows.Column{Path: b.column, Kind: b.kind})
		}
	}
	if columns == nil {
		return own
	}
	return append(columns, own...)
}

// Notes returns what the user should know of the plan, such as a value that was filled in.
func (p *Plan) Notes() []string { return slices.Concat(p.notes, p.hiddenNotes) }

// calls returns the steps that call an operation, the action last.
func (p *Plan) calls() []*call {
	return slices.DeleteFunc(append(slices.Clone(p.lists), p.action), func(c *call) bool { return c.op == nil })
}
