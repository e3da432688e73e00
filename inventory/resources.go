package inventory

import (
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// Resources are the resources of some types, as the rows of a query, a subquery or a join. What their links read is
// kept, so make new ones for each run.
type Resources struct {
	// Types returns the chosen types. It is called only if a key or a listing needs them.
	Types           func() []*types.Type
	IncludeDefaults bool
	// IsNoun gives the types' own default columns, and keeps filter words to the listed fields and the tags.
	IsNoun bool
	Estate Estate

	// added has the columns that keys have named so far, beyond those of every row.
	added []*addedColumn
	// depth counts the links that lead to these resources.
	depth int
}

// Estate is where resources are read, those that links lead to included.
type Estate struct {
	// Accounts are asked, unless Snapshot is set.
	Accounts *query.Accounts
	Snapshot *Snapshot
	// IsAggregated is true if the details are those of an AWS Config aggregator, and not of the types' listings.
	IsAggregated bool
	// Skips, if set, names the types that links do not read.
	Skips func(*types.Type) bool
	// Lacks is as in a Sweep.
	Lacks func(*registry.Operation) bool
	// FollowsRegions lets Path and the sections of a Show look in a region that a link names, beyond those of Accounts.
	FollowsRegions bool
	// Since and Until, if set, bound the window of Changes and of metrics.
	Since, Until time.Time
	// Now is the moment that relative times count from. Note receives remarks for the user, and may be nil.
	Now  time.Time
	Note func(string)
	// AvoidsBills reads metrics only with the calls that have a free tier. Otherwise ConfirmBill, if set, may refuse a
	// billed operation before its first call.
	AvoidsBills bool
	ConfirmBill func(*registry.Operation) error

	metrics *metricRun
}

func (e Estate) note(text string) {
	if e.Note != nil {
		e.Note(text)
	}
}

const detailsColumn = "Details"

// Relation returns the resources in the form that query.Request takes.
func (r *Resources) Relation() *query.Relation {
	table, metrics := r.table(), r.metricRun()
	return &query.Relation{Table: table, SetWindow: metrics.setWindow, Plan: func(uses resolve.Uses) (query.Reading, error) {
		if err := checkTypeConditions(uses, table.NestedColumns); err != nil {
			return query.Reading{}, err
		}
		reading, err := r.plan(uses)
		reading.HasWindow, reading.Warnings = len(metrics.named) > 0, func() []error { return metrics.warnings(uses) }
		return reading, err
	}}
}

func (r *Resources) table() query.Table {
	table := query.Table{
		Identifier: "Id", Keep: []string{"Type", "Id", "Name"},
		Defaults: []string{"^Type$", "^Id$", "^Name$", "^Arn$", "^State$", "^Created$"},
		Nested:   detailsColumn, NestedColumns: sync.OnceValue(r.detailColumns), Add: r.addColumn, Offer: r.offer,
		OnlyIfNamed: func() []string { return types.OptionalPaths(r.Types()) },
	}
	for _, path := range []string{"Type", "Id", "Name", "Arn", "State"} {
		table.Columns = append(table.Columns, rows.Column{Path: path, Kind: registry.String})
	}
	table.Columns = append(table.Columns, rows.Column{Path: "Created", Kind: registry.Time},
		rows.Column{Path: rows.TagsColumn, Kind: registry.String, Open: true},
		rows.Column{Path: detailsColumn, Kind: registry.String, Open: true})
	if r.IsNoun {
		table.Unsearched, table.Defaults, table.Keep = r.partPaths, nil, nil
		for _, path := range r.DefaultColumns() {
			table.Defaults, table.Keep = append(table.Defaults, "^"+path+"$"), append(table.Keep, path)
		}
		// A type's table has what matters most first.
		table.Keep = table.Keep[:min(len(table.Keep), 5)]
	}
	return table
}

// DefaultColumns returns the paths of the columns that a noun shows.
func (r *Resources) DefaultColumns() (paths []string) {
	for _, t := range r.Types() {
		for _, column := range t.Table() {
			if !slices.Contains(paths, column.Path) {
				paths = append(paths, column.Path)
			}
		}
	}
	return paths
}

// detailColumns returns the columns of all the types, each once. One whose type differs between them may be anything.
func (r *Resources) detailColumns() (all []rows.Column) {
	positions := map[string]int{}
	for _, t := range r.Types() {
		for _, column := range t.Columns() {
			i, isKnown := positions[column.Path]
			switch {
			case !isKnown:
				positions[column.Path], all = len(all), append(all, column)
			case all[i].Kind != column.Kind || all[i].Enum != column.Enum:
				all[i].Kind, all[i].Enum, all[i].Open = registry.Document, nil, all[i].Open || column.Open
			}
		}
	}
	if _, isFreeForm := positions[detailsColumn]; r.Estate.IsAggregated && !isFreeForm {
		all = append(all, rows.Column{Path: detailsColumn, Kind: registry.Document, Open: true})
	}
	return all
}

func (r *Resources) partPaths() (paths []string) {
	for _, t := range r.Types() {
		paths = append(paths, t.PartPaths()...)
	}
	return paths
}

// checkTypeConditions refuses Type=A, which is about a record's own field and would match nothing.
func checkTypeConditions(uses resolve.Uses, details func() []rows.Column) error {
	for _, c := range uses.Conditions {
		isEquality := c.Operator == "=" || c.Operator == "!=" || strings.HasSuffix(c.Operator, "in")
		i := slices.IndexFunc(c.Values, func(text string) bool { return text != "" && !strings.Contains(text, ":") })
		if c.Path != "Type" || !isEquality || i < 0 {
			continue
		}
		for _, column := range details() {
			if strings.EqualFold(column.Path, detailsColumn+".Type") {
				return problem.Usagef("Type is the resource's type, such as ec2:instance, and is never %q", c.Values[i]).
					Hintf("for the resource's own field, write %s", column.Path)
			}
		}
	}
	return nil
}

// plan describes the calls for what a query uses, and returns how to read it as a subquery.
func (r *Resources) plan(uses resolve.Uses) (reading query.Reading, err error) {
	if r.Estate.Snapshot != nil {
		saved := &savedResources{Resources: r}
		return query.Reading{IsOffline: true, Explain: []string{"read " + r.Estate.Snapshot.Name}, Read: saved.read}, nil
	}
	if r.Estate.IsAggregated {
		// Only the command itself reads an aggregator.
		return query.Reading{}, nil
	}
	if reading.Operations, reading.Explain, err = r.describe(uses); err != nil {
		return reading, err
	}
	reading.Global, reading.SharesCalls = GlobalOperation(r.Types()), len(r.used(uses)) > 0
	reading.Read = func(ctx context.Context, q query.Query, to query.Receiver) error {
		sweep := &Sweep{
			Targets: q.Targets, Types: r.Types(), Concurrency: q.Concurrency, Timeout: q.Timeout, MaxCalls: q.MaxCalls,
			Lacks: r.Estate.Lacks,
		}
		r.Narrow(sweep, q)
		return r.Serve(ctx, q, sweep, sweep, to, func(c Coverage) error { return report(c, to) })
	}
	return reading, nil
}

// describe returns the operations that reading the resources may call, and a line for each type that it lists.
func (r *Resources) describe(uses resolve.Uses) (all []*registry.Operation, lines []string, err error) {
	for _, t := range r.Types() {
		operations, err := r.Operations(t, uses)
		if err != nil {
			return nil, nil, err
		}
		var actions []string
		for _, op := range operations {
			if r.Estate.Lacks == nil || !r.Estate.Lacks(op) {
				actions, all = append(actions, op.Action()), append(all, op)
			}
		}
		lines = append(lines, "list "+t.Name+", with "+strings.Join(actions, ", "))
	}
	for _, maker := range r.used(uses) {
		operations, more, err := maker.describe()
		if err != nil {
			return nil, nil, err
		}
		all, lines = append(all, operations...), append(lines, more...)
	}
	return all, lines, nil
}

// GlobalOperation returns the listing of one of the types if all of them are global, and so need no region. Otherwise
// it returns nil, which query.Accounts takes for any regional operation.
func GlobalOperation(chosen []*types.Type) (global *registry.Operation) {
	for _, t := range chosen {
		operations, err := t.Operations()
		if err != nil || !targets.IsGlobal(operations[0]) {
			return nil
		}
		global = operations[0]
	}
	return global
}

// Operations returns those that a sweep may call for what a query uses of one of the types, its links aside.
func (r *Resources) Operations(t *types.Type, uses resolve.Uses) ([]*registry.Operation, error) {
	uses = r.usesOf(t, uses)
	operations, err := t.OperationsFor(uses)
	needsTags := uses.IsWhole || reads(uses.Paths, rows.TagsColumn) || reads(uses.Paths, "Name")
	if err != nil || !t.NeedsTagPass() || !needsTags {
		return operations, err
	}
	tags, err := registry.Find(TagsCall().Service, TagsCall().Action)
	return append(slices.Clip(operations), tags), err
}

func reads(paths []string, column string) bool {
	return slices.ContainsFunc(paths, func(path string) bool { return unknown.Overlap(path, column) })
}

// Narrow makes a sweep or a snapshot read only what a query needs, so that it is no longer a whole inventory.
func (r *Resources) Narrow(source Source, q query.Query) { r.narrow(source, q.Uses(), q.MayMatch) }

func (r *Resources) narrow(source Source, uses resolve.Uses, mayMatch matchTest) {
	switch source := source.(type) {
	case *Sweep:
		source.uses = func(t *types.Type) resolve.Uses { return r.usesOf(t, uses) }
		source.mayMatch = mayMatch
	case *Snapshot:
		needsDetails := len(r.used(uses)) > 0 || hasSharedResources(source) || asksForUntagged(uses)
		source.Needs = func(field string) bool {
			return uses.IsWhole || reads(uses.Paths, field) || field == detailsColumn && needsDetails
		}
	}
}
