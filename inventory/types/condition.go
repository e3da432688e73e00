package types

import (
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/value"
)

// These conditions are not those of package filters, because they must not be as forgiving as what people type. They
// mind letter case, since a group called Default is not AWS's default. And their values may be templates, such as the
// default VPC's ID, which hide no row when they cannot be filled.

// conditions hold for a row if any of them does.
type conditions []condition

// condition holds if all of its comparisons do: "Main=true and VpcId=<defaultVpc.VpcId>".
type condition []comparison

// comparison holds if some value of a field fits some glob, or the field is empty and there is no glob.
type comparison struct {
	field     string
	globs     []template
	isNegated bool
}

// UnmarshalText reads comparisons that are joined by " and ".
func (c *condition) UnmarshalText(text []byte) error {
	for source := range strings.SplitSeq(string(text), " and ") {
		field, globs, ok := strings.Cut(source, "=")
		if !ok {
			return fmt.Errorf("%q: write FIELD=VALUE or FIELD!=VALUE", source)
		}
		var next comparison
		next.field, next.isNegated = strings.CutSuffix(field, "!")
		for _, glob := range strings.FieldsFunc(globs, func(r rune) bool { return r == '|' }) {
			parsed, err := parseTemplate(glob)
			if err != nil {
				return err
			}
			next.globs = append(next.globs, parsed)
		}
		*c = append(*c, next)
	}
	return nil
}

func (all conditions) hold(row value.Value, place Place) bool {
	return slices.ContainsFunc(all, func(c condition) bool { return c.holds(row, place) })
}

func (c condition) holds(row value.Value, place Place) bool {
	return !slices.ContainsFunc(c, func(part comparison) bool { return !part.holds(row, place) })
}

// holds is false, for = and != alike, if a value to compare with is unknown: no row is hidden on a guess.
func (c comparison) holds(row value.Value, place Place) bool {
	texts := textsOf(row.Exactly(c.field))
	fits := c.globs == nil && len(texts) == 0
	for _, t := range c.globs {
		glob := t.fill(row, place)
		if glob == "" {
			return false
		}
		fits = fits || slices.ContainsFunc(texts, func(text string) bool { return matchGlob(glob, text) })
	}
	return fits != c.isNegated
}

// fields returns every name that the conditions look up.
func (all conditions) fields() []string {
	var fields []string
	for _, part := range slices.Concat(all...) {
		fields = append(fields, part.field)
		for _, glob := range part.globs {
			fields = append(fields, glob.fields()...)
		}
	}
	return fields
}
