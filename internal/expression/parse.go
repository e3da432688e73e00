package expression

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// The grammar of an expression:
//
//	SUM      PRODUCT [(+ | -) PRODUCT]...
//	PRODUCT  FACTOR [(* | /) FACTOR]...
//	FACTOR   NUMBER | 'TEXT' | {KEY} | now | today | FUNCTION(SUM, ...) | (SUM) | -FACTOR

const (
	maxLength  = 4000
	maxNesting = 32
	example    = "write it like --let 'GiB={storedBytes}/1024/1024/1024'"
)

var (
	columnName = lazy.Regexp(`^[A-Za-z][\w-]*$`)
	number     = lazy.Regexp(`^(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?`)
	word       = lazy.Regexp(`^[A-Za-z_][\w.]*`)
)

type parser struct {
	filters.Scope
	// rest is what is left of text.
	text, rest string
	nesting    int
	paths      []string
	earlier    []*Let
}

// Name returns the name of the column that NAME=EXPRESSION makes.
func Name(text string) string {
	name, _, _ := strings.Cut(text, "=")
	return strings.TrimSpace(name)
}

// Parse reads NAME=EXPRESSION. The scope's Find must be set, and knows the columns of the earlier lets. Its errors are
// usage errors.
func Parse(text string, scope filters.Scope, earlier []*Let) (*Let, error) {
	_, source, hasName := strings.Cut(text, "=")
	name := Name(text)
	isTaken := func(c rows.Column) bool {
		head, _, _ := strings.Cut(c.Path, ".")
		return strings.EqualFold(head, name)
	}
	switch {
	case len(text) > maxLength:
		return nil, problem.Usagef("--let is longer than %d characters", maxLength).Hintf("compute it in steps, with several --let")
	case !hasName || !columnName().MatchString(name):
		return nil, problem.Usagef("--let %.200q needs a name of one word, an = and an expression", text).Hintf(example)
	case slices.ContainsFunc(scope.Columns(), isTaken):
		return nil, problem.Usagef("--let: %s is a column already", name).Hintf("choose another name before the =")
	}
	p := &parser{Scope: scope, text: text, rest: source, earlier: earlier}
	root, err := p.sequence("+-")
	switch {
	case err != nil:
		return nil, err
	case p.peek() == ')':
		return nil, p.mistake("this bracket closes nothing").Hintf("remove it, or add ( where the group begins")
	case p.rest != "":
		return nil, p.mistake("an operator is missing").Hintf("put + - * or / between two values; a condition belongs in -w")
	}
	slices.Sort(p.paths)
	p.paths = slices.Compact(p.paths)
	return &Let{Column: rows.Column{Path: name, Kind: root.kind, InList: root.isList}, Paths: p.paths, root: root}, nil
}

// mistake reports one at the start of what is left.
func (p *parser) mistake(what string) *problem.Error {
	position := utf8.RuneCountInString(p.text[:len(p.text)-len(p.rest)]) + 1
	return problem.Usagef("--let %.200q: at character %d, %s", p.text, position, what)
}

// peek skips spaces, and returns the next byte, or 0 at the end.
func (p *parser) peek() byte {
	if p.rest = strings.TrimLeft(p.rest, " \t\r\n"); p.rest == "" {
		return 0
	}
	return p.rest[0]
}

// sequence reads a sum, or with the operators */ a product.
func (p *parser) sequence(operators string) (term, error) {
	read := p.factor
	if operators == "+-" {
		read = func() (term, error) { return p.sequence("*/") }
	}
	left, err := read()
	for err == nil && strings.IndexByte(operators, p.peek()) >= 0 {
		operator := p.rest[0]
		p.rest = p.rest[1:]
		var right term
		right, err = read()
		left = arithmetic(operator, left, right)
	}
	return left, err
}

