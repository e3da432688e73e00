package resolve

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Part is some fields that cost calls: the tags that a listing lacks, or a bucket's versioning. Its functions get an
// item, which is the structure that the fields belong to, and the row around it. They may be the same.
type Part struct {
	// Under is the path in a row to the items, or "" for the row itself. It may lead through lists.
	Under string
	// Fields are those that the part adds to an item. "" stands for any.
	Fields []string
	// Decides is true if a condition reads a field. Such parts come first, and the others only for rows that remain.
	Decides bool
	// Calls are the operations that one subject costs.
	Calls []*registry.Operation
	// Label, if set, names the calls in the reason why a field is unknown, in place of the last of Calls.
	Label string
	// Subject names what the calls for an item are about, or reports false if the item needs none. Items with the same
	// subject share their calls. The subject "" is the whole account and region, and is fetched once in a run.
	Subject func(item, row value.Value) (subject string, needsCalls bool)
	// Fetch makes the calls, and returns the function that adds their answer to an item. That is nil if there is
	// nothing to add. It is called concurrently.
	Fetch func(ctx context.Context, item, row value.Value) (add func(item value.Value) value.Value, failures []Failure)
}

// Completer adds parts to rows, in one account and region. Use it from one goroutine at a time.
type Completer struct {
	Parts []Part
	// Concurrency bounds the subjects under way, and AsArrived gives up the order of the rows.
	Concurrency int
	AsArrived   bool
	// MayMatch and Progress are as in an Execution. Reserve may refuse the calls for a batch. Each may be nil.
	MayMatch func(partial value.Value, isKnown func(path string) bool) bool
	Progress func(planned, finished int)
	Reserve  func(op *registry.Operation, calls int) error

	// fetches has an entry for each part and subject.
	fetches  map[partSubject]*partFetch
	matching sync.Mutex
}

// Completed is a row with its parts. The fields of a part that failed are marked as unknown. A row that the query
// rejects anyway comes back with the parts that it had by then.
type Completed struct {
	Row value.Value
	// Failures are those of the row's parts. Repeated holds the ones that came with an earlier row.
	Failures, Repeated []Failure
}

type partSubject struct {
	part    int
	subject string
}

// partFetch is one part of one subject.
type partFetch struct {
	once       sync.Once
	add        func(value.Value) value.Value
	failures   []Failure
	isReported bool
}

// need is an item that waits for a part.
type need struct {
	*partFetch
	part int
	// position counts the part's items within the row.
	position int
	item     value.Value
}

type pendingRow struct {
	row   value.Value
	needs []need
}

// Complete gives take each row of a batch. It returns the error of Reserve, before any call; or that of take or ctx.
func (c *Completer) Complete(ctx context.Context, batch []value.Value, take func(Completed) error) error {
	pending, err := c.plan(batch)
	if err != nil {
		return err
	}
	slots := make(chan struct{}, max(1, c.Concurrency))
	options := fanoutFor(len(pending), c.Concurrency, func(pendingRow) rows.Page { return rows.Page{} })
	options.AsArrived = c.AsArrived
	work := func(ctx context.Context, p pendingRow, emit func(pendingRow) error) {
		if p = c.complete(ctx, p, slots); ctx.Err() == nil {
			_ = emit(p) // fanout.Run returns that error itself.
		}
	}
	consume := func(p pendingRow) error { return take(p.result()) }
	if !slices.ContainsFunc(pending, func(p pendingRow) bool { return p.needs != nil }) {
		for i := 0; i < len(pending) && err == nil; i++ {
			err = consume(pending[i])
		}
		return err
	}
	return fanout.Run(ctx, options, slices.Values(pending), work, consume)
}

// plan finds what each row needs, and reserves the calls.
func (c *Completer) plan(batch []value.Value) ([]pendingRow, error) {
	earlier := c.fetches
	c.fetches = map[partSubject]*partFetch{}
	for i := range c.Parts {
		if f := earlier[partSubject{i, ""}]; f != nil {
			c.fetches[partSubject{i, ""}] = f
		}
	}
	pending, counts := make([]pendingRow, len(batch)), make([]int, len(c.Parts))
	for i, row := range batch {
		needs, subjects := c.needsOf(row)
		if pending[i].row = row; needs == nil || !c.mayMatch(row, needs) {
			continue
		}
		for j, subject := range subjects {
			if c.fetches[subject] == nil {
				c.fetches[subject] = &partFetch{}
				counts[subject.part] += len(c.Parts[subject.part].Calls)
			}
			needs[j].partFetch = c.fetches[subject]
		}
		pending[i].needs = needs
	}
	for i, count := range counts {
		if calls := c.Parts[i].Calls; count > 0 && c.Reserve != nil {
			if err := c.Reserve(calls[len(calls)-1], count); err != nil {
				return nil, err
			}
		}
		c.progress(count, 0)
	}
	return pending, nil
}

