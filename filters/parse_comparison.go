package filters

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
)

// reading is one way to take text for KEY OPERATOR OPERAND. A key may hold an operator's word, so there can be several.
type reading struct {
	key, spelling, operand string
	operator               *operator
	// operandStart is the offset in the text at which the operator ends.
	operandStart int
}

func (r reading) is(operator string) bool { return r.operator != nil && r.operator.text == operator }

// readings returns the ways to read text, the likeliest first.
func readings(text string) (all []reading) {
	key, symbol, operand := splitAtOperator(text)
	for _, o := range operators {
		if o.form == nil {
			if key != "" && (symbol == o.text || symbol == o.negation && !o.isBound) {
				_, end := findSymbol(text)
				all = append(all, reading{key, symbol, operand, o, end})
			}
		} else if match := o.form().FindStringSubmatch(text); match != nil {
			r := reading{match[1], o.text, strings.TrimSpace(match[3]), o, len(text) - len(match[3])}
			if match[2] != "" {
				r.spelling = o.negation
			}
			all = append(all, r)
		}
	}
	// In "KEY in a, it matches b", the word is a part of the list.
	if len(all) > 1 && all[0].is("matches") && all[len(all)-1].is("in") && len(all[len(all)-1].key) < len(all[0].key) {
		return all[1:]
	}
	return all
}

// findSymbol returns where the first operator that is no word starts and ends, or twice the length of text.
func findSymbol(text string) (start, end int) {
	for i := range len(text) {
		for _, symbol := range symbols() {
			if strings.HasPrefix(text[i:], symbol) {
				return i, i + len(symbol)
			}
		}
	}
	return len(text), len(text)
}

// splitAtOperator cuts text at that operator. Spaces around the operand are its own, unless the key has some too.
func splitAtOperator(text string) (key, operator, operand string) {
	start, end := findSymbol(text)
	if start == end {
		return text, "", ""
	}
	if key, operand = strings.TrimSpace(text[:start]), text[end:]; key != text[:start] {
		operand = strings.TrimSpace(operand)
	}
	return key, strings.Replace(text[start:end], "==", "=", 1), operand
}

// bestReading returns the first reading whose key is a column. Without one, the error is that of the last reading.
func (p *parser) bestReading(text string) (_ reading, err error) {
	for _, r := range readings(text) {
		if _, err = p.findWithin(p.lists, r.key); err == nil {
			return r, nil
		}
	}
	return reading{}, err
}

// comparison reads the comparison that p.rest starts with.
func (p *parser) comparison() (*Comparison, error) {
	text := p.rest
	p.termStart = len(p.text) - len(text)
	var isBracketed bool
	if p.last != nil {
		*p.last = unfinished{start: p.termStart, lists: slices.Clone(p.lists)}
		defer func() { p.last.end, p.last.isClosed = len(p.text)-len(p.rest), isBracketed }()
	}
	c, tail, isBracketed, err := p.bracketedList(text)
	if isBracketed {
		c.text, p.rest = text[:len(text)-len(tail)], tail
		return &c, err
	}
	end := p.extent(text)
	if text, p.rest = text[:end], text[end:]; p.rest != "" {
		text = strings.TrimRight(text, " \t\r\n")
	}
	r, err := p.bestReading(text)
	switch {
	case p.last != nil:
		return &c, nil
	case err != nil:
		return nil, err
	case strings.TrimSpace(text) == "" && p.termStart > 0:
		return nil, p.errorAt(p.text[p.termStart:], "a comparison is missing").Hintf("write one there, such as KEY=V")
	case r.operator == nil:
		return nil, problem.Usagef("%s %.200q needs a column, an operator and a value", p.Flag, text).
			Hintf("write KEY=V, KEY!=V, KEY~PATTERN or KEY!~PATTERN\n" +
				"or in quotes 'KEY<V' (also <= > >=), 'KEY in a,b', 'KEY not in (QUERY)', 'KEY exists', 'KEY matches REGEX'")
	}
	if c, err = p.begin(r); err != nil {
		return nil, err
	}
	c.text = text
	return &c, p.completeWith(&c, r.operand)
}

// begin makes a comparison that still lacks its operand.
func (p *parser) begin(r reading) (Comparison, error) {
	left, err := p.findWithin(p.lists, r.key)
	return Comparison{Column: left.Column, Operator: r.spelling, left: left, operator: r.operator}, err
}

// completeWith gives a comparison its operand: another column in braces, or a value.
func (p *parser) completeWith(c *Comparison, typed string) error {
	if key, isBraced := bracedKey(typed); isBraced && c.operator.takesColumn {
		other, err := p.findOther(p.lists, key)
		if err == nil {
			c.Other, c.right, c.test = other.Path, other, againstColumn(*c, other.Column, typed)
			return nil
		}
		if c.operator.isBound {
			return err
		}
	}
	o := operand{typed, typed}
	if trimmed := strings.TrimSpace(typed); c.operator.takesQuotes && unquoted(trimmed) != trimmed {
		o.text = unquoted(trimmed)
	}
	c.Values = []string{o.text}
	return c.operator.compile(p, c, o)
}

// unquoted returns text without the quotes that enclose it, if any do.
func unquoted(text string) string {
	if last := len(text) - 1; last > 0 && (text[0] == '"' || text[0] == '\'') && text[last] == text[0] {
		return text[1:last]
	}
	return text
}

func bracedKey(operand string) (key string, ok bool) {
	key, hasOpening := strings.CutPrefix(operand, "{")
	key, hasClosing := strings.CutSuffix(key, "}")
	return key, hasOpening && hasClosing && key != "" && !strings.ContainsAny(key, `{}"`)
}
