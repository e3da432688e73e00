package jmespath

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/jmespath-community/go-jmespath/pkg/parsing"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/awscli/python"
	"github.com/awsq/awsq/value"
)

// function is one of JMESPath's functions.
type function struct {
	// parameters are types with spaces between them. A bar parts alternatives, "numbers" and "strings" are
	// arrays of those, & is an expression, and a final ... repeats the last.
	parameters string
	// run gets the arguments. An expression stands as the array of its results for the items of the other argument.
	run func(a []value.Value) value.Value
}

var functions = sync.OnceValue(func() map[string]function {
	type args = []value.Value
	return map[string]function{
		"abs": {"number", func(a args) value.Value {
			return value.Value{Kind: value.Number, Text: strings.TrimPrefix(a[0].Text, "-")}
		}},
		"avg":      {"numbers", average},
		"ceil":     {"number", func(a args) value.Value { return rounded(a[0], math.Ceil) }},
		"contains": {"array|string any", contains},
		"ends_with": {
			"string string",
			func(a args) value.Value { return value.OfBool(strings.HasSuffix(a[0].Text, a[1].Text)) },
		},
		"floor":    {"number", func(a args) value.Value { return rounded(a[0], math.Floor) }},
		"join":     {"string strings", join},
		"keys":     {"object", func(a args) value.Value { return listOf(a[0], nameAsValue) }},
		"length":   {"string|array|object", length},
		"map":      {"& array", func(a args) value.Value { return a[0] }},
		"max":      {"numbers|strings", func(a args) value.Value { return extreme(a[0], a[0], 1) }},
		"max_by":   {"array &numbers|strings", func(a args) value.Value { return extreme(a[0], a[1], 1) }},
		"merge":    {"object ...", merge},
		"min":      {"numbers|strings", func(a args) value.Value { return extreme(a[0], a[0], -1) }},
		"min_by":   {"array &numbers|strings", func(a args) value.Value { return extreme(a[0], a[1], -1) }},
		"not_null": {"any ...", notNull},
		"reverse":  {"array|string", reverse},
		"sort":     {"numbers|strings", func(a args) value.Value { return sorted(a[0], a[0]) }},
		"sort_by":  {"array &numbers|strings", func(a args) value.Value { return sorted(a[0], a[1]) }},
		"starts_with": {
			"string string",
			func(a args) value.Value { return value.OfBool(strings.HasPrefix(a[0].Text, a[1].Text)) },
		},
		"sum":       {"numbers", func(a args) value.Value { return sum(a[0].Fields) }},
		"to_array":  {"any", toArray},
		"to_number": {"any", func(a args) value.Value { return toNumber(a[0]) }},
		"to_string": {"any", toString},
		"type":      {"any", func(a args) value.Value { return value.OfString(typeOf(a[0])) }},
		"values": {
			"object",
			func(a args) value.Value { return listOf(a[0], func(f value.Field) value.Value { return f.Value }) },
		},
	}
})

func (f function) types() (types []string, repeats bool) {
	fixed, repeats := strings.CutSuffix(f.parameters, " ...")
	return strings.Split(fixed, " "), repeats
}

func checkCall(name string, count int) error {
	f, ok := functions()[name]
	if !ok {
		known := slices.Sorted(maps.Keys(functions()))
		return fmt.Errorf("there is no function %s(); %s", name, names.Suggest(name, known, "valid: "+strings.Join(known, ", ")))
	}
	if types, repeats := f.types(); count < len(types) || count > len(types) && !repeats {
		return fmt.Errorf("%s() has %d arguments, and takes %d", name, count, len(types))
	}
	return nil
}

func (e *evaluation) call(node parsing.ASTNode, current value.Value) value.Value {
	name := nameOf(node)
	f := functions()[name]
	types, _ := f.types()
	args := make([]value.Value, len(node.Children))
	for i, child := range node.Children {
		wanted := types[min(i, len(types)-1)]
		if wanted[0] == '&' {
			continue
		}
		if args[i] = e.evaluate(child, current); !hasType(args[i], wanted) {
			return e.failf("%s() needs %s, and got %.80s", name, describe(wanted), args[i].JSON())
		}
	}
	if i := slices.IndexFunc(types, func(t string) bool { return t[0] == '&' }); i >= 0 {
		expression := node.Children[i]
		if expression.NodeType != parsing.ASTExpRef {
			return e.failf("%s() needs an expression that starts with &", name)
		}
		args[i] = listOf(args[1-i], func(item value.Field) value.Value { return e.evaluate(expression.Children[0], item.Value) })
		args[i] = e.built(args[i])
		if wanted := types[i][1:]; wanted != "" && !hasType(args[i], wanted) {
			return e.failf("%s() needs a number or a string for every item, and got %.80s", name, args[i].JSON())
		}
	}
	// Every other function gives at most a few times the size of its arguments.
	if e.err != nil || name == "join" && !e.spend(len(args[0].Text)*len(args[1].Fields)) {
		return null
	}
	return f.run(args)
}

