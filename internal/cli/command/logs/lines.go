package logs

import (
	"cmp"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/internal/cli/awscli/python"
	"github.com/awsq/awsq/internal/print/output"
	"github.com/awsq/awsq/internal/tail"
	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// The colours of the time and the stream are the AWS CLI's.
const (
	timeColor, streamColor, labelColor = "\x1b[32m", "\x1b[36m", "\x1b[35m"
	noColor                            = "\x1b[0m"
)

// lineWriter prints each event as the AWS CLI does, with its account, region and group after the time if it has any.
type lineWriter struct {
	out      io.Writer
	format   string
	terminal output.Terminal
	// isVerbatim is true if the lines go to a program that expects the AWS CLI's bytes.
	isVerbatim bool
}

func (w lineWriter) Write(rows []value.Value) error {
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(strings.TrimRightFunc(w.line(row), isPythonSpace))
		text.WriteByte('\n')
	}
	_, err := io.WriteString(w.out, text.String())
	return err
}

func (lineWriter) Close([]output.Heading, []value.Value) error { return nil }

func (w lineWriter) line(row value.Value) string {
	parts := []string{w.paint(timeColor, w.time(row))}
	account := cmp.Or(row.Get(query.AccountNameLabel).Text, row.Get(query.ProfileLabel).Text,
		row.Get(query.AccountLabel).Text)
	for _, label := range []string{account, row.Get(query.RegionLabel).Text, row.Get(tail.GroupColumn).Text} {
		if label != "" {
			parts = append(parts, w.paint(labelColor, value.Printable(label)))
		}
	}
	if w.format != "short" {
		parts = append(parts, w.paint(streamColor, value.Printable(row.Get("logStreamName").Text)))
	}
	message := row.Get("message").Text
	if w.format == "json" {
		message = indented(message)
	}
	return strings.Join(append(parts, w.harmless(strings.TrimRightFunc(message, isPythonSpace))), " ")
}

func (w lineWriter) time(row value.Value) string {
	milliseconds, _ := strconv.ParseInt(row.Get("timestamp").Text, 10, 64)
	at := time.UnixMilli(milliseconds).In(cmp.Or(w.terminal.Zone, time.UTC))
	switch {
	case w.format == "short":
		return at.Format("2006-01-02T15:04:05")
	case w.format == "json" && milliseconds%1000 == 0:
		return at.Format("2006-01-02T15:04:05-07:00")
	}
	return at.Format("2006-01-02T15:04:05.000000-07:00")
}

func (w lineWriter) paint(color, text string) string {
	if !w.terminal.Color {
		return text
	}
	return color + text + noColor
}

func isPythonSpace(r rune) bool { return unicode.IsSpace(r) || '\x1c' <= r && r <= '\x1f' }

// indented returns a message that is JSON on lines of its own, and any other as it is.
func indented(message string) string {
	document, err := value.ParseJSON(message)
	if err != nil {
		return message
	}
	return "\n" + python.JSON{Comma: ",", Colon: ": ", Indent: "    ", ASCII: true}.Text(asPythonReads(document))
}

// asPythonReads keeps the last value of a repeated key, and spells numbers that Python cannot hold as it does.
func asPythonReads(v value.Value) value.Value {
	if v.Kind == value.Number && v.Text == "-0" {
		return value.OfInt(0)
	}
	if v.Kind != value.Object && v.Kind != value.List {
		return v
	}
	read, positions := value.Value{Kind: v.Kind}, map[string]int{}
	for _, field := range v.Fields {
		field.Value = asPythonReads(field.Value)
		if i, isRepeated := positions[field.Name]; isRepeated && v.Kind == value.Object {
			read.Fields[i] = field
		} else {
			positions[field.Name], read.Fields = len(read.Fields), append(read.Fields, field)
		}
	}
	return read
}

var (
	colorCode = lazy.Regexp(`\x1b\[[0-9;]*m`)
	// colorOrControl matches a colour code whole, or else one character that may start another command.
	colorOrControl = lazy.Regexp(`\x1b\[[0-9;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]`)
	lineBreaks     = strings.NewReplacer("\r\n", "\n", "\r", "\n")
)

// harmless returns a message that cannot drive a terminal. A pipe often ends in one, and so keeps only the colour codes
// and line breaks. On a terminal a carriage return starts a new line, as Lambda's runtimes mean it.
func (w lineWriter) harmless(message string) string {
	switch {
	case w.isVerbatim || !strings.ContainsFunc(message, value.IsControl):
		return message
	case w.terminal.Width > 0:
		return value.PrintableLines(lineBreaks.Replace(colorCode().ReplaceAllString(message, "")))
	}
	return colorOrControl().ReplaceAllStringFunc(message, func(code string) string {
		if strings.HasSuffix(code, "m") {
			return code
		}
		return value.Printable(code)
	})
}
