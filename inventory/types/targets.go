package types

import (
	"slices"

	"github.com/awsq/awsq/value"
)

// targetRule says where a type keeps the health of what it sends requests to. data/README.md explains its fields.
type targetRule struct {
	Each                   string
	ID, At, Health, Reason template
}

// Target is the health of something that a resource sends requests to.
type Target struct {
	// At is its address, with the port if it has one.
	At, Health, Reason string
}

// TargetPaths returns the columns that TargetsAt reads.
func (t *Type) TargetPaths() []string {
	if t.entry.Targets.Each == "" {
		return nil
	}
	return underDetails([]string{t.entry.Targets.Each})
}

// TargetsAt returns what a resource knows of the health of one of its links' values, for each port.
func (t *Type) TargetsAt(details value.Value, id string) (targets []Target) {
	rule := &t.entry.Targets
	if rule.Each == "" {
		return nil
	}
	for _, item := range details.Get(rule.Each).Fields {
		fill := func(text template) string { return text.fill(item.Value, Place{}) }
		if fill(rule.ID) == id {
			targets = append(targets, Target{fill(rule.At), fill(rule.Health), fill(rule.Reason)})
		}
	}
	return targets
}

// Downstream returns the types that this one may send requests to.
func (t *Type) Downstream() (found []*Type) {
	for _, link := range t.Links() {
		for i := 0; i < len(link.To) && link.CarriesRequests && !link.IsReversed; i++ {
			if target := Find(link.To[i]); target != nil && !slices.Contains(found, target) {
				found = append(found, target)
			}
		}
	}
	for _, other := range inFiles(hasLineWith(" receives", t.Name)) {
		receives := func(link Link) bool { return link.IsReversed && link.LeadsTo(t) }
		if slices.ContainsFunc(other.Links(), receives) && !slices.Contains(found, other) {
			found = append(found, other)
		}
	}
	return found
}

// IsPlain reports whether the field holds the target's identifier as it is, whatever the fields beside it.
func (l Link) IsPlain() bool { return l.cut == nil && l.when == nil && l.By == "" }
