package query

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// summaryColumns describes the rows of a summary. Both fields are nil for a query that has none.
type summaryColumns struct {
	columns  []rows.Column
	headings []rows.Heading
}

func (s *summaryColumns) add(column rows.Column, isMeasure bool) {
	s.columns = append(s.columns, column)
	s.headings = append(s.headings,
		rows.Heading{Path: column.Path, Word: len(s.headings), Typed: true, Priority: rows.Asked, Measure: isMeasure})
}

// compileSummary compiles --keys, or the counts and totals.
func (c *compiler) compileSummary(p *Pipeline, words []string) (summary summaryColumns, err error) {
	measures, err := c.compileMeasures()
	by := slices.Concat(c.CountBy, c.By)
	switch {
	case err != nil:
		return summary, err
	case c.Keys && len(measures)+len(by) > 0:
		return summary, problem.Usagef("--keys does not go with counts or totals").Hintf("keep one of them")
	case c.Keys:
		known := c.choiceOf(words).Known
		c.uses.IsWhole = true
		p.newSummary = func() Summary { return newKeyList(columns.Plain(words), known, c.Reveal) }
		for _, path := range keyListColumns {
			summary.add(rows.Column{Path: path, Kind: registry.String}, false)
		}
	case len(measures) > 0:
		if summary, err = c.compileTotals(p, by, measures); err != nil {
			return summary, err
		}
	case len(by) > 0:
		return summary, problem.Usagef("--by needs something to total").
			Hintf("add --count, or --sum, --avg, --min or --max with a column")
	}
	if len(c.Having) > 0 && len(measures) == 0 {
		return summary, problem.Usagef("--having tests totals, and there are none").
			Hintf("add --count-by KEY, or --sum KEY with --by; to test rows, write -w")
	}
	if p.newSummary != nil {
		p.pattern = p.newSummary()
		p.Summary, c.summary = p.pattern, summary.columns
	}
	return summary, c.compileHaving(p)
}

func (c *compiler) compileHaving(p *Pipeline) error {
	scope := c.scope("--having")
	scope.Columns, scope.Find = func() []rows.Column { return c.summary }, c.findTotal
	for _, text := range c.Having {
		condition, err := scope.ParseCondition(text)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(condition.Comparisons(), func(c filters.Comparison) bool { return c.Subquery != "" }) {
			return problem.Usagef("--having cannot have a subquery, since a total may span accounts and regions").
				Hintf("test the rows with -w instead")
		}
		p.having = append(p.having, condition)
	}
	return nil
}

// findTotal finds a column of the summary. Sum(Size) names the one sum too, and a key the column that it groups by.
func (c *compiler) findTotal(flag, key string) (rows.Column, error) {
	key = strings.TrimSpace(key)
	for _, m := range c.measures {
		if strings.EqualFold(key, m.longName) {
			key = m.name
		}
	}
	column, err := filters.ResolveKey(flag, key, c.summary)
	if err == nil {
		return column, nil
	}
	if grouped, rowErr := c.find(flag, key); rowErr == nil && slices.Contains(pathsOf(c.summary), grouped.Path) {
		return filters.FindKey(flag, grouped.Path, c.summary)
	}
	return column, problem.Usagef("%w", err).Hintf("the totals have: %s", strings.Join(pathsOf(c.summary), ", "))
}

func (c *compiler) compileTotals(p *Pipeline, by []string, measures []measure) (summary summaryColumns, err error) {
	var paths []string
	for i, key := range by {
		flag := "--by"
		if i < len(c.CountBy) {
			flag = "--count-by"
		}
		column, err := c.resolveKey(flag, key)
		if err != nil {
			return summary, err
		}
		if !slices.Contains(paths, column.Path) {
			paths, p.needed = append(paths, column.Path), append(p.needed, column.Path)
			summary.add(rows.Column{Path: column.Path, Kind: registry.String}, false)
		}
	}
	for i := range measures {
		m := &measures[i]
		// The rows may be grouped by a column that has the measure's name.
		if slices.Contains(paths, m.name) {
			m.name = "_" + m.name
		}
		kind := registry.Float
		if m.function == least || m.function == greatest {
			kind = m.of.Kind
		}
		summary.add(rows.Column{Path: m.name, Kind: kind}, kind != registry.Time)
		heading := &summary.headings[len(summary.headings)-1]
		heading.Bytes = m.function != count && columns.IsBytes(c.op, m.of.Path)
		if m.function != count && m.function != sum {
			heading.Of = m.of.Path
		}
		if m.function != count {
			heading.Scale = m.of.Scale
			p.needed = append(p.needed, m.of.Path)
		}
		if m.function != count && m.of.Kind == registry.Document {
			c.doubtKey(m.of.Path, "so "+m.flag+" has nothing to work on")
		}
	}
	c.measures = measures
	isPlaceholder := c.placeholderTest(paths)
	p.newSummary = func() Summary { return newTotals(paths, measures, isPlaceholder) }
	return summary, nil
}

