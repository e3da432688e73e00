package query

import (
	"cmp"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// compileWords gives each group of words its part: selecting resources, filtering rows, or picking columns.
func (c *compiler) compileWords() error {
	rowFilters := slices.Concat(c.Filters, c.RowFilters)
	if c.isResolved() {
		c.query.Select, rowFilters = filters.NewPatterns(c.Filters), c.RowFilters
	}
	c.offerParts(c.Columns)
	p, choice := &c.query.Pipeline, c.choiceOf(c.Columns)
	mayFilter := c.isResolved() && c.ColumnsMayFilter && c.depth == 0 && !choice.ShowsDefaults()
	switch {
	case !mayFilter || choice.NamesAny(nil):
		return c.compileEnd(p, rowFilters, c.Columns)
	case !choice.IsFreeForm() && !c.entersText(c.Columns):
		c.query.notes = append(c.query.notes, filtersNote(c.Columns))
		return c.compileEnd(p, c.Columns, nil)
	}
	a := &columnsOrFilters{words: c.Columns, known: choice.Known}
	if err := cmp.Or(c.compileEnd(&a.asFilters, c.Columns, nil), c.compileEnd(&a.asColumns, nil, c.Columns)); err != nil {
		return err
	}
	p.alternatives, p.needed = a, a.asFilters.needed
	return nil
}

func (c *compiler) entersText(words []string) bool {
	return slices.ContainsFunc(columns.Plain(words), func(word string) bool { return filters.EntersText(word, c.known) })
}

// compileEnd fills in the steps after the conditions: the filter words, a summary, the order and the columns.
func (c *compiler) compileEnd(p *Pipeline, filterWords, columnWords []string) error {
	p.Keep = filters.NewPatterns(filterWords)
	c.useFilterWords(p)
	isOneColumn := c.Layout == OneColumn || c.depth > 0
	if !isOneColumn {
		var err error
		if columnWords, err = c.withNestedWords(columnWords); err != nil {
			return err
		}
	}
	if !isOneColumn && !c.entersText(columnWords) && !c.namesValidWord(columnWords) {
		if err := c.choiceOf(columnWords).Check(); err != nil {
			return err
		}
	}
	summary, err := c.compileSummary(p, columnWords)
	if err != nil {
		return err
	}
	if err := c.compileSort(p, summary.columns); err != nil {
		return err
	}
	switch {
	case isOneColumn:
		return c.compileOneColumn(p, columnWords, summary.columns)
	case p.Summary != nil:
		p.fixed = summary.headings
	case len(columnWords) > 0 || c.Layout != WholeRows:
		p.choice = c.newChoice(columnWords, filterWords)
	default:
		c.uses.IsWhole = true
	}
	return nil
}

// compileSort reads --sort over the columns that the rows have at the end.
func (c *compiler) compileSort(p *Pipeline, summary []rows.Column) error {
	p.Limit = c.Limit
	for _, key := range c.Sort {
		var by SortBy
		// Tag keys hold colons too, so only these two endings are a direction.
		if i := strings.LastIndexByte(key, ':'); i >= 0 && slices.Contains([]string{"asc", "desc"}, strings.ToLower(key[i+1:])) {
			key, by.Descending = key[:i], strings.EqualFold(key[i+1:], "desc")
		}
		find := c.resolveKey
		if summary != nil {
			find = c.findTotal
		}
		column, err := find("--sort", key)
		if err != nil {
			return err
		}
		by.Path = column.Path
		p.Sort = append(p.Sort, by)
		// A row whose key is unknown comes last, unless that could push it past a limit, or a call was made for the key.
		isFetched := c.plan != nil && c.isAboutOwnRows(by.Path)
		if summary == nil && (c.Limit > 0 || isFetched) {
			p.needed = append(p.needed, by.Path)
		}
	}
	return nil
}

// choiceOf returns the choice of some column words. Of the optional columns it knows those that the query names.
func (c *compiler) choiceOf(words []string) columns.Choice {
	choice := columns.Choice{Typed: words, Labels: c.Labels, Known: slices.Concat(c.known, c.requested)}
	named := slices.Clone(c.decisive)
	for _, word := range columns.Plain(words) {
		named = append(named, withoutAnchors(word))
	}
	for _, column := range c.optional {
		if slices.ContainsFunc(named, func(path string) bool { return namesOptional(path, column) }) {
			choice.Known = append(choice.Known, column)
		}
	}
	return choice
}

func withoutAnchors(word string) string {
	return strings.TrimSuffix(strings.TrimLeft(word, "+^\u02c6"), "$")
}

// namesOptional reports whether a path leads to an optional column, or into it. Its first part must be exact, since a
// loose match would cost calls that nobody asked for.
func namesOptional(path string, column rows.Column) bool {
	typed, own := strings.ToLower(path)+".", strings.ToLower(column.Path)+"."
	return strings.HasPrefix(typed, own) || strings.HasPrefix(own, typed) ||
		strings.Contains(path, ".") && strings.HasPrefix(own, strings.ToLower(path))
}

func (c *compiler) newChoice(words, filterWords []string) *columns.Choice {
	table := c.addTable(words)
	words, defaults := c.withAddedColumns(words)
	if (columns.Choice{Typed: words}).ShowsDefaults() {
		c.requestDefaults()
	}
	choice := c.choiceOf(words)
	choice.Operation, choice.Important, choice.OnTerminal = c.op, c.decisive, c.Layout == TerminalTable
	choice.Each, choice.Reveal = c.Each, c.Reveal
	if choice.ShowsDefaults() {
		choice.Defaults, choice.Filters, choice.Keep = slices.Concat(c.defaultWords(), defaults), filterWords, slices.Clip(c.table.Keep)
	}
	for _, column := range table {
		choice.Known = append(choice.Known, column)
		choice.Defaults, choice.Keep = append(choice.Defaults, exactly(column.Path)), append(choice.Keep, column.Path)
	}
	if choice.OnTerminal {
		choice.Keep = append(choice.Keep, c.added...)
		c.showJoins(&choice)
		c.showItems(&choice)
	}
	named := slices.DeleteFunc(columns.Plain(words), func(word string) bool { return withoutAnchors(word) == "" })
	if c.plan == nil {
		named = slices.Concat(named, choice.Defaults)
	}
	for _, pick := range filters.Select(named, choice.Known).Picks() {
		c.uses.Paths = append(c.uses.Paths, pick.Path)
	}
	if c.plan == nil {
		return &choice
	}
	// NewPlan has checked the parameters. One with a {KEY} may not parse, and then asks for no column.
	choice.Params, _ = c.op.ParseParameters(c.Parameters, c.Now)
	own := rows.For(c.op).Columns()
	for _, name := range c.plan.Leading() {
		// Beside typed words, a column of the reply's own shows only if one of them picks it.
		if len(words) == 0 || !slices.ContainsFunc(own, func(column rows.Column) bool { return column.Path == name }) {
			choice.Leading = append(choice.Leading, name)
		}
	}
	return &choice
}

// withAddedColumns puts the columns of --let and --keep-unknown after the others: the typed words, or else the
// defaults. Words that name a --let themselves have chosen among them.
func (c *compiler) withAddedColumns(words []string) (typed, defaults []string) {
	isNamed := func(path string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(withoutAnchors(word), path) })
	}
	hasChosen := slices.ContainsFunc(c.lets, func(let *expression.Let) bool { return isNamed(let.Column.Path) })
	var added []string
	for _, path := range c.added {
		if !isNamed(path) && (!hasChosen || path == UnknownColumn) {
			added = append(added, exactly(path))
		}
	}
	if len(words) == 0 {
		return nil, added
	}
	typed = slices.Concat(words, added)
	for i, word := range words {
		// Else the name Days would also pick retentionInDays.
		name := strings.TrimPrefix(word, "+")
		if slices.ContainsFunc(c.added, func(path string) bool { return strings.EqualFold(path, name) }) {
			typed[i] = strings.TrimSuffix(word, name) + exactly(name)
		}
	}
	return typed, nil
}

