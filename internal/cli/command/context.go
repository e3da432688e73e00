package command

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"time"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/cli/console"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/inventory"
	"github.com/awsq/awsq/query"
)

// The exit codes.
const (
	ExitComplete    = 0
	ExitFailed      = 1
	ExitUsage       = 2
	ExitPartial     = 3
	ExitGate        = 4
	ExitInterrupted = 130
)

// Env is what the command takes from its surroundings.
type Env struct {
	Stdout, Stderr io.Writer
	// Keyboard is nil unless stdin, stdout and stderr are all terminals, so that a person can be asked.
	Keyboard io.Reader
	// Terminal describes stdout. StderrWidth is 0 unless stderr is a terminal.
	Terminal    output.Terminal
	StderrWidth int
	Now         time.Time
	Version     string
}

// Context is one run of awsq. Its Stdout goes through the console.
type Context struct {
	Env
	Ctx     context.Context
	Console *console.Console
	Table   Table
	// Args are the words as typed. Line and Flags are what runs, which differs for a saved query.
	Args  []string
	Line  cmdline.Line
	Flags cmdline.Flags
	// Config is empty until LoadConfig, so that help works whatever the file holds.
	Config config.Config
	// Snapshot, if set, is where the line's resources come from, and so those of its subqueries.
	Snapshot *inventory.Snapshot

	hasConfig, priceIsConfirmed bool
	signedIn                    *query.Accounts
	// parent is the run that this one is a round or a check of, or nil.
	parent *Context
	// gathering, if set, takes the rows in place of the command's writer.
	gathering *gathering
	// answer is nil until the command has given rows, or has found none.
	answer *answer
}

// NewContext returns the context for a line.
func NewContext(ctx context.Context, table Table, args []string, env Env) *Context {
	c := &Context{Env: env, Ctx: ctx, Table: table, Args: args}
	c.Console = console.New(env.Stdout, env.Stderr, env.StderrWidth)
	c.Stdout = c.Console
	c.Console.SetRewrite(c.KeepFlags)
	return c
}

// child returns a context for a part of this run, which writes elsewhere and shows no progress line.
func (c *Context) child(ctx context.Context, stdout, stderr io.Writer) *Context {
	env := c.Env
	env.Stdout, env.Stderr, env.StderrWidth = stdout, stderr, 0
	child := NewContext(ctx, c.Table, c.Args, env)
	child.parent, child.Line, child.Flags = c, c.Line, c.Flags
	return child
}

// root returns the context of the whole run.
func (c *Context) root() *Context {
	for c.parent != nil {
		c = c.parent
	}
	return c
}

// sharesAccounts reports whether this is a part of a run that names the same targets, and so signs in only once.
func (c *Context) sharesAccounts() bool {
	targetsOf := func(f cmdline.Flags) string {
		return fmt.Sprintf("%#v", []any{f.TargetFlags, f.SignInFlags, f.Demo, f.Reveal, f.EndpointURL, f.NoSignRequest})
	}
	return c.parent != nil && targetsOf(c.Flags) == targetsOf(c.parent.Flags)
}

// Dispatch checks a line, and runs its command.
func (c *Context) Dispatch(line cmdline.Line) (code int, err error) {
	c.Line = line
	if c.Flags, err = line.Flags(); err != nil {
		return 0, err
	}
	// --color beats NO_COLOR.
	if c.Flags.Color == "on" || c.Flags.Color == "off" {
		c.Terminal.Color = c.Flags.Color == "on"
	}
	if c.Flags.LocalTime {
		c.Terminal.Zone = time.Local
	}
	byFlag := c.Table.first(func(command *Command) bool { return command.When != nil && command.When(c.Flags) })
	command := cmp.Or(byFlag, c.Table.Of(line.Command))
	if command == nil {
		return 0, c.Table.UnknownWord(line.Groups[0][0])
	}
	if err := command.Check(line); err != nil {
		return 0, err
	}
	if command.IgnoresFlags {
		if code, err = command.Run(c); c.answer == nil {
			return code, err
		}
		return c.gate(code, err)
	}
	c.warnOfRewrittenPath()
	return c.gate(c.repeat(command.Run))
}

// LoadConfig sets Config. It reads the file once, which may be a pipe.
func (c *Context) LoadConfig() error {
	if c.hasConfig {
		return nil
	}
	if c.parent != nil {
		err := c.parent.LoadConfig()
		c.Config = c.parent.Config
		return err
	}
	user, err := config.Load(c.Flags.Config)
	if err == nil {
		c.Config, c.hasConfig = user, true
	}
	return err
}
