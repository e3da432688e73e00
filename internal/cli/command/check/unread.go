package check

import (
	"cmp"
	"strings"

	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// reportUnread prints the checks' warnings, and then each cause of failure once, with some of the checks and places
// that it struck. The JSON document has them all.
func (r *run) reportUnread() {
	var all []query.Failure
	var owners []string
	for _, c := range r.checks {
		for _, warning := range c.Warnings {
			r.Console.Warn(problem.Failf("@%s: %w", c.Name, warning).Hintf("%s", problem.HintOf(warning)))
		}
		for _, f := range c.failures() {
			all, owners = append(all, f), append(owners, "@"+c.Name)
		}
	}
	for _, group := range command.GroupByCause(all) {
		var checks, places []string
		for _, i := range group {
			checks = append(checks, owners[i])
			places = append(places, strings.TrimSpace(cmp.Or(all[i].Account, all[i].Profile)+" "+all[i].Region))
		}
		first := all[group[0]]
		lines := append([]string{"awsq: " + command.Cause(first)}, r.indented("for "+someOf(checks))...)
		if list := someOf(places); list != "" {
			lines = append(lines, r.indented("in "+list)...)
		}
		r.Console.Say(append(lines, console.HintLines(first.Hint)...)...)
	}
}

// indented breaks text into lines that fit stderr, below the line that they belong to.
func (r *run) indented(text string) (lines []string) {
	const indent = "  "
	stderr := output.Terminal{Width: max(0, r.StderrWidth-len(indent))}
	for line := range strings.Lines(stderr.Paragraph(text)) {
		lines = append(lines, indent+strings.TrimSuffix(line, "\n"))
	}
	return lines
}

// errorRows returns the "errors" of the JSON and YAML documents. Each names its check.
func (r *run) errorRows() (rows []value.Value) {
	for _, c := range r.checks {
		for _, row := range command.ErrorRows(c.failures()) {
			rows = append(rows, row.With("check", value.OfString(c.Name)))
		}
	}
	return rows
}
