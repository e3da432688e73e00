package query

import (
	"slices"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// This file gives a row, or a total of zero, to an account and region that has nothing.

// absence is what Compile decided about such places.
type absence struct {
	// keepsPlaces is --keep-empty on rows that no listing comes before.
	keepsPlaces bool
	// hasCondition is true if a condition names one of the rows' own columns, and asksForAbsence if one wants it empty.
	hasCondition, asksForAbsence bool
}

// placeholderField marks a place's row on its way through the stages, so that --each does not drop it.
const placeholderField = "\x00placeholder"

// placeholderRows returns the row that stands for a place which was read whole and has no rows, if it gets one.
//
// A setting that is not configured gets one under any condition, which then decides: an account without a password
// policy must not pass an audit of its minimum length. In totals the row counts only if it is what was asked for.
func (r *runner) placeholderRows(p *placeRun) []value.Value {
	isSetting := p.isNotConfigured || r.Plan != nil && !rows.For(r.Plan.Action()).IsListing()
	isAskedFor := r.asksForAbsence || isSetting && r.hasCondition
	_, isTotalled := r.Pipeline.Summary.(*totals)
	switch {
	case r.Plan != nil && r.Plan.IsResolved():
		return nil
	case r.keepsPlaces && (isAskedFor || r.Pipeline.Summary == nil):
		p.isPlaceholder = true
		return p.labelled([]value.Value{value.OfObject().With(placeholderField, value.OfBool(true))})
	case isSetting && r.hasCondition && (isTotalled || r.Pipeline.Summary == nil):
		return p.labelled([]value.Value{value.OfObject()})
	}
	return nil
}

// hasNoRows reports whether a Source's place was read whole and has nothing. What is listed once for an account, such
// as buckets, may have rows in any region.
func (r *runner) hasNoRows(p *placeRun) bool {
	return r.keepsPlaces && p.place() != (place{}) && !r.hasFailed(p) && !slices.ContainsFunc(r.places, func(other *placeRun) bool {
		isSameAccount := other.Account == p.Account && other.Profile == p.Profile
		return other.hasRows && isSameAccount && (other.Region == p.Region || p.Region == GlobalRegion)
	})
}

// hasFailed reports whether a place's rows may be incomplete.
func (r *runner) hasFailed(p *placeRun) bool {
	return !p.answered || p.hasUnknown || len(p.failures)+len(p.lookupFailures) > 0 ||
		slices.ContainsFunc(r.sourceFailures, func(f Failure) bool {
			return (f.Account == "" || f.Account == p.Account) && (f.Region == "" || f.Region == p.Region)
		})
}

// zeroGroups returns a row for each group of places that totals must show, even as zero. A group in which something
// could not be read is not among them.
func (r *runner) zeroGroups(t *totals) (groups []value.Value) {
	if !r.keepsPlaces || !allOf(t.by, func(path string) bool { return slices.Contains(allLabels, path) }) || r.listErr != nil {
		return nil
	}
	keyOf := func(labels []value.Field) (key string) {
		for _, path := range t.by {
			key += value.OfObject(labels...).Get(path).Text + "\x00"
		}
		return key
	}
	failed := map[string]bool{}
	for _, f := range r.sourceFailures {
		place := Target{Account: f.Account, AccountName: f.AccountName, Profile: f.Profile, Region: f.Region}
		failed[keyOf(place.labelFields(r.labels))] = true
	}
	for _, p := range r.places {
		isNotOffered := len(p.failures) == 1 && p.lacksService(p.failures[0])
		failed[keyOf(p.labelFields)] = failed[keyOf(p.labelFields)] || r.hasFailed(p) && !isNotOffered
	}
	for _, p := range r.places {
		hasRowsElsewhere := r.Plan == nil && p.Region == GlobalRegion && !p.hasRows && !r.hasNoRows(p)
		if !r.hasFailed(p) && !p.isSkipped && p.place() != (place{}) && !failed[keyOf(p.labelFields)] && !hasRowsElsewhere {
			groups = append(groups, value.OfObject(p.labelFields...))
		}
	}
	return groups
}
