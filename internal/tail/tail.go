// Package tail reads the events of CloudWatch log groups in many accounts and regions, merged by time.
//
// find.go and owners.go turn names into groups. read.go and newest.go read one group, forwards and backwards, and
// merge.go puts the events of all in order. follow.go polls, and position.go remembers what each poll has seen.
package tail

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
)

// GroupColumn is the column that a row has before the fields of its event.
const GroupColumn = "logGroupName"

// Request says which events are wanted.
type Request struct {
	// Names are those of groups, functions and ECS services, or patterns of groups.
	Names []string
	// Since and Until are the ends of the window. A zero Until leaves it open.
	Since, Until time.Time
	// FilterPattern, Streams and StreamPrefix go to AWS as they are.
	FilterPattern, StreamPrefix string
	Streams                     []string
	// Keep, if set, chooses events.
	Keep func(stream, message string) bool

	// MaxGroups and Timeout hold for each account and region. Zero is no limit.
	MaxGroups int
	Timeout   time.Duration
	// Concurrency is how many accounts and regions are searched at once.
	Concurrency int
	// Note receives remarks for the user. It may get the same one again.
	Note func(string)
}

// Tail reads the groups of one request, as a query.Source: Oldest, Newest or a Follower's.
type Tail struct {
	Request
	names []name

	accounts  *query.Accounts
	places    map[placeKey]*place
	groups    []*group
	isSeveral atomic.Bool
}

// New checks a request. It calls nothing, and its errors are usage errors.
func New(request Request, accounts *query.Accounts) (*Tail, error) {
	t := &Tail{Request: request, accounts: accounts, places: map[placeKey]*place{}}
	for _, text := range request.Names {
		n, err := readName(text)
		if err != nil {
			return nil, err
		}
		t.names = append(t.names, n)
	}
	t.isSeveral.Store(len(t.names) > 1 || t.hasPattern())
	return t, nil
}

// HasSeveralGroups reports whether the names are, or have turned out to be, those of more than one group.
func (t *Tail) HasSeveralGroups() bool { return t.isSeveral.Load() }

func (t *Tail) hasPattern() bool { return slices.ContainsFunc(t.names, name.isPattern) }

// Operations returns every operation that the request may call.
func (t *Tail) Operations() []*registry.Operation {
	ops := []*registry.Operation{Operation(), describeGroups()}
	if slices.ContainsFunc(t.names, name.mayBeFunction) {
		ops = append(ops, getFunction())
	}
	if slices.ContainsFunc(t.names, name.mayBeService) {
		ops = append(ops, listClusters(), describeServices(), describeTaskDefinition())
	}
	return ops
}

// Oldest is a source that gives every event of the window, the oldest first.
func (t *Tail) Oldest(ctx context.Context, to query.Receiver) error {
	return t.once(ctx, to, ascending, func(ctx context.Context, r reader, yield func([]event) error) error {
		return r.pages(ctx, r.input(t.Since.UnixMilli(), t.end()), func(p page) error {
			return yield(r.kept(p.events))
		})
	})
}

// end returns the last millisecond of the window.
func (t *Tail) end() int64 {
	if t.Until.IsZero() {
		return noEnd
	}
	return t.Until.UnixMilli()
}

// once reads each group one time, and merges the events.
func (t *Tail) once(ctx context.Context, to query.Receiver, in order, read readFunc) error {
	found := t.search(ctx, t.accounts, t.names)
	failures, err := t.adopt(found)
	if err != nil {
		return err
	}
	for _, f := range slices.Concat(failures, found.missing(ctx, t.names)) {
		to.Fail(f)
	}
	m := newMerger(ctx, in, to)
	defer m.stop()
	m.ended = func(g *group, err error) {
		if err = t.unlessAbsent(g, err); err != nil {
			to.Fail(g.failure(err))
		} else {
			m.answer(g)
		}
	}
	for _, g := range t.groups {
		m.start(t.readerOf(g), read)
	}
	return m.drain(0)
}

// unlessAbsent returns a read's error, or nil if it only says that a group which the user did not name is not there.
func (t *Tail) unlessAbsent(g *group, err error) error {
	if err == nil || g.mustExist || !isNotFound(err) {
		return err
	}
	if g.owner != "" {
		t.Note(g.name + " does not exist, so " + g.owner + " has logged nothing there yet")
	}
	return nil
}

func isNotFound(err error) bool { return err != nil && awserr.Describe(err).Kind == problem.NotFound }

// bounded applies the request's timeout.
func (r Request) bounded(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.Timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, r.Timeout)
}
