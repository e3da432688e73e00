package cloudwatch

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/aws/smithy-go"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// The actions of CloudWatch that a Reader calls. Only BatchAction has no free tier.
const (
	SingleAction = "get-metric-statistics"
	BatchAction  = "get-metric-data"
	ListAction   = "list-metrics"
)

const (
	// MostSingleCalls is how many requests are sent one by one in a place before batches take over.
	MostSingleCalls = 100
	// mostQueries is the most statistics that one batch may ask for.
	mostQueries = 500
)

// Reader reads the metrics of one account and region. It is safe for concurrent use.
type Reader struct {
	Caller registry.Caller
	Now    time.Time
	// Concurrency bounds the calls in flight, and MaxCalls, unless it is 0, all calls.
	Concurrency, MaxCalls int
	// MayBatch is called before each use of BatchAction, and can refuse it. If it is nil, that action is never called.
	MayBatch func() error

	mu    sync.Mutex
	calls int
	// listings holds a function for each input of ListAction, which makes the call once.
	listings sync.Map
	// denials holds an error for each action that was denied, since it would be for every other resource too.
	denials sync.Map
}

// request asks for the points of one series.
type request struct {
	*reading
	metric value.Value

	points []point
	err    error
}

func (r *Reader) call(ctx context.Context, action string, input value.Value, yield func(value.Value)) error {
	if denial, isDenied := r.denials.Load(action); isDenied {
		return denial.(error)
	}
	op, err := registry.Find("cloudwatch", action)
	if err != nil {
		return err
	}
	var isCut atomic.Bool
	err = r.Caller.Pages(ctx, registry.Request{Operation: op, Input: input, Cut: func() { isCut.Store(true) }},
		func(reply value.Value) error {
			yield(reply)
			return nil
		})
	switch {
	case err == nil && isCut.Load():
		return incomplete("PartialData", "")
	case err != nil && awserr.Describe(err).Kind == problem.Denied:
		r.denials.Store(action, err)
	}
	return err
}

func incomplete(code, detail string) error {
	message := strings.TrimSuffix("CloudWatch did not send a whole series: "+detail, ": ")
	return &smithy.GenericAPIError{Code: code, Message: message}
}

// spend counts some calls, unless they are too many.
func (r *Reader) spend(calls int) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.MaxCalls > 0 && r.calls+calls > r.MaxCalls {
		return problem.Usagef("the metrics need more calls than --max-calls %d allows", r.MaxCalls).
			Hintf("narrow the rows with -w, or allow more with --max-calls %d (0 is no limit)", r.calls+calls)
	}
	r.calls += calls
	return nil
}

