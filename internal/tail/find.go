package tail

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

const day = 24 * time.Hour

// findings is what a search has found in all accounts and regions.
type findings struct {
	accounts *query.Accounts
	places   []finding
	// err says why the list of accounts and regions is incomplete.
	err error
}

// finding is what a search has found in one account and region.
type finding struct {
	target query.Target
	// caller is nil if the account could not be entered.
	caller   registry.Caller
	matches  map[string][]match
	failures []problem.Failure
}

// search looks names up in each account and region. It changes nothing, and so may run beside the reads.
func (t *Tail) search(ctx context.Context, accounts *query.Accounts, sought []name) (found findings) {
	targets := func(yield func(query.Target) bool) {
		found.err = accounts.Targets(Operation()).Each(ctx, func(target query.Target) error {
			yield(target)
			return ctx.Err()
		})
	}
	found.accounts = accounts
	isOnlyPlace := len(accounts.Labels()) == 0
	err := fanout.Run(ctx, fanout.Options[finding]{Workers: t.Concurrency, Backlog: 1 << 20}, targets,
		func(ctx context.Context, target query.Target, emit func(finding) error) {
			_ = emit(t.searchIn(ctx, target, sought, isOnlyPlace)) // fanout.Run returns that error itself.
		}, func(f finding) error {
			found.places = append(found.places, f)
			return nil
		})
	found.err = cmp.Or(err, found.err)
	return found
}

func (t *Tail) searchIn(ctx context.Context, target query.Target, sought []name, isOnlyPlace bool) finding {
	ctx, cancel := t.bounded(ctx)
	defer cancel()
	caller, err := target.Connect(ctx)
	if err != nil {
		failure := failureIn(target, "", problem.StageCredentials, err)
		return finding{target: target, failures: []problem.Failure{failure}}
	}
	found := finding{target: target, caller: caller, matches: map[string][]match{}}
	s := seeker{Request: t.Request, caller: caller, region: target.Region, isOnlyPlace: isOnlyPlace}
	matches, errs := make([][]match, len(sought)), make([]error, len(sought))
	var lookups sync.WaitGroup
	for i, n := range sought {
		lookups.Go(func() { matches[i], errs[i] = s.find(ctx, n) })
	}
	lookups.Wait()
	for i, n := range sought {
		if found.matches[n.text] = matches[i]; errs[i] != nil {
			found.failures = append(found.failures, failureIn(target, n.text, problem.StageList, errs[i]))
		}
	}
	return found
}

// adopt adds the groups that were found, and takes over the newer credentials. Its error ends the command.
func (t *Tail) adopt(found findings) (failures []problem.Failure, err error) {
	if found.err != nil && len(found.places) == 0 {
		return nil, found.err
	}
	for _, f := range found.places {
		failures = append(failures, f.failures...)
		for _, n := range t.names {
			for _, m := range f.matches[n.text] {
				t.add(t.placeFor(f, m.region, found.accounts), m)
			}
		}
		if at := t.places[keyOf(f.target)]; at != nil && t.MaxGroups > 0 && len(at.groups) > t.MaxGroups {
			return nil, problem.Usagef("%d log groups match, and --max-calls allows %d", len(at.groups), t.MaxGroups).
				Hintf("narrow the pattern, or raise --max-calls")
		}
	}
	if found.err != nil {
		failures = append(failures, failureIn(query.Target{}, "", problem.StageList, found.err))
	}
	return failures, nil
}

// placeFor returns the place of a finding, or the same account in another region.
func (t *Tail) placeFor(f finding, region string, accounts *query.Accounts) *place {
	target := f.target
	if region != "" && target.In != nil {
		target = target.In(region)
	}
	at := t.places[keyOf(target)]
	if at == nil {
		at = &place{Target: target, groups: map[string]*group{}}
		t.places[keyOf(target)] = at
	}
	if at.accounts != accounts {
		at.caller, at.accounts = f.caller, accounts
	}
	return at
}

// missing returns a failure for each name that stands for no group, although it could be looked up everywhere.
func (found findings) missing(ctx context.Context, sought []name) (missing []problem.Failure) {
	for _, n := range sought {
		isAbout := func(f problem.Failure) bool { return f.Resource == n.text || f.Resource == "" }
		mayHave := func(f finding) bool {
			return len(f.matches[n.text]) > 0 || slices.ContainsFunc(f.failures, isAbout)
		}
		if found.err != nil || slices.ContainsFunc(found.places, mayHave) {
			continue
		}
		reason := problem.Reason{Kind: problem.NotFound, Code: "NotFound", Hint: listingHint}
		switch {
		case n.isPattern():
			reason.Message = "no log group matches " + n.text
		case n.region != "":
			reason.Message, reason.Hint = "the log group is in "+n.region, "add --region "+n.region
		default:
			reason.Message = "no " + n.kinds() + " is named " + n.text
			reason.Hint = names.Suggest(n.text, someGroups(ctx, found.places[0].caller, n), listingHint)
		}
		missing = append(missing, problem.Failure{Stage: problem.StageCall, Reason: reason})
	}
	return missing
}

