// Package timeexpr reads the times that people type: dates, RFC 3339, now,
// today, and offsets such as -2h or -30d. Times without a zone are UTC.
package timeexpr

import (
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/problem"
)

// Forms lists what Parse accepts, for hints.
const Forms = "2024-01-31, 2024-01-31T12:00:00Z, now, today, or an offset such as -2h or -30d"

const day = 24 * time.Hour

var units = map[byte]time.Duration{'s': time.Second, 'm': time.Minute, 'h': time.Hour, 'd': day, 'w': 7 * day, 'y': 365 * day}

// Parse returns the moment that text names. For a date or "today", that is
// the start of the day, and wholeDay is true.
func Parse(text string, now time.Time) (moment time.Time, wholeDay, ok bool) {
	today := now.UTC().Truncate(day)
	switch strings.ToLower(text) {
	case "now":
		return now.UTC(), false, true
	case "today":
		return today, true, true
	case "yesterday":
		return today.Add(-day), true, true
	}
	if offset, ok := parseOffset(text); ok {
		return now.UTC().Add(offset), false, true
	}
	moment, ok = Absolute(text)
	return moment, len(text) <= len(time.DateOnly), ok
}

// ReadFlag reads what -p takes for a time, or a duration, which lies in the past. It gives the zero time for "".
func ReadFlag(flag, text string, now time.Time) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	moment, _, ok := Parse(text, now)
	if !ok {
		moment, _, ok = Parse("-"+text, now)
	}
	if count, err := strconv.ParseInt(text, 10, 64); err == nil {
		moment, ok = Epoch(count)
	}
	if !ok {
		return moment, problem.Usagef("%s: %q is not a time", flag, text).
			Hintf("write a duration such as 15m, 2h or 7d, or %s", Forms)
	}
	// Nothing is older than 1970, and some parameters cannot say so.
	if epoch := time.Unix(0, 0); moment.Before(epoch) {
		return epoch, nil
	}
	return moment, nil
}

func parseOffset(text string) (time.Duration, bool) {
	if len(text) < 3 || (text[0] != '-' && text[0] != '+') {
		return 0, false
	}
	count, err := strconv.ParseInt(text[:len(text)-1], 10, 64)
	unit := units[text[len(text)-1]]
	if err != nil || unit == 0 {
		offset, err := time.ParseDuration(text)
		return offset, err == nil
	}
	offset := time.Duration(count) * unit
	return offset, offset/unit == time.Duration(count)
}

var layouts = []string{
	time.RFC3339,
	"2006-1-2",
	"2006/1/2",
	"2006-01-02T15:04:05Z0700",
	"2006-01-02T15:04:05",
	"2006-01-02T15:04Z07:00",
	"2006-01-02T15:04",
	"2006-01-02 15:04:05Z07:00",
	time.DateTime,
	"2006-01-02 15:04",
}

// Absolute reads a date or a time in the year-first forms that AWS and people write.
func Absolute(text string) (time.Time, bool) {
	if len(text) < len("2024-1-1") || (text[4] != '-' && text[4] != '/') {
		return time.Time{}, false
	}
	for _, layout := range layouts {
		if t, err := time.Parse(layout, text); err == nil {
			return t.UTC(), true
		}
	}
	return time.Time{}, false
}

// Epoch reads a count of seconds or milliseconds since 1970. The two are told
// apart by size, which holds for the years 1974 to 5000.
func Epoch(count int64) (time.Time, bool) {
	const earliest, firstInMillis = 1e8, 1e11
	if count >= firstInMillis {
		return time.UnixMilli(count).UTC(), count < 1000*firstInMillis
	}
	return time.Unix(count, 0).UTC(), count >= earliest
}
