package about

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/help"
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
	Usage: []command.Form{{Line: "SERVICE", Summary: "list its actions; awsq -o text lists services"}},
	Run: printing(func(c *command.Context) error {
		if words := c.Line.Operands(); len(words) > 0 {
			return listActions(c, words[0])
		}
		return listServices(c)
	}),
}

// listServices gives a terminal the first steps, which some hundred lines of services would push off the screen.
func listServices(c *command.Context) error {
	var names []string
	for _, service := range registry.Services() {
		names = append(names, service.Name)
	}
	if c.Terminal.Width > 0 && c.Flags.Output == "table" {
		c.SetAnswer(len(names), nil)
		return c.Print(help.Welcome())
	}
	return printNames(c, "Service", names)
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
	err = printNames(c, "Action", actions)
	if c.Terminal.Width > 0 && c.Flags.Output == "table" {
		c.Console.Note("awsq " + service.Name + " ACTION --help shows an action's parameters and columns")
	}
	return err
}

// printNames prints one name a line, or on a terminal in columns, as ls does.
func printNames(c *command.Context, heading string, names []string) error {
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
	return c.Print(text.String())
}
