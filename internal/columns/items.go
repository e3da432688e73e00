package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// alignItems gives the cells that are fields of one list's items an entry for each item, also where it lacks the field.
// A path through a list otherwise skips those, and the values of two cells could not be paired.
func (v *View) alignItems(cells []value.Field, row value.Value) {
	byMember := map[string][]int{}
	for i, cell := range cells {
		if list := listAbove(cell, row); list != "" {
			byMember[list] = append(byMember[list], i)
		}
	}
	for outer, group := range byMember {
		if len(group) < 2 {
			continue
		}
		list := cells[group[0]].Name
		for !allWithin(cells, group, list) {
			list = list[:strings.LastIndexByte(list, '.')]
		}
		for _, i := range group {
			path := strings.TrimPrefix(cells[i].Name, list+".")
			cells[i].Value, v.listOf[cells[i].Name] = perItem(cells[i].Value, row.Exactly(list), path), outer
		}
	}
}

// listAbove returns the path of the outermost list that a cell's path goes through, or "".
func listAbove(cell value.Field, row value.Value) string {
	for i := 0; cell.Kind == value.List && i < len(cell.Name); i++ {
		if cell.Name[i] == '.' && row.Exactly(cell.Name[:i]).Kind == value.List {
			return cell.Name[:i]
		}
	}
	return ""
}

func allWithin(cells []value.Field, group []int, list string) bool {
	return !slices.ContainsFunc(group, func(i int) bool { return !strings.HasPrefix(cells[i].Name, list+".") })
}

// perItem deals a cell's values out to the items that they came from. It takes them from the cell, not the items,
// since the cell's secrets are hidden.
func perItem(cell, items value.Value, path string) value.Value {
	dealt, rest := value.OfList(), cell.Scalars()
	for _, item := range items.Fields {
		count := min(len(item.Exactly(path).Scalars()), len(rest))
		var entry value.Value
		if count == 1 {
			entry = rest[0]
		} else if count > 1 {
			entry = value.OfList(rest[:count]...)
		}
		dealt.Fields, rest = append(dealt.Fields, value.Field{Value: entry}), rest[count:]
	}
	if len(rest) > 0 || slices.ContainsFunc(cell.Fields, func(f value.Field) bool { return f.Kind == value.Object }) {
		return cell
	}
	return dealt
}

// markItems names the list of each column that stands beside another field of the same items. A sparkline needs its
// rows as they are.
func (v *View) markItems(headings []rows.Heading) {
	if slices.ContainsFunc(headings, func(h rows.Heading) bool { return h.Series != rows.NoSeries }) {
		return
	}
	for i, heading := range headings {
		headings[i].List = v.listOf[heading.Path]
	}
}
