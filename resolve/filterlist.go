package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// filterList is an operation's parameter that lists filters, each a name and its values. The zero value means none.
type filterList struct {
	parameter    string
	name, values *registry.Member
}

func filterListOf(op *registry.Operation) filterList {
	for _, parameter := range []string{"Filters", "Filter", "LookupAttributes"} {
		m := op.Input().Member(parameter)
		if m == nil || m.Shape.Kind != registry.List || len(m.Shape.Elem.Members()) != 2 {
			continue
		}
		name, values := m.Shape.Elem.Members()[0], m.Shape.Elem.Members()[1]
		if strings.Contains(strings.ToLower(name.Name), "value") {
			name, values = values, name
		}
		return filterList{m.Name, name, values}
	}
	return filterList{}
}

// takesSeveral reports whether a filter can have more than one value.
func (f filterList) takesSeveral() bool { return f.values.Shape.Kind == registry.List }

// with returns an input that has one more filter.
func (f filterList) with(input value.Value, name string, values []value.Value) value.Value {
	content := values[0]
	if f.takesSeveral() {
		content = value.OfList(values...)
	}
	filter := value.OfObject().With(f.name.Name, value.OfString(name)).With(f.values.Name, content)
	list := value.OfList()
	list.Fields = append(slices.Clone(input.Get(f.parameter).Fields), value.Field{Value: filter})
	return input.With(f.parameter, list)
}

// has reports whether an input has a filter of this name.
func (f filterList) has(input value.Value, name string) bool {
	return slices.ContainsFunc(input.Get(f.parameter).Fields, func(filter value.Field) bool {
		return strings.EqualFold(filter.Get(f.name.Name).Text, name)
	})
}

// memberAt returns the parameter at a dotted path, which may lead through lists and the keys of maps, or nil.
func memberAt(shape *registry.Shape, path string) *registry.Member {
	name, rest, isNested := strings.Cut(path, ".")
	if shape.Kind == registry.Map {
		return memberAt(shape.Elem, rest)
	}
	m := shape.Item().Member(name)
	if m == nil || !isNested {
		return m
	}
	return memberAt(m.Shape, rest)
}

// withPath returns an input with a value at a dotted path. On the way it sets every item of a list, and gives a
// missing list one item.
func withPath(input value.Value, shape *registry.Shape, path string, v value.Value) value.Value {
	switch {
	case path == "":
		return v
	case shape.Kind == registry.List:
		list := value.OfList(value.Value{})
		if len(input.Fields) > 0 {
			list.Fields = slices.Clone(input.Fields)
		}
		for i, item := range list.Fields {
			list.Fields[i].Value = withPath(item.Value, shape.Elem, path, v)
		}
		return list
	case input.Kind == value.Absent:
		input = noInput
	}
	name, rest, _ := strings.Cut(path, ".")
	inner := shape.Elem
	if shape.Kind != registry.Map {
		inner = shape.Member(name).Shape
	}
	return input.With(name, withPath(input.Get(name), inner, rest, v))
}
