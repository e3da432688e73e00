package accounts

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

const (
	separators = ",;\t|"
	// maxTitleLines bounds the search for the header.
	maxTitleLines = 100
)

var (
	// excelTextNumber is Excel's ="0123", which is not valid CSV.
	excelTextNumber = lazy.Regexp(`(?m)(^|[,;\t|])="(\d+)"`)
	trailingComment = lazy.Regexp(`(^|\s)#.*`)
	longNumber      = lazy.Regexp(`\d{6}`)
)

// split divides a line at the separator that gives the most cells.
func split(line string) (cells []string, separator rune) {
	cells, separator = []string{line}, ','
	best := 0
	for _, candidate := range separators {
		record, err := textfile.NewCSVReader(line, candidate).Read()
		score := len(record)
		if slices.ContainsFunc(record, isIDHeading) {
			score += len(line)
		}
		if err == nil && score > best {
			cells, separator, best = record, candidate, score
		}
	}
	return cells, separator
}

func isIDHeading(cell string) bool {
	return slices.Contains(idKeys, foldKey(cell)) || foldKey(cell) == "rolearn"
}

// fromTable reads CSV and its kin. The header is the last line that names an ID column before the first ID.
func (p *parser) fromTable() ([]entry, error) {
	lines := strings.Split(excelTextNumber().ReplaceAllString(p.text, "$1$2"), "\n")
	header := -1
	for i, line := range lines[:min(len(lines), maxTitleLines)] {
		cells, _ := split(line)
		// A column of row numbers may be headed "#".
		if strings.HasPrefix(trim(line), "#") && trim(cells[0]) != "#" {
			continue
		}
		if slices.ContainsFunc(cells, looksLikeID) || digitsOf(cells[0]) != "" && header >= 0 {
			break
		}
		if slices.ContainsFunc(cells, isIDHeading) {
			header = i
		}
	}
	if header < 0 {
		return p.fromLines(lines)
	}
	return p.fromRows(lines, header)
}

func (p *parser) fromRows(lines []string, header int) ([]entry, error) {
	headings, separator := split(lines[header])
	idColumn := slices.IndexFunc(headings, isIDHeading)
	body := lines[header+1:]
	for i, line := range body {
		if len(headings) == 1 || strings.HasPrefix(trim(line), "#") {
			body[i] = trailingComment().ReplaceAllString(line, "")
		}
		if idColumn > 0 && body[i] != line && longNumber().MatchString(line) {
			p.note("line %d starts with #, and is taken for a comment", header+2+i)
		}
	}
	var entries []entry
	for reader := textfile.NewCSVReader(strings.Join(body, "\n"), separator); ; {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return entries, nil
		}
		if bad, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, problem.Usagef("%s:%d: a quotation mark is unclosed or out of place",
				p.name, header+1+bad.StartLine).
				Hintf(`put quotes around the whole cell, and double those within it`)
		}
		line, _ := reader.FieldPos(0)
		line += header + 1
		if isFiller(cells) || slices.Equal(cells, headings) {
			continue
		}
		if len(cells) > len(headings) && !isFiller(cells[len(headings):]) {
			return nil, problem.Usagef("%s:%d: the row has %d cells, and the header %d",
				p.name, line, len(cells), len(headings)).
				Hintf("put quotes around a cell that holds %q", separator)
		}
		fields := make([]value.Field, len(headings))
		for i, heading := range headings {
			fields[i] = textField(heading, "")
			if i < len(cells) {
				fields[i].Text = cells[i]
			}
		}
		entries = append(entries, entry{value.OfObject(fields...), line})
	}
}

// isFiller recognises an empty row, and the rule under a header.
func isFiller(cells []string) bool {
	return strings.Trim(trim(strings.Join(cells, "")), "-=: \t") == ""
}

// fromLines reads a list without a header: on each line IDs, or an ID and a name.
func (p *parser) fromLines(lines []string) ([]entry, error) {
	var entries []entry
	for i, line := range lines {
		line = trim(trailingComment().ReplaceAllString(line, ""))
		if line == "" {
			continue
		}
		cells := cellsOf(line)
		if isFiller(cells) || strings.HasPrefix(line, "sep=") {
			continue
		}
		rows := readWithoutHeader(cells)
		isBeforeAccounts := len(entries) == 0 && i < maxTitleLines
		switch {
		case len(rows) > 0:
		case len(cells) > 1:
			return nil, problem.Usagef("%s:%d: cannot tell which column holds the account ID", p.name, i+1).
				Hintf("add a header that names the columns, such as: id,name,role")
		case isBeforeAccounts && digitsOf(line) == "" && !longNumber().MatchString(line):
			p.note("line %d is taken for a title", i+1)
		default:
			rows = append(rows, value.OfObject(textField("id", cells[0])))
		}
		for _, row := range rows {
			entries = append(entries, entry{row, i + 1})
		}
	}
	return entries, nil
}

// cellsOf splits a line that has no header, at a separator or else at the space after an ID.
func cellsOf(line string) []string {
	if looksLikeID(line) {
		return []string{line}
	}
	cells, _ := split(line)
	if words := strings.Fields(line); len(cells) == 1 && len(words) > 1 && looksLikeID(words[0]) {
		if cells = words; !slices.ContainsFunc(words[1:], looksLikeID) {
			cells = []string{words[0], strings.Join(words[1:], " ")}
		}
	}
	return slices.DeleteFunc(cells, isBlank)
}

// readWithoutHeader reads cells that are all IDs, or one ID and one name. Anything else would be a guess.
func readWithoutHeader(cells []string) []value.Value {
	id := slices.IndexFunc(cells, looksLikeID)
	switch {
	case id < 0:
		return nil
	case len(cells) == 2 && !looksLikeID(cells[1-id]):
		return []value.Value{value.OfObject(textField("id", cells[id]), textField("name", cells[1-id]))}
	}
	var rows []value.Value
	for _, cell := range cells {
		if !looksLikeID(cell) {
			return nil
		}
		rows = append(rows, value.OfObject(textField("id", cell)))
	}
	return rows
}
