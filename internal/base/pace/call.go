package pace

import (
	"context"
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
)

// Slot is a place among a bounded number of requests in flight.
type Slot struct {
	Acquire func(context.Context) error
	Release func()
}

type slotsKey struct{}

// WithSlot returns a context whose requests each hold the slot while they are in flight, and at no other time.
// It replaces any slot of ctx.
func WithSlot(ctx context.Context, slot Slot) context.Context {
	return context.WithValue(ctx, slotsKey{}, slot)
}

// Call is one call of an operation, which takes one request for each attempt. One goroutine at a time may use it.
type Call struct {
	op operation
	// pacer is nil if the call is not counted, and bucket if it is not paced.
	pacer  *Pacer
	bucket *bucket
	slots  []Slot

	// The rest is about the request in flight. sentAt is zero if there is none.
	ticket ticket
	sentAt time.Time
	bytes  int
}

// NewCall returns a call in the account of ctx. It needs the slot of ctx, and then the given ones.
func NewCall(ctx context.Context, service, name, region string, slots ...Slot) *Call {
	c := &Call{op: operation{service, name}, slots: slots}
	if outer, ok := ctx.Value(slotsKey{}).(Slot); ok {
		c.slots = slices.Insert(slots, 0, outer)
	}
	if account, ok := ctx.Value(accountKey{}).(Account); ok {
		if c.pacer = account.Pacer; !account.IsUnpaced {
			c.bucket = account.bucketOf(region, c.op)
		}
	}
	return c
}

// Begin waits until a request may be sent. It does nothing if the last Begin has had no End yet.
func (c *Call) Begin(ctx context.Context) (err error) {
	for c.sentAt.IsZero() {
		if c.bucket != nil {
			if c.ticket, err = c.bucket.wait(ctx); err != nil {
				return err
			}
		}
		if err := c.acquire(ctx); err != nil {
			if c.bucket != nil {
				c.bucket.forfeit()
			}
			return err
		}
		if c.bucket == nil || c.bucket.redeem(c.ticket) {
			c.sentAt = time.Now()
		} else {
			release(c.slots)
		}
	}
	return nil
}

func (c *Call) acquire(ctx context.Context) error {
	for i, slot := range c.slots {
		if err := slot.Acquire(ctx); err != nil {
			release(c.slots[:i])
			return err
		}
	}
	return nil
}

func release(slots []Slot) {
	for _, slot := range slices.Backward(slots) {
		slot.Release()
	}
}

// Received notes the size of the reply's body.
func (c *Call) Received(bytes int) { c.bytes = bytes }

// End records how the request ended, and frees its slots. It returns err, within a StuckError if that applies.
func (c *Call) End(err error) error {
	if c.sentAt.IsZero() {
		return err
	}
	defer c.Abandon()
	isThrottled := err != nil && awserr.IsThrottling(err)
	if c.pacer != nil {
		c.pacer.count(c.op, isThrottled, c.bytes, time.Since(c.sentAt))
	}
	switch {
	case c.bucket == nil:
	case isThrottled:
		if c.bucket.recordThrottled(c.ticket) {
			return StuckError{err}
		}
	case err == nil || !awserr.IsOutage(err) && awserr.Status(err) != 0:
		c.bucket.recordServed(c.ticket)
	}
	return err
}

// Abandon frees the slots of a request that was begun and never sent.
func (c *Call) Abandon() {
	if !c.sentAt.IsZero() {
		c.sentAt, c.bytes = time.Time{}, 0
		release(c.slots)
	}
}

// StuckError is a throttle from a service that has served nothing for long. It is not worth another attempt: at the
// slowest pace, the attempts of all waiting calls would take many minutes.
type StuckError struct{ error }

func (e StuckError) Unwrap() error { return e.error }
