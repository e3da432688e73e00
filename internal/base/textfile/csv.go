package textfile

import (
	"encoding/csv"
	"strings"
)

// NewCSVReader reads a table as people write it: rows may differ in length, and spaces may follow a separator.
func NewCSVReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, -1, separator != '\t'
	return reader
}
