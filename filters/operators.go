package filters

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// operator is what stands between a comparison's key and its operand. To add one, give it a line in operators.
type operator struct {
	text, negation string
	// isBound is true for < and its like, whose negation is no operator of its own: a missing value meets neither.
	isBound bool
	// takesQuotes is true if quotes may enclose the operand, and takesColumn if it may be {KEY}.
	takesQuotes, takesColumn bool
	// form is set for a word. It matches the key, any "not", and the operand.
	form func() *regexp.Regexp
	// compile sets the comparison's test for an operand.
	compile func(p *parser, c *Comparison, operand operand) error
}

// operand is a comparison's value. Typed is the same with any quotes.
type operand struct{ text, typed string }

// operators are in the order in which a comparison is tried with them.
var operators = []*operator{
	{text: "matches", negation: "not matches", form: wordForm(`matches(\s.*|)`), takesQuotes: true, compile: compileRegexp},
	{text: "=", negation: "!=", takesQuotes: true, takesColumn: true, compile: compileEquality},
	{text: "~", negation: "!~", takesColumn: true, compile: compilePattern},
	{text: "<=", negation: ">", isBound: true, takesQuotes: true, takesColumn: true, compile: compileBound},
	{text: ">=", negation: "<", isBound: true, takesQuotes: true, takesColumn: true, compile: compileBound},
	{text: "<", negation: ">=", isBound: true, takesQuotes: true, takesColumn: true, compile: compileBound},
	{text: ">", negation: "<=", isBound: true, takesQuotes: true, takesColumn: true, compile: compileBound},
	{text: "exists", negation: "not exists", form: wordForm(`exists\s*()`), compile: compileExists},
	{text: "in", negation: "not in", form: inForm, compile: compileList},
}

var inForm = wordForm(`in(\s*\(.*|\s.*|)`)

func wordForm(wordAndOperand string) func() *regexp.Regexp {
	return lazy.Regexp(`(?is)^\s*([^=~<>]+?)\s+(not\s+)?` + wordAndOperand + `$`)
}

// operatorNamed returns the operator with this text, or the one that it negates.
func operatorNamed(text string) *operator {
	return operators[slices.IndexFunc(operators, func(o *operator) bool {
		return o.text == text || o.negation == text && !o.isBound
	})]
}

// symbols are the spellings of the operators that are no words, the longest first.
var symbols = sync.OnceValue(func() []string {
	all := []string{"=="}
	for _, o := range operators {
		if o.form == nil {
			all = append(all, o.text, o.negation)
		}
	}
	slices.SortStableFunc(all, func(a, b string) int { return len(b) - len(a) })
	return all
})

// compileEquality also accepts a value that has the typed quotes as its own, as an ETag does.
func compileEquality(p *parser, c *Comparison, o operand) error {
	c.test = isEmpty
	if o.text != "" {
		c.test = anyScalar(equality(c.Column, o.text, p.Now))
	}
	if unquoted := c.test; o.typed != o.text {
		quoted := anyScalar(equality(c.Column, o.typed, p.Now))
		c.test = func(cell, other value.Value) bool { return unquoted(cell, other) || quoted(cell, other) }
	}
	return nil
}

func compilePattern(_ *parser, c *Comparison, o operand) error {
	c.test = matching(c.Column, o.text)
	return nil
}

func compileBound(p *parser, c *Comparison, o operand) (err error) {
	c.test, err = ordering(c.Column, c.Operator, o.text, p.Now)
	return err
}

func compileExists(_ *parser, c *Comparison, _ operand) error {
	c.Values, c.test = nil, exists
	return nil
}

func compileRegexp(p *parser, c *Comparison, o operand) error {
	if o.text == "" {
		return problem.Usagef("%s: the regular expression after \"%s %s\" is empty", p.Flag, c.left.key, c.Operator).
			Hintf("write one, such as ^web-[0-9]+$; if it is a shell variable, check that it is set")
	}
	expression, err := regexp.Compile(o.text)
	if mistake, ok := errors.AsType[*syntax.Error](err); ok {
		start := p.termStart + max(0, strings.LastIndex(c.text, o.text)) + max(0, strings.Index(o.text, mistake.Expr))
		return p.errorAt(p.text[min(start, len(p.text)):], "the regular expression is not valid: "+string(mistake.Code)).
			Hintf("it is RE2, which has no look-ahead; put \\ before ( [ * + ? to mean that character, and write .* for any text")
	} else if err != nil {
		return problem.Usagef("%s: %w", p.Flag, err)
	}
	c.test = anyScalar(func(v value.Value) bool { return expression.MatchString(v.Text) })
	return nil
}
