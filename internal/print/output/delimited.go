package output

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"iter"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/value"
)

var (
	formulaStart = lazy.Regexp(`^([\t\r]|\s*[=+@-])`)
	plainNumber  = lazy.Regexp(`^[-+]?\d+(\.\d+)?([eE][-+]?\d+)?$`)
)

// spreadsheetText puts an apostrophe before a cell that a spreadsheet would run as a formula.
func spreadsheetText(cell value.Value) string {
	text := cellText(cell, ",")
	if formulaStart().MatchString(text) && !plainNumber().MatchString(text) {
		return "'" + text
	}
	return text
}

func renderCSV(out *bufio.Writer, g grid, terminal Terminal) error {
	text := spreadsheetText
	if terminal.Width > 0 {
		text = func(cell value.Value) string { return value.Printable(spreadsheetText(cell)) }
	}
	// Given a bufio.Writer, the CSV writer uses it as it is, so both write in order.
	writer := csv.NewWriter(out)
	for _, line := range g.lines(text) {
		if len(line) == 1 && line[0] == "" {
			// Readers skip a blank line, which would lose the row.
			fmt.Fprintln(out, `""`)
		} else if err := writer.Write(line); err != nil {
			return err
		}
	}
	return nil
}

// escapeLine keeps a cell on its line and between its tabs, reversibly.
func escapeLine(text string) string { return value.Printable(strings.ReplaceAll(text, `\`, `\\`)) }

func renderTSV(out *bufio.Writer, g grid) error {
	return writeTabbed(out, g.lines(func(cell value.Value) string {
		text := escapeLine(spreadsheetText(cell))
		if strings.HasPrefix(text, `"`) {
			// Spreadsheets would read on to the next quote, across cells and rows.
			return `\` + text
		}
		return text
	}), 0)
}

func renderText(out *bufio.Writer, g grid) error {
	return writeTabbed(out, g.lines(func(cell value.Value) string { return escapeLine(cellText(cell, ",")) }), 1)
}

// writeTabbed prints the lines from number first on. The header is number 0.
func writeTabbed(out *bufio.Writer, lines iter.Seq2[int, []string], first int) error {
	for number, line := range lines {
		if number < first {
			continue
		}
		if _, err := out.WriteString(strings.Join(line, "\t") + "\n"); err != nil {
			return err
		}
	}
	return nil
}

// An underscore inside a word is plain text in Markdown.
var markdownSyntax = lazy.Regexp("[\\\\|*`\\[\\]<>&~$]|\\b_+|_+\\b")

// MarkdownText escapes text so that it stays text within a line of Markdown.
func MarkdownText(text string) string {
	parts := strings.Split(text, "\n")
	for i, part := range parts {
		parts[i] = markdownSyntax().ReplaceAllStringFunc(value.Printable(part), func(syntax string) string {
			return strings.Repeat(`\`+syntax[:1], len(syntax))
		})
	}
	return strings.Join(parts, "<br>")
}

func renderMarkdown(out *bufio.Writer, g grid) error {
	lines := g.lines(func(cell value.Value) string { return MarkdownText(cellText(cell, ", ")) })
	for i, line := range lines {
		fmt.Fprintf(out, "| %s |\n", strings.Join(line, " | "))
		if i == 0 {
			fmt.Fprintf(out, "|%s\n", strings.Repeat(" --- |", len(line)))
		}
	}
	return nil
}
