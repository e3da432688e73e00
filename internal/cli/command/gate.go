package command

import (
	"fmt"
	"slices"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// answer is what --fail-if and --wait-for know of a command's rows.
type answer struct {
	// rows counts the rows before totals, or the groups after --having.
	rows     int
	failures []query.Failure
}

// SetAnswer tells --fail-if and --wait-for how many rows the command has, and what it could not read. RunInto and
// PrintRows call it. A command whose answer is not those rows calls it again.
func (c *Context) SetAnswer(rows int, failures []query.Failure) { c.answer = &answer{rows, failures} }

func (c *Context) recordOutcome(outcome query.Outcome) {
	rows := outcome.Kept
	if len(c.Flags.Having) > 0 {
		rows = outcome.Groups
	}
	c.SetAnswer(rows, outcome.Failures)
	if c.gathering != nil {
		c.gathering.outcome = outcome
	}
}

// isWhole reports whether a command that ended so has read everything. Some exit with 1 on finding nothing.
func (a *answer) isWhole(code int, err error) bool {
	return a != nil && err == nil && len(a.failures) == 0 && code != ExitPartial && code != ExitInterrupted
}

// is reports whether the answer is as a value of --fail-if or --wait-for says.
func (a *answer) is(state string) bool { return (a.rows > 0) == (state == "rows") }

func (a *answer) String() string {
	switch a.rows {
	case 0:
		return "no rows"
	case 1:
		return "1 row"
	}
	return fmt.Sprintf("%d rows", a.rows)
}

// isDenied reports whether a part of the answer is missing for a reason that waiting does not end.
func (a *answer) isDenied() bool {
	lasting := []problem.Kind{
		problem.Denied, problem.DeniedBySCP, problem.BadCredentials, problem.Expired, problem.NotOptedIn,
	}
	return a != nil && slices.ContainsFunc(a.failures, func(f query.Failure) bool {
		return slices.Contains(lasting, f.Kind) || f.Stage == problem.StageCredentials && f.Kind != problem.Timeout
	})
}

// gate applies --fail-if to a command's result. An answer that is not whole keeps its exit code.
func (c *Context) gate(code int, err error) (int, error) {
	switch {
	case c.Flags.FailIf == "" || c.Flags.Explain:
		return code, err
	case c.answer == nil && err == nil && code == ExitComplete:
		return 0, c.noRowsFor("--fail-if")
	case !c.answer.isWhole(code, err):
		return code, err
	case c.answer.is(c.Flags.FailIf):
		c.Console.Note(fmt.Sprintf("the answer has %s, so the exit code is %d (--fail-if %s)",
			c.answer, ExitGate, c.Flags.FailIf))
		return ExitGate, nil
	}
	return ExitComplete, nil
}

func (c *Context) noRowsFor(flag string) error {
	return problem.Usagef("%s gives no rows for %s to test", c.Line.Command, flag).Hintf("leave it out")
}
