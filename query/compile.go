package query

import (
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Compile turns a request into a query. It calls nothing, and its errors are usage errors. The caller sets the query's
// Targets. Running a query does not change it, so it may run again, also at the same time.
func Compile(request Request) (Query, error) {
	c, err := compileAt(request, &compilation{}, 0)
	if err != nil {
		return Query{}, err
	}
	return c.finish()
}

// CompileRows is Compile for rows that the caller produces. The caller sets the query's Source. Service, Action and
// the fields about parameters are not read.
func CompileRows(request Request, table Table) (Query, error) {
	request.Relation = &Relation{Table: table}
	return Compile(request)
}

// compiled is what Compile knows of a query beyond its exported fields.
type compiled struct {
	// labels are the label columns of a Source's rows. namedLabels are those that a flag names or adds.
	labels, namedLabels []string
	uses                resolve.Uses
	reading             Reading
	absence
	// natural, if set, turns the operation's rows into its natural ones.
	natural *rows.Natural
	// input holds the parameters that the user gave.
	input value.Value
	// samples is true if only the first page of each call is fetched.
	samples bool
	// inheritsWindow is true for a relation in a subquery that has no --since or --until of its own.
	inheritsWindow bool
	// isVerbatim is true if the rows are AWS's replies, which no word filters.
	isVerbatim, hidesSecrets bool
	notes                    []string

	// These serve the warnings. validWords are column words that name a column, whether or not a row has it.
	nameable   []rows.Column
	identifier string
	now        time.Time
	freeKeys   []freeKey
	validWords []string

	// latest is for Query.Headings and Query.Warnings. No run reads it.
	latest atomic.Pointer[findings]
}

// compilation is what the compilers of a query and of all its subqueries share.
type compilation struct {
	subqueries int
	// files are read once, since one may be a pipe.
	files map[string]string
}

// compiler builds one query, in the order in which a row passes through it.
type compiler struct {
	Request
	*compilation
	// depth counts the queries around this one.
	depth int
	// op and plan are nil for the rows of a Relation.
	op    *registry.Operation
	plan  *resolve.Plan
	table Table
	// eachIsDefault is true if the user did not type Each.
	eachIsDefault bool

	query Query
	// known are the columns that rows have. optional are those that they get only if the query names them, and nested
	// those under the table's Nested column, once a key has needed them.
	known, optional, nested []rows.Column
	// requested are those that the table adds because a key named them.
	requested []rows.Column
	// parts are the columns that the rows' type can add, once a name has needed them.
	parts []rows.Column
	// added are the columns of --let and --keep-unknown, which show after the others.
	added []string
	lets  []*expression.Let
	// summary holds the columns of the summary's rows, or is nil.
	summary  []rows.Column
	measures []measure
	// decisive are the paths that choose, order or total the rows.
	// decisiveSources are those that such a path is computed from.
	decisive, decisiveSources []string
	uses                      resolve.Uses
}

// The limits of one query, which keep a line from taking unbounded time and memory.
const (
	maxConditions = 1000
	maxLets       = 100
)

// compileAt compiles all of a request but its finish.
func compileAt(request Request, shared *compilation, depth int) (_ *compiler, err error) {
	c := compiler{Request: request, compilation: shared, depth: depth}
	if c.Now.IsZero() {
		c.Now = time.Now()
	}
	switch {
	case len(c.Where)+len(c.Having) > maxConditions:
		return nil, problem.Usagef("a query may have %d conditions at most", maxConditions).
			Hintf("for many values, write -w 'KEY in file://PATH'")
	case len(c.Let) > maxLets:
		return nil, problem.Usagef("a query may have %d --let at most", maxLets).Hintf("put more into each expression")
	case c.Relation != nil:
		if c.Relation.SetWindow != nil && c.Since+c.Until != "" {
			if err := c.Relation.SetWindow(c.Since, c.Until); err != nil {
				return nil, err
			}
		}
		c.table = c.Relation.Table
		return &c, c.compile()
	}
	if c.op, err = registry.Find(c.Service, c.Action); err != nil {
		return nil, err
	}
	c.plan, err = resolve.NewPlan(resolve.Spec{
		Operation: c.op, Parameters: c.Parameters, Hints: c.Hints, Reveal: c.Reveal, Now: c.Now, Fetching: c.Fetching,
		Since: c.Since, Until: c.Until, Types: c.Types,
	})
	if err != nil {
		return nil, err
	}
	c.table = Table{Columns: c.plan.Columns(), Identifier: columns.Identifier(c.op)}
	c.optional = slices.Clip(c.plan.OptionalColumns())
	return c.compileEitherRows()
}

func (c *compiler) compile() error {
	c.query = Query{MaxCalls: DefaultMaxCalls, Concurrency: DefaultConcurrency, compiled: &compiled{
		labels: c.Labels, identifier: c.table.Identifier, now: c.Now, isVerbatim: c.Fetching.Verbatim,
		hidesSecrets: c.HideSecrets,
	}}
	if c.query.keepsPlaces = c.KeepEmpty && !c.isResolved(); c.query.keepsPlaces {
		c.query.namedLabels = []string{AccountLabel, RegionLabel}
		c.Labels = withLabels(c.Labels, c.query.namedLabels)
	}
	for _, label := range c.Labels {
		c.known = append(c.known, rows.Column{Path: label, Kind: registry.String})
	}
	for _, label := range []string{AccountLabel, RegionLabel} {
		if !slices.Contains(c.Labels, label) {
			c.optional = append(slices.Clip(c.optional), rows.Column{Path: label, Kind: registry.String})
		}
	}
	c.known = append(c.known, c.table.Columns...)
	if err := c.compileStages(); err != nil {
		return err
	}
	if err := c.compileConditions(); err != nil {
		return err
	}
	if c.query.Pipeline.keepsUnknown = c.KeepUnknown; c.KeepUnknown {
		c.addColumn(rows.Column{Path: UnknownColumn, Kind: registry.String})
	}
	return c.compileWords()
}

func (c *compiler) isResolved() bool { return c.plan != nil && c.plan.IsResolved() }

func (c *compiler) addColumn(column rows.Column) {
	c.known, c.added = append(c.known, column), append(c.added, column.Path)
}

func (c *compiler) readFile(path string) (text string, err error) {
	read := c.ReadFile
	if read == nil {
		read = textfile.Read
	}
	text, isRead := c.files[path]
	if !isRead {
		if text, err = read(path); err != nil {
			return "", problem.Usagef("%w", err).Hintf("%s", problem.HintOf(err))
		}
		if c.files == nil {
			c.files = map[string]string{}
		}
		c.files[path] = text
	}
	return text, nil
}

func (c *compiler) compileConditions() error {
	pipeline := &c.query.Pipeline
	pipeline.Drop = filters.NewPatterns(c.Not)
	for _, text := range c.Where {
		condition, err := c.scope("--where").ParseCondition(text)
		if err != nil {
			return err
		}
		pipeline.Where = append(pipeline.Where, condition)
		for _, comparison := range condition.Comparisons() {
			if err := c.useComparison(comparison); err != nil {
				return err
			}
		}
		for _, comparison := range condition.Required() {
			if c.isAboutOwnRows(comparison.Column.Path) {
				c.uses.Required = append(c.uses.Required, forPlan(comparison))
			}
		}
	}
	return nil
}

func (c *compiler) useComparison(comparison filters.Comparison) error {
	path, planned := comparison.Column.Path, forPlan(comparison)
	c.decideBy(path)
	c.decideBy(comparison.Other)
	c.uses.Conditions = append(c.uses.Conditions, planned)
	if !slices.Contains(allLabels, path) {
		wantsEmpty := planned.Operator == "not exists" || planned.Operator == "=" && slices.Equal(planned.Values, []string{""})
		// "not Size>5" and Tags.Owner= ask about the rows that there are, so a place without any must count as 0.
		isAboutRows := comparison.IsImplied || strings.HasPrefix(path, rows.TagsColumn+".")
		c.query.hasCondition, c.query.asksForAbsence = true, c.query.asksForAbsence || wantsEmpty && !isAboutRows
	}
	if comparison.Subquery == "" {
		return nil
	}
	return c.compileSubquery(comparison.Subquery)
}

// forPlan gives a regular expression as a pattern: a plan treats both as saying nothing about the value.
func forPlan(c filters.Comparison) resolve.Comparison {
	if operator, isRegexp := map[string]string{"matches": "~", "not matches": "!~"}[c.Operator]; isRegexp {
		return resolve.Comparison{Path: c.Column.Path, Operator: operator}
	}
	return resolve.Comparison{Path: c.Column.Path, Operator: c.Operator, Values: c.Values}
}

// isAboutOwnRows reports whether a column is as AWS sent it, and no stage has made or changed it.
func (c *compiler) isAboutOwnRows(path string) bool {
	head, _, _ := strings.Cut(path, ".")
	return c.query.natural == nil && !slices.ContainsFunc(c.query.Pipeline.stages, func(s stage) bool {
		return slices.ContainsFunc(s.changes(), func(changed string) bool {
			changedHead, _, _ := strings.Cut(changed, ".")
			return strings.EqualFold(changedHead, head)
		})
	})
}

// finish tells the plans what the query needs of their rows.
func (c *compiler) finish() (q Query, err error) {
	c.uses.Paths, c.uses.Decisive = slices.Concat(c.decisive, c.uses.Paths), slices.Concat(c.decisive, c.decisiveSources)
	c.uses.KeepEmpty = c.KeepEmpty && (c.plan == nil || c.isResolved())
	for _, j := range c.query.Pipeline.joins() {
		if err := c.finishJoin(j); err != nil {
			return q, err
		}
	}
	q = c.query
	q.uses, q.nameable = c.uses, c.nameable()
	for _, name := range []string{AccountLabel, RegionLabel, resolve.ParentColumn} {
		isNamed := func(path string) bool { return strings.HasPrefix(strings.ToLower(path)+".", strings.ToLower(name)+".") }
		if !slices.Contains(c.Labels, name) && slices.ContainsFunc(c.uses.Paths, isNamed) {
			q.Pipeline.hidden = append(q.Pipeline.hidden, name)
			q.namedLabels = withLabels(q.namedLabels, []string{name})
		}
	}
	c.hideRequested(&q.Pipeline)
	if c.plan == nil {
		if c.Relation.Plan != nil {
			q.reading, err = c.Relation.Plan(c.uses)
		} else if c.KeepEmpty {
			err = problem.Usagef("--keep-empty is for an action, or for resources").Hintf("leave it out")
		}
		if err == nil && c.Since+c.Until != "" && !q.inheritsWindow && !q.usesWindow() {
			err = problem.Usagef("--since and --until are for metrics, and for an action that has a time window").
				Hintf("to keep recent resources, write -w 'Created>-7d'")
		}
		return q, err
	}
	q.input, _ = c.op.ParseParameters(c.Parameters, c.Now)
	q.samples = c.Keys && c.op.Price() != ""
	q.Plan, err = c.plan.For(c.uses)
	return q, err
}
