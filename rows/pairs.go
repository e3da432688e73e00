package rows

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// listsPairs reports whether the reply is a list of tags that its shape does not give away.
func (l *Layout) listsPairs() bool { return l.rules.Natural != nil && l.rules.Natural.Pairs }

func (l *Layout) withTagsForPairs(columns []Column) []Column {
	for i := range columns {
		columns[i].Shared = false
	}
	isPair := func(column Column) bool { return slices.Contains(l.rules.Natural.Columns, column.Path) }
	return append(slices.DeleteFunc(columns, isPair), Column{Path: TagsColumn, Kind: registry.Map, Open: true})
}

// groupPairs makes one row, with Tags, of the pairs that agree in their other fields, such as the resource's ARN.
// Without pairs, the rest of the reply is a row with no tags.
func (l *Layout) groupPairs(pairs []value.Value, rest []value.Field) []value.Value {
	if len(pairs) == 0 {
		return []value.Value{value.OfObject(rest...).With(TagsColumn, value.OfObject())}
	}
	key, content := l.rules.Natural.Columns[0], l.rules.Natural.Columns[1]
	var resources, tags []value.Value
	for _, pair := range pairs {
		resource := pair.Without(key).Without(content)
		i := slices.IndexFunc(resources, resource.Equal)
		if i < 0 {
			i, resources, tags = len(resources), append(resources, resource), append(tags, value.OfObject())
		}
		tags[i] = tags[i].With(strings.Clone(pair.Get(key).Text), value.OfString(pair.Get(content).Text))
	}
	for i := range resources {
		resources[i] = resources[i].With(TagsColumn, tags[i])
	}
	return resources
}

// splitPairs returns a row for each tag.
func (l *Layout) splitPairs(row value.Value) (pairs []value.Value) {
	key, content := l.rules.Natural.Columns[0], l.rules.Natural.Columns[1]
	for _, tag := range row.Get(TagsColumn).Fields {
		pairs = append(pairs, value.OfObject().With(key, value.OfString(tag.Name)).With(content, tag.Value))
	}
	return pairs
}
