package inventory

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file turns what a source reads into the rows of a query.

// resourceRow is a resource on its way to being a row.
type resourceRow struct {
	*Resource
	// t is nil for a type that this awsq does not know, and where nothing needs it.
	t   *types.Type
	row value.Value
	// linked are the row's cells that hold columns of other resources.
	linked []cell
}

func (r *resourceRow) add(path string, cell value.Value) {
	if cell.Kind != value.Absent {
		r.row = r.row.With(path, cell)
	}
}

func (r *resourceRow) markUnknown(reason, path string) {
	if reason != "" {
		r.row = unknown.Mark(r.row, reason, path)
	}
}

// whyUnknown says why one of some columns could not be read, or returns "".
func (r *resourceRow) whyUnknown(paths ...string) string {
	for i, marks := 0, unknown.Marks(r.row); i < len(paths) && marks.Kind != value.Absent; i++ {
		if reason := unknown.Reason(marks, paths[i]); reason != "" {
			return reason
		}
	}
	return ""
}

// withMarks returns the resource as its type knows it, with the reasons for what could not be read.
func (r *resourceRow) withMarks() types.Resource {
	resource := r.forType()
	resource.Unknown = unknown.Marks(r.row)
	return resource
}

// typesPlace returns the place in the form that templates take.
func (r *Resource) typesPlace() types.Place {
	place := types.Place{Partition: "aws", Account: r.Account, Region: r.Region}
	if parts := strings.SplitN(r.Arn, ":", 3); len(parts) == 3 {
		place.Partition = parts[1]
	}
	return place
}

// reader is one reading of resources for a query. What the added columns read in turn goes by the same limits.
type reader struct {
	ctx    context.Context
	limits query.Query
	// sweep is nil unless the resources come from AWS.
	sweep *Sweep
	fail  func(problem.Failure)
}

// Serve reads a source into a query. The sweep is the one behind the source, or nil. Coverage goes on to covered, which
// must give the query its failures.
func (r *Resources) Serve(
	ctx context.Context, q query.Query, source Source, sweep *Sweep, to query.Receiver, covered func(Coverage) error,
) error {
	uses, untagged, foreign := q.Uses(), 0, 0
	toRows, countsUntagged := r.rowMaker(reader{ctx, q, sweep, reportOnce(to)}, uses, q.MayMatch), asksForUntagged(uses)
	give := func(resources []Resource) error {
		return eachRun(resources, func(run []Resource) error {
			target := r.targetOf(sweep, run[0].Place, run[0].Type)
			var batch []value.Value
			for _, made := range toRows(run) {
				if countsUntagged && made.t != nil && !made.t.CanHaveTags() && q.MayMatch(target, made.row, isAnyPath) {
					untagged++
				}
				if made.isForeign() && q.MayMatch(target, made.row, isAnyPath) {
					made.add(ownerColumn, value.OfString(ownerOf(made.t, made.Resource)))
					foreign++
				}
				batch = append(batch, made.row)
			}
			if len(batch) == 0 {
				return ctx.Err()
			}
			return to.Rows(target, batch)
		})
	}
	if stopsEarly(q) && metricsAmong(r.used(uses)) != nil {
		give = inGrowingSteps(q.Pipeline.Limit, give)
	}
	shared := &sharedResources{isOn: r.hasSeveralAccounts()}
	err := source.Read(ctx, Receiver{
		Resources: func(resources []Resource) error { return give(shared.hold(resources)) },
		Covered: func(c Coverage) error {
			if err := covered(c); err != nil || !uses.KeepEmpty || c.Status != Listed && c.Status != NotEnabled {
				return err
			}
			return to.Rows(r.targetOf(sweep, c.Place, c.Type), nil)
		},
	})
	if err != nil {
		return err
	}
	if err := give(shared.release(r.Estate.note)); err != nil {
		return err
	}
	if untagged > 0 {
		r.Estate.note(fmt.Sprintf("rows of types that cannot have tags, and so count as untagged: %d; "+
			"--count-by Type names the types", untagged))
	}
	if foreign > 0 {
		r.Estate.note(fmt.Sprintf("rows that another account owns and shares: %d; the column Owner names it", foreign))
	}
	return nil
}

func isAnyPath(string) bool { return true }

// asksForUntagged reports whether a condition holds for a resource without tags.
func asksForUntagged(uses resolve.Uses) bool {
	return slices.ContainsFunc(uses.Conditions, func(c resolve.Comparison) bool {
		isNegated := c.Operator[0] == '!' || strings.HasPrefix(c.Operator, "not ")
		return unknown.Overlap(c.Path, rows.TagsColumn) && isNegated != slices.Equal(c.Values, []string{""})
	})
}

