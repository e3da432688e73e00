package inventory

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// linkIndex holds the linked resources of every account and region of the run. A type is read when a row first needs it.
type linkIndex struct {
	// own are the resources of the rows, and linked those at the other end.
	own, linked *Resources

	mu     sync.Mutex
	byType map[*types.Type]*typeIndex
}

// typeIndex is what was read of one linked type.
type typeIndex struct {
	// byIdentifier finds the resources that a row's link names, and byReference those whose links name a row.
	byIdentifier map[identifier][]*linkedResource
	byReference  map[identifier][]backReference
	// waitingARNs join byIdentifier when a link first holds an ARN. Many links never do.
	waitingARNs []waitingARN
	// listed has the places that were read, and gaps those in which resources or their links may be missing.
	listed map[accountRegion]bool
	gaps   []gap
}

type waitingARN struct {
	text string
	of   *linkedResource
}

// named returns the resources that an identifier stands for.
func (index *typeIndex) named(id identifier) []*linkedResource {
	if id.isARN() {
		for _, arn := range index.waitingARNs {
			key := identifier{text: arn.text}
			index.byIdentifier[key] = append(index.byIdentifier[key], arn.of)
		}
		index.waitingARNs = nil
	}
	return index.byIdentifier[id]
}

func (id identifier) isARN() bool { return id.by == "" && strings.HasPrefix(id.text, "arn:") }

// linkedResource is what links keep of a resource.
type linkedResource struct {
	t        *types.Type
	place    accountRegion
	id, name string
	hasARN   bool
	// cells are those of the maker's keys.
	cells []cell
	// resource is kept only for a maker that knows its only rows.
	resource *Resource
}

type backReference struct {
	from *linkedResource
	link *types.Link
	reference
}

// gap is a place that was not read whole. Its parts are "" where they are not known.
type gap struct {
	accountRegion
	reason string
}

// linksLeadingTo returns the links of the rows' types that the maker follows to a linked type.
func (m *linkMaker) linksLeadingTo(t *types.Type) (links []types.Link) {
	for _, own := range m.own.Types() {
		links = append(links, m.outwardLinks(own)...)
	}
	return slices.DeleteFunc(links, func(l types.Link) bool { return !l.LeadsTo(t) })
}

// usesOfLinked returns what the maker reads of a linked type.
func (m *linkMaker) usesOfLinked(t *types.Type) resolve.Uses {
	uses := resolve.Uses{Paths: append(pathsOfLinks(m.inwardLinks(t, m.own.Types()...)), types.OwnName)}
	uses.Paths = append(uses.Paths, pathsOfTargets(m.linksLeadingTo(t))...)
	for _, key := range m.keys {
		if key.inner != "" {
			uses.Paths = append(uses.Paths, key.inner)
		}
	}
	return uses
}

// load reads those of some types that have not been read yet, in one sweep. The caller holds the lock.
func (m *linkMaker) load(from reader, wanted []*types.Type) {
	wanted = slices.DeleteFunc(wanted, func(t *types.Type) bool { return m.byType[t] != nil })
	if len(wanted) == 0 {
		return
	}
	if m.byType == nil {
		m.byType = map[*types.Type]*typeIndex{}
	}
	uses := map[*types.Type]resolve.Uses{}
	var all resolve.Uses
	for _, t := range wanted {
		uses[t] = m.usesOfLinked(t)
		all.Paths = append(all.Paths, uses[t].Paths...)
		m.byType[t] = &typeIndex{
			byIdentifier: map[identifier][]*linkedResource{}, byReference: map[identifier][]backReference{},
			listed: map[accountRegion]bool{},
		}
	}
	source, sweep := m.linked.Estate.open(from.limits, wanted, m.regionsOfOnly(), func(field string) bool {
		return field == detailsColumn || reads(all.Paths, field) || m.only != nil
	})
	if from.sweep = sweep; sweep != nil {
		sweep.uses = func(t *types.Type) resolve.Uses { return m.linked.usesOf(t, uses[t]) }
		if m.only != nil {
			m.narrowToOnly(sweep)
		}
	}
	toRows := map[*types.Type]func([]Resource) []*resourceRow{}
	for _, t := range wanted {
		toRows[t] = m.linked.rowMaker(from, uses[t], nil)
	}
	err := source.Read(from.ctx, Receiver{
		Resources: func(resources []Resource) error {
			return eachRun(resources, func(run []Resource) error {
				t := types.Find(run[0].Type)
				m.add(t, toRows[t](run))
				return nil
			})
		},
		Covered: func(c Coverage) error {
			m.cover(from, wanted, c)
			return nil
		},
	})
	if err != nil {
		c := Coverage{Type: AnyType}
		if from.ctx.Err() == nil {
			c.fail(problem.Failure{Stage: problem.StageList, Reason: problem.Reason{Code: problem.GenericCode, Message: err.Error()}, Err: err})
		}
		c.Status = Failed
		m.cover(from, wanted, c)
	}
	m.noteGaps(wanted)
}

