package config

import (
	_ "embed"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
)

//go:embed queries.yaml
var builtInText string

var builtInQueries = sync.OnceValue(func() map[string]Query {
	root, err := textfile.ParseYAML("queries.yaml", builtInText)
	builtIn, parseErr := parse("queries.yaml", root)
	if err = errors.Join(err, parseErr); err != nil {
		panic(err)
	}
	return builtIn.queries
})

// Query is a saved command line. It is parsed only when it is used, so that a mistake in it breaks nothing else.
type Query struct {
	Name string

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
		"command": func(node *yaml.Node) error { query.command = node; return nil },
		"description": func(node *yaml.Node) error {
			if query.description = strings.TrimSpace(node.Value); node.Kind != yaml.ScalarNode {
				return f.errorf(node, "a description is one line of text").Hintf("put it in quotes")
			}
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
		err = problem.Usagef("the query %s starts with another saved query", q.Name).Hintf("write out the line of %s", first[0])
	case line.IsIncomplete():
		err = problem.Usagef("the query %s needs a command, or a service and an action", q.Name).Hintf(example)
	default:
		err = line.Mistake()
	}
	if err != nil {
		return line, q.file.errorf(q.command, "%v", err).Hintf("%s", problem.HintOf(err))
	}
	return line, nil
}

// IsBuiltIn reports whether the query comes with awsq.
func (q Query) IsBuiltIn() bool {
	return q.command == builtInQueries()[strings.ToLower(q.Name)].command
}

// Queries returns the built-in queries and the user's, by name. The user's win.
func (c Config) Queries() []Query {
	all := maps.Clone(builtInQueries())
	maps.Copy(all, c.queries)
	return slices.SortedFunc(maps.Values(all), func(a, b Query) int { return strings.Compare(a.Name, b.Name) })
}

// Query returns the saved query that @NAME names.
func (c Config) Query(word string) (Query, error) {
	name := strings.ToLower(strings.TrimPrefix(word, "@"))
	if query, ok := c.queries[name]; ok {
		return query, nil
	}
	if query, ok := builtInQueries()[name]; ok {
		return query, nil
	}
	var known []string
	for _, query := range c.Queries() {
		known = append(known, "@"+query.Name)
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
	return saved.Extend(line), nil
}
