package query

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"io"
	"os"
	"slices"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// sortedRun is a part of a sort's rows, in order, in its temporary file. Each row there is three numbers, which are its
// position and the length of its data, and then the data.
type sortedRun struct {
	spool.Span
	rows int
}

// saveRun moves the held rows, which are in order, to the file.
func (s *sorter) saveRun() {
	start, out := s.file.Size(), bufio.NewWriterSize(&s.file, 256<<10)
	for _, row := range s.held {
		head := out.AvailableBuffer()
		for _, number := range []int{row.target, row.index, len(row.data)} {
			head = binary.AppendUvarint(head, uint64(number))
		}
		// A bufio.Writer keeps its first error for Flush.
		_, _ = out.Write(head)
		_, _ = out.WriteString(row.data)
	}
	if err := out.Flush(); err != nil {
		s.fail(problem.Failf("too many rows to sort in memory, and %w", err).Hintf("%s", problem.HintOf(err)))
	} else if s.file.IsInMemory() {
		s.note("the rows are sorted in memory, since no file can be made in " + os.TempDir() + "; TMPDIR names another")
	}
	s.runs = append(s.runs, sortedRun{spool.Span{Offset: start, Length: s.file.Size() - start}, len(s.held)})
	s.held, s.heldSize = slices.Delete(s.held, 0, len(s.held)), 0
}

func (s *sorter) fail(err error) {
	if s.err == nil {
		s.err = err
		s.stop(err)
	}
}

// runReader reads one run. Its row and cells are the first that have not been given yet.
type runReader struct {
	in *bufio.Reader
	// number counts the runs before it, and left its rows still to read.
	number, left int
	row          sortedRow
	cells        []value.Field
}

// mergeRuns yields the cells of all runs' rows, in order. It stops if err is set.
func (s *sorter) mergeRuns(yield func([]value.Field) bool) {
	// waiting is sorted by the readers' rows. Of equal rows, that of the earlier run came first.
	var waiting []*runReader
	advance := func(r *runReader) {
		if r.left--; r.left < 0 {
			return
		}
		if err := s.readRow(r); err != nil {
			s.fail(problem.Failf("cannot read rows back from a temporary file: %w", err).
				Hintf("check the disk of %s, or name another folder in TMPDIR", os.TempDir()))
			return
		}
		at, _ := slices.BinarySearchFunc(waiting, r, func(a, b *runReader) int {
			return cmp.Or(s.compare(a.row, b.row), a.number-b.number)
		})
		waiting = slices.Insert(waiting, at, r)
	}
	for i, run := range s.runs {
		advance(&runReader{in: bufio.NewReaderSize(s.file.Reader(run.Span), 32<<10), number: i, left: run.rows})
	}
	for len(waiting) > 0 && s.err == nil && yield(waiting[0].cells) {
		first := waiting[0]
		waiting = slices.Delete(waiting, 0, 1)
		advance(first)
	}
}

func (s *sorter) readRow(r *runReader) error {
	var length int
	for _, into := range []*int{&r.row.target, &r.row.index, &length} {
		number, err := binary.ReadUvarint(r.in)
		if err != nil {
			return err
		}
		*into = int(number)
	}
	data := make([]byte, length)
	if _, err := io.ReadFull(r.in, data); err != nil {
		return err
	}
	r.cells = s.packer.Unpack(string(data)).Fields
	r.row.keys = s.keysOf(r.cells)
	return nil
}
