package query

import (
	"cmp"
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/packed"
	"github.com/awsq/awsq/value"
)

// sortMemory is how many bytes of rows a sort holds before it saves them. It is a variable so that tests can pass it.
var sortMemory = 16 << 20

// sorter holds rows until all have come, in memory that does not grow with the result. With a limit it keeps only the
// top rows. What does not fit goes to a temporary file in sorted runs, which are merged at the end.
type sorter struct {
	by    []SortBy
	limit int
	// note tells the user something, and stop ends the query once err is set.
	note func(string)
	stop func(error)

	// count is the number of rows so far, the dropped ones included.
	count    int
	packer   packed.Packer
	held     []sortedRow
	heldSize int
	// cutoff, once set, is the last row that the limit can still show.
	cutoff *sortedRow

	file packed.File
	runs []sortedRun
	// err says why rows were lost. No row is given then.
	err error
}

type sortedRow struct {
	// data is a packed list: the cells that it sorts by, and last what is printed.
	data string
	// keys are those cells' keys, and position breaks their ties.
	keys []filters.SortKey
	position
}

// size estimates the bytes of memory that a row holds.
func (r sortedRow) size() int {
	const perRow, perKey = 64, 160
	return perRow + perKey*len(r.keys) + len(r.data)
}

// add takes a whole row, which has the keys, and what will be printed of it.
func (s *sorter) add(whole, printed value.Value, at position) {
	const slack = 256
	s.count++
	cells := make([]value.Field, len(s.by), len(s.by)+1)
	for i, by := range s.by {
		cells[i].Value = whole.At(by.Path)
	}
	next := sortedRow{keys: s.keysOf(cells), position: at}
	if s.err != nil || s.cutoff != nil && s.compare(next, *s.cutoff) > 0 {
		return
	}
	next.data = s.packer.Pack(value.Value{Kind: value.List, Fields: append(cells, value.Field{Value: printed})})
	s.held, s.heldSize = append(s.held, next), s.heldSize+next.size()
	if s.limit > 0 && len(s.held)-s.limit >= max(s.limit, slack) || s.heldSize >= sortMemory {
		s.sortHeld()
		// Rows that the limit has cut to half the memory or less can stay.
		if s.heldSize > sortMemory/2 {
			s.saveRun()
		}
	}
}

func (s *sorter) keysOf(cells []value.Field) []filters.SortKey {
	keys := make([]filters.SortKey, len(s.by))
	for i, by := range s.by {
		keys[i] = filters.SortKeyFor(by.Path, cells[i].Value)
	}
	return keys
}

// sortHeld puts the held rows in order, and drops those past the limit.
func (s *sorter) sortHeld() {
	slices.SortStableFunc(s.held, s.compare)
	if s.limit == 0 || len(s.held) <= s.limit {
		return
	}
	for _, dropped := range s.held[s.limit:] {
		s.heldSize -= dropped.size()
	}
	s.held = slices.Delete(s.held, s.limit, len(s.held))
	s.cutoff = new(s.held[s.limit-1])
}

func (s *sorter) compare(a, b sortedRow) int {
	for i, by := range s.by {
		if order := a.keys[i].Compare(b.keys[i], by.Descending); order != 0 {
			return order
		}
	}
	return cmp.Or(a.target-b.target, a.index-b.index)
}

// each gives the rows in their order, up to the limit, in batches.
func (s *sorter) each(take func([]value.Value) error) error {
	const batchSize = 2 << 20
	defer func() { _ = s.file.Close() }()
	var batch []value.Value
	var size, given int
	for cells := range s.inOrder {
		row := cells[len(s.by)].Value
		if batch, size = append(batch, row), size+row.Size(); size >= batchSize {
			if err := take(batch); err != nil {
				return err
			}
			batch, size = nil, 0
		}
		if given++; given == s.limit {
			break
		}
	}
	if s.err != nil {
		return s.err
	}
	return take(batch)
}

// inOrder yields each row's list of cells.
func (s *sorter) inOrder(yield func([]value.Field) bool) {
	if s.sortHeld(); len(s.runs) > 0 {
		s.saveRun()
		s.mergeRuns(yield)
		return
	}
	for _, row := range s.held {
		if !yield(s.packer.Unpack(row.data).Fields) {
			return
		}
	}
}
