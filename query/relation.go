package query

import (
	"context"
	"slices"

	"github.com/awsq/awsq/internal/base/secrets"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// Table describes rows that are not an action's.
type Table struct {
	Columns []rows.Column
	// Defaults are the column words of a Grid, and Identifier the path of the column that names a row.
	Defaults   []string
	Identifier string
	// Keep are the paths of the default columns that a narrow terminal must show.
	Keep []string

	// Nested, if set, is the open column whose name a key may leave out, such as Details. NestedColumns returns what
	// lies under it, with whole paths, and a key must name one of those. It is called only if a key needs it.
	Nested        string
	NestedColumns func() []rows.Column
	// Add, if set, is asked about a key that names none of those. It returns the columns that rows get where the query
	// names that key, such as a linked resource's, or nil.
	Add func(key string) ([]rows.Column, error)
	// Offer, if set, returns columns that Add would give, for completing the keys in a text. An open one whose path ends
	// in a slash starts a key, and its columns are offered once the text has that start.
	Offer func(text string) []rows.Column
	// Unsearched, if set, returns the paths that cost a call, which filter words then do not search. They still search
	// the tags. If it is nil, they search whole rows.
	Unsearched func() []string
	// OnlyIfNamed, if set, returns the nested paths that whole rows lack. A loose column word does not fetch them.
	OnlyIfNamed func() []string
}

// Find returns the column that a key names in the table's rows, or a usage error in which flag names the key's place.
func (t Table) Find(flag, key string) (rows.Column, error) {
	c := compiler{table: t, known: slices.Clone(t.Columns), query: Query{compiled: &compiled{}}}
	for _, label := range []string{AccountLabel, RegionLabel} {
		c.optional = append(c.optional, rows.Column{Path: label, Kind: registry.String})
	}
	return c.find(flag, key)
}

// Relation is rows that can stand wherever an action's can, as the inventory's resources do: as a query, a subquery or
// a join.
type Relation struct {
	Table
	// Plan prepares to read what a query uses of the rows. It calls nothing, and its errors are usage errors.
	Plan func(resolve.Uses) (Reading, error)
	// SetWindow, if set, takes a request's Since and Until before any key is looked up.
	SetWindow func(since, until string) error
}

// Reading is a relation's plan. It is immutable, and may run many times at once.
type Reading struct {
	// Operations are those that Read may call, once for each use, and Explain describes them in lines of text.
	Operations []*registry.Operation
	Explain    []string
	// Global is one of the operations if all rows are an account's and no region's. Otherwise it is nil.
	Global *registry.Operation
	// SharesCalls is true if Read may ask the same thing twice, so that replies are worth keeping.
	SharesCalls bool
	// IsOffline is true if Read needs no credentials.
	IsOffline bool
	// HasWindow is true if what it reads depends on the time window, as a metric does.
	HasWindow bool
	// Warnings, if set, returns what looks like a mistake after Read.
	Warnings func() []error
	// Read is the Source of a query. It reads in q.Targets, within q's limits, and may ask q.MayMatch.
	Read func(ctx context.Context, q Query, to Receiver) error
}

// Source produces a query's rows in place of a plan, as the inventory does. It returns the error of Receiver.Rows, or
// one that ends the whole query.
type Source func(ctx context.Context, to Receiver) error

// Receiver takes what a Source produces. It is safe for concurrent use.
type Receiver interface {
	// Rows takes rows of a target, which may be none, and counts that target as answered. The rows get the query's
	// labels from the target. It blocks while the reader is behind, and fails once no more rows are wanted.
	Rows(target Target, rows []value.Value) error
	// Fail records a part of the answer that is missing.
	Fail(problem.Failure)
}

// Uses returns what the query reads of its rows, so that a Source can leave out the rest.
func (q Query) Uses() resolve.Uses {
	if q.compiled == nil {
		return resolve.Uses{IsWhole: true}
	}
	return q.uses
}

// MayMatch reports whether the query can still keep a row of a target, of which only some columns are known yet. A
// Source asks so that it fetches no more for the others. A label that the target lacks counts as not known.
func (q Query) MayMatch(target Target, partial value.Value, isKnown func(path string) bool) bool {
	return q.Pipeline.mayMatch(&target, partial, isKnown, nil)
}

// source returns what gives the query's rows in place of a plan, or nil.
func (q Query) source() Source {
	if q.Source != nil || q.compiled == nil || q.reading.Read == nil {
		return q.Source
	}
	return func(ctx context.Context, to Receiver) error { return q.reading.Read(ctx, q, to) }
}

// receiver is the Receiver of a query's Source.
type receiver struct {
	*runner
	emit    func(batch) error
	byPlace map[sourcePlace]*placeRun
}

// sourcePlace tells a bucket's region from that region itself, since their subqueries run in different places.
type sourcePlace struct {
	place
	isGlobal bool
}

func (r *runner) runSource(ctx context.Context, _ *placeRun, emit func(batch) error) {
	to := &receiver{runner: r, emit: emit, byPlace: map[sourcePlace]*placeRun{}}
	if r.listErr = r.source()(ctx, to); r.listErr != nil {
		return
	}
	for _, p := range r.places {
		if r.hasNoRows(p) && to.refine(p, r.placeholderRows(p)) != nil {
			return
		}
	}
}

func (r *receiver) Rows(target Target, rows []value.Value) error {
	if len(rows) > 0 && target.Connect == nil && r.Pipeline.needsCredentials() {
		return problem.Usagef("a subquery or join needs credentials, and these rows come without any").
			Hintf("run the inner query first, with -q, and give its values as a list: KEY in a,b,c")
	}
	r.mu.Lock()
	key := sourcePlace{target.place(), target.IsGlobal}
	p := r.byPlace[key]
	if p == nil {
		p = r.admitLocked(target)
		p.labelFields = target.labelFields(r.labels)
		r.byPlace[key] = p
	}
	p.answered, p.hasRows = true, p.hasRows || len(rows) > 0
	r.progress.Rows += len(rows)
	r.Progress(r.progress)
	r.mu.Unlock()
	if r.hidesSecrets {
		rows = slices.Clone(rows)
		for i, row := range rows {
			rows[i] = secrets.HideEncoded(row)
		}
	}
	return r.refine(p, p.labelled(rows))
}

func (r *receiver) refine(p *placeRun, rows []value.Value) error {
	if len(rows) == 0 {
		return context.Cause(r.running)
	}
	p.startLookups(r.running)
	// The order of a Source's rows is its own, so all count as one target's.
	items := r.collector.refine(p, 0, rows, p.awaitAnswers())
	if len(items) == 0 {
		return context.Cause(r.running)
	}
	return r.emit(batch{items: items})
}

func (r *receiver) Fail(failure Failure) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.sourceFailures = append(r.sourceFailures, failure)
	if r.FailFast {
		r.stop(errFailFast)
	}
}