// showJoins has a terminal keep what each join adds: the name and state of the joined rows, or their totals.
// The column that it joins by need not stay.
func (c *compiler) showJoins(choice *columns.Choice) {
	for _, j := range c.query.Pipeline.joins() {
		isKey := func(path string) bool { return path == j.Path }
		choice.Important = slices.DeleteFunc(slices.Clone(choice.Important), isKey)
		if inner := j.inner; inner.op != nil && inner.summary == nil {
			for _, path := range columns.Brief(inner.op) {
				choice.Keep = append(choice.Keep, j.Name+"."+path)
			}
			continue
		}
		for _, word := range j.defaultWords {
			choice.Keep = append(choice.Keep, withoutAnchors(word))
		}
	}
}

// compileOneColumn compiles the single column of OneColumn or of a subquery. A subquery's rows stay whole, for a join.
func (c *compiler) compileOneColumn(p *Pipeline, words []string, summary []rows.Column) error {
	if len(words) == 0 && summary == nil && c.op != nil && c.depth == 0 {
		if identity := columns.IdentityOf(c.op, c.plan.Leading()); identity.Path != "" {
			c.compileIdentity(p, identity)
			return nil
		}
	}
	path, err := c.findOneColumn(words, summary)
	if err != nil {
		return err
	}
	if summary == nil {
		c.decideBy(path)
		p.needed = append(p.needed, path)
	}
	p.fixed = []rows.Heading{{Path: path, Typed: true, Priority: rows.Asked}}
	if c.depth == 0 {
		p.oneColumn = func(row value.Value) value.Value { return value.OfObject(value.Field{Name: path, Value: row.At(path)}) }
		return nil
	}
	if c.give(path); summary == nil && !slices.Contains(pathsOf(c.nameable()), path) {
		c.doubtKey(path, "so nothing matches")
	}
	return nil
}

