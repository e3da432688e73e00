package query

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/targets"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Notes returns what the user should know before the run, such as a value that was filled in or a price.
func (q Query) Notes() (notes []string) {
	if q.compiled != nil {
		notes = slices.Clone(q.notes)
	}
	if q.Plan != nil {
		notes = append(notes, q.Plan.Notes()...)
		for _, op := range q.Plan.Operations() {
			if price := op.Price(); price != "" {
				notes = append(notes, fmt.Sprintf("AWS bills %s %s", op, price))
			}
		}
	}
	if q.compiled != nil && q.samples {
		notes = append(notes, "-k samples the first page of each call, so later rows may have other columns")
	}
	for _, s := range q.Pipeline.subqueries {
		for _, note := range s.query.Notes() {
			notes = append(notes, fmt.Sprintf("in (%s): %s", s.text, note))
		}
	}
	return notes
}

// Operations returns every operation that the query calls, each once: those of its plan, and then its subqueries'.
func (q Query) Operations() (ops []*registry.Operation) {
	if q.Plan != nil {
		ops = q.Plan.Operations()
	} else if q.compiled != nil {
		seen := map[*registry.Operation]bool{}
		for _, op := range q.reading.Operations {
			if !seen[op] {
				seen[op], ops = true, append(ops, op)
			}
		}
	}
	for _, s := range q.Pipeline.subqueries {
		for _, op := range s.query.Operations() {
			if !slices.Contains(ops, op) {
				ops = append(ops, op)
			}
		}
	}
	return ops
}

// BilledOperations returns those of Operations that are sure to be billed. A relation makes a billed call only for many
// rows, and gives the price then.
func (q Query) BilledOperations() (ops []*registry.Operation) {
	if q.Plan != nil {
		ops = slices.DeleteFunc(slices.Clone(q.Plan.Operations()), func(op *registry.Operation) bool { return op.Price() == "" })
	}
	for _, s := range q.Pipeline.subqueries {
		ops = append(ops, s.query.BilledOperations()...)
	}
	return ops
}

// TargetOperation returns the operation that decides where the plan runs. That is its action, unless the action is
// global and takes its parameters from a regional listing, which must run in each of the user's regions.
// For a relation it is nil, which stands for any regional operation, unless all its rows are global.
func (q Query) TargetOperation() *registry.Operation {
	if q.Plan == nil {
		return q.reading.Global
	}
	if targets.IsGlobal(q.Plan.Action()) {
		for _, op := range q.Plan.Operations() {
			if !targets.IsGlobal(op) && rows.For(op).IsListing() {
				return op
			}
		}
	}
	return q.Plan.Action()
}

// Explain describes the plan, its joins and subqueries, and its totals, in lines of text.
func (q Query) Explain() (lines []string) {
	if q.Plan != nil {
		lines = q.Plan.Explain()
	} else if q.compiled != nil {
		lines = q.reading.Explain
	}
	return slices.Concat(lines, q.ExplainSteps())
}

// ExplainSteps is the part of Explain that follows the calls for the query's own rows.
func (q Query) ExplainSteps() (lines []string) {
	for _, s := range q.Pipeline.subqueries {
		use := "look up " + s.column()
		for _, j := range q.Pipeline.joins() {
			if j.subquery == s {
				use = fmt.Sprintf("join as %s, matching %s with %s", j.Name, j.Path, s.column())
			}
		}
		lines = append(lines, use+", once for each target, from")
		for _, line := range s.query.Explain() {
			lines = append(lines, "  "+line)
		}
	}
	for _, s := range q.Pipeline.stages {
		if let, ok := s.(letStage); ok {
			lines = append(lines, strings.TrimSuffix("compute "+let.Column.Path+" from "+strings.Join(let.Paths, ", "), " from "))
		}
	}
	for _, condition := range q.Pipeline.Where {
		if len(condition.Comparisons()) > 1 {
			lines = append(lines, "keep the rows where "+condition.Explain())
		}
	}
	if t, ok := q.Pipeline.Summary.(*totals); ok && (len(t.measures) > 1 || t.measures[0].function != count) {
		lines = append(lines, t.explain())
	}
	for _, condition := range q.Pipeline.having {
		lines = append(lines, "keep the totals where "+condition.Explain())
	}
	return lines
}

func (t *totals) explain() string {
	var parts []string
	for _, m := range t.measures {
		parts = append(parts, strings.TrimSuffix(m.title+" of "+m.of.Path, " of "))
	}
	if len(t.by) == 0 {
		return "total: " + strings.Join(parts, ", ")
	}
	return "total: " + strings.Join(parts, ", ") + ", for each " + strings.Join(t.by, " and ")
}

// RepeatsForResources reports whether the plan, or a subquery's, calls an operation for each resource that it lists.
func (q Query) RepeatsForResources(op *registry.Operation) bool {
	return q.Plan != nil && q.Plan.IsResolved() && q.Plan.Action() == op ||
		slices.ContainsFunc(q.Pipeline.subqueries, func(s *subquery) bool { return s.query.RepeatsForResources(op) })
}

// RepeatsForTargets reports whether the plan may run in more than one account or region.
func (q Query) RepeatsForTargets() bool {
	if q.Plan == nil {
		return false
	}
	labels := q.Targets.Labels()
	return slices.Contains(labels, AccountLabel) || len(labels) > 0 && !targets.IsGlobal(q.TargetOperation())
}
