package types

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/filters"
	templates "github.com/awsq/awsq/internal/base/template"
	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

const problemsColumn = "Problems"

// problemRule is a condition of ill health. data/README.md explains its fields.
type problemRule struct {
	Each, When string
	Say        sentence
}

// sentence is a template that may have no field at all.
type sentence struct{ template }

// UnmarshalText reads a sentence.
func (s *sentence) UnmarshalText(text []byte) error {
	parsed, err := templates.Parse(string(text))
	s.template = template(parsed.AsSentence())
	return err
}

// Health tests resources of one type for ill health. It is immutable, and safe for concurrent use.
type Health struct {
	// Paths are the columns that it reads, such as Details.State.
	Paths []string
	rules []compiledProblem
}

type compiledProblem struct {
	each      *filters.Each
	condition filters.Condition
	say       template
}

// Health compiles the type's conditions of ill health. Relative times count from now.
func (t *Type) Health(now time.Time) (*Health, error) {
	h := &Health{}
	if len(t.entry.Problems) == 0 {
		return h, nil
	}
	var all []rows.Column
	for _, column := range t.Columns() {
		column.Path = strings.TrimPrefix(strings.TrimPrefix(column.Path, detailsColumn), ".")
		all = append(all, column)
	}
	for _, rule := range t.entry.Problems {
		p, known, fields := compiledProblem{say: rule.Say.template}, all, rule.Say.fields()
		var err error
		if rule.Each != "" {
			if p.each, err = filters.ParseEach(rule.Each, known); err != nil {
				return nil, fmt.Errorf("a problem of %s: %w", t, err)
			}
			known, fields = p.each.Known(known), append(fields, p.each.Paths()...)
		}
		if p.condition, err = filters.ParseCondition(rule.When, known, now); err != nil {
			return nil, fmt.Errorf("a problem of %s: %w", t, err)
		}
		for _, c := range p.condition.Comparisons() {
			fields = append(fields, c.Column.Path, c.Other)
		}
		for _, field := range slices.DeleteFunc(fields, func(field string) bool { return field == "" }) {
			h.Paths = append(h.Paths, detailsColumn+"."+field)
		}
		h.rules = append(h.rules, p)
	}
	return h, nil
}

// Problems returns a line for each condition that a resource meets. If some of its details could not be read,
// whyUnknown says that there may be more.
func (h *Health) Problems(r Resource, place Place) (lines []string, whyUnknown string) {
	row := r.Details
	for _, mark := range r.Unknown.Fields {
		if head, field, _ := strings.Cut(mark.Name, "."); head == detailsColumn {
			row = unknown.Mark(row, mark.Text, field)
		}
	}
	for _, rule := range h.rules {
		items := []value.Value{row}
		if rule.each != nil {
			items = rule.each.Apply(row)
			if reason := unknown.Reason(unknown.Marks(row), rule.each.Paths()[0]); reason != "" {
				whyUnknown = reason
			}
		}
		for _, item := range items {
			switch truth, reason := rule.condition.Test(item, filters.Answers{}); truth {
			case filters.Unknown:
				whyUnknown = reason
			case filters.True:
				// A line whose field is missing would be empty, and the problem must not vanish with it.
				if line := cmp.Or(rule.say.fill(item, place), rule.condition.String()); !slices.Contains(lines, line) {
					lines = append(lines, line)
				}
			}
		}
	}
	return lines, whyUnknown
}
