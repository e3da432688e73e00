package inventory

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/inventory/internal/cloudwatch"
	"github.com/awsq/awsq/inventory/types"
	"github.com/awsq/awsq/registry"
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

// offer implements query.Table.Offer.
func (r *Resources) offer(text string) []rows.Column { return r.offerFrom(r.About(), text) }

func (r *Resources) offerFrom(about About, text string) (columns []rows.Column) {
	for _, column := range about.Columns {
		if !isCommonPath(column.Path) {
			columns = append(columns, column)
		}
	}
	for _, word := range about.Links {
		columns = append(columns, rows.Column{Path: word + "/", Kind: "link", Open: true})
	}
	for i, m := range about.Metrics {
		if i == 0 {
			columns = append(columns, rows.Column{Path: metricsColumn, Kind: "metrics", Open: true})
		}
		path := metricsColumn + "." + m.Name
		columns = append(columns, rows.Column{Path: path, Kind: registry.Kind(m.Unit), Open: true})
		for _, statistic := range about.Statistics {
			columns = append(columns, rows.Column{Path: path + "." + statistic, Kind: registry.Float})
		}
	}
	match := lastLink().FindStringSubmatch(text)
	if match == nil {
		return columns
	}
	m, err := r.linkTo(match[1])
	if err != nil {
		return columns
	}
	linked := m.linked.About()
	own := slices.DeleteFunc(slices.Clone(linked.Columns), func(c rows.Column) bool { return !isCommonPath(c.Path) })
	for _, column := range slices.Concat(own, linked.Details, m.linked.offerFrom(linked, match[2])) {
		column.Path, column.InList = match[1]+"/"+column.Path, true
		columns = append(columns, column)
	}
	return columns
}

// lastLink matches the last key of a text that follows a link: its first word, and all that comes after the slash.
var lastLink = lazy.Regexp(`([\w:-]+)/((?:[\w:-]+/)*[^/]*)$`)
