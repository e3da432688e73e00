package resolve

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

const day = 24 * time.Hour

// narrowByTime sends the conditions on the window's column as its ends.
func (c *call) narrowByTime(w window, required []Comparison, now time.Time) {
	start, end := boundsOf(w, required, now)
	isOwn := func(end string) bool { return end != "" && c.baseInput.Get(w.parameterOf(end)).Kind != value.Absent }
	isAdded := func(end string) bool { return end != "" && c.sends(w.parameterOf(end)) }
	if isOwn(w.Minutes) || isAdded(w.Start) || isAdded(w.End) {
		return
	}
	isTooOld := func(t time.Time) bool { return t.Unix() <= 0 || w.Keeps != "" && t.Before(w.oldest(now)) }
	// AWS may refuse a window that is reversed or lies in the future. A wider one does as well.
	if !end.Before(now) || isTooOld(end) {
		end = time.Time{}
	}
	if last := cmp.Or(end, now).Add(-time.Minute); start.After(last) {
		start = last
	}
	if isTooOld(start) {
		start = time.Time{}
	}
	if w.Minutes != "" {
		// The minutes reach as far back as AWS keeps anything, and cannot stand beside the ends.
		if start.IsZero() {
			return
		}
		c.narrowing.replaces = w.Minutes
	}
	if !start.IsZero() {
		c.narrowing.input = w.with(c.narrowing.input, cmp.Or(w.Start, w.Minutes), start.Truncate(time.Second), now)
	}
	if !end.IsZero() && w.End != "" {
		c.narrowing.input = w.with(c.narrowing.input, w.End, end.Truncate(time.Second), now)
	}
}

// boundsOf returns a window that holds every row which meets the conditions. An open end is the zero time. Each end
// is wider than it need be, since AWS may leave the end itself out, or count whole seconds.
func boundsOf(w window, required []Comparison, now time.Time) (start, end time.Time) {
	column, _ := columnAt(w.op, w.Column)
	for _, c := range required {
		if c.Path != w.Column || len(c.Values) != 1 ||
			!slices.Contains([]string{"=", "<", "<=", ">", ">="}, c.Operator) {
			continue
		}
		first, isWholeDay, ok := timeexpr.Parse(c.Values[0], now)
		// Such a column counts milliseconds, and is compared with a number as a number.
		if count, err := strconv.ParseInt(c.Values[0], 10, 64); err == nil && column.Kind == registry.Long {
			first, isWholeDay, ok = time.UnixMilli(count), false, count > 0
		}
		if !ok {
			continue
		}
		last := first
		if isWholeDay {
			last = first.Add(day)
		}
		switch c.Operator {
		case ">":
			first = last
		case "<":
			last = first
		}
		if c.Operator[0] != '<' {
			start = latest(start, first.Add(-time.Second))
		}
		if last = last.Add(2 * time.Second); c.Operator[0] != '>' && (end.IsZero() || last.Before(end)) {
			end = last
		}
	}
	return start, end
}
