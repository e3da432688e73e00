// Package inventory answers questions about a whole estate: what is there, what refers to a value, and what changed.
//
// A Source gives resources, and for each type and target a Coverage that says whether they are all. There are three:
// a Sweep lists them from AWS, an Aggregator takes them from AWS Config, and a Snapshot reads them from a file that a
// SnapshotWriter wrote. Find searches any source, and Diff compares a snapshot with any source.
package inventory

import (
	"context"
	"net/netip"

	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// Source is where resources come from.
type Source interface {
	// Read gives every resource and every coverage to a receiver. What cannot be read is part of the coverage. Read
	// returns the receiver's first error, the context's, or why the source as a whole is of no use.
	Read(ctx context.Context, to Receiver) error
}

// Receiver takes what a Source has. Its functions are called by one goroutine at a time, and neither may be nil.
type Receiver struct {
	// Resources gets AWS's defaults too. It may keep the slice, and must not change it.
	Resources func([]Resource) error
	Covered   func(Coverage) error
}

// GlobalRegion is the region of what is listed once an account.
const GlobalRegion = "global"

// Place is an account and a region. A field is "" if it is not known.
type Place struct {
	Account     string `json:"_Account,omitempty"`
	AccountName string `json:"_AccountName,omitempty"`
	Profile     string `json:"_Profile,omitempty"`
	Region      string `json:"_Region,omitempty"`
}

func placeOf(target query.Target) Place {
	return Place{Account: target.Account, AccountName: target.AccountName, Profile: target.Profile, Region: target.Region}
}

// Target returns the place as the target that labels its rows.
func (p Place) Target() query.Target {
	return query.Target{Account: p.Account, AccountName: p.AccountName, Profile: p.Profile, Region: p.Region}
}

// Resource is one thing that an account has. Text that it lacks is "".
type Resource struct {
	Place
	// Type is SERVICE:KIND. ID is unique within the type and the place.
	Type, ID, Name, Arn, State string
	// Created is a time, and Tags an object. Either may be absent. Details is the resource's whole row.
	Created, Tags, Details value.Value
	// Aliases are further values that stand for the resource, such as its URL or its addresses.
	Aliases []string
	// Networks are the address ranges that it holds.
	Networks []netip.Prefix
	// IsDefault is true for what AWS put there itself.
	IsDefault bool
	// IsPartial is true if some details or the tags could not be read. The coverage says why.
	IsPartial bool

	// unknown then has the reason for each column that may lack values. It is absent for a resource that was saved.
	unknown value.Value
}

// Row returns the columns that the inventory prints, without those of the place.
func (r Resource) Row() value.Value {
	return r.addColumns(make(fields, 0, 8)).add("Details", r.Details).object()
}

// addColumns adds the columns that are the same for every type.
func (r Resource) addColumns(row fields) fields {
	row = row.addText("Type", r.Type).addText("Id", r.ID).addText("Name", r.Name).addText("Arn", r.Arn)
	return row.addText("State", r.State).add("Created", r.Created).add("Tags", r.Tags)
}

// masked returns the resource without what looks like a secret in its users' own data.
func (r Resource) masked() Resource {
	r.Tags, r.Details = secrets.Hide(r.Tags), secrets.Hide(r.Details)
	return r
}

// fields builds a row, and leaves out what is absent.
type fields []value.Field

func (f fields) add(name string, v value.Value) fields {
	if v.Kind == value.Absent {
		return f
	}
	return append(f, value.Field{Name: name, Value: v})
}

func (f fields) addText(name, text string) fields {
	if text == "" {
		return f
	}
	return f.add(name, value.OfString(text))
}

func (f fields) addTexts(name string, texts []string) fields {
	if len(texts) == 0 {
		return f
	}
	items := make([]value.Value, len(texts))
	for i, text := range texts {
		items[i] = value.OfString(text)
	}
	return f.add(name, value.OfList(items...))
}

func (f fields) addFlag(name string, isSet bool) fields {
	if !isSet {
		return f
	}
	return f.add(name, value.OfBool(true))
}

func (f fields) object() value.Value { return value.OfObject(f...) }
