package query

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// A join keeps every row of its query in memory, and unpacks it for each match. Most questions read two or three of the
// fields, so the others are dropped as the rows arrive.

// readsOnlyNamedPaths reports whether nothing in the query can see a column beyond those in uses.Paths and open maps.
// Filter words see all values, whole rows and default columns show what nobody named, and a terminal adds related
// columns.
func (c *compiler) readsOnlyNamedPaths() bool {
	p := &c.query.Pipeline
	hasFilterWords := len(p.Keep)+len(p.Drop) > 0
	if hasFilterWords || p.alternatives != nil || p.Each != nil || c.Keys || c.depth > 0 {
		return false
	}
	if p.Summary != nil || c.Layout == OneColumn {
		return true
	}
	isBlank := func(word string) bool { return withoutAnchors(word) == "" }
	hasOnlyNamedColumns := !c.choiceOf(c.Columns).ShowsDefaults() && !slices.ContainsFunc(c.Columns, isBlank)
	return hasOnlyNamedColumns && c.Layout != TerminalTable && !c.entersText(c.Columns)
}

// unusedFields returns the top-level fields of a subquery's rows that this query does not read under any join's name.
func (c *compiler) unusedFields(s *subquery, known []rows.Column) map[string]bool {
	isFreeForm := slices.ContainsFunc(known, func(column rows.Column) bool { return column.Path == "" })
	if isFreeForm || !c.readsOnlyNamedPaths() {
		return nil
	}
	unused := map[string]bool{}
	for _, column := range known {
		field, _, _ := strings.Cut(column.Path, ".")
		unused[field] = true
	}
	for _, column := range known {
		// A column word may match any key of a map.
		if field, _, _ := strings.Cut(column.Path, "."); column.Open {
			delete(unused, field)
		}
	}
	for _, j := range c.query.Pipeline.joins() {
		for _, path := range c.uses.Paths {
			parts := strings.SplitN(path, ".", 3)
			if j.subquery != s || !strings.EqualFold(parts[0], j.Name) {
				continue
			}
			if len(parts) == 1 {
				return nil
			}
			for field := range unused {
				if strings.EqualFold(field, parts[1]) {
					delete(unused, field)
				}
			}
		}
	}
	return unused
}

// joinedRow returns what a join keeps of a row.
func (s *subquery) joinedRow(row value.Value) value.Value {
	if len(s.unusedFields) == 0 {
		return row
	}
	fields := make([]value.Field, 0, 8)
	for _, field := range row.Fields {
		if !s.unusedFields[field.Name] {
			fields = append(fields, field)
		}
	}
	return value.OfObject(fields...)
}
