package filters

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
)

// This file finds where a comparison ends. Its value may hold "and", "or", brackets and quotes, so those end it only
// where the text on both sides reads as a condition over the known columns.

const (
	// longestKey bounds the search for an operator after "and" or "or".
	longestKey = 400
	// mostLookups bounds the keys that are tried for one condition.
	mostLookups = 10 * MaxAlternatives
)

var (
	orWord  = lazy.Regexp(`(?i)\sor\s`)
	andWord = lazy.Regexp(`(?i)\sand\s`)
	// closer matches a bracket that more of the condition, or nothing, follows.
	closer = lazy.Regexp(`(?i)^\s*\)\s*($|\)|(and|or)(\s|\(|$))`)
	// wordsEnd matches what may follow a comparison that ends in a word, as KEY exists does.
	wordsEnd = lazy.Regexp(`(?i)\sand\s|\)`)
)

// extent returns the length of the comparison that text starts with.
func (p *parser) extent(text string) int {
	r, _ := p.bestReading(text)
	if r.operator == nil {
		return p.scan(text, len(text), r)
	}
	start := len(text) - len(trimStart(text[r.operandStart:]))
	if end := p.scan(text, start, reading{}); end < start {
		return end
	}
	if end := p.closingQuote(text, start); end > 0 && r.operator.takesQuotes {
		return end
	}
	return p.scan(text, len(text), r)
}

// scan returns the first offset before limit at which the comparison can end, or else limit.
func (p *parser) scan(text string, limit int, r reading) int {
	depth := 0
	for i := 0; i < limit; i++ {
		switch c := text[i]; {
		case c == '\\' && r.is("matches"):
			i++
		case (c == '"' || c == '\'') && r.is("in") && startsItem(text[min(i, r.operandStart):i]):
			i += strings.IndexByte(text[i+1:], c) + 1
		case c == '(':
			depth++
		case c == ')' && depth > 0:
			depth--
		case c == ')' && p.brackets > 0 && closer().MatchString(text[i:]):
			return i
		case p.dividesAt(text[i:]) && p.isComparison(text[:i]):
			return i
		}
	}
	return limit
}

// startsItem reports whether an item of a list begins after this much of it.
func startsItem(before string) bool {
	before = strings.TrimRight(before, " \t")
	return before == "" || strings.HasSuffix(before, ",")
}

// closingQuote returns the offset after the quoted operand at start, or 0 if there is none.
func (p *parser) closingQuote(text string, start int) int {
	if start == len(text) || text[start] != '"' && text[start] != '\'' {
		return 0
	}
	for i := start + 1; i < len(text); i++ {
		if rest := text[i+1:]; text[i] == text[start] {
			space := len(rest) - len(trimStart(rest))
			if space == len(rest) || p.brackets > 0 && closer().MatchString(rest) || space > 0 && p.dividesAt(rest[space-1:]) {
				return i + 1
			}
		}
	}
	return 0
}

// dividesAt reports whether text starts with a space, "and" or "or", a space, and another term.
func (p *parser) dividesAt(text string) bool {
	for _, word := range []string{keywords[andNode], keywords[orNode]} {
		end := 1 + len(word)
		if len(text) > end && isSpace(text[0]) && isSpace(text[end]) && strings.EqualFold(text[1:end], word) {
			return p.lookups <= mostLookups && p.startsTerm(text[end:])
		}
	}
	return false
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' || c == '\r' }

// startsTerm reports whether text begins as a term does. In unfinished text, so does a key without an operator.
func (p *parser) startsTerm(text string) bool {
	text = text[:min(len(text), longestKey)]
	for {
		if text = strings.TrimLeft(text, "( \t\r\n"); !notWord().MatchString(text) {
			break
		}
		text = text[len("not"):]
	}
	if match := quantifier().FindStringSubmatch(text); match != nil && p.names(match[2]) {
		return true
	}
	return p.startsComparison(text) || p.last != nil && len(readings(text)) == 0
}

// startsComparison reports whether text begins with a known column and an operator.
func (p *parser) startsComparison(text string) bool {
	text = before(text[:min(len(text), longestKey)], orWord().FindStringIndex)
	isFree := isFreeForm(p.Columns())
	return slices.ContainsFunc(slices.Concat(readings(text), readings(before(text, wordsEnd().FindStringIndex))),
		func(r reading) bool {
			// Any word is a column of a free-form row, so there "logged in users" and "cats and dogs=1" need more.
			isProse := isFree && (andWord().MatchString(r.key) || r.is("in") && !strings.ContainsAny(r.operand, ",(/") ||
				r.is("matches") && (strings.Contains(r.key, " ") || !strings.ContainsAny(r.operand, `^$.*+[(\'"|`)))
			return !isProse && p.names(r.key)
		})
}

// isComparison is startsComparison for the text before "and" or "or".
func (p *parser) isComparison(text string) bool {
	text = before(text[:min(len(text), longestKey)], orWord().FindStringIndex)
	return slices.ContainsFunc(readings(text), func(r reading) bool { return p.names(r.key) })
}

// startsWithBracketedKey reports whether text starts with a key such as (none), which a free-form row may have.
func (p *parser) startsWithBracketedKey(text string) bool {
	key, operator, _ := splitAtOperator(text)
	return operator != "" && strings.Count(key, "(") == strings.Count(key, ")") && !strings.ContainsAny(key, " \t\n") &&
		p.names(key)
}

func before(text string, find func(string) []int) string {
	if found := find(text); found != nil {
		return text[:found[0]]
	}
	return text
}

func (p *parser) names(key string) bool {
	p.lookups++
	_, err := p.findWithin(p.lists, key)
	return err == nil
}

func isFreeForm(known []rows.Column) bool {
	return slices.ContainsFunc(known, func(column rows.Column) bool { return column.Path == "" })
}
