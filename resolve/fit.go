package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// hintTarget is a parameter that a hint could fill.
type hintTarget struct {
	neededParam
	// usual is its source without the hint, or nil.
	usual    *source
	optional bool
}

// hintTargets returns the unresolved parameters of a draft, then the resolved
// ones from the action outwards, then the optional ones.
func (p planner) hintTargets(d draft) []hintTarget {
	var needed, optional []hintTarget
	for _, w := range d.unresolved {
		needed = append(needed, hintTarget{neededParam: w})
	}
	for _, s := range slices.Backward(d.steps) {
		if s.op == nil {
			continue
		}
		arguments := slices.Clone(s.arguments)
		slices.SortStableFunc(arguments, func(a, b argument) int { return b.step - a.step })
		for _, a := range arguments {
			usual := d.steps[a.step].source
			usual.field, usual.After = a.field, a.after
			needed = append(needed, hintTarget{neededParam: a.neededParam, usual: &usual})
		}
		for _, m := range s.op.Input().Members() {
			_, isBound := s.argument(m.Name)
			if !isBound && !m.Required && m.Shape.Item().Kind == registry.String && !p.isGiven(m.Name) && !isPaging(s.op, m) {
				optional = append(optional, hintTarget{neededParam: neededParam{s.op, m.Name}, optional: true})
			}
		}
	}
	return slices.DeleteFunc(append(needed, optional...), func(o hintTarget) bool { return p.hintedSource(o.neededParam) != nil })
}

func isPaging(op *registry.Operation, m *registry.Member) bool {
	return m.Name == op.Paging.Size ||
		!m.Required && slices.ContainsFunc(op.Paging.Cursors, func(c registry.Cursor) bool { return c.Parameter == m.Name })
}

// How sure it is that a field of an operation is meant for a parameter.
const (
	noFit = iota
	// byElimination: nothing fits better than the field that the user named, or a nested one of the parameter's name.
	byElimination
	// byField: the field has the parameter's name.
	byField
	// byResource: the operation lists what the parameter identifies.
	byResource
	// byPlan: the plan uses that operation for it anyway.
	byPlan
)

// fit returns the field of op that suits the target. If picked is not nil, it must be one of those.
func (o hintTarget) fit(op *registry.Operation, picked []rows.Column) (field string, confidence int) {
	columns := picked
	if picked == nil {
		columns = rows.For(op).Columns()
	}
	columns = slices.DeleteFunc(slices.Clone(columns), func(c rows.Column) bool { return !o.accepts(c) })
	has := func(path string) bool {
		return path != "" && slices.ContainsFunc(columns, func(c rows.Column) bool { return c.Path == path })
	}
	if op == o.op || len(columns) == 0 {
		return "", noFit
	}
	ref, listed := referenceOf(o.path), titleOf(op).listed()
	isAbout := !o.optional && takesAnyResource(o.op, o.path) || slices.ContainsFunc(o.resources(), func(resource phrase) bool {
		degree := nameMatch(resource, listed, phraseOf(o.op.Name))
		return degree >= same || degree != unrelated && !o.optional && !ref.isBare()
	})
	own := o.identifierIn(op, listed)
	if o.usual != nil && o.usual.op == op {
		if has(o.usual.field) {
			return o.usual.field, byPlan
		}
		if picked != nil {
			return ownField(op, columns), byPlan
		}
	}
	if isAbout && has(own) {
		return own, byResource
	}
	slices.SortStableFunc(columns, func(a, b rows.Column) int { return a.Depth() - b.Depth() })
	sameName := slices.IndexFunc(columns, func(c rows.Column) bool { return !ref.isBare() && referenceOf(c.Leaf()).equals(ref) })
	switch {
	case sameName >= 0 && (picked != nil || columns[sameName].Depth() == 0 && ref.form != ""):
		return columns[sameName].Path, byField
	case picked != nil && isAbout && !o.optional:
		return ownField(op, columns), byField
	case picked != nil && !o.optional:
		return ownField(op, columns), byElimination
	case !o.optional && (o.usual == nil || o.usual.isFallback) && has(own):
		return own, byElimination
	case sameName >= 0 && ref.form != "":
		return columns[sameName].Path, byElimination
	}
	return "", noFit
}

// ownField prefers a field about the listed resource itself: of the ARNs of a target group, its own.
func ownField(op *registry.Operation, columns []rows.Column) string {
	listed := titleOf(op).listed()
	return columns[max(0, slices.IndexFunc(columns, func(c rows.Column) bool {
		ref := referenceOf(c.Leaf())
		return c.Depth() == 0 && (ref.isBare() || listed.endsWith(ref.resource))
	}))].Path
}

// candidates returns the operations that a hint may mean, in groups of equal likelihood, the likeliest first.
func (h hint) candidates(service *registry.Service, hintTargets []hintTarget) [][]*registry.Operation {
	var groups [][]*registry.Operation
	if h.action != "" {
		for _, op := range service.Operations() {
			if distance := h.distance(op); distance >= 0 && op.Verdict == registry.Read {
				groups = append(groups, make([][]*registry.Operation, max(0, distance+1-len(groups)))...)
				groups[distance] = append(groups[distance], op)
			}
		}
		if len(groups) > 0 && len(groups[0]) > 0 {
			return groups[:1]
		}
		return groups
	}
	for _, o := range hintTargets {
		sources := []*source{o.usual}
		if o.usual == nil || o.usual.op == nil || h.service != nil && o.usual.op.Service != h.service {
			sources = o.sourcesIn(service)
		}
		for _, s := range sources {
			if s.op != nil && (!o.optional || h.field != "" || h.service != nil) {
				groups = append(groups, []*registry.Operation{s.op})
			}
		}
	}
	// A field such as instanceid also says which resource to list.
	for _, l := range listersOf(service) {
		form, namesResource := strings.CutPrefix(names.Fold(h.field), strings.Join(l.listed(), ""))
		if namesResource && slices.Contains(forms, form) && rows.For(l.op).IsListing() {
			groups = append(groups, []*registry.Operation{l.op})
		}
	}
	return groups
}
