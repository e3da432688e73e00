package inventory

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// listing reads one type in one place, and ends in one coverage.
type listing struct {
	*service
	account  *account
	t        *types.Type
	action   *registry.Operation
	target   query.Target
	endpoint *endpoint
	turn     *turn

	// uses is nil if the resources are wanted whole.
	uses      *resolve.Uses
	caller    registry.Caller
	holdsSlot bool
	coverage  Coverage
	// failures are as the type reported them. Some only mean that there is nothing to list.
	failures []problem.Failure
	// partial holds the IDs of the resources that lack details, and tagFailure says why tags are missing.
	partial    map[string]bool
	tagFailure *problem.Failure
}

// runToEnd takes over a slot that has been acquired.
func (l *listing) runToEnd() {
	l.holdsSlot = true
	done := l.progress.begin(Activity{l.t.Service, l.target.Region})
	l.list()
	if done(l.coverage); l.holdsSlot {
		l.listingSlots.Release()
	}
	// A listing that was stopped has no status. The sweep's error says so.
	if l.ctx.Err() == nil {
		l.finish(l.turn, l.coverage)
	}
}

// region returns the region that is called, also for a global type.
func (l *listing) region() string { return cmp.Or(l.target.Home, l.target.Region) }

func (l *listing) list() {
	if why := l.whyNotOffered(); why != "" && l.account.signInErr == nil {
		l.coverage.Status, l.coverage.Reason = NotOffered, why
		return
	}
	if failure, isGivenUp := l.endpoint.givenUp(); isGivenUp {
		l.fail(failure)
		return
	}
	ctx, cancel := l.withTimeout()
	defer cancel()
	err := l.account.signInErr
	if err == nil {
		l.caller, err = l.target.Connect(ctx)
	}
	if err != nil {
		l.coverage.fail(problem.Failure{Stage: problem.StageCredentials, Reason: awserr.Describe(err), Err: err})
		return
	}
	listing := types.Listing{
		MaxCalls:    l.MaxCalls,
		Caller:      fairCaller{l.caller, l.callSlots, l.account.rank, l.Lacks},
		Place:       types.Place{Partition: l.account.partition, Account: l.account.id, Region: l.region()},
		Concurrency: l.Concurrency,
		Resources:   l.take,
		Fail:        func(f problem.Failure) { l.failures = append(l.failures, f) },
	}
	if l.Sweep.uses != nil {
		l.uses = new(l.Sweep.uses(l.t))
		if listing.Uses = l.uses; len(l.uses.Conditions)+len(l.uses.Searched) > 0 {
			listing.MayMatch = l.mayBeWanted
		}
	}
	err = l.t.List(ctx, listing)
	switch {
	case l.ctx.Err() != nil:
		return
	case err != nil && ctx.Err() != nil:
		l.failures = append(
			slices.DeleteFunc(l.failures, isTimeout),
			problem.Failure{Stage: problem.StageList, Reason: problem.Reason{
				Kind: problem.Timeout, Code: "Timeout", Message: "no complete answer within " + l.Timeout.String(),
				Hint: "raise --timeout, or leave the type out with --skip-type",
			}},
		)
	case err != nil:
		l.failures = append(l.failures, problem.Failure{Stage: problem.StageList, Reason: awserr.Describe(err), Err: err})
	}
	l.judge()
	l.endpoint.record(l.coverage)
}

func isTimeout(f problem.Failure) bool { return f.Kind == problem.Timeout }

// whyNotOffered says why the type need not be asked for here, or returns "".
func (l *listing) whyNotOffered() string {
	hasHomeRegion := l.t.Home != "" && l.t.Home != types.AnyRegion
	switch {
	case hasHomeRegion && l.account.partition != "aws":
		return "only the partition aws has this type"
	case isAbsent(l.action, l.target):
		return "AWS's endpoint data does not have the service in this region"
	}
	return ""
}

// take completes a batch of resources, and passes it on.
func (l *listing) take(listed []types.Resource) error {
	var tags *tagPass
	if l.needsTags(listed) {
		tags = l.account.tagsIn(l.region(), l.caller)
		if err := l.await(l.ctx, tags); err != nil {
			return err
		}
		l.tagFailure = tags.failure
	}
	resources := make([]Resource, len(listed))
	for i, r := range listed {
		if r.IsPartial {
			if l.partial == nil {
				l.partial = map[string]bool{}
			}
			l.partial[strings.Clone(r.ID)] = true
		}
		if tags != nil {
			r = tags.addTo(r)
		}
		resources[i] = l.resourceOf(r)
		if l.coverage.count(resources[i]); l.Seen != nil {
			l.Seen(resources[i])
		}
	}
	if l.readAhead != nil {
		l.readAhead(resources)
	}
	return l.order.add(l.turn, resources)
}

