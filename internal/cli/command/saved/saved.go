// Package saved lists the saved queries, and runs one.
package saved

import (
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
)

// Command is awsq @ and awsq @NAME. The flags are checked against the command of the saved line.
var Command = &command.Command{
	Syntax: cmdline.Syntax{
		Label: "a saved query", IgnoresFlags: true,
		Matches: func(start cmdline.Start) bool { return cmdline.NamesSavedQuery(start.Words) },
	},
	Usage: []command.Form{{Line: "@[QUERY]", Summary: "list the saved queries, or run one"}},
	Run:   run,
}

func run(c *command.Context) (int, error) {
	if err := c.LoadConfig(); err != nil {
		return 0, err
	}
	if c.Line.Groups[0][0] == "@" {
		return command.ExitComplete, List(c)
	}
	line, err := c.Config.Expand(c.Line)
	if err != nil {
		return 0, err
	}
	return c.Dispatch(line)
}

// List prints the saved queries. A broken one has its mistake in place of its description.
func List(c *command.Context) error {
	var rows [][]string
	for _, query := range c.Config.Queries() {
		description := query.Description()
		// A test checks the built-in ones, which would load many services here.
		if !query.IsBuiltIn() {
			if _, err := query.Line(c.Table.Parser); err != nil {
				description = "broken: " + err.Error()
			}
		}
		rows = append(rows, []string{"@" + query.Name, description})
	}
	return c.PrintRows([]string{"Name", "Description"}, rows)
}
