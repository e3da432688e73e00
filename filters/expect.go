package filters

import (
	"strings"

	"github.com/awsq/awsq/rows"
)

// Expectation says what may come at the end of an unfinished condition. The zero value is for text that cannot go on.
type Expectation struct {
	// Typed is the end of the text that a completion replaces.
	Typed string
	// Keys are the columns that a key, or a {KEY}, may name. Within any and all their paths start at the item.
	Keys []rows.Column
	// Words are those of the language that may stand there, each with the space that must follow it.
	Words []string
	// Operator is that of the comparison whose operand is being typed, and Column its column.
	Operator string
	Column   rows.Column
	// IsList is true if Typed is the path after any or all, and IsSubquery if it is a subquery whose bracket is open.
	IsList, IsSubquery bool
}

// unfinished is where the parser found the last comparison of a text.
type unfinished struct {
	// start, end and subquery are offsets in the text. The last is 0 unless a subquery is open.
	start, end, subquery int
	// isClosed is true if the comparison ends in a bracket of its own.
	isClosed bool
	lists    []reference
}

// Expect reads the start of a condition, for completion. It reads no file.
func (s Scope) Expect(text string) Expectation {
	var last unfinished
	p := parser{Scope: s, text: text, rest: text, last: &last}
	_, _ = p.sequence(orNode) // Unfinished text is expected to fail at its end.
	switch {
	case last.subquery > 0:
		return Expectation{Typed: text[last.subquery:], IsSubquery: true}
	case last.isClosed || last.end < len(text):
		return expectConnective(text[last.end:])
	case text != "" && last.start == len(text) && strings.TrimRight(text, "( \t\r\n") == text:
		// The text ends in the word "and" or "or", after a bracket.
		return expectConnective(text)
	}
	p.lists = last.lists
	return p.expectInComparison(trimStart(text[last.start:]))
}

// expectConnective offers "and" and "or" for the last word, if a space comes before it.
func expectConnective(text string) Expectation {
	space := strings.LastIndexAny(text, " \t\r\n")
	word := strings.ToLower(text[space+1:])
	if space < 0 || !strings.HasPrefix(keywords[andNode], word) && !strings.HasPrefix(keywords[orNode], word) {
		return Expectation{}
	}
	return Expectation{Typed: text[space+1:], Words: []string{"and ", "or "}}
}

func (p *parser) expectInComparison(text string) Expectation {
	keys := p.Columns()
	if len(p.lists) > 0 {
		keys = columnsUnder(p.lists[len(p.lists)-1].Column, keys)
	}
	first, rest, hasSpace := strings.Cut(text, " ")
	r, err := p.bestReading(text)
	switch isQuantifier := strings.EqualFold(first, "any") || strings.EqualFold(first, "all"); {
	case r.operator != nil && r.operator.form == nil, r.operator != nil && r.operandStart < len(text):
		return p.expectOperand(r, trimStart(text[r.operandStart:]), keys)
	case r.is("exists") && strings.HasSuffix(text, " "):
		return expectConnective(text)
	case hasSpace && isQuantifier:
		return Expectation{Typed: trimStart(rest), Keys: keys, IsList: true}
	case hasSpace && p.names(first):
		if e := expectConnective(text); e.Typed != "" && strings.Contains(strings.ToLower(rest), "exists ") {
			return e
		}
		return Expectation{Typed: trimStart(rest), Words: operatorWords()}
	case err != nil:
		return Expectation{}
	}
	return Expectation{Typed: text, Keys: keys, Words: []string{"not ", "any ", "all "}}
}

func (p *parser) expectOperand(r reading, typed string, keys []rows.Column) Expectation {
	e := expectConnective(typed)
	value := strings.TrimSpace(strings.TrimSuffix(typed, e.Typed))
	isInQuotes := strings.Count(value, "'")%2+strings.Count(value, `"`)%2 > 0
	if e.Words != nil && !isInQuotes && !strings.HasSuffix(value, ",") {
		return e
	}
	left, _ := p.findWithin(p.lists, r.key)
	return Expectation{Typed: typed, Keys: keys, Operator: r.spelling, Column: left.Column}
}

// operatorWords returns the operators that are words.
func operatorWords() (words []string) {
	for _, o := range operators {
		if o.form != nil {
			words = append(words, o.text+" ", o.negation+" ")
		}
	}
	return words
}
