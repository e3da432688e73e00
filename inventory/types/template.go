package types

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/value"
)

// Place is where a row was listed.
type Place struct {
	Partition, Account, Region string
	// DefaultVPC is the row of the region's default VPC, if it is known. Type.List looks it up where it matters.
	DefaultVPC value.Value
}

const defaultVPCPrefix = "defaultVpc."

// lookUp returns what a name in a template stands for: a part of the place, or a path in the row.
func (p Place) lookUp(name string, row value.Value) value.Value {
	switch name {
	case "partition":
		return value.OfString(p.Partition)
	case "account":
		return value.OfString(p.Account)
	case "region":
		return value.OfString(p.Region)
	}
	if path, ok := strings.CutPrefix(name, defaultVPCPrefix); ok {
		return p.DefaultVPC.Exactly(path)
	}
	return row.Exactly(name)
}

// template makes text from a row, as in "table/<DatabaseName>/<Name>".
type template []piece

// piece is fixed text, or the first of some fields that has a value.
type piece struct {
	text   string
	fields []string
	// cut is one of cuts, or "".
	cut, separator string
	isOptional     bool
	// isEarliest takes the earliest time in any of the fields, in place of the first value.
	isEarliest bool
}

// cuts keep a part of a field: what follows the last separator or the first, what precedes the first, or all but a
// separator at the start.
var cuts = []string{"after", "from", "before", "without"}

// UnmarshalText reads a template in which a field that stands alone needs no brackets.
func (t *template) UnmarshalText(text []byte) (err error) {
	source := string(text)
	if !strings.Contains(source, "<") {
		source = "<" + source + ">"
	}
	*t, err = parseTemplate(source)
	return err
}

func parseTemplate(source string) (template, error) {
	var t template
	for rest := source; rest != ""; {
		text, tail, hasField := strings.Cut(rest, "<")
		if text != "" {
			t = append(t, piece{text: text})
		}
		if !hasField {
			break
		}
		inside, tail, isClosed := strings.Cut(tail, ">")
		p, ok := parsePiece(inside)
		if !isClosed || !ok {
			return nil, fmt.Errorf("%q: write <FIELD>, <FIELD?>, <FIELD|FIELD> or <FIELD after TEXT>", source)
		}
		t, rest = append(t, p), tail
	}
	return t, nil
}

func parsePiece(inside string) (p piece, ok bool) {
	inside, p.isEarliest = strings.CutPrefix(inside, "earliest ")
	words := strings.Fields(inside)
	if len(words) == 3 {
		p.cut, p.separator = words[1], words[2]
	}
	if len(words) != 1 && !slices.Contains(cuts, p.cut) {
		return p, false
	}
	fields, isOptional := strings.CutSuffix(words[0], "?")
	p.fields, p.isOptional = strings.Split(fields, "|"), isOptional
	return p, true
}

func (t template) isSet() bool { return len(t) > 0 }

// fill returns "" if a field that is not optional has no value. An optional one takes the text before it along.
func (t template) fill(row value.Value, place Place) string {
	if len(t) == 1 {
		return t[0].fill(row, place)
	}
	texts := make([]string, len(t))
	for i, p := range t {
		texts[i] = p.fill(row, place)
		switch {
		case texts[i] != "":
		case !p.isOptional:
			return ""
		case i > 0 && t[i-1].fields == nil:
			texts[i-1] = ""
		}
	}
	return strings.Join(texts, "")
}

func (p piece) fill(row value.Value, place Place) string {
	if p.isEarliest {
		return p.earliest(row)
	}
	for _, field := range p.fields {
		if texts := textsOf(place.lookUp(field, row)); len(texts) > 0 {
			return p.shorten(texts[0])
		}
	}
	return p.text
}

func (p piece) earliest(row value.Value) (earliest string) {
	var least time.Time
	for _, field := range p.fields {
		for _, text := range textsOf(row.Exactly(field)) {
			if moment, ok := timeexpr.Absolute(text); ok && (earliest == "" || moment.Before(least)) {
				earliest, least = text, moment
			}
		}
	}
	return earliest
}

// shorten leaves text that lacks the separator as it is.
func (p piece) shorten(text string) string {
	before, after, found := strings.Cut(text, p.separator)
	switch {
	case p.cut == "" || !found:
		return text
	case p.cut == "before":
		return before
	case p.cut == "without":
		return strings.TrimPrefix(text, p.separator)
	case p.cut == "from":
		return after
	}
	return text[strings.LastIndex(text, p.separator)+len(p.separator):]
}

// glob returns the template with a * for each field.
func (t template) glob() string {
	var glob strings.Builder
	for _, p := range t {
		if p.fields != nil {
			glob.WriteByte('*')
		}
		glob.WriteString(p.text)
	}
	return strings.ReplaceAll(glob.String(), "**", "*")
}

func (t template) fields() []string {
	var fields []string
	for _, p := range t {
		fields = append(fields, p.fields...)
	}
	return fields
}

// textsOf returns the scalars in v that are neither blank nor masked.
func textsOf(v value.Value) []string {
	var texts []string
	for _, scalar := range v.Scalars() {
		if scalar.Text != "" && scalar.Kind != value.Masked {
			texts = append(texts, scalar.Text)
		}
	}
	return texts
}
