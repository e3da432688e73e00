package types

import (
	"cmp"
	"net/netip"
	"slices"
	"strconv"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/value"
)

// Resource is what the inventory knows of one row. Text that the row lacks is "".
type Resource struct {
	// ID is unique within a type, an account and a region. Name is the resource's own, or else its tag Name.
	ID, Name, Arn, State string
	// Region is set where a listing covers all regions, and the row says which is its own, as a bucket's does.
	Region string
	// Created is a time, and Tags an object. Either may be absent.
	Created, Tags value.Value
	// Details is the whole row, with what the detail calls added.
	Details value.Value
	// Aliases are further values that stand for the resource: a queue's URL, an instance's addresses.
	Aliases []string
	// Networks are the address ranges that the resource holds.
	Networks []netip.Prefix

	// IsDefault is true for what AWS put there itself.
	IsDefault bool
	// IsDead is true for a row that is no live resource of this type: it is deleted, is part of AWS's own catalogue,
	// or belongs to another type. List leaves such rows out.
	IsDead bool
	// IsPartial is true if a detail call failed, so that fields may be missing. List has reported the failure.
	IsPartial bool
	// Unknown then has, for the path of each column that may lack values, the reason. Paths are as in Listing.Uses.
	Unknown value.Value
}

// Resource reads a row of the type.
func (t *Type) Resource(row value.Value, place Place) Resource {
	e := &t.entry
	r := Resource{
		Name: e.Name.fill(row, place), Arn: e.Arn.fill(row, place), State: e.State.fill(row, place),
		Region: e.Region.fill(row, place), Created: timeOf(e.Created.fill(row, place)), Details: row,
		IsDefault: e.Default.hold(row, place), IsDead: t.isDead(row, place),
	}
	r.ID = cmp.Or(e.ID.fill(row, place), r.Arn)
	for _, field := range e.Aliases {
		for _, alias := range textsOf(row.Exactly(field)) {
			if !slices.Contains(r.Aliases, alias) {
				r.Aliases = append(r.Aliases, alias)
			}
		}
	}
	for _, field := range e.Networks {
		for _, text := range textsOf(row.Exactly(field)) {
			if network, err := netip.ParsePrefix(text); err == nil && !slices.Contains(r.Networks, network) {
				r.Networks = append(r.Networks, network)
			}
		}
	}
	if e.Tags == "" || e.Tags == noTags {
		return r
	}
	return r.WithTags(row.Exactly(e.Tags))
}

// noTags, as an entry's tags, says that the type cannot have any.
const noTags = "none"

func (t *Type) isDead(row value.Value, place Place) bool {
	return t.entry.Dead.hold(row, place) || t.entry.Skip.hold(row, place)
}

// WithTags returns the resource with these tags: an object, or a list of pairs with a Key and a Value.
func (r Resource) WithTags(tags value.Value) Resource {
	if tags.Kind == value.List {
		pairs := make([]value.Field, len(tags.Fields))
		for i, pair := range tags.Fields {
			pairs[i] = value.Field{Name: pair.At("Key").Text, Value: value.OfString(pair.At("Value").Text)}
		}
		tags = value.OfObject(pairs...)
	}
	if len(tags.Fields) > 0 {
		r.Tags, r.Name = tags, cmp.Or(r.Name, tags.Get("Name").Text)
	}
	return r
}

// timeOf reads the forms in which services send times: dates as text, and seconds or milliseconds since 1970.
func timeOf(text string) value.Value {
	// As seconds this is the year 5138, and as milliseconds 1973.
	const leastMilliseconds = 1e11
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		if number < leastMilliseconds {
			number *= 1000
		}
		return value.OfTime(time.UnixMilli(int64(number)))
	}
	if moment, ok := timeexpr.Absolute(text); ok {
		return value.OfTime(moment)
	}
	return value.Value{}
}
