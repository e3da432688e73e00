package inventory

import (
	"bytes"
	"cmp"
	"context"
	"net/netip"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// Relation is what a resource has to do with the sought value.
type Relation string

// The relations. A resource has the first that applies.
const (
	// Is means that the value is the resource's ID, name, ARN, URL or address.
	Is Relation = "is"
	// Contains means that the resource is a network which holds the address.
	Contains Relation = "contains"
	// Refers means that the resource names the value, or names a resource that the value Is in another way.
	Refers Relation = "refers"
)

// Match is a resource that Find found.
type Match struct {
	Place
	Relation            Relation
	Type, ID, Name, Arn string
	// Paths are the fields of the resource's details that matched, the shallowest first.
	Paths []string
	// Value is the text that matched in the first of them.
	Value string
}

// Row returns the columns that find prints, without those of the place.
func (m Match) Row() value.Value {
	row := fields(nil).addText("Relation", string(m.Relation)).addText("Type", m.Type).addText("Id", m.ID)
	row = row.addText("Name", m.Name).addText("Path", m.Paths[0]).addTexts("Paths", m.Paths)
	return row.addText("Value", m.Value).addText("Arn", m.Arn).object()
}

// CompareMatches orders matches by relation, and then by account, type, region and ID.
func CompareMatches(a, b Match) int {
	order := []Relation{Is, Contains, Refers}
	return cmp.Or(slices.Index(order, a.Relation)-slices.Index(order, b.Relation),
		cmp.Compare(a.Account, b.Account), cmp.Compare(a.Type, b.Type),
		cmp.Compare(a.Region, b.Region), cmp.Compare(a.ID, b.ID))
}

// Find gives each resource that has to do with a value to found, once, and the source's coverage to covered.
//
// The value must stand whole, though it may be part of an ARN or a document: 10.0.1.21 is not found in 10.0.1.210.
// Matches are given as they are read. If the value turns out to be a name, ARN or URL, those that name the same
// resource in another way follow at the end.
func Find(ctx context.Context, source Source, sought string, found func(Match) error, covered func(Coverage) error) error {
	if sought = strings.TrimSpace(sought); sought == "" {
		return problem.Usagef("the value to find is empty").Hintf("give an ID, an ARN, a name or an IP address")
	}
	s := newSearch(sought, found)
	if snapshot, ok := source.(*Snapshot); ok {
		return s.inSnapshot(ctx, snapshot, covered)
	}
	return s.inStream(ctx, source, covered)
}

// search is the state of one Find.
type search struct {
	sought string
	// network is valid if an address or a range is sought.
	network netip.Prefix
	// terms follow from the sought value itself, and learned from the resources that it turned out to be.
	terms, learned []term
	isKnown        map[term]bool
	// hasUsedName is true for the ID of a type that others refer to by name, such as a key pair.
	hasUsedName bool
	found       func(Match) error
}

func newSearch(sought string, found func(Match) error) *search {
	s := &search{sought: sought, found: found, isKnown: map[term]bool{}}
	if s.network, _ = parseNetwork(sought); s.network.IsValid() {
		// AWS writes IPv6 in its shortest form, and in lower case.
		if s.sought = s.network.String(); s.network.IsSingleIP() {
			s.sought = s.network.Addr().String()
		}
	}
	s.terms = []term{newTerm(s.sought)}
	s.hasUsedName = s.terms[0].isID &&
		slices.ContainsFunc(types.ForID(sought), func(t *types.Type) bool { return len(t.NamedIn()) > 0 })
	// The ID at the end of an ARN is looked for even if the resource is gone.
	if id := sought[strings.LastIndexAny(sought, ":/")+1:]; strings.HasPrefix(sought, "arn:") && isGeneratedID(id) {
		s.terms = append(s.terms, newTerm(id))
	}
	for _, t := range s.terms {
		s.isKnown[t] = true
	}
	return s
}

// mayLearn reports whether references may spell the resource in a way that the sought value does not show.
func (s *search) mayLearn() bool { return !s.network.IsValid() && (!s.terms[0].isID || s.hasUsedName) }

// inSnapshot reads the file a second time for what the first taught, and parses only the lines that may match.
func (s *search) inSnapshot(ctx context.Context, snapshot *Snapshot, covered func(Coverage) error) error {
	parts := plainParts(s.terms)
	if s.network.IsValid() {
		parts = append(parts, []byte(`"Networks"`))
	}
	err := snapshot.read(ctx, pass{
		wants: hasAny(parts), fields: allFields, covered: covered,
		resource: func(line *savedLine) error {
			_, err := s.examine(line.Resource)
			return err
		},
	})
	if err != nil || len(s.learned) == 0 {
		return err
	}
	return snapshot.read(ctx, pass{
		wants: hasAny(plainParts(s.learned)), fields: allFields,
		resource: func(line *savedLine) error { return s.examineAgain(line.Resource) },
	})
}

// inStream keeps the resources that did not match, as long as a later one may teach another term.
func (s *search) inStream(ctx context.Context, source Source, covered func(Coverage) error) error {
	var kept spool.Spool
	defer func() { _ = kept.Close() }()
	var line []byte
	err := source.Read(ctx, Receiver{Covered: covered, Resources: each(func(r Resource) error {
		isMatch, err := s.examine(r)
		if err == nil && !isMatch && s.mayLearn() {
			line = r.appendLine(line[:0])
			_, err = kept.Write(line)
		}
		return err
	})})
	if err != nil || len(s.learned) == 0 {
		return err
	}
	mayMatch := hasAny(plainParts(s.learned))
	scanner := newLineScanner(kept.Reader(spool.Span{Length: kept.Size()}))
	for scanner.Scan() && err == nil {
		if mayMatch(0, scanner.Bytes()) {
			err = s.examineAgain(readResource(scanner.Bytes()))
		}
	}
	return cmp.Or(err, scanner.Err())
}

func (s *search) examine(r Resource) (isMatch bool, err error) {
	m, isMatch := s.match(r)
	if !isMatch {
		return false, nil
	}
	if m.Relation == Is && s.mayLearn() {
		s.learn(r)
	}
	return true, s.found(m)
}

func (s *search) learn(r Resource) {
	for _, t := range termsFor(r) {
		// A term that holds the sought value whole finds nothing new.
		if !s.isKnown[t] && !s.terms[0].isIn(t.text, "", r.Place) {
			t.text = strings.Clone(t.text)
			s.isKnown[t], s.learned = true, append(s.learned, t)
		}
	}
}

func (s *search) examineAgain(r Resource) error {
	m, isMatch := referenceIn(r, s.learned)
	if !isMatch {
		return nil
	}
	if _, isReported := s.match(r); isReported {
		return nil
	}
	return s.found(m)
}

func (s *search) match(r Resource) (Match, bool) {
	switch s.sought {
	case r.ID:
		return newMatch(r, Is, s.sought, "Id"), true
	case r.Arn, r.Arn + ":*":
		return newMatch(r, Is, s.sought, "Arn"), true
	case r.Name:
		return newMatch(r, Is, s.sought, "Name"), true
	}
	if slices.Contains(r.Aliases, s.sought) {
		return matchAt(r, Is, s.sought), true
	}
	for _, network := range r.Networks {
		switch {
		case network == s.network:
			return matchAt(r, Is, network.String()), true
		case network.Bits() < s.network.Bits() && network.Contains(s.network.Addr()):
			return matchAt(r, Contains, network.String()), true
		}
	}
	return referenceIn(r, s.terms)
}

func each(take func(Resource) error) func([]Resource) error {
	return func(resources []Resource) error {
		for _, r := range resources {
			if err := take(r); err != nil {
				return err
			}
		}
		return nil
	}
}

func plainParts(terms []term) [][]byte {
	parts := make([][]byte, len(terms))
	for i, t := range terms {
		parts[i] = t.plainPart()
	}
	return parts
}

func hasAny(parts [][]byte) func(_ int, line []byte) bool {
	return func(_ int, line []byte) bool {
		return slices.ContainsFunc(parts, func(part []byte) bool { return bytes.Contains(line, part) })
	}
}
