package cloudwatch

import "time"

const (
	day = 24 * time.Hour
	// Retention is how long CloudWatch keeps a metric.
	Retention = 455 * day
	// mostPoints is the most data points that one call of get-metric-statistics may ask for.
	mostPoints = 1440
	// mostTrendPoints keeps a sparkline narrow enough for a table.
	mostTrendPoints = 24
)

// Window is a span of time whose start CloudWatch takes as it is.
type Window struct {
	Start, End time.Time
	// grain is the shortest period that CloudWatch still has at the start. It answers nothing for a period that is no
	// multiple of it.
	grain time.Duration
}

// NewWindow returns the window from one time to another, or to now if until is zero. Its start moves forward to the
// next moment at which CloudWatch's periods can start.
func NewWindow(since, until, now time.Time) Window {
	if oldest := now.Add(-Retention); since.Before(oldest) {
		since = oldest
	}
	w := Window{End: until, grain: grainAt(since, now)}
	if until.IsZero() || until.After(now) {
		w.End = nextMultiple(now, w.grain)
	}
	if w.Start = nextMultiple(since, w.grain); !w.Start.Before(w.End) {
		w.Start = since.Truncate(w.grain)
	}
	return w
}

func grainAt(moment, now time.Time) time.Duration {
	// The margin is for a long run, and for a clock that is behind.
	switch age := now.Sub(moment) + time.Hour; {
	case age > 63*day:
		return time.Hour
	case age > 15*day:
		return 5 * time.Minute
	}
	return time.Minute
}

func nextMultiple(moment time.Time, step time.Duration) time.Time {
	return moment.Add(step - 1).Truncate(step)
}

// periodFor returns the shortest period that divides the window into some number of points at most.
func (w Window) periodFor(points int) time.Duration {
	count := time.Duration(points)
	return ((w.End.Sub(w.Start)+count-1)/count + w.grain - 1).Truncate(w.grain)
}

// TrendPeriod returns the time between the points of a trend. It is a round one, so that each point holds equally
// many samples.
func (w Window) TrendPeriod(isDaily bool) time.Duration {
	const minute, hour = time.Minute, time.Hour
	least := w.periodFor(mostTrendPoints)
	for _, period := range []time.Duration{minute, 5 * minute, 10 * minute, 15 * minute, 30 * minute, hour, 2 * hour,
		3 * hour, 6 * hour, 8 * hour, 12 * hour} {
		if period >= least && !isDaily {
			return period
		}
	}
	return (least + day - 1).Truncate(day)
}
