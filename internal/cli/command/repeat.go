package command

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/cli/watch"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

// Without --watch, the pause between the rounds of --wait-for doubles from the first to the longest.
const (
	firstPause         = time.Second
	longestPause       = 5 * time.Second
	defaultWaitTimeout = 10 * time.Minute
)

// round is one run of a command that is repeated.
type round struct {
	output, remarks strings.Builder
	code            int
	answer          *answer
}

// repeat runs a command once, or for --watch and --wait-for again and again. No round sees the replies of another.
// A failure does not end it, since the next round may succeed. A usage error does.
func (c *Context) repeat(run func(*Context) (int, error)) (int, error) {
	if c.Flags.Watch == 0 && c.Flags.WaitFor == "" || c.Flags.Explain {
		return run(c)
	}
	var screen *watch.Screen
	switch {
	case c.Flags.Watch > 0 && c.Terminal.Width > 0:
		screen = c.newScreen()
	case c.Flags.WaitFor == "":
		return 0, problem.Usagef("--watch needs a terminal").Hintf("in a script, use --wait-for, or call awsq in a loop")
	}
	ctx, cancel := c.withWaitTimeout()
	defer cancel()
	var last *round
	for pause := firstPause; ctx.Err() == nil; pause = min(2*pause, longestPause) {
		next, err := c.runRound(ctx, run, screen != nil)
		if ctx.Err() != nil {
			break
		}
		if last = next; err == nil {
			err = c.showRound(last, screen)
		}
		if err != nil {
			return 0, err
		}
		if c.endsWait(last) {
			return c.endWait(last, screen == nil)
		}
		if c.Flags.Watch > 0 {
			pause = c.Flags.Watch
		}
		select {
		case <-ctx.Done():
		case <-time.After(pause):
		}
	}
	if c.Ctx.Err() != nil {
		return ExitInterrupted, nil
	}
	return c.giveUp(last, screen == nil)
}

func (c *Context) waitTimeout() time.Duration {
	if c.Flags.WaitTimeout != nil {
		return *c.Flags.WaitTimeout
	}
	return defaultWaitTimeout
}

func (c *Context) withWaitTimeout() (context.Context, context.CancelFunc) {
	if c.Flags.WaitFor == "" || c.waitTimeout() == 0 {
		return context.WithCancel(c.Ctx)
	}
	return context.WithTimeout(c.Ctx, c.waitTimeout())
}

// describeRounds says how often the line is repeated, or returns "".
func (c *Context) describeRounds() string {
	switch {
	case c.Flags.Watch > 0:
		return fmt.Sprintf("every %s (up to %d times an hour)", c.Flags.Watch, max(1, int(time.Hour/c.Flags.Watch)))
	case c.Flags.WaitFor != "":
		return "every few seconds until the wait ends"
	}
	return ""
}

// runRound runs the command into a round's buffers. Its error is a usage error: any other is part of the round.
func (c *Context) runRound(ctx context.Context, run func(*Context) (int, error), isDrawn bool) (*round, error) {
	r := &round{}
	child := c.child(ctx, &r.output, &r.remarks)
	child.Now = time.Now()
	if isDrawn {
		child.Terminal.Width = c.watchWidth()
	}
	code, err := run(child)
	switch r.code, r.answer = code, child.answer; {
	case problem.IsUsage(err):
		return r, err
	case err != nil:
		child.Console.Report("", err)
		r.code, r.answer = ExitFailed, &answer{failures: []query.Failure{FailureOf(err)}}
	case r.answer == nil && c.Flags.WaitFor != "" && ctx.Err() == nil:
		return r, c.noRowsFor("--wait-for")
	}
	return r, nil
}

// showRound draws a round, or without a screen says in the progress line what is being waited for.
func (c *Context) showRound(r *round, screen *watch.Screen) error {
	if screen != nil {
		return screen.Draw(r.forScreen())
	}
	status := fmt.Sprintf("awsq: waiting for %s; %s", c.Flags.WaitFor, r.describe())
	c.Console.StopProgress()
	c.Console.SetStatus(func(int) string { return status })
	c.Console.StartProgress()
	return nil
}

func (r *round) describe() string {
	if r.answer.isWhole(r.code, nil) {
		return "the last answer had " + r.answer.String()
	}
	if len(r.answer.failures) > 0 {
		return "the last answer was not whole: " + r.answer.failures[0].Code
	}
	return "the last answer was not whole"
}

func (c *Context) endsWait(r *round) bool {
	return c.Flags.WaitFor != "" && (r.answer.isDenied() || r.answer.isWhole(r.code, nil) && r.answer.is(c.Flags.WaitFor))
}

// endWait gives the round that ended the wait as the answer. A denial keeps its exit code.
func (c *Context) endWait(r *round, isUnprinted bool) (int, error) {
	if c.answer = r.answer; r.answer.isWhole(r.code, nil) {
		r.code = ExitComplete
	}
	if isUnprinted {
		return r.code, c.printRound(r)
	}
	return r.code, nil
}

// giveUp prints the last round that ended in time, which is nil if none did.
func (c *Context) giveUp(last *round, isUnprinted bool) (_ int, err error) {
	state := "no answer had come"
	if last != nil {
		if state = last.describe(); isUnprinted {
			err = c.printRound(last)
		}
	}
	c.Console.Report("", problem.Failf("gave up on --wait-for %s after %s; %s", c.Flags.WaitFor, c.waitTimeout(), state).
		Hintf("--wait-timeout sets how long to wait"))
	return ExitGate, err
}

func (c *Context) printRound(r *round) error {
	c.Console.StopProgress()
	err := c.Print(r.output.String())
	_, _ = io.WriteString(c.Stderr, r.remarks.String())
	return err
}
