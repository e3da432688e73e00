package output

import (
	"math"
	"slices"
	"strings"

	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Quantity writes a metric's number for a person, as a table does.
func Quantity(number value.Value, scale *rows.Scale) string {
	text, _ := reader{Heading: Heading{Scale: scale}}.text(number)
	return text
}

// withUnit writes a metric's number for a person. plain is the number, rounded.
func withUnit(number float64, plain, unit string) string {
	switch unit {
	case "", "count":
		return plain
	case "percent":
		return plain + "%"
	case "bytes":
		return byteSize(number)
	case "bytes/s":
		return byteSize(number) + "/s"
	case "/s":
		return plain + unit
	}
	return plain + " " + unit
}

// withTrends returns rows in which each trend is a sparkline, or else a list of its numbers.
func withTrends(all []value.Value, headings []Heading, asSparkline bool) []value.Value {
	for _, heading := range headings {
		if !heading.Scale.IsTrend() {
			continue
		}
		all = slices.Clone(all)
		for i, row := range all {
			switch points := row.Get(heading.Path); {
			case points.IsEmpty():
			case asSparkline:
				all[i] = row.With(heading.Path, value.OfString(Sparkline(points, heading.Scale)))
			default:
				all[i] = row.With(heading.Path, points.Exactly("Value"))
			}
		}
	}
	return all
}

// Sparkline draws a trend with a character for each step of its window, and a dot where it has no point. The height
// counts from 0 to the highest point, or to 100 for a percentage. Where points share a step the highest shows.
func Sparkline(points value.Value, scale *rows.Scale) string {
	const gap = '·'
	levels := []rune("▁▂▃▄▅▆▇█")
	line := []rune(strings.Repeat(string(gap), int((scale.End.Sub(scale.Start)+scale.Step-1)/scale.Step)))
	top := math.SmallestNonzeroFloat64
	if scale.Unit == "percent" {
		top = 100
	}
	for _, p := range points.Fields {
		number, _ := numberIn(p.Get("Value"))
		top = max(top, number)
	}
	for _, p := range points.Fields {
		at, isTime := parseTime(p.Get("Timestamp").Text)
		if number, isNumber := numberIn(p.Get("Value")); isTime && isNumber {
			place := min(max(0, int(at.Sub(scale.Start)/scale.Step)), len(line)-1)
			line[place] = max(line[place], levels[int(math.Round(max(0, number)/top*float64(len(levels)-1)))])
		}
	}
	return string(line)
}
