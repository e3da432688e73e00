// Package action runs one read operation of a service: awsq SERVICE ACTION, and awsq s3 ls.
package action

import (
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Command is awsq SERVICE ACTION.
var Command = &command.Command{
	Syntax: cmdline.Syntax{
		Label: "an action", IsAction: true,
		Matches:  func(start cmdline.Start) bool { return start.IsService && len(start.Words) == 2 },
		Groups:   command.QueryFlags(),
		FlagHint: "leave it out; a parameter is written -p KEY=VALUE",
	},
	Usage: []command.Form{
		{Line: "SERVICE ACTION [FILTER...] [[-- FILTER...] -- COLUMN...]"},
		{Line: "SERVICE NOUN", Summary: "list that kind of thing: awsq ec2 instances", IsRare: true},
	},
	Run: run,
}

// call is one run of an action.
type call struct{ *command.Context }

func run(c *command.Context) (int, error) {
	if err := c.LoadConfig(); err != nil {
		return 0, err
	}
	op, err := registry.Find(c.Line.Groups[0][0], c.Line.Groups[0][1])
	if err != nil {
		return 0, err
	}
	return call{c}.query(op)
}

// query checks everything that can be checked offline, and only then calls AWS.
func (c call) query(op *registry.Operation) (int, error) {
	// Before any file:// is read, which may be a pipe that can be read only once.
	if err := op.Permit(value.Value{}, c.Flags.Reveal); err != nil {
		return 0, err
	}
	request, err := c.Request(2)
	if err != nil {
		return 0, err
	}
	// A mistake in a defaults file is reported whether or not this format needs it.
	if request.Defaults, err = config.DefaultColumns(op, c.Flags.Defaults, c.Console.Warn); err != nil {
		return 0, err
	}
	accounts, err := c.Accounts()
	if err != nil {
		return 0, err
	}
	if c.Flags.Query != nil || c.asksForS3Lines() && len(accounts.Labels()) == 0 {
		request.Layout = query.WholeRows
	}
	q, err := accounts.Compile(request)
	if err != nil {
		return 0, err
	}
	if c.Flags.Explain {
		return command.ExitComplete, c.explain(q, accounts)
	}
	if err := c.CheckCallable(q); err != nil {
		return 0, err
	}
	return c.execute(q)
}

// execute runs a query, prints its rows, remarks and failures, and returns the exit code.
func (c call) execute(q query.Query) (int, error) {
	writer, err := c.writerFor(q)
	if err != nil {
		return 0, err
	}
	c.PrintNotes(q)
	c.noteOwnJSON()
	if err := c.ConfirmPrice(q); err != nil {
		return 0, err
	}
	outcome, err := c.RunInto(q, writer)
	if err != nil && !outcome.Answered && len(outcome.Failures) <= 1 {
		return command.ExitFailed, err
	}
	if err == nil && outcome.Answered {
		c.Remark(q, outcome)
	}
	c.ReportFailures(outcome, q.Targets == nil || len(q.Targets.Labels()) > 0)
	if c.findsNoS3Key(q, outcome) && c.Ctx.Err() == nil {
		return command.ExitFailed, err
	}
	return c.ExitCode(outcome), err
}

// writerFor returns the writer for a query's rows: that of --query or s3 ls, or else NewWriter's.
func (c call) writerFor(q query.Query) (output.Writer, error) {
	if err := c.refuseOutputFile(q); err != nil {
		return nil, err
	}
	switch {
	case c.Flags.Query != nil:
		return c.newPrinter(q)
	case c.printsS3Lines(q):
		return c.newS3Writer(), nil
	}
	return c.NewWriter()
}
