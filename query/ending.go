package query

import (
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// ending is what Compile decided about the rows that pass the conditions. It holds no state: start makes that.
type ending struct {
	// needed are the paths that a total, a sort or the one column reads. A row in which one is unknown is unknown.
	needed []string
	// newSummary makes the Summary of a run, and pattern is the one that Compile put into Pipeline.Summary.
	newSummary func() Summary
	pattern    Summary
	having     []filters.Condition

	// choice picks the columns, or else fixed has them: those of a summary, or the one of OneColumn and of a subquery.
	// With neither, rows stay whole.
	choice *columns.Choice
	fixed  []rows.Heading
	// oneColumn, if set, reduces a row to that column.
	oneColumn func(value.Value) value.Value
}

// columnsOrFilters is for words after the one "--" of a resolved call that name no column of the catalog. They filter
// the rows, unless a row turns out to have such a key.
type columnsOrFilters struct {
	asColumns, asFilters Pipeline
	words                []string
	known                []rows.Column
}

func filtersNote(words []string) string {
	return strings.Join(words, ", ") + " names no column, so it filters the rows"
}

// presentation is the columns of one run.
type presentation struct {
	view  *columns.View
	fixed []rows.Heading
}

func (p presentation) headings() []rows.Heading {
	if p.view != nil {
		return p.view.Headings()
	}
	return p.fixed
}

// start returns the pipeline with a Summary and a Project that belong to one run.
func (p Pipeline) start() (Pipeline, presentation) {
	shown := presentation{fixed: p.fixed}
	if p.newSummary != nil && p.Summary == p.pattern {
		p.Summary = p.newSummary()
	}
	project := p.oneColumn
	if p.choice != nil {
		shown.view = columns.NewView(*p.choice)
		project = shown.view.Project
	}
	if p.Project == nil {
		p.Project = project
	}
	return p, shown
}
