package command

import (
	"context"
	"io"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Gathered is the answer of a line that ran as a part of another command.
type Gathered struct {
	// Rows is empty if --fail-if would find the answer empty, even where a total of nothing gave a row.
	Rows     []value.Value
	Headings []output.Heading
	// Failures is empty only if the answer is whole.
	Failures []query.Failure
	Warnings []error
}

// gathering stands in for the writer of a command that runs as a part of another.
type gathering struct {
	Gathered
	// query and outcome are set once the command has run a query. --explain -o policy sets operations instead.
	query      *query.Query
	outcome    query.Outcome
	operations []*registry.Operation
}

func (g *gathering) Write(rows []value.Value) error {
	for _, row := range rows {
		// A copy does not keep the reply in memory.
		g.Rows = append(g.Rows, row.Clone())
	}
	return nil
}

func (g *gathering) Close(headings []output.Heading, _ []value.Value) error {
	g.Headings = headings
	return nil
}

// Gather runs a line as Dispatch would, but prints nothing and asks nobody. Its rows have the form that an output
// format needs. The error is the one that would have ended the line.
//
// Several lines may run at once, after LoadConfig and Accounts have been called.
func (c *Context) Gather(ctx context.Context, line cmdline.Line, format string) (Gathered, error) {
	var remarks strings.Builder
	g := &gathering{}
	child := c.child(ctx, io.Discard, &remarks)
	code, err := child.runGathering(line, g, func(flags *cmdline.Flags) { flags.Output = format })
	switch {
	case err != nil:
		return Gathered{}, err
	case g.query == nil:
		return Gathered{}, problem.Usagef("%s gives no rows that could be findings", line.Command).
			Hintf("name an action or a listing")
	case child.answer.rows == 0:
		g.Rows = nil
	}
	if g.Failures = child.answer.failures; len(g.Failures) == 0 && !child.answer.isWhole(code, nil) {
		said := strings.Split(strings.TrimSpace(remarks.String()), "\n")
		g.Failures = []query.Failure{FailureOf(problem.Failf("%s", strings.TrimPrefix(said[len(said)-1], "awsq: ")))}
	}
	if g.outcome.Answered {
		g.Warnings, _ = g.query.Remarks(g.outcome)
	}
	return g.Gathered, nil
}

// Operations returns what a line may call: the operations that --explain -o policy allows. It calls nothing, and may
// run beside others as Gather does.
func (c *Context) Operations(line cmdline.Line) ([]*registry.Operation, error) {
	g := &gathering{}
	_, err := c.child(c.Ctx, io.Discard, io.Discard).runGathering(line, g, func(flags *cmdline.Flags) {
		flags.Explain, flags.Output = true, cmdline.PolicyFormat
	})
	return g.operations, err
}

func (c *Context) runGathering(line cmdline.Line, g *gathering, adjust func(*cmdline.Flags)) (code int, err error) {
	c.Line, c.gathering, c.Keyboard = line, g, nil
	if c.Flags, err = line.Flags(); err != nil {
		return 0, err
	}
	adjust(&c.Flags)
	if err := line.Command.Check(line); err != nil {
		return 0, err
	}
	return c.Table.Of(line.Command).Run(c)
}
