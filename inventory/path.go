package inventory

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// This file follows the links that carry requests, from a resource down to what answers them.

const pathColumn = "Path"

var pathMembers = []string{
	"Depth", "Type", "Id", "Name", "Region", "State", "Facts", "Health", "Reason", "Problems", "Alarms", "Missing",
}

// pathMaker gives a list with an item for each step, a resource before those that it sends to.
type pathMaker struct {
	own      *Resources
	problems *problemsMaker
	// downstream holds, for each *types.Type, the types that it may send to.
	downstream sync.Map
}

func (r *Resources) addPath() (*addedColumn, error) {
	if err := r.checkLinks(); err != nil {
		return nil, err
	}
	return listColumn(pathColumn, pathMembers, &pathMaker{own: r, problems: &problemsMaker{estate: r.Estate}}), nil
}

func leadsDown(link types.Link, isInward bool) bool {
	return link.CarriesRequests && link.IsReversed == isInward
}

// linksFrom returns a new maker that follows one step from a type.
func (m *pathMaker) linksFrom(t *types.Type) *linkMaker {
	linked, isKnown := m.downstream.Load(t)
	if !isKnown {
		linked, _ = m.downstream.LoadOrStore(t, t.Downstream())
	}
	own := &Resources{Types: func() []*types.Type { return []*types.Type{t} }, Estate: m.own.Estate}
	step := own.newLinkMaker(linked.([]*types.Type))
	step.isOutward, step.isInward, step.follows, step.column = true, true, leadsDown, pathColumn
	return step
}

func (m *pathMaker) needs(t *types.Type) []string {
	paths := slices.Concat(m.linksFrom(t).needs(t), t.TargetPaths(), []string{"State", types.OwnName})
	for _, column := range t.Table() {
		paths = append(append(paths, column.Path), column.Paths()...)
	}
	return paths
}

func (m *pathMaker) describe() (all []*registry.Operation, lines []string, err error) {
	reached := slices.Clone(m.own.Types())
	for i := 0; i < len(reached); i++ {
		step := m.linksFrom(reached[i])
		for _, t := range step.linked.Types() {
			uses := step.usesOfLinked(t)
			uses.Paths = slices.Concat(uses.Paths, m.needs(t), m.problems.needs(t))
			operations, err := step.linked.Operations(t, uses)
			if err != nil {
				return nil, nil, err
			}
			if lacks := m.own.Estate.Lacks; lacks != nil {
				operations = slices.DeleteFunc(slices.Clone(operations), lacks)
			}
			// Each step is listed, and then read again with its parts.
			if all = slices.Concat(all, operations, operations); !slices.Contains(reached, t) {
				reached, lines = append(reached, t), append(lines, "  list "+t.Name+", if a step leads there")
			}
		}
	}
	if len(lines) > 0 {
		lines = append([]string{"for " + pathColumn + ":"}, lines...)
		alarms, _, err := m.own.newAlarmsMaker().describe()
		return slices.Concat(all, alarms, alarms), lines, err
	}
	return all, lines, nil
}

// step is a resource on a path.
type step struct {
	*resourceRow
	followed
	// isTarget is true if its sender knows its health. That says what matters here, and its own problems may cost a
	// call for each.
	isTarget bool
	// problems and alarms are those of the steps between the first and the targets.
	problems, alarms cell
}

func (m *pathMaker) cells(from reader, batch []*resourceRow) [][]cell {
	steps := map[resourceKey]*step{}
	var level []*step
	for _, r := range batch {
		steps[r.key()] = &step{resourceRow: r}
		level = append(level, steps[r.key()])
	}
	for isFirst := true; len(level) > 0; isFirst = false {
		byType := map[*types.Type][]*step{}
		for _, s := range level {
			byType[s.t] = append(byType[s.t], s)
		}
		var reading sync.WaitGroup
		for group := range maps.Values(byType) {
			reading.Go(func() { m.advance(from, group, isFirst) })
		}
		reading.Wait()
		level = nextSteps(level, steps)
	}
	return eachCell(batch, func(r *resourceRow) cell {
		w := pathWriter{steps: steps, isWritten: map[*step]bool{}, cell: cell{path: pathColumn, Value: value.OfList()}}
		if w.write(steps[r.key()], 0, nil); len(w.Fields) == 1 {
			w.Value = value.OfList()
		}
		return w.cell
	})
}

// nextSteps adds to the known steps those that some lead to, and returns the new ones.
func nextSteps(level []*step, known map[resourceKey]*step) (next []*step) {
	for _, s := range level {
		for _, e := range s.edges {
			if e.to == nil || known[e.to.resource.key()] != nil {
				continue
			}
			found := &step{resourceRow: &resourceRow{Resource: e.to.resource, t: e.to.t}}
			found.isTarget = len(s.t.TargetsAt(s.Details, e.value)) > 0
			known[found.key()], next = found, append(next, found)
		}
	}
	return next
}