// eachRun gives take the resources in runs of one type and place.
func eachRun(resources []Resource, take func([]Resource) error) error {
	for len(resources) > 0 {
		end := 1
		for end < len(resources) && resources[end].Type == resources[0].Type && resources[end].Place == resources[0].Place {
			end++
		}
		if err := take(resources[:end]); err != nil {
			return err
		}
		resources = resources[end:]
	}
	return nil
}

// matchTest is query.Query.MayMatch.
type matchTest = func(target query.Target, partial value.Value, isKnown func(path string) bool) bool

// rowMaker returns the function that makes rows of resources of one type and place. mayMatch may be nil.
func (r *Resources) rowMaker(from reader, uses resolve.Uses, mayMatch matchTest) func([]Resource) []*resourceRow {
	makers := r.used(uses)
	isDetail := func(path string) bool { return strings.HasPrefix(path, detailsColumn+".") }
	// A snapshot's types are loaded only if they matter, as that takes longer than counting its rows.
	needsType := from.sweep != nil || uses.IsWhole || r.hasSeveralAccounts() ||
		len(makers) > 0 || slices.ContainsFunc(uses.Paths, isDetail) || asksForUntagged(uses)
	if m := metricsAmong(makers); m != nil && from.sweep != nil && (mayMatch == nil || !stopsEarly(from.limits)) {
		from.sweep.readAhead = func(resources []Resource) { m.readAhead(from, resources, mayMatch) }
	}
	// Only a sweep that knows the query has fetched the optional parts.
	isAsSaved := from.sweep == nil || from.sweep.uses == nil
	return func(resources []Resource) []*resourceRow {
		var t *types.Type
		var named []string
		if needsType || slices.ContainsFunc(resources, func(r Resource) bool { return r.IsPartial }) {
			if t = types.Find(resources[0].Type); t != nil && isAsSaved {
				named = r.usesOf(t, uses).Paths
			}
		}
		all, batch := make([]resourceRow, len(resources)), make([]*resourceRow, 0, len(resources))
		for i := range resources {
			if resource := &resources[i]; !resource.IsDefault || r.IncludeDefaults {
				all[i] = resourceRow{Resource: resource, t: t, row: resource.markedRow(t, named, r.Estate)}
				batch = append(batch, &all[i])
			}
		}
		if t != nil && len(makers) > 0 {
			addColumns(from, makers, slices.DeleteFunc(slices.Clone(batch), func(made *resourceRow) bool {
				return mayMatch != nil && !mayMatch(made.Target(), made.row, isCommonPath)
			}))
		}
		return batch
	}
}

// isCommonPath reports whether a path is one that every resource's row has.
func isCommonPath(path string) bool {
	head, _, _ := strings.Cut(path, ".")
	return slices.Contains([]string{"", "Type", "Id", "Name", "Arn", "State", "Created", rows.TagsColumn, detailsColumn}, head)
}

// markedRow is Row, with the columns that could not be read marked as unknown. A resource that was saved lacks the
// optional parts: of those, the ones that lie at the named paths are marked.
func (r *Resource) markedRow(t *types.Type, named []string, estate Estate) value.Value {
	row, marks := r.Row(), r.unknown
	isSavedInPart := r.IsPartial && marks.Kind == value.Absent
	if t != nil && (isSavedInPart || len(named) > 0) {
		saved := r.forType()
		saved.IsPartial = isSavedInPart
		for _, mark := range t.Unread(saved, named, estate.Lacks).Fields {
			marks = marks.With(mark.Name, mark.Value)
		}
		if isSavedInPart && t.NeedsTagPass() {
			marks = withUnknownTags(marks, saved, types.PartlySaved)
		}
	}
	for _, mark := range marks.Fields {
		row = unknown.Mark(row, mark.Text, mark.Name)
	}
	return row
}

func (r *Resource) forType() types.Resource {
	return types.Resource{
		ID: r.ID, Name: r.Name, Arn: r.Arn, State: r.State, Created: r.Created, Tags: r.Tags, Details: r.Details,
	}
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

// targetOf returns where a type's rows in a place are labelled, and where their subqueries run.
func (r *Resources) targetOf(sweep *Sweep, place Place, typeName string) query.Target {
	target := place.Target()
	if sweep != nil {
		target = sweep.Target(place)
	}
	if snapshot := r.Estate.Snapshot; snapshot != nil {
		target.IsGlobal = snapshot.globalTypes[typeName]
	} else if t := types.Find(typeName); t != nil {
		target.IsGlobal = t.ListsAllRegions()
	}
	target.IsGlobal = target.IsGlobal && place.Region != GlobalRegion
	return target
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

// reportOnce returns a function that gives a query each distinct failure once. It is safe for concurrent use.
func reportOnce(to query.Receiver) func(problem.Failure) {
	var reported sync.Map
	return func(failure problem.Failure) {
		key := failure
		key.Err = nil
		if _, isRepeat := reported.LoadOrStore(key, true); !isRepeat {
			to.Fail(failure)
		}
	}
}
