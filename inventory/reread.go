package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// This file reads what only a few resources need: their own parts, and their neighbours.

// open returns the source of some types, and the same as a sweep if it is one. A sweep also lists some further regions,
// if the estate follows them. A snapshot gives the fields that are needed.
func (e Estate) open(
	limits query.Query,
	chosen []*types.Type,
	regions []string,
	needs func(string) bool,
) (Source, *Sweep) {
	if e.Snapshot != nil {
		return savedTypes(e.Snapshot, chosen, needs), nil
	}
	global := GlobalOperation(chosen)
	sweep := &Sweep{
		Targets: e.Accounts.Targets(global), Types: chosen, Concurrency: limits.Concurrency,
		Timeout: limits.Timeout, MaxCalls: limits.MaxCalls, Lacks: e.Lacks,
	}
	if e.FollowsRegions && global == nil {
		sweep.Targets = widerTargets{sweep.Targets, regions}
	}
	return sweep, sweep
}

// widerTargets adds some regions to targets that have one region in each account.
type widerTargets struct {
	query.Targets
	regions []string
}

func (w widerTargets) Each(ctx context.Context, yield func(query.Target) error) error {
	return w.Targets.Each(ctx, func(target query.Target) error {
		err := yield(target)
		for i, region := range w.regions {
			isNew := region != target.Region && !slices.Contains(w.regions[:i], region)
			if err == nil && isNew && region != "" && region != GlobalRegion && target.In != nil {
				err = yield(target.In(region))
			}
		}
		return err
	})
}

// askingForEach returns uses for which a listing asks the sweep's mayMatch about each resource and parent.
func askingForEach(uses resolve.Uses) resolve.Uses {
	uses.Conditions = []resolve.Comparison{{Path: "Id", Operator: "exists"}}
	return uses
}

// withIDs is askingForEach, and has AWS give only the rows in which a column holds one of some IDs, if those can
// only be the IDs of a type.
func withIDs(uses resolve.Uses, of *types.Type, path string, ids ...string) resolve.Uses {
	if len(ids) > 0 &&
		!slices.ContainsFunc(ids, func(id string) bool { return !isGeneratedID(id) || !of.IsOwnID(id) }) {
		ids = slices.Compact(slices.Sorted(slices.Values(ids)))
		uses.Required = []resolve.Comparison{{Path: path, Operator: "in", Values: ids}}
	}
	return askingForEach(uses)
}

// reread returns the rows of some listed resources of one type, with the parts that are used, and the reader that their
// added columns need. Inside a round the listing is not sent again. A resource that cannot be read again keeps what it
// had, and the rest of it is unknown.
func (r *Resources) reread(from reader, t *types.Type, listed []Resource, uses resolve.Uses) ([]*resourceRow, reader) {
	positions := map[resourceKey]int{}
	var ids, regions []string
	for i, resource := range listed {
		positions[resource.key()], ids, regions = i, append(ids, resource.ID), append(regions, resource.Region)
	}
	if t.ListsAllRegions() {
		regions = nil
	}
	source, sweep := r.Estate.open(from.limits, []*types.Type{t}, regions, func(string) bool { return true })
	named := uses.Paths
	if from.sweep = sweep; sweep != nil {
		named = nil
		sweep.uses = func(*types.Type) resolve.Uses { return withIDs(uses, t, "Id", ids...) }
		sweep.mayMatch = func(target query.Target, partial value.Value, _ func(string) bool) bool {
			return slices.ContainsFunc(listed, func(resource Resource) bool { return resource.mayBe(target, partial) })
		}
	}
	all := make([]*resourceRow, len(listed))
	var failures []problem.Failure
	err := source.Read(from.ctx, Receiver{
		Resources: each(func(resource Resource) error {
			if i, ok := positions[resource.key()]; ok {
				all[i] = &resourceRow{Resource: &resource, t: t, row: resource.markedRow(t, named, r.Estate)}
			}
			return nil
		}),
		Covered: func(c Coverage) error {
			failures = append(failures, c.Failures...)
			return nil
		},
	})
	for i, row := range all {
		if row == nil {
			all[i] = &resourceRow{Resource: &listed[i], t: t, row: listed[i].Row()}
			all[i].markUnknown(cmp.Or(err, errNotReadAgain).Error(), detailsColumn)
		}
	}
	// A failure about another resource, or in another place, takes nothing from these.
	if slices.ContainsFunc(all, func(row *resourceRow) bool { return row.whyUnknown("") != "" }) {
		for _, failure := range failures {
			from.fail(failure)
		}
	}
	return all, from
}

