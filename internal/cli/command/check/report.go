package check

import (
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// summaryColumns are those of the row for each check, in a grid.
var summaryColumns = []string{"Check", "Severity", "Status", "Count"}

// report prints the results. It treats the checks as rows, so that the line's conditions, sorts and totals apply.
type report struct {
	*run
	// choice gives the whole rows of the checks that the line keeps.
	choice query.Query
	// reshaped, if set, gives the columns or totals that the line asks for in place of the usual report.
	reshaped *query.Query
	writer   output.Writer
}

// compileReport checks the flags that shape the report, before anything is called.
func (r *run) compileReport() (_ *report, err error) {
	table := query.Table{Identifier: "Check", Keep: summaryColumns}
	further := []string{"Accepted", "Description", "Remedy", "Control", "Reason"}
	for _, path := range slices.Concat(summaryColumns, further) {
		kind := registry.String
		if path == "Count" || path == "Accepted" {
			kind = registry.Int
		}
		table.Columns = append(table.Columns, rows.Column{Path: path, Kind: kind})
	}
	table.Columns = append(table.Columns, rows.Column{Path: "Findings", Kind: registry.String, Open: true})
	for _, path := range summaryColumns {
		table.Defaults = append(table.Defaults, "^"+path+"$")
	}
	request, err := r.Request(1)
	if err != nil {
		return nil, err
	}
	request.Filters = nil
	p := &report{run: r}
	if r.isReshaped() {
		q, err := query.CompileRows(request, table)
		if err != nil {
			return nil, err
		}
		p.reshaped = &q
	}
	choice := query.Request{Now: request.Now, RowFilters: request.RowFilters, Not: request.Not, Where: request.Where}
	if p.reshaped == nil {
		choice.Sort, choice.Limit = request.Sort, request.Limit
	}
	if p.choice, err = query.CompileRows(choice, table); err != nil || r.Flags.AsksForPolicy() {
		return p, err
	}
	p.writer, err = r.NewWriter()
	return p, err
}

func (r *run) isReshaped() bool {
	keepsShape := func(d cmdline.Definition) bool {
		return d.Group != cmdline.Totals && d.Name != "quiet" && d.Name != "keys"
	}
	return len(r.Line.Columns()) > 0 || r.Line.FlagOutside(keepsShape) != ""
}

// print prints the report. For --fail-if and --wait-for, the answer is the findings of the checks that the line keeps.
func (p *report) print() error {
	var kept []*check
	var keptRows []value.Value
	p.choice.Source, p.choice.Note = p.giveRows, p.Console.Note
	// What was found before an interruption is still shown.
	_, err := query.Run(context.WithoutCancel(p.Ctx), p.choice, func(batch []value.Value) error {
		for _, row := range batch {
			i := slices.IndexFunc(p.checks, func(c *check) bool { return c.Name == row.Get("Check").Text })
			kept, keptRows = append(kept, p.checks[i]), append(keptRows, row)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if p.reshaped != nil {
		p.reshaped.Source = p.giveRows
		_, err = p.RunInto(*p.reshaped, withErrors{p.writer, p.errorRows()})
	} else {
		err = p.printUsual(kept, keptRows)
	}
	for _, warning := range p.choice.Warnings() {
		p.Console.Warn(warning)
	}
	findings, failures := 0, []query.Failure(nil)
	for _, c := range kept {
		findings += len(c.Rows)
	}
	for _, c := range p.checks {
		failures = append(failures, c.failures()...)
	}
	p.SetAnswer(findings, failures)
	return err
}

// withErrors closes a writer with errors that its query does not know.
type withErrors struct {
	output.Writer
	errors []value.Value
}

func (w withErrors) Close(headings []output.Heading, _ []value.Value) error {
	return w.Writer.Close(headings, w.errors)
}

func (p *report) giveRows(_ context.Context, to query.Receiver) error {
	var all []value.Value
	for _, c := range p.checks {
		row := value.OfObject().With("Check", value.OfString(c.Name)).With("Severity", value.OfString(c.Severity)).
			With("Status", value.OfString(string(c.status()))).With("Count", value.OfInt(int64(len(c.Rows))))
		if p.accepted != nil {
			row = row.With("Accepted", value.OfInt(int64(c.acceptedCount)))
		}
		for _, field := range [][2]string{
			{"Description", c.Description()}, {"Remedy", c.Remedy}, {"Control", c.Control}, {"Reason", c.reason()},
		} {
			if field[1] != "" {
				row = row.With(field[0], value.OfString(field[1]))
			}
		}
		all = append(all, row.With("Findings", value.OfList(c.Rows...)))
	}
	return to.Rows(query.Target{}, all)
}

func (p *report) printUsual(checks []*check, checkRows []value.Value) error {
	if p.Flags.Output == "csv" {
		return p.printFindings(checks)
	}
	if err := writeAll(p.writer, checkRows, headingsOf(summaryColumns), p.errorRows()); err != nil {
		return err
	}
	if p.Flags.Output == "table" || p.Flags.Output == "markdown" {
		return p.printSections(checks)
	}
	return nil
}

func writeAll(writer output.Writer, all []value.Value, headings []output.Heading, errors []value.Value) error {
	if err := writer.Write(all); err != nil {
		return err
	}
	return writer.Close(headings, errors)
}

func headingsOf(paths []string) (headings []output.Heading) {
	for i, path := range paths {
		headings = append(headings, output.Heading{Path: path, Word: i, Typed: true, Priority: rows.Asked})
	}
	return headings
}

// printFindings prints a row for each finding. Each check has columns of its own, so those share one cell.
// With a column of reasons added, the result is a file for --accept.
func (p *report) printFindings(checks []*check) error {
	hasLabel := map[string]bool{}
	var all []value.Value
	for _, c := range checks {
		for _, finding := range c.Rows {
			row := value.OfObject().With("Check", value.OfString(c.Name)).With("Severity", value.OfString(c.Severity)).
				With("Status", value.OfString(string(fail))).With("Id", value.OfString(c.idOf(finding)))
			var details []string
			for _, field := range finding.Fields {
				if isLabel(field.Name) {
					row, hasLabel[field.Name] = row.With(field.Name, field.Value), true
				} else if !field.IsEmpty() {
					details = append(details, field.Name+"="+textOf(field.Value))
				}
			}
			row = row.With("Finding", value.OfString(strings.Join(details, "; ")))
			all = append(all, row.With("Remedy", value.OfString(c.Remedy)))
		}
	}
	// So that the header depends on the line, and not on what was found.
	if accounts, err := p.Accounts(); err == nil {
		for _, label := range accounts.Labels() {
			hasLabel[label] = true
		}
	}
	labels := slices.DeleteFunc(slices.Clone(allLabels), func(label string) bool { return !hasLabel[label] })
	paths := slices.Concat([]string{"Check", "Severity", "Status", "Id"}, labels, []string{"Finding", "Remedy"})
	return writeAll(p.writer, all, headingsOf(paths), nil)
}
