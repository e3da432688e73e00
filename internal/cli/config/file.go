package config

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/cli/cmdline"
	"github.com/awsq/awsq/problem"
)

// file is the name of a YAML file. Its methods read nodes, and report mistakes with their line.
type file string

func (f file) errorf(node *yaml.Node, format string, args ...any) *problem.Error {
	return problem.Usagef("%s:%d: %s", f, node.Line, fmt.Sprintf(format, args...))
}

func isNull(node *yaml.Node) bool { return node == nil || node.ShortTag() == "!!null" }

// entries visits a mapping in which no key may repeat.
func (f file) entries(node *yaml.Node, visit func(key, entry *yaml.Node) error) error {
	lines := map[string]int{}
	for _, key := range ownKeys(node) {
		if first, repeated := lines[strings.ToLower(key.Value)]; repeated {
			return f.repeated(key, first)
		}
		lines[strings.ToLower(key.Value)] = key.Line
	}
	return f.pairs(node, visit)
}

// ownKeys returns the keys that are written in a mapping, without those that it merges.
func ownKeys(node *yaml.Node) (keys []*yaml.Node) {
	for i := 0; node != nil && node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
		keys = append(keys, node.Content[i])
	}
	return keys
}

func (f file) repeated(key *yaml.Node, firstLine int) error {
	return f.errorf(key, "%s is already set on line %d", key.Value, firstLine).Hintf("join the two")
}

// pairs visits a mapping, merged (<<) entries first so that its own win.
func (f file) pairs(node *yaml.Node, visit func(key, entry *yaml.Node) error) error {
	if isNull(node) {
		return nil
	}
	if node.Kind != yaml.MappingNode {
		return f.errorf(node, "expected lines of key: value here").
			Hintf("check the indentation, and put a space after each colon")
	}
	var own [][2]*yaml.Node
	for i := 0; i+1 < len(node.Content); i += 2 {
		key, entry := node.Content[i], node.Content[i+1]
		if key.ShortTag() == "!!merge" {
			if err := f.pairs(entry, visit); err != nil {
				return err
			}
			continue
		}
		own = append(own, [2]*yaml.Node{key, entry})
	}
	for _, pair := range own {
		if err := visit(pair[0], pair[1]); err != nil {
			return err
		}
	}
	return nil
}

// fields visits a mapping with fixed keys, which may be in any case or style.
func (f file) fields(node *yaml.Node, readers map[string]func(*yaml.Node) error) error {
	known := slices.Sorted(maps.Keys(readers))
	return f.entries(node, func(key, entry *yaml.Node) error {
		for _, name := range known {
			if names.Fold(name) == names.Fold(strings.TrimSpace(key.Value)) {
				return readers[name](entry)
			}
		}
		return f.errorf(key, "unknown key %q", key.Value).
			Hintf("%s", names.Suggest(key.Value, known, "valid here: "+strings.Join(known, ", ")))
	})
}

// command reads a list of words, or one text that is split as a shell would split it.
func (f file) command(node *yaml.Node) ([]string, error) {
	if node.Kind != yaml.ScalarNode || isNull(node) {
		return f.words(node)
	}
	words, closed := cmdline.Words(node.Value)
	if !closed {
		return nil, f.errorf(node, "a quote is not closed").Hintf("close it, or write the words as a list")
	}
	return words, nil
}

func (f file) words(node *yaml.Node) ([]string, error) {
	if isNull(node) {
		return nil, nil
	}
	if node.Kind == yaml.ScalarNode {
		return strings.Fields(strings.ReplaceAll(node.Value, ",", " ")), nil
	}
	var words []string
	for _, item := range node.Content {
		if node.Kind != yaml.SequenceNode || item.Kind != yaml.ScalarNode {
			return nil, f.errorf(item, "expected a list of words").
				Hintf("write [one, two], and quote a word that holds a colon or a bracket")
		}
		words = append(words, item.Value)
	}
	return words, nil
}

// text returns a reader of one line of text. what names it in an error: "a description".
func (f file) text(what string, into *string) func(*yaml.Node) error {
	return func(node *yaml.Node) error {
		if node.Kind != yaml.ScalarNode {
			return f.errorf(node, "%s is one line of text", what).Hintf("put it in quotes")
		}
		*into = strings.Join(strings.Fields(node.Value), " ")
		return nil
	}
}
