package rows

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Natural is another way to cut an operation's rows, into those that a person
// would expect: one for each result of a query, line of a report, cost or data point.
type Natural struct {
	layout *Layout
	rule   *naturalRule
}

// NaturalNames returns the names of the operation's natural rows, the main one first. Most have none.
func (l *Layout) NaturalNames() []string {
	if l.rules.Natural == nil {
		return nil
	}
	return []string{l.rules.Natural.Name}
}

// Natural returns the natural rows with this name, in any letter case, or nil.
func (l *Layout) Natural(name string) *Natural {
	if rule := l.rules.Natural; rule != nil && strings.EqualFold(name, rule.Name) {
		return &Natural{l, rule}
	}
	return nil
}

// IsCosts reports whether each row is a cost, with a column for each metric that the request asks for.
func (n *Natural) IsCosts() bool { return n.rule.Costs }

// Columns returns the columns of the natural rows. Where the query decides
// them, one is open and has no path.
func (n *Natural) Columns() []Column {
	if len(n.rule.Text) > 0 {
		return n.layout.Columns()
	}
	var kept, made []Column
	for _, column := range n.layout.Columns() {
		member, rest, _ := strings.Cut(column.Path, ".")
		if slices.Contains(n.rule.Keep, member) {
			kept = append(kept, column)
		} else if slices.Contains(n.rule.Zip, member) {
			column.Path, column.InList = strings.TrimSuffix(scalarColumn(member)+"."+rest, "."), false
			made = append(made, column)
		}
	}
	if len(n.rule.Zip) > 0 {
		return append(kept, made...)
	}
	for _, name := range n.rule.Columns {
		made = append(made, Column{Path: name, Kind: registry.String})
	}
	if n.rule.Pairs {
		return append(made, kept...)
	}
	return slices.Concat(made, []Column{{Kind: registry.Document, Open: true}}, kept)
}

// Expander returns a function that turns a row from Fetch into its natural rows.
// Fields that a caller added to the row, such as its parameters, go into each.
//
// The function remembers which row was a query's header, so make one for each
// sequence of rows, and call it in their order.
func (n *Natural) Expander() func(row value.Value) []value.Value {
	if len(n.rule.Text) > 0 {
		return func(row value.Value) []value.Value { return []value.Value{withText(row, n.rule.Text)} }
	}
	isReplaced := map[string]bool{}
	for _, column := range n.layout.Columns() {
		member, _, _ := strings.Cut(column.Path, ".")
		isReplaced[member] = !slices.Contains(n.rule.Keep, member)
	}
	var table tableReader
	var previous value.Value
	return func(row value.Value) []value.Value {
		others := slices.DeleteFunc(slices.Clone(row.Fields), func(f value.Field) bool { return isReplaced[f.Name] })
		if len(others) == len(row.Fields) {
			return []value.Value{row}
		}
		// Other parameters mean another query, with a header of its own.
		if current := value.OfObject(others...); !n.continues(previous, current) {
			table, previous = tableReader{}, current
		}
		parts := n.parts(row, &table)
		for i, part := range parts {
			parts[i] = n.withOthers(part, others)
		}
		return parts
	}
}

// continues reports whether a row is the next record of the same query as the row before.
func (n *Natural) continues(previous, current value.Value) bool {
	return n.rule.Table != nil && n.rule.Table.Names != "" && previous.Equal(current)
}

func (n *Natural) parts(row value.Value, table *tableReader) []value.Value {
	switch {
	case n.rule.Table != nil:
		return table.rows(n.rule.Table, row)
	case len(n.rule.Zip) > 0:
		return zip(row, n.rule.Zip)
	case n.rule.Pairs:
		return n.layout.splitPairs(row)
	case n.rule.Costs:
		return costs(row)
	}
	// Fetch has already made a row of each result, so only the reply's own fields go.
	return []value.Value{value.OfObject()}
}

// withOthers adds the fields that a natural row lacks: before a data point, since they name its series, else after.
func (n *Natural) withOthers(part value.Value, others []value.Field) value.Value {
	others = slices.DeleteFunc(slices.Clone(others), func(other value.Field) bool {
		return slices.ContainsFunc(part.Fields, func(f value.Field) bool { return f.Name == other.Name })
	})
	if len(n.rule.Zip) > 0 {
		return value.OfObject(append(others, part.Fields...)...)
	}
	return value.OfObject(append(part.Fields, others...)...)
}

// zip returns a row for each position of some lists that run side by side.
func zip(row value.Value, lists []string) []value.Value {
	var rows []value.Value
	for _, list := range lists {
		column := scalarColumn(list)
		for i, item := range row.Get(list).Fields {
			if i == len(rows) {
				rows = append(rows, value.OfObject())
			}
			rows[i].Fields = append(rows[i].Fields, value.Field{Name: column, Value: item.Value})
		}
	}
	return rows
}

// withText returns a copy of a row in which base64 is decoded at some paths, if it holds text.
func withText(row value.Value, paths []string) value.Value {
	row = row.Clone()
	for _, path := range paths {
		visit(&row, segments(path), func(v *value.Value) {
			if text, ok := decodeText(v.Text); ok && v.Kind == value.String {
				v.Text = text
			}
		})
	}
	return row
}
