package inventory

import (
	"context"
	"fmt"
	"sync"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/share"
	"github.com/awsq/awsq/inventory/internal/fair"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// service lists the types of one service in every account.
type service struct {
	*run
	// position is the service's place among an account's turns.
	position                int
	types                   []*types.Type
	listingSlots, callSlots *fair.User
	running                 sync.WaitGroup
}

func (r *run) newService(position int, chosen []*types.Type) *service {
	return &service{
		run: r, position: position, types: chosen,
		listingSlots: r.listings.Join(len(chosen)), callSlots: r.calls.Join(len(chosen)),
	}
}

func (s *service) listAll(accounts *accountList) {
	defer s.callSlots.Leave()
	defer s.listingSlots.Leave()
	defer s.running.Wait()
	for a, rest := accounts.wait(); a != nil && s.ctx.Err() == nil; a, rest = rest.wait() {
		a.signIn(s.ctx)
		s.startAll(s.plan(a), a.turns[s.position])
	}
}

// plan returns the service's listings in an account, by type and then by region.
func (s *service) plan(a *account) []*listing {
	var listings []*listing
	var called [][]*registry.Operation
	endpoints := map[string]*endpoint{}
	for _, t := range s.types {
		operations, err := t.Operations()
		if err != nil {
			s.stop(err)
			return nil
		}
		called = append(called, operations)
		for _, target := range a.targetsOf(t, operations[0]) {
			if !s.isWanted(t, a.place(target.Region)) {
				continue
			}
			if endpoints[target.Region] == nil {
				endpoints[target.Region] = &endpoint{}
			}
			listings = append(listings, &listing{
				service: s, account: a, t: t, action: operations[0], target: target, endpoint: endpoints[target.Region],
				coverage: Coverage{Place: a.place(target.Region), Type: t.Name, Status: Listed},
			})
		}
	}
	for _, e := range endpoints {
		e.round = share.OfRepeats(called)
	}
	s.progress.plan(len(listings))
	return listings
}

// startAll starts each listing once it has a slot. They take their turns in front of the given one.
func (s *service) startAll(listings []*listing, rest *turn) {
	for i, l := range listings {
		if s.listingSlots.Acquire(s.ctx, l.account.rank) != nil {
			break
		}
		listings[i], l.turn, rest = nil, rest, s.order.after(rest)
		s.running.Go(l.runToEnd)
	}
	s.order.finish(rest, nil)
}

// withTimeout returns the listing's context, in which it shares calls with the other types of its endpoint.
func (l *listing) withTimeout() (context.Context, context.CancelFunc) {
	ctx, cancel := l.run.withTimeout()
	return l.endpoint.round.Offer(ctx), cancel
}

// withTimeout returns the context of one piece of work.
func (r *run) withTimeout() (context.Context, context.CancelFunc) {
	if r.Timeout == 0 {
		return r.ctx, func() {}
	}
	return context.WithTimeout(r.ctx, r.Timeout)
}

// isAbsent reports whether AWS's endpoint data rules the service out in a target.
func isAbsent(op *registry.Operation, target query.Target) bool {
	return target.Region != GlobalRegion && op.Service.IsAbsentFrom(target.Region)
}

// giveUpAfter is how many listings must time out or stay throttled before their endpoint is given up.
const giveUpAfter = 3

// endpoint is one service in one account and region. One that has never answered is given up, since each of its
// types would otherwise wait through all the retries again.
type endpoint struct {
	// round is nil unless several types call the same operation, such as the one that lists their parents.
	round *share.Round

	mu          sync.Mutex
	hasAnswered bool
	stalls      int
	last        problem.Failure
}

// record notes how a listing ended.
func (e *endpoint) record(c Coverage) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if c.Count+c.Defaults > 0 || len(c.Failures) != 1 || !isStall(c.Failures[0].Reason) {
		e.hasAnswered = true
		return
	}
	e.stalls, e.last = e.stalls+1, c.Failures[0]
}

func isStall(reason problem.Reason) bool {
	return awserr.IsThrottlingCode(reason.Code) || reason.Code == "HTTP429" || reason.Kind == problem.Timeout
}

// givenUp returns the failure of a listing that is not worth trying, and true.
func (e *endpoint) givenUp() (problem.Failure, bool) {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.hasAnswered || e.stalls < giveUpAfter {
		return problem.Failure{}, false
	}
	failure := e.last
	failure.Resource = ""
	failure.Message = fmt.Sprintf("not tried, after %d other types of the service: %s", giveUpAfter, failure.Message)
	return failure, true
}