// advance reads some steps of one type, and finds what they send to. The first steps have been read already.
func (m *pathMaker) advance(from reader, group []*step, isFirst bool) {
	t := group[0].t
	wantsProblems := func(s *step) bool { return !isFirst && !s.isTarget }
	links := m.linksFrom(t)
	var listed []Resource
	for _, s := range group {
		listed, links.only = append(listed, *s.Resource), append(links.only, s.resourceRow)
	}
	if !isFirst {
		uses := resolve.Uses{Paths: m.needs(t)}
		if slices.ContainsFunc(group, wantsProblems) {
			uses.Paths = append(uses.Paths, m.problems.needs(t)...)
		}
		links.only, _ = m.own.reread(from, t, listed, uses)
	}
	alarms := func() [][]cell { return nil }
	if slices.ContainsFunc(group, wantsProblems) {
		watching := links.own.newAlarmsMaker()
		watching.only = links.only
		alarms = sync.OnceValue(func() [][]cell { return watching.cells(from, links.only) })
		go alarms()
	}
	for i, f := range links.follow(from, links.only) {
		s := group[i]
		s.resourceRow, s.followed = links.only[i], f
		s.edges = withoutRepeats(s.edges)
		if wantsProblems(s) {
			s.problems, s.alarms = m.problems.cells(from, links.only[i:i+1])[0][0], alarms()[i][0]
		}
	}
}

// withoutRepeats keeps one edge to each resource, and none to an interface that only carries another's address.
func withoutRepeats(edges []edge) (kept []edge) {
	for _, e := range edges {
		isSame := func(other edge) bool { return other.to == e.to && (e.to != nil || other.value == e.value) }
		isBetter := func(other edge) bool {
			return other.to != nil && other.value == e.value &&
				(e.to == nil || e.to.resource.carriesAddressOf(*other.to.resource))
		}
		if !slices.ContainsFunc(kept, isSame) && !slices.ContainsFunc(edges, isBetter) {
			kept = append(kept, e)
		}
	}
	return kept
}

// pathWriter makes the cell of one row.
type pathWriter struct {
	steps map[resourceKey]*step
	// isWritten keeps what lies below a step from being written twice, or without end.
	isWritten map[*step]bool
	cell
}

// write adds a step with the health that its sender sees, and then the steps below it.
func (w *pathWriter) write(s *step, depth int, health []types.Target) {
	item := fields(nil).addText("Type", s.Type).addText("Id", s.ID).addText("Name", s.Name)
	if item = item.addText("Region", s.Region).addText("State", s.State); w.isWritten[s] {
		w.add(depth, item, health)
		return
	}
	w.isWritten[s], w.whyUnknown = true, cmp.Or(w.whyUnknown, s.followed.whyUnknown, s.problems.whyUnknown)
	w.whyUnknown = cmp.Or(w.whyUnknown, s.alarms.whyUnknown, s.resourceRow.whyUnknown(s.t.TargetPaths()...))
	if item = item.addText("Facts", s.facts()); len(s.problems.Fields) > 0 {
		item = item.add(problemsColumn, s.problems.Value)
	}
	var ringing []string
	for _, alarm := range s.alarms.Fields {
		if alarm.Get("State").Text == "ALARM" {
			ringing = append(ringing, alarm.Get("Name").Text)
		}
	}
	w.add(depth, item.addTexts(alarmsColumn, ringing), health)
	for _, e := range s.edges {
		targets := s.t.TargetsAt(s.Details, e.value)
		if e.to != nil {
			w.write(w.steps[e.to.resource.key()], depth+1, targets)
			continue
		}
		// What is not known to be gone may be of any type, or outside AWS.
		unmatched := fields(nil)
		if e.isMissing {
			unmatched = unmatched.addText("Type", e.typeName)
		}
		w.add(depth+1, unmatched.addText("Id", e.value).addFlag("Missing", e.isMissing), targets)
	}
}

// add writes an item, once for each port on which it is a target.
func (w *pathWriter) add(depth int, item fields, health []types.Target) {
	item = slices.Concat(fields(nil).add("Depth", value.OfInt(int64(depth))), item)
	if len(health) == 0 {
		w.Fields = append(w.Fields, value.Field{Value: item.object()})
	}
	for _, target := range health {
		own := slices.Clone(item).addText("Health", target.Health).addText("Reason", target.Reason).object()
		w.Fields = append(w.Fields, value.Field{Value: own.With("Facts", value.OfString(target.At))})
	}
}

// facts returns the cells of a step's table that the path does not show in another way.
func (s *step) facts() string {
	var facts []string
	for _, column := range s.t.Table() {
		text := column.Text(s.Details, s.typesPlace())
		if strings.HasPrefix(column.Path, detailsColumn+".") {
			text = joined(s.row.At(column.Path))
		}
		// A number alone would say nothing.
		if text != "" && strings.Trim(text, "0123456789/") == "" {
			text = strings.ToLower(column.Path[strings.LastIndexByte(column.Path, '.')+1:]) + " " + text
		}
		isShown := func(e edge) bool { return e.value != "" && strings.Contains(text, e.value) }
		isHealth := slices.ContainsFunc(
			s.t.TargetPaths(),
			func(path string) bool { return strings.HasPrefix(column.Path, path) },
		)
		if text != "" && !isHealth && !slices.ContainsFunc(s.edges, isShown) {
			facts = append(facts, text)
		}
	}
	return strings.Join(facts, ", ")
}

func joined(v value.Value) string {
	var texts []string
	for _, scalar := range v.Scalars() {
		texts = append(texts, scalar.Text)
	}
	return strings.Join(texts, ",")
}
