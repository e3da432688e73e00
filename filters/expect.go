package filters

import (
	"strings"

	"github.com/awsq/awsq/rows"
)

// Expectation says what may come at the end of an unfinished condition. Keys or Operator is set, unless a subquery is
// open.
type Expectation struct {
	// Typed is the end of the text that a completion replaces.
	Typed string
	// Keys are the columns that a key, or a {KEY}, may name. Within any and all their paths start at the item.
	Keys []rows.Column
	// Operator is that of the comparison whose operand is being typed, and Column its column.
	Operator string
	Column   rows.Column
	// IsSubquery is true if Typed is the text of a subquery whose bracket is still open.
	IsSubquery bool
}

// unfinished is where the parser found the last comparison of a text.
type unfinished struct {
	// start and subquery are offsets in the text. The second is 0 unless a subquery is open.
	start, subquery int
	lists           []reference
}

// Expect reads the start of a condition, for completion. It reads no file.
func (s Scope) Expect(text string) Expectation {
	var last unfinished
	p := parser{Scope: s, text: text, rest: text, last: &last}
	_, _ = p.sequence(orNode) // Unfinished text is expected to fail at its end.
	if last.subquery > 0 {
		return Expectation{Typed: text[last.subquery:], IsSubquery: true}
	}
	p.lists, text = last.lists, text[last.start:]
	e := Expectation{Typed: text, Keys: s.Columns()}
	if len(p.lists) > 0 {
		e.Keys = columnsUnder(p.lists[len(p.lists)-1].Column, e.Keys)
	}
	r, err := p.bestReading(text)
	switch word, path, _ := strings.Cut(text, " "); {
	case err != nil:
		return Expectation{}
	case r.operator != nil:
		left, _ := p.findWithin(p.lists, r.key)
		e.Typed, e.Operator, e.Column = trimStart(text[r.operandStart:]), r.spelling, left.Column
	case strings.EqualFold(word, keywords[anyNode]) && word != text, strings.EqualFold(word, keywords[allNode]) && word != text:
		e.Typed = trimStart(path)
	}
	return e
}
