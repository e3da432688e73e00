// Package jmespath evaluates --query as the AWS CLI does.
//
// The JMESPath community's library parses the expression. Its evaluator cannot
// give the AWS CLI's output: it loses the order of keys, makes every number a
// float, and does not compare strings, which queries on times rely on. So the
// parsed tree is evaluated here, over values.
package jmespath

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/jmespath-community/go-jmespath/pkg/parsing"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/value"
)

// maxLength bounds an expression, and with it the parser's recursion.
const maxLength = 64 << 10

// Expression is a parsed query. It is safe for concurrent use.
type Expression struct {
	root parsing.ASTNode
	// literals holds the values of the literals. In the tree, a literal is its index here.
	literals []value.Value
}

// Compile parses text, and checks its functions.
func Compile(text string) (*Expression, error) {
	if len(text) > maxLength {
		return nil, fmt.Errorf("it is longer than %d KB", maxLength>>10)
	}
	e := &Expression{}
	numbered, err := e.numberLiterals(text)
	if err != nil {
		return nil, err
	}
	if e.root, err = parsing.NewParser().Parse(numbered); err != nil {
		return nil, errors.New(tokenNames.Replace(err.Error()))
	}
	return e, check(e.root)
}

var (
	quotedPart = lazy.Regexp(`(?s)"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|` + "`(?:\\\\.|[^`\\\\])*`")
	tokenNames = strings.NewReplacer("SyntaxError: ", "", "TOKEOF", "the end", "TOKRbracket", "]", "TOKLbracket", "[",
		"TOKRbrace", "}", "TOKLbrace", "{", "TOKRparen", ")", "TOKLparen", "(", "TOKComma", "a comma", "TOKColon", "a colon",
		"TOKUnquotedIdentifier", "a name", "TOKJSONLiteral", "a literal", "TOKNumber", "a number", "TOKStar", "*", "TOK", "")
)

// numberLiterals reads the literals by the AWS CLI's rules, which allow `text` without quotes,
// and returns the expression with each one's index in its place.
func (e *Expression) numberLiterals(text string) (numbered string, err error) {
	numbered = quotedPart().ReplaceAllStringFunc(text, func(part string) string {
		quote := part[:1]
		if quote == `"` {
			return part
		}
		content := strings.ReplaceAll(part[1:len(part)-1], `\`+quote, quote)
		literal := value.OfString(content)
		if quote == "`" {
			var invalid error
			if literal, invalid = value.ParseJSON(content); invalid != nil {
				literal, invalid = value.ParseJSON(`"` + strings.TrimLeft(content, " \t\r\n") + `"`)
			}
			if invalid != nil {
				err = fmt.Errorf("the literal %s is not JSON", part)
			}
		}
		e.literals = append(e.literals, literal)
		return "`" + strconv.Itoa(len(e.literals)-1) + "`"
	})
	return numbered, err
}

// check refuses wrong calls, and the community's additions, which the AWS CLI lacks.
// Taken for a subtraction, Tags.cost-center would silently be null.
func check(node parsing.ASTNode) error {
	switch node.NodeType {
	case parsing.ASTArithmeticExpression, parsing.ASTArithmeticUnaryExpression:
		return errors.New(`there is no arithmetic; a name with a dash or a slash needs double quotes, as in "cost-center"`)
	case parsing.ASTRootNode, parsing.ASTVariable, parsing.ASTLetExpression, parsing.ASTBinding:
		return errors.New("there are no variables, and equality is written ==")
	case parsing.ASTFunctionExpression:
		if err := checkCall(nameOf(node), len(node.Children)); err != nil {
			return err
		}
	}
	for _, child := range node.Children {
		if err := check(child); err != nil {
			return err
		}
	}
	return nil
}

func nameOf(node parsing.ASTNode) string {
	name, _ := node.Value.(string)
	return name
}

// Search evaluates the expression. Its error is about a function or a comparison that got the wrong type,
// or is a usage error for an expression that grows past the limit.
func (e *Expression) Search(data value.Value) (value.Value, error) {
	run := &evaluation{literals: e.literals, budget: budget{left: baseBudget, data: data}}
	result := run.evaluate(e.root, data)
	return result, run.err
}

// FirstField returns the member of the data that the expression starts from, or "".
func (e *Expression) FirstField() string {
	node := e.root
	for node.NodeType != parsing.ASTField {
		if len(node.Children) == 0 || node.NodeType == parsing.ASTExpRef {
			return ""
		}
		node = node.Children[0]
	}
	return nameOf(node)
}

// ItemNames returns a name for each item of the last [a, b] in the expression, to head the columns of a table.
func (e *Expression) ItemNames() []string {
	list, ok := last(e.root, func(n parsing.ASTNode) bool { return n.NodeType == parsing.ASTMultiSelectList })
	if !ok {
		return nil
	}
	var names []string
	for _, item := range list.Children {
		field, _ := last(item, func(n parsing.ASTNode) bool { return n.NodeType == parsing.ASTField })
		names = append(names, nameOf(field))
	}
	return names
}

// last finds the rightmost wanted node, outside the conditions of filters.
func last(node parsing.ASTNode, isWanted func(parsing.ASTNode) bool) (parsing.ASTNode, bool) {
	if isWanted(node) {
		return node, true
	}
	children := node.Children
	if node.NodeType == parsing.ASTFilterProjection {
		children = children[:2]
	}
	for _, child := range slices.Backward(children) {
		if found, ok := last(child, isWanted); ok {
			return found, true
		}
	}
	return parsing.ASTNode{}, false
}
