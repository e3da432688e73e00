package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// accountList is the accounts from some point on, while they are still being found. Every service walks it at its
// own pace, and an account is freed once all have passed it.
type accountList struct {
	isReady chan struct{}
	first   *account
	rest    *accountList
}

func newAccountList() *accountList { return &accountList{isReady: make(chan struct{})} }

// add fills an empty list, and returns its empty rest.
func (l *accountList) add(a *account) *accountList {
	l.first, l.rest = a, newAccountList()
	close(l.isReady)
	return l.rest
}

func (l *accountList) end() { close(l.isReady) }

// wait returns the first account and the rest, or nil at the list's end.
func (l *accountList) wait() (*account, *accountList) {
	<-l.isReady
	return l.first, l.rest
}

// account is what the listings of one account share.
type account struct {
	*run
	// rank is the account's position, and turns has each service's position in the order of results.
	rank    int
	turns   []*turn
	regions []query.Target

	signInOnce sync.Once
	// entry is the target from which the global ones are reached.
	entry         query.Target
	id, partition string
	signInErr     error

	// tagPasses and probes hold a value for each region.
	tagPasses, probes sync.Map
}

func (a *account) has(target query.Target) bool {
	return a.regions[0].Account == target.Account && a.regions[0].Profile == target.Profile
}

// signIn learns the account's ID and partition, which ARNs are built from.
func (a *account) signIn(ctx context.Context) {
	a.signInOnce.Do(func() {
		// A target without a region stands for a failure to list the regions.
		a.entry = a.regions[max(0, slices.IndexFunc(a.regions, func(t query.Target) bool { return t.Region != "" }))]
		a.id, a.partition = a.entry.Account, "aws"
		if _, a.signInErr = a.entry.Connect(ctx); a.signInErr == nil && a.entry.Owner != nil {
			var id string
			id, a.partition, a.signInErr = a.entry.Owner(ctx)
			a.id = cmp.Or(id, a.id)
		}
		a.entries.Store(a.place(""), a.entry)
	})
}

func (a *account) place(region string) Place {
	place := placeOf(a.entry)
	place.Account, place.Region = a.id, region
	return place
}

// targetsOf returns where a type is listed, given the operation that lists it.
func (a *account) targetsOf(t *types.Type, op *registry.Operation) []query.Target {
	if t.Home != "" {
		target := a.entry
		if t.Home != types.AnyRegion && a.partition == "aws" && target.In != nil {
			target = target.In(t.Home)
		}
		target.Home, target.Region = cmp.Or(target.Home, target.Region), GlobalRegion
		return []query.Target{target}
	}
	if a.entry.Related == nil {
		return a.regions
	}
	related := a.entry.Related(a.ctx, op)
	if a.entry.Region == GlobalRegion || len(related) == 1 && related[0].Region == GlobalRegion {
		return related
	}
	return a.regions
}

// isReachable reports whether the hosts of a region can be found at all. Only then does a missing one mean that the
// region lacks its service, rather than that the network is down or the region misspelt.
func (a *account) isReachable(region string, caller registry.Caller) bool {
	probe, _ := a.probes.LoadOrStore(region, sync.OnceValue(func() bool {
		return probeCall().pages(a.ctx, caller, nil, func(value.Value) error { return nil }) == nil
	}))
	return probe.(func() bool)()
}

// tagPass holds the tags of a region's resources. It is read once, when a listing first has a resource that needs it.
type tagPass struct {
	isDone chan struct{}
	byARN  map[string]value.Value
	// failure is set if some tags may be missing.
	failure *problem.Failure
}

// tagsIn starts a region's pass, unless that has been done.
func (a *account) tagsIn(region string, caller registry.Caller) *tagPass {
	stored, isStarted := a.tagPasses.LoadOrStore(region, &tagPass{isDone: make(chan struct{})})
	pass := stored.(*tagPass)
	if !isStarted {
		a.workers.Go(func() {
			defer close(pass.isDone)
			ctx, cancel := a.withTimeout()
			defer cancel()
			if err := pass.read(ctx, fairCaller{caller, a.tagCalls, a.rank, a.Lacks}); err != nil {
				pass.failure = &problem.Failure{
					Resource: "tags",
					Stage:    problem.StageCall,
					Reason:   awserr.Describe(err),
					Err:      err,
				}
			}
		})
	}
	return pass
}

func (p *tagPass) read(ctx context.Context, caller registry.Caller) error {
	request, err := TagsCall().request(nil)
	if err != nil {
		return err
	}
	p.byARN = map[string]value.Value{}
	return rows.Fetch(ctx, caller, request, func(page rows.Page) error {
		for _, row := range page.Rows {
			p.byARN[strings.Clone(row.Get("ResourceARN").Text)] = row.Get("Tags").Clone()
		}
		return nil
	})
}

// addTo gives a resource its tags.
func (p *tagPass) addTo(r types.Resource) types.Resource {
	// A log group's listing ends its ARN with :*, and the tagging API does not.
	tags, ok := p.byARN[strings.TrimSuffix(r.Arn, ":*")]
	if !ok && p.failure != nil {
		r.IsPartial, r.Unknown = true, withUnknownTags(r.Unknown, r, TagsCall().Action+" failed: "+p.failure.Code)
	}
	return r.WithTags(tags)
}
