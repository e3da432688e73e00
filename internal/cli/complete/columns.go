package complete

import (
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// columns returns what the rows can have. It reads no file:// and no ~/.aws.
func (c *call) columns() []rows.Column {
	known := rows.For(c.op).Columns()
	if plan, err := resolve.NewPlan(c.offlineSpec()); err == nil {
		known = slices.Concat(plan.Columns(), plan.OptionalColumns())
	}
	if c.flags.Each != "" {
		if each, err := filters.ParseEach(c.flags.Each, known); err == nil {
			known = slices.Concat(known, each.Columns())
		}
	}
	return known
}

// offlineSpec leaves out parameters from files, which may be pipes that block.
func (c *call) offlineSpec() resolve.Spec {
	spec := resolve.Spec{Operation: c.op, Hints: c.flags.Input, Reveal: true, Now: time.Now()}
	for _, pair := range c.flags.Parameter {
		if key, text, _ := strings.Cut(pair, "="); !arguments.NamesFile(text) {
			spec.Parameters = append(spec.Parameters, registry.Parameter{Key: key, Text: text})
		}
	}
	reader := arguments.Reader{FileRefusal: fs.ErrPermission}
	for _, argument := range c.flags.Arguments {
		if parameter, err := reader.Read(argument); err == nil {
			spec.Parameters = append(spec.Parameters, parameter)
		}
	}
	return spec
}

// paths offers the columns, shallow before deep, and the labels and _Parent once their underscore is typed.
func paths(typed string, known []rows.Column) []candidate {
	if strings.HasPrefix(typed, "_") {
		known = slices.Clone(known)
		for _, label := range []string{query.AccountLabel, query.AccountNameLabel, query.ProfileLabel, query.RegionLabel} {
			known = append(known, rows.Column{Path: label, Kind: registry.String})
		}
	}
	var candidates []candidate
	for _, column := range slices.SortedStableFunc(slices.Values(known), func(a, b rows.Column) int { return a.Depth() - b.Depth() }) {
		if resolve.IsParentPath(column.Path) && !strings.HasPrefix(typed, "_") {
			continue
		}
		option := candidate{text: column.Path, description: string(column.Kind), isOpen: column.Open}
		if column.Open && column.Path != "" {
			option.text += "."
		}
		candidates = append(candidates, option)
	}
	return candidates
}

func (c *cursor) columnWords() reply {
	call := c.call()
	if call == nil {
		return reply{}
	}
	typed := strings.TrimLeft(c.word, "+^\u02c6")
	return offer(typed, paths(typed, call.columns())).behind(strings.TrimSuffix(c.word, typed))
}

func (c *call) sortKey(typed string) reply {
	if head, last := cutAfterLast(typed, ",:"); strings.HasSuffix(head, ":") {
		return offer(last, plain("desc", "asc")).behind(head)
	}
	var totals []string
	for i, keys := range [][]string{c.flags.Sum, c.flags.Avg, c.flags.Min, c.flags.Max} {
		if len(keys) > 0 {
			totals = append(totals, []string{"Sum", "Avg", "Min", "Max"}[i])
		}
	}
	if c.flags.Count || len(c.flags.CountBy) > 0 {
		totals = append(totals, "Count")
	}
	if len(totals) > 0 {
		return offerItem(typed, plain(slices.Concat(c.flags.CountBy, c.flags.By, totals)...))
	}
	return c.countKey(typed)
}

// totalKey starts by offering the numbers. Other columns may do too: text can hold a number, and times have a --max.
func (c *call) totalKey(typed string) reply {
	known := c.columns()
	numbers := slices.DeleteFunc(slices.Clone(known), func(column rows.Column) bool {
		return !slices.Contains([]registry.Kind{registry.Int, registry.Long, registry.Float}, column.Kind)
	})
	if r := offer(typed, paths("", numbers)); typed == "" && len(r.candidates) > 0 {
		return r
	}
	return offer(typed, paths(typed, known))
}

func (c *call) countKey(typed string) reply {
	_, last := cutAfterLast(typed, ",")
	return offerItem(typed, paths(last, c.columns()))
}

// listPath offers the columns in lists, and the structures that hold them.
func (c *call) listPath(typed string) reply {
	known := c.columns()
	single := map[string]bool{}
	for _, column := range known {
		for path := column.Path; path != "" && !column.InList; path = parent(path) {
			single[path] = true
		}
	}
	var lists []string
	for _, column := range known {
		for path := column.Path; path != "" && !single[path]; path = parent(path) {
			lists = append(lists, path)
		}
	}
	slices.Sort(lists)
	name, list := cutAfterLast(typed, "=")
	return offerItem(list, plain(lists...)).behind(name)
}

func parent(path string) string { return path[:max(0, strings.LastIndexByte(path, '.'))] }
