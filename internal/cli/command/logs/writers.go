package logs

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/internal/tail"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// printsLines reports whether the line asks for nothing that the AWS CLI's lines could not show.
func (t *tailing) printsLines() bool {
	keepsEventsWhole := func(d cmdline.Definition) bool {
		return d.Group != cmdline.Totals &&
			!slices.Contains([]string{"quiet", "keys", "each", "join", "let", "json", "jq"}, d.Name)
	}
	hasColumns := len(t.Line.Columns()) > 0
	// The AWS CLI prints the same lines whatever --output says.
	return (!t.Flags.HasFormat || t.Flags.AsAWSCLI) && !hasColumns && t.Line.FlagOutside(keepsEventsWhole) == ""
}

func (t *tailing) writerFor(q query.Query) (output.Writer, error) {
	writer, err := t.NewWriter()
	switch isGrid := t.request.Layout == query.Grid || t.request.Layout == query.TerminalTable; {
	case t.printsLines():
		writer = lineWriter{t.Stdout, t.Format, t.Terminal, t.Flags.AsAWSCLI && t.Terminal.Width == 0}
	case t.Follow && isGrid:
		headings := q.Headings()
		writer = output.NewRunningGrid(t.Flags.Output, t.Stdout, t.Terminal, func(rows []value.Value) []output.Heading {
			headings = t.withKeysOf(rows, headings)
			return t.withoutOneGroup(headings)
		})
	}
	return groupHider{writer, t}, err
}

// withKeysOf adds the columns that the column words have found in messages, each after those of the words before it.
func (t *tailing) withKeysOf(rows []value.Value, headings []output.Heading) []output.Heading {
	for _, row := range rows {
		for _, field := range row.Fields {
			isKnown := func(h output.Heading) bool { return h.Path == field.Name }
			if len(t.request.Columns) == 0 || slices.ContainsFunc(headings, isKnown) {
				continue
			}
			word := slices.IndexFunc(t.request.Columns, func(word string) bool {
				return filters.NewPattern(strings.TrimPrefix(word, "+")).MatchText(field.Name)
			})
			at := slices.IndexFunc(headings, func(h output.Heading) bool { return h.Word > word })
			if at < 0 || word < 0 {
				at = len(headings)
			}
			headings = slices.Insert(headings, at, output.Heading{Path: field.Name, Word: word, Typed: true})
		}
	}
	return headings
}

// hidesGroup reports whether the group's column would only repeat the command line.
func (t *tailing) hidesGroup() bool {
	isNeutral := func(d cmdline.Definition) bool { return d.Group != cmdline.Totals }
	return !t.HasSeveralGroups() && len(t.request.Columns) == 0 && t.Line.FlagOutside(isNeutral) == ""
}

func (t *tailing) withoutOneGroup(headings []output.Heading) []output.Heading {
	return slices.DeleteFunc(slices.Clone(headings), func(h output.Heading) bool {
		return h.Path == tail.GroupColumn && t.hidesGroup()
	})
}

// groupHider leaves out the column of a single group. How many groups a name stands for is known only during the run.
type groupHider struct {
	output.Writer
	*tailing
}

func (w groupHider) Write(rows []value.Value) error {
	if w.hidesGroup() {
		for i, row := range rows {
			rows[i] = row.Without(tail.GroupColumn)
		}
	}
	return w.Writer.Write(rows)
}

func (w groupHider) Close(headings []output.Heading, errors []value.Value) error {
	return w.Writer.Close(w.withoutOneGroup(headings), errors)
}