// inParallel calls work for each number below count.
func (r *Reader) inParallel(count int, work func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(count, max(1, r.Concurrency)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
}

// send gives each request its points, or an error.
func (r *Reader) send(ctx context.Context, requests []*request) {
	if len(requests) == 0 {
		return
	}
	r.mu.Lock()
	areFew := r.calls+len(requests) <= min(MostSingleCalls, cmp.Or(r.MaxCalls, MostSingleCalls))
	r.mu.Unlock()
	var err error
	if areFew || r.MayBatch == nil {
		if err = r.spend(len(requests)); err == nil {
			r.inParallel(len(requests), func(i int) { r.sendSingle(ctx, requests[i]) })
		}
	} else {
		batches := batchesOf(requests)
		if err = r.spend(len(batches)); err == nil {
			err = r.MayBatch()
		}
		if err == nil {
			r.inParallel(len(batches), func(i int) { r.sendBatch(ctx, batches[i]) })
		}
	}
	for i := 0; err != nil && i < len(requests); i++ {
		requests[i].err = err
	}
}

func (r *reading) seconds() value.Value { return value.OfInt(int64(r.period / time.Second)) }

func withWindow(input value.Value, w Window) value.Value {
	return input.With("StartTime", value.OfTime(w.Start)).With("EndTime", value.OfTime(w.End))
}

func (r *Reader) sendSingle(ctx context.Context, q *request) {
	parameter, names := "Statistics", make([]value.Value, len(q.statistics))
	for i, name := range q.statistics {
		names[i] = value.OfString(name)
	}
	if isPercentile(q.statistics[0]) {
		parameter = "ExtendedStatistics"
	}
	input := withWindow(q.metric, q.window).With("Period", q.seconds()).With(parameter, value.OfList(names...))
	found := pointSet{}
	err := r.call(ctx, SingleAction, input, func(reply value.Value) {
		for _, p := range reply.Get("Datapoints").Fields {
			for _, name := range q.statistics {
				number := p.Get(name)
				if isPercentile(name) {
					number = p.Get(parameter).Get(name)
				}
				found.add(p.Get("Timestamp"), name, number)
			}
		}
	})
	q.take(found, err)
}

// pointSet gathers one series' statistics by time.
type pointSet map[time.Time][]map[string]float64

// add takes a statistic. CloudWatch sends a point for each unit that was published, so a time may come again.
func (s pointSet) add(timestamp value.Value, name string, number value.Value) {
	at, _ := timeexpr.Absolute(timestamp.Text)
	parsed, err := strconv.ParseFloat(number.Text, 64)
	if err != nil {
		return
	}
	i := slices.IndexFunc(s[at], func(of map[string]float64) bool { _, has := of[name]; return !has })
	if i < 0 {
		i, s[at] = len(s[at]), append(s[at], map[string]float64{})
	}
	s[at][i][name] = parsed
}

func (q *request) take(found pointSet, err error) {
	for at, all := range found {
		for _, of := range all {
			if q.points = append(q.points, point{at, of}); len(of) < len(q.statistics) && err == nil {
				err = incomplete("PartialData", "a data point lacks a statistic")
			}
		}
	}
	q.err = err
}

// batchesOf groups requests by their window, which a batch has only one of. A request's statistics stay together, as
// AWS then bills them as one metric.
func batchesOf(requests []*request) (batches [][]*request) {
	type filling struct{ index, queries int }
	open := map[[2]int64]*filling{}
	for _, q := range requests {
		key := [2]int64{q.window.Start.Unix(), q.window.End.Unix()}
		if open[key] == nil || open[key].queries+len(q.statistics) > mostQueries {
			open[key], batches = &filling{index: len(batches)}, append(batches, nil)
		}
		open[key].queries += len(q.statistics)
		batches[open[key].index] = append(batches[open[key].index], q)
	}
	return batches
}

func (r *Reader) sendBatch(ctx context.Context, batch []*request) {
	type result struct {
		found        pointSet
		statistic    string
		status, said string
	}
	var queries []value.Value
	byID, results := map[string]*result{}, make([][]*result, len(batch))
	for i, q := range batch {
		found := pointSet{}
		for _, name := range q.statistics {
			id := "m" + strconv.Itoa(len(queries))
			byID[id] = &result{found: found, statistic: name}
			results[i] = append(results[i], byID[id])
			stat := value.OfObject().With("Metric", q.metric).With("Period", q.seconds()).
				With("Stat", value.OfString(name))
			queries = append(queries, value.OfObject().With("Id", value.OfString(id)).With("MetricStat", stat))
		}
	}
	var ofAll error
	input := withWindow(value.OfObject().With("MetricDataQueries", value.OfList(queries...)), batch[0].window)
	err := r.call(ctx, BatchAction, input, func(reply value.Value) {
		for _, message := range reply.Get("Messages").Fields {
			ofAll = incomplete(cmp.Or(message.Get("Code").Text, "PartialData"), message.Get("Value").Text)
		}
		for _, sent := range reply.Get("MetricDataResults").Fields {
			res, times, numbers := byID[sent.Get("Id").Text], sent.Get("Timestamps").Fields, sent.Get("Values").Fields
			if res == nil {
				continue
			}
			// PartialData holds only until a later page completes the series.
			if res.status == "" || res.status == "PartialData" {
				res.status = sent.Get("StatusCode").Text
			}
			for _, message := range sent.Get("Messages").Fields {
				res.said = cmp.Or(message.Get("Value").Text, message.Get("Code").Text)
			}
			if len(times) != len(numbers) {
				res.said = "its times and values do not pair up"
			}
			for i := range min(len(times), len(numbers)) {
				res.found.add(times[i].Value, res.statistic, numbers[i].Value)
			}
		}
	})
	for i, q := range batch {
		own := cmp.Or(err, ofAll)
		for _, res := range results[i] {
			if res.status != "Complete" {
				own = cmp.Or(own, incomplete(cmp.Or(res.status, "PartialData"), res.said))
			} else if res.said != "" {
				own = cmp.Or(own, incomplete("PartialData", res.said))
			}
		}
		q.take(results[i][0].found, own)
	}
}

// findSeries gives each inquiry that has a further dimension a series for each of its values.
func (r *Reader) findSeries(ctx context.Context, inquiries []*inquiry) {
	// For few resources, a listing of each is less than one of the whole region.
	const few = 5
	open := slices.DeleteFunc(slices.Clone(inquiries), func(q *inquiry) bool { return q.Across == nil })
	r.inParallel(len(open), func(i int) {
		q, all := open[i], []Dimensions{}
		for _, own := range q.Dimensions {
			var filter Dimensions
			if len(open) <= few {
				filter = own
			}
			for name, always := range q.Across {
				listed, err := r.list(ctx, metricOf(q.Namespace, q.Name, filter), name)
				q.err = cmp.Or(q.err, err)
				texts := slices.Concat(always, listed[keyOf(own)])
				for _, text := range slices.Compact(slices.Sorted(slices.Values(texts))) {
					all = append(all, maps.Clone(own))
					all[len(all)-1][name] = text
				}
			}
		}
		q.Dimensions = all
	})
}

func keyOf(d Dimensions) string { return metricOf("", "", d).JSON() }

// list returns the values of one dimension of a metric, by the key of the other dimensions.
func (r *Reader) list(ctx context.Context, input value.Value, name string) (map[string][]string, error) {
	listing, _ := r.listings.LoadOrStore(input.JSON(), sync.OnceValues(func() (map[string][]string, error) {
		found := map[string][]string{}
		if err := r.spend(1); err != nil {
			return nil, err
		}
		return found, r.call(ctx, ListAction, input, func(reply value.Value) {
			for _, metric := range reply.Get("Metrics").Fields {
				others := Dimensions{}
				for _, dimension := range metric.Get("Dimensions").Fields {
					others[dimension.Get("Name").Text] = dimension.Get("Value").Text
				}
				if text, has := others[name]; has {
					delete(others, name)
					found[keyOf(others)] = append(found[keyOf(others)], strings.Clone(text))
				}
			}
		})
	}))
	return listing.(func() (map[string][]string, error))()
}
