package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// request builds a step's call for some resources, which differ in the last binding at most.
func (r *run) request(c *call, resources []*resource) registry.Request {
	input := c.inputFor(resources)
	if name := regionRuleFor(c.op).Parameter; takesTargetRegion(c.op, c.op.Input().Member(name)) && r.Region != "" {
		input = overlay(input, noInput.With(name, value.OfString(r.Region)))
	}
	request := registry.Request{
		Operation: c.op, Input: input, Region: r.regionOf(c), Note: r.noteFor(c),
		OnePage: c.op.PagedByHand(c.typed), LargestPage: !namesResources(input),
		Cut: func() { r.isCut.Store(true) },
	}
	c.qualify(&request, resources[0])
	return request
}

// noRowsNote is how package rows begins its note on a reply that has other fields, but no rows.
const noRowsNote = "the reply has no "

// noteFor returns the receiver of a call's notes. A resource without rows is ordinary in a call for many.
func (r *run) noteFor(c *call) func(string) {
	if len(c.bindings) == 0 || !r.plan.fansOut() {
		return r.Note
	}
	return func(text string) {
		if !strings.HasPrefix(text, noRowsNote) {
			r.Note(text)
		}
	}
}

// namesResources reports whether an input lists the resources to return. Some APIs refuse a page size beside such a
// list. A list of owners or users is a filter like any other.
func namesResources(input value.Value) bool {
	return slices.ContainsFunc(input.Fields, func(field value.Field) bool {
		ref := referenceOf(field.Name)
		isFilter := ref.resource.endsWith(phrase{"owner"}) || ref.resource.endsWith(phrase{"by", "user"})
		return field.Kind == value.List && ref.form != "" && !isFilter
	})
}

func (c *call) inputFor(resources []*resource) value.Value {
	input := c.input
	for i, b := range c.bindings {
		v := b.valueIn(resources[0])
		if b.key != nil {
			input = b.key.fill(input, v)
			continue
		}
		if b.isList() {
			v = value.OfList(v)
		}
		if i == len(c.bindings)-1 {
			for _, other := range resources[1:] {
				v.Fields = append(v.Fields, value.Field{Value: b.valueIn(other)})
			}
		}
		if _, inner, ok := strings.Cut(b.path, "."); ok {
			v = withMember(input.Get(b.top()), c.op.Input().Member(b.top()).Shape, inner, v)
		}
		input = input.With(b.top(), v)
	}
	return input
}

// withMember sets a member of a structure. A list of structures gets one item.
func withMember(structure value.Value, shape *registry.Shape, name string, v value.Value) value.Value {
	if shape.Kind != registry.List {
		return structure.With(name, v)
	}
	var item value.Value
	if len(structure.Fields) > 0 {
		item = structure.Fields[0].Value
	}
	return value.OfList(item.With(name, v))
}

func (b binding) valueIn(r *resource) value.Value {
	if isWhole(b.kind) || b.kind == registry.Float {
		return value.Value{Kind: value.Number, Text: r.values[b.slot]}
	}
	return value.OfString(r.values[b.slot])
}

// argumentsOf returns the values that a call for a resource is made with, outermost first.
func (c *call) argumentsOf(r *resource) []string {
	texts := make([]string, len(c.bindings))
	for i, b := range c.bindings {
		texts[i] = r.values[b.slot]
	}
	return texts
}

// nameOf names a call's resource in failures and notes.
func (c *call) nameOf(r *resource) string { return strings.Join(c.argumentsOf(r), " / ") }
