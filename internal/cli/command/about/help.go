package about

import (
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/command/saved"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/internal/cli/help"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Help is awsq help, and any line with --help or --help-flags.
var Help = &command.Command{
	Syntax: cmdline.Syntax{Name: "help", IgnoresFlags: true},
	When:   func(flags cmdline.Flags) bool { return flags.Help || flags.HelpFlags },
	Usage: []command.Form{
		{Line: "help [COMMAND]", Summary: "show examples, or the help for a command", IsRare: true},
		{Line: "SERVICE ACTION --help", Summary: "show an action's parameters and columns"},
	},
	Complete: func([]string) command.Completion { return command.Completion{IsLine: true} },
	Run:      printing(showHelp),
}

func showHelp(c *command.Context) error {
	words := c.Line.Groups[0]
	if c.Line.Command != nil && c.Line.Command.Name == "help" {
		words = c.Line.Operands()
	}
	describe := func() value.Value { return help.DescribeProgram(c.Table) }
	switch {
	case c.Flags.HelpFlags:
		return printHelp(c, func() string { return help.Flags(c.Table) }, describe)
	case len(words) == 0 || c.Flags.Search:
		return printHelp(c, func() string { return help.Overview(c.Table) }, describe)
	case cmdline.NamesSavedQuery(words):
		return helpWithQuery(c, words[0])
	}
	subject, _ := c.Table.Find(words)
	return helpWith(c, "", subject, words)
}

// helpWithQuery still knows the built-in queries if the user's config is broken.
func helpWithQuery(c *command.Context, name string) error {
	if err := c.LoadConfig(); err != nil {
		c.Console.Warn(err)
	}
	if name == "@" {
		return saved.List(c)
	}
	if c.Config.IsBundle(name) {
		subject, _ := c.Table.Find([]string{"check"})
		return helpWith(c, "", subject, []string{"check"})
	}
	query, err := c.Config.Query(name)
	if err != nil {
		return err
	}
	line, err := query.Line(c.Table.Parser)
	if err != nil {
		return err
	}
	return helpWith(c, help.Query("@"+query.Name, query.Description(), line), line.Command, line.Groups[0])
}

// helpWith prints lead, and then the page for what some words name: an action, a service or another command.
func helpWith(c *command.Context, lead string, subject *cmdline.Syntax, words []string) error {
	service, err := registry.FindService(words[0])
	switch {
	case err != nil && subject == nil:
		return c.Table.UnknownWord(words[0])
	case err == nil && len(words) == 1:
		return printHelp(c,
			func() string { return lead + help.Service(service) }, func() value.Value { return help.DescribeService(service) })
	case err == nil && (subject.IsAction || service.Operation(words[1]) != nil):
		return helpWithAction(c, lead, words)
	}
	entry := c.Table.Of(subject)
	if entry.Describe != nil {
		page, data, err := entry.Describe(words)
		if err != nil {
			return err
		}
		return printHelp(c, func() string { return lead + page }, func() value.Value { return data })
	}
	return printHelp(c,
		func() string { return lead + help.Command(c.Table, entry) },
		func() value.Value { return help.DescribeCommand(c.Table, entry) })
}

func helpWithAction(c *command.Context, lead string, words []string) error {
	op, err := registry.Find(words[0], words[1])
	if err != nil {
		return err
	}
	defaults, err := config.DefaultColumns(op, c.Flags.Defaults, c.Console.Warn)
	if err != nil {
		c.Console.Warn(err)
	}
	return printHelp(c,
		func() string { return lead + help.Action(op, defaults.ColumnsFor(op), c.Flags.Demo) },
		func() value.Value { return help.DescribeAction(op, defaults.ColumnsFor(op)) })
}

// printHelp prints a page of help, or under -j the same as JSON.
func printHelp(c *command.Context, page func() string, data func() value.Value) error {
	if c.Flags.JQ != nil {
		jq, err := c.NewJQ()
		if err != nil {
			return err
		}
		return jq.Print(data())
	}
	if c.Flags.Output == "json" {
		return c.Print(string(data().AppendJSON(nil, "", "  ")) + "\n")
	}
	return c.Print(page())
}
