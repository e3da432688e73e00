package about

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/registry"
)

// List is awsq alone, and awsq SERVICE.
var List = &command.Command{
	Syntax: cmdline.Syntax{
		Label: "a list of services or actions", IgnoresFlags: true,
		Matches: func(start cmdline.Start) bool {
			return len(start.Words) == 0 || start.IsService && len(start.Words) == 1
		},
	},
	Usage: []command.Form{{Line: "[SERVICE]", Summary: "list the services, or a service's actions"}},
	Run: printing(func(c *command.Context) error {
		if words := c.Line.Operands(); len(words) > 0 {
			return listActions(c, words[0])
		}
		return listServices(c)
	}),
}

func listServices(c *command.Context) error {
	var names []string
	for _, service := range registry.Services() {
		names = append(names, service.Name)
	}
	return printNames(c, "Service", names, "awsq SERVICE lists its actions, and awsq --help shows examples")
}

func listActions(c *command.Context, word string) error {
	service, err := registry.FindService(word)
	if err != nil {
		return err
	}
	var actions []string
	for _, op := range service.Reads() {
		actions = append(actions, op.Action())
	}
	slices.Sort(actions)
	return printNames(c, "Action", actions, "awsq "+service.Name+" ACTION --help shows an action's parameters and columns")
}

// printNames prints one name a line, or on a terminal in columns, as ls does.
func printNames(c *command.Context, heading string, names []string, next string) error {
	if c.Flags.Output != "table" {
		var rows [][]string
		for _, name := range names {
			rows = append(rows, []string{name})
		}
		return c.PrintRows([]string{heading}, rows)
	}
	c.SetAnswer(len(names), nil)
	width := 2
	for _, name := range names {
		width = max(width, len(name)+2)
	}
	across := max(1, c.Terminal.Width/width)
	down := (len(names) + across - 1) / across
	var text strings.Builder
	for first := range down {
		line := ""
		for i := first; i < len(names); i += down {
			line += names[i] + strings.Repeat(" ", width-len(names[i]))
		}
		text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	err := c.Print(text.String())
	if c.Terminal.Width > 0 {
		c.Console.Note(next)
	}
	return err
}
