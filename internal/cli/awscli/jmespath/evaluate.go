package jmespath

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/jmespath-community/go-jmespath/pkg/parsing"
	"github.com/jmespath-community/go-jmespath/pkg/util"

	"github.com/awsq/awsq/value"
)

// evaluation is one search. It keeps its first error, and goes on with null.
type evaluation struct {
	literals []value.Value
	err      error
	budget
}

var null value.Value

func (e *evaluation) failf(format string, args ...any) value.Value {
	if e.err == nil {
		e.err = fmt.Errorf(format, args...)
	}
	return null
}

func (e *evaluation) evaluate(node parsing.ASTNode, current value.Value) value.Value {
	if !e.spend(valueSize) {
		return null
	}
	child := func(i int) value.Value { return e.evaluate(node.Children[i], current) }
	switch node.NodeType {
	case parsing.ASTIdentity, parsing.ASTCurrentNode:
		return current
	case parsing.ASTLiteral:
		index, _ := node.Value.(float64)
		return e.literals[int(index)]
	case parsing.ASTField:
		if current.Kind != value.Object {
			return null
		}
		return current.Get(nameOf(node))
	case parsing.ASTSubexpression, parsing.ASTIndexExpression, parsing.ASTPipe:
		return e.evaluate(node.Children[1], child(0))
	case parsing.ASTIndex, parsing.ASTSlice:
		return e.index(node, current)
	case parsing.ASTFlatten:
		return flatten(child(0))
	case parsing.ASTProjection, parsing.ASTFilterProjection, parsing.ASTValueProjection:
		return e.project(node, child(0))
	case parsing.ASTMultiSelectList, parsing.ASTMultiSelectHash:
		return e.built(e.selectSeveral(node, current))
	case parsing.ASTOrExpression, parsing.ASTAndExpression:
		if left := child(0); isTrue(left) == (node.NodeType == parsing.ASTOrExpression) {
			return left
		}
		return child(1)
	case parsing.ASTNotExpression:
		return value.OfBool(!isTrue(child(0)))
	case parsing.ASTComparator:
		return e.compare(node, child(0), child(1))
	case parsing.ASTFunctionExpression:
		return e.built(e.call(node, current))
	}
	return e.failf("& can stand only before an argument of a function")
}

func (e *evaluation) index(node parsing.ASTNode, list value.Value) value.Value {
	if list.Kind != value.List {
		return null
	}
	if bounds, isSlice := node.Value.([]*int); isSlice {
		items, err := util.Slice(list.Fields, util.MakeSliceParams(bounds))
		if err != nil {
			return e.failf("%w", err)
		}
		return value.Value{Kind: value.List, Fields: items}
	}
	i, _ := node.Value.(int)
	if i < 0 {
		i += len(list.Fields)
	}
	if i < 0 || i >= len(list.Fields) {
		return null
	}
	return list.Fields[i].Value
}

func flatten(list value.Value) value.Value {
	if list.Kind != value.List {
		return null
	}
	flat := value.OfList()
	for _, item := range list.Fields {
		if item.Kind == value.List {
			flat.Fields = append(flat.Fields, item.Fields...)
		} else {
			flat.Fields = append(flat.Fields, item)
		}
	}
	return flat
}

func (e *evaluation) project(node parsing.ASTNode, base value.Value) value.Value {
	wanted := value.List
	if node.NodeType == parsing.ASTValueProjection {
		wanted = value.Object
	}
	if base.Kind != wanted {
		return null
	}
	results := value.OfList()
	for _, item := range base.Fields {
		if node.NodeType == parsing.ASTFilterProjection && !isTrue(e.evaluate(node.Children[2], item.Value)) {
			continue
		}
		if result := e.evaluate(node.Children[1], item.Value); result.Kind != value.Absent {
			results.Fields = append(results.Fields, value.Field{Value: result})
		}
	}
	return results
}

func (e *evaluation) selectSeveral(node parsing.ASTNode, current value.Value) value.Value {
	if current.Kind == value.Absent {
		return null
	}
	if node.NodeType == parsing.ASTMultiSelectHash {
		object := value.OfObject()
		for _, pair := range node.Children {
			object = object.With(nameOf(pair), e.evaluate(pair.Children[0], current))
		}
		return object
	}
	items := make([]value.Value, len(node.Children))
	for i, item := range node.Children {
		items[i] = e.evaluate(item, current)
	}
	return value.OfList(items...)
}

func (e *evaluation) compare(node parsing.ASTNode, left, right value.Value) value.Value {
	switch {
	case node.Value == parsing.TOKEQ:
		return value.OfBool(equal(left, right))
	case node.Value == parsing.TOKNE:
		return value.OfBool(!equal(left, right))
	case !isOrdered(left) || !isOrdered(right):
		return null
	case typeOf(left) != typeOf(right):
		return e.failf("a %s cannot be compared with a %s; a number is written `5`, and a string '5'",
			typeOf(left), typeOf(right))
	}
	switch sign := order(left, right); node.Value {
	case parsing.TOKLT:
		return value.OfBool(sign < 0)
	case parsing.TOKLTE:
		return value.OfBool(sign <= 0)
	case parsing.TOKGT:
		return value.OfBool(sign > 0)
	default:
		return value.OfBool(sign >= 0)
	}
}

// typeOf returns JMESPath's name for a value's type.
func typeOf(v value.Value) string {
	switch v.Kind {
	case value.List:
		return "array"
	case value.Time, value.Masked:
		return "string"
	}
	return v.Kind.String()
}

func isTrue(v value.Value) bool {
	if v.Kind == value.Bool {
		return v.Text == "true"
	}
	return v.Text != "" || len(v.Fields) > 0
}

func isOrdered(v value.Value) bool { return v.Kind == value.Number || typeOf(v) == "string" }

// order compares two numbers or two strings.
func order(a, b value.Value) int {
	if a.Kind == value.Number {
		return compareNumbers(a, b)
	}
	return cmp.Compare(a.Text, b.Text)
}

func equal(a, b value.Value) bool {
	switch {
	case typeOf(a) != typeOf(b) || len(a.Fields) != len(b.Fields):
		return false
	case a.Kind == value.List:
		return slices.EqualFunc(a.Fields, b.Fields, func(x, y value.Field) bool { return equal(x.Value, y.Value) })
	case a.Kind == value.Object:
		return !slices.ContainsFunc(a.Fields, func(x value.Field) bool {
			return !slices.ContainsFunc(b.Fields, func(y value.Field) bool { return x.Name == y.Name && equal(x.Value, y.Value) })
		})
	}
	return order(a, b) == 0
}
