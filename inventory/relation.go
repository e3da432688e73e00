package inventory

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Resources are the resources of some types, as the rows of a query, a subquery or a join.
type Resources struct {
	// Types returns the chosen types. It is called only if a key or a listing needs them.
	Types           func() []*types.Type
	IncludeDefaults bool
	// SearchesListing keeps filter words to the listed fields and the tags, so that they cost no further part.
	SearchesListing bool
	// HasOtherFields is true if the details may have fields that the types' listings lack, as an aggregator's do.
	HasOtherFields bool
	// Snapshot, if set, gives the resources in place of AWS.
	Snapshot *Snapshot
	// Lacks is as in a Sweep.
	Lacks func(*registry.Operation) bool
}

const detailsColumn = "Details"

// Relation returns the resources in the form that query.Request takes.
func (r Resources) Relation() *query.Relation {
	table := query.Table{
		Identifier: "Id", Keep: []string{"Type", "Id", "Name"},
		Defaults: []string{"^Type$", "^Id$", "^Name$", "^Arn$", "^State$", "^Created$"},
		Nested:   detailsColumn, NestedColumns: sync.OnceValue(r.detailColumns),
	}
	for _, path := range []string{"Type", "Id", "Name", "Arn", "State"} {
		table.Columns = append(table.Columns, rows.Column{Path: path, Kind: registry.String})
	}
	table.Columns = append(table.Columns, rows.Column{Path: "Created", Kind: registry.Time},
		rows.Column{Path: rows.TagsColumn, Kind: registry.String, Open: true},
		rows.Column{Path: detailsColumn, Kind: registry.String, Open: true})
	if r.SearchesListing {
		table.Unsearched = r.partPaths
	}
	return &query.Relation{Table: table, Plan: func(uses resolve.Uses) (query.Reading, error) {
		if err := checkTypeConditions(uses, table.NestedColumns); err != nil {
			return query.Reading{}, err
		}
		if r.Snapshot != nil {
			saved := &savedResources{Resources: r}
			return query.Reading{IsOffline: true, Explain: []string{"read " + r.Snapshot.Name}, Read: saved.read}, nil
		}
		return r.planSweep(uses)
	}}
}

// detailColumns returns the columns of all the types, each once. One whose type differs between them is text.
func (r Resources) detailColumns() (all []rows.Column) {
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
	if _, isFreeForm := positions[detailsColumn]; r.HasOtherFields && !isFreeForm {
		all = append(all, rows.Column{Path: detailsColumn, Kind: registry.Document, Open: true})
	}
	return all
}

func (r Resources) partPaths() (paths []string) {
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

func (r Resources) planSweep(uses resolve.Uses) (reading query.Reading, err error) {
	chosen := r.Types()
	reading.Global = GlobalOperation(chosen)
	for _, t := range chosen {
		operations, err := Operations(t, uses)
		if err != nil {
			return reading, err
		}
		var actions []string
		for _, op := range operations {
			if r.Lacks == nil || !r.Lacks(op) {
				actions, reading.Operations = append(actions, op.Action()), append(reading.Operations, op)
			}
		}
		reading.Explain = append(reading.Explain, "list "+t.Name+", with "+strings.Join(actions, ", "))
	}
	reading.Read = func(ctx context.Context, q query.Query, to query.Receiver) error {
		sweep := &Sweep{
			Targets: q.Targets, Types: chosen, Concurrency: q.Concurrency, Timeout: q.Timeout, MaxCalls: q.MaxCalls,
			Lacks: r.Lacks, Query: &q,
		}
		return sweep.Read(ctx, r.Receiver(q, sweep, to, func(c Coverage) error { return report(c, to) }))
	}
	return reading, nil
}

// report gives a query the failures of a coverage. Without any, the place has answered, although it may have no rows.
func report(c Coverage, to query.Receiver) error {
	for _, failure := range c.Failures {
		to.Fail(failure)
	}
	if c.Status.IsFailure() {
		return nil
	}
	return to.Rows(query.Target{}, nil)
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

// Operations returns those that a sweep may call for what a query uses of a type.
func Operations(t *types.Type, uses resolve.Uses) ([]*registry.Operation, error) {
	operations, err := t.OperationsFor(uses)
	if err != nil || !t.NeedsTagPass() || !uses.IsWhole && !reads(uses.Paths, rows.TagsColumn) && !reads(uses.Paths, "Name") {
		return operations, err
	}
	tags, err := registry.Find(TagsCall().Service, TagsCall().Action)
	return append(slices.Clip(operations), tags), err
}

func reads(paths []string, column string) bool {
	return slices.ContainsFunc(paths, func(path string) bool { return unknown.Overlap(path, column) })
}

// Receiver returns what turns a source's resources into the rows of a query. The sweep is nil for another source.
// Coverage goes on to covered, which must give the query its failures.
func (r Resources) Receiver(q query.Query, sweep *Sweep, to query.Receiver, covered func(Coverage) error) Receiver {
	targetOf := func(place Place, typeName string) query.Target {
		target := place.Target()
		if sweep != nil {
			target = sweep.Target(place)
		}
		if r.Snapshot != nil {
			target.IsGlobal = r.Snapshot.globalTypes[typeName]
		} else if t := types.Find(typeName); t != nil {
			target.IsGlobal = t.ListsAllRegions()
		}
		target.IsGlobal = target.IsGlobal && place.Region != GlobalRegion
		return target
	}
	return Receiver{
		Resources: func(resources []Resource) error {
			var batch []value.Value
			for i := range resources {
				resource := &resources[i]
				if !resource.IsDefault || r.IncludeDefaults {
					batch = append(batch, resource.markedRow())
				}
				isLast := i+1 == len(resources) || resources[i+1].Place != resource.Place || resources[i+1].Type != resource.Type
				if isLast && len(batch) > 0 {
					if err := to.Rows(targetOf(resource.Place, resource.Type), batch); err != nil {
						return err
					}
					batch = nil
				}
			}
			return nil
		},
		Covered: func(c Coverage) error {
			if err := covered(c); err != nil || !q.Uses().KeepEmpty || c.Status != Listed && c.Status != NotEnabled {
				return err
			}
			return to.Rows(targetOf(c.Place, c.Type), nil)
		},
	}
}

// markedRow is Row, with the columns that could not be read marked as unknown.
func (r *Resource) markedRow() value.Value {
	row := r.Row()
	if !r.IsPartial {
		return row
	}
	marks := r.unknown
	if t := types.Find(r.Type); marks.Kind == value.Absent && t != nil {
		saved := types.Resource{ID: r.ID, Name: r.Name, Arn: r.Arn, State: r.State, Created: r.Created, Tags: r.Tags, Details: r.Details, IsPartial: true}
		if marks = t.Unread(saved); t.NeedsTagPass() {
			marks = withUnknownTags(marks, saved, types.PartlySaved)
		}
	}
	for _, mark := range marks.Fields {
		row = unknown.Mark(row, mark.Text, mark.Name)
	}
	return row
}

// withUnknownTags marks the tags of a resource that has none, and the name that they may have given it.
func withUnknownTags(marks value.Value, r types.Resource, reason string) value.Value {
	if r.Tags.Kind == value.Absent {
		if marks = marks.With(rows.TagsColumn, value.OfString(reason)); r.Name == "" {
			marks = marks.With("Name", value.OfString(reason))
		}
	}
	return marks
}
