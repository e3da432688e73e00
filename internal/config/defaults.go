package config

import (
	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/columns"
	"github.com/awsq/awsq/internal/problem"
	"github.com/awsq/awsq/internal/rows"
	"github.com/awsq/awsq/registry"
)

// DefaultColumns returns an operation's default column words: from the file at
// path if it has any, else from the user's defaults.yaml, else the built-in
// ones. A mistake in a file's structure is an error. Names that only this
// release does not know are passed to warn, so that one entry cannot stop every query.
func DefaultColumns(op *registry.Operation, path string, warn func(error)) ([]string, error) {
	var words []string
	for i, layer := range []string{userFile("defaults.yaml"), path} {
		root, err := readDocument(layer, i == 1)
		if err != nil {
			return nil, err
		}
		o := overlay{file: file(layer), op: op, warn: warn}
		if err := o.entries(root, o.service); err != nil {
			return nil, err
		}
		if len(o.chosen) > 0 {
			words = o.chosen
		}
	}
	if words == nil {
		words = columns.Defaults(op)
	}
	return words, nil
}

// overlay reads one defaults file, looking for one operation's words.
type overlay struct {
	file
	op     *registry.Operation
	warn   func(error)
	chosen []string
}

func (o *overlay) service(key, actions *yaml.Node) error {
	service, err := registry.FindService(key.Value)
	if err != nil && !registry.IsLeftOut(key.Value) {
		return o.errorf(key, "%v", err).Hintf("%s", problem.HintOf(err))
	}
	return o.entries(actions, func(action, entry *yaml.Node) error {
		if entry.Kind != yaml.MappingNode && !isNull(entry) {
			return o.errorf(entry, "%s needs a columns key", action.Value).Hintf("write %s: {columns: [WORD, WORD]}", action.Value)
		}
		isWanted := service == o.op.Service && service.Operation(action.Value) == o.op
		if service == o.op.Service && service.Operation(action.Value) == nil {
			_, err := registry.Find(service.Name, action.Value)
			o.warn(o.errorf(action, "%v", err).Hintf("%s", problem.HintOf(err)))
		}
		return o.fields(entry, map[string]func(*yaml.Node) error{
			"description": func(*yaml.Node) error { return nil },
			"columns": func(node *yaml.Node) error {
				words, err := o.words(node)
				if isWanted {
					o.adopt(node, words)
				}
				return err
			},
		})
	})
}

func (o *overlay) adopt(node *yaml.Node, words []string) {
	known := rows.For(o.op).Columns()
	unmatched := filters.Select(words, known).Unmatched()
	for _, word := range unmatched {
		o.warn(o.errorf(node, "no column of %s matches %q", o.op, word).Hintf("%s", filters.Suggest(word, known)))
	}
	if len(unmatched) < len(words) {
		o.chosen = words
	}
}
