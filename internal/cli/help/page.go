package help

import (
	"fmt"
	"strings"

	"github.com/awsq/awsq/value"
)

// page is plain text that is built line by line.
type page struct{ strings.Builder }

func (p *page) line(text string) {
	p.WriteString(value.Printable(strings.TrimRight(text, " ")) + "\n")
}

func (p *page) heading(title string) {
	if p.Len() > 0 {
		p.line("")
	}
	p.line(title + ":")
}

// wrap writes words after lead, and indents further lines as far. It never breaks a word.
func (p *page) wrap(lead string, words []string) {
	text := lead
	for i, word := range words {
		if i > 0 && len(text)+len(word) > width {
			p.line(text)
			text = strings.Repeat(" ", len(lead))
		}
		text += word + " "
	}
	p.line(text)
}

// term writes a term, and from a column on its meaning. A term that reaches the column gets a line of its own.
func (p *page) term(term string, column int, meaning string) {
	if len(term) >= column {
		p.line("  " + term)
		term = ""
	}
	if term+meaning != "" {
		p.wrap(fmt.Sprintf("  %-*s", column, term), strings.Fields(meaning))
	}
}

// bullet writes an item of a list, over as many lines as it needs.
func (p *page) bullet(text string) {
	var item page
	item.wrap("    ", strings.Fields(text))
	p.WriteString("  - " + strings.TrimLeft(item.String(), " "))
}
