package inventory

import (
	"slices"
	"sync"

	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
)

// A sweep passes resources on one batch at a time, so metrics that were read only then would be read one place after
// another. Each listing therefore reads those of its resources first, and the cells wait in the maker.

func metricsAmong(makers []columnMaker) *metricsMaker {
	for _, maker := range makers {
		if m, ok := maker.(*metricsMaker); ok {
			return m
		}
	}
	return nil
}

// stopsEarly reports whether a query may end before it has seen all rows.
func stopsEarly(q query.Query) bool {
	return q.Pipeline.Limit > 0 && len(q.Pipeline.Sort) == 0 && q.Pipeline.Summary == nil
}

// readAhead reads the metrics of the resources of one listing that a query may keep. mayMatch may be nil.
func (m *metricsMaker) readAhead(from reader, resources []Resource, mayMatch matchTest) {
	byPlace := map[Place][]*resourceRow{}
	for i := range resources {
		r := &resourceRow{Resource: &resources[i], t: types.Find(resources[i].Type)}
		if r.IsDefault && !m.own.IncludeDefaults || len(r.t.Metrics()) == 0 {
			continue
		}
		if r.row = r.markedRow(r.t, nil, m.own.Estate); mayMatch == nil || mayMatch(r.Target(), r.row, isCommonPath) {
			byPlace[r.Place] = append(byPlace[r.Place], r)
		}
	}
	var reading sync.WaitGroup
	for _, batch := range byPlace {
		reading.Go(func() {
			for i, cells := range m.read(from, batch) {
				m.ahead.Store(batch[i].key(), cells)
			}
		})
	}
	reading.Wait()
}

func (m *metricsMaker) cells(from reader, batch []*resourceRow) [][]cell {
	cells := make([][]cell, len(batch))
	var unread []*resourceRow
	var positions []int
	for i, r := range batch {
		if ready, isRead := m.ahead.LoadAndDelete(r.key()); isRead {
			cells[i] = ready.([]cell)
		} else {
			unread, positions = append(unread, r), append(positions, i)
		}
	}
	if unread != nil {
		for i, read := range m.read(from, unread) {
			cells[positions[i]] = read
		}
	}
	return cells
}

// inGrowingSteps returns a function that gives take a few resources first, and twice as many each time after. A query
// with --limit then reads no metrics for most of a large page.
func inGrowingSteps(first int, take func([]Resource) error) func([]Resource) error {
	step := first
	return func(resources []Resource) error {
		for len(resources) > 0 {
			count := min(step, len(resources))
			if err := take(slices.Clip(resources[:count])); err != nil {
				return err
			}
			resources, step = resources[count:], max(step, 2*count)
		}
		return nil
	}
}
