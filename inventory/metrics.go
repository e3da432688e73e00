package inventory

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/inventory/internal/cloudwatch"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// This file reads the keys Metrics.NAME.STAT. metrics_read.go makes their cells.

const (
	metricsColumn = "Metrics"
	// The windows without --since.
	usualWindow = 3 * time.Hour
	dailyWindow = 7 * 24 * time.Hour
	// mostPercentiles is how many CloudWatch takes in one call, and longestMetricName its limit for a name.
	mostPercentiles   = 10
	longestMetricName = 255
)

// metricKey matches NAME.STAT. Both may hold dots, as in GetRecords.Latency.p99.9.
var metricKey = lazy.Regexp(`(?i)^(.+)\.(avg|min|max|sum|last|trend|p\d{1,3}(?:\.\d{1,2})?)$`)

// namedMetric is a metric that keys have named, with their statistics.
type namedMetric struct {
	// Metric is as the first of the types that knows the name has it.
	types.Metric
	isKnown    bool
	window     cloudwatch.Window
	statistics []string
	// owner names the types, and others are their metrics.
	owner  string
	others []string
	metricTally
}

func (n *namedMetric) path(statistic string) string {
	return metricsColumn + "." + n.Name + "." + statistic
}

// metricRun returns what the metrics of a query and of its links share.
func (r *Resources) metricRun() *metricRun {
	if r.Estate.metrics == nil {
		e := &r.Estate
		e.metrics = &metricRun{now: cmp.Or(e.Now, time.Now()), since: e.Since, until: e.Until}
	}
	return r.Estate.metrics
}

// setWindow implements query.Relation.SetWindow.
func (run *metricRun) setWindow(since, until string) error {
	var sinceErr, untilErr error
	run.since, sinceErr = timeexpr.ReadFlag("--since", since, run.now)
	run.until, untilErr = timeexpr.ReadFlag("--until", until, run.now)
	switch end := cmp.Or(run.until, run.now); {
	case sinceErr != nil || untilErr != nil:
		return cmp.Or(sinceErr, untilErr)
	case !run.since.Before(end) || !run.since.Before(run.now):
		return problem.Usagef("the window of --since and --until is empty").
			Hintf("--since must be the earlier time, and in the past, as in --since 2h --until 1h")
	case !end.After(run.now.Add(-cloudwatch.Retention)):
		return problem.Usagef("CloudWatch keeps metrics for 455 days, and --until is before that").
			Hintf("choose a later window")
	}
	return nil
}

func (run *metricRun) windowOf(m types.Metric) cloudwatch.Window {
	span, end := usualWindow, run.now
	if m.IsDaily {
		span = dailyWindow
	}
	if !run.until.IsZero() && run.until.Before(end) {
		end = run.until
	}
	return cloudwatch.NewWindow(cmp.Or(run.since, end.Add(-span)), run.until, run.now)
}

// metrics returns those that the types' files name, each once.
func (r *Resources) metrics() (all []types.Metric) {
	for _, t := range r.Types() {
		for _, m := range t.Metrics() {
			if i := slices.IndexFunc(all, func(known types.Metric) bool { return known.Name == m.Name }); i < 0 {
				all = append(all, m)
			} else if all[i].Unit != m.Unit {
				all[i].Unit = ""
			}
		}
	}
	return all
}

// addMetric adds the column Metrics.NAME.STAT.
func (r *Resources) addMetric(key string) (*addedColumn, error) {
	all := r.metrics()
	switch {
	case r.Estate.IsAggregated:
		return nil, problem.Usagef("an aggregator has no metrics").Hintf("leave --from-aggregator out")
	case len(all) == 0 && len(r.Types()) > 0:
		return nil, problem.Usagef("awsq knows no metrics of %s", r.name()).
			Hintf("awsq cloudwatch list-metrics lists what CloudWatch has")
	}
	name, statistic, err := splitMetricKey(key)
	if err != nil {
		return nil, err
	}
	m := r.metricsMaker()
	metric, err := m.metricNamed(name, all)
	if err != nil {
		return nil, err
	}
	if !slices.Contains(metric.statistics, statistic) {
		metric.statistics = append(metric.statistics, statistic)
	}
	if strings.Count(" "+strings.Join(metric.statistics, " "), " p") > mostPercentiles {
		return nil, problem.Usagef("a metric may have %d percentiles at most", mostPercentiles).Hintf("leave some out")
	}
	path := metric.path(statistic)
	if i := slices.IndexFunc(r.added, func(a *addedColumn) bool { return a.path == path }); i >= 0 {
		return r.added[i], nil
	}
	column := rows.Column{Path: path, Kind: registry.Float, Scale: metric.scaleOf(statistic)}
	if statistic == cloudwatch.Trend {
		column.Kind, column.InList = registry.Document, true
	}
	return &addedColumn{[]rows.Column{column}, path, m}, nil
}

func (n *namedMetric) scaleOf(statistic string) *rows.Scale {
	switch {
	case statistic == cloudwatch.Trend:
		w := n.window
		return &rows.Scale{Unit: n.Unit, Start: w.Start, End: w.End, Step: w.TrendPeriod(n.IsDaily)}
	case statistic == "Sum" && n.Unit == "percent":
		return &rows.Scale{}
	}
	return &rows.Scale{Unit: n.Unit}
}

