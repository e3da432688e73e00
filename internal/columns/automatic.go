package columns

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// interests are what an engineer looks for first, in order. Each gets one column.
var interests = []func() *regexp.Regexp{
	lazy.Regexp(`(?i)(name|^key|^title|alias)$`),
	lazy.Regexp(`(Id|ID|^id|Identifier)$`),
	lazy.Regexp(`(?i)(state|status|severity)(\.(name|code|value))?$|^enabled$`),
	lazy.Regexp(`(?i)(type|class|engine|kind|version|^value)$`),
	lazy.Regexp(`(?i)(size|count|capacity|amount)\w{0,8}$`),
	lazy.Regexp(`(?i)(availabilityzone|region|^vpcid)$`),
	lazy.Regexp(`(?i)^(creat|launch|start)\w*(time|date|at|on|stamp)$|^timestamp$`),
}

const (
	mostAutomatic  = 7
	leastAutomatic = 5
)

// automatic chooses the default columns of an operation that defaults.yaml lacks.
// Scripts read them by position, so the choice must not change. See automaticOnTerminal.
func automatic(op *registry.Operation) []string {
	known := slices.Clone(rows.For(op).Columns())
	if len(known) > 0 && known[0].Path == "" {
		return []string{everything}
	}
	distance := distanceFrom(op)
	slices.SortStableFunc(known, func(a, b rows.Column) int { return distance(a) - distance(b) })
	var words []string
	take := func(most int, fits func(rows.Column) bool) {
		for _, column := range known {
			hasRoom := most > 0 && len(words) < mostAutomatic
			if word := exactly(column.Path); hasRoom && fits(column) && !slices.Contains(words, word) {
				words = append(words, word)
				most--
			}
		}
	}
	for _, interest := range interests {
		take(1, func(c rows.Column) bool {
			isNear := distance(c) <= distance(known[0])+distancePerLevel
			isPartOfState := strings.HasPrefix(c.Path, "Stat") && interest().MatchString(c.Path)
			return isNear && c.Kind != registry.Blob && (interest().MatchString(c.Leaf()) || isPartOfState)
		})
	}
	hasName := slices.ContainsFunc(words, func(w string) bool { return strings.HasSuffix(strings.ToLower(w), "name$") })
	hasTags := slices.ContainsFunc(known, func(c rows.Column) bool { return c.Path == rows.TagsColumn })
	if len(known) > mostAutomatic && !hasName && hasTags {
		words = slices.Insert(words, 0, exactly(rows.TagsColumn+".Name"))
	}
	if len(known) <= mostAutomatic {
		take(mostAutomatic, func(rows.Column) bool { return true })
	}
	take(leastAutomatic-len(words), func(c rows.Column) bool { return c.Kind != registry.Blob })
	shown := only(words, func(word string) bool { return !isHTTPStatus(op, strings.Trim(word, "^$")) })
	if len(shown) > 0 {
		return shown
	}
	return words
}

// isHTTPStatus reports whether a column only repeats the HTTP status of the reply, as QuickSight's Status does.
func isHTTPStatus(op *registry.Operation, path string) bool {
	name := strings.TrimPrefix(path, "Reply.")
	m := op.Output().Member(name)
	isNamedSo := strings.EqualFold(name, "StatusCode") || name == "Status" && op.Output().Member("RequestId") != nil
	if m == nil || !isNamedSo {
		return false
	}
	return slices.ContainsFunc(rows.For(op).Columns(), func(c rows.Column) bool {
		return c.Path == path && c.Kind == registry.Int && m.Shape.Kind == registry.Int
	})
}

// What makes a column less likely to be about the resource itself.
const (
	distancePerLevel    = 4
	distanceOfList      = 6
	distanceOfOtherNoun = 2
)

// distanceFrom returns a measure of how far a column is from the resource that an operation describes.
func distanceFrom(op *registry.Operation) func(rows.Column) int {
	subject := cmp.Or(rows.For(op).Resource(), strings.Join(names.Words(op.Name)[1:], ""))
	subject = names.Fold(names.Singular(subject))
	return func(c rows.Column) int {
		distance := distancePerLevel * c.Depth()
		if c.InList || c.Open {
			distance += distanceOfList
		}
		// StackName is about a stack; RoleName in the same row is not.
		words := names.Words(c.Leaf())
		if len(words) > 1 && !strings.Contains(subject, strings.Join(words[:len(words)-1], "")) {
			distance += distanceOfOtherNoun
		}
		return distance
	}
}