func (l *listing) resourceOf(r types.Resource) Resource {
	if r.IsPartial && r.Unknown.Kind == value.Absent {
		r.Unknown = value.OfObject()
	}
	return Resource{
		Place: l.account.place(cmp.Or(r.Region, l.target.Region)), Type: l.t.Name,
		ID: r.ID, Name: r.Name, Arn: r.Arn, State: r.State, Created: r.Created, Tags: r.Tags, Details: r.Details,
		Aliases: r.Aliases, Networks: r.Networks, IsDefault: r.IsDefault, IsPartial: r.IsPartial, unknown: r.Unknown,
	}
}

// needsTags reports whether some resources must wait for the region's tagging pass, for their tags or for a name.
func (l *listing) needsTags(listed []types.Resource) bool {
	return l.t.NeedsTagPass() && (l.uses == nil || l.uses.IsWhole || reads(l.uses.Paths, rows.TagsColumn) ||
		reads(l.uses.Paths, "Name") && slices.ContainsFunc(listed, func(r types.Resource) bool { return r.Name == "" }))
}

// mayBeWanted asks the query about a resource that still lacks parts. Where the tags decide, it waits for them: they cost
// a few calls for the whole region.
func (l *listing) mayBeWanted(r types.Resource, isKnown func(string) bool) bool {
	hasTags := !l.t.NeedsTagPass()
	if !hasTags && r.Arn != "" && reads(slices.Concat(l.uses.Decisive, l.uses.Searched), rows.TagsColumn) {
		tags := l.account.tagsIn(l.region(), l.caller)
		<-tags.isDone
		r, hasTags = tags.addTo(r), tags.failure == nil
	}
	resource := l.resourceOf(r)
	if l.t.ListsAllRegions() && r.Region == "" {
		resource.Region = ""
	}
	return l.mayMatch(resource.Target(), resource.Row(), func(path string) bool {
		needsTags := unknown.Overlap(path, rows.TagsColumn) || r.Name == "" && unknown.Overlap(path, "Name")
		return path == "Type" || isCommonPath(path) && isKnown(path) && (hasTags || !needsTags)
	})
}

// await waits for a region's tags. Meanwhile other listings may have this one's slot.
func (l *listing) await(ctx context.Context, tags *tagPass) error {
	select {
	case <-tags.isDone:
		return nil
	default:
	}
	l.listingSlots.Release()
	<-tags.isDone
	err := l.listingSlots.Acquire(ctx, l.account.rank)
	l.holdsSlot = err == nil
	return err
}

// judge turns the failures into a status.
func (l *listing) judge() {
	c := &l.coverage
	isEmpty := c.Count+c.Defaults == 0
	c.LacksDetailsOnly = true
	for _, f := range l.failures {
		isWhole := f.Resource == ""
		switch status := l.excuse(f); {
		// A service that has given resources is enabled and offered.
		case status == Listed || !isEmpty && (isWhole || !l.t.ExpectsError(f.Reason)):
			c.LacksDetailsOnly = c.LacksDetailsOnly && l.partial[f.Resource]
			l.fail(f)
		case isWhole && !c.Status.IsFailure():
			c.Status, c.Reason = status, describe(f.Reason)
		}
	}
	if l.tagFailure != nil {
		l.fail(*l.tagFailure)
	}
	c.LacksDetailsOnly = c.LacksDetailsOnly && c.Status.IsFailure()
}

// excuse returns NotEnabled or NotOffered for a failure that only means that there is nothing to list, else Listed.
func (l *listing) excuse(f problem.Failure) Status {
	switch {
	case l.t.IsNotEnabled(f.Reason):
		return NotEnabled
	case l.t.IsNotOffered(f.Reason), f.Kind == problem.NoSuchHost && f.Resource == "" && l.mayLackHost():
		return NotOffered
	}
	return Listed
}

// mayLackHost reports whether a missing host means that the service is not offered here. An everyday service is in
// every region that the endpoint data knows, unless that data says otherwise.
func (l *listing) mayLackHost() bool {
	isExpected := l.action.Service.Core && registry.KnowsRegion(l.region())
	return !isExpected && l.account.isReachable(l.region(), l.caller)
}

// fail records a failure under the name of its type. That of an unknown region is about no type in particular.
func (l *listing) fail(f problem.Failure) {
	if l.target.Region != "" {
		f.Resource = strings.TrimSpace(l.t.Name + " " + f.Resource)
	}
	l.coverage.fail(f)
}
