package output

import (
	"bufio"
	"fmt"
	"io"

	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/value"
)

// NewQuiet returns the writer of -q, which prints each value of a row on a line of its own. Where different rows of one
// place have the same identifier, it prints the longer line that columns.Identity gave each.
func NewQuiet(out io.Writer, note func(string)) Writer {
	return &quietWriter{out: bufio.NewWriter(out), note: note}
}

type quietWriter struct {
	out  *bufio.Writer
	note func(string)
	// held are the lines of the current place, which a later row may show to be ambiguous.
	held  []heldLine
	place string
	// empty counts the rows without a value, and lengthened those that got their longer line.
	empty, lengthened int
}

type heldLine struct{ short, unique string }

func (w *quietWriter) Write(rows []value.Value) error {
	for _, row := range rows {
		unique, place := row.Get(columns.UniqueField), row.Get(columns.PlaceField).Text
		row = row.Without(columns.UniqueField).Without(columns.PlaceField)
		if place != w.place {
			w.release()
			w.place = place
		}
		if row.IsEmpty() {
			w.empty++
		}
		for _, scalar := range row.Scalars() {
			switch {
			case scalar.Text == "":
			case unique.Kind == value.Absent:
				w.println(scalar.Text)
			default:
				// A copy does not keep the reply in memory.
				w.held = append(w.held, heldLine{scalar.Clone().Text, unique.Clone().Text})
			}
		}
	}
	return w.out.Flush()
}

// release prints the held lines.
func (w *quietWriter) release() {
	first, isShared := map[string]string{}, map[string]bool{}
	for _, line := range w.held {
		if unique, isSeen := first[line.short]; !isSeen {
			first[line.short] = line.unique
		} else if unique != line.unique {
			isShared[line.short] = true
		}
	}
	for _, line := range w.held {
		if isShared[line.short] && line.unique != "" {
			line.short = line.unique
			w.lengthened++
		}
		w.println(line.short)
	}
	w.held = nil
}

func (w *quietWriter) println(line string) { _, _ = w.out.WriteString(value.Printable(line) + "\n") }

func (w *quietWriter) Close(headings []Heading, _ []value.Value) error {
	w.release()
	if err := w.out.Flush(); err != nil || len(headings) == 0 {
		return err
	}
	if w.empty > 0 {
		w.note(fmt.Sprintf("rows without %s print no line: %d", headings[0].Path, w.empty))
	}
	if w.lengthened > 0 {
		w.note(fmt.Sprintf("%d rows share their %s with another, so they print a longer identifier; "+
			"for the column as it is, add -- %[2]s", w.lengthened, headings[0].Path))
	}
	return nil
}
