package query

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/value"
)

// item is a row on its way to the sink.
type item struct {
	row value.Value
	position
	// awaitsChoice is true for a whole row that came before Choose decided.
	awaitsChoice bool
}

// position is a row's place in the unsorted result: its target's index, and its own among the rows so far.
type position struct{ target, index int }

// collector is a running pipeline. Targets call refine concurrently. One at a time, in their order, they call accept.
type collector struct {
	sink func([]value.Value) error
	note func(string)
	seen *observations
	// emitted belongs to whoever calls accept or end.
	emitted int

	mu sync.Mutex
	Pipeline
	presentation
	// chosen is what Choose returned, and undecided are the rows that wait for it. settlesChoice, if set, reports
	// whether a row lets it decide before the rest have come.
	chosen          Pipeline
	undecided       []item
	settlesChoice   func(value.Value) bool
	isChoiceSettled bool
	sorter          sorter
	// scratch is reused for the rows that one row becomes.
	scratch [2][]value.Value

	fetched, kept, groups int
	unknown               unknownRows
	// lateNotes are known only after the run.
	lateNotes []string
}

func newCollector(p Pipeline, sink func([]value.Value) error, note func(string), seen *observations) *collector {
	c := &collector{sink: sink, note: note, seen: seen}
	p.stages = p.allStages()
	if p.alternatives != nil {
		c.Pipeline = p
		c.chooseByRows(p.alternatives)
	} else {
		c.Pipeline, c.presentation = p.start()
	}
	return c
}

// chooseByRows takes the last words for columns as soon as a row has such a key, and else for filters.
func (c *collector) chooseByRows(a *columnsOrFilters) {
	selection, hasRows, hasKey := filters.Select(columns.Plain(a.words), a.known), false, false
	c.settlesChoice = func(row value.Value) bool {
		selection.Project(row)
		hasRows, hasKey = true, len(selection.Unmatched()) < len(a.words)
		return hasKey
	}
	c.Choose = func([]value.Value) (chosen Pipeline) {
		if chosen = a.asColumns; hasRows && !hasKey {
			chosen, c.lateNotes = a.asFilters, append(c.lateNotes, filtersNote(a.words))
		}
		chosen, c.presentation = chosen.start()
		return chosen
	}
}

// refine returns what is left of a place's rows. It runs before they wait for their turn, so that only what will be
// printed is kept. Rows that are sorted or summed up have no turn to wait for, and stay in the collector.
func (c *collector) refine(from *placeRun, target int, rows []value.Value, answers filters.Answers) (items []item) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, row := range rows {
		c.fetched++
		if c.settlesChoice != nil && !c.isChoiceSettled {
			c.isChoiceSettled = c.settlesChoice(unknown.Strip(row))
		}
		for _, row := range c.throughStages(c.stages, row, answers) {
			if from.isPlaceholder {
				row = row.Without(placeholderField)
			}
			c.seen.observe(row)
			truth, reason := c.judge(row, answers)
			if truth == filters.Unknown {
				c.unknown.add(reason)
				from.hasUnknown = true
			}
			if row = unknown.Strip(row); truth == filters.Unknown && c.keepsUnknown {
				row, truth = row.With(UnknownColumn, value.OfString(reason)), filters.True
			}
			if truth == filters.True {
				items = c.admit(items, row, position{target, c.fetched})
			}
		}
	}
	return items
}

// throughStages returns the rows that one row becomes. They are valid until the next call.
func (c *collector) throughStages(stages []stage, row value.Value, answers filters.Answers) []value.Value {
	current, next := c.scratch[0][:0], c.scratch[1]
	current = append(current, row)
	for _, s := range stages {
		next = next[:0]
		for _, row := range current {
			next = s.apply(next, row, answers, c.seen)
		}
		current, next = next, current
	}
	c.scratch = [2][]value.Value{current, next}
	return current
}

// skip counts a row that was dropped before it came to the collector.
func (c *collector) skip() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.fetched++
}

