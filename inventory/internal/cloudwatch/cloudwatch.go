// Package cloudwatch reads statistics of CloudWatch metrics for many resources at once.
//
// A Question asks for some statistics of one resource's metric over a Window. A Reader turns questions into requests
// for data points, sends those one by one or in batches, and works the answers out from the points.
package cloudwatch

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// The statistics that are not CloudWatch's own.
const (
	// Last is the value of the newest minute that has one. Where CloudWatch keeps no minutes, it takes longer periods.
	Last = "Last"
	// Trend is a list of points over the window, each with Timestamp and Value.
	Trend = "Trend"
)

// Statistics returns those that a question may ask for, beside percentiles such as p99.
func Statistics() []string { return []string{"Avg", "Min", "Max", "Sum", Last, Trend} }

func isPercentile(statistic string) bool { return strings.HasPrefix(statistic, "p") }

// Dimensions holds a value for each name.
type Dimensions = map[string]string

// Series says where a resource's metric is kept.
type Series struct {
	Namespace, Name string
	// Dimensions has an item for each series. There are several for a target group behind several load balancers.
	Dimensions []Dimensions
	// Across names one further dimension, with the values that are always read. CloudWatch is asked for the others.
	Across map[string][]string
	// AreShares is true if the series are parts of one daily amount. Otherwise their samples are pooled.
	AreShares bool
}

// Question asks for statistics of one resource's metric.
type Question struct {
	Series
	Window     Window
	Statistics []string
	// IsAmount makes Last and Trend sums over their periods, and not averages.
	IsAmount, IsDaily bool
}

// Answer is one statistic. It is absent if there is no data, or if Err says why it could not be read whole.
type Answer struct {
	value.Value
	Err error
}

// Read returns, for each question, an answer to each of its statistics.
func (r *Reader) Read(ctx context.Context, questions []Question) [][]Answer {
	inquiries, answers := make([]*inquiry, len(questions)), make([][]Answer, len(questions))
	for i, q := range questions {
		inquiries[i] = &inquiry{Question: q, readings: map[readingKey]*reading{}}
	}
	r.findSeries(ctx, inquiries)
	for _, prepare := range []func(*inquiry) []*request{
		(*inquiry).firstRequests,
		func(q *inquiry) []*request { return q.closerRequests(r.Now) },
	} {
		var requests []*request
		for _, q := range inquiries {
			if q.err == nil {
				requests = append(requests, prepare(q)...)
			}
		}
		r.send(ctx, requests)
	}
	for i, q := range inquiries {
		for _, statistic := range q.Statistics {
			answers[i] = append(answers[i], q.answer(statistic))
		}
	}
	return answers
}

// inquiry is a question on its way to being answered.
type inquiry struct {
	Question
	// err says why its series are not known.
	err      error
	readings map[readingKey]*reading
	// newest, if set, looks closer at the newest period that has data.
	newest *reading
}

// readingKey tells apart what cannot share a request: CloudWatch gives plain statistics or percentiles, never both.
type readingKey struct {
	period       time.Duration
	isPercentile bool
}

// reading is the same request for each series of a question.
type reading struct {
	window     Window
	period     time.Duration
	statistics []string
	requests   []*request
}

// keyOf returns the reading that a statistic comes from. The plain ones can be worked out from any period, so they
// share a reading that is needed anyway.
func (q *inquiry) keyOf(statistic string) readingKey {
	whole := q.Window.periodFor(1)
	switch {
	case isPercentile(statistic):
		return readingKey{whole, true}
	case q.AreShares, q.IsDaily && slices.Contains(q.Statistics, Last):
		return readingKey{period: day}
	case statistic == Last:
		return readingKey{period: q.Window.periodFor(mostPoints)}
	case slices.Contains(q.Statistics, Trend):
		return readingKey{period: q.Window.TrendPeriod(q.IsDaily)}
	case slices.Contains(q.Statistics, Last):
		return q.keyOf(Last)
	}
	return readingKey{period: whole}
}

// sourceOf returns CloudWatch's name of a statistic.
func (q *inquiry) sourceOf(statistic string) string {
	switch {
	case isPercentile(statistic):
		return statistic
	case statistic == "Min":
		return minimum
	case statistic == "Max":
		return maximum
	case statistic == "Sum", statistic != "Avg" && q.IsAmount:
		return sum
	}
	return average
}

