// Package typeinfo is what an action's plan may ask about the resource types. Package inventory/types answers. It lies
// above package resolve, which is why the two meet here.
package typeinfo

import (
	"context"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Catalog finds types. Each call may parse a service's file, so ask only when nothing else has the answer.
type Catalog interface {
	// Named returns the types of a noun, or the one with a name such as ec2:instance, or nil.
	Named(word string) []Type
	OfService(name string) []Type
}

// The columns of a listed resource. Its own fields lie under Details.
const (
	ID      = "Id"
	Name    = "Name"
	ARN     = "Arn"
	Details = "Details"
)

// Type is one kind of resource.
type Type interface {
	// String returns SERVICE:KIND.
	String() string
	// Listing returns the action whose rows are the type's resources.
	Listing() *registry.Operation
	// ListsThrough reports whether the plan of that action calls op.
	ListsThrough(op *registry.Operation) bool
	// IsListedBy reports whether a call's rows are these resources: it is their listing, or describes them.
	IsListedBy(op *registry.Operation, input value.Value) bool
	// CanHaveTags is false too for a global type of a regional service, whose tags most regions do not give.
	CanHaveTags() bool

	// Identifiers returns the columns that hold one value which a parameter could take: ID, Name and ARN, as far as
	// the type has them, and the texts at the top of Details.
	Identifiers() []string
	// Operations returns those that List calls for some columns.
	Operations(columns []string) []*registry.Operation
	// List gives yield a row for each resource, with those columns at least. It returns the error of yield or ctx.
	List(
		ctx context.Context, in Place, columns []string, yield func(value.Value) error, fail func(problem.Failure),
	) error

	// Parts returns what further calls add to a row of the listing.
	Parts() []Part
	// Table returns the columns of the table of the type's noun as one part, without those that only repeat one of the
	// fields shown. It has no columns if the type has no noun.
	Table(shown []string) Part
}

// Place is an account and region, with the means to call it.
type Place struct {
	Caller                     registry.Caller
	Partition, Account, Region string
	// Concurrency and MaxCalls bound a listing.
	Concurrency, MaxCalls int
	// Spend counts calls that no plan could foresee. It reports false if there is no room for them.
	Spend func(calls int) bool
}

// Part is some columns that cost calls.
type Part struct {
	Columns []rows.Column
	// Inputs are the fields of a row that the calls take. NeedsAccount is true if they take the Place's account too.
	Inputs       []string
	NeedsAccount bool
	// Calls are made for each subject, and Further as often as their answers demand.
	Calls, Further []*registry.Operation
	// IsShared is true if one call serves all rows.
	IsShared bool
	// Start prepares for the rows of one place.
	Start func(Place) Fetcher
}

// Fetcher has the functions of a resolve.Part.
type Fetcher struct {
	Subject func(row value.Value) (subject string, needsCalls bool)
	Fetch   func(ctx context.Context, row value.Value) (add func(value.Value) value.Value, failures []problem.Failure)
}
