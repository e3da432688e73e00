package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/resolve"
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
	// Owner is the account that owns the resource and shares it with that of the place, or "".
	Owner string
}

// Row returns the columns that find prints, without those of the place.
func (m Match) Row() value.Value {
	row := fields(nil).addText("Relation", string(m.Relation)).addText("Type", m.Type).addText("Id", m.ID)
	row = row.addText("Name", m.Name).addText("Path", m.Paths[0]).addTexts("Paths", m.Paths)
	return row.addText("Value", m.Value).addText("Arn", m.Arn).addText(ownerColumn, m.Owner).object()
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
// It may be wrapped as in an alert: with a port, in a URL, as a role's session, or as the last parts of an ARN.
// Matches are given as they are read. If the value turns out to be a name, ARN or URL, those that name the same
// resource in another way follow at the end.
func Find(
	ctx context.Context, source Source, sought string, found func(Match) error, covered func(Coverage) error,
) error {
	if sought = strings.TrimSpace(sought); sought == "" {
		return problem.Usagef("the value to find is empty").Hintf("give an ID, an ARN, a name or an IP address")
	}
	s := newSearch(sought, found)
	if snapshot, ok := source.(*Snapshot); ok {
		return s.inSnapshot(ctx, snapshot, covered)
	}
	if sweep, ok := source.(*Sweep); ok {
		defer s.askByID(ctx, sweep)()
	}
	return s.inStream(ctx, source, covered)
}

// askByID has AWS give the resource that an ID is beside a sweep, which may have many pages before it. That resource is
// given once, by whichever has it first. The function that it returns waits for the question to end.
func (s *search) askByID(ctx context.Context, whole *Sweep) (wait func()) {
	id := s.readings[0].text
	i := slices.IndexFunc(whole.First, func(t *types.Type) bool { return isGeneratedID(id) && t.IsOwnID(id) })
	if i < 0 {
		return func() {}
	}
	var mu sync.Mutex
	var failure error
	isGiven, found := map[resourceKey]bool{}, s.found
	s.found = func(m Match) error {
		mu.Lock()
		defer mu.Unlock()
		key := resourceKey{accountRegion{m.Account, m.Region}, m.Type, m.ID}
		if failure == nil && !isGiven[key] {
			if m.Relation == Is {
				isGiven[key] = true
			}
			failure = found(m)
		}
		return failure
	}
	sweep := &Sweep{
		Targets: whole.Targets, Types: whole.First[i : i+1], Concurrency: whole.Concurrency, Timeout: whole.Timeout,
		Lacks: whole.Lacks, AsArrived: true,
		uses: func(t *types.Type) resolve.Uses { return withIDs(resolve.Uses{IsWhole: true}, t, "Id", id) },
		mayMatch: func(_ query.Target, partial value.Value, _ func(string) bool) bool {
			return cmp.Or(partial.Get("Id").Text, id) == id
		},
	}
	ctx, cancel := context.WithCancel(ctx)
	var asking sync.WaitGroup
	asking.Go(func() {
		// The whole sweep reports what cannot be read.
		_ = sweep.Read(
			ctx,
			Receiver{Covered: func(Coverage) error { return nil }, Resources: each(func(r Resource) error {
				if m, ok := s.readings[0].is(r); ok && r.ID == id && !r.IsPartial {
					return s.found(m)
				}
				return nil
			})},
		)
	})
	return func() {
		cancel()
		asking.Wait()
	}
}

// Sought says what can be told of a value before any search.
type Sought struct{ sought }

// NewSought reads a value as Find does.
func NewSought(text string) Sought { return Sought{newSought(text)} }

// FirstTypes returns the types to look among first: those that its form points to, or else the nouns.
func (s Sought) FirstTypes() []*types.Type {
	for _, a := range s.attempts() {
		if first := a.types(); len(first) > 0 && !a.isLastResort {
			return first
		}
	}
	return nil
}

// IsSurely reports whether a resource is the value, and not just near it as a wildcard or a certificate is.
func (s Sought) IsSurely(r Resource) bool {
	_, rank, is := s.is(r)
	return is && s.readings[rank].isSettled() && (rank == 0 || !strings.HasPrefix(s.readings[rank].text, "*."))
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
