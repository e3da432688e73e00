package output

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/awsq/awsq/value"
)

// recordWriter prints a block for each row as it arrives, with a line for each field.
type recordWriter struct {
	screen
	started bool
}

type field struct {
	name string
	// text is printable, but for the newlines at which it may be broken.
	text string
}

func (w *recordWriter) Write(rows []value.Value) error {
	for _, row := range rows {
		if w.started {
			w.println()
		}
		w.started = true
		w.drawRecord(w.flatten(nil, "", row))
	}
	return w.out.Flush()
}

func (w *recordWriter) Close([]Heading, []value.Value) error { return nil }

// flatten appends the fields under a path. Where a list has several structures, each gets its index.
func (w *recordWriter) flatten(fields []field, path string, v value.Value) []field {
	isNested := func(item value.Field) bool { return item.Kind == value.Object || item.Kind == value.List }
	switch {
	case v.Kind == value.Object && len(v.Fields) > 0:
		for _, member := range v.Fields {
			fields = w.flatten(fields, strings.TrimPrefix(path+"."+member.Name, "."), member.Value)
		}
	case v.Kind == value.List && len(v.Fields) == 1:
		return w.flatten(fields, path, v.Fields[0].Value)
	case v.Kind == value.List && slices.ContainsFunc(v.Fields, isNested):
		for i, item := range v.Fields {
			fields = w.flatten(fields, path+"["+strconv.Itoa(i)+"]", item.Value)
		}
	case v.IsEmpty():
		return append(fields, field{value.Printable(path), ""})
	default:
		return append(fields, field{value.Printable(path), w.text(path, v)})
	}
	return fields
}

// text returns a value as AWS sent it. A terminal also gets the lines of a message, and the time that a number means.
func (w *recordWriter) text(path string, v value.Value) string {
	exact := value.Printable(cellText(v, ", "))
	if w.Width == 0 || !v.IsScalar() {
		return exact
	}
	r := newReader(Heading{Path: path})
	readable, kind := r.text(v)
	if _, isNumber := numberIn(v); isNumber && kind == value.Time {
		return exact + " (" + readable + ")"
	}
	if r.isMessage {
		return readable
	}
	return exact
}

// drawRowAsRecord prints a row of a table whose columns cannot stand side by side.
func (s screen) drawRowAsRecord(columns []*column, row int) {
	if row > 0 {
		s.println()
	}
	var fields []field
	for _, c := range columns {
		if !c.repeatsAt(row) {
			fields = append(fields, field{c.title, c.cells[row]})
		}
	}
	s.drawRecord(fields)
}

// drawRecord aligns the values. On a terminal they wrap between words, and one
// that cannot stand beside its name goes below it. No word is ever broken.
func (s screen) drawRecord(fields []field) {
	nameWidth := 0
	for _, f := range fields {
		if width := widthOf(f.name); s.Width == 0 || width <= s.Width/2 {
			nameWidth = max(nameWidth, width)
		}
	}
	for _, f := range fields {
		name, lines := s.paint(f.name, text.Bold), []string{cmp.Or(f.text, noValue)}
		if s.Width > 0 {
			lines = wrapBetweenWords(lines[0], s.Width-max(nameWidth, widthOf(f.name))-len(columnGap))
		}
		lead, margin := text.Pad(name, nameWidth, ' '), max(nameWidth, widthOf(f.name))
		if s.Width > 0 && margin+len(columnGap)+widest(lines) > s.Width {
			s.println(name)
			lines, lead, margin = wrapBetweenWords(cmp.Or(f.text, noValue), s.Width-len(columnGap)), "", 0
		}
		for _, line := range lines {
			s.println(lead, s.paintState(f.name, line))
			lead = strings.Repeat(" ", margin)
		}
	}
}
