package output

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

var (
	// timeColumn matches the names under which a large number is a count of seconds or milliseconds since 1970.
	timeColumn = lazy.Regexp(`(At|On|_at|Since|Seen|^from|^to|^ttl|lastActivity|lastLogin|` +
		`(?i:(time|timestamp|date|created|modified|updated|written|expir\w+)s?(in)?(seconds|millis|ms)?))(\.N)?$`)
	amountColumn     = lazy.Regexp(`(Count|NumberOf\w+|Amount|Cost)$`)
	coordinateColumn = lazy.Regexp(`(?i)(latitude|longitude|\blat|\blon|\blng)$`)
	timeText         = lazy.Regexp(`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d`)
)

// reader writes the cells of one column for a person at a terminal.
type reader struct {
	Heading
	isTime, isMessage, isAmount bool
	// showsDecimals gives whole numbers decimals too, so that they line up with the others.
	showsDecimals bool
	// hasLongFractions is true for the results of a division, such as 0.3333333333.
	hasLongFractions bool
}

func newReader(heading Heading) reader {
	return reader{
		Heading:   heading,
		isTime:    heading.Scale == nil && timeColumn().MatchString(cmp.Or(heading.Of, heading.Path)),
		isMessage: messageColumn().MatchString(heading.Path),
		isAmount:  amountColumn().MatchString(heading.Path),
	}
}

// text returns a cell's printable text, and the kind of value that it now reads as.
func (r reader) text(cell value.Value) (string, value.Kind) {
	if cell.Kind == value.List {
		items := make([]string, len(cell.Fields))
		for i, item := range cell.Fields {
			items[i], _ = r.text(item.Value)
		}
		return strings.Join(items, "\n"), value.List
	}
	if at, ok := r.timeIn(cell); ok {
		// A value of the kind Time is in UTC, unless zoneWriter has moved it.
		if cell.Kind != value.Time {
			at = at.UTC()
		}
		return at.Format(time.RFC3339), value.Time
	}
	number, isNumber := numberIn(cell)
	switch {
	case isNumber && r.Scale != nil:
		r.Bytes = false
		return withUnit(number, r.number(number, cell.Text), r.Scale.Unit), value.Number
	case isNumber && r.isRounded():
		return r.number(number, cell.Text), value.Number
	case isNumber && r.isAmount:
		return cell.Text, value.Number
	case cell.MayHoldJSON() && strings.Contains(cell.Text, "\n") && cell.Decoded().Kind != value.String:
		return cell.Decoded().JSON(), cell.Kind
	case r.isMessage && cell.Kind == value.String:
		text := strings.NewReplacer("\r\n", "\n", "\t", " ").Replace(cell.Text)
		return value.PrintableLines(strings.TrimRight(text, "\n")), cell.Kind
	}
	return value.Printable(cellText(cell, ", ")), cell.Kind
}

// isRounded is true for the numbers that are for comparing, and need not be exact.
func (r reader) isRounded() bool {
	return r.Bytes || r.Measure || r.Series == rows.SeriesValue || r.hasLongFractions
}

// timeIn reads a time, a time sent as text, or a count of seconds or milliseconds since 1970.
// A count must be in a column named like a time, and fall between 2001 and 2100.
func (r reader) timeIn(cell value.Value) (time.Time, bool) {
	const firstSecond, lastSecond = 1e9, 4.1e9
	if cell.Kind == value.Time || r.isTime && timeText().MatchString(cell.Text) {
		return parseTime(cell.Text)
	}
	if !r.isTime {
		return time.Time{}, false
	}
	number, _ := numberIn(cell)
	if number > lastSecond {
		number /= 1000
	}
	return time.Unix(int64(number), 0), firstSecond <= number && number <= lastSecond
}

func parseTime(text string) (time.Time, bool) {
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05Z0700", time.DateOnly} {
		if at, err := time.Parse(layout, text); err == nil {
			return at, true
		}
	}
	return time.Time{}, false
}

// numberIn reads a number, also one sent as text.
func numberIn(cell value.Value) (float64, bool) {
	if cell.Kind != value.Number && (cell.Kind != value.String || !plainNumber().MatchString(cell.Text)) {
		return 0, false
	}
	number, err := strconv.ParseFloat(cell.Text, 64)
	if err != nil {
		return 0, false
	}
	return number, true
}

// number writes a size, or rounds a fraction to two places, or to three digits if it is small.
// exact is the number as it came.
func (r reader) number(number float64, exact string) string {
	const small = 0.1
	switch {
	case r.Bytes:
		return byteSize(number)
	case !hasFraction(exact) && !r.showsDecimals:
		return exact
	case number != 0 && math.Abs(number) < small:
		return strconv.FormatFloat(number, 'f', 2-int(math.Floor(math.Log10(math.Abs(number)))), 64)
	}
	return strconv.FormatFloat(number, 'f', 2, 64)
}

// isLongFraction is true for a number with more decimals than anyone writes by hand.
func isLongFraction(cell value.Value) bool {
	const mostDecimals = 6
	_, decimals, _ := strings.Cut(cell.Text, ".")
	return cell.Kind == value.Number && len(decimals) > mostDecimals
}

func hasFraction(number string) bool { return strings.ContainsAny(number, ".eE") }

func byteSize(bytes float64) string {
	const step = 1024
	units := []string{"B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"}
	decimals := 0
	for ; math.Abs(bytes) >= step-0.05 && len(units) > 1; units = units[1:] {
		bytes, decimals = bytes/step, 1
	}
	return strconv.FormatFloat(bytes, 'f', decimals, 64) + " " + units[0]
}
