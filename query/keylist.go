package query

import (
	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

var keyListColumns = []string{"Column", "Type", "Example"}

// keyList is the Summary of --keys. It lists the columns that rows really have, with a type and an example of each.
type keyList struct {
	selection *filters.Selection
	examples  map[string]value.Value
	reveal    bool
}

// newKeyList looks at the columns that the words pick, or with none at all of them. Without reveal, its examples hide
// what looks like a secret: the user asked for names, not for those values.
func newKeyList(words []string, known []rows.Column, reveal bool) *keyList {
	if len(words) == 0 {
		words = []string{"^"}
	}
	return &keyList{selection: filters.Select(words, known), examples: map[string]value.Value{}, reveal: reveal}
}

// Add implements Summary.
func (c *keyList) Add(row value.Value) {
	if !c.reveal {
		row = secrets.Hide(row)
	}
	for _, cell := range c.selection.Project(row).Fields {
		if c.examples[cell.Name].IsEmpty() {
			c.examples[cell.Name] = cell.Clone()
		}
	}
}

// Rows implements Summary.
func (c *keyList) Rows() []value.Value {
	var listed []value.Value
	for _, pick := range c.selection.Picks() {
		cell, seen := c.examples[pick.Path]
		if !seen {
			continue
		}
		kind, example := cell.Kind.String(), value.OfString("")
		if scalars := cell.Scalars(); len(scalars) > 0 {
			if example = scalars[0]; cell.Kind == value.List {
				kind += " of " + example.Kind.String()
			}
		}
		row := value.OfObject()
		for i, v := range []value.Value{value.OfString(pick.Path), value.OfString(kind), example} {
			row = row.With(keyListColumns[i], v)
		}
		listed = append(listed, row)
	}
	return listed
}
