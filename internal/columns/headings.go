package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/rows"
)

// Headings returns the columns of the rows projected so far.
func (v *View) Headings() []rows.Heading {
	var headings []rows.Heading
	listed := map[string]bool{}
	add := func(heading rows.Heading) {
		if !listed[heading.Path] {
			listed[heading.Path] = true
			headings = append(headings, heading)
		}
	}
	for i, path := range v.leading {
		if i < len(v.Labels) || v.used[path] || len(v.used) == 0 {
			add(rows.Heading{Path: path, Word: -1 - i, Priority: rows.Context})
		}
	}
	for _, pick := range v.picks() {
		if pick.Word >= v.firstTyped || v.isWantedDefault(pick) {
			add(rows.Heading{Path: pick.Path, Word: pick.Word, Typed: pick.Word >= v.firstTyped})
		}
	}
	if v.fallback != nil {
		for _, pick := range v.fallback.Picks() {
			if v.used[pick.Path] {
				add(rows.Heading{Path: pick.Path, Word: v.firstTyped})
			}
		}
	}
	for _, m := range v.matches {
		if m.extra != "" {
			add(rows.Heading{Path: m.extra, Word: v.firstTyped - 1})
		}
	}
	if v.OnTerminal && len(headings) > 0 {
		headings = v.withCombined(headings)
		v.prioritize(headings)
		for i, heading := range headings {
			headings[i].Bytes, headings[i].Series = v.isBytes(heading.Path), v.entry.seriesPart(heading.Path)
			headings[i].Lines = heading.Lines || v.hasPhrases[heading.Path] ||
				v.Operation == nil && heading.Path == "Problems"
		}
		v.markItems(headings)
	}
	for _, column := range v.Known {
		for i := 0; column.Scale != nil && i < len(headings); i++ {
			if strings.EqualFold(headings[i].Path, column.Path) {
				headings[i].Scale = column.Scale
			}
		}
	}
	v.keepResultColumns(headings)
	return headings
}

// keepResultColumns makes a table show each column of an Athena or Logs Insights result, even one that is empty.
// The user did name them, in the query.
func (v *View) keepResultColumns(headings []rows.Heading) {
	if v.order == nil || !v.hasFreeFormRows() {
		return
	}
	for i, heading := range headings {
		isResult := heading.Priority != rows.Context && !heading.Typed && v.used[heading.Path]
		if isResult && v.entry.keeps(heading.Path) {
			headings[i].Typed, headings[i].Word = true, len(v.words)+i
		}
	}
}

// isWantedDefault is false for a column that the entry omits. It is also false for a column that no
// row has, where the defaults take whatever the rows hold or a parameter asked for a part of them.
func (v *View) isWantedDefault(pick filters.Pick) bool {
	if v.typedPicks(pick.Path) {
		return true
	}
	isOpenEnded := v.words[pick.Word] == everything && v.hasFreeFormRows() || pick.Word >= len(v.Defaults)
	return !matchesAny(v.entry.Omit, pick.Path) && (v.used[pick.Path] || !isOpenEnded)
}

func (v *View) hasFreeFormRows() bool {
	return slices.ContainsFunc(v.Known, func(c rows.Column) bool { return c.Path == "" })
}
