package accepted

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/problem"
)

// mostTitleLines bounds the search for the header.
const mostTitleLines = 100

var (
	// excelText is Excel's ="0123", which is not valid CSV.
	excelText = lazy.Regexp(`(?m)(^|[,;\t|])="([^"\n]*)"`)
	// guardedFormula matches the apostrophe that keeps a spreadsheet from running a cell.
	guardedFormula = lazy.Regexp(`^'([=+@-])`)
)

// readTable reads CSV and its kin. It returns false if no early line is a header that names check and id.
func (l *List) readTable(text string) bool {
	rest := excelText().ReplaceAllString(text, `$1"$2"`)
	for number := 1; number <= mostTitleLines && rest != ""; number++ {
		var line string
		line, rest, _ = strings.Cut(rest, "\n")
		for _, separator := range ",;\t|" {
			headings, _ := textfile.NewCSVReader(line, separator).Read()
			has := func(key string) bool {
				return slices.ContainsFunc(headings, func(heading string) bool { return keyOf(heading) == key })
			}
			if has("check") && has("id") {
				for rest != "" {
					rest, number = l.readRows(rest, number, headings, separator)
				}
				return true
			}
		}
	}
	return false
}

// readRows reads the rows that follow the line of some number. After a row that is no valid CSV, it returns the text
// from the next line on, and the number of that row.
func (l *List) readRows(text string, before int, headings []string, separator rune) (rest string, number int) {
	reader := textfile.NewCSVReader(text, separator)
	if !strings.HasPrefix(headings[0], "#") {
		reader.Comment = '#'
	}
	for {
		texts, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return "", 0
		}
		if bad, ok := errors.AsType[*csv.ParseError](err); ok {
			l.reject(before+bad.StartLine, problem.Usagef("a quotation mark is unclosed or out of place").
				Hintf("put quotes around the whole cell, and double those within it"))
			for range bad.StartLine {
				_, text, _ = strings.Cut(text, "\n")
			}
			return text, before + bad.StartLine
		}
		line, _ := reader.FieldPos(0)
		switch {
		case isFiller(texts) || slices.Equal(texts, headings):
		case len(texts) > len(headings) && !isFiller(texts[len(headings):]):
			l.reject(before+line, problem.Usagef("the row has %d cells, and the header %d", len(texts), len(headings)).
				Hintf("put quotes around a cell that holds %q", separator))
		default:
			var cells []cell
			for i, text := range texts[:min(len(texts), len(headings))] {
				cells = append(cells, cell{headings[i], guardedFormula().ReplaceAllString(text, "$1")})
			}
			l.add(before+line, cells)
		}
	}
}

// isFiller recognises an empty row, and the rule under a header.
func isFiller(texts []string) bool {
	return strings.Trim(trim(strings.Join(texts, "")), "-=: \t") == ""
}
