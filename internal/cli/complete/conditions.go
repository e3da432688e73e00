package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

var (
	subqueryStart = lazy.Regexp(`(?i) in +\(`)
	lastOr        = lazy.Regexp(`(?i)^.* or +`)
	// keyAndOperator matches up to the value of a comparison.
	keyAndOperator = lazy.Regexp(`(?i)^(.*?)(?: *(?:!=|!~|<=|>=|[=~<>]) *| +(?:not +)?in +)`)
)

// condition completes the end of a -w: a key, a value, another column in braces, or a subquery.
func (c *cursor) condition(call *call, typed string) reply {
	if inner, ok := openSubquery(typed); ok {
		return c.subquery(inner).behind(typed[:len(typed)-len(inner)])
	}
	head := lastOr().FindString(typed)
	typed, known := typed[len(head):], call.columns()
	match := keyAndOperator().FindStringSubmatch(typed)
	if match == nil {
		keys := paths(typed, known)
		for i := range keys {
			keys[i].isOpen, keys[i].isKey = true, true
		}
		return offer(typed, keys).behind(head)
	}
	return operand(match[1], match[0], typed[len(match[0]):], known).behind(head + match[0])
}

// operand completes the value of a comparison, whose text so far is start.
func operand(key, start, typed string, known []rows.Column) reply {
	if other, ok := strings.CutPrefix(typed, "{"); ok {
		columns := paths(other, known)
		for i := range columns {
			if !columns[i].isOpen {
				columns[i].text += "}"
			}
		}
		return offer(other, columns).behind("{")
	}
	column, err := filters.ResolveKey("", strings.TrimSpace(key), known)
	if err != nil {
		return reply{}
	}
	choices := plain(column.Choices()...)
	if column.Kind == registry.Bool {
		choices = booleans()
	}
	if strings.ContainsAny(start[len(key):], "=~<>") {
		return offer(typed, choices)
	}
	// The list may go on after a comma.
	for i := range choices {
		choices[i].isOpen = true
	}
	return offerItem(typed, choices)
}

// openSubquery returns the text after the first "in (" whose bracket is still open.
func openSubquery(typed string) (inner string, ok bool) {
	for _, place := range subqueryStart().FindAllStringIndex(typed, -1) {
		depth := 1
		isClosing := func(r rune) bool {
			depth += strings.Count(string(r), "(") - strings.Count(string(r), ")")
			return depth == 0
		}
		if inner = typed[place[1]:]; !strings.ContainsFunc(inner, isClosing) {
			return inner, true
		}
	}
	return "", false
}

// subquery completes the text in a subquery's brackets as a line of its own.
func (c *cursor) subquery(text string) reply {
	inner, _ := newCursor(c.ctx, c.table, "awsq "+text, "")
	if inner == nil || !strings.HasSuffix(text, inner.word) {
		return reply{}
	}
	// The subquery runs in the outer line's accounts, which its own line does not name.
	inner.hasMistake = true
	r := inner.reply().behind(strings.TrimSuffix(text, inner.word))
	r.candidates = slices.Clone(r.candidates)
	for i := range r.candidates {
		r.candidates[i].isOpen = true
	}
	return r
}

// join completes NAME=KEY in (QUERY). The name is the user's choice.
func (c *cursor) join(call *call, typed string) reply {
	name, rest, hasName := strings.Cut(typed, "=")
	if !hasName {
		return reply{}
	}
	r := c.condition(call, rest).behind(name + "=")
	for i := range r.candidates {
		r.candidates[i].isKey = r.candidates[i].isKey && strings.Contains(rest, "(")
	}
	return r
}
