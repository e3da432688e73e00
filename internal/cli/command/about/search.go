package about

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/internal/cli/command"
	"github.com/awsq/awsq/internal/cli/help"
	"github.com/awsq/awsq/problem"
)

// Search is awsq --search.
var Search = &command.Command{
	Syntax: cmdline.Syntax{Label: "--search", IgnoresFlags: true},
	When:   func(flags cmdline.Flags) bool { return flags.Search },
	Usage:  []command.Form{{Line: "--search WORDS", Summary: "find actions by name or column"}},
	Run:    printing(search),
}

func search(c *command.Context) error {
	words := slices.Concat(c.Line.Groups...)
	if strings.Trim(strings.Join(words, ""), " -_.") == "" {
		return problem.Usagef("--search needs words to look for").Hintf("for example: awsq --search nat gateway")
	}
	hits := help.Search(words)
	if limit := c.Flags.Limit; limit != nil {
		hits = hits[:min(*limit, len(hits))]
	}
	var cells [][]string
	for _, hit := range hits {
		cells = append(cells, []string{hit.Operation.Service.Name, hit.Operation.Action(), hit.Column})
	}
	if len(hits) == 0 {
		c.Console.Note("no action or column has all of these words; try fewer, or shorter ones")
	}
	return c.PrintRows([]string{"Service", "Action", "Column"}, cells)
}
