package cloudwatch

import (
	"slices"
	"time"
)

// CloudWatch's names of the plain statistics.
const (
	average     = "Average"
	minimum     = "Minimum"
	maximum     = "Maximum"
	sum         = "Sum"
	sampleCount = "SampleCount"
)

// point holds the statistics of one period, by CloudWatch's names.
type point struct {
	at time.Time
	of map[string]float64
}

// pool returns the statistics of all the samples of some points. An average is weighed by its count of samples.
func pool(points []point) point {
	if len(points) == 1 {
		return points[0]
	}
	all := point{points[0].at, map[string]float64{minimum: points[0].of[minimum], maximum: points[0].of[maximum]}}
	for _, p := range points {
		all.of[minimum], all.of[maximum] = min(all.of[minimum], p.of[minimum]), max(all.of[maximum], p.of[maximum])
		all.of[sum] += p.of[sum]
		all.of[sampleCount] += p.of[sampleCount]
		all.of[average] += p.of[average] * p.of[sampleCount]
	}
	if all.of[sampleCount] > 0 {
		all.of[average] /= all.of[sampleCount]
	}
	return all
}

// addShares returns one sample: the total of some series' levels in one period.
func addShares(points []point) point {
	total := 0.0
	for _, p := range points {
		total += p.of[average]
	}
	of := map[string]float64{average: total, minimum: total, maximum: total, sum: total, sampleCount: 1}
	return point{points[0].at, of}
}

// byPeriod makes one point of those in each period of a window, and returns them in order of time.
func byPeriod(points []point, start time.Time, period time.Duration, combine func([]point) point) (combined []point) {
	points = slices.SortedStableFunc(slices.Values(points), func(a, b point) int { return a.at.Compare(b.at) })
	for len(points) > 0 {
		end := 1
		for end < len(points) && points[end].at.Sub(start)/period == points[0].at.Sub(start)/period {
			end++
		}
		combined, points = append(combined, combine(points[:end])), points[end:]
	}
	return combined
}
