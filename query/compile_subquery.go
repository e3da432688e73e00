package query

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/rows"
)

// The limits of subqueries and joins, which keep one line from becoming an unbounded number of plans.
const (
	// MaxSubqueryDepth is how deep queries may nest within the main one.
	MaxSubqueryDepth = 4
	// MaxSubqueries is how many subqueries and joins one query may have directly.
	MaxSubqueries = 16
	// maxAllSubqueries is how many it may have at all depths together.
	maxAllSubqueries = 300
)

// subquery is the query in the brackets of a condition or a join. It runs once for each target.
type subquery struct {
	text  string
	query Query
	// keepsRows is true for a join, and unusedFields are those that it need not keep.
	keepsRows    bool
	unusedFields map[string]bool
}

// column returns the path of the column whose values the subquery gives.
func (s *subquery) column() string { return s.query.Pipeline.fixed[0].Path }

// needsEveryRow reports whether rows that were not read could change the values that it gives, and not only add to
// them: the largest three of a part are not the largest three. Its values then count only if it read everything.
func (s *subquery) needsEveryRow() bool {
	p := &s.query.Pipeline
	t, isTotalled := p.Summary.(*totals)
	return p.Limit > 0 || isTotalled && (s.keepsRows || len(p.having) > 0 || !slices.Contains(t.by, s.column()))
}

// beginSubquery compiles all of a subquery but its finish.
func (c *compiler) beginSubquery(text string) (inner *compiler, err error) {
	defer func() { err = inSubquery(text, err) }()
	switch c.subqueries++; {
	case c.subqueries > maxAllSubqueries:
		return nil, problem.Usagef("a line may have %d subqueries and joins in all", maxAllSubqueries).
			Hintf("split the question in two")
	case c.depth >= MaxSubqueryDepth:
		return nil, problem.Usagef("queries may nest %d deep at most", MaxSubqueryDepth).
			Hintf("run the innermost query first, with -q, and give its values as a list: KEY in a,b,c")
	case len(c.query.Pipeline.subqueries) >= MaxSubqueries:
		return nil, problem.Usagef("a query may have %d subqueries and joins at most", MaxSubqueries).
			Hintf("split the question in two")
	}
	read := c.ReadSubquery
	if read == nil {
		read = ParseWords
	}
	request, err := read(text)
	if err != nil {
		return nil, err
	}
	if request.KeepUnknown {
		return nil, problem.Usagef("--keep-unknown cannot stand in a subquery").Hintf("give it to the main query")
	}
	request.Labels, request.Layout, request.Now = nil, WholeRows, c.Now
	request.Reveal, request.HideSecrets, request.ReadFile = c.Reveal, c.HideSecrets, c.ReadFile
	if request.ReadSubquery == nil {
		request.ReadSubquery = c.ReadSubquery
	}
	inheritsWindow := request.Relation != nil && request.Since+request.Until == ""
	if inheritsWindow {
		request.Since, request.Until = c.Since, c.Until
	}
	if inner, err = compileAt(request, c.compilation, c.depth+1); err == nil {
		inner.query.inheritsWindow = inheritsWindow
	}
	return inner, err
}

// usesWindow reports whether a relation's window matters to it, or to a subquery that inherits it.
func (q Query) usesWindow() bool {
	return q.reading.HasWindow ||
		slices.ContainsFunc(q.Pipeline.subqueries, func(s *subquery) bool { return s.query.inheritsWindow && s.query.usesWindow() })
}

// subqueryError is a mistake in a subquery, with the subquery's text.
type subqueryError struct{ error }

func (e subqueryError) Unwrap() error { return e.error }

// inSubquery says in which subquery a mistake lies. Of nested ones it names the innermost.
func inSubquery(text string, err error) error {
	own, ok := err.(*problem.Error) //nolint:errorlint // Only the outermost error counts.
	if err == nil || ok && isSubqueryError(own.Cause) {
		return err
	}
	return &problem.Error{Cause: subqueryError{fmt.Errorf("in (%.120s): %w", text, err)}, Hint: problem.HintOf(err), Usage: true}
}

