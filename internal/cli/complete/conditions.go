package complete

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// condition completes the end of a -w.
func (c *cursor) condition(call *call, typed string) reply { return c.expected(typed, call.columns()) }

func (c *cursor) having(call *call, typed string) reply { return c.expected(typed, call.totals()) }

// expected offers what the parser of conditions expects at the end of a text.
func (c *cursor) expected(text string, known []rows.Column) reply {
	e := scopeOver(known).Expect(text)
	var r reply
	switch {
	case e.IsSubquery:
		r = c.subquery(e.Typed)
	case e.IsList:
		r = quantifiedList(e)
	case e.Operator != "":
		r = operand(e)
	default:
		r = keyOrWord(e)
	}
	return r.behind(strings.TrimSuffix(text, e.Typed))
}

// keyOrWord offers not, any and all beside the keys only once their start is typed.
func keyOrWord(e filters.Expectation) reply {
	if e.Keys == nil {
		return offer(e.Typed, unfinishedWords(e.Words...))
	}
	keys := paths(e.Typed, e.Keys)
	for i := range keys {
		keys[i].isOpen, keys[i].isKey = true, true
	}
	for _, word := range e.Words {
		if e.Typed != "" && strings.HasPrefix(word, e.Typed) {
			keys = append(keys, unfinishedWords(word)...)
		}
	}
	return offer(e.Typed, keys)
}

// unfinishedWords returns candidates after which the shell's word goes on.
func unfinishedWords(texts ...string) []candidate {
	candidates := plain(texts...)
	for i := range candidates {
		candidates[i].isOpen = true
	}
	return candidates
}

// quantifiedList completes the path after any or all, with the bracket that follows. It leaves out the fields of items.
func quantifiedList(e filters.Expectation) reply {
	var lists []string
	all := listPaths(e.Keys)
	for _, path := range all {
		if !slices.Contains(all, parent(path)) || strings.Contains(e.Typed, ".") {
			lists = append(lists, path+" (")
		}
	}
	return offer(e.Typed, unfinishedWords(lists...))
}

// operand completes the value of a comparison, or another column in braces.
func operand(e filters.Expectation) reply {
	if other, ok := strings.CutPrefix(e.Typed, "{"); ok {
		return bracedKey(other, e.Keys).behind("{")
	}
	choices := plain(e.Column.Choices()...)
	switch {
	case e.Column.Kind == registry.Bool:
		choices = booleans()
	case e.Column.Path == query.RegionLabel:
		choices = regions(false)
	}
	if !strings.HasSuffix(e.Operator, "in") {
		return offer(e.Typed, choices)
	}
	if r := fileValue(e.Typed); r.head != "" {
		return r
	}
	// The list may go on after a comma.
	for i := range choices {
		choices[i].isOpen = true
	}
	return offerItem(e.Typed, choices)
}

// bracedKey completes a key after its opening brace.
func bracedKey(typed string, known []rows.Column) reply {
	columns := paths(typed, known)
	for i := range columns {
		if !columns[i].isOpen {
			columns[i].text += "}"
		}
	}
	return offer(typed, columns)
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
