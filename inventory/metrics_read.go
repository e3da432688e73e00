package inventory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/inventory/internal/cloudwatch"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// metricRun is what the metrics of a query and of its links share.
type metricRun struct {
	// since and until are zero unless they were given.
	now, since, until time.Time
	named             []*namedMetric
	// readers holds, for each Place, a function that connects once.
	readers sync.Map

	billOnce sync.Once
	billErr  error
}

// metricTally is what the rows so far have shown of a metric.
type metricTally struct{ wasAnswered, hadData atomic.Bool }

// metricsMaker makes the cells of all metric keys.
type metricsMaker struct {
	own   *Resources
	run   *metricRun
	named []*namedMetric
	// ahead holds the cells that have been read ahead, by Resource.key.
	ahead sync.Map
}

func (m *metricsMaker) needs(t *types.Type) []string { return t.MetricPaths() }

func (m *metricsMaker) describe() (operations []*registry.Operation, lines []string, err error) {
	actions := []string{cloudwatch.SingleAction}
	for _, n := range m.named {
		lines = append(lines, fmt.Sprintf("read %s of the metric %s %s",
			strings.Join(n.statistics, ", "), n.Name, describeWindow(n.window)))
		if slices.ContainsFunc(m.own.Types(), func(t *types.Type) bool { return t.MetricNeedsListing(n.Name) }) {
			actions = append(actions, cloudwatch.ListAction)
			lines = append(lines, "  and first find its series, with "+cloudwatch.ListAction)
		}
	}
	lines = append(lines, "call "+cloudwatch.SingleAction+" for each row and metric, which has a free tier")
	if !m.own.Estate.AvoidsBills {
		actions = append(actions, cloudwatch.BatchAction)
	}
	for _, action := range slices.Compact(actions) {
		op, err := registry.Find("cloudwatch", action)
		if err != nil {
			return nil, nil, err
		}
		if operations = append(operations, op); op.Price() != "" {
			lines = append(lines, fmt.Sprintf("  or, past %d calls in one region, %s: %s",
				cloudwatch.MostSingleCalls, action, op.Price()))
		}
	}
	return operations, lines, nil
}

// read makes the cells of some rows of one type and place.
func (m *metricsMaker) read(from reader, batch []*resourceRow) [][]cell {
	t, cells := batch[0].t, make([][]cell, len(batch))
	if len(t.Metrics()) == 0 {
		return cells
	}
	type asker struct {
		row    int
		metric *namedMetric
	}
	var askers []asker
	var questions []cloudwatch.Question
	paths := t.MetricPaths()
	for _, n := range m.named {
		own, _ := t.Metric(n.Name)
		for i, r := range batch {
			series := t.Series(cmp.Or(own.Name, n.Name), r.Details, r.typesPlace())
			if reason := r.whyUnknown(paths...); reason != "" {
				cells[i] = []cell{{path: metricsColumn, whyUnknown: reason}}
			} else if len(series.Dimensions) > 0 {
				askers, questions = append(askers, asker{i, n}), append(questions, cloudwatch.Question{
					Series: cloudwatch.Series(series), Window: n.window, Statistics: n.statistics,
					IsAmount: own.IsAmount, IsDaily: own.IsDaily,
				})
			}
		}
	}
	found := make([]value.Value, len(batch))
	for i, answers := range m.ask(from, batch[0], questions) {
		row, n, statistics := askers[i].row, askers[i].metric, value.OfObject()
		for j, answer := range answers {
			switch {
			case answer.Err != nil:
				reason := reportMetrics(from, batch[0], answer.Err)
				cells[row] = append(cells[row], cell{path: n.path(n.statistics[j]), whyUnknown: reason})
			case answer.Kind != value.Absent:
				statistics = statistics.With(n.statistics[j], answer.Value)
				n.hadData.Store(true)
			default:
				n.wasAnswered.Store(true)
			}
		}
		if len(statistics.Fields) > 0 {
			found[row] = value.OfObject(found[row].Fields...).With(n.Name, statistics)
		}
	}
	for i := range cells {
		cells[i] = append(cells[i], cell{path: metricsColumn, Value: found[i]})
	}
	return cells
}

