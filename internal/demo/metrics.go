package demo

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

const (
	sampleInterval = 5 * time.Minute
	// These are CloudWatch's own limits.
	mostDatapoints = 1440
	metricHistory  = 455 * day
)

// datapoint holds the samples of one period.
type datapoint struct {
	start   time.Time
	samples []float64
}

// statistic returns an absent value for a name that is neither one of the five plain statistics nor a percentile.
func (d datapoint) statistic(name string) value.Value {
	sum, count := 0.0, float64(len(d.samples))
	percent, err := strconv.ParseFloat(strings.TrimPrefix(name, "p"), 64)
	if err == nil && name[0] == 'p' && percent >= 0 && percent <= 100 {
		return hundredths(slices.Sorted(slices.Values(d.samples))[max(0, int(math.Ceil(percent*count/100))-1)])
	}
	for _, sample := range d.samples {
		sum += sample
	}
	number, ok := map[string]float64{
		"Average": sum / count, "Sum": sum, "SampleCount": count,
		"Minimum": slices.Min(d.samples), "Maximum": slices.Max(d.samples),
	}[name]
	if !ok {
		return value.Value{}
	}
	return hundredths(number)
}

// findMetric returns the metric with the namespace, name and dimensions of wanted, or an absent value.
func (c *call) findMetric(wanted value.Value) value.Value {
	for _, metric := range c.records {
		if metric.Get("MetricName").Text == wanted.Get("MetricName").Text && identityOf(metric) == identityOf(wanted) {
			return metric
		}
	}
	return value.Value{}
}

// identityOf returns the same text for a metric, whatever the order of its dimensions.
func identityOf(metric value.Value) string {
	var pairs []string
	for _, dimension := range metric.Get("Dimensions").Fields {
		pairs = append(pairs, dimension.Get("Name").Text+"="+dimension.Get("Value").Text)
	}
	slices.Sort(pairs)
	return strings.Join(append(pairs, metric.Get("Namespace").Text, metric.Get("MetricName").Text), " ")
}

func unitOf(metric value.Value) string { return cmp.Or(metric.Get("_unit").Text, "Count") }

// samplerOf returns a metric's value at any time. It swings once a day; cloudwatch.yaml explains the fields.
func samplerOf(metric value.Value) func(time.Time) float64 {
	name, isCount := identityOf(metric), unitOf(metric) == "Count"
	has := func(field string) bool { return metric.Get(field).Kind != value.Absent }
	before, after, from := numberAt(metric, "_level"), numberAt(metric, "_then"), timeOf(metric.Get("_from").Text)
	return func(at time.Time) float64 {
		level := before
		if has("_then") && !at.Before(from) {
			level = after
		}
		swing := level / 3
		if has("_swing") {
			swing = numberAt(metric, "_swing")
		}
		daily := -math.Cos(2 * math.Pi * (at.Sub(at.Truncate(day)).Hours() - 3) / 24)
		drift := noise(name, at.Truncate(time.Hour))/5 + noise(name, at.Truncate(day))/5
		sample := max(0, level+swing*(daily+drift+noise(name, at)/4))
		if has("_times") {
			sample *= numberAt(metric, "_times")
		}
		if isCount {
			return math.Round(sample)
		}
		return sample
	}
}

// datapoints samples a metric over the request's time. One without a _level, such as a stopped instance's, has none.
func (c *call) datapoints(metric value.Value, seconds float64) (points []datapoint) {
	if metric.Get("_level").Kind == value.Absent {
		return nil
	}
	interval, period, sample := sampleInterval, max(time.Minute, time.Duration(seconds)*time.Second), samplerOf(metric)
	if metric.Get("_daily").Kind != value.Absent {
		interval = day
	}
	first, end := timeOf(c.input.Get("StartTime").Text).Truncate(time.Minute), timeOf(c.input.Get("EndTime").Text)
	if end.After(time.Now()) {
		end = time.Now()
	}
	if oldest := end.Add(-metricHistory); first.Before(oldest) {
		first = oldest
	}
	for at := first.Add(interval - 1).Truncate(interval); at.Before(end); at = at.Add(interval) {
		start := first.Add(at.Sub(first).Truncate(period))
		if points == nil || start.After(points[len(points)-1].start) {
			points = append(points, datapoint{start: start})
		}
		points[len(points)-1].samples = append(points[len(points)-1].samples, sample(at))
	}
	return points
}

// statistics gives several statistics of one metric.
func (c *call) statistics() (value.Value, error) {
	metric := c.findMetric(c.input)
	points := c.datapoints(metric, numberAt(c.input, "Period"))
	if len(points) > mostDatapoints {
		return value.Value{}, apiError("InvalidParameterCombination", "more than 1440 datapoints; use a longer Period")
	}
	if c.input.Get("Statistics").IsEmpty() == c.input.Get("ExtendedStatistics").IsEmpty() {
		return value.Value{}, apiError("InvalidParameterCombination", "give either Statistics or ExtendedStatistics")
	}
	var items []value.Value
	for _, point := range points {
		item := value.OfObject().With("Timestamp", value.OfTime(point.start)).
			With("Unit", value.OfString(unitOf(metric)))
		for _, name := range c.input.Get("Statistics").Scalars() {
			item = item.With(name.Text, point.statistic(name.Text))
		}
		extended := value.OfObject()
		for _, name := range c.input.Get("ExtendedStatistics").Scalars() {
			extended = extended.With(name.Text, point.statistic(name.Text))
			if extended.Get(name.Text).Kind == value.Absent {
				return value.Value{}, problem.Usagef("%w for the statistic %s", ErrNoData, name.Text).
					Hintf("it has percentiles, such as p99")
			}
			item = item.With("ExtendedStatistics", extended)
		}
		items = append(items, item)
	}
	return value.OfObject().With("Label", c.input.Get("MetricName")).With("Datapoints", value.OfList(items...)), nil
}

// series gives one statistic for each of several queries, the latest value first unless the request says otherwise.
func (c *call) series() (value.Value, error) {
	var results []value.Value
	for _, query := range c.input.Get("MetricDataQueries").Fields {
		wanted := query.Get("MetricStat")
		name := wanted.Get("Stat").Text
		if (datapoint{samples: []float64{0}}).statistic(name).Kind == value.Absent {
			return value.Value{}, problem.Usagef("%w for the query %s", ErrNoData, query.Get("Id").Text).
				Hintf("give it a MetricStat whose Stat is Average, Sum, Minimum, Maximum, SampleCount or a percentile")
		}
		points := c.datapoints(c.findMetric(wanted.Get("Metric")), numberAt(wanted, "Period"))
		if c.input.Get("ScanBy").Text != "TimestampAscending" {
			slices.Reverse(points)
		}
		var times, values []value.Value
		for _, point := range points {
			times, values = append(times, value.OfTime(point.start)), append(values, point.statistic(name))
		}
		label := query.Get("Label")
		if label.IsEmpty() {
			label = wanted.Exactly("Metric.MetricName")
		}
		results = append(results, value.OfObject().With("Id", query.Get("Id")).With("Label", label).
			With("Timestamps", value.OfList(times...)).With("Values", value.OfList(values...)).
			With("StatusCode", value.OfString("Complete")))
	}
	return value.OfObject().With("MetricDataResults", value.OfList(results...)), nil
}
