package inventory

import (
	"cmp"
	"slices"
	"sync"

	"github.com/awsq/awsq/inventory/internal/cloudwatch"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// MainMetrics are the few metrics that say most about a shown resource.
type MainMetrics struct {
	// Trends leaves out those that have no data. If WhyUnknown is set, it may lack others too.
	Trends     []MetricTrend
	WhyUnknown string
	// Window says when, in words.
	Window string
}

// MetricTrend is one metric over a window.
type MetricTrend struct {
	Name string
	// Points is the cell of Metrics.NAME.Trend, and Figures an object of statistics that sum it up.
	Points, Figures value.Value
	Scale           *rows.Scale
}

// figuresOf returns the statistics that sum a metric up. They come with its trend, and cost no further call.
func figuresOf(m types.Metric) []string {
	switch {
	case m.IsDaily:
		return []string{cloudwatch.Last}
	case m.IsAmount:
		return []string{"Sum"}
	}
	return []string{"Avg", "Max"}
}

// mainMetricsMaker returns a maker of the main metrics of some types, or nil. It makes no billed call.
func mainMetricsMaker(estate Estate, chosen []*types.Type, isWanted func(types.Metric) bool) *metricsMaker {
	estate.AvoidsBills, estate.metrics = true, nil
	r := &Resources{Types: func() []*types.Type { return chosen }, Estate: estate}
	m := r.metricsMaker()
	for _, t := range chosen {
		for _, metric := range t.MainMetrics() {
			if isWanted(metric) {
				statistics := append(figuresOf(metric), cloudwatch.Trend)
				named := &namedMetric{Metric: metric, window: m.run.windowOf(metric), statistics: statistics}
				m.named = append(m.named, named)
			}
		}
	}
	if m.named == nil {
		return nil
	}
	return m
}

// planMainMetrics returns the operations that the main metrics of some types may call, and a line for --explain.
func planMainMetrics(estate Estate, chosen []*types.Type) ([]*registry.Operation, []string, error) {
	m := mainMetricsMaker(estate, chosen, func(types.Metric) bool { return true })
	if m == nil {
		return nil, nil, nil
	}
	operations, _, err := m.describe()
	return operations, []string{"for the page, read its main metrics, with calls that have a free tier"}, err
}

// startMainMetrics starts to read a row's main metrics, and returns a function that waits for them, or nil if it has
// none. Only a page shows them, so their failures are none of the answer's.
func startMainMetrics(from reader, estate Estate, r *resourceRow) func() MainMetrics {
	m := mainMetricsMaker(estate, []*types.Type{r.t}, func(metric types.Metric) bool {
		return r.t.HasMetric(metric.Name, r.Details, r.typesPlace())
	})
	if m == nil || estate.Snapshot != nil {
		return nil
	}
	from.fail = func(problem.Failure) {}
	read := sync.OnceValue(func() MainMetrics {
		main, cells := MainMetrics{Window: describeWindow(m.named[0].window)}, m.read(from, []*resourceRow{r})[0]
		for _, c := range cells {
			main.WhyUnknown = cmp.Or(main.WhyUnknown, c.whyUnknown)
			for _, field := range c.Fields {
				n := m.named[slices.IndexFunc(m.named, func(n *namedMetric) bool { return n.Name == field.Name })]
				main.Trends = append(main.Trends, MetricTrend{
					n.Name, field.Get(cloudwatch.Trend), field.Without(cloudwatch.Trend), n.scaleOf(cloudwatch.Trend),
				})
			}
		}
		return main
	})
	go read()
	return read
}
