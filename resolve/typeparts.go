package resolve

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file gives an action's rows the parts of the resource type that they are: a bucket's Versioning.

// rowsType is a type whose resources are the action's rows.
type rowsType struct {
	typeinfo.Type
	// describe, if set, turns a row into one of the type's listing, as describe-services does for list-services.
	describe []detailCall
}

// typesOfRows reads the file of the action's service.
func (p *Plan) typesOfRows() (found []rowsType) {
	if p.types == nil || p.fetching.Verbatim {
		return nil
	}
	op := p.action.op
	for _, t := range p.types.OfService(op.Service.Name) {
		if t.IsListedBy(op, p.action.input) {
			found = append(found, rowsType{Type: t})
			continue
		}
		listing := t.Listing()
		isSameResource := titleOf(listing).listed().without(viewWords...).equals(titleOf(op).listed())
		if listing != op && isSameResource && t.ListsThrough(op) {
			if call, ok := rowTypeOf(p.action).callOf(listing, false); ok {
				call.input = overlay(call.input, parsePairs(listing, rulesFor(listing).Fill, p.now))
				found = append(found, rowsType{t, []detailCall{call}})
			}
		}
	}
	return found
}

func headOf(path string) string {
	head, _, _ := strings.Cut(path, ".")
	return head
}

func hasField(columns []rows.Column, name string) bool {
	return slices.ContainsFunc(columns, func(c rows.Column) bool { return strings.EqualFold(headOf(c.Path), name) })
}

// detailOf returns the detail that adds those of a part's columns that are not taken. It has no fields if the rows lack
// a value that the part's calls need.
func (p *Plan) detailOf(t rowsType, part typeinfo.Part, taken []rows.Column) detail {
	d := detail{calls: t.describe, source: p.action, part: &part}
	available := p.Columns()
	if t.describe != nil {
		available = slices.Concat(available, rows.For(t.Listing()).Columns())
	}
	isLacking := func(path string) bool {
		isColumn := slices.ContainsFunc(available, func(c rows.Column) bool { return headOf(c.Path) == headOf(path) })
		return !isColumn && p.action.input.Get(path).Text == ""
	}
	if slices.ContainsFunc(part.Inputs, isLacking) || part.IsShared && t.describe != nil {
		part.Columns = nil
	}
	part.Columns = slices.DeleteFunc(slices.Clone(part.Columns), func(c rows.Column) bool {
		return c.Path == "" || c.Path == rows.ListColumn || hasField(taken, headOf(c.Path))
	})
	for _, column := range part.Columns {
		if !slices.Contains(d.fields, headOf(column.Path)) {
			d.fields = append(d.fields, headOf(column.Path))
		}
	}
	return d
}

// partDetails returns a detail for each part that has fields which the rows lack. No two have the same field.
func (p *Plan) partDetails() (details []detail) {
	taken := slices.Concat(p.Columns(), p.OptionalColumns())
	for _, t := range p.typesOfRows() {
		parts := t.Parts()
		if t.describe != nil {
			parts = slices.Insert(parts, 0, typeinfo.Part{Columns: rows.For(t.Listing()).Columns()})
		}
		for _, part := range parts {
			if d := p.detailOf(t, part, taken); d.fields != nil {
				details, taken = append(details, d), append(taken, d.part.Columns...)
			}
		}
	}
	return details
}

// PartColumns returns the columns that the rows' resource type can add, at the cost of calls. A query asks for them
// with Uses.Parts. This reads the types' data, so call it only for a name that no other column has.
func (p *Plan) PartColumns() (columns []rows.Column) {
	for _, d := range p.partDetails() {
		columns = append(columns, d.part.Columns...)
	}
	return columns
}

// addParts makes the plan fetch the parts that the query names.
func (p *Plan) addParts(uses Uses, decisive []string) {
	if len(uses.Parts) == 0 {
		return
	}
	for _, d := range p.partDetails() {
		d.fields = slices.DeleteFunc(d.fields, func(field string) bool {
			return !slices.Contains(uses.Parts, field) ||
				firstWithin(slices.Concat(decisive, uses.Paths), "", []string{field}) == ""
		})
		if d.decides = firstWithin(decisive, "", d.fields) != ""; len(d.fields) > 0 {
			p.details = append(p.details, d)
		}
	}
}

// operations returns those that one subject costs.
func (d detail) operations() (ops []*registry.Operation) {
	for _, call := range d.calls {
		ops = append(ops, call.op)
	}
	if d.part != nil {
		ops = append(ops, d.part.Calls...)
	}
	return ops
}

