package filters

import (
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
)

// This file reads what follows "in": a list, a file or a subquery.

var (
	columnName = lazy.Regexp(`^[A-Za-z][\w-]*$`)
	listItem   = lazy.Regexp(`[ \t]*(?:"[^"]*"|'[^']*')[ \t]*|[^,\n]+`)
)

// bracketedList reads KEY [not] in (...), and returns the text after the bracket. It reports false for any other form.
// The brackets hold a query, or a list as SQL writes it.
func (p *parser) bracketedList(text string) (c Comparison, tail string, isBracketed bool, err error) {
	var r reading
	for _, r = range readings(text) {
		if r.is("matches") && p.names(r.key) {
			return c, "", false, nil
		}
	}
	if !r.is("in") || !strings.HasPrefix(r.operand, "(") || p.scan(text, r.operandStart, reading{}) < r.operandStart {
		return c, "", false, nil
	}
	opened := trimStart(text[r.operandStart:])
	end := closingBracket(opened)
	inner := opened[1:]
	if end >= 0 {
		inner, tail = opened[1:end], opened[end+1:]
	}
	if key, operator, _ := splitAtOperator(text); operator != "" && !namesService(inner) && !hasConnective(key) {
		// A tag's key may hold brackets too.
		if _, err := FindKey(p.Flag, key, p.Columns()); err == nil && !isFreeForm(p.Columns()) {
			return c, "", false, nil
		}
	}
	if c, err = p.begin(r); err != nil {
		return c, "", true, err
	}
	switch words := strings.Fields(inner); {
	case end < 0:
		if p.last != nil {
			p.last.subquery = len(p.text) - len(inner)
		}
		err = p.errorAt(opened, "this bracket is never closed").Hintf("end the query with ), and close each quote inside it")
	case len(words) == 0:
		err = p.errorAt(opened, "the brackets are empty").Hintf("write (SERVICE ACTION -- COLUMN), or a list: a,b,c")
	case namesService(inner) || len(words) > 1 && !strings.ContainsAny(words[0], `,'"`) && words[1][0] != ',' &&
		!strings.HasPrefix(words[0], filePrefix):
		c.Subquery = strings.TrimSpace(inner)
	case p.last == nil:
		err = compileList(p, &c, operand{text: strings.TrimSpace(inner)})
	}
	return c, tail, true, err
}

func hasConnective(text string) bool {
	return orWord().MatchString(text) || andWord().MatchString(text)
}

// namesService reports whether text starts as an awsq line does.
func namesService(text string) bool {
	first, _, _ := strings.Cut(strings.TrimSpace(text), " ")
	if !columnName().MatchString(first) {
		return strings.HasPrefix(first, "@")
	}
	_, err := registry.FindService(first)
	return err == nil || first == "awsq"
}

// closingBracket returns the position of the bracket that closes the one at the start of text, or -1. Brackets in
// quotes, or after a backslash, do not count.
func closingBracket(text string) int {
	depth := 0
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && quote != '\'':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

const filePrefix = "file://"

// compileList gives a comparison the items of a list. Commas or line ends separate them, but not inside quotes.
func compileList(p *parser, c *Comparison, list operand) (err error) {
	if c.Values = nil; strings.HasPrefix(list.text, filePrefix) {
		c.Values, err = p.linesOf(strings.TrimPrefix(list.text, filePrefix))
		c.test = membership(c.Column, c.Values, p.Now)
		return err
	}
	for _, item := range listItem().FindAllString(list.text, -1) {
		if item = strings.TrimSpace(item); item != "" {
			c.Values = append(c.Values, unquoted(item))
		}
	}
	if len(c.Values) == 0 {
		return problem.Usagef("%s: the list after \"%s %s\" is empty", p.Flag, c.left.key, c.Operator).
			Hintf("write a,b,c or (QUERY); if the list is a shell variable, check that it is set")
	}
	c.test = membership(c.Column, c.Values, p.Now)
	return nil
}

// linesOf returns the lines of a file that are not blank. One in quotes, as jq or a spreadsheet writes it, counts both
// with and without them.
func (p *parser) linesOf(path string) (lines []string, err error) {
	if p.ReadFile == nil {
		return nil, problem.Usagef("%s cannot read a file here", p.Flag).Hintf("give the values as a list: KEY in a,b,c")
	}
	if path == "" {
		return nil, problem.Usagef("%s: %s names no file", p.Flag, filePrefix).
			Hintf("write KEY in file://PATH; if the path is a shell variable, check that it is set")
	}
	text, err := p.ReadFile(path)
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
		if inner := unquoted(line); inner != line && inner != "" {
			lines = append(lines, inner)
		}
	}
	return lines, err
}
