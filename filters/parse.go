package filters

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
)

// The grammar of a condition:
//
//	CONDITION   ALL [or ALL]...
//	ALL         TERM [and TERM]...
//	TERM        not TERM | (CONDITION) | any PATH (CONDITION) | all PATH (CONDITION) | COMPARISON
//	COMPARISON  KEY OPERATOR OPERAND, as operators.go lists them
//
// Values need no quotes, and may hold any text. So there are no tokens: parse_extent.go finds where a comparison ends,
// by looking at the columns.

const (
	// MaxAlternatives is the most comparisons that one condition may have.
	MaxAlternatives = 200
	// maxNesting is how deep brackets, not, any and all may nest.
	maxNesting = 32
)

var (
	notWord    = lazy.Regexp(`(?i)^not(\s+|\()`)
	quantifier = lazy.Regexp(`(?i)^(any|all)\s+([^\s=~<>(]+)\s*\(`)
	connective = lazy.Regexp(`(?i)^\s*(and|or)(\s|\(|$)`)
)

// parser reads one condition, or one join.
type parser struct {
	Scope
	// rest is what is left of text.
	text, rest string
	// lists are those of the enclosing any and all, the outermost first.
	lists []reference
	// nesting counts the enclosing terms, and brackets those of them that a bracket must close.
	nesting, brackets int
	// termStart is the offset in text of the comparison that is being read.
	termStart int
	// comparisons and lookups count the work so far, which is bounded.
	comparisons, lookups int
	// last, if set, makes the parser take text for unfinished, and receives its last comparison.
	last *unfinished
}

// ParseCondition reads a condition. Its errors are usage errors.
func (s Scope) ParseCondition(text string) (Condition, error) {
	p := parser{Scope: s, text: text, rest: text}
	root, err := p.sequence(orNode)
	if err == nil && strings.TrimSpace(p.rest) != "" {
		err = p.textFollows()
	}
	if err != nil {
		return Condition{}, err
	}
	return Condition{root, root.pushedDown(nil, false)}, nil
}

// errorAt reports a mistake where rest begins within the text.
func (p *parser) errorAt(rest, what string) *problem.Error {
	position := utf8.RuneCountInString(p.text[:len(p.text)-len(rest)]) + 1
	return problem.Usagef("%s %.200q: at character %d, %s", p.Flag, p.text, position, what)
}

func (p *parser) textFollows() error {
	rest := trimStart(p.rest)
	if rest[0] == ')' {
		return p.errorAt(rest, "this bracket closes nothing").Hintf("remove it, or add ( where the group begins")
	}
	return p.errorAt(rest, "text follows the closing bracket").Hintf("put \"and\" or \"or\" between two comparisons")
}

func trimStart(text string) string { return strings.TrimLeft(text, " \t\r\n") }

// sequence reads terms that "and" joins, or such sequences that "or" joins.
func (p *parser) sequence(kind nodeKind) (*node, error) {
	read := p.term
	if kind == orNode {
		read = func() (*node, error) { return p.sequence(andNode) }
	}
	all := &node{kind: kind}
	for {
		child, err := read()
		if err != nil {
			return nil, err
		}
		all.children = append(all.children, child)
		word := connective().FindStringSubmatchIndex(p.rest)
		if word == nil || !strings.EqualFold(p.rest[word[2]:word[3]], keywords[kind]) {
			break
		}
		p.rest = trimStart(p.rest[word[3]:])
	}
	if len(all.children) == 1 {
		return all.children[0], nil
	}
	return all, nil
}

func (p *parser) term() (*node, error) {
	text := trimStart(p.rest)
	if p.nesting++; p.nesting > maxNesting+1 {
		return nil, p.errorAt(text, fmt.Sprintf("terms nest more than %d deep", maxNesting)).
			Hintf("remove brackets, or give -w several times")
	}
	defer func() { p.nesting-- }()
	switch match := quantifier().FindStringSubmatch(text); {
	case match != nil && !strings.EqualFold(match[2], "in"):
		return p.quantified(match, text)
	case notWord().MatchString(text) && (p.startsTerm(text[len("not"):]) || !p.startsComparison(text)):
		p.rest = trimStart(text[len("not"):])
		child, err := p.term()
		return &node{kind: notNode, children: []*node{child}}, err
	case strings.HasPrefix(text, "(") && !p.startsWithBracketedKey(text):
		return p.bracketed(bracketsNode, text)
	}
	if p.comparisons++; p.comparisons > MaxAlternatives || p.lookups > mostLookups {
		return nil, problem.Usagef("%s has more than %d alternatives", p.Flag, MaxAlternatives).Hintf("write KEY in a,b,c")
	}
	c, err := p.comparison()
	return &node{kind: comparisonNode, comparison: c}, err
}

// bracketed reads the condition within the bracket that text starts with.
func (p *parser) bracketed(kind nodeKind, text string) (*node, error) {
	p.rest = trimStart(text[1:])
	p.brackets++
	child, err := p.sequence(orNode)
	p.brackets--
	rest := trimStart(p.rest)
	switch {
	case err != nil:
		return nil, err
	case rest == "":
		return nil, p.errorAt(text, "this bracket is never closed").
			Hintf("end the group with ); put a value that has brackets of its own in quotes")
	case rest[0] != ')':
		return nil, p.textFollows()
	}
	p.rest = rest[1:]
	return &node{kind: kind, children: []*node{child}}, nil
}

// quantified reads any PATH (CONDITION), or the same with all.
func (p *parser) quantified(match []string, text string) (*node, error) {
	list, err := p.findWithin(p.lists, match[2])
	if err != nil {
		return nil, err
	}
	kind := anyNode
	if strings.EqualFold(match[1], keywords[allNode]) {
		kind = allNode
	}
	p.lists = append(p.lists, list)
	n, err := p.bracketed(kind, text[len(match[0])-1:])
	p.lists = p.lists[:len(p.lists)-1]
	if err == nil {
		n.list = list
	}
	return n, err
}