// reportMetrics gives the query the failure of reading metrics in a row's place, and returns a short reason.
func reportMetrics(from reader, r *resourceRow, err error) string {
	c, reason := Coverage{Place: r.Place}, awserr.Describe(err)
	c.fail(problem.Failure{Resource: "metrics", Stage: problem.StageCall, Reason: reason, Err: err})
	if from.ctx.Err() == nil {
		from.fail(c.Failures[0])
	}
	if _, isOwn := errors.AsType[*problem.Error](err); isOwn {
		return reason.Message
	}
	return "reading the metrics failed: " + reason.Code
}

// ask answers some questions about resources in the place of one row.
func (m *metricsMaker) ask(from reader, r *resourceRow, questions []cloudwatch.Question) [][]cloudwatch.Answer {
	if len(questions) == 0 {
		return nil
	}
	ctx := from.ctx
	if from.limits.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, from.limits.Timeout)
		defer cancel()
	}
	reader, err := m.readerFor(from, r)
	if err == nil {
		m.noteLimits(questions)
		return reader.Read(ctx, questions)
	}
	answers := make([][]cloudwatch.Answer, len(questions))
	for i, q := range questions {
		answers[i] = slices.Repeat([]cloudwatch.Answer{{Err: err}}, len(q.Statistics))
	}
	return answers
}

// noteLimits says what CloudWatch no longer has of the window.
func (m *metricsMaker) noteLimits(questions []cloudwatch.Question) {
	const listedFor = 15 * 24 * time.Hour
	if since := m.run.since; !since.IsZero() && m.run.now.Sub(since) > cloudwatch.Retention {
		m.own.Estate.note("CloudWatch keeps metrics for 455 days, so what is older is missing")
	}
	for _, q := range questions {
		for dimension := range q.Across {
			if m.run.now.Sub(q.Window.Start) > listedFor {
				m.own.Estate.note(fmt.Sprintf("%s may lack a %s that has had no data for two weeks",
					q.Name, dimension))
			}
		}
	}
}

// globalMetricRegions has, for each partition, the region that holds the metrics of global services.
var globalMetricRegions = map[string]string{
	"aws": "us-east-1", "aws-cn": "cn-northwest-1", "aws-us-gov": "us-gov-west-1",
}

func (m *metricsMaker) readerFor(from reader, r *resourceRow) (*cloudwatch.Reader, error) {
	place := r.Place
	if place.Region == GlobalRegion {
		place.Region = globalMetricRegions[r.typesPlace().Partition]
	}
	switch {
	case from.sweep == nil:
		return nil, problem.Failf("a snapshot holds no metrics").Hintf("leave --from out")
	case place.Region == "":
		return nil, problem.Failf("the region of the metrics is not known").
			Hintf("-- Id _Region shows the rows that have none")
	}
	connect, _ := m.run.readers.LoadOrStore(place, sync.OnceValues(func() (*cloudwatch.Reader, error) {
		caller, err := from.sweep.Target(place).Connect(from.ctx)
		reader := &cloudwatch.Reader{
			Caller: caller, Now: m.run.now, MaxCalls: from.limits.MaxCalls,
			Concurrency: cmp.Or(from.limits.Concurrency, query.DefaultConcurrency),
		}
		if !m.own.Estate.AvoidsBills {
			reader.MayBatch = m.announceBill
		}
		return reader, err
	}))
	return connect.(func() (*cloudwatch.Reader, error))()
}

// announceBill gives the price of batches once, before the first.
func (m *metricsMaker) announceBill() error {
	m.run.billOnce.Do(func() {
		var op *registry.Operation
		if op, m.run.billErr = registry.Find("cloudwatch", cloudwatch.BatchAction); m.run.billErr != nil {
			return
		}
		m.own.Estate.note(fmt.Sprintf("AWS bills %s %s", op, op.Price()))
		if confirm := m.own.Estate.ConfirmBill; confirm != nil {
			m.run.billErr = confirm(op)
		}
	})
	return m.run.billErr
}
