package inventory

import (
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/tidwall/gjson"

	"github.com/awsq/awsq/value"
)

// parseValue converts valid JSON, and gives times and masks their kinds again. What is nested too deep stays text.
// Texts without an escape are parts of the given one.
func parseValue(text string) value.Value {
	p := parsers.Get().(*parser)
	defer parsers.Put(p)
	p.rest = text
	return p.value(0)
}

var parsers = sync.Pool{New: func() any { return new(parser) }}

// parser reads JSON that has been checked, so it need not look at the punctuation between values.
type parser struct {
	rest string
	// open holds the fields of the containers that have not ended, so that each is allocated once, at its own size.
	open []value.Field
}

// next skips to the next value or closing bracket, and returns its first byte.
func (p *parser) next() byte {
	for i := 0; ; i++ {
		if b := p.rest[i]; b > ' ' && b != ',' && b != ':' {
			p.rest = p.rest[i:]
			return b
		}
	}
}

func (p *parser) take(length int) (text string) {
	text, p.rest = p.rest[:length], p.rest[length:]
	return text
}

func (p *parser) value(depth int) value.Value {
	switch first := p.next(); {
	case first == '"':
		return textValue(p.text())
	case first != '{' && first != '[':
		return p.word()
	case depth == value.MaxDepth:
		return value.OfString(p.container())
	}
	container, start := value.Value{Kind: value.List}, len(p.open)
	if p.take(1) == "{" {
		container.Kind = value.Object
	}
	for b := p.next(); b != '}' && b != ']'; b = p.next() {
		var field value.Field
		if container.Kind == value.Object {
			field.Name = p.text()
		}
		field.Value = p.value(depth + 1)
		p.open = append(p.open, field)
	}
	if p.take(1); len(p.open) > start {
		container.Fields, p.open = slices.Clone(p.open[start:]), p.open[:start]
	}
	return container
}

// container returns an object or a list as it is written.
func (p *parser) container() string {
	whole := p.rest
	for depth := 0; ; {
		switch p.next() {
		case '"':
			p.text()
			continue
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		}
		if p.take(1); depth == 0 {
			return whole[:len(whole)-len(p.rest)]
		}
	}
}

// word reads a number, true, false or null.
func (p *parser) word() value.Value {
	length := 0
	for length < len(p.rest) && p.rest[length] > ' ' && strings.IndexByte(",]}", p.rest[length]) < 0 {
		length++
	}
	switch word := p.take(length); word {
	case "null":
		return value.Value{}
	case "true", "false":
		return value.Value{Kind: value.Bool, Text: word}
	default:
		return value.Value{Kind: value.Number, Text: word}
	}
}

func (p *parser) text() string {
	end, hasEscape := 1, false
	for ; p.rest[end] != '"'; end++ {
		if p.rest[end] == '\\' {
			end, hasEscape = end+1, true
		}
	}
	quoted := p.take(end + 1)
	if hasEscape {
		return gjson.Parse(quoted).Str
	}
	return quoted[1:end]
}

func textValue(text string) value.Value {
	if text == value.Mask.Text {
		return value.Mask
	}
	if len(text) >= len(time.DateTime) && text[4] == '-' && strings.HasSuffix(text, "Z") {
		if _, err := time.Parse(time.RFC3339, text); err == nil {
			return value.Value{Kind: value.Time, Text: text}
		}
	}
	return value.OfString(text)
}
