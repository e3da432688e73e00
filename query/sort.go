package query

import (
	"cmp"
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/value"
)

// sorter holds rows until all have come. With a limit it keeps only the top rows, so that memory does not grow with
// the result.
type sorter struct {
	by    []SortBy
	limit int
	// clones is true if the rows still keep their replies in memory.
	clones bool

	// count is the number of rows so far, the dropped ones included.
	count int
	held  []sortedRow
	// cutoff, once set, is the last row that the limit can still show.
	cutoff *sortedRow
}

type sortedRow struct {
	row value.Value
	// keys are what it sorts by, and position breaks their ties.
	keys []filters.SortKey
	position
}

// add takes a whole row, which has the keys, and what will be printed of it.
func (s *sorter) add(whole, printed value.Value, at position) {
	const slack = 256
	s.count++
	next := sortedRow{row: printed, position: at}
	for _, by := range s.by {
		next.keys = append(next.keys, filters.SortKeyFor(by.Path, whole.At(by.Path)))
	}
	if s.cutoff != nil && s.compare(next, *s.cutoff) > 0 {
		return
	}
	if s.limit > 0 && s.clones {
		next.row = next.row.Clone()
	}
	if s.held = append(s.held, next); s.limit > 0 && len(s.held)-s.limit >= max(s.limit, slack) {
		slices.SortStableFunc(s.held, s.compare)
		s.held = slices.Delete(s.held, s.limit, len(s.held))
		s.cutoff = new(s.held[s.limit-1])
	}
}

func (s *sorter) compare(a, b sortedRow) int {
	for i, by := range s.by {
		if order := a.keys[i].Compare(b.keys[i], by.Descending); order != 0 {
			return order
		}
	}
	return cmp.Or(a.target-b.target, a.index-b.index)
}

// each gives the rows in their order, in one or more batches.
func (s *sorter) each(take func([]value.Value) error) error {
	slices.SortStableFunc(s.held, s.compare)
	rows := make([]value.Value, len(s.held))
	for i, held := range s.held {
		rows[i] = held.row
	}
	return take(rows)
}
