package columns

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// prioritize says which columns a narrow terminal keeps, and puts them in the best order for reading.
func (v *View) prioritize(headings []rows.Heading) {
	var defaults []string
	for i, heading := range headings {
		switch {
		case heading.Priority == rows.Context:
			continue
		case heading.Typed:
			headings[i].Priority = rows.Loose
			continue
		case heading.Priority == rows.Usual && matchesAny(v.entry.Spare, heading.Path):
			headings[i].Priority = rows.Spare
		}
		if v.filled[heading.Path] {
			defaults = append(defaults, heading.Path)
		}
	}
	raise(headings, slices.Concat(v.answer(defaults), v.Keep, v.troubled), rows.Answer)
	raise(headings, v.Important, rows.Asked)

	// A parameter that asks for everything names nothing in particular.
	const mostAsked = 4
	if asked := only(defaults, v.isAskedFor); len(asked) <= mostAsked {
		raise(headings, asked, rows.Answer)
	}
	v.prioritizeTyped(headings)
	for _, match := range v.matches {
		raise(headings, match.best(headings), rows.Answer)
	}
	v.leadWithAnswer(headings)
}

func raise(headings []rows.Heading, paths []string, priority rows.Priority) {
	for i, heading := range headings {
		if heading.Priority != rows.Context && slices.Contains(paths, heading.Path) {
			headings[i].Priority = max(heading.Priority, priority)
		}
	}
}

// prioritizeTyped keeps the columns that the user's words name. Each stands in the place of that word,
// even if an earlier word picked it too, as Name picks State.Name.
func (v *View) prioritizeTyped(headings []rows.Heading) {
	var filled []string
	for _, heading := range headings {
		if v.filled[heading.Path] {
			filled = append(filled, heading.Path)
		}
	}
	namingWord := map[string]int{}
	for i, word := range v.Typed {
		named, runnersUp := v.namedBy(word, filled)
		if len(named) == 0 {
			runnersUp = pickedBy(headings, v.firstTyped+i)
			// With no value at all, the word still gets an empty column.
			named = only(runnersUp, func(path string) bool { return v.filled[path] })
			named = append(named, runnersUp...)[:min(1, len(runnersUp))]
		}
		raise(headings, runnersUp, rows.Spare)
		raise(headings, named, rows.Asked)
		for _, path := range named {
			if _, isNamed := namingWord[path]; !isNamed {
				namingWord[path] = v.firstTyped + i
			}
		}
	}
	for i, heading := range headings {
		if word, isNamed := namingWord[heading.Path]; isNamed && heading.Typed {
			headings[i].Word = word
		}
	}
	slices.SortStableFunc(headings, func(a, b rows.Heading) int {
		if a.Word == b.Word && a.Typed {
			return int(b.Priority - a.Priority)
		}
		// Leading columns have negative words, in no order.
		return max(a.Word, -1) - max(b.Word, -1)
	})
}

func pickedBy(headings []rows.Heading, word int) (paths []string) {
	for _, heading := range headings {
		if heading.Typed && heading.Word == word {
			paths = append(paths, heading.Path)
		}
	}
	return paths
}

// leadWithAnswer moves the entry's first kept column to the front, if a spare one is there. Pipes keep the old order.
func (v *View) leadWithAnswer(headings []rows.Heading) {
	first := slices.IndexFunc(headings, func(h rows.Heading) bool { return h.Priority != rows.Context })
	if first < 0 || headings[first].Typed || headings[first].Priority != rows.Spare || len(v.entry.Keep) == 0 {
		return
	}
	isKept := func(h rows.Heading) bool { return exactly(h.Path) == v.entry.Keep[0] }
	if i := slices.IndexFunc(headings, isKept); i > first {
		kept := headings[i]
		copy(headings[first+1:], headings[first:i])
		headings[first] = kept
	}
}

func only(paths []string, keeps func(string) bool) []string {
	return slices.DeleteFunc(slices.Clone(paths), func(path string) bool { return !keeps(path) })
}

// firstOf returns the first path that passes a test, or none.
func firstOf(paths []string, passes func(string) bool) []string {
	if i := slices.IndexFunc(paths, passes); i >= 0 {
		return []string{paths[i]}
	}
	return nil
}

func (v *View) holdsTimes(path string) bool {
	return slices.ContainsFunc(v.Known, func(c rows.Column) bool { return c.Path == path && c.Kind == registry.Time })
}

func (v *View) isAskedFor(path string) bool {
	return slices.ContainsFunc(v.asked, func(word string) bool {
		return word == exactly(path) || strings.HasPrefix(path, strings.Trim(word, "^$")+".")
	})
}

var (
	stateName = lazy.Regexp(`(?i)(state|status|health|severity|lifecycle|compliancetype)(\.?(name|code|value|label))?$`)
	// answerName matches what a row says, and when it happened.
	answerName = lazy.Regexp(`(?i)(^|\.)(message|value)$|^(timestamp|event(time|date)|date)$`)
	// keyName matches the usual keys of a DynamoDB item or another free-form row.
	keyName = lazy.Regexp(`(?i)^(id|pk|key|name)(\.[SN])?$`)
)

// answer returns, of the default columns that have values, those that the operation exists to tell. Unless
// defaults.yaml names them, they are the first column, the identifier, the first state, and a message or value.
func (v *View) answer(defaults []string) []string {
	if len(defaults) == 0 {
		return nil
	}
	if v.Operation == nil {
		if len(v.Keep) > 0 {
			return nil
		}
		// A table that names none to keep has few columns, and needs all but its times.
		return only(defaults, func(path string) bool { return !v.holdsTimes(path) })
	}
	if kept := only(defaults, v.entry.keeps); len(kept) > 0 {
		return kept
	}
	answer := []string{defaults[0]}
	if v.hasFreeFormRows() {
		answer = append(answer, only(defaults, keyName().MatchString)...)
	}
	if id := Identifier(v.Operation); !isARNColumn(id) {
		answer = append(answer, id)
	}
	if v.isAutomatic {
		answer = append(answer, only(v.entry.Unique, func(path string) bool { return !isARNColumn(path) })...)
	}
	isSeries := func(path string) bool { return v.entry.seriesPart(path) != rows.NoSeries }
	return slices.Concat(answer, firstOf(defaults, stateName().MatchString),
		only(defaults, answerName().MatchString), only(defaults, isSeries))
}
