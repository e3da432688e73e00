package config

import (
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
)

// Severities are the values of a check's severity, the worst first.
var Severities = []string{"critical", "high", "medium", "low"}

// Query is a saved command line. It is parsed only when it is used, so that a mistake in it breaks nothing else.
type Query struct {
	Name string
	// ID is the column that names a row, or "".
	ID string
	// Severity is one of Severities for a query that is meant as a check, and else "". Remedy says what to do about a
	// finding, and Control cites a benchmark's number. Both may be "".
	Severity, Remedy, Control string

	isBuiltIn   bool
	file        file
	description string
	// command holds the words. mistake is what is wrong with the entry around them.
	command *yaml.Node
	mistake error
}

// queries reads the entries under "queries", by their names in lower case.
func (f file) queries(node *yaml.Node) (map[string]Query, error) {
	queries := map[string]Query{}
	err := f.pairs(node, func(key, entry *yaml.Node) error {
		query := f.query(key, entry)
		queries[strings.ToLower(query.Name)] = query
		return nil
	})
	lines := map[string]int{}
	for _, key := range ownKeys(node) {
		name := strings.ToLower(key.Value)
		if query, isQuery := queries[strings.TrimPrefix(name, "@")]; isQuery && lines[name] > 0 {
			query.mistake = f.repeated(key, lines[name])
			queries[strings.ToLower(query.Name)] = query
		}
		lines[name] = key.Line
	}
	return queries, err
}

func (f file) query(key, node *yaml.Node) Query {
	query := Query{Name: strings.TrimPrefix(key.Value, "@"), file: f, command: node}
	if node.Kind != yaml.MappingNode {
		return query
	}
	query.command = &yaml.Node{Kind: yaml.ScalarNode, Line: key.Line}
	query.mistake = f.fields(node, map[string]func(*yaml.Node) error{
		"command":     func(node *yaml.Node) error { query.command = node; return nil },
		"description": f.text("a description", &query.description),
		"id":          f.text("an id", &query.ID),
		"remedy":      f.text("a remedy", &query.Remedy),
		"control":     f.text("a control", &query.Control),
		"severity": func(node *yaml.Node) error {
			severity := strings.ToLower(strings.TrimSpace(node.Value))
			if !slices.Contains(Severities, severity) {
				return f.errorf(node, "the severity cannot be %q", node.Value).Hintf("valid: %s", strings.Join(Severities, ", "))
			}
			query.Severity = severity
			return nil
		},
	})
	return query
}

// words returns the command, without the program's name.
func (q Query) words() ([]string, error) {
	if q.mistake != nil {
		return nil, q.mistake
	}
	words, err := q.file.command(q.command)
	if len(words) > 0 && words[0] == "awsq" {
		words = words[1:]
	}
	return words, err
}

// Description returns the query's description, or else its command.
func (q Query) Description() string {
	if q.description != "" {
		return q.description
	}
	words, _ := q.words()
	return strings.Join(words, " ")
}

// Line parses the query. An error names the file and the line.
func (q Query) Line(parser *cmdline.Parser) (cmdline.Line, error) {
	const example = "write it like: command: ec2 describe-volumes gp2 -- VolumeId Size"
	words, err := q.words()
	if err != nil {
		return cmdline.Line{}, err
	}
	line, err := parser.Split(words)
	switch first := line.Groups[0]; {
	case err != nil:
	case cmdline.NamesSavedQuery(first):
		err = problem.Usagef("the query %s starts with another saved query", q.Name).
			Hintf("write out the line of %s", first[0])
	case line.IsIncomplete():
		err = problem.Usagef("the query %s needs a command, or a service and an action", q.Name).Hintf(example)
	default:
		err = line.Mistake()
	}
	if err != nil {
		return line, q.Locate(err)
	}
	if q.Severity != "" {
		// A default VPC or security group can be as open as any other.
		line = line.With("include-defaults")
	}
	return line, nil
}

// Locate returns a usage error that puts the query's file and line before err.
func (q Query) Locate(err error) error {
	return q.file.errorf(q.command, "%v", err).Hintf("%s", problem.HintOf(err))
}

// IsBuiltIn reports whether the query comes with awsq.
func (q Query) IsBuiltIn() bool { return q.isBuiltIn }

// Queries returns the built-in queries and the user's, by name. The user's win.
func (c Config) Queries() []Query {
	all := map[string]Query{}
	for _, load := range builtInFiles {
		maps.Copy(all, load().queries)
	}
	maps.Copy(all, c.queries)
	return slices.SortedFunc(maps.Values(all), func(a, b Query) int { return strings.Compare(a.Name, b.Name) })
}

// keyOf returns the key of @NAME or NAME in the maps of queries and bundles.
func keyOf(word string) string { return strings.ToLower(strings.TrimPrefix(word, "@")) }

// Query returns the saved query that @NAME names.
func (c Config) Query(word string) (Query, error) {
	if query, ok := c.queries[keyOf(word)]; ok {
		return query, nil
	}
	if c.IsBundle(word) {
		return Query{}, problem.Usagef("%s is a bundle of checks, not one query", word).
			Hintf("awsq check %s --explain lists its checks", word)
	}
	for _, load := range builtInFiles {
		if query, ok := load().queries[keyOf(word)]; ok {
			return query, nil
		}
	}
	var known []string
	for _, query := range c.Queries() {
		known = append(known, "@"+query.Name)
	}
	for _, bundle := range c.Bundles() {
		known = append(known, "@"+bundle.Name)
	}
	return Query{}, problem.Usagef("there is no saved query %s", word).
		Hintf("%s", names.Suggest(word, known, "awsq @ lists them"))
}

// Expand replaces a leading @NAME by its saved query. Other lines come back as they are, and so does one that fails.
func (c Config) Expand(line cmdline.Line) (cmdline.Line, error) {
	if !cmdline.NamesSavedQuery(line.Groups[0]) {
		return line, nil
	}
	query, err := c.Query(line.Groups[0][0])
	if err != nil {
		return line, err
	}
	saved, err := query.Line(line.Parser())
	if err != nil {
		return line, err
	}
	merged := saved.Extend(line)
	if merged.Has("quiet") {
		merged = merged.WithColumns(query.quietColumns(saved, merged))
	}
	return merged, nil
}

// quietColumns returns the column words for -q: those that were typed, or else the query's only one, or else its id.
// None leaves each row's identifier, or a total's first column.
func (q Query) quietColumns(saved, merged cmdline.Line) []string {
	own := saved.Columns()
	hasTotals := merged.FlagOutside(func(d cmdline.Definition) bool { return d.Group != cmdline.Totals }) != ""
	switch typed := merged.Columns()[len(own):]; {
	case len(typed) > 0:
		return typed
	case len(own) == 1 && !strings.HasPrefix(own[0], "+"):
		return own
	case q.ID != "" && (!hasTotals || saved.Has("count-by") || saved.Has("by")):
		return []string{q.ID}
	}
	return nil
}
