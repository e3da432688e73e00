package help

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/value"
)

// Noun returns the page of a noun or a type.
func Noun(word string, about inventory.About) string {
	var page page
	page.line("awsq " + word + " [FILTER...] [-- COLUMN...]")
	page.wrap("It lists ", strings.Fields(strings.Join(about.Types, " and ")+", and takes the flags of any query."))
	page.columns(slices.Concat(about.Columns, about.Details))
	page.heading("Default columns")
	page.wrap("  ", about.Defaults)
	if len(about.Parts) > 0 {
		page.heading("Parts (each costs a call, made only for the rows that need it)")
		page.wrap("  ", about.Parts)
	}
	examples := []string{"-- Name Problems"}
	if len(about.Links) > 0 {
		page.heading("Links (LINK/COLUMN is a column of the linked resources)")
		page.wrap("  ", about.Links)
		examples = append(examples, "-- Name Uses.Name", "-w UsedBy=")
	}
	if len(about.Metrics) > 0 {
		page.heading("Metrics (Metrics.NAME.STAT, over --since; other names in CloudWatch work too)")
		page.metrics(about)
		examples = append(examples, "-- Name Metrics."+about.Metrics[0].Name+".Trend")
	}
	page.heading("Examples")
	for _, example := range examples {
		page.line("  awsq " + word + " " + example)
	}
	return page.String()
}

// metrics lists the names by their unit, and then the statistics.
func (p *page) metrics(about inventory.About) {
	var units []string
	byUnit := map[string][]string{}
	for _, m := range about.Metrics {
		unit := cmp.Or(m.Unit, "other")
		if byUnit[unit] == nil {
			units = append(units, unit)
		}
		byUnit[unit] = append(byUnit[unit], m.Name)
	}
	for _, unit := range units {
		p.wrap(fmt.Sprintf("  %-9s", unit), byUnit[unit])
	}
	p.wrap(fmt.Sprintf("  %-9s", "STAT"), about.Statistics)
}

// DescribeNoun returns what Noun says, as data for --help -j.
func DescribeNoun(word string, about inventory.About) value.Value {
	var metrics []value.Value
	for _, m := range about.Metrics {
		metrics = append(metrics, object("name", m.Name, "unit", m.Unit))
	}
	return object("noun", word).With("types", texts(about.Types)).
		With("columns", describeColumns(slices.Concat(about.Columns, about.Details), about.Defaults)).
		With("parts", texts(about.Parts)).With("links", texts(about.Links)).With("metrics", value.OfList(metrics...))
}
