// Package about holds the commands with which awsq describes itself and the API. None of them calls AWS.
package about

import (
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/complete"
	"github.com/awsq/awsq/internal/cli/help"
	"github.com/awsq/awsq/problem"
)

// printing returns the Run of a command that has no exit code of its own.
func printing(run func(*command.Context) error) func(*command.Context) (int, error) {
	return func(c *command.Context) (int, error) { return command.ExitComplete, run(c) }
}

// Version is awsq --version.
var Version = &command.Command{
	Syntax: cmdline.Syntax{Label: "--version", IgnoresFlags: true},
	When:   func(flags cmdline.Flags) bool { return flags.Version },
	Run:    printing(func(c *command.Context) error { return c.Print("awsq " + c.Version + "\n") }),
}

// Manual is awsq manual.
var Manual = &command.Command{
	Syntax: cmdline.Syntax{Name: "manual", IgnoresFlags: true},
	Usage:  []command.Form{{Line: "manual", Summary: "print the manual page", IsRare: true}},
	Run:    printing(func(c *command.Context) error { return c.Print(help.Manual(c.Table, c.Version)) }),
}

// Completion is awsq completion.
var Completion = &command.Command{
	Syntax: cmdline.Syntax{Name: "completion", IgnoresFlags: true},
	Usage: []command.Form{
		{Line: "completion " + strings.Join(complete.Shells, "|"), Summary: "print the script for tab completion"},
	},
	Details: help.CompletionSetup,
	Complete: func(operands []string) command.Completion {
		if len(operands) > 0 {
			return command.Completion{}
		}
		return command.Completion{Words: complete.Shells}
	},
	Run: printing(printScript),
}

func printScript(c *command.Context) error {
	words := c.Line.Operands()
	if len(words) != 1 {
		return problem.Usagef("completion needs the name of one shell").Hintf("%s", help.CompletionSetup())
	}
	script, err := complete.Script(words[0])
	if err != nil {
		return err
	}
	return c.Print(script)
}
