package inventory

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory/internal/cloudwatch"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/rows"
)

// About is what a query may name of some resources, for help and completion.
type About struct {
	Types []string
	// Columns are those that every row has, and the added ones. Details are the types' own, without their prefix.
	Columns, Details []rows.Column
	// Defaults are the paths that a noun shows, Parts those that cost a call, and Links the words before a slash.
	Defaults, Parts, Links []string
	// Metrics are those that the types' files name, and Statistics the words that may follow one.
	Metrics    []types.Metric
	Statistics []string
}

// About calls nothing.
func (r *Resources) About() About {
	a := About{Links: r.Links(), Metrics: r.metrics(), Statistics: append(cloudwatch.Statistics(), "p50", "p99")}
	short := func(path string) string {
		if rest, ok := strings.CutPrefix(path, detailsColumn+"."); ok && !isCommonPath(rest) {
			return rest
		}
		return path
	}
	for _, t := range r.Types() {
		a.Types = append(a.Types, t.Name)
	}
	a.Columns = slices.DeleteFunc(r.table().Columns, func(c rows.Column) bool { return c.Path == detailsColumn })
	for _, key := range slices.Concat(r.DefaultColumns(), []string{ownerColumn, problemsColumn, usesColumn, usedByColumn}) {
		added, _ := r.addColumn(key)
		for _, column := range added {
			if !slices.ContainsFunc(a.Columns, func(c rows.Column) bool { return c.Path == column.Path }) {
				a.Columns = append(a.Columns, column)
			}
		}
	}
	for _, column := range r.detailColumns() {
		column.Path = short(column.Path)
		a.Details = append(a.Details, column)
	}
	for _, path := range r.DefaultColumns() {
		a.Defaults = append(a.Defaults, short(path))
	}
	for _, path := range r.partPaths() {
		if !slices.Contains(a.Parts, short(path)) {
			a.Parts = append(a.Parts, short(path))
		}
	}
	return a
}

// Linked returns the resources that a word before a slash leads to.
func (r *Resources) Linked(word string) (*Resources, error) {
	m, err := r.linkTo(word)
	if err != nil {
		return nil, err
	}
	return m.linked, nil
}
