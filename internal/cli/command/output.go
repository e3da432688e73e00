package command

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// NewWriter returns the writer for the format on the command line.
func (c *Context) NewWriter() (output.Writer, error) {
	switch {
	case c.Flags.AsksForPolicy():
		// A command that calls AWS has answered with PrintPolicy before it comes to rows.
		return nil, problem.Usagef("-o policy is for a line that calls AWS").
			Hintf("try awsq ec2 describe-vpcs --explain -o policy")
	case c.Flags.JQ != nil:
		return c.NewJQ()
	case c.Flags.Quiet:
		return output.NewQuiet(c.Stdout, c.Console.Note), nil
	case c.Flags.Output == "off":
		return output.New("jsonl", io.Discard, c.Terminal, c.Console.Note), nil
	}
	return output.New(c.Flags.Output, c.Stdout, c.Terminal, c.Console.Note), nil
}

// Layout returns the form of rows that the output needs.
func (c *Context) Layout() query.Layout {
	switch {
	case c.Flags.Quiet:
		return query.OneColumn
	case c.Flags.Output == "table" && c.Terminal.Width > 0:
		return query.TerminalTable
	case output.IsGrid(c.Flags.Output):
		return query.Grid
	}
	return query.WholeRows
}

// NewJQ returns the writer for --jq.
func (c *Context) NewJQ() (*output.JQ, error) {
	env := os.Environ()
	if c.Flags.Lock {
		// The environment may hold credentials.
		env = nil
	}
	return output.NewJQ(c.Ctx, *c.Flags.JQ, c.Stdout, c.Terminal, env)
}

// Print writes text to stdout.
func (c *Context) Print(text string) error {
	_, err := io.WriteString(c.Stdout, text)
	return err
}

// PrintSection prints indented lines under a title, or nothing if there are none.
func (c *Context) PrintSection(title string, lines []string) {
	if len(lines) > 0 {
		fmt.Fprintf(c.Stdout, "%s:\n  %s\n", title, value.PrintableLines(strings.Join(lines, "\n  ")))
	}
}

// PrintRows prints awsq's own lists in the chosen format.
func (c *Context) PrintRows(titles []string, cells [][]string) error {
	writer, err := c.NewWriter()
	if err != nil {
		return err
	}
	c.SetAnswer(len(cells), nil)
	var headings []output.Heading
	for i, title := range titles {
		headings = append(headings, output.Heading{Path: title, Word: i})
	}
	for _, line := range cells {
		row := value.OfObject()
		for i, cell := range line {
			row = row.With(titles[i], value.OfString(cell))
		}
		if err := writer.Write([]value.Value{row}); err != nil {
			return err
		}
	}
	return writer.Close(headings, nil)
}
