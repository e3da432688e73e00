// Package saved lists the saved queries, and runs one.
package saved

import (
	"strings"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/config"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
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
	if err := refuseSecondQuery(c); err != nil {
		return 0, err
	}
	var line cmdline.Line
	var err error
	if c.Config.IsBundle(c.Line.Groups[0][0]) {
		line, err = c.Table.Split(append([]string{"check"}, c.Line.Typed()...))
	} else {
		line, err = c.Config.Expand(c.Line)
	}
	if err != nil {
		return 0, err
	}
	return c.Dispatch(line)
}

// queryName matches @NAME, but not the end of an address, which may be meant as a filter.
var queryName = lazy.Regexp(`^@[\w-]+$`)

// refuseSecondQuery keeps a second name from filtering the first query's rows, which would look like an all-clear.
func refuseSecondQuery(c *command.Context) error {
	words := c.Line.Groups[0]
	for _, word := range words[1:] {
		if !strings.HasPrefix(word, "@") {
			continue
		}
		if _, err := c.Config.Query(word); err == nil || queryName().MatchString(word) {
			return problem.Usagef("a line runs one saved query, and this one names %s and %s", words[0], word).
				Hintf("run them together with: awsq check %s %s\nto filter the rows by a word, leave out its @", words[0], word)
		}
	}
	return nil
}

// List prints the saved queries. A broken one has its mistake in place of its description.
func List(c *command.Context) error {
	bundlesOf := bundlesByQuery(c.Config)
	var rows [][]string
	for _, saved := range c.Config.Queries() {
		description := saved.Description()
		// A test checks the built-in ones, which would load many services here.
		if !saved.IsBuiltIn() {
			if _, err := saved.Line(c.Table.Parser); err != nil {
				description = "broken: " + err.Error()
			}
		}
		rows = append(rows, []string{"@" + saved.Name, description, saved.Severity, strings.Join(bundlesOf[saved.Name], " ")})
	}
	if c.Layout() == query.WholeRows {
		return c.PrintRows([]string{"Name", "Description", "Severity", "Bundles"}, rows)
	}
	// A grid needs its width for the descriptions.
	var lines [][]string
	for _, row := range rows {
		lines = append(lines, row[:2])
	}
	if c.Layout() == query.TerminalTable {
		for _, bundle := range c.Config.Bundles() {
			lines = append(lines, []string{"@" + bundle.Name, "bundle: " + bundle.Description()})
		}
	}
	return c.PrintRows([]string{"Name", "Description"}, lines)
}

// bundlesByQuery returns the bundles that hold each query, by the query's name.
func bundlesByQuery(user config.Config) map[string][]string {
	bundles := map[string][]string{}
	for _, bundle := range user.Bundles() {
		// awsq check reports a bundle that is too large.
		checks, _ := user.Checks([]string{bundle.Name})
		for _, check := range checks {
			if !check.IsNamed {
				bundles[check.Name] = append(bundles[check.Name], "@"+bundle.Name)
			}
		}
	}
	return bundles
}
