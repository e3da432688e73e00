package pace

import (
	"context"
	"math"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

// A service counts as stuck once it has throttled every request for this long, and this many of them.
const (
	stuckAfter     = 30 * time.Second
	stuckThrottles = 14
)

// bucket is the token bucket of one limit. A call is first promised a token, and takes it only once it has its slots.
// Calls that waited for slots can thus never go out in a larger burst than the bucket holds.
type bucket struct {
	// line lets one call at a time wait for a token, in the order of arrival.
	line *semaphore.Weighted

	mu sync.Mutex
	speed
	burst, tokens float64
	filledAt      time.Time
	promised      int
	// generation counts the cuts of the rate.
	generation int
	// heldFrom and heldUntil span the latest time during which calls were held back with hardly a break.
	heldFrom, heldUntil time.Time
	// throttles counts the throttled requests since the last served one, and throttledSince is when they began.
	throttles      int
	throttledSince time.Time
}

// ticket is a bucket's promise of a token.
type ticket struct {
	generation int
	// heldTo is the rate that the call had to wait for, or 0 if it did not wait.
	heldTo float64
}

func newBucket(rate, burst float64) *bucket {
	return &bucket{
		line: semaphore.NewWeighted(1), speed: newSpeed(rate), burst: burst, tokens: burst, filledAt: time.Now(),
	}
}

// evenBurst is the bucket's size for calls that go out evenly. At high rates it makes up for timers that fire late.
func evenBurst(rate float64) float64 { return max(1, rate/50) }

// wait returns a ticket, which the caller must then redeem or forfeit.
func (b *bucket) wait(ctx context.Context) (ticket, error) {
	if err := b.line.Acquire(ctx, 1); err != nil {
		return ticket{}, err
	}
	defer b.line.Release(1)
	for wasHeldBack := false; ; wasHeldBack = true {
		t, delay := b.promise(wasHeldBack)
		if delay == 0 {
			return t, nil
		}
		select {
		case <-time.After(delay):
		case <-ctx.Done():
			return ticket{}, ctx.Err()
		}
	}
}

// promise sets a token aside, or else returns how long to wait before asking again.
func (b *bucket) promise(wasHeldBack bool) (t ticket, delay time.Duration) {
	b.mu.Lock()
	defer b.mu.Unlock()
	now := b.fill()
	missing := float64(b.promised+1) - b.tokens
	if missing <= 1e-6 || math.IsInf(b.rate, 1) {
		b.promised, t.generation = b.promised+1, b.generation
		if wasHeldBack {
			t.heldTo = b.rate
		}
		return t, 0
	}
	// The rate may rise meanwhile, so a long wait is taken in parts.
	const longestSleep, shortestSleep = 0.25, 1e-4
	delay = time.Duration(max(shortestSleep, min(longestSleep, missing/b.rate)) * float64(time.Second))
	if now.Sub(b.heldUntil) > longWait {
		b.heldFrom = now
	}
	b.heldUntil = now.Add(delay)
	return t, delay
}

// fill adds the tokens that have accrued, and returns the time.
func (b *bucket) fill() time.Time {
	now, size := time.Now(), b.burst
	if b.isSlowed() {
		size = evenBurst(b.rate)
	}
	if !math.IsInf(b.rate, 1) {
		b.tokens = min(size, b.tokens+now.Sub(b.filledAt).Seconds()*b.rate)
	}
	b.filledAt = now
	return now
}

// redeem takes a ticket's token. It returns false if the rate was cut since the promise, and the call must wait again.
func (b *bucket) redeem(t ticket) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.fill()
	b.promised--
	if t.generation != b.generation {
		return false
	}
	b.tokens--
	return true
}

func (b *bucket) forfeit() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.promised--
}

// recordServed learns from a request that AWS accepted.
func (b *bucket) recordServed(t ticket) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.throttles = 0
	if t.generation == b.generation {
		b.fill()
		b.raise(t.heldTo)
	}
}

// recordThrottled learns from a throttled request, and reports whether the service is stuck. A request that was sent
// before the last cut says nothing about the present rate.
func (b *bucket) recordThrottled(t ticket) (isStuck bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	now := b.fill()
	if b.throttles++; b.throttles == 1 {
		b.throttledSince = now
	}
	if t.generation == b.generation && !b.overlooks() {
		b.cut(now, now.Sub(b.throttledSince))
		b.generation, b.tokens = b.generation+1, 0
	}
	return b.throttles >= stuckThrottles && now.Sub(b.throttledSince) >= stuckAfter
}

// isIdle reports whether the bucket has not been used for long, and would be full again.
func (b *bucket) isIdle() bool {
	const long = 30 * time.Second
	b.mu.Lock()
	defer b.mu.Unlock()
	unused := time.Since(b.filledAt)
	return unused > long && b.promised == 0 && b.tokens+unused.Seconds()*b.rate >= b.burst
}

// waiting returns since when calls have been held back or throttled, or the zero time, and the rate that holds them.
func (b *bucket) waiting() (since time.Time, rate float64, isSlowed bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case time.Since(b.heldUntil) < longWait:
		since = b.heldFrom
	case b.throttles > 0 && b.isSlowed() && time.Since(b.cutAt) < stuckAfter/3:
		since = b.throttledSince
	}
	return since, b.rate, b.isSlowed()
}
