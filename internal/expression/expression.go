// Package expression reads and evaluates the computed columns of --let.
//
// Numbers are exact. What cannot be computed, such as a division by zero, gives no value and a complaint. What rests
// on a column that could not be read is unknown too.
package expression

import (
	"math/big"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Let is one --let NAME=EXPRESSION. It is immutable, and safe for concurrent use.
type Let struct {
	// Column is the new column, and Paths are those that it is computed from, also through earlier lets.
	Column rows.Column
	Paths  []string
	root   term
}

// Complaint says why a row got no value. Example is the value at fault, or "".
type Complaint struct{ Cause, Example string }

// Apply returns the row with the new column, if it has a value. The complaint is empty unless the row's values are at
// fault. A missing value is no fault, and gives no value.
func (l *Let) Apply(row value.Value) (value.Value, Complaint) {
	e := evaluation{row: row, marks: unknown.Marks(row)}
	switch result := l.root.evaluate(&e); {
	case e.whyUnknown != "":
		return unknown.Mark(row, e.whyUnknown, l.Column.Path), Complaint{}
	case e.complaint.Cause != "" || result.isAbsent():
		return row.Without(l.Column.Path), e.complaint
	default:
		return row.With(l.Column.Path, result.cell()), Complaint{}
	}
}

// term is a part of an expression.
type term struct {
	// kind is the type of its values, or String if that depends on the row.
	kind     registry.Kind
	isList   bool
	evaluate func(*evaluation) result
}

// evaluation is one row's way through an expression. Once it has a complaint or is unknown, no result counts.
type evaluation struct {
	row, marks value.Value
	whyUnknown string
	complaint  Complaint
	// earlier holds the results of the earlier lets that were computed again.
	earlier map[*Let]result
}

func (e *evaluation) complain(cause string, at result) result {
	if e.complaint.Cause == "" {
		e.complaint = Complaint{cause, strings.Clone(at.cell().Text)}
	}
	return result{}
}

// result is a cell, or else a computed number, which stays exact until it is printed.
type result struct {
	value.Value
	exact *big.Rat
}

func ofNumber(number *big.Rat) result { return result{exact: number} }

func (r result) isAbsent() bool { return r.exact == nil && r.Kind == value.Absent }

func (r result) isEmpty() bool { return r.exact == nil && r.IsEmpty() }

// cell writes a number in full, or where it never ends, with the digits of a float64.
func (r result) cell() value.Value {
	if r.exact == nil {
		return r.Value
	}
	const mostDigits = 60
	digits, isExact := r.exact.FloatPrec()
	if nearest, _ := r.exact.Float64(); (!isExact || digits > mostDigits) && nearest > -1e15 && nearest < 1e15 {
		return value.OfFloat(nearest, 64)
	}
	return value.Value{Kind: value.Number, Text: r.exact.FloatString(min(digits, mostDigits))}
}

// number returns the value of a number, or of text that holds one.
func (r result) number() (*big.Rat, bool) {
	if r.exact != nil {
		return r.exact, true
	}
	return filters.Number(r.Value)
}

// single returns the one value of a result, which may lie in a list. It complains of several.
func (e *evaluation) single(r result) result {
	if r.exact != nil || r.IsScalar() {
		return r
	}
	switch scalars := r.Scalars(); len(scalars) {
	case 0:
		return result{}
	case 1:
		return result{Value: scalars[0]}
	}
	return e.complain("a list has several values; use sum, min, max or count", result{})
}

func column(c rows.Column) term {
	kind := c.Kind
	if kind == registry.Document || c.Open {
		kind = registry.String
	}
	return term{kind, c.InList, func(e *evaluation) result {
		cell := e.row.At(c.Path)
		if reason := unknown.Reason(e.marks, c.Path); reason != "" && e.whyUnknown == "" {
			e.whyUnknown = reason
		}
		if cell.Kind == value.Masked {
			return e.complain(c.Path+" is masked", result{})
		}
		return result{Value: cell}
	}}
}

// unrounded returns the term for the let's column, which gives a later let the exact number where the cell has only its
// first digits. So a third, times three, is 1.
func (l *Let) unrounded(cell term) term {
	const shortestRounded = 12
	return term{cell.kind, cell.isList, func(e *evaluation) result {
		printed := cell.evaluate(e)
		if printed.Kind != value.Number || len(printed.Text) < shortestRounded {
			return printed
		}
		if e.earlier == nil {
			e.earlier = map[*Let]result{}
		}
		exact, isKnown := e.earlier[l]
		if !isKnown {
			// An --each may have changed the row since.
			if exact = l.root.evaluate(&evaluation{row: e.row, earlier: e.earlier}); !exact.cell().Equal(printed.Value) {
				exact = printed
			}
			e.earlier[l] = exact
		}
		return exact
	}}
}

func constant(kind registry.Kind, r result) term {
	return term{kind: kind, evaluate: func(*evaluation) result { return r }}
}
