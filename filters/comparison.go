package filters

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Comparison is one test of a column. On a list it holds if any value meets it, and its negation if none does.
type Comparison struct {
	Column rows.Column
	// Operator is one of = != ~ !~ < <= > >=, or "in", "exists" or "matches", which may follow "not ".
	Operator string
	// Values are what the column is compared with, unless that is Other or Subquery.
	Values []string
	// Other is the path of the column that {KEY} names, or "".
	Other string
	// Subquery is the text between the brackets of "in (QUERY)", or "".
	Subquery string
	// IsImplied is true for a test of presence that nobody typed, as Comparisons makes one for "not Size>5".
	IsImplied bool

	// text is the comparison as it was typed.
	text        string
	left, right reference
	operator    *operator
	// test is the comparison without its negation. It is nil for a subquery.
	test test
}

// reference is a column as a condition names it.
type reference struct {
	// Column has the path from the row, and key is what was typed.
	rows.Column
	key string
	// depth counts the lists of any and all whose item the column lies in, and inner is its path from that item.
	depth int
	inner string
}

// subject is a row under test.
type subject struct {
	row     value.Value
	answers Answers
	// items are the current ones of the enclosing any and all, the outermost first.
	items []value.Value
	// marks name the columns that may lack values.
	marks value.Value
	// isKnown, if set, is false for the columns that have not been fetched yet.
	isKnown func(path string) bool
}

func (s *subject) at(r reference) value.Value {
	if r.depth == 0 {
		return s.row.At(r.Path)
	}
	return s.items[r.depth-1].At(r.inner)
}

func (s *subject) knows(r reference) bool { return s.isKnown == nil || s.isKnown(r.Path) }

// whyPartial says why a column may lack values, or returns "". An item that was read is whole, although its list may
// lack others.
func (s *subject) whyPartial(r reference) string {
	for _, mark := range s.marks.Fields {
		isAboutTheList := r.depth > 0 && len(mark.Name) <= len(strings.TrimSuffix(r.Path, "."+r.inner))
		if !isAboutTheList && unknown.Overlap(mark.Name, r.Path) {
			return mark.Text
		}
	}
	return ""
}

func (c *Comparison) evaluate(s *subject) (truth Truth, reason string) {
	if !s.knows(c.left) || c.Other != "" && !s.knows(c.right) {
		return Unknown, ""
	}
	if truth, reason = c.evaluatePositive(s); c.IsNegated() {
		return True - truth, reason
	}
	return truth, reason
}

// evaluatePositive leaves out the negation. A value that was read is evidence. The lack of one is evidence only if
// everything was read.
func (c *Comparison) evaluatePositive(s *subject) (Truth, string) {
	cell, whyPartial := s.at(c.left), s.whyPartial(c.left)
	var other value.Value
	if c.Other != "" {
		other, whyPartial = s.at(c.right), cmp.Or(whyPartial, s.whyPartial(c.right))
	}
	var isMet bool
	if c.Subquery == "" {
		isMet = c.test(cell, other)
	} else if set := s.answers.Sets[c.Subquery]; set != nil && set.HasAny(cell) {
		isMet = true
	} else if !cell.IsEmpty() {
		whyPartial = cmp.Or(whyPartial, c.whyUnmatched(cell, set))
	}
	restsOnAbsence := !isMet
	if c.testsEmptiness() || c.Other != "" && isMet {
		restsOnAbsence = cell.IsEmpty()
	}
	switch {
	case restsOnAbsence && whyPartial != "":
		return Unknown, whyPartial
	case isMet:
		return True, ""
	}
	return False, ""
}

// whyUnmatched says why a cell that is not in a subquery's set might belong there all the same, or returns "".
func (c *Comparison) whyUnmatched(cell value.Value, set *Set) string {
	switch {
	case set == nil || set.IsPartial && set.Reason == "":
		return "(" + c.Subquery + ") could not read everything"
	case set.IsPartial:
		return set.Reason
	case slices.ContainsFunc(cell.Scalars(), func(v value.Value) bool { return v.Kind == value.Masked }):
		return c.Column.Path + " is masked; --reveal shows it"
	}
	return ""
}

// IsNegated reports whether the operator is != or !~, or starts with "not".
func (c *Comparison) IsNegated() bool {
	return c.Operator[0] == '!' || strings.HasPrefix(c.Operator, "not ")
}

// testsEmptiness reports whether the comparison is KEY= or KEY!=.
func (c *Comparison) testsEmptiness() bool {
	return (c.Operator == "=" || c.Operator == "!=") && len(c.Values) == 1 && c.Values[0] == ""
}

// claimsAbsence reports whether the comparison holds for a row that lacks the column.
func (c *Comparison) claimsAbsence() bool { return c.IsNegated() != c.testsEmptiness() }
