package types

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// TableColumn is a column of the table that a noun or a type prints by default.
type TableColumn struct {
	// Path is one of the inventory's columns, such as Name or Details.Size, or else the title of a made column.
	Path string
	// Link is set for a made column that shows linked resources by name: the link's word, such as instance.
	Link string
	// text makes the other made columns from the details.
	text template
}

// UnmarshalText reads "Name", "Size", "TITLE=TEMPLATE", "TITLE='TEXT'" or "TITLE=LINK/".
func (c *TableColumn) UnmarshalText(text []byte) (err error) {
	title, source, isMade := strings.Cut(string(text), "=")
	link, isLink := strings.CutSuffix(source, "/")
	switch c.Path = title; {
	case isMade && isLink:
		c.Link = link
	case isMade && strings.HasPrefix(source, "'"):
		c.text, err = parseTemplate(strings.Trim(source, "'"))
	case isMade:
		return c.text.UnmarshalText([]byte(source))
	case !slices.Contains(commonNames, headOf(title)):
		c.Path = detailsColumn + "." + title
	}
	return err
}

var commonNames = []string{"Type", "Id", nameColumn, "Arn", "State", "Created", "Owner", rows.TagsColumn, detailsColumn, problemsColumn}

// IsMade reports whether the column is no part of the inventory's rows.
func (c TableColumn) IsMade() bool { return c.Link != "" || c.text.isSet() }

// Text returns the cell of a column that is made from the details.
func (c TableColumn) Text(details value.Value, place Place) string {
	return c.text.fill(details, place)
}

// Paths returns the columns that Text reads.
func (c TableColumn) Paths() []string { return underDetails(c.text.fields()) }

// MadeColumn returns the made column of the type's table that has a title, in any letter case.
func (t *Type) MadeColumn(title string) (TableColumn, bool) {
	i := slices.IndexFunc(t.entry.Columns, func(c TableColumn) bool { return c.IsMade() && strings.EqualFold(c.Path, title) })
	if i < 0 {
		return TableColumn{}, false
	}
	return t.entry.Columns[i], true
}

// Table returns the type's default columns: those of its file, or else its name, identifier, state, what kind it is,
// and its age.
func (t *Type) Table() []TableColumn {
	if t.entry.Columns != nil {
		return t.entry.Columns
	}
	e := &t.entry
	var paths []string
	if e.Name.isSet() && e.Name.field() != e.ID.field() || !e.Name.isSet() && e.Tags != noTags && e.Arn.isSet() {
		paths = append(paths, nameColumn)
	}
	if paths = append(paths, "Id"); e.State.isSet() {
		paths = append(paths, "State")
	}
	paths = append(paths, t.tellingFields(max(0, 4-len(paths)))...)
	if e.Created.isSet() {
		paths = append(paths, "Created")
	}
	table := make([]TableColumn, len(paths))
	for i, path := range paths {
		table[i].Path = path
	}
	return table
}

// tellingFields returns listed fields that tell resources of a type apart at a glance, the likeliest first.
func (t *Type) tellingFields(most int) (paths []string) {
	plan, err := t.Plan()
	if err != nil {
		return nil
	}
	e := &t.entry
	shown := slices.Concat(e.ID, e.Name, e.Arn, e.State, e.Created).fields()
	for _, ending := range []string{"type", "engine", "class", "enabled", "status", "version", "count", "size", "description"} {
		i := slices.IndexFunc(plan.Columns(), func(c rows.Column) bool {
			isPlain := c.Depth() == 0 && !c.InList && !c.Open && c.Kind != registry.Blob
			return isPlain && strings.HasSuffix(strings.ToLower(c.Path), ending) && !slices.Contains(shown, c.Path)
		})
		if i >= 0 && len(paths) < most {
			paths = append(paths, detailsColumn+"."+plan.Columns()[i].Path)
		}
	}
	return paths
}
