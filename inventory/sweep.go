package inventory

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/inventory/internal/fair"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
)

// Sweep is the Source that lists types in accounts and regions. One type in one place is a listing.
//
// Each service works through its listings by itself, with a share of the calls in flight, so one that hangs or is
// throttled delays no other. Results come by account, service, type and region. A Sweep is read once.
type Sweep struct {
	// Targets are those of a regional operation. Global types are listed once in each of their accounts.
	Targets query.Targets
	Types   []*types.Type
	// First are some of Types, which get a head start on the others and come before them.
	First []*types.Type
	// Seen, if set, is told of each resource as soon as it is listed. It must be safe for concurrent use.
	Seen func(Resource)
	// Concurrency bounds the calls in flight. It should be that of the targets' settings. 0 is their default.
	Concurrency int
	// Timeout bounds each listing. 0 is no bound.
	Timeout time.Duration
	// FailFast ends the sweep at its first failure, with ErrFailFast.
	FailFast bool
	// AsArrived passes results on at once, in no fixed order.
	AsArrived bool
	// Lacks, if set, names the operations that a stand-in for AWS does not have. They count as answering nothing.
	Lacks func(*registry.Operation) bool
	// MaxCalls, unless it is 0, fails a listing that needs more calls.
	MaxCalls int

	// uses and mayMatch are set by Resources.Narrow. The sweep then leaves out the listings and parts that are not needed.
	uses     func(*types.Type) resolve.Uses
	mayMatch matchTest
	// readAhead, if set, sees each batch of resources before it waits for its turn. It is called concurrently.
	readAhead func([]Resource)

	progress progress
	// entries holds a query.Target for each account, under its Place without a region.
	entries sync.Map
}

// ErrFailFast ends a sweep whose FailFast is set. The failure is in the coverage.
var ErrFailFast = errors.New("stopped at the first failure")

// headStart is the longest that other types wait for those of Sweep.First.
const headStart = time.Second

// run is the state of one Read.
type run struct {
	*Sweep
	ctx  context.Context
	stop context.CancelCauseFunc
	// listings bounds the listings under way, and so the memory. calls bounds the calls in flight.
	listings, calls *fair.Slots
	// tagCalls is the share of the tagging passes, or nil if no type needs them.
	tagCalls *fair.User
	order    *order
	workers  sync.WaitGroup
}

// Read implements Source.
func (s *Sweep) Read(ctx context.Context, to Receiver) error {
	s.Concurrency = cmp.Or(s.Concurrency, query.DefaultConcurrency)
	s.Types = slices.DeleteFunc(slices.Clone(s.Types), func(t *types.Type) bool { return !s.isWanted(t, Place{}) })
	r := &run{Sweep: s, listings: fair.New(2 * s.Concurrency), calls: fair.New(s.Concurrency)}
	r.ctx, r.stop = context.WithCancelCause(ctx)
	defer r.stop(nil)
	r.order = &order{to: to, asArrived: s.AsArrived, stop: r.stop}
	if slices.ContainsFunc(s.Types, (*types.Type).NeedsTagPass) {
		r.tagCalls = r.calls.Join(1)
	}

	accounts := newAccountList()
	services := r.startServices(accounts)
	listErr := r.listAccounts(accounts, services)
	r.workers.Wait()
	return cmp.Or(r.order.end(), context.Cause(r.ctx), listErr)
}

// isWanted reports whether the query can keep a resource of a type that is listed in a place.
func (s *Sweep) isWanted(t *types.Type, place Place) bool {
	if t.ListsAllRegions() {
		place.Region = ""
	}
	isType := func(path string) bool { return path == "Type" }
	return s.mayMatch == nil || s.mayMatch(place.Target(), Resource{Type: t.Name}.Row(), isType)
}

// startServices starts the work of each service, and returns their number.
func (r *run) startServices(accounts *accountList) int {
	var groups [][]*types.Type
	if len(r.First) > 0 {
		groups = append(groups, r.First)
	}
	positions := map[string]int{}
	for _, t := range r.Types {
		if slices.Contains(r.First, t) {
			continue
		}
		if _, isKnown := positions[t.Service]; !isKnown {
			positions[t.Service], groups = len(groups), append(groups, nil)
		}
		groups[positions[t.Service]] = append(groups[positions[t.Service]], t)
	}

	// The head start counts from the first account's sign-in, which may wait for a person.
	firstIsDone, othersMayStart := make(chan struct{}), make(chan struct{})
	r.workers.Go(func() {
		defer close(othersMayStart)
		if len(r.First) == 0 {
			return
		}
		if first, _ := accounts.wait(); first != nil {
			first.signIn(r.ctx)
		}
		select {
		case <-firstIsDone:
		case <-time.After(headStart):
		}
	})
	for i, group := range groups {
		r.workers.Go(func() {
			if i == 0 && len(r.First) > 0 {
				defer close(firstIsDone)
			} else {
				<-othersMayStart
			}
			r.newService(i, group).listAll(accounts)
		})
	}
	return len(groups)
}

// listAccounts groups the targets by account, and gives each service a turn in each account.
// It returns a usage error if that is all there is to report.
func (r *run) listAccounts(accounts *accountList, services int) error {
	rest := r.order.begin()
	var current *account
	count := 0
	publish := func() {
		if current == nil {
			return
		}
		for range services {
			current.turns, rest = append(current.turns, rest), r.order.after(rest)
		}
		accounts = accounts.add(current)
	}
	err := r.Targets.Each(r.ctx, func(target query.Target) error {
		if current == nil || !current.has(target) {
			publish()
			current = &account{run: r, rank: count}
			count++
		}
		current.regions = append(current.regions, target)
		return r.ctx.Err()
	})
	publish()
	accounts.end()

	switch {
	case err == nil || r.ctx.Err() != nil:
		r.order.finish(rest, nil)
	case problem.IsUsage(err) && count == 0:
		return err
	default:
		c := Coverage{Type: AnyType}
		c.fail(problem.Failure{Stage: problem.StageList, Reason: awserr.Describe(err), Err: err})
		r.finish(rest, c)
	}
	return nil
}

// finish ends a listing's turn with its coverage.
func (r *run) finish(t *turn, c Coverage) {
	r.order.finish(t, &c)
	if r.FailFast && c.Status.IsFailure() {
		r.stop(ErrFailFast)
	}
}

// Target returns a place that the sweep has reported as a target with credentials, for a subquery to run in.
func (s *Sweep) Target(place Place) query.Target {
	entry, ok := s.entries.Load(Place{Account: place.Account, AccountName: place.AccountName, Profile: place.Profile})
	if !ok {
		return place.Target()
	}
	target := entry.(query.Target)
	if isRegion := place.Region != GlobalRegion && place.Region != ""; isRegion && target.In != nil {
		target = target.In(place.Region)
	}
	target.Account, target.Region = place.Account, place.Region
	return target
}