func (c *Completer) progress(planned, finished int) {
	if c.Progress != nil {
		c.Progress(planned, finished)
	}
}

func (c *Completer) needsOf(row value.Value) (needs []need, subjects []partSubject) {
	for i, part := range c.Parts {
		position := 0
		withItemsAt(row, splitPath(part.Under), func(item value.Value) value.Value {
			if subject, needsCalls := part.Subject(item, row); needsCalls {
				needs, subjects = append(needs, need{part: i, position: position, item: item}), append(subjects, partSubject{i, subject})
			}
			position++
			return item
		})
	}
	return needs, subjects
}

// mayMatch asks whether a row that still has these needs can be kept.
func (c *Completer) mayMatch(row value.Value, needs []need) bool {
	if c.MayMatch == nil {
		return true
	}
	var lacking []string
	for _, n := range needs {
		lacking = append(lacking, c.Parts[n.part].Lacking(n.item)...)
	}
	c.matching.Lock()
	defer c.matching.Unlock()
	return c.MayMatch(row, func(path string) bool {
		return !slices.ContainsFunc(lacking, func(other string) bool { return unknown.Overlap(path, other) })
	})
}

// Lacking returns the paths of the part's fields that an item does not have yet. A list or a structure may still grow.
func (p Part) Lacking(item value.Value) (paths []string) {
	for _, field := range p.Fields {
		if own := item.Get(field); !own.IsScalar() || own.Text == "" {
			paths = append(paths, joinPath(p.Under, field))
		}
	}
	return paths
}

// complete fetches the parts that decide, and then the others if the row may still be kept.
func (c *Completer) complete(ctx context.Context, p pendingRow, slots chan struct{}) pendingRow {
	deciding := slices.DeleteFunc(slices.Clone(p.needs), func(n need) bool { return !c.Parts[n.part].Decides })
	others := slices.DeleteFunc(slices.Clone(p.needs), func(n need) bool { return c.Parts[n.part].Decides })
	if len(deciding) > 0 && len(others) > 0 {
		c.fetchAll(ctx, p.row, deciding, slots)
		if row := c.withParts(p.row, deciding); ctx.Err() != nil || !c.mayMatch(row, others) {
			return pendingRow{row, deciding}
		}
	}
	c.fetchAll(ctx, p.row, p.needs, slots)
	return pendingRow{c.withParts(p.row, p.needs), p.needs}
}

func (c *Completer) fetchAll(ctx context.Context, row value.Value, needs []need, slots chan struct{}) {
	var fetching sync.WaitGroup
	for _, n := range needs {
		fetching.Go(func() {
			n.once.Do(func() {
				slots <- struct{}{}
				defer func() { <-slots }()
				n.add, n.failures = c.Parts[n.part].Fetch(ctx, n.item, row)
				c.progress(0, len(c.Parts[n.part].Calls))
			})
		})
	}
	fetching.Wait()
}

// withParts adds what was fetched, in the order of the parts, and then marks what is still lacking after a failure.
func (c *Completer) withParts(row value.Value, needs []need) value.Value {
	change := func(n need, apply func(item value.Value) value.Value) {
		position := -1
		row = withItemsAt(row, splitPath(c.Parts[n.part].Under), func(item value.Value) value.Value {
			if position++; position != n.position {
				return item
			}
			return apply(item)
		})
	}
	for _, n := range needs {
		if n.add != nil {
			change(n, n.add)
		}
	}
	for _, n := range needs {
		if len(n.failures) > 0 {
			var lacking []string
			change(n, func(item value.Value) value.Value {
				lacking = c.Parts[n.part].Lacking(item)
				return item
			})
			calls := c.Parts[n.part].Calls
			label := cmp.Or(c.Parts[n.part].Label, calls[len(calls)-1].Action())
			row = unknown.Mark(row, label+" failed: "+n.failures[0].Code, lacking...)
		}
	}
	return row
}

func (p pendingRow) result() Completed {
	result := Completed{Row: p.row}
	for _, n := range p.needs {
		if n.isReported {
			result.Repeated = append(result.Repeated, n.failures...)
		} else {
			result.Failures = append(result.Failures, n.failures...)
		}
		n.isReported = true
	}
	return result
}

// withItemsAt returns a value in which change has replaced each item at a path.
func withItemsAt(v value.Value, path []string, change func(value.Value) value.Value) value.Value {
	switch {
	case v.Kind == value.List:
		v.Fields = slices.Clone(v.Fields)
		for i, item := range v.Fields {
			v.Fields[i].Value = withItemsAt(item.Value, path, change)
		}
		return v
	case len(path) == 0:
		return change(v)
	case v.Get(path[0]).Kind == value.Absent:
		return v
	}
	return v.With(path[0], withItemsAt(v.Get(path[0]), path[1:], change))
}
