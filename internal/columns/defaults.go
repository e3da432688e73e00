// Package columns decides what a query prints: the columns that the user's
// words, the defaults or an automatic choice pick, and which of them matter most on a terminal.
package columns

import (
	"slices"

	"github.com/awsq/awsq"
	"github.com/awsq/awsq/internal/base/servicedata"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// everything is the column word that picks every column.
const everything = "^"

// Entry is what defaults.yaml says of one operation. The top of that file explains the fields.
type Entry struct {
	Columns []string
	Each    string
	Natural []string
	Omit    []string
	ID      string
	Unique  []string
	Keep    []string
	Spare   []string
	Bytes   []string
	Series  Series
}

// Series holds the column words for the time and the values of a series.
type Series struct{ Time, Values []string }

var builtIn = servicedata.New[map[string]Entry](awsq.Defaults)

// entryFor returns the zero Entry for an operation that has none, and for nil.
func entryFor(op *registry.Operation) Entry {
	if op == nil {
		return Entry{}
	}
	return servicedata.Item(builtIn, op.Service.Name, op.Name)
}

// Defaults returns the built-in column words for an operation: those in
// defaults.yaml, or else an automatic choice.
func Defaults(op *registry.Operation) []string {
	if words := entryFor(op).Columns; words != nil {
		return words
	}
	return automatic(op)
}

// DefaultEach returns the argument of --each that gives an operation's natural
// rows, or "" if its rows are natural already.
func DefaultEach(op *registry.Operation) string {
	if each := entryFor(op).Each; each != "" || op == nil {
		return each
	}
	if natural := rows.For(op).NaturalNames(); len(natural) > 0 {
		return natural[0]
	}
	return ""
}

// DefaultsFor is Defaults for the rows that an argument of --each gives, which may be "".
func DefaultsFor(op *registry.Operation, each string) []string {
	switch entry := entryFor(op); {
	case !hasOwnColumns(op, each):
		return Defaults(op)
	case entry.Natural != nil:
		return entry.Natural
	}
	return []string{everything}
}

// hasOwnColumns reports whether each names natural rows whose columns are not the operation's.
func hasOwnColumns(op *registry.Operation, each string) bool {
	if op == nil {
		return false
	}
	layout := rows.For(op)
	natural := layout.Natural(each)
	return natural != nil && !slices.Equal(natural.Columns(), layout.Columns())
}
