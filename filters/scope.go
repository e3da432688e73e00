package filters

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Scope is what a condition, a join or an --each can name.
type Scope struct {
	// Flag names the place of a mistake, such as --where.
	Flag string
	// Columns returns the known columns. Find may add to them.
	Columns func() []rows.Column
	// Find returns the column that a key names, or a usage error. If it is nil, ResolveKey looks in Columns.
	Find func(flag, key string) (rows.Column, error)
	// ReadFile gives the text of "in file://PATH". If it is nil, that form is refused.
	ReadFile func(path string) (string, error)
	// Now is the moment that relative times count from.
	Now time.Time
}

func scopeOf(flag string, known []rows.Column, now time.Time) Scope {
	return Scope{Flag: flag, Columns: func() []rows.Column { return known }, Now: now}
}

func (s Scope) find(key string) (rows.Column, error) {
	if s.Find != nil {
		return s.Find(s.Flag, key)
	}
	return ResolveKey(s.Flag, key, s.Columns())
}

// findWithin finds a key inside the brackets of any or all, whose lists are given outermost first. The key starts at
// the innermost list's item. A label such as _Account is the row's.
func (s Scope) findWithin(lists []reference, key string) (reference, error) {
	if len(lists) == 0 || strings.HasPrefix(key, "_") && s.declares(key) {
		column, err := s.find(key)
		return reference{Column: column, key: key}, err
	}
	list := lists[len(lists)-1]
	members := columnsUnder(list.Column, s.Columns())
	isMember := slices.ContainsFunc(members, func(c rows.Column) bool { return strings.EqualFold(c.Path, key) })
	if !isMember && (key == "." || strings.EqualFold(key, list.key) || strings.EqualFold(key, list.Leaf())) {
		return reference{Column: list.Column, key: key, depth: len(lists)}, nil
	}
	inner := key
	for _, start := range []string{list.Path, list.key} {
		if rest, ok := keyUnder(rows.Column{Path: start}, key); ok && !isMember {
			inner = rest
		}
	}
	column, err := ResolveKey(s.Flag+": in an item of "+list.key, inner, members)
	found := reference{Column: column, key: key, depth: len(lists), inner: column.Path}
	found.Path = list.Path + "." + column.Path
	return found, err
}

// findOther is findWithin for a {KEY}, which may also be a column of an outer item or of the row.
func (s Scope) findOther(lists []reference, key string) (reference, error) {
	found, err := s.findWithin(lists, key)
	if len(lists) > 0 && (err != nil || found.Kind == registry.Document && s.declares(key)) {
		return s.findOther(lists[:len(lists)-1], key)
	}
	return found, err
}

func (s Scope) declares(path string) bool {
	return slices.ContainsFunc(s.Columns(), func(c rows.Column) bool { return strings.EqualFold(c.Path, path) })
}

// columnsUnder returns the columns of a list's items, with their paths from the item.
func columnsUnder(list rows.Column, known []rows.Column) (members []rows.Column) {
	for _, column := range known {
		if rest, ok := keyUnder(list, column.Path); ok {
			column.Path = rest
			members = append(members, column)
		}
	}
	_, _, mayHoldJSON := textColumnOf(list.Path+".key", known)
	if members == nil && (list.Open || list.Kind == registry.Document || mayHoldJSON && !list.InList) {
		return []rows.Column{{Kind: registry.Document, Open: true}}
	}
	return members
}
