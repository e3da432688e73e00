package query

import (
	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/value"
)

// stage is a step that changes rows before the conditions see them: --each, a join or a --let. It is immutable.
type stage interface {
	// apply appends the rows that one row becomes.
	apply(to []value.Value, row value.Value, answers filters.Answers, seen *observations) []value.Value
	// changes returns the paths that it adds or replaces.
	changes() []string
}

type eachStage struct{ *filters.Each }

func (s eachStage) changes() []string { return append(pathsOf(s.Columns()), s.Paths()...) }

// apply keeps a row whose list could not be read, as unknown: it stands for the rows that are missing.
func (s eachStage) apply(to []value.Value, row value.Value, _ filters.Answers, _ *observations) []value.Value {
	expanded, marks := s.Apply(row), unknown.Marks(row)
	if len(expanded) == 0 && row.Get(placeholderField).Kind != value.Absent {
		return append(to, row)
	}
	to = append(to, expanded...)
	for _, path := range s.Paths() {
		if reason := unknown.Reason(marks, path); reason != "" && row.At(path).IsEmpty() {
			return append(to, unknown.Mark(row, reason, append(s.changes(), rowItself)...))
		}
	}
	return to
}

// rowItself is the path of the mark which says that a row's very existence is unknown.
const rowItself = "\x00row"

// join nests a subquery's matching rows in each row.
type join struct {
	filters.Join
	*subquery
	// inner compiles the subquery. It finishes last, because the outer query may name its optional columns.
	inner        *compiler
	defaultWords []string
}

func (j *join) changes() []string { return []string{j.Name} }

// apply gives an empty list for no match. A join that could not read everything leaves the column out instead.
func (j *join) apply(to []value.Value, row value.Value, answers filters.Answers, seen *observations) []value.Value {
	set, key := answers.Sets[j.text], row.At(j.Path)
	matches, reason := set.Rows(key), unknown.Reason(unknown.Marks(row), j.Path)
	if set.IsPartial && !key.IsEmpty() {
		reason = set.Reason
	}
	if len(matches) > 0 || reason == "" {
		row = row.With(j.Name, seen.inner[j.subquery].joined.listOf(matches))
	}
	if reason != "" {
		row = unknown.Mark(row, reason, j.Name)
	}
	return append(to, row)
}

type letStage struct{ *expression.Let }

func (s letStage) changes() []string { return []string{s.Column.Path} }

func (s letStage) apply(to []value.Value, row value.Value, _ filters.Answers, seen *observations) []value.Value {
	row, complaint := s.Apply(row)
	if complaint.Cause != "" {
		seen.addComplaint(s.Column.Path, complaint)
	}
	return append(to, row)
}
