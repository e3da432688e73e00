package query

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// This file reads column words and filter words over a table with a Nested column, whose fields may cost calls.

// withNestedWords returns the column words in the form that picks nested columns, and records what they need fetched.
func (c *compiler) withNestedWords(words []string) (all []string, err error) {
	for _, typed := range words {
		word, isAdded := strings.CutPrefix(typed, "+")
		key := withoutAnchors(word)
		if head, _, _ := strings.Cut(key, "."); strings.Contains(head, "/") && c.table.Add != nil {
			// A linked column is named exactly, as it costs a listing.
			if _, err := c.find("", key); err != nil {
				return nil, err
			}
			c.uses.Paths, word = append(c.uses.Paths, key), exactly(key)
			all = append(all, map[bool]string{true: "+"}[isAdded]+word)
			continue
		}
		if err := c.checkAddedWord(key); err != nil {
			return nil, err
		}
		for _, word := range c.nestedWords(word) {
			all = append(all, map[bool]string{true: "+"}[isAdded]+word)
		}
	}
	return all, nil
}

// checkAddedWord returns the table's own error for a word that it takes for a faulty key of an added column.
func (c *compiler) checkAddedWord(key string) error {
	if c.table.Add == nil || !strings.Contains(key, ".") && c.table.Unsearched == nil {
		return nil
	}
	if _, err := c.find("", key); err == nil || len(filters.Select([]string{key}, c.nestedColumns()).Picks()) > 0 {
		return nil
	}
	_, err := c.table.Add(key)
	return err
}

// requestDefaults makes the table add those of its default columns that rows do not always have.
func (c *compiler) requestDefaults() {
	for _, word := range c.table.Defaults {
		key := withoutAnchors(word)
		if _, err := filters.FindKey("", key, c.table.Columns); err != nil {
			// A table's own columns are always found.
			_, _, _ = c.findAdded("", key)
		}
	}
}

// hideRequested keeps filter words from the columns that the table adds. Whole rows still show them.
func (c *compiler) hideRequested(p *Pipeline) {
	for _, column := range c.requested {
		field, _, _ := strings.Cut(column.Path, ".")
		if strings.Contains(field, "/") {
			field = column.Path
		}
		if !slices.Contains(p.hidden, field) {
			p.hidden, p.given = append(p.hidden, field), append(p.given, field)
		}
	}
}

func (c *compiler) nestedWords(word string) []string {
	key := withoutAnchors(word)
	isOwn := slices.ContainsFunc(c.table.Columns, func(own rows.Column) bool { return !own.Open && strings.EqualFold(own.Path, key) })
	isInJoin := slices.ContainsFunc(c.query.Pipeline.joins(), func(j *join) bool {
		_, isUnder := cutPath(key, j.Name)
		return isUnder && j.inner.table.Nested != ""
	})
	switch {
	case c.plan == nil && isOwn && key == word:
		// Else the word Id would also pick every nested field that ends in Id.
		return []string{exactly(word)}
	case isOwn || c.table.Nested == "" && !isInJoin:
		return []string{word}
	case key == "":
		c.uses.IsWhole = true
		return []string{word}
	}
	column, err := c.find("", key)
	if _, isNested := cutPath(column.Path, c.table.Nested); err == nil && !isNested && !isInJoin {
		c.uses.Paths = append(c.uses.Paths, column.Path)
		if slices.Contains(c.requested, column) && c.table.Unsearched != nil {
			return []string{exactly(column.Path)}
		}
		if slices.Contains(c.requested, column) && key == word {
			return c.looseWords(word, column)
		}
		return []string{word}
	}
	if isPlain := key == word && !strings.Contains(word, "."); isPlain || err != nil {
		return c.looseWords(word, column)
	}
	c.uses.Paths, c.query.validWords = append(c.uses.Paths, column.Path), append(c.query.validWords, word)
	if strings.EqualFold(column.Path, key) {
		return []string{word}
	}
	word = "^" + column.Path + map[bool]string{true: "$"}[strings.HasSuffix(word, "$") && !column.Open]
	c.query.validWords = append(c.query.validWords, word)
	return []string{word}
}

// looseWords is for a word that matches wherever it occurs. If it names a column, a second word keeps that one in the
// table although no row has it.
func (c *compiler) looseWords(word string, named rows.Column) []string {
	var picks []filters.Pick
	isGuess := named.Kind == registry.Document && !named.Open && !slices.Contains(c.requested, named) &&
		!slices.Contains(pathsOf(c.nested), named.Path)
	if isGuess && c.table.Nested != "" && c.table.Unsearched == nil {
		// Any word may be a key of a map, which is no reason to give it an empty column.
		named = rows.Column{}
	}
	if c.table.Nested != "" {
		picks = filters.Select([]string{word}, c.nestedColumns()).Picks()
	}
	if c.table.OnlyIfNamed != nil {
		unnamed := c.table.OnlyIfNamed()
		others := slices.DeleteFunc(slices.Clone(picks), func(pick filters.Pick) bool {
			return slices.ContainsFunc(unnamed, func(path string) bool { return unknown.Overlap(path, pick.Path) })
		})
		if len(others) > 0 {
			picks = others
		}
	}
	// An exact name at the top costs only its own part. Any other word costs all that it matches.
	isAtTop := strings.EqualFold(named.Path, c.table.Nested+"."+word) && c.table.Unsearched != nil
	for i := 0; i < len(picks) && !isAtTop; i++ {
		c.uses.Paths = append(c.uses.Paths, picks[i].Path)
	}
	switch {
	case len(picks) == 0 && named.Path == "":
		c.uses.IsWhole = true
		return []string{word}
	case c.table.Unsearched == nil:
		// It may match a tag's key too.
		c.uses.Paths = append(c.uses.Paths, rows.TagsColumn)
	}
	if c.query.validWords = append(c.query.validWords, word); named.Path == "" {
		return []string{word}
	}
	if c.uses.Paths = append(c.uses.Paths, named.Path); named.Open {
		return []string{word}
	}
	return []string{word, exactly(named.Path)}
}

func exactly(path string) string { return "^" + path + "$" }

// namesValidWord reports whether a column word names a nested column.
func (c *compiler) namesValidWord(words []string) bool {
	return slices.ContainsFunc(columns.Plain(words), func(word string) bool { return slices.Contains(c.query.validWords, word) })
}

// useFilterWords records what the filter words of a relation search.
func (c *compiler) useFilterWords(p *Pipeline) {
	switch {
	case c.plan != nil || len(p.Keep)+len(c.Not) == 0:
	case c.table.Unsearched == nil:
		c.uses.IsWhole, p.searched = true, []string{""}
	default:
		p.unsearched, p.searched = c.table.Unsearched(), []string{rows.TagsColumn}
		c.uses.Paths = append(c.uses.Paths, rows.TagsColumn)
		c.uses.Searched = p.searched
	}
}
