package query

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// This file lets a query name the parts of the resource type that an action's rows are. The types' data is read only
// for a name that would otherwise be unknown, so an existing column always wins.

func (c *compiler) partColumns() []rows.Column {
	if c.parts == nil && c.plan != nil && c.query.natural == nil {
		c.parts = append([]rows.Column{}, c.plan.PartColumns()...)
	}
	return c.parts
}

// findPart returns the column of a part that a key names, and notFound if there is none.
func (c *compiler) findPart(flag, key string, notFound error) (rows.Column, error) {
	if strings.Contains(notFound.Error(), "ends several paths") || c.awaitsLet(key) || len(c.partColumns()) == 0 {
		return rows.Column{}, notFound
	}
	column, err := filters.ResolveKey(flag, key, c.parts)
	switch {
	case err == nil:
		c.offerPart(column.Path)
	case !strings.Contains(err.Error(), "ends several paths") && !slices.ContainsFunc(c.parts, startsLike(key)):
		err = notFound
	}
	return column, err
}

// offerParts makes a part's columns known for each column word that starts with its name, and picks nothing else.
func (c *compiler) offerParts(words []string) {
	for _, word := range columns.Plain(words) {
		one := []string{word}
		if c.plan != nil && len(filters.Select(one, c.choiceOf(one).Known).Picks()) == 0 && !c.entersText(one) {
			c.offerPart(withoutAnchors(word))
		}
	}
}

// offerPart makes the columns under the first segment of a path known.
func (c *compiler) offerPart(path string) {
	isUnder := startsLike(path)
	if slices.ContainsFunc(c.nameable(), isUnder) {
		return
	}
	for _, column := range c.partColumns() {
		if head, _, _ := strings.Cut(column.Path, "."); isUnder(column) {
			c.known, c.uses.Parts = append(slices.Clip(c.known), column), append(slices.Clip(c.uses.Parts), head)
		}
	}
}

// startsLike returns a test for the columns that have the same first segment as a path.
func startsLike(path string) func(rows.Column) bool {
	head, _, _ := strings.Cut(path, ".")
	return func(column rows.Column) bool {
		own, _, _ := strings.Cut(column.Path, ".")
		return own != "" && strings.EqualFold(own, head)
	}
}

// addTable gives a terminal's default table the columns of the rows' noun, if the rows have only identifiers. No
// condition, sort or filter word sees them, so that the rows stay the action's.
func (c *compiler) addTable(words []string) (added []rows.Column) {
	p := &c.query.Pipeline
	if c.plan == nil || c.Layout != TerminalTable || len(words) > 0 || c.Keys || c.Defaults != nil ||
		len(p.stages)+len(c.uses.Parts) > 0 {
		return nil
	}
	c.plan, added = c.plan.WithTable()
	p.unsearched = append(p.unsearched, pathsOf(added)...)
	return added
}

// showItems has a terminal show each item of a gathered list, such as Statements, beside its resource's name alone.
// Such a list is told by its columns: no shape says what they hold.
func (c *compiler) showItems(choice *columns.Choice) {
	each := c.query.Pipeline.Each
	if each == nil || !choice.ShowsDefaults() || len(each.Paths()) != 1 || len(each.Columns()) > 0 {
		return
	}
	var fields []string
	known := c.known
	if c.table.Nested != "" {
		known = c.nestedColumns()
	}
	for _, column := range known {
		if strings.HasPrefix(column.Path, each.Paths()[0]+".") {
			if column.Kind != registry.Document {
				return
			}
			fields = append(fields, column.Path)
		}
	}
	if len(fields) < 2 || len(choice.Defaults) == 0 {
		return
	}
	choice.Defaults = choice.Defaults[:1:1]
	for _, field := range fields {
		choice.Defaults = append(choice.Defaults, exactly(field))
	}
	choice.Defaults = append(choice.Defaults, each.Words()...)
	choice.Keep = append([]string{withoutAnchors(choice.Defaults[0])}, fields...)
}