func (p *parser) factor() (term, error) {
	if p.nesting++; p.nesting > maxNesting+1 {
		return term{}, p.mistake(fmt.Sprintf("terms nest more than %d deep", maxNesting)).
			Hintf("compute it in steps, with several --let")
	}
	defer func() { p.nesting-- }()
	switch next := p.peek(); {
	case next == '-':
		p.rest = p.rest[1:]
		inner, err := p.factor()
		return arithmetic('*', constant(registry.Int, ofNumber(big.NewRat(-1, 1))), inner), err
	case next == '(':
		arguments, err := p.arguments(1, 1, "(A+B)")
		if err != nil {
			return term{}, err
		}
		return arguments[0], nil
	case next == '{':
		return p.key()
	case next == '\'' || next == '"':
		text, err := p.upTo(next, "quote")
		return constant(registry.String, result{Value: value.OfString(text)}), err
	case number().MatchString(p.rest):
		text := number().FindString(p.rest)
		exact, ok := filters.Number(value.OfString(text))
		if !ok {
			return term{}, p.mistake("this number is too long").Hintf("write it with an exponent, as in 1e12")
		}
		p.rest = p.rest[len(text):]
		return constant(registry.Float, ofNumber(exact)), nil
	case word().MatchString(p.rest):
		return p.named(word().FindString(p.rest))
	}
	return term{}, p.mistake("a value is missing").Hintf("write a number, a 'text', a {KEY}, now or a function\n" + example)
}

// upTo reads what lies between the next byte and the one that closes it.
func (p *parser) upTo(closing byte, what string) (string, error) {
	inner, rest, isClosed := strings.Cut(p.rest[1:], string(closing))
	if !isClosed {
		return "", p.mistake("this "+what+" is never closed").Hintf("end it with %c", closing)
	}
	p.rest = rest
	return inner, nil
}

func (p *parser) key() (term, error) {
	key, err := p.upTo('}', "brace")
	if err != nil {
		return term{}, err
	}
	found, err := p.Find(p.Flag, strings.TrimSpace(key))
	p.paths = append(p.paths, found.Path)
	if i := slices.IndexFunc(p.earlier, func(l *Let) bool { return l.Column.Path == found.Path }); i >= 0 {
		p.paths = append(p.paths, p.earlier[i].Paths...)
		return p.earlier[i].unrounded(column(found)), err
	}
	return column(found), err
}

// named reads a time such as now, or the call of a function.
func (p *parser) named(name string) (term, error) {
	if moment, _, isTime := timeexpr.Parse(name, p.Now); isTime {
		p.rest = p.rest[len(name):]
		return constant(registry.Time, result{Value: value.OfTime(moment)}), nil
	}
	f, isKnown := functions[strings.ToLower(name)]
	switch isCall := strings.HasPrefix(strings.TrimSpace(p.rest[len(name):]), "("); {
	case !isCall:
		return term{}, p.mistake(name+" is no value").Hintf("write {%s} for a column, or '%[1]s' for a text", name)
	case !isKnown:
		all := "the functions are " + strings.Join(Functions(), ", ")
		return term{}, p.mistake("there is no function "+name).Hintf("%s", names.Suggest(name, Functions(), all))
	}
	p.rest = p.rest[len(name):]
	arguments, err := p.arguments(f.least, f.most, f.form)
	if err != nil {
		return term{}, err
	}
	kind := f.kind
	if kind == "" {
		kind = registry.String
		if !slices.ContainsFunc(arguments, func(t term) bool { return t.kind != arguments[0].kind }) {
			kind = arguments[0].kind
		}
	}
	if kind == registry.Enum {
		kind = registry.String
	}
	return term{kind: kind, evaluate: func(e *evaluation) result { return f.apply(e, arguments) }}, nil
}

// arguments reads the terms in the brackets that come next.
func (p *parser) arguments(least, most int, form string) (all []term, err error) {
	p.peek()
	opened := p.rest
	for separator := byte('('); p.peek() == separator; separator = ',' {
		p.rest = p.rest[1:]
		next, err := p.sequence("+-")
		if err != nil {
			return nil, err
		}
		all = append(all, next)
	}
	switch next := p.peek(); {
	case next == 0:
		p.rest = opened
		return nil, p.mistake("this bracket is never closed").Hintf("end it with )")
	case next != ')':
		return nil, p.mistake("an operator or a comma is missing").Hintf("write %s", form)
	case len(all) < least || len(all) > most:
		p.rest = opened
		return nil, p.mistake(fmt.Sprintf("the brackets hold %d values", len(all))).Hintf("write %s", form)
	}
	p.rest = p.rest[1:]
	return all, nil
}
