package output

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/awsq/awsq/value"
)

// NewRunningGrid returns a writer for a grid format whose rows have no end. It prints each at once, under the headings
// that it is given for them. If those change, it prints the header again.
func NewRunningGrid(format string, out io.Writer, terminal Terminal, headings func([]value.Value) []Heading) Writer {
	return inZone(&runningGrid{format: format, out: out, terminal: terminal, headings: headings}, format, terminal)
}

type runningGrid struct {
	format   string
	out      io.Writer
	terminal Terminal
	headings func([]value.Value) []Heading

	// paths are those of the last header, and widths those of a table's widest cells since then.
	paths  []string
	widths []int
}

func (w *runningGrid) Write(rows []value.Value) error {
	headings := w.headings(rows)
	if len(rows) == 0 || len(headings) == 0 {
		return nil
	}
	paths := grid{headings: headings}.header(func(cell value.Value) string { return cell.Text })
	isNew := !slices.Equal(paths, w.paths)
	if w.paths = paths; w.format == "table" {
		return w.writeTable(headings, rows, isNew)
	}
	whole, err := w.render(headings, rows)
	if header, _ := w.render(headings, nil); !isNew {
		whole = bytes.TrimPrefix(whole, header)
	}
	if err == nil {
		_, err = w.out.Write(whole)
	}
	return err
}

func (w *runningGrid) render(headings []Heading, rows []value.Value) ([]byte, error) {
	var rendered bytes.Buffer
	writer := New(w.format, &rendered, w.terminal, nil)
	if err := writer.Write(rows); err != nil {
		return nil, err
	}
	err := writer.Close(headings, nil)
	return rendered.Bytes(), err
}

// writeTable cuts nothing, and lets a column grow when a wider cell comes.
func (w *runningGrid) writeTable(headings []Heading, rows []value.Value, isNew bool) error {
	lines := make([][]string, 1+len(rows))
	if isNew {
		w.widths = make([]int, len(headings))
	}
	for i, heading := range headings {
		r := newReader(heading)
		lines[0] = append(lines[0], value.Printable(heading.Path))
		for j, row := range rows {
			cell := pipedText(row.Get(heading.Path))
			if w.terminal.Width > 0 {
				cell, _ = r.text(row.Get(heading.Path))
			}
			if cell == "" {
				cell = noValue
			}
			lines[j+1] = append(lines[j+1], value.Printable(cell))
		}
		for _, line := range lines {
			w.widths[i] = max(w.widths[i], widthOf(line[i]))
		}
	}
	if !isNew {
		lines = lines[1:]
	}
	var table strings.Builder
	for _, line := range lines {
		for i, cell := range line[:len(line)-1] {
			table.WriteString(text.Pad(cell, w.widths[i], ' ') + columnGap)
		}
		table.WriteString(line[len(line)-1] + "\n")
	}
	_, err := io.WriteString(w.out, table.String())
	return err
}

func (*runningGrid) Close([]Heading, []value.Value) error { return nil }