// someGroups returns a few groups to suggest in place of a name: those that contain it, or else the first.
func someGroups(ctx context.Context, caller registry.Caller, n name) (all []string) {
	for _, input := range []value.Value{inputOf("logGroupNamePattern", n.text), value.OfObject()} {
		request := registry.Request{Operation: describeGroups(), Input: input, OnePage: true}
		listed, _ := collect(ctx, caller, request, "logGroups")
		for _, item := range listed {
			all = append(all, item.Get("logGroupName").Text)
			if function, ok := strings.CutPrefix(all[len(all)-1], functionGroups); ok && n.mayBeFunction() {
				all[len(all)-1] = function
			}
		}
	}
	return all
}

// seeker looks names up in one account and region.
type seeker struct {
	Request
	caller      registry.Caller
	region      string
	isOnlyPlace bool
}

// find returns the groups that a name stands for. With an error, there may be more.
func (s seeker) find(ctx context.Context, n name) (matches []match, err error) {
	switch {
	case n.isPattern():
		return s.matching(ctx, n)
	case n.region != "" && n.region != s.region:
		return nil, nil
	case s.isOnlyPlace && !n.mayBeService():
		// The read itself will tell whether the group is there.
		matches = []match{{name: n.text, mustExist: true}}
	default:
		matches, err = s.named(ctx, n)
	}
	for _, m := range matches {
		s.checkRetention(ctx, m)
	}
	return matches, err
}

func (s seeker) matching(ctx context.Context, n name) (matches []match, err error) {
	request := registry.Request{Operation: describeGroups(), Input: inputOf(n.narrowing())}
	listed, err := collect(ctx, s.caller, request, "logGroups")
	for _, item := range listed {
		if text := item.Get("logGroupName").Text; n.pattern.MatchString(text) {
			matches = append(matches, match{name: text})
			s.noteRetention(item)
		}
	}
	return matches, err
}

// named tries each thing that a name may be, and takes the first that exists. A denial counts only if none does, since
// a user who may read a function's logs need not be allowed any other read.
func (s seeker) named(ctx context.Context, n name) ([]match, error) {
	var denial error
	for _, try := range []func(context.Context, name) ([]match, error){s.group, s.function, s.service, s.usualGroup} {
		matches, err := try(ctx, n)
		if len(matches) > 0 || awserr.IsOutage(err) {
			return matches, err
		}
		denial = cmp.Or(denial, err)
	}
	return nil, denial
}

// group asks for one event, which needs no other permission than the reading does.
func (s seeker) group(ctx context.Context, n name) ([]match, error) {
	now := value.OfInt(time.Now().UnixMilli())
	input := groupInput(n.text).With("startTime", now).With("limit", value.OfInt(1))
	_, err := collect(ctx, s.caller, registry.Request{Operation: Operation(), Input: input, OnePage: true}, "events")
	if err != nil {
		return nil, unlessNotFound(err)
	}
	return []match{{name: n.text}}, nil
}

func unlessNotFound(err error) error {
	if isNotFound(err) {
		return nil
	}
	return err
}

// checkRetention notes that a group keeps less than the window, if it may be asked. Every group keeps a day.
func (s seeker) checkRetention(ctx context.Context, m match) {
	if time.Since(s.Since) <= day {
		return
	}
	request := registry.Request{
		Operation: describeGroups(), Input: inputOf("logGroupNamePrefix", m.name), Region: m.region, OnePage: true,
	}
	listed, _ := collect(ctx, s.caller, request, "logGroups")
	if len(listed) > 0 && listed[0].Get("logGroupName").Text == m.name {
		s.noteRetention(listed[0])
	}
}

func (s seeker) noteRetention(described value.Value) {
	days, _ := strconv.Atoi(described.Get("retentionInDays").Text)
	// A window as long as the retention has begun a moment before it.
	if days > 0 && time.Since(s.Since) > time.Duration(days)*day+time.Hour {
		name := described.Get("logGroupName").Text
		s.Note(fmt.Sprintf("%s keeps its events for %dd, so older ones are missing", name, days))
	}
}
