package tail

import (
	"context"
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

const (
	// pollPause lies between two rounds of polls. A group that fails waits longer each time, up to longestPause.
	pollPause, longestPause = 2 * time.Second, 30 * time.Second
	// A round goes on without the groups that keep it waiting for so long. The first has a whole window to read.
	firstPatience, patience = 20 * time.Second, 3 * time.Second
	// New groups are sought this often: those of patterns, and those of other names.
	patternPause, namePause = 10 * time.Second, 5 * time.Minute
	// A new sign-in waits for signInPause at first, and then longer each time, up to namePause.
	signInPause = 5 * time.Second
)

// Follower polls the groups of a Tail.
type Follower struct {
	*Tail
	// Report gets failures as they happen, each once until it has passed. Say gets remarks that may repeat.
	Report func([]problem.Failure)
	Say    func(string)
	// SignIn returns the same accounts with credentials that are read anew.
	SignIn func() (*query.Accounts, error)

	// unreported wait for the end of the round, so that those with one cause are reported together. lost are those
	// that will not be tried again.
	unreported, lost []problem.Failure
	// troubled counts the groups that have been reported, and are still tried.
	troubled    int
	wasTroubled bool
	searching
}

// following is what a Follower knows of a group. A running poll owns the position.
type following struct {
	position
	isPolling, hasAnswered, isGivenUp bool
	// failingSince is zero unless the last poll failed. The next is due at nextPoll.
	failingSince, nextPoll time.Time
}

// Backlog returns a source for the newest events so far, as Newest does. Follow then gives only those that come later.
func (f *Follower) Backlog(wanted int) query.Source {
	return func(ctx context.Context, to query.Receiver) error {
		if err := f.begin(ctx); err != nil {
			return err
		}
		// The recent events are marked first, so that one which arrives in between is left to Follow.
		marks := newMerger(ctx, ascending, discard{})
		defer marks.stop()
		marks.ended = func(g *group, err error) { f.polled(g, err) }
		for _, g := range f.groups {
			g.raiseFloor(time.Now().UnixMilli() - lateness)
			marks.start(f.readerOf(g), poll)
		}
		if err := marks.drain(0); err != nil {
			return err
		}
		m := newMerger(ctx, descending, to)
		defer m.stop()
		m.ended = func(g *group, err error) {
			if err = f.unlessAbsent(g, err); err != nil {
				f.lose(g.failure(err))
			}
		}
		for _, g := range slices.DeleteFunc(slices.Clone(f.groups), func(g *group) bool { return g.isGivenUp }) {
			m.start(f.readerOf(g), func(ctx context.Context, r reader, yield func([]event) error) error {
				isLater := func(e event) bool { return e.at >= g.floor && !g.has(e) }
				return f.backwards(wanted)(ctx, r, func(events []event) error {
					return yield(slices.DeleteFunc(events, isLater))
				})
			})
		}
		return m.drain(0)
	}
}

// discard is a receiver for events that are only marked as seen.
type discard struct{}

func (discard) Rows(query.Target, []value.Value) error { return nil }
func (discard) Fail(problem.Failure)                   {}

// Follow is a source that gives each event once, as it arrives. It ends with its context, or when no group is left
// that could ever be read.
func (f *Follower) Follow(ctx context.Context, to query.Receiver) error {
	if err := f.begin(ctx); err != nil {
		return err
	}
	m := newMerger(ctx, ascending, to)
	defer m.stop()
	m.ended = func(g *group, err error) {
		if f.polled(g, err) {
			m.answer(g)
		}
	}
	for wait := firstPatience; ; wait = patience {
		for _, g := range f.groups {
			if !g.isPolling && !g.isGivenUp && !time.Now().Before(g.nextPoll) {
				g.isPolling = true
				m.start(f.readerOf(g), poll)
			}
		}
		if err := m.drain(wait); err != nil {
			return err
		}
		if f.report(to); !f.mayFindMore && !slices.ContainsFunc(f.groups, func(g *group) bool { return !g.isGivenUp }) {
			return nil
		}
		f.searchIfDue(m.ctx, &m.readers)
		select {
		case <-time.After(pollPause):
		case <-ctx.Done():
			return context.Cause(ctx)
		}
		if err := f.takeSearch(); err != nil {
			return err
		}
	}
}

// polled records how a poll ended, and reports whether it succeeded.
func (f *Follower) polled(g *group, err error) bool {
	g.isPolling = false
	if err = f.unlessAbsent(g, err); err == nil {
		if !g.failingSince.IsZero() {
			f.troubled--
		}
		// A group that is deleted from now on may come back.
		g.hasAnswered, g.mustExist, g.failingSince = true, false, time.Time{}
		return true
	}
	failure := g.failure(err)
	if !g.hasAnswered && !mayPass(failure) {
		if g.isGivenUp = true; !g.failingSince.IsZero() {
			f.troubled, f.wasTroubled = f.troubled-1, false
		}
		f.lose(failure)
		return false
	}
	if g.failingSince.IsZero() {
		g.failingSince, f.troubled, f.wasTroubled = time.Now(), f.troubled+1, true
		f.unreported = append(f.unreported, failure)
	}
	failedFor := time.Since(g.failingSince)
	g.nextPoll = time.Now().Add(min(longestPause, failedFor/2))
	// A sign-in that could not be renewed stays failed, whatever the cause was.
	isStale := failure.Kind == problem.Expired || failure.Kind == problem.BadCredentials
	f.needsSignIn = f.needsSignIn || isStale || failedFor > longestPause && !awserr.IsThrottling(err)
	return false
}

// mayPass reports whether a call that has never succeeded is worth making again.
func mayPass(f problem.Failure) bool {
	return f.Err != nil && f.Kind != problem.NoSuchHost && awserr.IsOutage(f.Err)
}

func (f *Follower) lose(failures ...problem.Failure) { f.lost = append(f.lost, failures...) }

// report says what has gone wrong in a round, and what has come right.
func (f *Follower) report(to query.Receiver) {
	if len(f.lost) > 0 {
		f.Report(f.lost)
	}
	for _, failure := range f.lost {
		to.Fail(failure)
	}
	if len(f.unreported) > 0 {
		f.Report(f.unreported)
		f.Say("trying again; what arrives meanwhile will be printed later")
	}
	if f.wasTroubled && f.troubled == 0 {
		f.wasTroubled = false
		f.Say("following again")
	}
	f.lost, f.unreported = nil, nil
}
