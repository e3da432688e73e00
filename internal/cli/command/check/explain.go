package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// explain prints each check's line and calls, or the IAM policy for them all. A broken check makes it partial.
func (r *run) explain() (_ int, err error) {
	sound := slices.DeleteFunc(slices.Clone(r.checks), (*check).isIncomplete)
	switch {
	case r.Flags.AsksForPolicy():
		var all []*registry.Operation
		for _, c := range sound {
			all = append(all, c.operations...)
		}
		err = r.PrintPolicy(all)
	case r.Flags.HasFormat:
		var rows [][]string
		for _, c := range sound {
			rows = append(rows, []string{c.Name, c.Severity, c.commandLine(), strings.Join(c.calls(), " ")})
		}
		err = r.PrintRows([]string{"Check", "Severity", "Line", "Calls"}, rows)
	default:
		err = r.Print(value.PrintableLines(r.describePlan(sound)))
	}
	r.reportUnread()
	return r.exitCode(), err
}

func (r *run) describePlan(checks []*check) string {
	var text strings.Builder
	for _, c := range checks {
		fmt.Fprintf(&text, "@%s (%s):\n  %s\n", c.Name, c.Severity, c.commandLine())
		fmt.Fprintf(&text, "  calls %s\n", strings.Join(c.calls(), ", "))
		for _, op := range c.billed() {
			fmt.Fprintf(&text, "  AWS bills %s %s\n", op, op.Price())
		}
	}
	if accounts, err := r.Accounts(); err == nil && r.Flags.From == "" {
		fmt.Fprintf(&text, "Targets:\n  %s\n", strings.Join(accounts.Explain(nil), "\n  "))
	}
	return text.String()
}

// commandLine returns the saved line, as a shell takes it.
func (c *check) commandLine() string {
	line := "awsq"
	for _, word := range c.line.Typed() {
		line += " " + names.ShellQuote(word)
	}
	return line
}

// calls returns the check's operations, each once, as SERVICE:Operation.
func (c *check) calls() (calls []string) {
	for _, op := range c.operations {
		if call := op.Service.Name + ":" + op.Name; !slices.Contains(calls, call) {
			calls = append(calls, call)
		}
	}
	return calls
}
