// Package cli is the awsq command: it holds the table of commands, runs the one that a line names, and turns its
// error into a message and an exit code.
package cli

import (
	"context"
	"errors"
	"os"
	"time"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/complete"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/problem"
)

// Env is what the command takes from its surroundings.
type Env = command.Env

// System returns the surroundings of this process.
func System(version string) Env {
	env := Env{Stdout: os.Stdout, Stderr: os.Stderr, Now: time.Now(), Version: version}
	env.Terminal.Width = console.Width(os.Stdout)
	if env.Terminal.Width > 0 && console.Width(os.Stdin) > 0 && console.Width(os.Stderr) > 0 {
		env.Keyboard = os.Stdin
	}
	if os.Getenv("TERM") != "dumb" && understandsEscapes() {
		env.Terminal.Color = env.Terminal.Width > 0 && os.Getenv("NO_COLOR") == ""
		env.StderrWidth = console.Width(os.Stderr)
	}
	return env
}

// Run runs the command, and returns its exit code.
func Run(ctx context.Context, args []string, env Env) int {
	table := Table(cmdline.ReadLock())
	if request, ok := complete.Requested(table, args); ok {
		request.Answer(ctx, table, env.Stdout)
		return command.ExitComplete
	}
	c := command.NewContext(ctx, table, args, env)
	defer c.PrintStats()
	code := command.ExitComplete
	line, err := table.Split(args)
	if err == nil {
		code, err = c.Dispatch(line)
	}
	c.Console.StopProgress()
	if err == nil {
		err = c.Console.WriteError()
	}
	switch {
	case err == nil || isClosedPipe(err):
		return code
	case ctx.Err() != nil:
		return command.ExitInterrupted
	case errors.Is(err, c.Console.WriteError()):
		err = problem.Failf("cannot write the output: %w", errors.Unwrap(err)).
			Hintf("the output is incomplete; check the free space where it goes")
	}
	c.Console.Report("", err)
	if problem.IsUsage(err) {
		return command.ExitUsage
	}
	return command.ExitFailed
}
