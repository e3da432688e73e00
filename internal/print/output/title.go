package output

import (
	"slices"
	"strings"
	"unicode"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
)

// vagueLeaf matches the last segments that say little without their parent.
var vagueLeaf = lazy.Regexp(`(?i)^(name|code|value|items|id|arn|type|amount|status|state|enabled|key|days)$`)

// setShortTitles gives each column the shortest name that no other one could have: AvailabilityZone for
// Placement.AvailabilityZone, Name for Tags.Name, State for State.Name, and Target.Id for itself.
func setShortTitles(columns []*column) {
	dropDetailsPrefix(columns)
	uses := map[string]int{}
	for _, c := range columns {
		// A statistic says nothing without its metric.
		if _, metric, isMetric := strings.Cut(c.title, "Metrics."); isMetric && c.Scale != nil {
			c.shortTitle = metric
		} else {
			c.shortTitle = endOfPath(c.title)
		}
		uses[strings.ToLower(c.shortTitle)]++
	}
	for _, c := range columns {
		if uses[strings.ToLower(c.shortTitle)] > 1 {
			c.shortTitle = c.title
		}
		c.foldedWidth = foldedWidth(c.shortTitle)
	}
}

// dropDetailsPrefix leaves "Details." out of titles, as it may be left out of keys.
func dropDetailsPrefix(columns []*column) {
	for _, c := range columns {
		rest, ok := strings.CutPrefix(c.title, "Details.")
		if ok && !slices.ContainsFunc(columns, func(other *column) bool { return other.title == rest }) {
			c.title = rest
		}
	}
}

func endOfPath(path string) string {
	if key, isTag := strings.CutPrefix(path, rows.TagsColumn+"."); isTag {
		return key
	}
	segments := strings.Split(path, ".")
	leaf := segments[len(segments)-1]
	if len(segments) == 1 || !vagueLeaf().MatchString(leaf) {
		return leaf
	}
	parent := segments[len(segments)-2]
	if leaf == "Value" || leaf == "Items" || stateColumn().MatchString(parent) {
		return parent
	}
	return parent + "." + leaf
}

// titleLines returns the longest title that fits the column, or else the short one on several lines.
func (c *column) titleLines() []string {
	for _, title := range []string{c.title, c.shortTitle} {
		if widthOf(title) <= c.width {
			return []string{title}
		}
	}
	return fill(titleWords(c.shortTitle), "", c.width)
}

// foldedWidth is the least width at which a title takes two lines, or three if it is very long.
func foldedWidth(title string) int {
	const longTitle = 28
	words, lines := titleWords(title), 2
	if len(title) > longTitle {
		lines = 3
	}
	width := widest(words)
	for len(fill(words, "", width)) > lines {
		width++
	}
	return width
}

// titleWords splits a title before each capital that starts a word, and after each dot, dash or underscore.
func titleWords(title string) []string {
	var words []string
	start, previous := 0, ' '
	for i, r := range title {
		isCapital := unicode.IsUpper(r) && unicode.IsLower(previous)
		followsMark := strings.ContainsRune("._-:", previous) && i > 1
		if isCapital || followsMark {
			words, start = append(words, title[start:i]), i
		}
		previous = r
	}
	return append(words, title[start:])
}
