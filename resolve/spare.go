package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file spares the calls for listed resources whose rows a query is sure to reject.

// maySpare reports whether leaving out a listed resource leaves the rest of the answer as it is. It does not if a
// limit has yet to count the resources, or if a resource that the user named must be found under one of them.
func (p *Plan) maySpare(isAllListed bool) bool {
	return !isPushdownOff() && !p.action.namesItsResource() &&
		(isAllListed || !slices.ContainsFunc(p.lists, func(c *call) bool { return c.limit > 0 }))
}

// foreseen returns the action's bindings whose values every row will have in the binding's column.
func (p *Plan) foreseen() (bindings []binding) {
	action := p.action
	layout := rows.For(action.op)
	if _, isFreeForm := columnAt(action.op, ""); isFreeForm {
		return nil
	}
	for i, b := range action.bindings {
		isRepeat := slices.ContainsFunc(action.bindings[:i],
			func(other binding) bool { return other.column == b.column })
		// AWS fills a column of the rows' own, and may spell the resource in another way than it was asked for.
		given, column := referenceOf(b.field[strings.LastIndexByte(b.field, '.')+1:]), referenceOf(b.column)
		isSpeltAlike := b.after == "" && b.key == nil && (given.form == column.form || given.form == "") &&
			!slices.Contains(pushdownRuleFor(action.op).Differs, b.column)
		hasOwn := slices.ContainsFunc(layout.Columns(), func(c rows.Column) bool { return isWithin(c.Path, b.column) })
		if !isRepeat && (!hasOwn || isSpeltAlike && topColumn(layout, b.column) != "") {
			bindings = append(bindings, b)
		}
	}
	return bindings
}

// isSpeltAsColumn reports whether a listed value has the form that the action's own column, if it has one, gives it.
func (p *Plan) isSpeltAsColumn(b binding, text string) bool {
	return topColumn(rows.For(p.action.op), b.column) == "" ||
		strings.HasPrefix(text, "arn:") == (referenceOf(b.column).form == "arn")
}

// withoutRejected returns the resources of a level that may give a row which meets the conditions.
func (l *level) withoutRejected() []*resource {
	p := l.plan
	if l.MayMatch == nil || !p.maySpare(l.isLast) {
		return l.found
	}
	bindings := slices.DeleteFunc(p.foreseen(), func(b binding) bool { return b.step > l.index })
	fetched := p.Fetched()
	hasParent := l.isLast && p.carriesParents
	mayMatch := func(equal []*resource) bool {
		partial, merged := value.OfObject(), resource{}
		for _, b := range bindings {
			if v := b.valueIn(equal[0]); p.isSpeltAsColumn(b, v.Text) {
				partial = partial.With(b.column, v)
			}
		}
		if hasParent {
			for _, r := range equal {
				merged.listedAs = append(merged.listedAs, r.listedAs...)
			}
			partial = merged.withParent(partial)
		}
		return l.MayMatch(partial, func(path string) bool {
			overlaps := func(column string) bool { return isWithin(path, column) || isWithin(column, path) }
			return !slices.ContainsFunc(fetched, overlaps) &&
				slices.ContainsFunc(partial.Fields, func(f value.Field) bool { return isWithin(path, f.Name) })
		})
	}
	// Resources with the same arguments share a call, and its rows have all of them as their parent.
	groups := slices.Collect(slices.Chunk(l.found, 1))
	if hasParent {
		groups = groupBy(l.found, p.action.identityOf)
	}
	groups = slices.DeleteFunc(groups, func(equal []*resource) bool {
		// What lies below a resource may yet be all that a filter word matches.
		if len(equal[0].unmatched) > 0 || mayMatch(equal) {
			return false
		}
		l.tally.Selected += len(equal)
		return true
	})
	return slices.Concat(groups...)
}

// requiredOfList returns the comparisons that a list step's rows must meet, with paths as in those rows.
func (p *Plan) requiredOfList(list *call, required []Comparison) (own []Comparison) {
	if len(required) == 0 || !p.maySpare(false) || list.below.op != nil {
		return nil
	}
	for _, b := range p.foreseen() {
		if p.lists[b.step] != list || b.after != "" {
			continue
		}
		for _, c := range required {
			switch {
			case c.Path == b.column && (topColumn(rows.For(p.action.op), b.column) == "" || b.field == b.column):
				c.Path = b.field
			case IsParentPath(c.Path) && list == p.parentStep() && identifiesListed(list, b.field):
				_, c.Path, _ = strings.Cut(c.Path, ".")
			default:
				continue
			}
			own = append(own, c)
		}
	}
	return own
}

// identifiesListed reports whether a field tells a list's rows apart, so that no call has two of them as its parent.
func identifiesListed(list *call, field string) bool {
	ref := referenceOf(field)
	return !strings.Contains(field, ".") && ref.form != "" &&
		(ref.isBare() || titleOf(list.op).listed().equals(ref.resource))
}
