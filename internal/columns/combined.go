package columns

import (
	"slices"

	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// combined is a column that stands for several others on a terminal. Where each row has a list of rules, routes or
// statements, lists of their members side by side cannot be read.
type combined interface {
	title() string
	// covers reports whether describe shows what the column at path holds.
	covers(path string) bool
	describe(row value.Value) value.Value
}

// findCombined returns the combined columns that the picked ones call for.
func (v *View) findCombined() []combined {
	found := v.policies()
	for _, pick := range v.selection.Picks() {
		if pick.Word >= v.firstTyped || v.typedPicks(pick.Path) {
			continue
		}
		if column, ok := phrasesByColumn[pick.Path]; ok && v.Each == "" || ok && column.isShort {
			found = append(found, column)
		} else if column, ok := portRangeAt(pick.Path, v.Known); ok {
			found = append(found, column)
		}
	}
	if v.Operation != nil && v.ShowsDefaults() && !v.hasFreeFormRows() {
		found = append(found, trouble{v})
	}
	return found
}

// isCovered reports whether a combined column stands for the one at path. One that the user picked stays,
// unless the word picked the whole.
func (v *View) isCovered(path string) bool {
	return slices.ContainsFunc(v.combined, func(column combined) bool { return v.covers(column, path) })
}

func (v *View) covers(column combined, path string) bool {
	_, isPolicy := column.(policy)
	return column.covers(path) && (!v.typedPicks(path) || isPolicy && v.typedPicks(column.title()))
}

// combinedCell describes a row, without its secrets unless the user named the column.
func (v *View) combinedCell(column combined, row value.Value) value.Field {
	cell := column.describe(row)
	if !v.Reveal && !v.typedPicks(column.title()) {
		hidden := secrets.Hide(cell)
		cell, v.hidSecrets = hidden, v.hidSecrets || !hidden.Equal(cell)
	}
	return value.Field{Name: column.title(), Value: cell}
}

// withCombined puts each combined column in the place of the first that it covers, or else last, and removes those.
func (v *View) withCombined(headings []rows.Heading) []rows.Heading {
	for _, column := range v.combined {
		isCovered := func(h rows.Heading) bool { return h.Priority != rows.Context && v.covers(column, h.Path) }
		heading, place := rows.Heading{Word: max(0, v.firstTyped-1)}, len(headings)
		if i := slices.IndexFunc(headings, isCovered); i >= 0 {
			heading, place = headings[i], i
		} else if !v.filled[column.title()] {
			continue
		}
		heading.Path, heading.Priority, heading.Lines = column.title(), rows.Answer, needsLines(column)
		headings = slices.Insert(slices.DeleteFunc(headings, isCovered), place, heading)
	}
	return headings
}

// needsLines is false for the phrases that are short enough to share a line.
func needsLines(column combined) bool {
	phrases, isPhrases := column.(itemPhrases)
	_, isPorts := column.(portRange)
	return !isPorts && (!isPhrases || !phrases.isShort)
}

// firstText returns the text of the first of the members that has one.
func firstText(v value.Value, members []string) string {
	for _, member := range members {
		if text := v.Get(member).Text; text != "" {
			return text
		}
	}
	return ""
}