// partOfType is partOf for a detail that a type supplies.
func (d *detailRun) partOfType(ctx context.Context, detail detail) Part {
	fetcher := typeinfo.Fetcher{Subject: func(value.Value) (string, bool) { return "", false }}
	place, placeErr := d.typePlace(ctx, detail.part.NeedsAccount)
	if detail.part.Start != nil {
		fetcher = detail.part.Start(place)
	}
	// A parent that the user named is in the call's input, where the type's own rows have it in a column.
	withInput := func(row value.Value) value.Value { return overlay(row, detail.source.input) }
	part := Part{Fields: detail.fields, Decides: detail.decides, Calls: detail.operations()}
	if detail.part.Further != nil {
		part.Label = "a call for " + strings.Join(detail.fields, ", ")
	}
	part.Subject = func(row, _ value.Value) (string, bool) {
		switch scope := (rowScope{withInput(row)}); {
		case detail.calls != nil:
			return keyOf(scope.valuesFor(detail.calls[0])), !d.standsForNoRow(detail, scope)
		case placeErr != nil:
			return "", true
		}
		return fetcher.Subject(withInput(row))
	}
	part.Fetch = func(ctx context.Context, row, _ value.Value) (func(value.Value) value.Value, []Failure) {
		var add func(value.Value) value.Value
		var failures []Failure
		described, err := value.OfObject(), placeErr
		if row = withInput(row); err == nil && detail.calls != nil {
			described, err = d.fetchLast(ctx, detail, rowScope{row})
		}
		inputs := slices.DeleteFunc(slices.Compact(inputsOf(detail, row)), func(s string) bool { return s == "" })
		name := strings.Join(inputs, " / ")
		if err != nil {
			return nil, []Failure{failureOf(StageCall, name, err)}
		}
		d.hasSuccess.Store(true)
		if _, needsCalls := fetcher.Subject(overlay(described, row)); needsCalls {
			add, failures = fetcher.Fetch(ctx, overlay(described, row))
		}
		for i := range failures {
			if failures[i].Resource == "" {
				failures[i].Resource = name
			}
		}
		return func(item value.Value) value.Value {
			whole := overlay(described, withInput(item))
			if add != nil {
				whole = add(whole)
			}
			for _, field := range detail.fields {
				if v := whole.Get(field); v.Kind != value.Absent {
					item = item.With(field, v)
				}
			}
			return item
		}, failures
	}
	return part
}

// inputsOf returns the values that a type's detail takes from a row.
func inputsOf(detail detail, row value.Value) (texts []string) {
	if detail.calls != nil {
		return rowScope{row}.valuesFor(detail.calls[0])
	}
	for _, field := range detail.part.Inputs {
		texts = append(texts, row.At(field).Text)
	}
	return texts
}

// mostTableCalls bounds what a place spends on columns that nobody asked for.
const mostTableCalls = 100

// WithTable returns a plan that adds the columns of a noun's table to rows that have only identifiers, and those
// columns. They are a courtesy to a person at a terminal: what cannot be read is a note, and never a failure. For any
// other rows it returns the plan as it is.
func (p *Plan) WithTable() (*Plan, []rows.Column) {
	layout := rows.For(p.action.op)
	isIdentifier := func(c rows.Column) bool {
		return c.Kind == registry.String && c.Depth() == 0 &&
			(referenceOf(c.Path).form != "" || len(layout.Columns()) == 1)
	}
	saysMore := func(c rows.Column) bool { return !isIdentifier(c) }
	if !layout.IsListing() || slices.ContainsFunc(layout.Columns(), saysMore) {
		return p, nil
	}
	var shown []string
	for _, column := range p.Columns() {
		shown = append(shown, column.Path)
	}
	for _, t := range p.typesOfRows() {
		d := p.detailOf(t, t.Table(shown), slices.Concat(p.Columns(), p.OptionalColumns()))
		if d.fields != nil && d.operations() != nil && !slices.ContainsFunc(d.operations(), isBilled) {
			plan := p.clone()
			plan.table = &d
			return plan, d.part.Columns
		}
	}
	return p, nil
}

// addTable makes the run's rows get the plan's table on their way out.
func (r *run) addTable(ctx context.Context) {
	table, deliver := *r.plan.table, r.Rows
	table.source = r.plan.action
	completer := Completer{Concurrency: r.Concurrency, MayMatch: r.MayMatch}
	r.Rows = func(found []value.Value) error {
		found = slices.DeleteFunc(found, func(row value.Value) bool {
			return r.plan.details == nil && r.MayKeep != nil && !r.MayKeep(row)
		})
		if len(found) == 0 {
			return deliver(nil)
		}
		if completer.Parts == nil {
			completer.Parts = []Part{r.asCourtesy((&detailRun{run: r}).partOfType(ctx, table))}
		}
		return completer.Complete(ctx, found, func(completed Completed) error {
			return deliver([]value.Value{completed.Row})
		})
	}
}

// asCourtesy returns a part that keeps within mostTableCalls, and gives notes for failures. After a denial it stops.
func (r *run) asCourtesy(part Part) Part {
	var calls atomic.Int64
	var isDenied atomic.Bool
	fetch, cost := part.Fetch, len(part.Calls)
	part.Fetch = func(ctx context.Context, item, row value.Value) (func(value.Value) value.Value, []Failure) {
		switch {
		case isDenied.Load():
			return nil, nil
		case calls.Add(int64(cost)) > mostTableCalls || !r.spend(cost):
			r.Note(fmt.Sprintf("only the first rows have %s, to save calls; narrow the listing, or name the columns",
				strings.Join(part.Fields, ", ")))
			return nil, nil
		}
		add, failures := fetch(ctx, item, row)
		if len(failures) > 0 && ctx.Err() == nil {
			if classify(part.Calls[0], errorOf(failures[0])) == denied {
				isDenied.Store(true)
			}
			r.Note("some rows lack " + strings.Join(part.Fields, ", ") + ", which could not be read: " +
				failures[0].Code)
			return nil, nil
		}
		return add, nil
	}
	return part
}
