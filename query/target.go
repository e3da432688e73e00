package query

import (
	"context"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// The columns that say where a row came from, in the order in which they lead it.
const (
	AccountLabel     = rows.AccountLabel
	AccountNameLabel = rows.AccountNameLabel
	ProfileLabel     = rows.ProfileLabel
	RegionLabel      = rows.RegionLabel
)

// GlobalRegion is the Region of a global service's target.
const GlobalRegion = "global"

// Target is one account and region.
type Target struct {
	// A field is "" if it is not known. Region is GlobalRegion for a global service.
	Account, AccountName, Profile, Region string
	// Discovered is true for a region that came from "all" or a pattern. A
	// service that such a region lacks is no failure.
	Discovered bool
	// Connect gets the credentials. Its error is a failure of this target alone.
	Connect func(context.Context) (registry.Caller, error)

	// Related returns the targets in which another operation is called for this one: itself, or the account's global
	// target for a global operation, or each of the account's regions for a regional operation beside a global target.
	// If it is nil, every operation is called in this target.
	Related func(context.Context, *registry.Operation) []Target
	// In returns a target of the same account in a named region, and Home is the region that this one calls, also
	// where Region is GlobalRegion. In may be nil.
	In   func(region string) Target
	Home string
	// IsGlobal is true if the rows are the whole account's although Region names a region, as a bucket's does.
	IsGlobal bool
	// Regions returns the account's target in each region of the run. It may be nil.
	Regions func(context.Context) []Target
	// Owner returns the ID and the partition of the account. It asks AWS at most once for each account. It may be nil.
	Owner func(context.Context) (account, partition string, err error)
}

// Targets is where a query runs.
type Targets interface {
	// Labels returns the label columns that apply. It is empty if the flags can name only one target.
	Labels() []string
	// Each yields the targets in a fixed order, while later ones are still being
	// found. It returns yield's error, or why the list of targets is incomplete.
	Each(ctx context.Context, yield func(Target) error) error
}

// place identifies a target.
type place struct{ account, profile, region string }

func (t *Target) place() place { return place{t.Account, t.Profile, t.Region} }

func (t *Target) labelFields(labels []string) (fields []value.Field) {
	texts := map[string]string{
		AccountLabel:     t.Account,
		AccountNameLabel: t.AccountName,
		ProfileLabel:     t.Profile,
		RegionLabel:      t.Region,
	}
	for _, label := range labels {
		if texts[label] != "" {
			fields = append(fields, value.Field{Name: label, Value: value.OfString(texts[label])})
		}
	}
	return fields
}

// someTargets are where a subquery runs.
type someTargets []Target

func (someTargets) Labels() []string { return nil }

func (targets someTargets) Each(_ context.Context, yield func(Target) error) error {
	for _, target := range targets {
		if err := yield(target); err != nil {
			return err
		}
	}
	return nil
}
