package query

import (
	"context"

	"github.com/awsq/awsq/registry"
)

// The columns that say where a row came from, in the order in which they lead it.
const (
	AccountLabel     = "_Account"
	AccountNameLabel = "_AccountName"
	ProfileLabel     = "_Profile"
	RegionLabel      = "_Region"
)

// Target is one account and region.
type Target struct {
	// A field is "" if it is not known. Region is "global" for a global service.
	Account, AccountName, Profile, Region string
	// Discovered is true for a region that came from "all" or a pattern. A
	// service that such a region lacks is no failure.
	Discovered bool
	// Connect gets the credentials. Its error is a failure of this target alone.
	Connect func(context.Context) (registry.Caller, error)
}

// Targets is where a query runs.
type Targets interface {
	// Labels returns the label columns that apply. It is empty if the flags can name only one target.
	Labels() []string
	// Each yields the targets in a fixed order, while later ones are still being
	// found. It returns yield's error, or why the list of targets is incomplete.
	Each(ctx context.Context, yield func(Target) error) error
}
