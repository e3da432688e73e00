package session

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
)

const subqueryExample = "write it like: (ec2 describe-volumes -- VolumeId)"

// subquery reads the text in a subquery's brackets: an awsq line without the program's name, or a saved query.
func (r Reader) subquery(text string, parser *cmdline.Parser) (none query.Request, err error) {
	words, isClosed := cmdline.Words(text)
	if !isClosed {
		return none, problem.Usagef("a quote is never closed").Hintf(subqueryExample)
	}
	if len(words) > 0 && words[0] == "awsq" {
		words = words[1:]
	}
	typed, err := parser.Split(words)
	if err != nil {
		return none, err
	}
	if name := typed.FlagOutside(standsInSubquery); name != "" {
		return none, problem.Usagef("--%s cannot stand in a subquery", name).
			Hintf("a subquery runs in each row's own account and region, and prints nothing; give --%s to the main query", name)
	}
	line, err := r.Config.Expand(typed)
	if err != nil {
		return none, err
	}
	request, err := r.subqueryOf(line)
	if err != nil || !cmdline.NamesSavedQuery(typed.Groups[0]) {
		return request, err
	}
	// The column that is typed replaces the saved ones.
	if len(typed.Groups) > 1 {
		request.Columns = typed.Groups[len(typed.Groups)-1]
	}
	saved := typed.Groups[0][0]
	if name := line.FlagOutside(func(d cmdline.Definition) bool { return d.Group != cmdline.Targets }); name != "" {
		return none, problem.Usagef("%s has --%s, and a subquery runs in each row's own account and region", saved, name).
			Hintf("write the query out without --%s", name)
	}
	if len(request.Columns) > 1 {
		return none, problem.Usagef("a subquery takes one column, and %s has %d", saved, len(request.Columns)).
			Hintf("name one: (%s -- %s)", saved, strings.Trim(request.Columns[0], "^$"))
	}
	return request, nil
}

// subqueryOf returns the request of a line that is an action, or a command that has a relation.
func (r Reader) subqueryOf(line cmdline.Line) (none query.Request, err error) {
	flags, err := line.Flags()
	switch {
	case err != nil:
		return none, err
	case len(line.Groups[0]) < 2 && (line.Command == nil || line.Command.IgnoresFlags):
		return none, problem.Usagef("a subquery needs a service and an action").Hintf(subqueryExample)
	case line.Command == nil:
		// The error of an unknown service says more.
		return r.Request(line, 2, flags)
	}
	if err := line.Command.Check(line); err != nil {
		return none, err
	}
	if line.Command.IsAction || flags.IsS3Listing {
		return r.Request(line, 2, flags)
	}
	relation, err := r.Relation(line, flags)
	if err != nil {
		return none, err
	}
	request, err := r.Request(line, 1, flags)
	request.Relation = relation
	return request, err
}

// standsInSubquery reports whether a flag is about the request or its rows, and so has a meaning in a subquery.
func standsInSubquery(d cmdline.Definition) bool {
	return d.Group == cmdline.Rows || d.Group == cmdline.Totals || slices.Contains([]string{
		"parameter", "input", "keep-empty", "cli-input-json", "since", "until", "type", "skip-type", "include-defaults",
	}, d.Name)
}
