// Package share makes a call once in a round, however many queries need it.
//
// A round travels in a context. A call in a context without one is simply made, and costs nothing more. So whoever
// polls gets fresh answers by leaving the round, or by starting another.
package share

import (
	"container/list"
	"context"
	"sync"

	"github.com/awsq/awsq/internal/base/packed"
	"github.com/awsq/awsq/value"
)

// maxBytes bounds the replies that a round keeps. Beyond it, those that were used longest ago are dropped.
const maxBytes = 64 << 20

// Key identifies one page. Equal keys must give equal replies.
type Key struct {
	// Identity is a comparable value that stands for the credentials, and Operation one for the operation.
	Identity, Operation any
	Region, Input       string
	// Repeat tells apart the pages of a listing that sends one token again and again.
	Repeat int
}

// Round holds the calls in flight, and the replies of finished ones. It is safe for concurrent use.
type Round struct {
	wants    func(operation any) bool
	maxBytes int

	mu    sync.Mutex
	calls map[Key]*call
	// kept holds the finished calls that may be dropped, the most recently used first. bytes is their size.
	kept  list.List
	bytes int
}

type call struct {
	key  Key
	done chan struct{}
	// The rest is set before done is closed. isAbandoned is true if the caller who made the call no longer wanted it.
	reply       string
	packer      *packed.Packer
	err         error
	isAbandoned bool
	size        int
	place       *list.Element
}

// NewRound returns a round that shares every call.
func NewRound() *Round {
	return &Round{wants: func(any) bool { return true }, maxBytes: maxBytes, calls: map[Key]*call{}}
}

// OfRepeats returns a round for the operations that are in more than one of the lists, or nil if there is none. The
// replies of the others would be kept for nothing.
func OfRepeats[Operation comparable](lists [][]Operation) *Round {
	firstList, repeats := map[Operation]int{}, map[any]bool{}
	for i, operations := range lists {
		for _, op := range operations {
			if first, isKnown := firstList[op]; !isKnown {
				firstList[op] = i
			} else if first != i {
				repeats[op] = true
			}
		}
	}
	if len(repeats) == 0 {
		return nil
	}
	r := NewRound()
	r.wants = func(operation any) bool { return repeats[operation] }
	return r
}

type (
	roundKey    struct{}
	identityKey struct{}
)

// Enter returns a context whose calls belong to this round, and to no earlier one.
func (r *Round) Enter(ctx context.Context) context.Context {
	return context.WithValue(ctx, roundKey{}, r)
}

// Offer is Enter, unless ctx is in a round already or r is nil.
func (r *Round) Offer(ctx context.Context) context.Context {
	if r == nil || ctx.Value(roundKey{}) != nil {
		return ctx
	}
	return r.Enter(ctx)
}

// RoundOf returns the round in which an operation's calls are shared, or nil.
func RoundOf(ctx context.Context, operation any) *Round {
	if r, ok := ctx.Value(roundKey{}).(*Round); ok && r.wants(operation) {
		return r
	}
	return nil
}

// WithIdentity says that calls have the same credentials as all others with an equal identity.
func WithIdentity(ctx context.Context, identity any) context.Context {
	return context.WithValue(ctx, identityKey{}, identity)
}

// IdentityOf returns what WithIdentity was given, or nil.
func IdentityOf(ctx context.Context) any { return ctx.Value(identityKey{}) }

// Fetch makes a call. isFinal says that making it again would give another page, so the reply must not be dropped.
type Fetch func() (reply value.Value, isFinal bool, err error)

// Get returns a page's reply, which the caller may change. It calls fetch unless the round has the reply, or another
// caller is fetching it. An error goes to those who waited for it, and is not kept.
func (r *Round) Get(ctx context.Context, key Key, fetch Fetch) (value.Value, error) {
	for {
		c, isNew := r.find(key)
		if isNew {
			return r.make(ctx, c, fetch)
		}
		select {
		case <-c.done:
		case <-ctx.Done():
			return value.Value{}, ctx.Err()
		}
		if !c.isAbandoned {
			if c.err != nil {
				return value.Value{}, c.err
			}
			return c.packer.Unpack(c.reply), nil
		}
	}
}

func (r *Round) find(key Key) (c *call, isNew bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if c = r.calls[key]; c == nil {
		c, isNew = &call{key: key, done: make(chan struct{})}, true
		r.calls[key] = c
	} else if c.place != nil {
		r.kept.MoveToFront(c.place)
	}
	return c, isNew
}

func (r *Round) make(ctx context.Context, c *call, fetch Fetch) (value.Value, error) {
	defer close(c.done)
	reply, isFinal, err := fetch()
	if c.err, c.isAbandoned = err, err != nil && ctx.Err() != nil; err == nil {
		const overhead = 400
		c.reply, c.packer = packed.Alone(reply)
		c.size = len(c.reply) + c.packer.Size() + len(c.key.Input) + overhead
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	switch {
	case err != nil:
		delete(r.calls, c.key)
	case !isFinal:
		c.place, r.bytes = r.kept.PushFront(c), r.bytes+c.size
	}
	for r.bytes > r.maxBytes {
		oldest := r.kept.Remove(r.kept.Back()).(*call)
		r.bytes -= oldest.size
		delete(r.calls, oldest.key)
	}
	return reply, err
}
