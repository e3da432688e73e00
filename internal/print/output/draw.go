package output

import (
	"bufio"
	"slices"
	"strings"

	"github.com/jedib0t/go-pretty/v6/table"
	"github.com/jedib0t/go-pretty/v6/text"
)

const (
	indent = "    "
	// seeBelow stands in for a value that is too long for its column, and is printed under its row.
	seeBelow = "↓"
)

// screen prints tables and records. Its bufio.Writer keeps the first error for Flush.
type screen struct {
	out *bufio.Writer
	Terminal
}

func (s screen) println(cells ...string) {
	_, _ = s.out.WriteString(strings.TrimRight(strings.Join(cells, columnGap), " "))
	_ = s.out.WriteByte('\n')
}

func (s screen) printLines(lines []string) {
	for _, line := range lines {
		s.println(line)
	}
}

// drawFitted prints a table for a terminal.
func (s screen) drawFitted(l *layout) {
	if l.isRecords {
		for row := range l.beside[0].cells {
			s.drawRowAsRecord(l.beside, row)
			for _, c := range l.below {
				s.printLines(s.linesBelow(c, row))
			}
		}
		return
	}
	var header table.Row
	for _, c := range l.beside {
		lines := c.titleLines()
		for i, line := range lines {
			lines[i] = s.paint(line, text.Bold)
		}
		if header = append(header, strings.Join(lines, "\n")); c.barWidth > 0 {
			header = append(header, "")
		}
	}
	s.drawTable(l.beside, header, len(l.beside[0].cells), func(row int) tableRow { return s.fittedRow(l, row) })
}

func (s screen) fittedRow(l *layout, row int) (fitted tableRow) {
	if startsRun(l.above, row) {
		fitted.before = s.linesAbove(l.above, row)
	}
	var tooLong []*column
	isBlank := true
	for i, c := range l.beside {
		lines := c.lines(c.formFor(c.width).cells[row], c.width)
		cell := s.cell(c, strings.Join(lines, "\n"))
		isBlank = isBlank && (c.repeatsAt(row) || c.cells[row] == "" && l.continuesAt(row))
		switch {
		case c.repeatsAt(row):
			cell = ""
		case widest(lines) <= c.width:
		case i == 0:
			// A long name has a line to itself, and the rest of its row follows in the usual places.
			fitted.before, cell = append(fitted.before, lines...), ""
		default:
			tooLong, cell = append(tooLong, c), seeBelow
		}
		if fitted.cells = append(fitted.cells, cell); c.barWidth > 0 {
			fitted.cells = append(fitted.cells, s.bar(c, row))
		}
	}
	for _, c := range slices.Concat(tooLong, l.below) {
		fitted.after = append(fitted.after, s.linesBelow(c, row)...)
	}
	if isBlank || len(fitted.cells) == 1 && fitted.cells[0] == "" {
		// Nothing follows the name, or the item's columns were left out, so the row has no line of its own.
		fitted.cells = nil
	}
	return fitted
}

// linesAbove names what the rows from this one on have in common.
func (s screen) linesAbove(columns []*column, row int) []string {
	var parts []string
	for _, c := range columns {
		if title := c.shortTitle + ": "; c.cells[row] != "" {
			cell := c.formFor(s.Width - widthOf(title)).cells[row]
			parts = append(parts, title+strings.ReplaceAll(cell, "\n", ", "))
		}
	}
	if len(parts) == 0 {
		parts = []string{columns[0].shortTitle + ": " + noValue}
	}
	var lines []string
	for _, line := range fill(parts, columnGap, s.Width) {
		for _, piece := range wrapBetweenWords(line, s.Width) {
			lines = append(lines, s.paint(piece, text.FgCyan))
		}
	}
	return lines
}

// linesBelow gives a value under its row, after its title if there is room for both.
func (s screen) linesBelow(c *column, row int) []string {
	if c.cells[row] == "" || c.repeatsAt(row) {
		return nil
	}
	title, width := c.shortTitle+":", s.Width-len(indent)
	content := c.lines(c.formFor(width).cells[row], width)
	lines := []string{indent + s.paint(title, text.Faint)}
	if len(content) == 1 && widthOf(title)+1+widthOf(content[0]) <= width {
		return []string{lines[0] + " " + s.cell(c, content[0])}
	}
	for _, line := range content {
		if widthOf(line) <= width {
			line = indent + line
		}
		lines = append(lines, line)
	}
	return lines
}

// cell marks an empty cell, and colours a state.
func (s screen) cell(c *column, content string) string {
	if content == "" {
		return s.paint(noValue, text.Faint)
	}
	return s.paintState(c.Path, content)
}
