package inventory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file reads the keys that follow links: NOUN/KEY, Uses and UsedBy.

const (
	usesColumn   = "Uses"
	usedByColumn = "UsedBy"
	// maxLinkDepth is how many links one key may follow.
	maxLinkDepth = 4
)

// neighbours returns the types that the chosen ones link to, and those that link to them.
func (r *Resources) neighbours() (outward, inward []*types.Type) {
	for _, t := range r.Types() {
		for _, link := range t.Links() {
			for _, name := range link.To {
				if target := types.Find(name); target != nil && !slices.Contains(outward, target) {
					outward = append(outward, target)
				}
			}
		}
	}
	return outward, types.LinkingTo(r.Types()...)
}

// wordOf returns the word that names a type in a link: its noun in the singular, or else its kind.
func wordOf(t *types.Type) string {
	if noun := t.Noun(); noun != "" {
		return names.Singular(noun)
	}
	_, kind, _ := strings.Cut(t.Name, ":")
	return kind
}

// Links returns the words that may start a key such as instance/State, in order.
func (r *Resources) Links() (words []string) {
	outward, inward := r.neighbours()
	for _, t := range slices.Concat(outward, inward) {
		words = append(words, wordOf(t))
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// linkedTypes returns the neighbours that a word names: as a noun, a type, a kind, or the end of a kind.
func (r *Resources) linkedTypes(word string) ([]*types.Type, error) {
	outward, inward := r.neighbours()
	neighbours := slices.Concat(outward, inward)
	named := types.OfNoun(word)
	if strings.Contains(word, ":") {
		named, _ = types.Match(word)
	}
	kind := names.Singular(strings.ToLower(word))
	hasKind := func(t *types.Type, separator string) bool {
		return strings.HasSuffix(t.Name, separator+kind) || strings.HasSuffix(t.Name, separator+strings.ToLower(word))
	}
	for _, isMeant := range []func(*types.Type) bool{
		func(t *types.Type) bool { return slices.Contains(named, t) },
		func(t *types.Type) bool { return hasKind(t, ":") },
		func(t *types.Type) bool { return hasKind(t, "-") },
	} {
		var found []*types.Type
		for _, t := range slices.Concat(neighbours, slices.DeleteFunc(slices.Clone(named), r.cannotLinkTo)) {
			if isMeant(t) && !slices.Contains(found, t) {
				found = append(found, t)
			}
		}
		if found != nil {
			return found, nil
		}
	}
	const mostShown = 20
	words := r.Links()
	all := "its links: " + strings.Join(words[:min(len(words), mostShown)], ", ")
	if len(words) > mostShown {
		all += ", and more, which --help lists"
	} else if len(words) == 0 {
		all = "it has no links"
	}
	return nil, problem.Usagef("%s has no link to %s", r.name(), word).Hintf("%s", names.Suggest(kind, words, all))
}

func (r *Resources) cannotLinkTo(target *types.Type) bool {
	return !slices.ContainsFunc(r.Types(), func(t *types.Type) bool {
		return slices.ContainsFunc(t.Links(), func(l types.Link) bool { return l.LeadsTo(target) })
	})
}

func (r *Resources) name() string {
	if chosen := r.Types(); len(chosen) <= 2 {
		return chosen[0].Name
	}
	return "each chosen type"
}

// linkTo returns the maker that follows a word's links. All keys with that word share it, and so its listings.
func (r *Resources) linkTo(word string) (*linkMaker, error) {
	if err := r.checkLinks(); err != nil {
		return nil, err
	}
	linked, err := r.linkedTypes(word)
	if err != nil {
		return nil, err
	}
	for _, added := range r.added {
		if m, ok := added.maker.(*linkMaker); ok && m.neighbours == "" && slices.Equal(m.linked.Types(), linked) {
			return m, nil
		}
	}
	m := r.newLinkMaker(linked)
	m.isOutward, m.isInward, m.linked.IsNoun = true, true, true
	return m, nil
}

func (r *Resources) checkLinks() error {
	switch {
	case r.Estate.IsAggregated:
		return problem.Usagef("links follow the fields of AWS's listings, and an aggregator's are others").
			Hintf("leave --from-aggregator out, or use awsq find VALUE")
	case r.depth >= maxLinkDepth:
		return problem.Usagef("a key may follow %d links at most", maxLinkDepth).Hintf("start from a nearer resource")
	}
	return nil
}

// addLink adds the column WORD/KEY.
func (r *Resources) addLink(key string) (*addedColumn, error) {
	word, rest, _ := strings.Cut(key, "/")
	m, err := r.linkTo(word)
	if err != nil {
		return nil, err
	}
	if rest == "" {
		return nil, problem.Usagef("%s names no column of the linked resource", key).Hintf("write %sName", key)
	}
	column, err := m.linked.table().Find("after "+word+"/", rest)
	if err != nil {
		return nil, err
	}
	m.keys = append(m.keys, linkedKey{path: key, inner: column.Path})
	column.Path, column.InList = key, true
	return &addedColumn{[]rows.Column{column}, key, m}, nil
}

// addLinkedNames adds a column of a table that shows each linked resource by its name.
func (r *Resources) addLinkedNames(title, word string) (*addedColumn, error) {
	if r.Estate.IsAggregated {
		return plainColumn(title, true, templateMaker{title: title}), nil
	}
	m, err := r.linkTo(word)
	if err != nil {
		return nil, err
	}
	m.keys = append(m.keys, linkedKey{path: title})
	return plainColumn(title, true, m), nil
}

// addNeighbours adds Uses, or UsedBy.
func (r *Resources) addNeighbours(isOutward bool) (*addedColumn, error) {
	if err := r.checkLinks(); err != nil {
		return nil, err
	}
	linked, inward := r.neighbours()
	path := usesColumn
	if !isOutward {
		linked, path = inward, usedByColumn
	}
	m := r.newLinkMaker(linked)
	m.neighbours, m.isOutward, m.isInward = path, isOutward, !isOutward
	added := &addedColumn{path: path, maker: m}
	for _, member := range []string{"Type", "Id", "Name", "Path"} {
		added.columns = append(added.columns, rows.Column{Path: path + "." + member, Kind: registry.String, InList: true})
	}
	if isOutward {
		added.columns = append(added.columns, rows.Column{Path: path + ".Missing", Kind: registry.Bool, InList: true})
	}
	return added, nil
}

// linkedKey is a column of the linked resources. Without inner, it is their names.
type linkedKey struct{ path, inner string }

// linkMaker makes the cells of the keys that follow one word, or of Uses or UsedBy.
type linkMaker struct {
	// isOutward follows the rows' own links, and isInward those of the linked types.
	isOutward, isInward bool
	// neighbours is Uses or UsedBy, or else keys are set.
	neighbours string
	keys       []linkedKey
	// column, if set, is the one that another maker makes of the edges, and follows chooses its links.
	column  string
	follows func(link types.Link, isInward bool) bool
	// only, if set, are all the rows that the maker will get, so that it can read less.
	only []*resourceRow
	linkIndex
}

func (r *Resources) newLinkMaker(linked []*types.Type) *linkMaker {
	if skips := r.Estate.Skips; skips != nil {
		linked = slices.DeleteFunc(slices.Clone(linked), skips)
	}
	m := &linkMaker{}
	m.own = r
	m.linked = &Resources{
		Types: func() []*types.Type { return linked }, IncludeDefaults: true, Estate: r.Estate, depth: r.depth + 1,
	}
	return m
}

// outwardLinks returns the links of one of the rows' types that the maker follows.
func (m *linkMaker) outwardLinks(t *types.Type) []types.Link {
	return slices.DeleteFunc(slices.Clone(t.Links()), func(l types.Link) bool {
		return !m.isOutward || m.follows != nil && !m.follows(l, false) ||
			m.neighbours == "" && !slices.ContainsFunc(m.linked.Types(), l.LeadsTo)
	})
}

// inwardLinks returns the links of a linked type that lead to one of the rows' types. Within one type, a word points
// outward only.
func (m *linkMaker) inwardLinks(linked *types.Type, own ...*types.Type) []types.Link {
	return slices.DeleteFunc(slices.Clone(linked.Links()), func(l types.Link) bool {
		return !m.isInward || m.follows != nil && !m.follows(l, true) || !slices.ContainsFunc(own, func(t *types.Type) bool {
			return l.LeadsTo(t) && (t != linked || m.neighbours != "")
		})
	})
}

func (m *linkMaker) needs(t *types.Type) []string {
	paths := pathsOfLinks(m.outwardLinks(t))
	for _, linked := range m.linked.Types() {
		paths = append(paths, pathsOfTargets(m.inwardLinks(linked, t))...)
	}
	return paths
}

// pathsOfLinks returns the columns that links are read from, and pathsOfTargets those of the resources that they name.
func pathsOfLinks(links []types.Link) (paths []string) {
	for _, link := range links {
		for _, field := range link.Fields() {
			paths = append(paths, detailsColumn+"."+field)
		}
	}
	return paths
}

func pathsOfTargets(links []types.Link) (paths []string) {
	for _, link := range links {
		path := detailsColumn + "." + link.By
		if link.By == "" {
			path = types.Identifiers
		}
		if !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
		for _, field := range link.TargetFields() {
			paths = append(paths, detailsColumn+"."+field)
		}
	}
	return paths
}

func (m *linkMaker) describe() ([]*registry.Operation, []string, error) {
	var all []*registry.Operation
	lines := []string{"for " + m.title() + ":"}
	for _, t := range m.linked.Types() {
		one := *m.linked
		one.Types = func() []*types.Type { return []*types.Type{t} }
		operations, more, err := one.describe(m.usesOfLinked(t))
		if err != nil {
			return nil, nil, err
		}
		for _, line := range more {
			lines = append(lines, "  "+line)
		}
		all = append(all, operations...)
	}
	return all, lines, nil
}

func (m *linkMaker) title() string {
	if m.column != "" {
		return m.column
	}
	titles := []string{m.neighbours}
	for _, key := range m.keys {
		titles = append(titles, key.path)
	}
	return strings.TrimPrefix(strings.Join(titles, ", "), ", ")
}

func (m *linkMaker) cells(from reader, batch []*resourceRow) [][]cell {
	found := m.follow(from, batch)
	cells := make([][]cell, len(batch))
	for i, f := range found {
		if m.neighbours != "" {
			cells[i] = []cell{{path: m.neighbours, Value: f.asNeighbours(), whyUnknown: f.whyUnknown}}
		}
		for k, key := range m.keys {
			cells[i] = append(cells[i], f.cell(k, key))
		}
	}
	return cells
}

// cell returns the values of the k-th key in the linked resources, as one list. A resource that is reached in several
// ways gives its values once.
func (f followed) cell(k int, key linkedKey) cell {
	c := cell{path: key.path, Value: value.OfList(), whyUnknown: f.whyUnknown}
	// reachedBy has the first edge that led to each resource.
	reachedBy := map[*linkedResource]int{}
	add := func(edge int, from *linkedResource, item value.Value) {
		if first, isSeen := reachedBy[from]; !isSeen || first == edge || from == nil {
			reachedBy[from], c.Fields, c.from = edge, append(c.Fields, value.Field{Value: item}), append(c.from, from)
		}
	}
	for i, e := range f.edges {
		if key.inner == "" {
			add(i, e.to, value.OfString(e.label()))
		}
		if key.inner == "" || e.to == nil {
			continue
		}
		linked := e.to.cells[k]
		c.whyUnknown = cmp.Or(c.whyUnknown, linked.whyUnknown)
		if linked.Kind != value.List && linked.Kind != value.Absent {
			add(i, e.to, linked.Value)
		}
		for j := 0; linked.Kind == value.List && j < len(linked.Fields); j++ {
			from := e.to
			if linked.from != nil {
				from = linked.from[j]
			}
			add(i, from, linked.Fields[j].Value)
		}
	}
	return c
}

// label shows a linked resource by its name.
func (e edge) label() string {
	switch {
	case e.to != nil:
		return cmp.Or(e.to.name, e.to.id)
	case e.isMissing:
		return e.value + " (missing)"
	}
	return e.value
}

// asNeighbours returns the cell of Uses or UsedBy: each resource once, with the first field that links it.
func (f followed) asNeighbours() value.Value {
	list := value.OfList()
	type identity struct {
		to    *linkedResource
		value string
	}
	seen := map[identity]bool{}
	for _, e := range f.edges {
		item, id := fields(nil).addText("Type", e.typeName).addText("Id", e.value), identity{value: e.value}
		if e.to != nil {
			item, id = fields(nil).addText("Type", e.to.t.Name).addText("Id", e.to.id).addText("Name", e.to.name), identity{to: e.to}
		}
		if !seen[id] {
			seen[id] = true
			list.Fields = append(list.Fields, value.Field{Value: item.addText("Path", e.link.Path).addFlag("Missing", e.isMissing).object()})
		}
	}
	return list
}
