package output

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/itchyny/gojq"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// JQ is the Writer that runs a jq expression over the JSON document, and prints strings raw.
type JQ struct {
	ctx      context.Context
	code     *gojq.Code
	out      *bufio.Writer
	terminal Terminal
	results  []any
}

// NewJQ returns a usage error for a bad expression. env holds the NAME=VALUE pairs that the expression may read.
func NewJQ(ctx context.Context, expression string, out io.Writer, terminal Terminal, env []string) (*JQ, error) {
	var code *gojq.Code
	parsed, err := gojq.Parse(expression)
	if err == nil {
		code, err = gojq.Compile(parsed, gojq.WithEnvironLoader(func() []string { return env }))
	}
	if err != nil {
		return nil, problem.Usagef("--jq: %w", err).
			Hintf("the expression runs over {results, errors}, as in '.results[].InstanceId'")
	}
	return &JQ{ctx: ctx, code: code, out: bufio.NewWriter(out), terminal: terminal, results: []any{}}, nil
}

// Write implements Writer.
func (w *JQ) Write(rows []value.Value) error {
	for _, row := range rows {
		w.results = append(w.results, jqValue(row))
	}
	return nil
}

// Close implements Writer.
func (w *JQ) Close(_ []Heading, failures []value.Value) error {
	return w.run(map[string]any{"results": w.results, "errors": jqValue(value.OfList(failures...))})
}

// Print runs the expression over a document of another form.
func (w *JQ) Print(document value.Value) error { return w.run(jqValue(document)) }

func (w *JQ) run(document any) error {
	ctx := w.ctx
	if ctx.Err() != nil {
		// After Ctrl-C the rows so far are still printed.
		ctx = context.WithoutCancel(ctx)
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// One step of gojq can grow without end and cannot be interrupted, so it runs where it can be left behind.
	memory := newMemoryWatch()
	defer memory.ticks.Stop()
	lines, ended := make(chan string, 256), make(chan error, 1)
	go func() {
		ended <- w.evaluate(ctx, document, lines)
		close(lines)
	}()
	for {
		select {
		case line, isOpen := <-lines:
			if !isOpen {
				return cmp.Or(w.out.Flush(), <-ended)
			}
			if _, err := w.out.WriteString(line + "\n"); err != nil {
				return err
			}
		case <-memory.ticks.C:
			if memory.isPastLimit() {
				_ = w.out.Flush()
				return pastLimit(fmt.Sprintf("needs more than %d MB of memory", memory.limit>>20))
			}
		}
	}
}

// evaluate sends the text of each result to lines.
func (w *JQ) evaluate(ctx context.Context, document any, lines chan<- string) error {
	mostResults, mostBytes := outputLimits(document)
	results, bytes := 0, 0
	outputs := w.code.RunWithContext(ctx, document)
	for result, ok := outputs.Next(); ok; result, ok = outputs.Next() {
		err, failed := result.(error)
		if halt, ok := errors.AsType[*gojq.HaltError](err); ok && halt.Value() == nil {
			break
		}
		if failed {
			return problem.Failf("--jq: %w", err).Hintf("run the command with -j to see the document")
		}
		line := w.text(result)
		if results, bytes = results+1, bytes+len(line); results > mostResults || bytes > mostBytes {
			return pastLimit(fmt.Sprintf("prints more than %d results or %d MB", mostResults, mostBytes>>20))
		}
		select {
		case lines <- line:
		case <-ctx.Done():
			return problem.Failf("--jq: %w", ctx.Err())
		}
	}
	return nil
}

func (w *JQ) text(result any) string {
	text, isString := result.(string)
	if isString && w.terminal.Width == 0 {
		return text
	}
	if isString {
		return value.PrintableLines(text)
	}
	// gojq's results always marshal, and its JSON always parses unless it is too deep.
	encoded, _ := gojq.Marshal(result)
	if encoded[0] != '{' && encoded[0] != '[' {
		return string(encoded)
	}
	v, err := value.ParseJSON(string(encoded))
	if err != nil {
		return value.Printable(string(encoded))
	}
	return string(v.AppendJSON(nil, "", strings.Repeat(" ", min(2, w.terminal.Width))))
}

func jqValue(v value.Value) any {
	return v.Untyped(func(number string) any { return json.Number(number) })
}
