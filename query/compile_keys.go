package query

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// This file finds the column that a key names, for every flag that takes one.

// nameable returns every column that a flag may name so far.
func (c *compiler) nameable() []rows.Column {
	return slices.Concat(c.known, c.optional, c.requested, c.nested)
}

func (c *compiler) scope(flag string) filters.Scope {
	return filters.Scope{Flag: flag, Columns: c.nameable, Find: c.find, ReadFile: c.readFile, Now: c.Now}
}

// resolveKey finds the column that a flag names, and records that the answer depends on it.
func (c *compiler) resolveKey(flag, key string) (rows.Column, error) {
	column, err := c.find(flag, strings.TrimSpace(key))
	if err == nil {
		c.decideBy(column.Path)
	}
	return column, err
}

// decideBy records a column that chooses, orders or totals the rows.
func (c *compiler) decideBy(path string) {
	if path != "" && !slices.Contains(c.decisive, path) {
		c.decisive = append(c.decisive, path)
	}
	for _, let := range c.lets {
		for i := 0; let.Column.Path == path && i < len(let.Paths); i++ {
			if !slices.Contains(c.decisiveSources, let.Paths[i]) {
				c.decisiveSources = append(c.decisiveSources, let.Paths[i])
			}
		}
	}
}

// find returns the column that a key names. A column of the catalog wins over a nested one, and both over a map's key.
func (c *compiler) find(flag, key string) (rows.Column, error) {
	if c.query.natural != nil && c.query.natural.IsCosts() && strings.EqualFold(key, "Amount") {
		return c.findAmount(flag)
	}
	for _, j := range c.query.Pipeline.joins() {
		if rest, isUnder := cutPath(key, j.Name); isUnder && j.inner.summary == nil {
			column, err := j.inner.find(flag+": in "+j.Name, rest)
			isAdded := slices.Contains(j.inner.requested, column)
			if column.Path, column.InList = j.Name+"."+column.Path, true; isAdded && !slices.Contains(c.known, column) {
				c.known = append(slices.Clip(c.known), column)
			}
			if err == nil || j.inner.table.Nested != "" {
				return column, err
			}
		}
	}
	if head, _, _ := strings.Cut(key, "."); strings.Contains(head, "/") && c.table.Add != nil {
		column, _, err := c.findAdded(flag, key)
		return column, err
	}
	declared := slices.Concat(c.known, c.optional)
	column, err := filters.ResolveKey(flag, key, declared)
	if _, isNested := cutPath(column.Path, c.table.Nested); c.table.Nested != "" && (err != nil || isNested) {
		return c.findNested(flag, key, column)
	}
	if err != nil {
		if column, err = c.findInMaps(flag, key, declared, err); err != nil {
			return c.findPart(flag, key, err)
		}
	}
	return column, nil
}

// cutPath returns what follows a first segment, given in any letter case.
func cutPath(path, head string) (rest string, isUnder bool) {
	first, rest, isNested := strings.Cut(path, ".")
	return rest, isNested && rest != "" && strings.EqualFold(first, head)
}

func (c *compiler) nestedColumns() []rows.Column {
	if c.nested == nil {
		c.nested = slices.Clip(c.table.NestedColumns())
		if each := c.query.Pipeline.Each; each != nil {
			c.nested = withoutAdded(each.Known(c.nested), each.Columns())
		}
	}
	return c.nested
}

func withoutAdded(all, added []rows.Column) []rows.Column {
	return slices.DeleteFunc(all, func(column rows.Column) bool { return slices.Contains(added, column) })
}

// findNested checks a key under the table's Nested column, whose name it may leave out. asTyped has the key's path if
// it was written in full, and that spelling stays.
func (c *compiler) findNested(flag, key string, asTyped rows.Column) (rows.Column, error) {
	path := c.table.Nested + "." + key
	if _, isWhole := cutPath(key, c.table.Nested); isWhole {
		path = key
	}
	nested := c.nestedColumns()
	// Some rows are free-form, so that any key may exist. That is the last resort.
	declared := slices.DeleteFunc(slices.Clone(nested), func(column rows.Column) bool { return column.Path == c.table.Nested })
	if i := slices.IndexFunc(declared, func(column rows.Column) bool { return column.Path == path }); i >= 0 {
		return declared[i], nil
	}
	column, err := filters.ResolveKey(flag, path, declared)
	if err == nil && strings.EqualFold(column.Path, path) {
		column.Path = cmp.Or(asTyped.Path, column.Path)
		return column, nil
	}
	if path != key {
		if added, isFound, err := c.findAdded(flag, key); isFound {
			return added, err
		}
		if column, err = filters.ResolveKey(flag, key, declared); err != nil {
			column, err = c.findInMaps(flag, key, declared, err)
		}
		if err == nil {
			return column, nil
		}
	}
	if len(declared) < len(nested) {
		return rows.Column{Path: cmp.Or(asTyped.Path, path), Kind: registry.Document}, nil
	}
	if strings.Contains(err.Error(), "ends several paths") {
		return column, err
	}
	hint := filters.Suggest(key, slices.Concat(declared, c.known))
	return column, problem.Usagef("%s: there is no column %q", flag, key).
		Hintf("%s", strings.Replace(hint, "--help after the action lists the columns", "-k lists the columns", 1))
}

