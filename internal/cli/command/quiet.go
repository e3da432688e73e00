package command

import (
	"fmt"
	"io"
	"strings"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/value"
)

// quietWriter prints each value of a row on a line of its own, for -q.
type quietWriter struct {
	out   io.Writer
	note  func(string)
	empty int
}

func (w *quietWriter) Write(rows []value.Value) error {
	var text strings.Builder
	for _, row := range rows {
		if row.IsEmpty() {
			w.empty++
		}
		for _, scalar := range row.Scalars() {
			if scalar.Text != "" {
				text.WriteString(value.Printable(scalar.Text) + "\n")
			}
		}
	}
	_, err := io.WriteString(w.out, text.String())
	return err
}

func (w *quietWriter) Close(headings []output.Heading, _ []value.Value) error {
	if w.empty > 0 && len(headings) > 0 {
		w.note(fmt.Sprintf("rows without %s print no line: %d", headings[0].Path, w.empty))
	}
	return nil
}