func isSubqueryError(err error) bool {
	_, ok := err.(subqueryError) //nolint:errorlint // As in inSubquery.
	return ok
}

// sameSubquery returns the subquery with this text, or nil. A condition can use a join's.
func (c *compiler) sameSubquery(text string) *subquery {
	for _, s := range c.query.Pipeline.subqueries {
		if s.text == text {
			return s
		}
	}
	return nil
}

func (c *compiler) compileSubquery(text string) error {
	if c.sameSubquery(text) != nil {
		return nil
	}
	inner, err := c.beginSubquery(text)
	if err != nil {
		return err
	}
	s := &subquery{text: text}
	if s.query, err = inner.finish(); err != nil {
		return inSubquery(text, err)
	}
	c.query.Pipeline.subqueries = append(c.query.Pipeline.subqueries, s)
	return nil
}

func (c *compiler) addJoin(parsed filters.Join) (err error) {
	c.decideBy(parsed.Path)
	pipeline := &c.query.Pipeline
	j := &join{Join: parsed, subquery: c.sameSubquery(parsed.Subquery)}
	if joins := pipeline.joins(); j.subquery != nil {
		j.inner = joins[slices.IndexFunc(joins, func(other *join) bool { return other.subquery == j.subquery })].inner
	} else if j.inner, err = c.beginSubquery(parsed.Subquery); err != nil {
		return err
	} else {
		j.subquery = &subquery{text: parsed.Subquery, keepsRows: true}
		pipeline.subqueries = append(pipeline.subqueries, j.subquery)
	}
	known, optional := j.inner.known, j.inner.optional
	shown := []string{cmp.Or(j.inner.table.Identifier, j.inner.query.Pipeline.fixed[0].Path)}
	if summary := j.inner.summary; summary != nil {
		known, optional, shown = summary, nil, pathsOf(summary[min(1, len(summary)-1):])
	}
	c.known, c.optional = append(c.known, nested(j.Name, known)...), slices.Concat(c.optional, nested(j.Name, optional))
	for _, path := range shown {
		j.defaultWords = append(j.defaultWords, exactly(j.Name+"."+path))
	}
	pipeline.stages = append(pipeline.stages, j)
	return nil
}

func pathsOf(columns []rows.Column) (paths []string) {
	for _, column := range columns {
		paths = append(paths, column.Path)
	}
	return paths
}

// nested returns the columns as they are named under a join.
func nested(name string, columns []rows.Column) []rows.Column {
	columns = slices.Clone(columns)
	for i, column := range columns {
		columns[i].Path, columns[i].InList = strings.TrimSuffix(name+"."+column.Path, "."), true
	}
	return columns
}

// finishJoin tells a join's query which of its columns this query names.
func (c *compiler) finishJoin(j *join) (err error) {
	inner := j.inner
	for _, path := range c.uses.Paths {
		if rest, isUnder := strings.CutPrefix(path, j.Name+"."); isUnder && inner.summary == nil {
			inner.decideBy(rest)
			inner.give(rest)
			if inner.plan != nil || slices.Contains(c.uses.Decisive, path) {
				inner.query.Pipeline.needed = append(inner.query.Pipeline.needed, rest)
			}
		}
	}
	if inner.summary == nil {
		p := &c.query.Pipeline
		inner.uses.IsWhole = inner.uses.IsWhole || c.uses.IsWhole || len(p.Keep)+len(p.Drop) > 0 || c.depth > 0
		j.unusedFields = c.unusedFields(j.subquery, inner.known)
	}
	j.query, err = inner.finish()
	return inSubquery(j.text, err)
}

// give keeps a column in a subquery's whole rows, if it is one that they would hide.
func (c *compiler) give(path string) {
	head, _, _ := strings.Cut(path, ".")
	c.query.Pipeline.given = append(c.query.Pipeline.given, head)
}
