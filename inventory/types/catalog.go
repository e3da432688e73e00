package types

import (
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Catalog is the value for the Types of a query.Request or a resolve.Spec. It lets a hint name a noun or a type, and an
// action's rows have their type's parts.
var Catalog resolve.Types = catalog{}

type catalog struct{}

var _ typeinfo.Catalog = catalog{}

func (catalog) ResourceTypes() {}

func (catalog) Named(word string) []typeinfo.Type {
	if !strings.Contains(word, ":") {
		return forPlans(OfNoun(word))
	}
	if t := Find(word); t != nil {
		return forPlans([]*Type{t})
	}
	return nil
}

func (catalog) OfService(name string) []typeinfo.Type { return forPlans(ofService(name)) }

func forPlans(all []*Type) (infos []typeinfo.Type) {
	for _, t := range all {
		infos = append(infos, info{t})
	}
	return infos
}

// info is a type as a plan sees it. Package typeinfo explains the methods.
type info struct{ t *Type }

func (i info) String() string { return i.t.Name }

func (i info) CanHaveTags() bool {
	isRegional := func(t *Type) bool { return t.Home == "" }
	return i.t.entry.Tags != noTags && (isRegional(i.t) || !slices.ContainsFunc(ofService(i.t.Service), isRegional))
}

func (i info) Listing() *registry.Operation {
	op, _ := i.t.entry.List.operation(i.t.Service) // The data's tests have checked it.
	return op
}

func (i info) ListsThrough(op *registry.Operation) bool {
	plan, err := i.t.Plan()
	return err == nil && slices.Contains(plan.Operations(), op)
}

func (i info) IsListedBy(op *registry.Operation, input value.Value) bool {
	if i.Listing() != op {
		return slices.ContainsFunc(i.t.parts(), func(p part) bool { return p.op == op && p.as == "" && p.on == "" })
	}
	// Types that share a listing differ in its parameters.
	isShared := slices.ContainsFunc(ofService(i.t.Service), func(other *Type) bool {
		return other != i.t && other.entry.List.action == i.t.entry.List.action
	})
	return !isShared || !slices.ContainsFunc(i.t.entry.List.parameters, func(p parameter) bool {
		return !slices.Contains(textsOf(input.Get(p.key)), p.text.fill(value.Value{}, anyPlace))
	})
}

func (i info) Identifiers() (columns []string) {
	e := &i.t.entry
	// An ID that is made of several fields is awsq's own, and no API takes it.
	if len(e.ID) == 1 {
		columns = append(columns, typeinfo.ID)
	}
	if e.Name.isSet() {
		columns = append(columns, typeinfo.Name)
	}
	if e.Arn.isSet() {
		columns = append(columns, typeinfo.ARN)
	}
	for _, c := range i.t.Columns() {
		if c.Kind == registry.String && c.Depth() == 1 && !c.InList && !c.Open {
			columns = append(columns, c.Path)
		}
	}
	return columns
}

func (i info) Operations(columns []string) []*registry.Operation {
	ops, _ := i.t.OperationsFor(resolve.Uses{Paths: columns}) // List reports that error.
	return ops
}

func placeOf(in typeinfo.Place) Place {
	return Place{Partition: in.Partition, Account: in.Account, Region: in.Region}
}

func (i info) List(
	ctx context.Context, in typeinfo.Place, columns []string, yield func(value.Value) error, fail func(problem.Failure),
) error {
	return i.t.List(ctx, Listing{
		Caller: in.Caller, Place: placeOf(in), Concurrency: in.Concurrency, MaxCalls: in.MaxCalls,
		Uses: &resolve.Uses{Paths: columns},
		Fail: func(failure problem.Failure) {
			if failure.Resource != "" || !i.t.IsNotEnabled(failure.Reason) && !i.t.IsNotOffered(failure.Reason) {
				fail(failure)
			}
		},
		Resources: func(resources []Resource) (err error) {
			for j := 0; j < len(resources) && err == nil; j++ {
				r := resources[j]
				err = yield(value.OfObject().With("Type", value.OfString(i.t.Name)).
					With(typeinfo.ID, value.OfString(r.ID)).
					With(typeinfo.Name, value.OfString(r.Name)).With(typeinfo.ARN, value.OfString(r.Arn)).
					With(typeinfo.Details, r.Details))
			}
			return err
		},
	})
}

func (i info) Parts() (parts []typeinfo.Part) {
	for _, p := range i.t.parts() {
		parts = append(parts, i.partOf(p))
	}
	return parts
}

func (i info) partOf(p part) typeinfo.Part {
	offered := typeinfo.Part{Columns: p.columns, Calls: p.calls(), Further: p.further(), IsShared: p.on != ""}
	for _, field := range p.inputs() {
		switch field {
		case "partition", "account":
			offered.NeedsAccount = true
		case "region":
		default:
			offered.Inputs = append(offered.Inputs, field)
		}
	}
	offered.Start = func(in typeinfo.Place) typeinfo.Fetcher {
		l := &lister{Listing: Listing{Caller: in.Caller, Place: placeOf(in)}, t: i.t, spend: in.Spend}
		engine := l.enginePart(p)
		return typeinfo.Fetcher{
			Subject: func(row value.Value) (string, bool) { return engine.Subject(row, row) },
			Fetch: func(ctx context.Context, row value.Value) (func(value.Value) value.Value, []problem.Failure) {
				return engine.Fetch(ctx, row, row)
			},
		}
	}
	return offered
}

// cell is a column of a noun's table, on an action's rows.
type cell struct {
	title string
	of    func(Resource, Place) value.Value
}

// cells leaves out links and problems, which cost other types' listings, and what only identifies a resource again.
func (i info) cells(shown []string) (cells []cell, fields []string) {
	isNew := func(field string) bool { return !slices.Contains(shown, field) }
	for _, column := range i.t.Table() {
		c := cell{title: column.Path}
		field, isField := strings.CutPrefix(column.Path, detailsColumn+".")
		switch {
		case column.text.isSet():
			c.of = func(r Resource, place Place) value.Value { return value.OfString(column.Text(r.Details, place)) }
		case isField:
			c.title = field[strings.LastIndexByte(field, '.')+1:]
			c.of = func(r Resource, _ Place) value.Value { return r.Details.At(field) }
		case column.Path == nameColumn && slices.ContainsFunc(i.t.entry.Name.fields(), isNew):
			c.of = func(r Resource, _ Place) value.Value { return value.OfString(r.Name) }
		case column.Path == "State":
			c.of = func(r Resource, _ Place) value.Value { return value.OfString(r.State) }
		case column.Path == "Created":
			c.of = func(r Resource, _ Place) value.Value { return r.Created }
		default:
			continue
		}
		cells, fields = append(cells, c), slices.Concat(fields, i.t.fieldsOf(column.Path), column.text.fields())
	}
	return cells, fields
}

func (i info) Table(shown []string) (table typeinfo.Part) {
	if i.t.Noun() == "" {
		return table
	}
	cells, fields := i.cells(shown)
	for _, c := range cells {
		table.Columns = append(table.Columns, rows.Column{Path: c.title, Kind: registry.Document})
	}
	fields = slices.DeleteFunc(fields, func(field string) bool { return slices.Contains(shown, field) })
	var parts []typeinfo.Part
	for _, p := range i.t.parts() {
		if offered := i.partOf(p); p.gives(fields) && !offered.IsShared {
			parts, table.Calls = append(parts, offered), append(table.Calls, offered.Calls...)
			table.Inputs = append(table.Inputs, offered.Inputs...)
			table.NeedsAccount = table.NeedsAccount || offered.NeedsAccount
		}
	}
	table.Start = func(in typeinfo.Place) typeinfo.Fetcher {
		return typeinfo.Fetcher{
			Subject: func(row value.Value) (string, bool) { return row.JSON(), true },
			Fetch: func(ctx context.Context, row value.Value) (func(value.Value) value.Value, []problem.Failure) {
				for _, p := range parts {
					fetcher := p.Start(in)
					if _, needsCalls := fetcher.Subject(row); needsCalls {
						add, failures := fetcher.Fetch(ctx, row)
						if len(failures) > 0 {
							return nil, failures
						}
						row = add(row)
					}
				}
				r, made := i.t.Resource(row, placeOf(in)), value.OfObject()
				for _, c := range cells {
					made = made.With(c.title, c.of(r, placeOf(in)))
				}
				return func(value.Value) value.Value { return made }, nil
			},
		}
	}
	return table
}
