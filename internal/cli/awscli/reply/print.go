package reply

import (
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/awsq/awsq/internal/cli/awscli/jmespath"
	"github.com/awsq/awsq/internal/cli/awscli/python"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// resultMember holds a call's result where several calls are printed.
const resultMember = "Result"

// Printer is the output.Writer for the rows of Pager.Fetch. It runs --query over each reply.
type Printer struct {
	Query *jmespath.Expression
	// Format is one of the AWS CLI's or of awsq's.
	Format   string
	Out      io.Writer
	Terminal output.Terminal
	Note     func(string)
	// IsLabelled is true if there can be several calls, so that each result must say which it is from.
	IsLabelled bool

	results []result
}

// result is what the query made of one reply.
type result struct {
	labels []value.Field
	value  value.Value
	// trailer is what the query made of the token, which --output text prints after the rest.
	trailer *value.Value
}

// Write implements output.Writer.
func (p *Printer) Write(batch []value.Value) error {
	for _, row := range batch {
		r := result{labels: row.Without(dataMember).Without(tokenMember).Fields}
		// A resource that is not configured has no reply, and its result is null.
		if data := row.Get(dataMember); data.Kind != value.Absent {
			if err := p.search(&r, data, row.Get(tokenMember)); problem.IsUsage(err) {
				return problem.Usagef("--query: %w", err).Hintf("%s", problem.HintOf(err))
			} else if err != nil {
				return problem.Failf("--query: %w", err).
					Hintf("--query @ shows the reply; for a field that some items lack, write not_null(Name, '')")
			}
		}
		p.results = append(p.results, r)
	}
	return nil
}

func (p *Printer) search(r *result, data, token value.Value) (err error) {
	const name = "NextToken"
	switch {
	case token.Text == "":
	case p.Format == "text":
		// The error of a query that needs the items is the AWS CLI's own fault, and is not worth repeating.
		if trailer, err := p.Query.Search(value.OfObject().With(name, value.OfObject().With(name, token))); err == nil {
			r.trailer = &trailer
		}
	default:
		data = data.With(name, token)
	}
	r.value, err = p.Query.Search(data)
	return err
}

// Close implements output.Writer. Failures are left to stderr, as the AWS CLI's output has no place for them.
func (p *Printer) Close(_ []output.Heading, failures []value.Value) error {
	if len(p.results) == 0 && (!p.IsLabelled || len(failures) > 0) {
		return nil
	}
	switch p.Format {
	case "off":
		return nil
	case "text":
		return p.print(p.text())
	case "json", "yaml", "yaml-stream":
		return p.printDocument(p.document())
	}
	return p.printRows()
}

// print keeps text from driving a terminal. A pipe gets every byte.
func (p *Printer) print(text string) error {
	if p.Terminal.Width > 0 {
		text = value.PrintableLines(strings.ReplaceAll(text, "\r\n", "\n"))
	}
	_, err := io.WriteString(p.Out, text)
	return err
}

func (p *Printer) text() string {
	var lines textLines
	for _, r := range p.results {
		lines.lead = nil
		for _, label := range r.labels {
			lines.lead = append(lines.lead, python.Str(label.Value))
		}
		lines.write("", r.value)
		if r.trailer != nil {
			lines.write("", *r.trailer)
		}
	}
	return lines.String()
}

func (p *Printer) document() value.Value {
	if !p.IsLabelled {
		return p.results[0].value
	}
	list := value.OfList()
	for _, r := range p.results {
		list.Fields = append(list.Fields, value.Field{Value: value.OfObject(r.labels...).With(resultMember, r.value)})
	}
	return list
}

func (p *Printer) printDocument(document value.Value) error {
	if p.Format == "yaml-stream" {
		document = value.OfList(document)
	}
	switch {
	case document.Kind == value.Object && len(document.Fields) == 0:
		return nil
	case p.Format == "json" || len(document.Fields) == 0:
		return p.print(python.JSON{Comma: ",", Colon: ": ", Indent: "    "}.Text(document) + "\n")
	}
	var text strings.Builder
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	number := func(digits string) any { return &yaml.Node{Kind: yaml.ScalarNode, Value: digits} }
	var root yaml.Node
	if err := root.Encode(document.Untyped(number)); err != nil {
		return err
	}
	preferSingleQuotes(&root)
	if err := encoder.Encode(&root); err != nil {
		return err
	}
	return p.print(text.String())
}

// preferSingleQuotes quotes as the AWS CLI does. Text that needs escapes keeps its double quotes.
func preferSingleQuotes(node *yaml.Node) {
	if node.Style == yaml.DoubleQuotedStyle && value.Printable(node.Value) == node.Value {
		node.Style = yaml.SingleQuotedStyle
	}
	for _, child := range node.Content {
		preferSingleQuotes(child)
	}
}

// printRows prints in one of awsq's own formats.
func (p *Printer) printRows() error {
	var all []value.Value
	var headings []output.Heading
	for _, r := range p.results {
		for _, row := range rowsOf(r.value, p.Query.ItemNames()) {
			row = value.OfObject(slices.Concat(r.labels, row.Fields)...)
			for _, cell := range row.Fields {
				if !slices.ContainsFunc(headings, func(h output.Heading) bool { return h.Path == cell.Name }) {
					headings = append(headings, output.Heading{Path: cell.Name, Word: len(headings), Typed: true})
				}
			}
			all = append(all, row)
		}
	}
	writer := output.New(p.Format, p.Out, p.Terminal, p.Note)
	if err := writer.Write(all); err != nil {
		return err
	}
	return writer.Close(headings, nil)
}