func hasType(v value.Value, alternatives string) bool {
	for wanted := range strings.SplitSeq(alternatives, "|") {
		item, isArray := strings.CutSuffix(wanted, "s")
		isOther := func(f value.Field) bool { return typeOf(f.Value) != item }
		if wanted == "any" || wanted == typeOf(v) || isArray && v.Kind == value.List && !slices.ContainsFunc(v.Fields, isOther) {
			return true
		}
	}
	return false
}

func describe(alternatives string) string {
	return strings.NewReplacer("|", " or ", "numbers", "an array of numbers", "strings", "an array of strings",
		"number", "a number", "string", "a string", "array", "an array", "object", "an object").Replace(alternatives)
}

func listOf(container value.Value, convert func(value.Field) value.Value) value.Value {
	items := make([]value.Value, len(container.Fields))
	for i, field := range container.Fields {
		items[i] = convert(field)
	}
	return value.OfList(items...)
}

func nameAsValue(f value.Field) value.Value { return value.OfString(f.Name) }

func average(a []value.Value) value.Value {
	if len(a[0].Fields) == 0 {
		return null
	}
	return python.Float(float(sum(a[0].Fields)) / float64(len(a[0].Fields)))
}

func contains(a []value.Value) value.Value {
	if a[0].Kind == value.List {
		return value.OfBool(slices.ContainsFunc(a[0].Fields, func(f value.Field) bool { return equal(f.Value, a[1]) }))
	}
	// `5` in a string is an error in the AWS CLI. False would pass for an answer, so its digits are sought.
	return value.OfBool(a[1].IsScalar() && strings.Contains(a[0].Text, a[1].Text))
}

func join(a []value.Value) value.Value {
	texts := make([]string, len(a[1].Fields))
	for i, item := range a[1].Fields {
		texts[i] = item.Text
	}
	return value.OfString(strings.Join(texts, a[0].Text))
}

func length(a []value.Value) value.Value {
	return value.OfInt(int64(len(a[0].Fields) + utf8.RuneCountInString(a[0].Text)))
}

// extreme returns the first item with the greatest key, or for the sign -1 the least.
func extreme(items, keys value.Value, sign int) value.Value {
	if len(items.Fields) == 0 {
		return null
	}
	best := 0
	for i, key := range keys.Fields {
		if sign*order(key.Value, keys.Fields[best].Value) > 0 {
			best = i
		}
	}
	return items.Fields[best].Value
}

func sorted(items, keys value.Value) value.Value {
	places := make([]int, len(items.Fields))
	for i := range places {
		places[i] = i
	}
	slices.SortStableFunc(places, func(i, j int) int { return order(keys.Fields[i].Value, keys.Fields[j].Value) })
	result := value.OfList()
	for _, i := range places {
		result.Fields = append(result.Fields, items.Fields[i])
	}
	return result
}

func merge(objects []value.Value) value.Value {
	merged := value.OfObject()
	for _, object := range objects {
		for _, field := range object.Fields {
			merged = merged.With(field.Name, field.Value)
		}
	}
	return merged
}

func notNull(a []value.Value) value.Value {
	if i := slices.IndexFunc(a, func(v value.Value) bool { return v.Kind != value.Absent }); i >= 0 {
		return a[i]
	}
	return null
}

func reverse(a []value.Value) value.Value {
	runes, items := []rune(a[0].Text), slices.Clone(a[0].Fields)
	slices.Reverse(runes)
	slices.Reverse(items)
	return value.Value{Kind: a[0].Kind, Text: string(runes), Fields: items}
}

func toArray(a []value.Value) value.Value {
	if a[0].Kind == value.List {
		return a[0]
	}
	return value.OfList(a[0])
}

func toString(a []value.Value) value.Value {
	if typeOf(a[0]) == "string" {
		return a[0]
	}
	return value.OfString(python.JSON{Comma: ",", Colon: ":", ASCII: true}.Text(a[0]))
}
