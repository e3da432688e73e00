package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"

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
	return s.inStream(ctx, source, covered)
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
