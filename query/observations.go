package query

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/expression"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// observations are what one run sees in a query's rows that may deserve a warning. A subquery's runs in all targets
// add to the same ones. They are safe for concurrent use.
type observations struct {
	// inner has those of each subquery.
	inner map[*subquery]*observations
	// joined is for the query of a join.
	joined joinedRows

	mu sync.Mutex
	// conditions is nil for a query that has none.
	conditions *filters.Slips
	complaints []complaint
	// unmet are the keys which the catalog cannot confirm, and which no row has had so far.
	unmet []freeKey
	// hasKept is true once a row has passed the conditions.
	hasKept atomic.Bool
}

// freeKey is a key of a map or a document that a flag names. Only the rows can show that it is misspelt.
type freeKey struct{ path, effect string }

type complaint struct {
	column string
	expression.Complaint
	rows int
}

func (q Query) newObservations() *observations {
	o := &observations{inner: map[*subquery]*observations{}}
	if q.compiled != nil {
		o.unmet = slices.Clone(q.freeKeys)
	}
	if q.compiled != nil && len(q.Pipeline.Where) > 0 {
		o.conditions = filters.NewSlips(q.Pipeline.Where, q.nameable, q.identifier, q.now)
	}
	for _, s := range q.Pipeline.subqueries {
		o.inner[s] = s.query.newObservations()
	}
	return o
}

// observe looks at a row before any condition is applied to it.
func (o *observations) observe(row value.Value) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if len(o.unmet) > 0 {
		o.unmet = slices.DeleteFunc(o.unmet, func(key freeKey) bool { return row.At(key.path).Kind != value.Absent })
	}
	if o.conditions != nil {
		o.conditions.Observe(row)
	}
}

func (o *observations) addComplaint(column string, c expression.Complaint) {
	o.mu.Lock()
	defer o.mu.Unlock()
	i := slices.IndexFunc(o.complaints, func(known complaint) bool { return known.column == column && known.Cause == c.Cause })
	if i < 0 {
		i, o.complaints = len(o.complaints), append(o.complaints, complaint{column: column, Complaint: c})
	}
	o.complaints[i].rows++
}

func (o *observations) warnings(q Query) (warnings []error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.conditions != nil {
		warnings = o.conditions.Warnings()
	}
	if q.compiled != nil && q.reading.Warnings != nil {
		warnings = append(warnings, q.reading.Warnings()...)
	}
	for _, c := range o.complaints {
		cause := c.Cause
		if c.Example != "" {
			cause += fmt.Sprintf(", such as %.60q", c.Example)
		}
		warnings = append(warnings, problem.Failf("%s has no value in %s: %s", c.column, rowCount(c.rows), cause).
			Hintf("-w %s= shows them", c.column))
	}
	for _, key := range o.unmet {
		if o.hasKept.Load() && len(warnings) == 0 {
			warnings = append(warnings, problem.Failf("no row has %s, %s", key.path, key.effect).
				Hintf("check the key's spelling; -k lists the keys that the rows have"))
		}
	}
	for _, s := range q.Pipeline.subqueries {
		for _, warning := range o.inner[s].warnings(s.query) {
			warnings = append(warnings, problem.Failf("in (%s): %w", s.text, warning).Hintf("%s", problem.HintOf(warning)))
		}
	}
	return warnings
}

func rowCount(count int) string {
	if count == 1 {
		return "1 row"
	}
	return fmt.Sprint(count, " rows")
}

// unknownRows counts, by reason, the rows of which it is not known whether they belong to the answer.
type unknownRows struct {
	count   int
	reasons map[string]int
}

func (u *unknownRows) add(reason string) {
	if u.reasons == nil {
		u.reasons = map[string]int{}
	}
	u.count++
	u.reasons[reason]++
}

// why gives the reasons, the most frequent first.
func (u *unknownRows) why() string {
	reasons := slices.Sorted(maps.Keys(u.reasons))
	slices.SortStableFunc(reasons, func(a, b string) int { return u.reasons[b] - u.reasons[a] })
	return strings.Join(reasons[:min(len(reasons), 3)], "; ")
}

func (u *unknownRows) note(areKept bool) string {
	if areKept {
		return fmt.Sprintf("%s may not belong to the answer, and %s says why", rowCount(u.count), UnknownColumn)
	}
	return fmt.Sprintf("withheld %s as unknown: %s; --keep-unknown prints such rows", rowCount(u.count), u.why())
}
