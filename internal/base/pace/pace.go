// Package pace decides when each request may be sent, and counts those that were.
//
// A Pacer has a token bucket (bucket.go) for each account, region and service. The bucket starts from AWS's known limit
// (limits.yaml), or from none, and slows down when AWS throttles (speed.go). A Call (call.go) waits for its bucket
// first and for its slots only then, so a slow service keeps no other from being called.
package pace

import (
	"context"
	"fmt"
	"maps"
	"math"
	"sync"
	"time"
)

// Options adjust a Pacer. The zero value paces by the known limits.
type Options struct {
	// Rate, if above 0, is the most calls a second to any one service in one account and region.
	Rate float64
	// NoKnownLimits leaves a service unpaced until it throttles.
	NoKnownLimits bool
}

// Pacer holds the pace and the counts of all accounts. It is safe for concurrent use.
type Pacer struct {
	options Options

	mu      sync.Mutex
	buckets map[bucketKey]*bucket
	// pruneAt is the number of buckets at which the idle ones are dropped.
	pruneAt int
	counts  map[operation]*Count
}

// fewBuckets are kept however idle they are. An organization's inventory would otherwise leave a million behind.
const fewBuckets = 4096

type bucketKey struct {
	account, region, service string
	// operations names the operations that have a limit of their own. It is "" for the rest of the service.
	operations string
}

// New returns a pacer whose buckets are all full.
func New(options Options) *Pacer {
	return &Pacer{options: options, buckets: map[bucketKey]*bucket{}, counts: map[operation]*Count{}}
}

// Account says whose limit a call uses up.
type Account struct {
	Pacer *Pacer
	// ID is "" for the account of the credentials at hand, while that is not known.
	ID string
	// IsGlobal is true if the service has one limit for all regions.
	IsGlobal bool
	// IsUnpaced is true if the calls never reach AWS. They are only counted.
	IsUnpaced bool
}

type accountKey struct{}

// WithAccount returns a context whose calls are paced and counted in this account.
func WithAccount(ctx context.Context, account Account) context.Context {
	return context.WithValue(ctx, accountKey{}, account)
}

func (a Account) bucketOf(region string, op operation) *bucket {
	p, key := a.Pacer, bucketKey{account: a.ID, region: region, service: op.service}
	if a.IsGlobal {
		key.region = ""
	}
	var known limit
	if p.options.Rate == 0 && !p.options.NoKnownLimits {
		known, key.operations = limitOf(op)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.buckets[key] == nil {
		if len(p.buckets) >= max(fewBuckets, p.pruneAt) {
			maps.DeleteFunc(p.buckets, func(_ bucketKey, b *bucket) bool { return b.isIdle() })
			p.pruneAt = 2 * len(p.buckets)
		}
		rate, burst := known.share()
		if p.options.Rate > 0 {
			rate, burst = p.options.Rate, evenBurst(p.options.Rate)
		}
		p.buckets[key] = newBucket(rate, burst)
	}
	return p.buckets[key]
}

// longWait is how long calls must have been held back before the user is told why.
const longWait = time.Second

// Waiting says why calls are held back, for the service that has waited longest. It returns "" if none has waited long.
func (p *Pacer) Waiting() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	cause, earliest := "", time.Now().Add(-longWait)
	for key, b := range p.buckets {
		if since, rate, isSlowed := b.waiting(); !since.IsZero() && since.Before(earliest) {
			cause, earliest = p.cause(key.service, rate, isSlowed), since
		}
	}
	return cause
}

func (p *Pacer) cause(service string, rate float64, isSlowed bool) string {
	switch {
	case isSlowed:
		return fmt.Sprintf("%s is throttled: %g calls/s", service, math.Round(rate*10)/10)
	case p.options.Rate > 0:
		return fmt.Sprintf("%s waits for --rate %g", service, rate)
	}
	return fmt.Sprintf("%s has a rate limit: %g calls/s", service, math.Round(rate*10)/10)
}
