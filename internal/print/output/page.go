package output

import (
	"bufio"
	"io"
	"strings"
	"time"

	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/awsq/awsq/value"
)

// Page prints one thing for a person, a part at a time. Call Flush after each part. No text can drive the terminal.
type Page struct{ screen }

// NewPage returns a page. Unless it goes to a terminal, no line is wrapped.
func NewPage(out io.Writer, terminal Terminal) Page {
	return Page{screen{bufio.NewWriter(out), terminal}}
}

// Flush writes what has been added.
func (p Page) Flush() error { return p.out.Flush() }

// Title adds a line that starts in bold.
func (p Page) Title(title, rest string) {
	p.hang("", p.paint(value.Printable(title), text.Bold)+strings.TrimRight(columnGap+value.Printable(rest), " "))
}

// Section adds an empty line and a title.
func (p Page) Section(title, rest string) {
	p.println()
	p.Title(title, rest)
}

// Text adds a sentence at a depth, which is red if it is bad news.
func (p Page) Text(depth int, sentence string, isBad bool) {
	p.hangPainted(strings.Repeat(columnGap, depth), value.Printable(sentence), isBad)
}

// Command adds a line that is to be copied, and so is never wrapped.
func (p Page) Command(line string) { p.println("", value.Printable(line)) }

func (p Page) hang(margin, content string) { p.hangPainted(margin, content, false) }

// hangPainted wraps between words, and indents the lines that continue the first.
func (p Page) hangPainted(margin, content string, isBad bool) {
	lines := []string{content}
	if p.Width > 0 && len(margin)+widthOf(content) > p.Width {
		lines = wrapBetweenWords(content, p.Width-len(margin)-len(columnGap))
	}
	for i, line := range lines {
		if line = strings.TrimLeft(line, " "); isBad {
			line = p.paint(line, text.FgRed)
		}
		p.println(margin + strings.Repeat(columnGap, min(i, 1)) + line)
	}
}

// Cell returns a value as a person reads it under a title: a time in the page's zone, a size with its unit, a state in
// its colour, and tags as KEY=VALUE.
func (p Page) Cell(title string, v value.Value) string {
	if v.Kind == value.Object || v.Kind == value.List {
		items := make([]string, len(v.Fields))
		for i, item := range v.Fields {
			if items[i] = p.Cell(title, item.Value); v.Kind == value.Object {
				items[i] = value.Printable(item.Name) + "=" + items[i]
			}
		}
		return strings.Join(items, ", ")
	}
	r := newReader(Heading{Path: title})
	if at, ok := r.timeIn(v); ok {
		if at = at.UTC(); p.Zone != nil {
			at = at.In(p.Zone)
		}
		return at.Format(time.RFC3339)
	}
	return p.paintState(title, value.Printable(cellText(v, ", ")))
}

// Line adds a line of cells at a depth.
func (p Page) Line(depth int, cells ...string) {
	var kept []string
	for _, cell := range cells {
		if cell != "" {
			kept = append(kept, cell)
		}
	}
	p.hang(strings.Repeat(columnGap, depth), strings.Join(kept, columnGap))
}

// Grid adds lines of cells in columns. A last cell that is too wide wraps, or goes below the others.
func (p Page) Grid(lines [][]string) {
	var widths []int
	for _, cells := range lines {
		for i, cell := range cells {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if p.Width == 0 || widthOf(cell) <= p.Width/2 {
				widths[i] = max(widths[i], widthOf(cell))
			}
		}
	}
	for _, cells := range lines {
		lead, last := columnGap, cells[len(cells)-1]
		for i, cell := range cells[:len(cells)-1] {
			if widths[i] > 0 || cell != "" {
				lead += text.Pad(cell, widths[i], ' ') + columnGap
			}
		}
		wrapped := []string{last}
		if p.Width > 0 {
			wrapped = wrapBetweenWords(last, p.Width-widthOf(lead))
		}
		if p.Width > 0 && widthOf(lead)+widest(wrapped) > p.Width {
			if p.Line(1, strings.TrimSpace(lead)); last != "" {
				p.Line(2, last)
			}
			continue
		}
		for _, line := range wrapped {
			p.println(lead + line)
			lead = strings.Repeat(" ", widthOf(lead))
		}
	}
}
