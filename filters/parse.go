package filters

import (
	"strings"
	"time"
	"unicode/utf8"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// The grammar of a condition:
//
//	CONDITION   COMPARISON [or COMPARISON]...
//	COMPARISON  KEY OPERATOR VALUE | KEY OPERATOR {KEY} | KEY [not] in LIST | KEY [not] in (QUERY) | KEY [not] exists
//
// Values have no quotes, and may hold any text. So "or" separates only where a comparison of a known column stands on
// each side, and "in" is an operator only where the text does not read as KEY OPERATOR VALUE.

const (
	// MaxAlternatives is the most comparisons that one condition may join with "or".
	MaxAlternatives = 200
	// longestKey bounds the search for an operator after an "or".
	longestKey = 400
)

var (
	operators  = []string{"!=", "!~", "<=", ">=", "==", "=", "~", "<", ">"}
	orWord     = lazy.Regexp(`(?i) or `)
	inForm     = lazy.Regexp(`(?is)^\s*([^=~<>]+?)\s+(not\s+)?in(\s*\(.*|\s.*|)$`)
	existsForm = lazy.Regexp(`(?is)^\s*([^=~<>]+?)\s+(not\s+)?exists\s*$`)
	columnName = lazy.Regexp(`^[A-Za-z][\w-]*$`)
)

type parser struct {
	flag, text string
	known      []rows.Column
	now        time.Time
	// lookups counts the keys that were looked up after an "or".
	lookups int
}

// errorAt reports a mistake where rest begins within the text.
func (p *parser) errorAt(rest, what string) *problem.Error {
	position := utf8.RuneCountInString(p.text[:len(p.text)-len(rest)]) + 1
	return problem.Usagef("%s %.200q: at character %d, %s", p.flag, p.text, position, what)
}

func (p *parser) comparisons() (all []Comparison, err error) {
	for rest, hasMore := p.text, true; hasMore; {
		var c Comparison
		if c, rest, hasMore, err = p.next(rest); err != nil {
			return nil, err
		}
		if all = append(all, c); len(all) > MaxAlternatives || p.lookups > 2*MaxAlternatives {
			return nil, problem.Usagef("%s has more than %d alternatives", p.flag, MaxAlternatives).Hintf("write KEY in a,b,c")
		}
	}
	return all, nil
}

// next reads one comparison, and returns the text after its "or", if it has one.
func (p *parser) next(text string) (c Comparison, rest string, hasMore bool, err error) {
	c, tail, isBracketed, err := p.subquery(text)
	if err != nil || isBracketed && strings.TrimSpace(tail) == "" {
		return c, "", false, err
	}
	if isBracketed {
		tail = strings.TrimLeft(tail, " \t\n")
		if word, rest, _ := strings.Cut(tail, " "); strings.EqualFold(word, "or") {
			return c, rest, true, nil
		}
		return c, "", false, p.errorAt(tail, "text follows the closing bracket").
			Hintf("put \"or\" between two comparisons; for \"and\", give -w twice")
	}
	for _, gap := range orWord().FindAllStringIndex(text, -1) {
		if p.lookups <= 2*MaxAlternatives && p.startsComparison(text[gap[1]:]) && p.startsComparison(text[:gap[0]]) {
			c, err = p.comparison(strings.TrimRight(text[:gap[0]], " "))
			return c, strings.TrimLeft(text[gap[1]:], " "), true, err
		}
	}
	c, err = p.comparison(text)
	return c, "", false, err
}

// startsComparison reports whether text begins with a known column and an operator.
func (p *parser) startsComparison(text string) bool {
	text = text[:min(len(text), longestKey)]
	if gap := orWord().FindStringIndex(text); gap != nil {
		text = text[:gap[0]]
	}
	names := func(key string) bool {
		p.lookups++
		_, err := ResolveKey(p.flag, key, p.known)
		return err == nil
	}
	if key, operator, _ := splitAtOperator(text); operator != "" && key != "" && names(key) {
		return true
	}
	if match := existsForm().FindStringSubmatch(text); match != nil {
		return names(match[1])
	}
	// Any word is a column of a free-form row, so there "logged in users" needs more than that to be a comparison.
	match := inForm().FindStringSubmatch(text)
	return match != nil && names(match[1]) && (!isFreeForm(p.known) || strings.ContainsAny(match[3], ",(/"))
}

func isFreeForm(known []rows.Column) bool {
	for _, column := range known {
		if column.Path == "" {
			return true
		}
	}
	return false
}

func splitAtOperator(text string) (key, operator, operand string) {
	for i := range len(text) {
		for _, operator := range operators {
			if rest, ok := strings.CutPrefix(text[i:], operator); ok {
				if key = strings.TrimSpace(text[:i]); key != text[:i] {
					rest = strings.TrimSpace(rest)
				}
				return key, strings.Replace(operator, "==", "=", 1), rest
			}
		}
	}
	return text, "", ""
}

// comparison reads a comparison that has no brackets, and fills all of text.
func (p *parser) comparison(text string) (Comparison, error) {
	key, operator, operand := splitAtOperator(text)
	var keyErr error
	if operator != "" && key != "" {
		var column rows.Column
		if column, keyErr = ResolveKey(p.flag, key, p.known); keyErr == nil {
			return p.withOperand(Comparison{Column: column, key: key, Operator: operator}, operand)
		}
	}
	if match := existsForm().FindStringSubmatch(text); match != nil {
		c, err := p.begin(match, "exists")
		c.test = exists
		return c, err
	}
	if match := inForm().FindStringSubmatch(text); match != nil {
		c, err := p.begin(match, "in")
		if err != nil {
			return c, err
		}
		return p.withList(c, match[3])
	}
	if keyErr != nil {
		return Comparison{}, keyErr
	}
	return Comparison{}, problem.Usagef("%s %.200q needs a column, an operator and a value", p.flag, text).
		Hintf("write KEY=V, KEY!=V, KEY~PATTERN or KEY!~PATTERN\nor in quotes 'KEY<V' (also <= > >=), 'KEY in a,b', 'KEY not in (QUERY)', 'KEY exists'")
}

// begin makes a comparison of a match of inForm or existsForm.
func (p *parser) begin(match []string, operator string) (c Comparison, err error) {
	if c.key, c.Operator = match[1], operator; match[2] != "" {
		c.Operator = "not " + operator
	}
	c.Column, err = ResolveKey(p.flag, c.key, p.known)
	return c, err
}

// subquery reads KEY [not] in (...), and returns the text after the bracket. It reports false for any other form.
// The brackets hold a query, or a list as SQL writes it.
func (p *parser) subquery(text string) (c Comparison, tail string, isBracketed bool, err error) {
	match := inForm().FindStringSubmatch(text)
	if match == nil || !strings.HasPrefix(strings.TrimSpace(match[3]), "(") || orWord().MatchString(match[1]) {
		return c, "", false, nil
	}
	opened := match[3][strings.IndexByte(match[3], '('):]
	end := closingBracket(opened)
	inner := opened[1:]
	if end >= 0 {
		inner, tail = opened[1:end], opened[end+1:]
	}
	if key, operator, _ := splitAtOperator(text); operator != "" && !namesService(inner) && !orWord().MatchString(key) {
		// A tag's key may hold brackets too.
		if _, err := FindKey(p.flag, key, p.known); err == nil {
			return c, "", false, nil
		}
	}
	if c, err = p.begin(match, "in"); err != nil {
		return c, "", true, err
	}
	switch words := strings.Fields(inner); {
	case end < 0:
		err = p.errorAt(opened, "this bracket is never closed").Hintf("end the query with ), and close each quote inside it")
	case len(words) == 0:
		err = p.errorAt(opened, "the brackets are empty").Hintf("write (SERVICE ACTION -- COLUMN), or a list: a,b,c")
	case namesService(inner) || len(words) > 1 && !strings.ContainsAny(words[0], `,'"`) && words[1][0] != ',':
		c.Subquery = strings.TrimSpace(inner)
	default:
		c, err = p.withList(c, inner)
	}
	return c, tail, true, err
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

// withList gives a comparison the items of a list. Commas or line ends separate them, but not inside quotes.
func (p *parser) withList(c Comparison, list string) (Comparison, error) {
	for _, item := range listItem().FindAllString(list, -1) {
		if item = strings.TrimSpace(item); item == "" {
			continue
		}
		if last := len(item) - 1; last > 0 && (item[0] == '"' || item[0] == '\'') && item[last] == item[0] {
			item = item[1:last]
		}
		c.Values = append(c.Values, item)
	}
	if len(c.Values) == 0 {
		return c, problem.Usagef("%s: the list after \"%s %s\" is empty", p.flag, c.key, c.Operator).
			Hintf("write a,b,c or (QUERY); if the list is a shell variable, check that it is set")
	}
	c.test = membership(c.Column, c.Values, p.now)
	return c, nil
}

var listItem = lazy.Regexp(`[ \t]*(?:"[^"]*"|'[^']*')[ \t]*|[^,\n]+`)
