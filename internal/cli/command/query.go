package command

import (
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/session"
	"github.com/awsq/awsq/internal/demo"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// Request returns the question on the command line, after the words that name the command.
func (c *Context) Request(commandWords int) (query.Request, error) {
	reader := session.Reader{Config: c.Config, Now: c.Now, Relation: c.relationOf}
	request, err := reader.Request(c.Line, commandWords, c.Flags)
	request.Layout, request.TellsApart = c.Layout(), true
	return request, err
}

func (c *Context) relationOf(line cmdline.Line, flags cmdline.Flags) (*query.Relation, error) {
	command := c.Table.Of(line.Command)
	if command.Relation == nil {
		return nil, problem.Usagef("%s cannot be a subquery", line.Command).
			Hintf("write a noun, an action, inventory or a saved query: (ec2 describe-volumes -- VolumeId)")
	}
	return command.Relation(c, line, flags)
}

// Accounts returns the accounts and regions on the command line. It calls nothing.
func (c *Context) Accounts() (_ *query.Accounts, err error) {
	if c.signedIn != nil {
		return c.signedIn, nil
	}
	if c.sharesAccounts() {
		return c.parent.Accounts()
	}
	settings := query.Settings{
		Concurrency: c.Flags.Concurrency, Reveal: c.Flags.Reveal,
		Note: c.Console.Note, Pause: c.Console.Pause, Interactive: true,
	}
	if c.Flags.Debug {
		settings.Debug = c.Console.Debug
	}
	if c.signedIn, err = session.Accounts(c.Flags, c.Config, settings); err == nil {
		c.Console.SetCause(c.signedIn.Waiting)
	}
	return c.signedIn, err
}

// SignInAgain returns the same accounts with credentials that are read anew, for a command that outlives them.
func (c *Context) SignInAgain() (*query.Accounts, error) {
	// An MFA code works once.
	c.signedIn, c.Flags.MFACode = nil, ""
	return c.Accounts()
}

// CheckCallable refuses a query that needs an operation which the demo lacks, or which AWSQ_LOCKED forbids.
func (c *Context) CheckCallable(q query.Query) error {
	ops := q.Operations()
	for i := len(ops) - 1; i >= 0 && c.Flags.Demo; i-- {
		if err := demo.Check(ops[i]); err != nil {
			return err
		}
	}
	for _, op := range ops {
		if err := session.CheckPrice(op, c.Flags.Lock); err != nil && !c.Flags.Demo {
			return err
		}
	}
	return nil
}

// PrintNotes prints what is to be said about a query before it runs.
func (c *Context) PrintNotes(q query.Query) {
	for _, note := range append(c.Flags.Notes(), q.Notes()...) {
		c.Console.Note(note)
	}
}

// RunInto runs a query under the limits on the command line, and gives its rows to a writer.
func (c *Context) RunInto(q query.Query, writer output.Writer) (query.Outcome, error) {
	return c.RunThrough(q, func(last output.Writer) output.Writer { return last }, writer)
}

// RunThrough is RunInto with a step before the writer. The step also holds where the rows go to another command.
func (c *Context) RunThrough(
	q query.Query, step func(output.Writer) output.Writer, writer output.Writer,
) (query.Outcome, error) {
	q.MaxCalls, q.Timeout = c.Flags.MaxCalls, c.Flags.Timeout
	q.Concurrency, q.FailFast = c.Flags.Concurrency, c.Flags.FailFast
	q.AsArrived, q.Note, q.Progress = c.Flags.Output == "jsonl", c.Console.Note, c.Console.SetProgress
	if c.gathering != nil {
		writer, c.gathering.query = c.gathering, &q
	}
	writer = step(writer)
	c.Console.StartProgress()
	outcome, err := query.Run(c.Ctx, q, writer.Write)
	c.recordOutcome(outcome)
	c.Console.StopProgress()
	// A header alone would pass for an empty result.
	if err == nil && (outcome.Answered || !output.IsGrid(c.Flags.Output)) {
		err = writer.Close(outcome.Headings(), ErrorRows(outcome.Failures))
	}
	return outcome, err
}

// Remark says what a reader of the rows alone would not see.
func (c *Context) Remark(q query.Query, outcome query.Outcome) {
	warnings, notes := q.Remarks(outcome)
	for _, warning := range warnings {
		c.Console.Warn(warning)
	}
	for _, note := range notes {
		c.Console.Note(note)
	}
}

// ExitCode returns the exit code for a query that has run.
func (c *Context) ExitCode(outcome query.Outcome) int {
	switch {
	case c.Ctx.Err() != nil:
		return ExitInterrupted
	case len(outcome.Failures) == 0:
		return ExitComplete
	case outcome.Answered:
		return ExitPartial
	}
	return ExitFailed
}
