package check

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/jedib0t/go-pretty/v6/text"

	"github.com/awsq/awsq/internal/print/output"
)

// mostOnTerminal bounds the findings of one check that a terminal shows, so that none pushes the others away.
const mostOnTerminal = 10

// printSections follows the table of checks with a section for each that fails. Markdown is read away from stderr, so
// it also says there why checks are incomplete.
func (p *report) printSections(checks []*check) error {
	for _, c := range checks {
		if c.status() == fail {
			if err := p.printSection(c); err != nil {
				return err
			}
		}
	}
	incomplete := slices.DeleteFunc(slices.Clone(checks), func(c *check) bool { return !c.isIncomplete() })
	if p.Flags.Output != "markdown" || len(incomplete) == 0 {
		return nil
	}
	list := "\n## Not read\n\n"
	for _, c := range incomplete {
		list += "- " + output.MarkdownText("Check "+c.Name+": "+c.reason()) + "\n"
	}
	return p.Print(list)
}

func (p *report) printSection(c *check) error {
	rank := strings.TrimSuffix(c.Severity+", "+c.Control, ", ")
	title := fmt.Sprintf("%s (%s): %s", c.Name, rank, counted(len(c.Rows), "finding"))
	if c.isIncomplete() {
		title += ", and not all was read"
	}
	shown, closing := c.Rows, ""
	if p.Flags.Output == "table" && p.Terminal.Width > 0 && len(shown) > mostOnTerminal {
		shown = shown[:mostOnTerminal]
		closing = p.paragraph(p.KeepFlags(fmt.Sprintf("… and %d more: awsq @%s", len(c.Rows)-len(shown), c.Name)))
	}
	if c.Remedy != "" {
		closing += p.paragraph("To do: " + c.Remedy)
	}
	opening := "\n" + p.heading(title) + p.paragraph("Found: "+c.Description())
	if p.Flags.Output == "markdown" {
		opening += "\n"
	}
	note := func(text string) { p.Console.Note("@" + c.Name + ": " + text) }
	table := output.New(p.Flags.Output, p.Stdout, p.Terminal, note)
	return cmp.Or(p.Print(opening), writeAll(table, shown, c.Headings, nil), p.Print(closing))
}

func (p *report) heading(title string) string {
	if p.Flags.Output == "markdown" {
		return "## " + output.MarkdownText(title) + "\n"
	}
	lines := p.Terminal.Paragraph(title)
	if p.Terminal.Color {
		return text.Bold.Sprint(strings.TrimSuffix(lines, "\n")) + "\n"
	}
	return lines
}

// paragraph takes text that starts with awsq's own words, which Markdown cannot take for a heading or a list.
func (p *report) paragraph(content string) string {
	if p.Flags.Output == "markdown" {
		return "\n" + output.MarkdownText(content) + "\n"
	}
	return p.Terminal.Paragraph(content)
}
