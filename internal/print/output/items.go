package output

import (
	"fmt"
	"slices"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// mostItems is the number of a list's items that default columns show.
const mostItems = 12

// terminalColumns returns a column for each heading. Where several hold the fields of one list's items, each item gets
// a row of its own, so that its fields stay side by side however they wrap.
func terminalColumns(headings []Heading, all []value.Value) []*column {
	var isRepeat []bool
	if slices.ContainsFunc(headings, func(h Heading) bool { return h.List != "" }) {
		all, isRepeat = rowPerItem(headings, all)
	}
	var columns []*column
	for _, heading := range headings {
		c := terminalColumn(heading, all)
		if isRepeat != nil {
			c.isRepeat = make([]bool, len(all))
			for i, row := range all {
				c.isRepeat[i] = isRepeat[i] && (heading.List == "" || !hasField(row, heading.Path))
			}
		}
		columns = append(columns, c)
	}
	return columns
}

func hasField(row value.Value, name string) bool {
	return slices.ContainsFunc(row.Fields, func(field value.Field) bool { return field.Name == name })
}

// rowPerItem also returns, for each new row, whether it continues the one before. The other cells are repeated.
func rowPerItem(headings []Heading, all []value.Value) (split []value.Value, isRepeat []bool) {
	for _, row := range all {
		for item, hasMore := 0, true; hasMore; item++ {
			var fields []value.Field
			hasMore = false
			for _, heading := range headings {
				cell := row.Get(heading.Path)
				if heading.List != "" {
					items := shownItems(headings, heading, cell)
					if hasMore = hasMore || item+1 < len(items); item >= len(items) {
						continue
					}
					cell = items[item].Value
				}
				fields = append(fields, value.Field{Name: heading.Path, Value: cell})
			}
			split, isRepeat = append(split, value.OfObject(fields...)), append(isRepeat, item > 0)
		}
	}
	return split, isRepeat
}

// shownItems ends a long list in a count, unless the user asked for one of its fields.
func shownItems(headings []Heading, heading Heading, cell value.Value) []value.Field {
	if cell.Kind != value.List {
		return []value.Field{{Value: cell}}
	}
	isAsked := func(h Heading) bool { return h.List == heading.List && (h.Typed || h.Priority == rows.Asked) }
	if len(cell.Fields) <= mostItems+1 || slices.ContainsFunc(headings, isAsked) {
		return cell.Fields
	}
	more := value.OfString(fmt.Sprintf("+%d more", len(cell.Fields)-mostItems))
	return append(cell.Fields[:mostItems:mostItems], value.Field{Value: more})
}
