package filters

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// FindKey returns the column with a whole path, given in any letter case. A
// path under a map, or of a parent of columns, has the kind Document. A path
// that the operation cannot return is a usage error; flag names its place.
func FindKey(flag, key string, known []rows.Column) (rows.Column, error) {
	if column, ok := lookUpKey(key, known); ok {
		return column, nil
	}
	return rows.Column{}, problem.Usagef("%s: there is no column %q", flag, key).Hintf("%s", Suggest(key, known))
}

// lookUpKey is FindKey without the error, whose suggestions take far longer than the search.
func lookUpKey(key string, known []rows.Column) (rows.Column, bool) {
	if i := slices.IndexFunc(known, func(c rows.Column) bool { return key != "" && strings.EqualFold(c.Path, key) }); i >= 0 {
		return known[i], true
	}
	for _, column := range known {
		if rest, ok := keyUnder(column, key); ok && column.Open {
			return rows.Column{Path: strings.TrimPrefix(column.Path+"."+rest, "."), Kind: registry.Document}, true
		}
		if _, ok := keyUnder(rows.Column{Path: key}, column.Path); ok && key != "" {
			return rows.Column{Path: column.Path[:len(key)], Kind: registry.Document, Open: true}, true
		}
	}
	return rows.Column{}, false
}

// ResolveKey is FindKey for a key that may also be the end of a path, or go on into text that holds JSON. Of several
// paths with that end the shallowest wins, and a tie is a usage error.
func ResolveKey(flag, key string, known []rows.Column) (rows.Column, error) {
	if _, ok := lookUpKey(key, known); ok || key == "" {
		return FindKey(flag, key, known)
	}
	if text, rest, ok := textColumnOf(key, known); ok {
		return rows.Column{Path: text.Path + "." + rest, Kind: registry.Document}, nil
	}
	paths := pathsEndingIn(key, known)
	if len(paths) == 0 {
		// After --each Policy.Statement, Effect is a key of the statement.
		for _, item := range known {
			if isWithinDocument(item, known) {
				paths = append(paths, item.Path+"."+key)
			}
		}
	}
	switch len(paths) {
	case 0:
		return FindKey(flag, key, known)
	case 1:
		return FindKey(flag, paths[0], known)
	}
	for i, path := range paths {
		column, _ := FindKey(flag, path, known)
		paths[i] = column.Path
	}
	return rows.Column{}, problem.Usagef("%s: %q ends several paths", flag, key).Hintf("write one of: %s", strings.Join(paths, ", "))
}

// pathsEndingIn returns the shallowest paths that end in key.
func pathsEndingIn(key string, known []rows.Column) (paths []string) {
	for depth := 1; len(paths) == 0 && depth <= deepestEnding; depth++ {
		for _, candidate := range known {
			segments := strings.SplitN(candidate.Path, ".", depth+1)
			if len(segments) <= depth || isParent(segments[0]) || !isEndingFor(key, segments[depth], candidate.Open) {
				continue
			}
			if path := strings.Join(segments[:depth], ".") + "." + key; !slices.Contains(paths, path) {
				paths = append(paths, path)
			}
		}
	}
	return paths
}

func isDocument(column rows.Column) bool { return column.Open && column.Kind == registry.Document }

// isWithinDocument reports whether a column is a named part of another that holds a document.
func isWithinDocument(column rows.Column, known []rows.Column) bool {
	return isDocument(column) && slices.ContainsFunc(known, func(outer rows.Column) bool {
		_, isUnder := keyUnder(outer, column.Path)
		return isUnder && outer.Path != "" && isDocument(outer)
	})
}

const deepestEnding = 12

// isEndingFor reports whether key names the end of a column's path, a parent within that end, or a key under it.
func isEndingFor(key, ending string, isOpen bool) bool {
	_, isKeyUnderIt := keyUnder(rows.Column{Path: ending}, key)
	_, isItsParent := keyUnder(rows.Column{Path: key}, ending)
	return strings.EqualFold(key, ending) || isItsParent || isOpen && isKeyUnderIt
}

// isParent recognises the columns of a row's listed resource, which count only when named in full.
func isParent(segment string) bool { return segment == "_Parent" }

// neverJSON matches the names of text columns that hold one plain word.
var neverJSON = lazy.Regexp(`(?i)(ids?|arns?|name|key|type|ur[il]|address|region|zone|version|state|status|bucket|account)$`)

// textColumnOf returns the text column that a path goes on into, and the rest of the path.
func textColumnOf(path string, known []rows.Column) (column rows.Column, rest string, ok bool) {
	for _, column := range known {
		if rest, ok := keyUnder(column, path); ok && column.Kind == registry.String && !neverJSON().MatchString(column.Path) {
			return column, rest, true
		}
	}
	return rows.Column{}, "", false
}

// aboutTime matches the words for which a column such as Timestamp is near in meaning.
var aboutTime = lazy.Regexp(`(?i)creat|launch|start|modif|updat|date|time|^age$`)

// Suggest returns a hint for a word that names no column.
func Suggest(word string, known []rows.Column) string {
	var hints []string
	near := nearColumns(word, known)
	for _, column := range known {
		isNearInMeaning := column.Kind == registry.Time && column.Depth() == 0 && aboutTime().MatchString(word)
		if isNearInMeaning && len(near) < 3 && !slices.Contains(near, column.Path) {
			near = append(near, column.Path)
		}
	}
	hasTags := slices.ContainsFunc(known, func(c rows.Column) bool { return c.Path == rows.TagsColumn })
	if len(near) > 0 {
		hints = append(hints, "did you mean "+strings.Join(near, ", ")+"?")
	} else if hasTags && !strings.Contains(word, ".") {
		hints = append(hints, "for a tag, write "+rows.TagsColumn+"."+strings.Trim(word, "^$+")+";")
	}
	return strings.Join(append(hints, "--help after the action lists the columns"), " ")
}
