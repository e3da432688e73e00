package pace

import (
	"math"
	"time"
)

const (
	// A service without a known limit is not paced for a few stray throttles: this many, and one for each eight calls.
	strayThrottles, straysPerCall = 4, 1.0 / 8
	// firstGuess is the calls a second after the first throttles of a service whose limit is not known.
	firstGuess = 20
	// slowest is the lowest rate that is learnt. Below it, each call's own delays between attempts take over.
	slowest = 0.5
	// cutTo is the part of the rate that is kept after a throttle.
	cutTo = 0.7
	// Each served call raises the rate by a step. The step halves whenever a rise ends in a throttle, so the search is
	// quick at first, and in the end costs about one throttle in a hundred calls.
	firstStep, finestStep = 0.2, 0.003
	// longestRise bounds the rise within one round trip, since a throttle would be seen only after it.
	longestRise = 1.35
	// calmRun is the number of calls without a throttle after which the step doubles: the limit may have risen.
	calmRun = 150
	// After throttles alone for this long, what was learnt no longer holds, and the search begins again.
	storm = 3 * time.Second
	// A rate is measured from at least this many calls. Some limits are counted by the second, so it takes one too.
	sampleCalls, sampleTime = 8, time.Second
)

// speed is the rate that a service accepts, as learnt from the calls that it serves and throttles.
type speed struct {
	// rate is in calls a second, and never above ceiling. Both may be infinite.
	rate, ceiling float64
	step          float64
	// strays is how many of strayThrottles are used up.
	strays float64
	// cutAt is when the rate was last cut, and served counts the calls since then.
	cutAt  time.Time
	served int
	// proven is the highest rate that was served from one throttle to another, and so not out of saved tokens.
	proven float64
	// sampledFrom is the throttle from which the next such rate is measured, and sampled counts the calls since then.
	sampledFrom time.Time
	sampled     int
}

func newSpeed(ceiling float64) speed { return speed{rate: ceiling, ceiling: ceiling, step: firstStep} }

func (s *speed) isSlowed() bool { return s.rate < s.ceiling }

// raise records a served call, which was held back to the rate heldTo. If that is 0, no higher rate is wanted.
func (s *speed) raise(heldTo float64) {
	s.served, s.sampled, s.strays = s.served+1, s.sampled+1, max(0, s.strays-straysPerCall)
	if s.served%calmRun == 0 {
		s.step = min(firstStep, 2*s.step)
	}
	rate := min(s.ceiling, s.rate*(1+s.step), heldTo*longestRise)
	if s.proven > 0 {
		// The limit is near a proven rate, unless a long calm shows otherwise.
		rate = min(rate, s.proven*math.Pow(longestRise, 1+float64(s.served)/(calmRun/3)))
	}
	s.rate = max(s.rate, rate)
}

// overlooks records a throttled call, and reports whether it is a stray one that calls for no cut.
func (s *speed) overlooks() bool {
	s.strays++
	return math.IsInf(s.rate, 1) && s.strays <= strayThrottles
}

// cut slows down after a throttled call. Nothing has been served for the given time.
func (s *speed) cut(now time.Time, unserved time.Duration) {
	rate := s.rate * cutTo
	if math.IsInf(rate, 1) {
		rate = firstGuess
	}
	// AWS's bucket was empty at the last throttle and is so again, so what it served between them is about its rate.
	if s.served >= sampleCalls && !s.cutAt.IsZero() {
		rate = min(rate, max(rate/4, float64(s.served)/now.Sub(s.cutAt).Seconds()))
	}
	s.sample(now)
	if unserved >= storm {
		s.step, s.proven = firstStep, 0
	} else if s.served > 0 && !s.cutAt.IsZero() {
		s.step = max(finestStep, s.step/2)
	}
	// Throttles that come at half of a proven rate have another cause than this program's speed.
	s.rate = min(s.rate, max(rate, s.proven/2, slowest))
	s.cutAt, s.served = now, 0
}

func (s *speed) sample(now time.Time) {
	switch elapsed := now.Sub(s.sampledFrom); {
	case s.sampledFrom.IsZero():
	case s.sampled >= sampleCalls && elapsed >= sampleTime:
		s.proven = max(s.proven, float64(s.sampled-1)/elapsed.Seconds())
	default:
		return
	}
	s.sampledFrom, s.sampled = now, 0
}
