package output

import (
	"fmt"
	"strings"

	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

func widthOf(content string) int { return text.StringWidthWithoutEscSequences(content) }

func widest(lines []string) int {
	width := 0
	for _, line := range lines {
		width = max(width, widthOf(line))
	}
	return width
}

// fill puts as many words on each line as fit. A word that is too wide has a line to itself.
func fill(words []string, separator string, width int) []string {
	var lines []string
	used := 0
	for i, word := range words {
		needed := widthOf(word)
		if i > 0 && used+len(separator)+needed <= width {
			lines[len(lines)-1] += separator + word
			used += len(separator) + needed
		} else {
			lines, used = append(lines, word), needed
		}
	}
	return lines
}

// wrapBetweenWords breaks text at its newlines and between its words. Unlike
// text.WrapSoft it never breaks a word, and keeps the indentation of a stack trace.
func wrapBetweenWords(content string, width int) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(content, "\n") {
		lines = append(lines, fill(strings.Split(paragraph, " "), " ", width)...)
	}
	return lines
}

// wrap also breaks a word that is wider than a line. It does so after
// commas where it can, which keeps the values of a JSON document whole.
func wrap(content string, width int) []string {
	var lines []string
	for _, line := range wrapBetweenWords(content, width) {
		for _, piece := range fill(strings.SplitAfter(line, ","), "", width) {
			lines = append(lines, strings.Split(text.WrapHard(piece, width), "\n")...)
		}
	}
	return lines
}

// cut keeps the whole words that fit on one line, so that no part of an ID passes for the ID.
func cut(content string, width int) string {
	if !strings.Contains(content, "\n") && widthOf(content) <= width {
		return content
	}
	return wrap(text.Trim(content, 2*width), max(1, width-widthOf(ellipsis)))[0] + ellipsis
}

// lines returns a cell as it is shown in a given width. A value that must stay whole may be wider.
func (c *column) lines(cell string, width int) []string {
	switch {
	case c.Lines:
		return phraseLines(cell, width)
	case c.kind == value.List:
		return c.listLines(strings.Split(cell, "\n"), width)
	case !c.wraps(cell):
		return []string{cell}
	case c.isRequired() || c.isIdentifier || c.reader.isMessage:
		return wrap(cell, width)
	}
	return []string{cut(cell, width)}
}

// phraseLines starts a line for each phrase, and indents the lines that continue one.
func phraseLines(cell string, width int) (lines []string) {
	const hanging = "  "
	for phrase := range strings.SplitSeq(cell, "\n") {
		if widthOf(phrase) <= width {
			lines = append(lines, phrase)
			continue
		}
		for i, line := range wrap(phrase, max(1, width-len(hanging))) {
			lines = append(lines, strings.Repeat(hanging, min(i, 1))+line)
		}
	}
	return lines
}

// listLines breaks a list between its items. Unless the user asked for it, a long list ends in a count.
func (c *column) listLines(items []string, width int) []string {
	const separator, mostOptionalLines, mostAnswerLines = ", ", 3, 12
	mostLines := mostOptionalLines
	if c.isRequired() {
		mostLines = mostAnswerLines
	}
	var lines []string
	for len(items) > 0 {
		if len(lines) >= mostLines && c.Priority != rows.Asked && len(items) > 1 {
			return append(lines, fmt.Sprintf("+%d more", len(items)))
		}
		count, used := 1, widthOf(items[0])
		for ; count < len(items) && used+len(separator)+widthOf(items[count]) <= width; count++ {
			used += len(separator) + widthOf(items[count])
		}
		if line := strings.Join(items[:count], separator); used > width && c.wraps(line) {
			lines = append(lines, wrap(line, width)...)
		} else {
			lines = append(lines, line)
		}
		items = items[count:]
	}
	return lines
}

// Paragraph returns text for a terminal, in lines that fit it. A pipe gets one line.
func (t Terminal) Paragraph(content string) string {
	if content = value.Printable(content); t.Width > 0 {
		content = strings.Join(wrap(content, t.Width), "\n")
	}
	return content + "\n"
}
