// Package output prints rows in every format. JSON, jsonl, YAML and records are
// written as rows arrive; the grid formats wait for the end, when the columns are known.
package output

import (
	"bufio"
	"cmp"
	"io"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Formats lists the values of --output.
var Formats = []string{"table", "json", "jsonl", "csv", "tsv", "text", "yaml", "markdown", "record"}

// IsGrid reports whether a format needs flat rows.
func IsGrid(format string) bool {
	return !slices.Contains([]string{"json", "jsonl", "yaml", "record"}, format)
}

// Terminal describes stdout. The zero value is a pipe or a file.
type Terminal struct {
	Width int
	Color bool
	// Zone, if set, is the zone of the times in tables and records, also in a pipe.
	Zone *time.Location
}

// Heading is a column of a grid.
type Heading = rows.Heading

// Writer prints one result. It prints nothing before the first Write or Close.
type Writer interface {
	Write(rows []value.Value) error
	// Close ends the result. Only the grid formats use headings, and only JSON and YAML errors.
	Close(headings []Heading, errors []value.Value) error
}

// New returns the writer for one of Formats. note receives remarks for stderr.
func New(format string, out io.Writer, terminal Terminal, note func(string)) Writer {
	return inZone(newWriter(format, out, terminal, note), format, terminal)
}

func newWriter(format string, out io.Writer, terminal Terminal, note func(string)) Writer {
	buffered := bufio.NewWriterSize(out, 64<<10)
	switch format {
	case "json":
		return &jsonWriter{out: buffered}
	case "jsonl":
		return &lineWriter{out: buffered}
	case "yaml":
		return &yamlWriter{out: buffered, onTerminal: terminal.Width > 0}
	case "record":
		return &recordWriter{screen: screen{out: buffered, Terminal: terminal}}
	}
	drawsTrends := format == "table" || format == "markdown"
	return &gridWriter{out: buffered, drawsTrends: drawsTrends, render: map[string]func(*bufio.Writer, grid) error{
		"table":    tablePrinter{terminal, note}.render,
		"csv":      func(out *bufio.Writer, g grid) error { return renderCSV(out, g, terminal) },
		"tsv":      renderTSV,
		"text":     renderText,
		"markdown": renderMarkdown,
	}[format]}
}

type grid struct {
	headings []Heading
	rows     *rowStore
}

// header returns the paths, each passed through text.
func (g grid) header(text func(cell value.Value) string) []string {
	header := make([]string, len(g.headings))
	for i, heading := range g.headings {
		header[i] = text(value.OfString(heading.Path))
	}
	return header
}

// lines gives the header and then each row, with every cell passed through text. It reuses the slice.
func (g grid) lines(text func(cell value.Value) string) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		line, number := g.header(text), 0
		if !yield(number, line) {
			return
		}
		for part := range g.rows.parts() {
			for _, row := range part {
				for i, heading := range g.headings {
					line[i] = text(row.Get(heading.Path))
				}
				if number++; !yield(number, line) {
					return
				}
			}
		}
	}
}

// cellText joins a list's values with separator. What is still nested prints as JSON.
func cellText(cell value.Value, separator string) string {
	switch cell.Kind {
	case value.List:
		texts := make([]string, len(cell.Fields))
		for i, item := range cell.Fields {
			texts[i] = cellText(item.Value, separator)
		}
		return strings.Join(texts, separator)
	case value.Object:
		return cell.JSON()
	}
	return cell.Text
}

type gridWriter struct {
	out    *bufio.Writer
	render func(*bufio.Writer, grid) error
	rows   rowStore
	// drawsTrends is false for the formats that programs read, which get a trend's numbers.
	drawsTrends bool
}

func (w *gridWriter) Write(rows []value.Value) error { return w.rows.add(rows) }

func (w *gridWriter) Close(headings []Heading, _ []value.Value) error {
	defer func() { _ = w.rows.file.Close() }()
	if len(headings) == 0 {
		return nil
	}
	w.rows.convert = func(part []value.Value) []value.Value { return withTrends(part, headings, w.drawsTrends) }
	if err := w.render(w.out, grid{headings, &w.rows}); err != nil {
		return err
	}
	return cmp.Or(w.out.Flush(), w.rows.err)
}
