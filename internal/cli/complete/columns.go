package complete

import (
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/cli/awscli/arguments"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
)

// columns returns what the rows can have. It reads no file:// and no ~/.aws.
func (c *call) columns() []rows.Column {
	known := c.ownColumns()
	for _, text := range c.flags.Join {
		if join, err := scopeOver(known).ParseJoin(text); err == nil {
			for _, column := range c.joined(join.Subquery) {
				column.Path, column.InList = strings.TrimSuffix(join.Name+"."+column.Path, "."), true
				known = append(known, column)
			}
		}
	}
	if c.flags.Each != "" {
		if each, err := filters.ParseEach(c.flags.Each, known); err == nil {
			known = append(known, each.Columns()...)
		}
	}
	for _, text := range c.flags.Let {
		known = append(known, rows.Column{Path: expression.Name(text), Kind: computed})
	}
	return known
}

// computed stands for the kind of a --let, which is offered wherever a number is.
const computed registry.Kind = "computed"

// ownColumns returns the columns of the action or relation. A nested one comes twice: without the name that a key may
// leave out, unless a common column has that path, and in full.
func (c *call) ownColumns() []rows.Column {
	if c.op != nil {
		if plan, err := resolve.NewPlan(c.offlineSpec()); err == nil {
			return slices.Concat(plan.Columns(), plan.OptionalColumns(), plan.PartColumns())
		}
		return slices.Clone(rows.For(c.op).Columns())
	}
	known := slices.Clone(c.table.Columns)
	if c.table.NestedColumns == nil {
		return known
	}
	nested := c.table.NestedColumns()
	for _, column := range nested {
		column.Path = strings.TrimPrefix(column.Path, c.table.Nested+".")
		head, _, _ := strings.Cut(column.Path, ".")
		if !slices.ContainsFunc(c.table.Columns, func(common rows.Column) bool { return strings.EqualFold(common.Path, head) }) {
			known = append(known, column)
		}
	}
	return append(known, nested...)
}

// scopeOver takes any word for a key, since the compiler knows more ways to find a column than completion does.
func scopeOver(known []rows.Column) filters.Scope {
	return filters.Scope{
		Columns: func() []rows.Column { return known },
		Find: func(flag, key string) (rows.Column, error) {
			column, err := filters.ResolveKey(flag, key, known)
			if err != nil && key != "" && !strings.ContainsAny(key, " ()") {
				return rows.Column{Path: key, Kind: registry.String}, nil
			}
			return column, err
		},
	}
}

// offlineSpec leaves out parameters from files, which may be pipes that block.
func (c *call) offlineSpec() resolve.Spec {
	spec := resolve.Spec{Operation: c.op, Hints: c.flags.Input, Reveal: true, Now: time.Now(), Types: types.Catalog}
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

// paths offers the columns, shallow before deep. The labels and _Parent wait until their underscore is typed, and what
// lies under an open column, such as Details, until its dot is.
func paths(typed string, known []rows.Column) []candidate {
	if strings.HasPrefix(typed, "_") {
		known = slices.Clone(known)
		for _, label := range []string{query.AccountLabel, query.AccountNameLabel, query.ProfileLabel, query.RegionLabel} {
			known = append(known, rows.Column{Path: label, Kind: registry.String})
		}
	}
	var closed []string
	for _, column := range known {
		if start := column.Path + "."; column.Open && !strings.HasPrefix(strings.ToLower(typed), strings.ToLower(start)) {
			closed = append(closed, start)
		}
	}
	var candidates []candidate
	for _, column := range slices.SortedStableFunc(slices.Values(known), func(a, b rows.Column) int { return a.Depth() - b.Depth() }) {
		isUnder := func(start string) bool { return strings.HasPrefix(column.Path, start) }
		if resolve.IsParentPath(column.Path) && !strings.HasPrefix(typed, "_") || slices.ContainsFunc(closed, isUnder) {
			continue
		}
		option := candidate{text: column.Path, description: string(column.Kind), isOpen: column.Open}
		if strings.HasSuffix(column.Path, "/") && strings.HasPrefix(typed, column.Path) {
			continue
		}
		if column.Open && column.Path != "" && !strings.HasSuffix(column.Path, "/") {
			option.text += "."
		}
		candidates = append(candidates, option)
	}
	return candidates
}

func (c *cursor) columnWords() reply {
	call := c.source()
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
	if totals := c.totals(); totals != nil {
		return offerItem(typed, paths("", totals))
	}
	return c.countKey(typed)
}

// totals returns the columns of the line's totals, or nil if it has none.
func (c *call) totals() (columns []rows.Column) {
	if c.flags.Count || len(c.flags.CountBy) > 0 {
		columns = append(columns, rows.Column{Path: "Count", Kind: registry.Int})
	}
	for i, keys := range [][]string{c.flags.Sum, c.flags.Avg, c.flags.Min, c.flags.Max} {
		for _, key := range keys {
			name := []string{"Sum", "Avg", "Min", "Max"}[i]
			if len(keys) > 1 {
				name += "(" + key + ")"
			}
			columns = append(columns, rows.Column{Path: name, Kind: registry.Float})
		}
	}
	if columns == nil {
		return nil
	}
	known := c.columns()
	for _, key := range slices.Backward(slices.Concat(c.flags.CountBy, c.flags.By)) {
		column, _ := filters.ResolveKey("", key, known) // Without a column, the key has no values to offer.
		column.Path, column.Open = key, false
		columns = slices.Insert(columns, 0, column)
	}
	return columns
}

// let completes the expression of NAME=EXPRESSION: a key in braces, a function or a time. The name is the user's choice.
func (c *call) let(typed string) reply {
	if brace := strings.LastIndexAny(typed, "{}"); brace >= 0 && typed[brace] == '{' {
		r := bracedKey(typed[brace+1:], c.columns())
		for i := range r.candidates {
			r.candidates[i].isOpen = true
		}
		return r.behind(typed[:brace+1])
	}
	if !strings.Contains(typed, "=") || strings.Count(typed, "'")%2+strings.Count(typed, `"`)%2 > 0 {
		return reply{}
	}
	head, word := cutAfterLast(typed, "=+-*/(, ")
	values := unfinishedWords("{", "now", "today")
	for _, name := range expression.Functions() {
		values = append(values, candidate{text: name + "(", description: expression.Form(name), isOpen: true})
	}
	return offer(word, values).behind(head)
}

// totalKey starts by offering the numbers. Other columns may do too: text can hold a number, and times have a --max.
func (c *call) totalKey(typed string) reply {
	known := c.columns()
	numbers := slices.DeleteFunc(slices.Clone(known), func(column rows.Column) bool {
		return !slices.Contains([]registry.Kind{registry.Int, registry.Long, registry.Float, computed}, column.Kind)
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

func (c *call) listPath(typed string) reply {
	name, list := cutAfterLast(typed, "=")
	return offerItem(list, plain(listPaths(c.columns())...)).behind(name)
}

// listPaths returns the columns in lists, and the structures that hold them.
func listPaths(known []rows.Column) []string {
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
	return slices.Compact(lists)
}

func parent(path string) string { return path[:max(0, strings.LastIndexByte(path, '.'))] }
