package rows

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
)

// Column is a place in a row that can hold values.
type Column struct {
	// Path is dotted, without indexes. It is "" for a row that is itself free-form.
	Path string
	// Kind is the type of one value.
	Kind registry.Kind
	// InList is true if the path goes through a list.
	InList bool
	// Open is true for a map or document: any path beneath it may exist.
	Open bool
	// Enum is the shape that lists the column's values, or nil.
	Enum *registry.Shape
	// Shared is true if the value comes from the structure around a listing's items, so that several rows have it.
	Shared bool
	// Entry is the shape of a map's values. It is nil for tags, and for what is no map.
	Entry *registry.Shape
	// Scale is set for a metric.
	Scale *Scale
}

// Choices returns the values that the API names for the column, or nil if it may hold any.
func (c Column) Choices() []string {
	if c.Enum == nil {
		return nil
	}
	return c.Enum.Choices()
}

// Depth returns the number of dots in the path.
func (c Column) Depth() int { return strings.Count(c.Path, ".") }

// Leaf returns the last segment of the path.
func (c Column) Leaf() string { return c.Path[strings.LastIndexByte(c.Path, '.')+1:] }

// Some replies have millions of paths; their deep parts become open columns.
const (
	maxColumns     = 3000
	maxColumnDepth = 10
)

// Columns returns every column that the operation's rows can have: the
// resource's own first, then those that join it. Callers must not change them.
func (l *Layout) Columns() []Column {
	l.columnsOnce.Do(func() {
		for depth := maxColumnDepth; l.columns == nil || len(l.columns) > maxColumns; depth-- {
			c := collector{layout: l, maxDepth: depth, seen: map[string]bool{}, columns: []Column{}}
			for _, path := range l.sources {
				c.source(path)
			}
			if len(l.sources) > 1 {
				c.add(Column{Path: ListColumn, Kind: registry.String})
			}
			if l.rules.Fallback != "" {
				c.source([]string{l.rules.Fallback})
			}
			if l.rules.Beside != "" {
				c.add(Column{Path: scalarColumn(l.rules.Beside), Kind: registry.String})
			}
			l.columns = c.columns
			if l.listsPairs() {
				l.columns = l.withTagsForPairs(l.columns)
			}
		}
	})
	return l.columns
}

type collector struct {
	layout   *Layout
	maxDepth int
	columns  []Column
	seen     map[string]bool
	open     []*registry.Shape
	// isShared is true while the members around a listing's items are collected.
	isShared bool
}

func (c *collector) add(column Column) {
	if !c.seen[column.Path] {
		c.seen[column.Path], column.Shared = true, c.isShared
		c.columns = append(c.columns, column)
	} else if !c.isShared {
		// The items of a further list have a member of this name, as S3's CommonPrefixes have Prefix.
		i := slices.IndexFunc(c.columns, func(seen Column) bool { return seen.Path == column.Path })
		c.columns[i].Shared = false
	}
}

func (c *collector) source(path []string) {
	l := c.layout
	members := l.membersAlong(path)
	shapes := []*registry.Shape{l.op.Output()}
	for _, m := range members {
		shape := m.Shape
		if l.rules.Key != "" && shape.Kind == registry.Map {
			c.add(Column{Path: l.rules.Key, Kind: registry.String})
			shape = shape.Elem
		}
		shapes = append(shapes, shape.Item())
	}
	isJSONText := len(path) > 0 && l.rewrites.encoding(members[len(path)-1]) == "json"
	if isJSONText || l.rules.Results != nil {
		shapes[len(path)] = &registry.Shape{Kind: registry.Document}
	}
	switch row := shapes[len(path)]; {
	case row.Kind == registry.Map || row.Kind == registry.Document:
		c.add(Column{Kind: registry.Document, Open: true})
	case row.Kind != registry.Struct && row.Kind != registry.Union:
		c.add(Column{Path: scalarColumn(path[len(path)-1]), Kind: row.Kind})
	}
	taken := map[string]bool{}
	for depth, shape := range slices.Backward(shapes) {
		for _, m := range shape.Members() {
			if (depth < len(path) || !l.IsListing()) && !l.isOwn(path[:depth], m.Name) {
				continue
			}
			prefix := ""
			if taken[m.Name] {
				prefix = levelName(path[:depth]) + "."
			}
			taken[m.Name] = true
			c.isShared = depth < len(path) && l.IsListing()
			c.member(shape, m, prefix, false)
			c.isShared = false
		}
	}
}

func (c *collector) member(parent *registry.Shape, m *registry.Member, prefix string, inList bool) {
	shape := m.Shape.Item()
	column := Column{Path: prefix + m.Name, Kind: shape.Kind, InList: inList || m.Shape.Kind == registry.List}
	if shape.Kind == registry.Enum {
		column.Enum = shape
	}
	switch rewrites := c.layout.rewrites; {
	case len(c.columns) > maxColumns:
	case rewrites.isTags(parent, m):
		c.add(Column{Path: prefix + TagsColumn, Kind: registry.Map, InList: inList, Open: true})
	case rewrites.encoding(m) == "json":
		column.Kind, column.Open = registry.Document, true
		c.add(column)
	case len(shape.Members()) > 0 && len(c.open) < c.maxDepth && !slices.Contains(c.open, shape):
		c.open = append(c.open, shape)
		for _, child := range shape.Members() {
			c.member(shape, child, column.Path+".", column.InList)
		}
		c.open = c.open[:len(c.open)-1]
	default:
		column.Open = len(shape.Members()) > 0 || shape.Kind == registry.Map || shape.Kind == registry.Document
		if shape.Kind == registry.Map {
			column.Entry = shape.Elem
		}
		c.add(column)
	}
}
