package query

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// function is what a measure computes.
type function int

const (
	count function = iota
	sum
	mean
	least
	greatest
)

// meanDigits is how many digits after the point a mean keeps, beyond those of its values.
const meanDigits = 10

// measure is one column of totals.
type measure struct {
	// title is the function's, such as Sum, and longName adds the key. name is the column's, and is one of them.
	name, title, longName, flag string
	function                    function
	of                          rows.Column
}

// totals is the Summary of --count, --sum and their like. It keeps only its groups. A row counts once under each
// distinct value of a list that it is grouped by, and every value of a list that is measured counts.
type totals struct {
	by       []string
	measures []measure
	groups   map[string]*group
	// byCells finds the group of a row that has no list among its keys, without building one. cells is its buffer.
	byCells map[string][]*group
	cells   []byte
	// isPlaceholder, if set, recognises a row that only stands for a listed resource without rows. It makes its group
	// exist, with a count of 0.
	isPlaceholder func(value.Value) bool
	// unreadable counts the values of each measure that are no numbers, and example is the first of them.
	unreadable []int
	example    []string
}

type group struct {
	key     value.Value
	rows    int64
	results []result
}

// result is a measure's state in one group. Sums are exact, so that money adds up to the last digit.
type result struct {
	values  int64
	sum     big.Rat
	best    value.Value
	bestKey filters.SortKey
}

func newTotals(by []string, measures []measure, isPlaceholder func(value.Value) bool) *totals {
	t := &totals{by: by, measures: measures, groups: map[string]*group{}, isPlaceholder: isPlaceholder}
	t.byCells = map[string][]*group{}
	t.unreadable, t.example = make([]int, len(measures)), make([]string, len(measures))
	if len(by) == 0 {
		t.groupOf(value.OfObject())
	}
	return t
}

func (t *totals) groupOf(key value.Value) *group {
	id := key.JSON()
	if t.groups[id] == nil {
		t.groups[id] = &group{key: key.Clone(), results: make([]result, len(t.measures))}
	}
	return t.groups[id]
}

// groupsOf returns each group that a row belongs to, once.
func (t *totals) groupsOf(row value.Value) (groups []*group) {
	t.cells = t.cells[:0]
	for _, path := range t.by {
		cell := row.At(path)
		if cell.Kind >= value.List {
			return t.groupsOfLists(row)
		}
		t.cells = append(append(append(t.cells, byte(cell.Kind)), cell.Text...), 0)
	}
	if groups = t.byCells[string(t.cells)]; groups == nil {
		groups = t.groupsOfLists(row)
		t.byCells[string(t.cells)] = groups
	}
	return groups
}

func (t *totals) groupsOfLists(row value.Value) (groups []*group) {
	keys := []value.Value{value.OfObject()}
	for _, path := range t.by {
		var extended []value.Value
		for _, cell := range row.At(path).Scalars() {
			for _, key := range keys {
				extended = append(extended, key.With(path, cell))
			}
		}
		if extended != nil {
			keys = extended
		}
	}
	seen := map[*group]bool{}
	for _, key := range keys {
		if g := t.groupOf(key); !seen[g] {
			seen[g], groups = true, append(groups, g)
		}
	}
	return groups
}

// Add implements Summary.
func (t *totals) Add(row value.Value) {
	groups := t.groupsOf(row)
	if t.isPlaceholder != nil && t.isPlaceholder(row) {
		return
	}
	for _, g := range groups {
		g.rows++
	}
	for i, m := range t.measures {
		if m.function == count {
			continue
		}
		for _, v := range row.At(m.of.Path).Scalars() {
			if v.Text != "" {
				t.addValue(groups, i, v)
			}
		}
	}
}

func (t *totals) addValue(groups []*group, i int, v value.Value) {
	m := t.measures[i]
	number, isNumber := filters.Number(v)
	isAdded := m.function == sum || m.function == mean
	if v.Kind == value.Masked || isAdded && !isNumber {
		t.unreadable[i], t.example[i] = t.unreadable[i]+1, cmp.Or(t.example[i], strings.Clone(v.Text))
		return
	}
	for _, g := range groups {
		r := &g.results[i]
		if r.values++; isAdded {
			r.sum.Add(&r.sum, number)
		} else if key := filters.SortKeyFor(m.of.Path, v); r.values == 1 || key.Compare(r.bestKey, m.function == greatest) < 0 {
			r.best, r.bestKey = v.Clone(), key
			if key.IsNumber() {
				r.best = decimalOf(number, 0)
			}
		}
	}
}

// decimalOf returns a number in full, or where it never ends, with extra digits after those of its denominator.
func decimalOf(number *big.Rat, extra int) value.Value {
	digits, isExact := number.FloatPrec()
	text := number.FloatString(digits)
	if !isExact {
		text = strings.TrimRight(strings.TrimRight(number.FloatString(digits+extra), "0"), ".")
	}
	return value.Value{Kind: value.Number, Text: text}
}

func (g *group) cell(i int, m measure) value.Value {
	switch r := &g.results[i]; {
	case m.function == count:
		return value.OfInt(g.rows)
	case m.function == sum:
		return decimalOf(&r.sum, 0)
	case m.function == mean && r.values > 0:
		return decimalOf(new(big.Rat).Quo(&r.sum, big.NewRat(r.values, 1)), meanDigits)
	default:
		return r.best
	}
}

// Rows implements Summary. The largest group comes first, by the first total that was asked for, or else by the count.
func (t *totals) Rows() []value.Value {
	lead := max(0, slices.IndexFunc(t.measures, func(m measure) bool { return m.function != count }))
	order := map[string]filters.SortKey{}
	for id, g := range t.groups {
		order[id] = filters.SortKeyFor(t.measures[lead].of.Path, g.cell(lead, t.measures[lead]))
	}
	var all []value.Value
	for _, id := range slices.SortedFunc(maps.Keys(t.groups), func(a, b string) int {
		return cmp.Or(order[a].Compare(order[b], true), strings.Compare(a, b))
	}) {
		row := t.groups[id].key
		for i, m := range t.measures {
			if cell := t.groups[id].cell(i, m); cell.Kind != value.Absent {
				row = row.With(m.name, cell)
			}
		}
		all = append(all, row)
	}
	return all
}

// failures reports the values that a total leaves out, since it would otherwise look whole.
func (t *totals) failures() (failures []Failure) {
	for i, m := range t.measures {
		if t.unreadable[i] > 0 {
			failures = append(failures, Failure{Stage: problem.StageCall, Reason: problem.Reason{
				Code: "NotANumber",
				Message: fmt.Sprintf("%s leaves out values of %s that are no numbers: %d, such as %.60q",
					m.flag, m.of.Path, t.unreadable[i], t.example[i]),
				Hint: "leave those rows out with -w, or total another column",
			}})
		}
	}
	return failures
}