// findAdded finds a key among the columns that the table adds on request, and makes them known.
func (c *compiler) findAdded(flag, key string) (_ rows.Column, isFound bool, err error) {
	if c.table.Add == nil {
		return rows.Column{}, false, nil
	}
	added, err := c.table.Add(key)
	if err != nil {
		return rows.Column{}, true, problem.Usagef("%s", strings.TrimPrefix(flag+": "+err.Error(), ": ")).Hintf("%s", problem.HintOf(err))
	}
	for _, column := range added {
		if !slices.Contains(c.requested, column) {
			c.requested = append(c.requested, column)
		}
	}
	column, err := filters.FindKey(flag, key, added)
	return column, added != nil, err
}

// findInMaps takes a key for the end of a path through a map, and returns notFound if it is none. That is a member of
// the map's values, as in Total.*.Amount, or one of the keys of the map that holds a resource's attributes.
func (c *compiler) findInMaps(flag, key string, known []rows.Column, notFound error) (rows.Column, error) {
	if key == "" || strings.Contains(notFound.Error(), "ends several paths") {
		return rows.Column{}, notFound
	}
	var members, attributes []rows.Column
	for _, column := range known {
		switch entry := column.Entry; {
		case entry == nil || strings.HasPrefix(column.Path, "_"):
		case entry.Item().Member(key) != nil:
			m := entry.Item().Member(key)
			members = append(members, rows.Column{Path: column.Path + ".*." + m.Name, Kind: m.Shape.Item().Kind, InList: true})
		case entry.Kind == registry.String && !column.InList && strings.EqualFold(column.Leaf(), "Attributes"):
			attributes = append(attributes, column)
		}
	}
	if each := c.query.Pipeline.Each; each != nil && len(members) > 1 {
		members = slices.DeleteFunc(members, func(m rows.Column) bool {
			return !slices.ContainsFunc(each.Paths(), func(list string) bool { return strings.HasPrefix(m.Path, list+".") })
		})
	}
	switch {
	case len(members) == 1:
		return members[0], nil
	case len(members) > 1:
		return rows.Column{}, problem.Usagef("%s: %q ends several paths", flag, key).
			Hintf("write one of: %s", strings.Join(pathsOf(members), ", "))
	case len(attributes) == 1 && len(known) <= mostColumnsBesideAttributes && !strings.ContainsAny(key, " ()"):
		return c.findAttribute(flag, key, attributes[0])
	}
	return rows.Column{}, notFound
}

// mostColumnsBesideAttributes tells rows that are their attributes, as a queue's are, from rows that also have some.
const mostColumnsBesideAttributes = 12

// findAttribute checks the key against the names that the operation's parameters list, if they list any.
func (c *compiler) findAttribute(flag, key string, attributes rows.Column) (rows.Column, error) {
	name, rest, _ := strings.Cut(key, ".")
	var choices []string
	if c.op != nil && c.op.Input().Member("AttributeNames") != nil {
		choices = c.op.Input().Member("AttributeNames").Shape.Item().Choices()
	}
	if i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, name) }); i >= 0 {
		name = choices[i]
	} else if choices != nil {
		return rows.Column{}, problem.Usagef("%s: there is no column %q", flag, key).
			Hintf("%s", names.Suggest(name, choices, "-k lists the columns; for a tag, write Tags."+key))
	}
	path := strings.TrimSuffix(attributes.Path+"."+name+"."+rest, ".")
	if choices == nil {
		c.doubtKey(path, "which "+key+" stands for")
	}
	return rows.Column{Path: path, Kind: registry.Document}, nil
}

// doubtKey asks for a warning if no row turns out to have a path.
func (c *compiler) doubtKey(path, effect string) {
	if !slices.ContainsFunc(c.query.freeKeys, func(key freeKey) bool { return key.path == path }) {
		c.query.freeKeys = append(c.query.freeKeys, freeKey{path, effect})
	}
}

// findAmount returns the column of the one metric that a query for costs asks for.
func (c *compiler) findAmount(flag string) (rows.Column, error) {
	input, _ := c.op.ParseParameters(c.Parameters, c.Now)
	var metrics []string
	for _, metric := range input.Get("Metrics").Scalars() {
		metrics = append(metrics, metric.Text)
	}
	if len(metrics) != 1 {
		return rows.Column{}, problem.Usagef("%s: Amount stands for the one metric that is asked for, and there are %d", flag, len(metrics)).
			Hintf("name the metric's own column, such as %s", cmp.Or(append(metrics, "UnblendedCost")...))
	}
	return rows.Column{Path: metrics[0], Kind: registry.Document}, nil
}