// compileIdentity compiles OneColumn where no column is named.
func (c *compiler) compileIdentity(p *Pipeline, identity columns.Identity) {
	if slices.Contains(pathsOf(c.nameable()), identity.Path) {
		c.decideBy(identity.Path)
	}
	if p.oneColumn = identity.Project; c.TellsApart {
		p.oneColumn = identity.ProjectLine
	}
	p.fixed = []rows.Heading{{Path: identity.Path, Typed: true, Priority: rows.Asked}}
}

// findOneColumn returns the column that one word names. A column of exactly that name wins over a loose match.
func (c *compiler) findOneColumn(words []string, summary []rows.Column) (string, error) {
	find, identifier := c.find, c.table.Identifier
	if summary != nil {
		find, identifier = c.findTotal, summary[0].Path
	}
	what := "-q"
	if c.depth > 0 {
		what = "a subquery"
	}
	example := "-- " + identifier
	if identifier == "" {
		example = "-- COLUMN"
	}
	switch {
	case len(words) > 1:
		return "", problem.Usagef("%s takes one column, and has %d: %s", what, len(words), strings.Join(words, " ")).
			Hintf("keep one word after --")
	case len(words) == 0 && (identifier == "" || c.depth > 0):
		return "", problem.Usagef("%s needs a column", what).Hintf("end it with %s", example)
	case len(words) == 0:
		return identifier, nil
	}
	column, err := find(what, withoutAnchors(words[0]))
	if err == nil && column.Open && column.Kind == registry.Document && !slices.Contains(c.nameable(), column) {
		return "", problem.Usagef("%s takes one column, and %s holds several", what, column.Path).
			Hintf("name one of them; --help after the action lists the columns")
	}
	if err == nil {
		return column.Path, nil
	}
	picks := filters.Select(columns.Plain(words), slices.Concat(c.choiceOf(words).Known, c.nested)).Picks()
	if summary != nil || len(picks) == 0 {
		return "", err
	}
	var shallowest []string
	for _, pick := range picks {
		if strings.Count(pick.Path, ".") == strings.Count(picks[0].Path, ".") {
			shallowest = append(shallowest, pick.Path)
		}
	}
	if len(shallowest) > 1 {
		return "", problem.Usagef("%s takes one column, and %s matches %d", what, words[0], len(shallowest)).
			Hintf("write one of: %s", strings.Join(shallowest[:min(len(shallowest), 12)], ", "))
	}
	return shallowest[0], nil
}
