package types

import (
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// answer is all that a call gave.
type answer struct {
	rows      []value.Value
	isListing bool
	failures  []problem.Failure
}

// ask makes a call about a row, which may be absent. It is safe for concurrent use.
func (l *lister) ask(ctx context.Context, c call, row value.Value) (answer, error) {
	var a answer
	plan, err := c.plan(l.t.Service, row, l.Place)
	if err != nil {
		// The row has a value that the parameter cannot take.
		reason := problem.Reason{Code: "InvalidParameters", Message: err.Error()}
		a.failures = append(a.failures, problem.Failure{Stage: problem.StageCall, Reason: reason, Err: err})
		return a, nil //nolint:nilerr // It is a failure of this row, not of the listing.
	}
	a.isListing = plan.IsResolved() || rows.For(plan.Action()).IsListing()
	err = plan.Run(ctx, resolve.Execution{
		Caller: l.Caller, Region: l.Place.Region, Concurrency: 1,
		Fail: func(failure problem.Failure) { a.failures = append(a.failures, failure) },
		Rows: func(page []value.Value) error {
			a.rows = append(a.rows, page...)
			return nil
		},
	})
	return a, err
}

// part is one of a type's detail calls, or its join, with what the catalog says that it adds to a row.
type part struct {
	call
	op      *registry.Operation
	columns []rows.Column
	// fields are the top-level names of the columns. "" stands for any.
	fields []string
	// isOptional is true for a part that whole rows and snapshots lack. It is fetched only where it is named.
	isOptional bool
	// gathering is set for a part of several calls: the first of each chain, and the later ones.
	gathering    *gathering
	first, later []*registry.Operation
}

func (t *Type) parts() []part {
	t.partsOnce.Do(func() { t.allParts = t.findParts() })
	return t.allParts
}

func (t *Type) findParts() (parts []part) {
	for i, c := range slices.Concat([]call{t.entry.Join}, t.entry.Details, t.entry.Parts) {
		if !c.isSet() {
			continue
		}
		op, _ := c.operation(t.Service) // Planning the type has checked it.
		p := part{call: c, op: op, isOptional: i > len(t.entry.Details)}
		for _, column := range rows.For(op).Columns() {
			if c.as != "" {
				column.Path, column.InList = strings.TrimSuffix(c.as+"."+column.Path, "."), column.InList || rows.For(op).IsListing()
			}
			if p.columns = append(p.columns, column); !slices.Contains(p.fields, headOf(column.Path)) {
				p.fields = append(p.fields, headOf(column.Path))
			}
		}
		parts = append(parts, p)
	}
	return append(parts, t.gatheredParts()...)
}

func headOf(path string) string {
	head, _, _ := strings.Cut(path, ".")
	return head
}

// gives reports whether the part may add to one of the fields at these paths. An optional one must be named.
func (p part) gives(paths []string) bool {
	return slices.ContainsFunc(paths, func(path string) bool {
		return (path != "" || !p.isOptional) && slices.ContainsFunc(p.fields, func(field string) bool { return unknown.Overlap(field, path) })
	})
}

// activeParts returns the parts that the listing may need, for the engine that fetches them.
func (l *lister) activeParts() (active []resolve.Part) {
	for _, p := range l.t.parts() {
		if !l.needs.uses(p) {
			continue
		}
		engine := l.enginePart(p)
		subjectOf := engine.Subject
		engine.Subject = func(row, _ value.Value) (string, bool) {
			subject, applies := subjectOf(row, row)
			return subject, applies && l.lacks(row, p)
		}
		active = append(active, engine)
	}
	return active
}

// enginePart returns a part that is fetched for every row to which it applies.
func (l *lister) enginePart(p part) resolve.Part {
	engine := resolve.Part{Fields: p.fields, Decides: p.gives(l.needs.deciding), Calls: p.calls()}
	first := p.firstCalls()[0]
	if p.gathering != nil {
		engine.Label = "a call for " + p.as
	}
	engine.Subject = func(row, _ value.Value) (string, bool) {
		return first.subject(row, l.Place), first.appliesTo(row, l.Place)
	}
	engine.Fetch = func(ctx context.Context, row, _ value.Value) (func(value.Value) value.Value, []problem.Failure) {
		if p.gathering != nil {
			return l.gather(ctx, p, row)
		}
		return l.fetch(ctx, p.call, row)
	}
	return engine
}

// lacks reports whether a listed row lacks a needed field that a part has.
func (l *lister) lacks(row value.Value, p part) bool {
	paths := l.needs.fields
	if len(l.needs.ifUnnamed) > 0 && l.t.entry.Name.fill(row, l.Place) == "" {
		paths = slices.Concat(paths, l.needs.ifUnnamed)
	}
	return l.needs.isWhole && !p.isOptional || slices.ContainsFunc(paths, func(path string) bool {
		listed := row.At(headOf(path))
		return (!listed.IsScalar() || listed.Text == "") && p.gives([]string{path})
	})
}

// fetch makes a part's call about a row. A failure that names no resource is about that row.
func (l *lister) fetch(ctx context.Context, c call, row value.Value) (func(value.Value) value.Value, []problem.Failure) {
	a, err := l.ask(ctx, c, row)
	if err != nil {
		a.failures = append(a.failures, problem.Failure{Stage: problem.StageCall, Reason: awserr.Describe(err), Err: err})
	}
	a.failures = slices.DeleteFunc(a.failures, l.t.meansNoSuchDetail)
	for i := range a.failures {
		if a.failures[i].Resource = ""; c.on != "" {
			a.failures[i].Resource = "the details from " + c.action
		}
	}
	if c.on == "" {
		return func(row value.Value) value.Value { return a.addTo(row, c.as) }, a.failures
	}
	joined := make(map[string]value.Value, len(a.rows))
	for _, other := range a.rows {
		if key := other.Exactly(c.on).Text; key != "" {
			joined[key] = other
		}
	}
	return func(row value.Value) value.Value { return merge(row, joined[row.Exactly(c.on).Text]) }, a.failures
}

// meansNoSuchDetail reports whether a detail call failed only because there is no such setting, or because the
// resource was deleted since it was listed. The listing's row stands either way.
func (t *Type) meansNoSuchDetail(failure problem.Failure) bool {
	return failure.Kind == problem.NotFound || t.IsNotOffered(failure.Reason) || t.IsNotEnabled(failure.Reason)
}

// addTo puts the answer into a row: under the name as, or else field by field.
func (a answer) addTo(row value.Value, as string) value.Value {
	switch {
	case len(a.rows) == 0:
		return row
	case as == "":
		return merge(row, a.rows[0])
	case a.isListing:
		return row.With(as, value.OfList(a.rows...))
	case a.rows[0].IsEmpty():
		return row
	}
	return row.With(as, a.rows[0])
}

// merge returns row with the fields of more. Where both have a value, that of more stands.
func merge(row, more value.Value) value.Value {
	fields := slices.Clone(row.Fields)
	for _, field := range more.Fields {
		switch i := slices.IndexFunc(fields, func(own value.Field) bool { return own.Name == field.Name }); {
		case field.Name == rows.ListColumn:
		case i < 0:
			fields = append(fields, field)
		case !field.IsEmpty():
			fields[i] = field
		}
	}
	return value.OfObject(fields...)
}

// OptionalPaths returns the columns under Details that only optional parts add, in all of these types.
func OptionalPaths(chosen []*Type) []string {
	var optional, usual []string
	for _, t := range chosen {
		for _, p := range t.parts() {
			if p.isOptional {
				optional = append(optional, p.fields...)
			} else {
				usual = append(usual, p.fields...)
			}
		}
	}
	return underDetails(slices.DeleteFunc(optional, func(field string) bool { return slices.Contains(usual, field) }))
}
