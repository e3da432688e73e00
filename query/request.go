package query

import (
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

// Request is a question as a user puts it: the words and flags of a command line. Only Service and Action are needed.
type Request struct {
	Service, Action string
	// Filters are the words before the first "--". They select the listed resources if parameters are looked up, and
	// else the rows. RowFilters, the words between two "--", always select rows. Columns are the words after the last.
	Filters, RowFilters, Columns []string
	// ColumnsMayFilter is true for a line with one "--". If parameters are looked up and Columns name no column, they
	// then filter the rows.
	ColumnsMayFilter bool

	// The fields of this group are the flags of the same names. Hints are the values of -i, and Limit 0 keeps every row.
	Parameters                     []registry.Parameter
	Hints, Where, Join, Not, Sort  []string
	Each                           string
	Limit                          int
	KeepEmpty, Reveal, Keys, Count bool
	CountBy, By                    []string
	Sum, Avg, Min, Max             string
	Let, Having                    []string
	KeepUnknown                    bool
	Since, Until                   string
	// Sums, Avgs, Mins and Maxes are further totals, beside Sum and its like.
	Sums, Avgs, Mins, Maxes []string

	// Relation, if set, gives the rows in place of Service and Action.
	Relation *Relation
	// HideSecrets hides what looks like a secret in the rows, also after they are decoded.
	HideSecrets bool
	// ReadFile gives the text of "in file://PATH". If it is nil, the file is read from disk.
	ReadFile func(path string) (string, error)

	// Fetching changes how the action is called. The zero value is usable.
	Fetching resolve.Fetching

	// Types, if set, lets hints name nouns and types, and keys and column words name parts. It is types.Catalog.
	Types resolve.Types

	// Labels are the label columns of the targets.
	Labels []string
	// Layout says what the rows are for.
	Layout Layout
	// TellsApart adds to the rows of OneColumn what tells those with one identifier apart: _Unique and _Place.
	TellsApart bool
	// Defaults, if set, replace the operation's built-in default columns.
	Defaults *Defaults
	// Now is the moment that relative times count from. The zero value is the present.
	Now time.Time
	// ReadSubquery turns the text in a subquery's brackets into a request. If it is nil, ParseWords does.
	ReadSubquery func(text string) (Request, error)
}

// Layout is the form in which a query gives its rows.
type Layout int

// The layouts. In each, column words give flat rows, keyed by path.
const (
	// WholeRows keeps every field, as JSON does.
	WholeRows Layout = iota
	// Grid gives the default columns, as CSV does.
	Grid
	// TerminalTable is a Grid that a person reads. It also shows the columns that conditions name.
	TerminalTable
	// OneColumn gives only the row's identifier, or the one column that is named, and no labels.
	OneColumn
)

// Defaults is what a Grid shows when no column words are given.
type Defaults struct {
	// Columns are column words.
	Columns []string
	// Each is the argument of --each that gives the natural rows, or "".
	Each string
}

// ColumnsFor returns the default column words of an operation: those of d, or the built-in ones if d is nil or has none.
func (d *Defaults) ColumnsFor(op *registry.Operation) []string {
	if d != nil && d.Columns != nil {
		return d.Columns
	}
	return columns.Defaults(op)
}

// WithGroups returns the request with the groups of words that "--" separates. The first starts after the action.
func (r Request) WithGroups(groups [][]string) Request {
	r.Filters, r.RowFilters, r.Columns, r.ColumnsMayFilter = groups[0], nil, nil, len(groups) == 2
	if len(groups) > 1 {
		r.RowFilters, r.Columns = slices.Concat(groups[1:len(groups)-1]...), groups[len(groups)-1]
	}
	return r
}

// ParseWords reads a line without flags or quotes: SERVICE ACTION [FILTER...] [-- [FILTER...] --] [-- COLUMN...].
func ParseWords(text string) (Request, error) {
	groups := [][]string{nil}
	for word := range strings.FieldsSeq(text) {
		switch last := len(groups) - 1; {
		case word == "--" && last < 2:
			groups = append(groups, nil)
		case strings.HasPrefix(word, "-"):
			return Request{}, problem.Usagef("%q: %s is not a word", text, word).Hintf("set flags as fields of the Request")
		default:
			groups[last] = append(groups[last], word)
		}
	}
	if len(groups[0]) < 2 {
		return Request{}, problem.Usagef("%q needs a service and an action", text).
			Hintf("write it like: ec2 describe-volumes -- VolumeId")
	}
	r := Request{Service: groups[0][0], Action: groups[0][1]}
	groups[0] = groups[0][2:]
	return r.WithGroups(groups), nil
}
