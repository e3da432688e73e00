package types

import (
	"strings"

	templates "github.com/awsq/awsq/internal/base/template"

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

// template is one whose names are a row's fields, or parts of its place.
type template templates.Template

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
	parsed, err := templates.Parse(source)
	return template(parsed), err
}

func (t template) isSet() bool { return len(t) > 0 }

func (t template) fill(row value.Value, place Place) string {
	return templates.Template(t).Fill(func(name string) value.Value { return place.lookUp(name, row) })
}

func (t template) glob() string { return templates.Template(t).Glob() }

func (t template) fields() []string { return templates.Template(t).Fields() }

func (t template) field() string { return templates.Template(t).Field() }

func textsOf(v value.Value) []string { return templates.Texts(v) }
