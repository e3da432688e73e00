package testenv

import (
	"net/http"
	"sync"
	"time"
)

// Limit is a rate limit as AWS enforces it: a token bucket that starts full.
type Limit struct {
	rate, burst float64

	mu                sync.Mutex
	tokens            float64
	filledAt          time.Time
	served, throttled int
}

// NewLimit returns a limit of rate calls a second, and burst at once.
func NewLimit(rate, burst float64) *Limit {
	return &Limit{rate: rate, burst: burst, tokens: burst, filledAt: time.Now()}
}

// Take takes a token, and reports whether there was one. Another tool of the account calls it directly.
func (l *Limit) Take() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := time.Now()
	l.tokens, l.filledAt = min(l.burst, l.tokens+now.Sub(l.filledAt).Seconds()*l.rate), now
	if l.tokens < 1 {
		return false
	}
	l.tokens--
	return true
}

// Before returns a handler that throttles the calls beyond the limit, and gives the others to handle.
func (l *Limit) Before(handle func(http.ResponseWriter, Call)) func(http.ResponseWriter, Call) {
	return func(w http.ResponseWriter, call Call) {
		isServed := l.Take()
		l.mu.Lock()
		if isServed {
			l.served++
		} else {
			l.throttled++
		}
		l.mu.Unlock()
		if isServed {
			handle(w, call)
		} else {
			Refuse(w, call, http.StatusBadRequest, "Throttling", "Rate exceeded")
		}
	}
}

// Counts returns how many calls the handlers have served and throttled.
func (l *Limit) Counts() (served, throttled int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.served, l.throttled
}
