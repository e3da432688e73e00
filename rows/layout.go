// Package rows turns replies into rows, one for each resource.
//
// [Fetch] calls an operation and yields its rows. It merges what AWS splits over
// pages, decodes what AWS encodes, and reports what a reply says is missing.
//
// A [Layout] says where an operation's rows lie and which columns they can have.
// It is worked out from the shape of the reply, and from replies.yaml where the
// shape does not tell.
package rows

import (
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
)

// ListColumn names, in the rows from a reply's further lists, the list that they came from.
const ListColumn = "_List"

// Layout describes the rows of one operation.
type Layout struct {
	op       *registry.Operation
	rules    operationRules
	rewrites *rewriter
	// sources are the paths from the reply to its rows, the main one first.
	sources   [][]string
	failures  []string
	isListing bool
	// bookkeeping caches isBookkeeping, which every reservation of a large reply asks.
	bookkeeping sync.Map

	columnsOnce sync.Once
	columns     []Column
}

var layouts sync.Map // *registry.Operation → *Layout

// For returns the layout of an operation that is not refused.
func For(op *registry.Operation) *Layout {
	if known, ok := layouts.Load(op); ok {
		return known.(*Layout)
	}
	service := replies.For(op.Service.Name)
	l := &Layout{op: op, rules: service.Operations[op.Name]}
	l.rewrites = newRewriter(op.Output(), l.rules.Decode, service.Decode)
	l.failures = l.findFailureLists()
	for _, path := range l.rules.Rows {
		l.sources = append(l.sources, segments(path))
	}
	if l.sources == nil {
		l.sources = l.infer(op.Output(), nil)
	}
	l.isListing = slices.ContainsFunc(l.sources, func(path []string) bool {
		return slices.ContainsFunc(l.membersAlong(path), func(m *registry.Member) bool { return m.Shape.Elem != nil })
	})
	known, _ := layouts.LoadOrStore(op, l)
	return known.(*Layout)
}

// IsListing reports whether a reply can hold many rows.
func (l *Layout) IsListing() bool { return l.isListing }

// Resource returns the name of the member that holds the main rows, such as
// Instances or cluster, or "" if the whole reply is the row.
func (l *Layout) Resource() string {
	if path := l.sources[0]; len(path) > 0 {
		return path[len(path)-1]
	}
	return ""
}

// KeyColumn returns the column that holds each row's key, if the rows are the entries of a map, or else "".
func (l *Layout) KeyColumn() string { return l.rules.Key }

func (l *Layout) membersAlong(path []string) []*registry.Member {
	var members []*registry.Member
	shape := l.op.Output()
	for _, name := range path {
		member := shape.Member(name)
		members = append(members, member)
		shape = contents(member.Shape)
	}
	return members
}

// contents returns what is left of a shape without its lists and maps.
func contents(shape *registry.Shape) *registry.Shape {
	for shape.Elem != nil {
		shape = shape.Elem
	}
	return shape
}

var (
	metadataName = lazy.Regexp(`(?i)^(next\w*(token|marker)|(Response|Result)Metadata)$`)
	// Counts of one page would be wrong for the whole result.
	pageCountName = lazy.Regexp(`(?i)^(Quantity|KeyCount|Count|ScannedCount|MaxItems|MaxResults|IsTruncated|Marker|RequestId)$`)
	listingVerb   = lazy.Regexp(`^(Admin)?(List|Search|Lookup|Batch|Select|Filter)`)
)

// isBookkeeping reports whether a member of an envelope is about the reply, not the resources.
func (l *Layout) isBookkeeping(name string, aroundList bool) bool {
	type answer struct{ always, aroundList bool }
	known, ok := l.bookkeeping.Load(name)
	if !ok {
		known = answer{
			always:     l.op.Paging.IsBookkeeping(name) || metadataName().MatchString(name),
			aroundList: pageCountName().MatchString(name) || slices.Contains(l.rules.Counts, name),
		}
		l.bookkeeping.Store(name, known)
	}
	return known.(answer).always || aroundList && known.(answer).aroundList
}

// infer finds the rows in a structure of the reply: its lists if it is a
// listing, the one resource that it wraps, or else itself.
func (l *Layout) infer(shape *registry.Shape, path []string) [][]string {
	var data, lists, structs []*registry.Member
	hasBookkeeping := false
	for _, m := range shape.Members() {
		switch {
		case l.isBookkeeping(m.Name, true):
			hasBookkeeping = true
			continue
		case len(path) == 0 && slices.Contains(l.failures, m.Name):
			continue
		case l.rewrites.isTags(shape, m):
		case m.Shape.Kind == registry.List:
			lists = append(lists, m)
		case m.Shape.Kind == registry.Struct:
			structs = append(structs, m)
		}
		data = append(data, m)
	}
	slices.SortStableFunc(lists, func(a, b *registry.Member) int { return l.affinity(b) - l.affinity(a) })
	switch {
	case len(lists) > 0 && l.holdsListing(path, lists[0], len(data), hasBookkeeping):
		var sources [][]string
		for _, list := range lists {
			sources = append(sources, append(slices.Clone(path), list.Name))
		}
		return sources
	case len(path) == 0 && len(lists) == 0 && l.wrapsOneResource(structs, len(data)):
		return l.infer(structs[0].Shape, []string{structs[0].Name})
	}
	return [][]string{path}
}

// holdsListing reports whether the items of a structure's lists are the rows,
// given its best list and how many of its members hold data.
func (l *Layout) holdsListing(path []string, best *registry.Member, dataMembers int, hasBookkeeping bool) bool {
	isAlone, isPaged := dataMembers == 1, len(l.op.Paging.Cursors) > 0
	hasListingVerb := listingVerb().MatchString(l.op.Name)
	if len(path) > 0 {
		return isAlone && hasListingVerb || hasBookkeeping && (isAlone || isPaged)
	}
	isPlural := names.Singular(l.op.Name) != l.op.Name && l.affinity(best) > 1 && dataMembers <= 4
	return isAlone || isPlural || isPaged || hasListingVerb
}

// wrapsOneResource reports whether a reply is an envelope around its only structure.
func (l *Layout) wrapsOneResource(structs []*registry.Member, dataMembers int) bool {
	return len(structs) == 1 && (dataMembers == 1 || dataMembers <= 3 && l.affinity(structs[0]) > 1)
}

// affinity scores how well a member's name fits the operation's: 2 for each
// shared word, and 1 for holding structures.
func (l *Layout) affinity(m *registry.Member) int {
	subject := names.Words(l.op.Name)[1:]
	for i := range subject {
		subject[i] = names.Singular(subject[i])
	}
	score := 0
	for _, word := range names.Words(m.Name) {
		if slices.Contains(subject, names.Singular(word)) {
			score += 2
		}
	}
	if m.Shape.Item().Kind == registry.Struct {
		score++
	}
	return score
}

// scalarColumn names the one column of a row that is a bare value: QueueUrls gives QueueUrl.
func scalarColumn(list string) string {
	if trimmed := strings.TrimSuffix(strings.TrimSuffix(list, "List"), "Set"); trimmed != "" {
		list = trimmed
	}
	return names.Singular(list)
}
