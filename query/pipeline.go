package query

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Pipeline is what happens to rows between AWS and the output, in the order of its fields.
type Pipeline struct {
	// Each, if set, makes a row of every item of nested lists.
	Each       *filters.Each
	Keep, Drop filters.Patterns
	Where      []filters.Condition
	// Summary, if set, replaces the rows by its own. One that Compile made is only a pattern: each run makes its own.
	Summary Summary
	Sort    []SortBy
	// Limit is the number of rows to keep, or 0 for all.
	Limit int
	// Project, if set, reduces a row to what will be printed, in place of the columns that Compile chose.
	Project func(value.Value) value.Value
	// Choose, if set, sees the rows whole, and returns the pipeline for them. It stands in place of the fields from
	// Summary on.
	Choose func(rows []value.Value) Pipeline

	// stages come before the conditions, in their order. They include Each.
	stages     []stage
	subqueries []*subquery
	// hidden are the top-level columns that rows have only because the query names them, such as _Parent. Filter words
	// do not see them, and whole rows keep only those of given, which an outer query reads.
	hidden, given []string
	// unsearched are further paths that filter words do not see, and searched what they wait for: "" is every column.
	unsearched []string
	searched   []string
	// keepsUnknown passes on the rows of which it is not known whether they belong to the answer.
	keepsUnknown bool
	ending
	// alternatives is set if only the rows can tell whether the last words pick columns or filter.
	alternatives *columnsOrFilters
}

// Summary condenses all rows into a few.
type Summary interface {
	Add(row value.Value)
	Rows() []value.Value
}

// SortBy is one key of the order.
type SortBy struct {
	Path       string
	Descending bool
}

// UnknownColumn holds, under Request.KeepUnknown, why it is not known whether a row belongs to the answer.
const UnknownColumn = "_Unknown"

func (p *Pipeline) joins() (joins []*join) {
	for _, s := range p.stages {
		if j, ok := s.(*join); ok {
			joins = append(joins, j)
		}
	}
	return joins
}

func (p *Pipeline) needsCredentials() bool {
	return slices.ContainsFunc(p.subqueries, func(s *subquery) bool {
		return !s.query.reading.IsOffline || s.query.Pipeline.needsCredentials()
	})
}

// allStages returns the stages, with the Each that a caller has set in place of the compiled one.
func (p *Pipeline) allStages() []stage {
	i := slices.IndexFunc(p.stages, func(s stage) bool { _, ok := s.(eachStage); return ok })
	switch {
	case i < 0 && p.Each == nil:
		return p.stages
	case i < 0:
		return slices.Concat([]stage{eachStage{p.Each}}, p.stages)
	case p.Each == nil:
		return slices.Concat(p.stages[:i], p.stages[i+1:])
	}
	return slices.Concat(p.stages[:i], []stage{eachStage{p.Each}}, p.stages[i+1:])
}

// judge says whether a row belongs to the answer, and for Unknown why that is not known.
func (p *Pipeline) judge(row value.Value, answers filters.Answers) (truth filters.Truth, reason string) {
	marks := unknown.Marks(row)
	for _, condition := range p.Where {
		switch truth, why := condition.Test(row, answers); truth {
		case filters.False:
			return filters.False, ""
		case filters.Unknown:
			reason = cmp.Or(reason, why)
		}
	}
	if len(p.Keep)+len(p.Drop) > 0 {
		searched, whyPartial := p.searchedPart(row), p.whyUnsearchable(marks)
		isKept := p.Keep.MatchAll(searched)
		if p.Drop.MatchAny(searched) || !isKept && whyPartial == "" {
			return filters.False, ""
		}
		if !isKept || len(p.Drop) > 0 {
			reason = cmp.Or(reason, whyPartial)
		}
	}
	for i := 0; i < len(p.needed) && reason == "" && marks.Kind != value.Absent; i++ {
		if row.At(p.needed[i]).IsEmpty() {
			reason = unknown.Reason(marks, p.needed[i])
		}
	}
	if reason = cmp.Or(reason, marks.Get(rowItself).Text); reason != "" {
		return filters.Unknown, reason
	}
	return filters.True, ""
}

// searchedPart returns what filter words see of a row.
func (p *Pipeline) searchedPart(row value.Value) value.Value {
	row = unknown.Strip(row)
	for _, name := range p.hidden {
		row = row.Without(name)
	}
	for _, path := range p.unsearched {
		if head, rest, isNested := strings.Cut(path, "."); isNested {
			row = row.With(head, row.Get(head).Without(rest))
		} else {
			row = row.Without(head)
		}
	}
	return row
}

// whyUnsearchable says why filter words cannot see all that they search in a row, or returns "".
func (p *Pipeline) whyUnsearchable(marks value.Value) string {
	for _, mark := range marks.Fields {
		head, _, _ := strings.Cut(mark.Name, ".")
		if !slices.Contains(p.hidden, head) && !slices.Contains(p.hidden, mark.Name) && !slices.Contains(p.unsearched, mark.Name) {
			return mark.Text
		}
	}
	return ""
}

// whole returns a row as it is printed when no columns are picked.
func (p *Pipeline) whole(row value.Value) value.Value {
	for _, name := range p.hidden {
		if !slices.Contains(p.given, name) {
			row = row.Without(name)
		}
	}
	return row
}

// mayMatch is Query.MayMatch. Answers, which may be nil, waits for the subqueries; it is called only if they can tell.
func (p *Pipeline) mayMatch(target *Target, partial value.Value, isKnown func(string) bool, answers func() filters.Answers) bool {
	labels := value.OfObject(target.labelFields(allLabels)...)
	var changed []string
	for _, s := range p.allStages() {
		changed = append(changed, s.changes()...)
	}
	isSettled := func(path string) bool {
		if slices.Contains(allLabels, path) {
			return labels.Get(path).Kind != value.Absent
		}
		return isKnown(path) && !slices.ContainsFunc(changed, func(other string) bool { return unknown.Overlap(path, other) })
	}
	row := value.OfObject(slices.Concat(labels.Fields, partial.Fields)...)
	for _, condition := range p.Where {
		var known filters.Answers
		canTell := func(c filters.Comparison) bool { return c.Subquery != "" && isSettled(c.Column.Path) }
		if answers != nil && slices.ContainsFunc(condition.Comparisons(), canTell) {
			known = answers()
		}
		if !condition.MayHold(row, known, isSettled) {
			return false
		}
	}
	if len(p.Keep) == 0 || p.searched == nil || changed != nil || unknown.Marks(row).Kind != value.Absent {
		return true
	}
	// The labels that the query lacks can only make a word match more, which is safe here.
	return !allOf(p.searched, isKnown) || p.Keep.MatchAll(p.searchedPart(row))
}

var allLabels = []string{rows.AccountLabel, rows.AccountNameLabel, rows.ProfileLabel, rows.RegionLabel}

func allOf(paths []string, holds func(string) bool) bool {
	return !slices.ContainsFunc(paths, func(path string) bool { return !holds(path) })
}

// withLabels returns the labels that either list has, in their usual order.
func withLabels(labels, more []string) []string {
	if len(more) == 0 {
		return labels
	}
	return slices.DeleteFunc(slices.Clone(allLabels), func(label string) bool {
		return !slices.Contains(labels, label) && !slices.Contains(more, label)
	})
}
