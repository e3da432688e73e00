package accepted

import (
	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/textfile"
	"github.com/awsq/awsq/problem"
)

const forms = "CSV starts with the header check,id,reason\n" +
	"YAML is a list like: - {check: open-ssh, id: sg-0123, reason: bastion}"

// readYAML reads a list of entries, which may stand under one key. JSON is YAML too.
func (l *List) readYAML(text string) error {
	root, err := textfile.ParseYAML(l.Name, text)
	if err != nil {
		return problem.Usagef("%w", err).Hintf("%s\n%s", problem.HintOf(err), forms)
	}
	if root != nil && root.Kind == yaml.MappingNode && len(root.Content) == 2 {
		root = root.Content[1]
	}
	if root == nil || root.ShortTag() == "!!null" {
		return nil
	}
	if root.Kind != yaml.SequenceNode {
		return problem.Usagef("%s:%d: this is no list of accepted findings", l.Name, root.Line).Hintf(forms)
	}
	for _, item := range root.Content {
		if cells, ok := cellsOf(item); ok {
			l.add(item.Line, cells)
		} else {
			l.reject(item.Line, problem.Usagef("an entry is some keys, each with one value").Hintf(forms))
		}
	}
	return nil
}

// cellsOf returns the keys of a mapping, with those that it merges (<<) and does not set itself. Values stay as they
// were typed, so that an account keeps its leading zeros.
func cellsOf(node *yaml.Node) (cells []cell, ok bool) {
	var merged []cell
	isSet := map[string]bool{}
	for i := 0; i+1 < len(node.Content) && node.Kind == yaml.MappingNode; i += 2 {
		switch key, entry := node.Content[i], node.Content[i+1]; {
		case key.ShortTag() == "!!merge":
			if merged, ok = cellsOf(entry); !ok {
				return nil, false
			}
		case entry.Kind != yaml.ScalarNode:
			return nil, false
		case entry.ShortTag() != "!!null":
			cells, isSet[keyOf(key.Value)] = append(cells, cell{key.Value, entry.Value}), true
		}
	}
	for _, c := range merged {
		if !isSet[keyOf(c.heading)] {
			cells = append(cells, c)
		}
	}
	return cells, node.Kind == yaml.MappingNode
}
