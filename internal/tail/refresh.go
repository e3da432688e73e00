package tail

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// searching is how far a Follower is with seeking new groups and new credentials.
type searching struct {
	hasBegun bool
	// mayFindMore is true if a later search may give a group where there is none.
	mayFindMore bool
	// result is nil unless a search is under way.
	result chan findings
	// These say when the next search for patterns and for all names is due.
	nextPatterns, nextNames time.Time
	// failing holds the failures of searches that have been reported.
	failing map[searchFailure]bool

	needsSignIn bool
	lastSignIn  time.Time
	signInPause time.Duration
}

type searchFailure struct {
	placeKey
	name, code string
}

// begin makes the first search, once.
func (f *Follower) begin(ctx context.Context) error {
	if f.hasBegun {
		return nil
	}
	f.hasBegun, f.failing = true, map[searchFailure]bool{}
	f.nextPatterns, f.nextNames = time.Now().Add(patternPause), time.Now().Add(namePause)
	found := f.search(ctx, f.accounts, f.names)
	failures, err := f.adopt(found)
	if err != nil {
		return err
	}
	for _, failure := range f.newAmong(failures) {
		if mayPass(failure) {
			f.unreported, f.mayFindMore = append(f.unreported, failure), true
		} else {
			f.lose(failure)
		}
	}
	f.lose(found.missing(ctx, slices.DeleteFunc(slices.Clone(f.names), name.isPattern))...)
	for _, unmatched := range found.missing(ctx, f.patterns()) {
		f.Note(unmatched.Message + " yet; waiting for one")
	}
	wasListed := func(at finding) bool { return len(at.failures) == 0 }
	f.mayFindMore = f.mayFindMore || f.hasPattern() && slices.ContainsFunc(found.places, wasListed)
	return nil
}

func (f *Follower) patterns() []name {
	return slices.DeleteFunc(slices.Clone(f.names), func(n name) bool { return !n.isPattern() })
}

// newAmong returns the failures of a search that no earlier one had. It brings the next search forward if one may pass.
func (f *Follower) newAmong(failures []problem.Failure) (unseen []problem.Failure) {
	for _, failure := range failures {
		key := searchFailure{placeKey{failure.Account, failure.Profile, failure.Region}, failure.Resource, failure.Code}
		if !f.failing[key] {
			f.failing[key], unseen = true, append(unseen, failure)
		}
		if mayPass(failure) {
			f.nextNames = f.nextPatterns
		}
		f.needsSignIn = f.needsSignIn || failure.Kind == problem.Expired && len(f.groups) == 0
	}
	return unseen
}

// searchIfDue starts a search beside the polls, so that a slow account does not hold them up.
func (f *Follower) searchIfDue(ctx context.Context, running *sync.WaitGroup) {
	if f.result != nil {
		return
	}
	now, sought := time.Now(), f.patterns()
	switch {
	case f.signInIfDue(), !now.Before(f.nextNames):
		sought, f.nextNames = f.names, now.Add(namePause)
	case now.Before(f.nextPatterns) || len(sought) == 0:
		return
	}
	result, accounts := make(chan findings, 1), f.accounts
	f.result = result
	running.Go(func() { result <- f.search(ctx, accounts, sought) })
}

// signInIfDue reports whether it has replaced the accounts. The next search gives their credentials to the groups.
func (f *Follower) signInIfDue() bool {
	if f.troubled == 0 && len(f.groups) > 0 {
		f.needsSignIn, f.signInPause = false, 0
	}
	if !f.needsSignIn || time.Since(f.lastSignIn) < f.signInPause {
		return false
	}
	f.needsSignIn, f.lastSignIn = false, time.Now()
	f.signInPause = min(namePause, max(signInPause, time.Duration(1.5*float64(f.signInPause))))
	accounts, err := f.SignIn()
	if err == nil {
		f.accounts = accounts
	}
	return err == nil
}

// takeSearch adopts what a search has found, if one has ended.
func (f *Follower) takeSearch() error {
	select {
	case found := <-f.result:
		f.result, f.nextPatterns = nil, time.Now().Add(patternPause)
		failures, err := f.adopt(found)
		if problem.IsUsage(err) {
			return err
		} else if err != nil {
			failures = []problem.Failure{failureIn(query.Target{}, "", problem.StageCredentials, err)}
		}
		f.unreported = append(f.unreported, f.newAmong(failures)...)
	default:
	}
	return nil
}