func splitMetricKey(key string) (name, statistic string, err error) {
	_, rest, _ := strings.Cut(key, ".")
	parts := metricKey().FindStringSubmatch(rest)
	if parts == nil {
		all := cloudwatch.Statistics()
		hint := "write Metrics.NAME.STAT, where STAT is " + strings.Join(all, ", ") + " or a percentile such as p99"
		dot := strings.LastIndexByte(key, '.')
		short := map[string]string{"average": "Avg", "minimum": "Min", "maximum": "Max"}
		if meant := short[strings.ToLower(key[dot+1:])]; meant != "" {
			hint = "write " + key[:dot+1] + meant
		}
		return "", "", problem.Usagef("%.80s names no metric and statistic", key).Hintf("%s", hint)
	}
	name, statistic = parts[1], strings.ToLower(parts[2])
	percent, notPercentile := strconv.ParseFloat(strings.TrimPrefix(statistic, "p"), 64)
	switch {
	case len(name) > longestMetricName:
		return "", "", problem.Usagef("a metric's name has %d characters at most", longestMetricName).
			Hintf("--help lists the usual ones")
	case notPercentile != nil:
		statistic = strings.ToUpper(statistic[:1]) + statistic[1:]
	case percent > 100:
		return "", "", problem.Usagef("%s is no percentile", statistic).
			Hintf("write one from p0 to p100, such as p99.9")
	}
	return name, statistic, nil
}

// metricsMaker returns the one maker of all metric keys, so that they share calls.
func (r *Resources) metricsMaker() *metricsMaker {
	for _, added := range r.added {
		if m, ok := added.maker.(*metricsMaker); ok {
			return m
		}
	}
	return &metricsMaker{own: r, run: r.metricRun()}
}

// metricNamed takes a name that the types' files lack as it was typed, since AWS keeps adding metrics.
func (m *metricsMaker) metricNamed(name string, all []types.Metric) (*namedMetric, error) {
	metric := &namedMetric{Metric: types.Metric{Name: name}, owner: m.own.name()}
	for _, known := range all {
		if metric.others = append(metric.others, known.Name); strings.EqualFold(known.Name, name) && !metric.isKnown {
			metric.Metric, metric.isKnown = known, true
		}
	}
	if strings.EqualFold(name, "cpu") && !metric.isKnown && len(all) > 0 {
		return nil, problem.Usagef("%s has no metric of CPU use", metric.owner).Hintf("%s", metric.listOthers())
	}
	if i := slices.IndexFunc(m.named, func(n *namedMetric) bool { return n.Name == metric.Name }); i >= 0 {
		return m.named[i], nil
	}
	metric.window = m.run.windowOf(metric.Metric)
	m.named, m.run.named = append(m.named, metric), append(m.run.named, metric)
	return metric, nil
}

func (n *namedMetric) listOthers() string {
	const mostShown = 6
	if len(n.others) > mostShown {
		return "it has " + strings.Join(n.others[:mostShown], ", ") + ", and more, which --help lists"
	}
	return "it has " + strings.Join(n.others, ", ")
}

// warnings names the metrics for which CloudWatch had nothing at all. A query that looks for that gets none.
func (run *metricRun) warnings(uses resolve.Uses) (warnings []error) {
	for _, n := range run.named {
		isSought := slices.ContainsFunc(uses.Conditions, func(c resolve.Comparison) bool {
			wantsEmpty := c.Operator == "not exists" || c.Operator == "=" && slices.Equal(c.Values, []string{""})
			return wantsEmpty && strings.Contains(strings.ToLower(c.Path), strings.ToLower(n.path("")))
		})
		if !n.wasAnswered.Load() || n.hadData.Load() || n.isKnown && isSought {
			continue
		}
		hint := "an idle or stopped resource may send none; --since looks further back"
		switch {
		case !n.isKnown:
			hint = n.suggest()
		case n.IsDaily:
			hint = "it comes once a day, and up to two days late; --since looks further back"
		}
		warning := problem.Failf("no row has data for the metric %s %s", n.Name, describeWindow(n.window))
		warnings = append(warnings, warning.Hintf("%s", hint))
	}
	return warnings
}

func (n *namedMetric) suggest() string {
	const mostShown = 4
	near := names.Nearest(n.Name, n.others, mostShown)
	for _, other := range n.others {
		isPart := strings.Contains(names.Fold(other), names.Fold(n.Name))
		if isPart && len(near) < mostShown && !slices.Contains(near, other) {
			near = append(near, other)
		}
	}
	if near == nil {
		return "check the name, and its letter case; " + n.listOthers()
	}
	return "did you mean " + strings.Join(near, " or ") + "?"
}

func describeWindow(w cloudwatch.Window) string {
	const layout = "2006-01-02T15:04Z"
	return fmt.Sprintf("from %s to %s", w.Start.UTC().Format(layout), w.End.UTC().Format(layout))
}
