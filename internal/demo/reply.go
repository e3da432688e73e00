package demo

import (
	"encoding/base64"
	"net/url"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// reply gives the narrowed resources the shape of the operation's output.
func (c *call) reply() (value.Value, error) {
	for i, record := range c.records {
		for field, code := range c.rule.Needs {
			if record.Get(field).Kind == value.Absent {
				return value.Value{}, apiError(code, "the resource has no "+strings.ReplaceAll(names.Kebab(field), "-", " "))
			}
		}
		for parameter, field := range c.rule.Select {
			c.records[i] = record.With(field, selected(record.Get(field), c.input.Get(parameter).Scalars()))
		}
	}
	reply := c.pour(c.records, c.op.Output(), c.rule.Into)
	if c.failures != nil {
		reply = reply.With("failures", value.OfList(c.failures...))
	}
	return reply, nil
}

func selected(entries value.Value, wanted []value.Value) value.Value {
	return value.OfObject(slices.DeleteFunc(slices.Clone(entries.Fields), func(entry value.Field) bool {
		return !slices.ContainsFunc(wanted, func(v value.Value) bool { return v.Text == "All" || v.Text == entry.Name })
	})...)
}

// pour builds a value of the given shape that has the records at path.
func (c *call) pour(records []value.Value, shape *registry.Shape, path string) value.Value {
	switch {
	case shape.Kind == registry.List:
		var items []value.Value
		for _, group := range c.groups(records, path) {
			item := c.pour(group, shape.Elem, path)
			if path != "" {
				item.Fields = append(item.Fields, c.project(group[0], shape.Elem).Fields...)
			}
			items = append(items, item)
		}
		return value.OfList(items...)
	case path != "":
		name, rest, _ := strings.Cut(path, ".")
		return value.OfObject(value.Field{Name: name, Value: c.pour(records, shape.Member(name).Shape, rest)})
	case len(records) == 0:
		return value.OfObject()
	case c.rule.Take != "":
		return c.encode(records[0].Get(c.rule.Take), shape)
	}
	return c.project(records[0], shape)
}

// groups returns the records of each item of a list: one, unless the path goes on.
func (c *call) groups(records []value.Value, path string) [][]value.Value {
	var groups [][]value.Value
	for i, record := range records {
		if path != "" && i > 0 && record.Get(c.rule.Group).Equal(records[i-1].Get(c.rule.Group)) {
			groups[len(groups)-1] = append(groups[len(groups)-1], record)
		} else {
			groups = append(groups, []value.Value{record})
		}
	}
	return groups
}

// project keeps the fields that a shape has, so that one record serves a summary and a description.
func (c *call) project(record value.Value, shape *registry.Shape) value.Value {
	projected := value.OfObject()
	for _, m := range shape.Members() {
		if field := record.Get(m.Name); field.Kind != value.Absent && !slices.Contains(c.rule.Omits, m.Name) {
			projected.Fields = append(projected.Fields, value.Field{Name: m.Name, Value: c.encode(field, m.Shape)})
		}
	}
	return projected
}

// encode gives a value the form that its shape has in the API: tags as pairs, a
// document as JSON text, bytes as base64, and a time as milliseconds where it is a number.
func (c *call) encode(v value.Value, shape *registry.Shape) value.Value {
	switch {
	case shape.Kind == registry.String && v.Kind == value.Object && c.service.PercentEncodes:
		return value.OfString(strings.ReplaceAll(url.QueryEscape(v.JSON()), "+", "%20"))
	case shape.Kind == registry.String && v.Kind == value.Object:
		return value.OfString(v.JSON())
	case shape.Kind == registry.String && v.IsScalar():
		return value.OfString(v.Text)
	case shape.Kind == registry.Blob:
		return value.OfString(base64.StdEncoding.EncodeToString([]byte(v.Text)))
	case shape.Kind == registry.Long && v.Kind == value.Time:
		return value.OfInt(timeOf(v.Text).UnixMilli())
	case shape.Kind == registry.List && v.Kind == value.Object:
		keyName, valueName := shape.Elem.Member("Key").Name, shape.Elem.Member("Value").Name
		var pairs []value.Value
		for _, tag := range v.Fields {
			pair := value.OfObject().With(keyName, value.OfString(tag.Name)).With(valueName, value.OfString(tag.Text))
			pairs = append(pairs, pair)
		}
		return value.OfList(pairs...)
	}
	v.Fields = slices.Clone(v.Fields)
	for i, field := range v.Fields {
		if shape.Elem != nil {
			v.Fields[i].Value = c.encode(field.Value, shape.Elem)
		} else if m := shape.Member(field.Name); m != nil {
			v.Fields[i].Value = c.encode(field.Value, m.Shape)
		}
	}
	return v
}
