package output

import (
	"bufio"
	"fmt"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/value"
)

type yamlWriter struct {
	out                 *bufio.Writer
	started, onTerminal bool
}

func (w *yamlWriter) Write(rows []value.Value) error {
	if !w.started {
		w.started = true
		fmt.Fprintln(w.out, "results:")
	}
	return w.encode(value.OfList(rows...))
}

func (w *yamlWriter) Close(_ []Heading, errors []value.Value) error {
	if !w.started {
		fmt.Fprintln(w.out, "results: []")
	}
	if err := w.encode(value.OfObject(value.Field{Name: "errors", Value: value.OfList(errors...)})); err != nil {
		return err
	}
	return w.out.Flush()
}

func (w *yamlWriter) encode(v value.Value) error {
	// The encoder would hide a closed pipe inside an error of its own.
	var text strings.Builder
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if err := encoder.Encode(yamlNode(v)); err != nil {
		return err
	}
	if err := encoder.Close(); err != nil {
		return err
	}
	encoded := text.String()
	if w.onTerminal {
		// The encoder passes the marks that reorder text. They occur only within double quotes, where \u is an escape.
		encoded = value.PrintableLines(encoded)
	}
	_, err := w.out.WriteString(encoded)
	return err
}

var (
	plainYAML = lazy.Regexp(`^[A-Za-z_][\w./@ -]*$`)
	// YAML 1.1 readers take these for booleans or null.
	yamlKeyword = lazy.Regexp(`^(?i:y|n|yes|no|on|off|true|false|null)$`)
)

func yamlNode(v value.Value) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Value: strings.ToValidUTF8(v.Text, "\ufffd")}
	switch v.Kind {
	case value.Absent:
		node.Value = "null"
	case value.Number, value.Bool:
	case value.List:
		node.Kind = yaml.SequenceNode
	case value.Object:
		node.Kind = yaml.MappingNode
	default:
		if node.Tag = "!!str"; !plainYAML().MatchString(v.Text) || yamlKeyword().MatchString(v.Text) {
			node.Style = yaml.DoubleQuotedStyle
		}
	}
	for _, field := range v.Fields {
		if v.Kind == value.Object {
			node.Content = append(node.Content, yamlNode(value.OfString(field.Name)))
		}
		node.Content = append(node.Content, yamlNode(field.Value))
	}
	return node
}