// needs returns the statistics to ask CloudWatch for.
func (q *inquiry) needs(statistic string) []string {
	switch source := q.sourceOf(statistic); {
	case q.AreShares && !isPercentile(statistic):
		return []string{average}
	case source == average:
		return []string{average, sampleCount}
	default:
		return []string{source}
	}
}

func (q *inquiry) firstRequests() (all []*request) {
	var inOrder []*reading
	for _, statistic := range q.Statistics {
		key := q.keyOf(statistic)
		if q.readings[key] == nil {
			q.readings[key] = &reading{window: q.Window, period: key.period}
			inOrder = append(inOrder, q.readings[key])
		}
		r := q.readings[key]
		r.statistics = slices.Compact(slices.Sorted(slices.Values(append(r.statistics, q.needs(statistic)...))))
	}
	for _, r := range inOrder {
		all = append(all, q.requestsOf(r)...)
	}
	return all
}

// closerRequests are for Last over a long window, whose first reading has long periods.
func (q *inquiry) closerRequests(now time.Time) []*request {
	if q.IsDaily || !slices.Contains(q.Statistics, Last) {
		return nil
	}
	first := q.readings[q.keyOf(Last)]
	points, err := q.pointsOf(first)
	if err != nil || len(points) == 0 {
		return nil
	}
	start := points[len(points)-1].at
	w := Window{start, start.Add(min(first.period, q.Window.End.Sub(start))), grainAt(start, now)}
	if w.grain >= first.period || !w.Start.Before(w.End) {
		return nil
	}
	q.newest = &reading{window: w, period: w.grain, statistics: q.needs(Last)}
	return q.requestsOf(q.newest)
}

func (q *inquiry) requestsOf(r *reading) []*request {
	for _, dimensions := range q.Dimensions {
		r.requests = append(r.requests, &request{reading: r, metric: metricOf(q.Namespace, q.Name, dimensions)})
	}
	return r.requests
}

func metricOf(namespace, name string, dimensions Dimensions) value.Value {
	var items []value.Value
	for _, key := range slices.Sorted(maps.Keys(dimensions)) {
		item := value.OfObject().With("Name", value.OfString(key))
		items = append(items, item.With("Value", value.OfString(dimensions[key])))
	}
	metric := value.OfObject().With("Namespace", value.OfString(namespace)).With("MetricName", value.OfString(name))
	if items == nil {
		return metric
	}
	return metric.With("Dimensions", value.OfList(items...))
}

func (r *reading) points() (all []point, err error) {
	for _, request := range r.requests {
		if request.err != nil {
			return nil, request.err
		}
		all = append(all, request.points...)
	}
	return all, nil
}

// pointsOf returns a point for each period of a reading that has data, over all the series.
func (q *inquiry) pointsOf(r *reading) ([]point, error) {
	points, err := r.points()
	if q.AreShares {
		return byPeriod(points, r.window.Start, r.period, addShares), err
	}
	return byPeriod(points, r.window.Start, r.period, pool), err
}

// ErrSeveralSeries is in the error for a percentile of samples that CloudWatch keeps apart.
var ErrSeveralSeries = errors.New("its samples lie in several series, whose percentiles cannot be combined")

func (q *inquiry) answer(statistic string) Answer {
	if q.err != nil {
		return Answer{Err: q.err}
	}
	r, source := q.readings[q.keyOf(statistic)], q.sourceOf(statistic)
	if statistic == Last && q.newest != nil {
		r = q.newest
	}
	if all, _ := r.points(); isPercentile(statistic) && len(all) > 1 {
		return Answer{Err: problem.Failf("%s of %s: %w", statistic, q.Name, ErrSeveralSeries).Hintf("use Max or Avg")}
	}
	points, err := q.pointsOf(r)
	number := func(p point) value.Value { return value.OfFloat(p.of[source], 64) }
	switch {
	case len(points) == 0:
		return Answer{Err: err}
	case statistic == Last:
		return Answer{Value: number(points[len(points)-1])}
	case statistic != Trend:
		return Answer{Value: number(pool(points))}
	}
	var items []value.Value
	for _, p := range byPeriod(points, q.Window.Start, q.Window.TrendPeriod(q.IsDaily), pool) {
		items = append(items, value.OfObject().With("Timestamp", value.OfTime(p.at)).With("Value", number(p)))
	}
	return Answer{Value: value.OfList(items...)}
}
