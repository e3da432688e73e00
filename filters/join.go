package filters

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/rows"
)

// Join is one --join: NAME=KEY in (QUERY).
type Join struct {
	// Name is the new column, Path the row's column to match, and Subquery the text between the brackets.
	Name, Path, Subquery string
}

// ParseJoin reads NAME=KEY in (QUERY) over the known columns. Its errors are usage errors.
func ParseJoin(text string, known []rows.Column) (Join, error) {
	return scopeOf("--join", known, time.Time{}).ParseJoin(text)
}

// ParseJoin reads NAME=KEY in (QUERY). Its errors are usage errors.
func (s Scope) ParseJoin(text string) (Join, error) {
	const form = "write --join 'NAME=KEY in (SERVICE ACTION -- COLUMN)'"
	name, rest, _ := strings.Cut(text, "=")
	p := parser{Scope: s, text: text}
	c, tail, isSubquery, err := p.bracketedList(rest)
	switch name = strings.TrimSpace(name); {
	case err != nil:
		return Join{}, err
	case !isSubquery || c.Subquery == "" || !columnName().MatchString(name):
		return Join{}, problem.Usagef("--join %q needs a name, a column and a query", text).Hintf(form)
	case c.IsNegated():
		return Join{}, problem.Usagef("--join cannot take \"not in\"").
			Hintf("join with \"in\", and add -w %s= for the rows without a match", name)
	case strings.TrimSpace(tail) != "":
		return Join{}, p.errorAt(tail, "text follows the query").Hintf(form)
	case isTaken(name, s.Columns()):
		return Join{}, problem.Usagef("--join: %s is a column already", name).Hintf("choose another name before the =")
	}
	return Join{Name: name, Path: c.Column.Path, Subquery: c.Subquery}, nil
}

// isTaken reports whether a name is a top-level column. Free-form rows are taken to have none.
func isTaken(name string, known []rows.Column) bool {
	return slices.ContainsFunc(known, func(c rows.Column) bool {
		head, _, _ := strings.Cut(c.Path, ".")
		return strings.EqualFold(head, name)
	})
}
