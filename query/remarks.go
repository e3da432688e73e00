package query

import (
	"fmt"
	"slices"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/rows"
)

// findings are what a run learnt beyond its rows and failures.
type findings struct {
	presentation
	seen      *observations
	lateNotes []string
	// unknownReason says why rows were withheld, and isCut that pages or listed resources were left unread on request.
	unknownReason string
	isCut         bool
	// isSpared is true if the conditions ruled out places or listed resources before their calls.
	isSpared bool
}

// latestFindings returns those of the query's latest run, or before any run those of one without rows.
func (q Query) latestFindings() *findings {
	if q.compiled != nil && q.latest.Load() != nil {
		return q.latest.Load()
	}
	p := q.Pipeline
	if p.alternatives != nil {
		p = p.alternatives.asColumns
	}
	_, shown := p.start()
	return &findings{presentation: shown, seen: q.newObservations()}
}

// Headings returns the columns of a grid, with those that the run's rows brought.
func (o Outcome) Headings() []rows.Heading {
	if o.findings == nil {
		return nil
	}
	return o.findings.headings()
}

// Headings returns the columns of a grid after the query's latest run. Where a query runs several times at once, ask
// each Outcome instead.
func (q Query) Headings() []rows.Heading { return q.latestFindings().headings() }

// Warnings returns the words and conditions that look like mistakes, each with the likely fix as its hint. After a run
// it judges by the rows too.
func (q Query) Warnings() []error { return q.latestFindings().seen.warnings(q) }

// Remarks returns what a reader of the rows alone would not see, after a run that was answered.
func (q Query) Remarks(outcome Outcome) (warnings []error, notes []string) {
	found := outcome.findings
	if found == nil {
		found = q.latestFindings()
	}
	warnings, notes = found.seen.warnings(q), slices.Clone(found.lateNotes)
	if q.compiled == nil {
		return warnings, nil
	}
	if found.seen.conditions != nil {
		notes = append(notes, found.seen.conditions.Notes()...)
	}
	if found.view != nil {
		notes = append(notes, found.view.Notes()...)
		for _, word := range found.view.Unmatched() {
			if !slices.Contains(q.validWords, word) {
				warnings = append(warnings, found.view.Complaint(word))
			}
		}
	}
	if outcome.Kept > 0 && outcome.Groups == 0 && len(q.Pipeline.having) > 0 {
		notes = append(notes, "no rows: --having dropped every total")
	}
	if outcome.Kept+outcome.Unknown > 0 {
		return warnings, notes
	}
	for _, pattern := range slices.Concat(q.Select, q.Pipeline.Keep) {
		if warning := filters.DoubtPattern(pattern); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	if note := q.whyNoRows(outcome, found); note != "" {
		notes = append(notes, note)
	}
	return warnings, notes
}

func (q Query) whyNoRows(outcome Outcome, found *findings) string {
	t, isTotalled := q.Pipeline.Summary.(*totals)
	switch {
	case isTotalled && (len(t.by) == 0 && t.measures[0].function == count || len(t.by) > 0 && outcome.Groups > 0):
		return ""
	case outcome.Fetched > 0 && q.Plan == nil:
		return fmt.Sprintf("no rows: the filters dropped all %d", outcome.Fetched)
	case outcome.Fetched > 0:
		return fmt.Sprintf("no rows: AWS returned %d, and the filters dropped them all", outcome.Fetched)
	case len(outcome.Failures) > 0 || q.Plan == nil:
		return ""
	case found.isSpared || q.Plan.IsNarrowed() || q.Plan.IsResolved() && len(q.Pipeline.Where) > 0:
		return "no rows: AWS returned none that meet the conditions"
	case len(q.Select) > 0:
		return "no rows: AWS returned none for the resources that the filters selected"
	}
	return "no rows: AWS returned none"
}
