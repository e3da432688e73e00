package check

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

type status string

const (
	fail    status = "fail"
	unknown status = "unknown"
	pass    status = "pass"
)

// statuses has the worst first.
var statuses = []status{fail, unknown, pass}

// check is one saved query on its way through a run. Its Rows are the findings.
type check struct {
	config.Check
	command.Gathered
	line cmdline.Line
	// err says why the line cannot run, or why it ended without an answer.
	err           error
	operations    []*registry.Operation
	acceptedCount int
	// hasOwnTargets is true if the saved line names accounts or regions.
	hasOwnTargets bool
	// isKnownToBeFree is true for a check of a built-in bundle. A test ensures that AWS bills none of those, so their
	// calls need not wait for a plan.
	isKnownToBeFree bool
}

func (r *run) newCheck(saved config.Check) *check {
	c := &check{Check: saved, isKnownToBeFree: saved.IsBuiltIn() && saved.Severity != ""}
	c.Severity = cmp.Or(c.Severity, "medium")
	line, err := saved.Line(r.Table.Parser)
	if c.err = err; err == nil {
		c.setErr(r.checkLine(line))
	}
	if c.err != nil {
		return c
	}
	c.hasOwnTargets = len(line.FlagWords(func(d cmdline.Definition) bool { return d.Group == cmdline.Targets })) > 0
	// The report decides what is printed, and when.
	line = line.Without(func(d cmdline.Definition) bool {
		return d.Group == cmdline.Output && d.Name != "defaults" || d.Group == cmdline.Gates || d.Name == "explain"
	})
	c.line = line.With("include-defaults").WithFlagsOf(r.Line, func(d cmdline.Definition) bool {
		isForAll := command.SaysWhere(d) || d.Group == cmdline.Network || d.Name == "reveal"
		return isForAll || (d.Name == "max-calls" || d.Name == "skip-type") && line.Command.Takes(d)
	})
	c.showID(r.findingsFormat())
	return c
}

// checkLine refuses a line whose rows are no findings.
func (r *run) checkLine(line cmdline.Line) error {
	flags, _ := line.Flags()
	takes := func(name string) bool {
		return slices.ContainsFunc(r.Table.Definitions(), func(d cmdline.Definition) bool {
			return d.Name == name && line.Command.Takes(d)
		})
	}
	switch {
	case line.Command == nil || line.Command == r.Line.Command || flags.Search || !takes("where"):
		return problem.Usagef("a check needs a line that lists something").
			Hintf("write it like: command: ec2 describe-volumes -w State=available\nto join several checks, define a bundle")
	case flags.Query != nil || flags.JQ != nil || flags.Keys || line.Has("follow"):
		return problem.Usagef("a check's findings are its rows, so it takes no --query, --jq, --keys or --follow").
			Hintf("choose the rows with -w")
	case flags.FailIf == "empty":
		return problem.Usagef("a check fails if it has rows, so it takes no --fail-if empty").
			Hintf("--keep-empty gives a row to an account or region that has none")
	case r.Line.Has("from") && !takes("from"), r.Line.Has("from-aggregator") && !takes("from-aggregator"):
		return errNeedsAWS
	}
	return nil
}

var errNeedsAWS = problem.Failf("a check that calls an action cannot be answered from a snapshot or an aggregator").
	Hintf("run these without --from or --from-aggregator")

// setErr records an error. A mistake in a user's query gets its place in the config.
func (c *check) setErr(err error) {
	if c.err = err; problem.IsUsage(err) && !c.IsBuiltIn() && !errors.Is(err, demo.ErrNoData) {
		c.err = c.Locate(err)
	}
}

// showID adds the query's id to its columns, if they lack it.
func (c *check) showID(format string) {
	words := c.line.Columns()
	isID := func(word string) bool { return endsIn(strings.Trim(word, "+^$"), c.ID) }
	hasTotals := c.line.FlagOutside(func(d cmdline.Definition) bool { return d.Group != cmdline.Totals }) != ""
	switch {
	case c.ID == "" || hasTotals || slices.ContainsFunc(words, isID):
	case slices.ContainsFunc(words, func(word string) bool { return !strings.HasPrefix(word, "+") }):
		c.line = c.line.WithColumns(append([]string{c.ID}, words...))
	case output.IsGrid(format) || len(words) > 0:
		c.line = c.line.WithColumns(append([]string{"+" + c.ID}, words...))
	}
}

// endsIn reports whether a key names a path, whole or by its last parts.
func endsIn(path, key string) bool {
	return strings.HasSuffix("."+strings.ToLower(path), "."+strings.ToLower(key))
}

// idOf returns what names a finding: the query's id, or else the row's identifier, or else its first column.
func (c *check) idOf(row value.Value) string {
	key := c.ID
	if op := c.line.Operation(); key == "" && op != nil {
		key = columns.Identifier(op)
	}
	key = cmp.Or(key, "Id")
	candidates := []value.Value{row.Get(key), row.At(key)}
	for _, field := range row.Fields {
		if endsIn(field.Name, key) {
			candidates = append(candidates, field.Value)
		}
	}
	candidates = append(candidates, row.At("Details."+key))
	for _, field := range row.Fields {
		if c.ID == "" && !isLabel(field.Name) {
			candidates = append(candidates, field.Value)
		}
	}
	if i := slices.IndexFunc(candidates, func(v value.Value) bool { return !v.IsEmpty() }); i >= 0 {
		return textOf(candidates[i])
	}
	return ""
}

var allLabels = []string{query.AccountLabel, query.AccountNameLabel, query.ProfileLabel, query.RegionLabel}

func isLabel(path string) bool { return slices.Contains(allLabels, path) }

// textOf joins the values of a list with commas.
func textOf(v value.Value) string {
	if v.Kind == value.Object {
		return v.JSON()
	}
	var texts []string
	for _, scalar := range v.Scalars() {
		texts = append(texts, scalar.Text)
	}
	return strings.Join(texts, ",")
}

func (c *check) isIncomplete() bool { return c.err != nil || len(c.Failures) > 0 }

func (c *check) status() status {
	switch {
	case len(c.Rows) > 0:
		return fail
	case c.isIncomplete():
		return unknown
	}
	return pass
}

// failures returns everything that kept the check from a whole answer.
func (c *check) failures() []query.Failure {
	if c.err == nil {
		return c.Failures
	}
	return []query.Failure{command.FailureOf(c.err)}
}

// reason says in one line why a check is incomplete, or returns "".
func (c *check) reason() string {
	if failures := c.failures(); len(failures) > 0 {
		return command.Cause(failures[0])
	}
	return ""
}

// billed returns the check's operations that AWS charges for.
func (c *check) billed() []*registry.Operation {
	return slices.DeleteFunc(slices.Clone(c.operations), func(op *registry.Operation) bool { return op.Price() == "" })
}

func (c *check) isBeyondDemo() bool { return !c.IsNamed && errors.Is(c.err, demo.ErrNoData) }

func worstFirst(a, b *check) int {
	return cmp.Or(
		slices.Index(statuses, a.status())-slices.Index(statuses, b.status()),
		slices.Index(config.Severities, a.Severity)-slices.Index(config.Severities, b.Severity),
		strings.Compare(a.Name, b.Name),
	)
}
