package help

import (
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
	page.heading("Examples")
	for _, example := range examples {
		page.line("  awsq " + word + " " + example)
	}
	return page.String()
}

// DescribeNoun returns what Noun says, as data for --help -j.
func DescribeNoun(word string, about inventory.About) value.Value {
	return object("noun", word).With("types", texts(about.Types)).
		With("columns", describeColumns(slices.Concat(about.Columns, about.Details), about.Defaults)).
		With("parts", texts(about.Parts)).With("links", texts(about.Links))
}
