package filters

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Each makes a row of every item of nested lists. The new row is the old one
// with each list on the path replaced by one item, so columns keep their names.
type Each struct {
	name  string
	paths []string
}

// ParseEach reads [NAME=]PATH[,PATH...]. With a NAME, each value also gets that
// column, repeats within a row are dropped, and _List says where it came from.
func ParseEach(text string, known []rows.Column) (*Each, error) {
	return scopeOf("--each", known, time.Time{}).ParseEach(text)
}

// ParseEach is the package's ParseEach, over a scope's columns.
func (s Scope) ParseEach(text string) (*Each, error) {
	e, known := &Each{}, s.Columns()
	if name, rest, ok := strings.Cut(text, "="); ok {
		e.name, text = name, rest
		if _, err := FindKey("", name, known); name == "" || strings.Contains(name, ".") || err == nil && known[0].Path != "" {
			return nil, problem.Usagef("--each: %q cannot name a new column", name).
				Hintf("choose one word that is not a column already")
		}
	}
	for key := range strings.SplitSeq(text, ",") {
		column, err := s.find(strings.TrimSpace(key))
		if err != nil {
			return nil, err
		}
		e.paths = append(e.paths, column.Path)
	}
	return e, nil
}

// Columns returns the columns that Each adds.
func (e *Each) Columns() []rows.Column {
	if e.name == "" {
		return nil
	}
	return []rows.Column{{Path: e.name, Kind: registry.String}, {Path: rows.ListColumn, Kind: registry.String}}
}

// Paths returns the paths of the lists.
func (e *Each) Paths() []string { return e.paths }

// Known returns the columns of the new rows, given those of the old. Text that a path goes on into becomes a document.
// A path within a document becomes a column too, so that ResolveKey can find the keys of its items.
func (e *Each) Known(known []rows.Column) []rows.Column {
	known = slices.Concat(known, e.Columns())
	for _, path := range e.paths {
		if text, _, ok := textColumnOf(path, known); ok {
			known[slices.Index(known, text)] = rows.Column{
				Path:   text.Path,
				Kind:   registry.Document,
				InList: text.InList,
				Open:   true,
			}
		}
		if item := (rows.Column{Path: path, Kind: registry.Document, Open: true}); isWithinDocument(item, known) {
			known = append(known, item)
		}
	}
	return known
}

// Words returns the column words that show what tells the new rows apart.
func (e *Each) Words() []string {
	if e.name != "" {
		return []string{"^" + e.name + "$"}
	}
	var words []string
	for _, path := range e.paths {
		words = append(words, "^"+path+"$", "^"+path+".")
	}
	return words
}

// Apply returns the rows that one row becomes: none, if it has nothing at the paths.
func (e *Each) Apply(row value.Value) []value.Value {
	var result, seen []value.Value
	for _, path := range e.paths {
		for _, one := range unnest(row, path) {
			if e.name != "" {
				cell := one.At(path)
				if cell.IsEmpty() || slices.ContainsFunc(seen, cell.Equal) {
					continue
				}
				seen = append(seen, cell)
				one = one.With(e.name, cell).With(rows.ListColumn, value.OfString(rows.Column{Path: path}.Leaf()))
			}
			result = append(result, one)
		}
	}
	return result
}

func unnest(v value.Value, path string) []value.Value {
	var variants []value.Value
	if path != "" {
		v = v.Decoded()
	}
	switch {
	case v.Kind == value.List:
		for _, item := range v.Fields {
			variants = append(variants, unnest(item.Value, path)...)
		}
	case path == "" && v.Kind != value.Absent:
		variants = append(variants, v)
	default:
		for _, field := range v.Fields {
			rest, isUnder := keyUnder(rows.Column{Path: field.Name}, path)
			if isUnder || strings.EqualFold(field.Name, path) {
				for _, inner := range unnest(field.Value, rest) {
					variants = append(variants, v.With(field.Name, inner))
				}
			}
		}
	}
	return variants
}
