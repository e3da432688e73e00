package filters

import "slices"

// This file tells a planner what a condition asks for, without the tree.

// Comparisons returns the comparisons of which a row must meet at least one, with each "not" pushed down to them.
// Where a missing value meets the condition, as in "not Size>5", one of them says so. Callers must not change them.
func (c Condition) Comparisons() []Comparison { return c.comparisons }

func (n *node) pushedDown(to []Comparison, isNegated bool) []Comparison {
	switch {
	case n.kind == comparisonNode && isNegated:
		return append(to, n.comparison.negations()...)
	case n.kind == comparisonNode:
		return append(to, *n.comparison)
	case n.kind == anyNode || n.kind == allNode:
		holdsIfEmpty := (n.kind == allNode) != isNegated
		to = append(to, presence(n.list, !holdsIfEmpty))
	}
	for _, child := range n.children {
		to = child.pushedDown(to, isNegated != (n.kind == notNode))
	}
	return to
}

// negations returns comparisons of which one holds wherever c does not.
func (c *Comparison) negations() []Comparison {
	negated := *c
	if negated.Operator = c.operator.negation; c.IsNegated() {
		negated.Operator = c.operator.text
	}
	if c.operator.isBound {
		return []Comparison{negated, presence(c.left, false)}
	}
	return []Comparison{negated}
}

// presence returns KEY exists, or else KEY=, which an empty list meets too.
func presence(column reference, isPresent bool) Comparison {
	c := Comparison{Column: column.Column, Operator: "exists", IsImplied: true, left: column, test: exists}
	if !isPresent {
		c.Operator, c.Values, c.test = "=", []string{""}, isEmpty
	}
	c.operator = operatorNamed(c.Operator)
	return c
}

// Required returns the comparisons with values that every row must meet: the terms of a top-level "and" that are not
// negated. An "or" of equalities on one column comes as one "in".
func (c Condition) Required() []Comparison { return c.root.required(nil) }

func (n *node) required(to []Comparison) []Comparison {
	switch {
	case n == nil:
	case n.kind == andNode || n.kind == bracketsNode:
		for _, child := range n.children {
			to = child.required(to)
		}
	case n.kind == comparisonNode && !n.comparison.claimsAbsence() && !n.comparison.IsNegated():
		if len(n.comparison.Values) > 0 {
			to = append(to, *n.comparison)
		}
	case n.kind == orNode:
		if merged, ok := n.asList(); ok {
			to = append(to, merged)
		}
	}
	return to
}

// asList returns A=1 or A=2 as A in 1,2.
func (n *node) asList() (list Comparison, ok bool) {
	for i, child := range n.children {
		terms := child.required(nil)
		j := slices.IndexFunc(terms, func(c Comparison) bool {
			return (c.Operator == "=" || c.Operator == "in") && (i == 0 || c.Column.Path == list.Column.Path)
		})
		if j < 0 {
			return list, false
		}
		list = Comparison{Column: terms[j].Column, Operator: "in", Values: slices.Concat(list.Values, terms[j].Values)}
	}
	return list, true
}
