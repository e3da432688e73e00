// Package template makes text from a row, as the built-in data writes it: "table/<DatabaseName>/<Name>".
// inventory/types/data/README.md lists the forms.
package template

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/timeexpr"
	"github.com/awsq/awsq/value"
)

// Template is fixed texts and fields, in their order.
type Template []piece

// LookUp returns what a name in a template stands for.
type LookUp = func(name string) value.Value

// piece is fixed text, or the first of some fields that has a value.
type piece struct {
	text   string
	fields []string
	// cut is one of cuts, or "".
	cut, separator string
	isOptional     bool
	// isEarliest takes the earliest time in any of the fields, in place of the first value.
	isEarliest bool
	// isAll takes every value of a list, joined by commas.
	isAll bool
}

// cuts keep a part of a field: what follows the last separator or the first, what precedes the first, or all but a
// separator at the start.
var cuts = []string{"after", "from", "before", "without"}

// Parse reads a template.
func Parse(source string) (Template, error) {
	var t Template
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
	inside, p.isAll = strings.CutPrefix(inside, "all ")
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

// AsSentence returns the template in which an optional field takes along only its own clause: the text from the last
// colon, comma or semicolon before it.
func (t Template) AsSentence() (sentence Template) {
	for i, p := range t {
		if at := strings.LastIndexAny(p.text, ":,;"); at > 0 && i+1 < len(t) && t[i+1].isOptional {
			sentence, p.text = append(sentence, piece{text: p.text[:at]}), p.text[at:]
		}
		sentence = append(sentence, p)
	}
	return sentence
}

// Fill returns "" if a field that is not optional has no value. An optional one takes the text before it along.
func (t Template) Fill(lookUp LookUp) string {
	if len(t) == 1 {
		return t[0].fill(lookUp)
	}
	texts := make([]string, len(t))
	for i, p := range t {
		texts[i] = p.fill(lookUp)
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

func (p piece) fill(lookUp LookUp) string {
	if p.isEarliest {
		return p.earliest(lookUp)
	}
	for _, field := range p.fields {
		if texts := Texts(lookUp(field)); len(texts) > 0 && p.isAll {
			return strings.Join(texts, ", ")
		} else if len(texts) > 0 {
			return p.shorten(texts[0])
		}
	}
	return p.text
}

func (p piece) earliest(lookUp LookUp) (earliest string) {
	var least time.Time
	for _, field := range p.fields {
		for _, text := range Texts(lookUp(field)) {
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

// Glob returns the template with a * for each field.
func (t Template) Glob() string {
	var glob strings.Builder
	for _, p := range t {
		if p.fields != nil {
			glob.WriteByte('*')
		}
		glob.WriteString(p.text)
	}
	return strings.ReplaceAll(glob.String(), "**", "*")
}

// Fields returns every name that the template looks up.
func (t Template) Fields() []string {
	var fields []string
	for _, p := range t {
		fields = append(fields, p.fields...)
	}
	return fields
}

// Texts returns the scalars in v that are neither blank nor masked.
func Texts(v value.Value) []string {
	var texts []string
	for _, scalar := range v.Scalars() {
		if scalar.Text != "" && scalar.Kind != value.Masked {
			texts = append(texts, scalar.Text)
		}
	}
	return texts
}

// Field returns the one field that the template gives as it is, or "" if it does more.
func (t Template) Field() string {
	if len(t) != 1 || len(t[0].fields) != 1 || t[0].cut != "" || t[0].isEarliest || t[0].isAll {
		return ""
	}
	return t[0].fields[0]
}
