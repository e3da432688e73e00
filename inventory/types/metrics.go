package types

import (
	"maps"
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

// cpuAlias stands for the metric of a type's CPU use, whatever CloudWatch calls it.
const cpuAlias = "cpu"

// metricSource is one namespace and set of dimensions. data/README.md explains its fields.
type metricSource struct {
	Namespace  string
	Dimensions map[string]sentence
	Each       string
	Across     map[string][]string
	If         condition
	// Daily is for metrics that come once a day, and Shares for series that are the parts of one amount.
	Daily, Shares bool

	CPU  string `yaml:"cpu"`
	Main []string
	// Levels and Amounts hold names by their unit.
	Levels, Amounts map[string][]string
}

// Metric is one of a type's CloudWatch metrics.
type Metric struct {
	// Name is CloudWatch's, or cpu.
	Name string
	// Unit is count, percent, bytes, bytes/s, or what follows the number, such as ms. It is "" if it is not known.
	Unit string
	// IsAmount is true if a period's samples add up, as requests do. Otherwise each is a level, as CPU use is.
	IsAmount bool
	IsDaily  bool
}

func (s *metricSource) metrics() (all []Metric) {
	for i, byUnit := range []map[string][]string{s.Levels, s.Amounts} {
		for _, unit := range slices.Sorted(maps.Keys(byUnit)) {
			for _, name := range byUnit[unit] {
				all = append(all, Metric{name, unit, i == 1, s.Daily})
			}
		}
	}
	if s.CPU != "" {
		all = slices.Insert(all, 0, Metric{cpuAlias, "percent", false, s.Daily})
	}
	return all
}

func (s *metricSource) has(name string) bool {
	return slices.ContainsFunc(s.metrics(), func(m Metric) bool { return m.Name == name })
}

func (s *metricSource) fields() []string {
	fields := conditions{s.If}.fields()
	for _, name := range slices.Sorted(maps.Keys(s.Dimensions)) {
		fields = append(fields, s.Dimensions[name].fields()...)
	}
	return slices.DeleteFunc(append(fields, s.Each), func(field string) bool { return field == "" || field == "value" })
}

// Metrics returns the metrics that the type's file names, each once. CloudWatch may have more.
func (t *Type) Metrics() (all []Metric) {
	for i := range t.entry.Metrics {
		for _, m := range t.entry.Metrics[i].metrics() {
			if !slices.ContainsFunc(all, func(known Metric) bool { return known.Name == m.Name }) {
				all = append(all, m)
			}
		}
	}
	return all
}

// Metric returns the one of Metrics that has a name, in any letter case.
func (t *Type) Metric(name string) (Metric, bool) {
	all := t.Metrics()
	if i := slices.IndexFunc(all, func(m Metric) bool { return strings.EqualFold(m.Name, name) }); i >= 0 {
		return all[i], true
	}
	return Metric{}, false
}

// MainMetrics returns the few that say most about a resource, each once.
func (t *Type) MainMetrics() (main []Metric) {
	for i := range t.entry.Metrics {
		for _, name := range t.entry.Metrics[i].Main {
			if m, _ := t.Metric(name); !slices.Contains(main, m) {
				main = append(main, m)
			}
		}
	}
	return main
}

// HasMetric reports whether the type's file names a metric for a resource of this kind.
func (t *Type) HasMetric(name string, details value.Value, place Place) bool {
	return slices.ContainsFunc(t.entry.Metrics, func(s metricSource) bool {
		return s.has(name) && s.If.holds(details, place)
	})
}

// MetricPaths returns the columns that Series reads.
func (t *Type) MetricPaths() (paths []string) {
	for i := range t.entry.Metrics {
		paths = append(paths, underDetails(t.entry.Metrics[i].fields())...)
	}
	return paths
}

// MetricNeedsListing reports whether the series of a metric may have to be listed before they can be read.
func (t *Type) MetricNeedsListing(name string) bool {
	return slices.ContainsFunc(t.entry.Metrics, func(s metricSource) bool { return s.Across != nil && s.has(name) })
}

// Series says where CloudWatch keeps a metric of a resource.
type Series struct {
	Namespace, Name string
	// Dimensions has an item for each series. It is empty if the resource has no such metric.
	Dimensions []map[string]string
	// Across and AreShares are the keys across and shares of the type's file.
	Across    map[string][]string
	AreShares bool
}

// Series returns that of one of the type's metrics.
func (t *Type) Series(name string, details value.Value, place Place) Series {
	var source *metricSource
	for i := range t.entry.Metrics {
		s := &t.entry.Metrics[i]
		isFallback := source == nil && name != cpuAlias && s.Across == nil
		if s.If.holds(details, place) && (isFallback || s.has(name) && (source == nil || !source.has(name))) {
			source = s
		}
	}
	if source == nil {
		return Series{}
	}
	series := Series{
		Namespace: source.Namespace, Name: name, Across: source.Across, AreShares: source.Shares,
	}
	if name == cpuAlias {
		series.Name = source.CPU
	}
	items := []string{""}
	if source.Each != "" {
		items = textsOf(details.Exactly(source.Each))
	}
	for _, item := range items {
		row, dimensions := details.With("value", value.OfString(item)), map[string]string{}
		for dimension, text := range source.Dimensions {
			dimensions[dimension] = text.fill(row, place)
		}
		if !slices.Contains(slices.Collect(maps.Values(dimensions)), "") {
			series.Dimensions = append(series.Dimensions, dimensions)
		}
	}
	return series
}