var errNotReadAgain error = problem.Failf("it was listed, and then could not be read again")

// mayBe reports whether a row of which only a part is known, at times only its parents, can be the resource.
func (r Resource) mayBe(target query.Target, partial value.Value) bool {
	if !(accountRegion{target.Account, target.Region}).covers(accountRegion{r.Account, r.Region}) {
		return false
	}
	if id := partial.Get("Id").Text; id != "" {
		return id == r.ID
	}
	return partial.Get("Name").Text != "" ||
		!slices.ContainsFunc(partial.Get(detailsColumn).Fields, func(f value.Field) bool {
			own := r.Details.Get(f.Name)
			return f.IsScalar() && own.IsScalar() &&
				!strings.Contains(own.Text, f.Text) && !strings.Contains(f.Text, own.Text)
		})
}

// regionsOfOnly returns the regions of the maker's only rows, and those that their links name.
func (m *linkMaker) regionsOfOnly() (regions []string) {
	for _, r := range m.only {
		regions = append(regions, r.Region)
		for _, target := range m.targetsOf(r, m.outwardLinks(r.t)) {
			regions = append(regions, regionNamedBy(target.value))
		}
	}
	return regions
}

// narrowToOnly makes a sweep of linked types leave out what cannot concern the maker's only rows: it asks by ID where
// AWS allows that, and lists no children of other parents.
func (m *linkMaker) narrowToOnly(sweep *Sweep) {
	own := m.only[0].t
	var ids []string
	named := map[*types.Type][]string{}
	for _, r := range m.only {
		ids = append(ids, r.ID)
		for _, target := range m.targetsOf(r, m.outwardLinks(own)) {
			for _, t := range target.candidates {
				// A link by another field holds no ID, whatever it looks like.
				named[t] = append(named[t], target.link.By+target.value)
			}
		}
	}
	inward, isCalled := map[string][]types.Link{}, map[identifier]bool{}
	for _, t := range sweep.Types {
		if named[t] == nil {
			inward[t.Name] = m.inwardLinks(t, own)
		}
		for _, r := range m.only {
			for _, id := range r.identifiers(inward[t.Name]) {
				isCalled[id] = true
			}
		}
	}
	whole := sweep.uses
	sweep.uses = func(t *types.Type) resolve.Uses {
		switch links := m.inwardLinks(t, own); {
		case len(links) == 0:
			return withIDs(whole(t), t, "Id", named[t]...)
		case len(links) == 1 && named[t] == nil && links[0].IsPlain() && t.Service == own.Service:
			return withIDs(whole(t), own, detailsColumn+"."+links[0].Path, ids...)
		}
		return askingForEach(whole(t))
	}
	sweep.mayMatch = func(_ query.Target, partial value.Value, isKnown func(string) bool) bool {
		links := inward[partial.Get("Type").Text]
		return links == nil || slices.ContainsFunc(links, func(link types.Link) bool {
			if !link.IsPlain() || !isKnown(detailsColumn+"."+link.Path) {
				return true
			}
			return slices.ContainsFunc(link.Values(partial.Get(detailsColumn), types.Place{}), func(text string) bool {
				return slices.ContainsFunc(
					referencesIn(text, &link),
					func(ref reference) bool { return isCalled[ref.identifier] },
				)
			})
		})
	}
}