// admit takes a row that has passed the filters. It appends it to items, unless the row stays in the collector.
func (c *collector) admit(items []item, row value.Value, at position) []item {
	if c.Choose != nil {
		return append(items, item{row: row, position: at, awaitsChoice: true})
	}
	switch c.kept++; {
	case c.Summary != nil:
		c.Summary.Add(row)
	case len(c.Sort) > 0:
		c.hold(row, at)
	default:
		items = append(items, item{row: c.project(row), position: at})
	}
	return items
}

func (c *collector) project(row value.Value) value.Value {
	if c.Project != nil {
		return c.Project(row).Clone()
	}
	return c.whole(row)
}

// hold keeps a row for the sort. Even one that the limit drops is projected: it may give the table a column.
func (c *collector) hold(row value.Value, at position) {
	c.sorter.by, c.sorter.limit = c.Sort, c.Limit
	c.sorter.add(row, c.project(row), at)
}

// fills reports whether this many rows of one target reach the limit, whatever the other targets have.
func (c *collector) fills(count int) bool {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.Choose == nil && c.Limit > 0 && count >= c.Limit
}

// accept takes rows in their final order. It returns errEnough at the limit.
func (c *collector) accept(items []item) error {
	items, limit := c.afterChoice(items, false)
	if err := c.emit(rowsOf(items), limit); err != nil || limit == 0 || c.emitted < limit {
		return err
	}
	c.note(fmt.Sprintf("stopped at --limit %d; there may be more rows", limit))
	return errEnough
}

// afterChoice holds rows back until Choose can decide, and then passes them through the pipeline that it chose.
func (c *collector) afterChoice(items []item, isEnd bool) (ready []item, limit int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.Choose != nil {
		if c.undecided = append(c.undecided, items...); !c.isChoiceSettled && !isEnd {
			return nil, 0
		}
		items, c.undecided = c.undecided, nil
		c.adopt(c.Choose(rowsOf(items)))
	}
	for _, it := range items {
		if !it.awaitsChoice {
			ready = append(ready, it)
			continue
		}
		for _, row := range c.throughStages(c.chosen.allStages(), it.row, filters.Answers{}) {
			if truth, _ := c.chosen.judge(row, filters.Answers{}); truth == filters.True {
				ready = c.admit(ready, row, it.position)
			}
		}
	}
	return ready, c.Limit
}

// adopt goes on with the pipeline that Choose returned.
func (c *collector) adopt(chosen Pipeline) {
	c.Keep = slices.Concat(c.Keep, chosen.Keep)
	c.Summary, c.Sort, c.Limit, c.Project = chosen.Summary, chosen.Sort, chosen.Limit, chosen.Project
	c.ending, chosen.hidden = chosen.ending, c.hidden
	c.Choose, c.chosen = nil, chosen
}

func (c *collector) emit(rows []value.Value, limit int) error {
	if limit > 0 {
		rows = rows[:min(len(rows), limit-c.emitted)]
	}
	if len(rows) == 0 {
		return nil
	}
	c.emitted += len(rows)
	return c.sink(rows)
}

func rowsOf(items []item) []value.Value {
	rows := make([]value.Value, len(items))
	for i, it := range items {
		rows[i] = it.row
	}
	return rows
}

// end emits the rows that had to wait for the whole result. Groups are totals that must exist even without a row.
func (c *collector) end(groups func(*totals) []value.Value) error {
	items, limit := c.afterChoice(nil, true)
	if t, ok := c.Summary.(*totals); ok {
		for _, row := range groups(t) {
			t.groupsOf(row)
		}
	}
	if c.Summary != nil {
		for _, row := range c.Summary.Rows() {
			if !slices.ContainsFunc(c.having, func(h filters.Condition) bool { return !h.Holds(row) }) {
				c.groups++
				c.hold(row, position{index: c.groups})
			}
		}
	}
	if total := len(items) + c.sorter.count; limit > 0 && total > limit {
		c.note(fmt.Sprintf("showing %d of %d rows (--limit)", limit, total))
	}
	return cmp.Or(c.emit(rowsOf(items), limit), c.sorter.each(func(rows []value.Value) error { return c.emit(rows, limit) }))
}