func (m *linkMaker) cover(from reader, wanted []*types.Type, c Coverage) {
	for _, t := range wanted {
		if c.Type != t.Name && c.Type != AnyType {
			continue
		}
		index, place := m.byType[t], accountRegion{c.Account, c.Region}
		if c.Status.IsFailure() && !c.LacksDetailsOnly {
			index.gaps = append(index.gaps, gap{place, t.Name + " could not be listed"})
		} else {
			index.listed[place] = true
		}
	}
	// A snapshot's missing details matter only where they are read, and the rows that lack them say so.
	for i := 0; i < len(c.Failures) && (from.sweep != nil || !c.LacksDetailsOnly); i++ {
		from.fail(c.Failures[i])
	}
}

// noteGaps says how to accept an answer without the types that were not read, and which regions it covers.
func (m *linkMaker) noteGaps(read []*types.Type) {
	var unread []string
	regions := map[string]bool{}
	for _, t := range read {
		// Skipping a type for a part that no snapshot has would hide all the links that it does have.
		if slices.ContainsFunc(m.byType[t].gaps, func(g gap) bool { return !strings.Contains(g.reason, types.NotSaved) }) {
			unread = append(unread, t.Name)
		}
		for place := range m.byType[t].listed {
			regions[place.region] = true
		}
	}
	if len(unread) > 0 && m.neighbours == usedByColumn {
		m.own.Estate.note(fmt.Sprintf("%s lacks what could not be read; to accept that, add --skip-type %s",
			usedByColumn, strings.Join(unread, ",")))
	}
	if m.only != nil && m.own.Estate.FollowsRegions && m.neighbours != usedByColumn {
		return
	}
	if delete(regions, GlobalRegion); len(regions) == 1 && GlobalOperation(m.own.Types()) != nil {
		m.own.Estate.note(fmt.Sprintf("%s looks only in %s, though the rows are global; --region all looks in every region",
			m.title(), slices.Collect(maps.Keys(regions))[0]))
	}
}

// add indexes some resources of one type and place.
func (m *linkMaker) add(t *types.Type, batch []*resourceRow) {
	index, inward, leading := m.byType[t], m.inwardLinks(t, m.own.Types()...), m.linksLeadingTo(t)
	read := slices.Concat(pathsOfLinks(inward), pathsOfTargets(leading))
	var place accountRegion
	// A batch is allocated at once, which leaves the garbage collector fewer objects to follow.
	all, pointers := make([]linkedResource, len(batch)), make([]*linkedResource, len(batch))
	cells := make([]cell, 0, len(batch)*len(m.keys))
	for k, r := range batch {
		if r.t = t; place != (accountRegion{r.Account, r.Region}) {
			place = accountRegion{strings.Clone(r.Account), strings.Clone(r.Region)}
		}
		linked := &all[k]
		pointers[k], *linked = linked, linkedResource{
			t: t, place: place,
			id: strings.Clone(r.ID), name: strings.Clone(r.Name), hasARN: r.Arn != "",
		}
		if m.only != nil {
			linked.resource = r.Resource
		}
		for _, key := range m.keys {
			cells = append(cells, r.linkedCell(key.inner))
		}
		linked.cells = cells[len(cells)-len(m.keys):]
		for _, id := range r.identifiers(leading) {
			if id.text == linked.id {
				id.text = linked.id
			} else {
				id.text = strings.Clone(id.text)
			}
			if id.isARN() {
				index.waitingARNs = append(index.waitingARNs, waitingARN{id.text, linked})
			} else if others := index.byIdentifier[id]; others != nil {
				index.byIdentifier[id] = append(others, linked)
			} else {
				index.byIdentifier[id] = pointers[k : k+1 : k+1]
			}
		}
		for i := range inward {
			for _, text := range r.valuesOf(&inward[i]) {
				for _, ref := range referencesIn(strings.Clone(text), &inward[i]) {
					index.byReference[ref.identifier] = append(index.byReference[ref.identifier], backReference{linked, &inward[i], ref})
				}
			}
		}
		if reason := r.whyUnread(read); reason != "" && !slices.Contains(index.gaps, gap{linked.place, t.Name + ": " + reason}) {
			index.gaps = append(index.gaps, gap{linked.place, t.Name + ": " + reason})
		}
	}
}

// linkedCell returns a column of a linked resource, which may be one of its labels.
func (r *resourceRow) linkedCell(path string) cell {
	switch path {
	case "":
		return cell{}
	case query.AccountLabel:
		return cell{Value: value.OfString(strings.Clone(r.Account))}
	case query.RegionLabel:
		return cell{Value: value.OfString(strings.Clone(r.Region))}
	}
	if i := slices.IndexFunc(r.linked, func(c cell) bool { return c.path == path }); i >= 0 {
		return r.linked[i]
	}
	return cell{Value: r.row.At(path).Clone(), whyUnknown: r.whyUnknown(path)}
}

// whyUnread is whyUnknown for paths among which may be types.Identifiers.
func (r *resourceRow) whyUnread(paths []string) string {
	if unknown.Marks(r.row).Kind == value.Absent {
		return ""
	}
	if slices.Contains(paths, types.Identifiers) {
		return cmp.Or(r.whyUnknown(r.t.IdentifierPaths()...), r.whyUnknown(paths...))
	}
	return r.whyUnknown(paths...)
}