// placeholderTest returns a test for the rows that --keep-empty adds, so that an empty bucket has 0 objects and not 1.
// It is nil where those rows are what is counted: without groups of listed resources, or under a condition.
func (c *compiler) placeholderTest(by []string) func(value.Value) bool {
	if !c.KeepEmpty || !c.isResolved() || !rows.For(c.op).IsListing() {
		return nil
	}
	shared := slices.Concat(allLabels, c.plan.Leading(), []string{resolve.ParentColumn})
	isOwnColumn := func(path string) bool {
		head, _, _ := strings.Cut(path, ".")
		return !slices.Contains(shared, head)
	}
	hasOwnCondition := slices.ContainsFunc(c.uses.Conditions, func(w resolve.Comparison) bool { return isOwnColumn(w.Path) })
	if len(by) == 0 || hasOwnCondition || slices.ContainsFunc(by, isOwnColumn) {
		return nil
	}
	for _, j := range c.query.Pipeline.joins() {
		shared = append(shared, j.Name)
	}
	shared = append(shared, c.added...)
	return func(row value.Value) bool {
		return !slices.ContainsFunc(row.Fields, func(f value.Field) bool { return !slices.Contains(shared, f.Name) })
	}
}

// compileMeasures returns the totals. One of its kind is called Sum, and each of several Sum(KEY).
func (c *compiler) compileMeasures() (measures []measure, err error) {
	if c.Count || len(c.CountBy) > 0 {
		measures = append(measures, measure{name: "Count", title: "Count", function: count})
	}
	for _, asked := range []struct {
		keys []string
		measure
	}{
		{append([]string{c.Sum}, c.Sums...), measure{title: "Sum", flag: "--sum", function: sum}},
		{append([]string{c.Avg}, c.Avgs...), measure{title: "Avg", flag: "--avg", function: mean}},
		{append([]string{c.Min}, c.Mins...), measure{title: "Min", flag: "--min", function: least}},
		{append([]string{c.Max}, c.Maxes...), measure{title: "Max", flag: "--max", function: greatest}},
	} {
		var ofKind []measure
		for _, key := range slices.DeleteFunc(asked.keys, func(key string) bool { return key == "" }) {
			m := asked.measure
			if m.of, err = c.resolveKey(m.flag, key); err != nil {
				return nil, err
			}
			if err := c.checkMeasure(m); err != nil {
				return nil, err
			}
			m.longName = m.title + "(" + spelt(strings.TrimSpace(key), m.of.Path) + ")"
			if m.name = m.longName; !slices.ContainsFunc(ofKind, func(other measure) bool { return other.of == m.of }) {
				ofKind = append(ofKind, m)
			}
		}
		if len(ofKind) == 1 {
			ofKind[0].name = asked.title
		}
		measures = append(measures, ofKind...)
	}
	return measures, nil
}

// spelt returns a key in the letter case of the path that it ends.
func spelt(key, path string) string {
	if end := path[max(0, len(path)-len(key)):]; strings.EqualFold(end, key) {
		return end
	}
	return key
}

// namesText matches the text columns that never hold an amount. Any other may: AWS sends many numbers as text.
var namesText = lazy.Regexp(`(?i)(ids?|identifier|arns?|name|key|type|class|ur[il]|address|region|zone|version|state|status|` +
	`description|message|engine|bucket|account|owner|unit)$`)

// checkMeasure refuses a total that the column's type rules out.
func (c *compiler) checkMeasure(m measure) error {
	var what string
	switch kind := m.of.Kind; {
	case m.of.Open:
		what = "holds several columns"
	case m.function != sum && m.function != mean:
		return nil
	case kind == registry.Time || kind == registry.Bool:
		what = "is a " + string(kind)
	case kind == registry.Enum || kind == registry.Blob || kind == registry.String && namesText().MatchString(m.of.Path):
		what = "is text"
	default:
		return nil
	}
	hint := "to count rows, write --count-by " + m.of.Path
	if numbers := numericPaths(slices.Concat(c.known, c.nested)); len(numbers) > 0 {
		hint += "\nthese columns hold numbers: " + joinSome(numbers, 8)
	}
	return problem.Usagef("%s needs a column of numbers, and %s %s", m.flag, m.of.Path, what).Hintf("%s", hint)
}

func numericPaths(known []rows.Column) []string {
	numeric := slices.DeleteFunc(slices.Clone(known), func(c rows.Column) bool {
		return c.Kind != registry.Int && c.Kind != registry.Long && c.Kind != registry.Float
	})
	slices.SortStableFunc(numeric, func(a, b rows.Column) int { return a.Depth() - b.Depth() })
	return pathsOf(numeric)
}
