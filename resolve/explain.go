package resolve

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Explain describes the plan in lines of text, for --explain. It shows the
// values that were filled in, and only the names of those that the user gave.
func (p *Plan) Explain() []string {
	var lines []string
	for _, c := range append(slices.Clone(p.lists), p.action) {
		for _, t := range c.types {
			lines = append(lines, "list "+t.String()+", through "+t.Listing().Action())
		}
		if c.op == nil {
			continue
		}
		verb := "list "
		if c == p.action {
			verb = "call "
		}
		lines = append(lines, verb+c.op.String())
		for _, line := range p.describeCall(c) {
			lines = append(lines, "  "+line)
		}
	}
	for _, d := range p.details {
		lines = append(lines, d.describe()...)
	}
	if p.table != nil {
		lines = append(lines, p.table.describe()...)
		lines = append(lines, fmt.Sprintf("  only for a terminal, in %d calls at most, and only if allowed", mostTableCalls))
	}
	return lines
}

// describe gives the lines of --explain for a detail.
func (d detail) describe() []string {
	each := "row"
	if len(d.under) > 0 {
		each = strings.Join(d.under, ".")
	}
	var lines []string
	for _, call := range d.calls {
		lines = append(lines, "then "+call.op.String()+" for each "+each+", to fetch "+strings.Join(d.fields, ", "))
		for _, parameter := range call.input.Fields {
			if variables := variablesIn(parameter.Value); len(variables) > 0 {
				variables = slices.DeleteFunc(variables, isPlaceVariable)
				lines = append(lines, "  "+parameter.Name+" from its "+strings.Join(variables, ", "))
			} else {
				lines = append(lines, "  "+parameter.Name+" = "+parameter.JSON())
			}
		}
	}
	if d.part == nil {
		return lines
	}
	if d.part.IsShared {
		each = "place"
	}
	for _, op := range d.part.Calls {
		lines = append(lines, "then "+op.String()+" for each "+each+", to fetch "+strings.Join(d.fields, ", "))
	}
	for _, op := range d.part.Further {
		lines = append(lines, "  and "+op.Action()+" once for each that those find")
	}
	return lines
}

func (p *Plan) describeCall(c *call) []string {
	var details []string
	for _, b := range c.bindings {
		details = append(details, b.path+" from "+p.lists[b.step].describe(c.op.Service, b.field))
	}
	if c.batch > 1 {
		details[len(details)-1] += fmt.Sprintf(", %d at a time", c.batch)
	}
	for _, q := range c.qualifiers {
		details = append(
			details,
			cmp.Or(q.parameter, "the region")+" from "+p.lists[q.step].describe(c.op.Service, q.field)+", if it has one",
		)
	}
	if name := regionRuleFor(c.op).Parameter; takesTargetRegion(c.op, c.op.Input().Member(name)) && !c.sets(name) {
		details = append(details, name+" = the target's region")
	}
	if c.region.name != "" {
		details = append(details, "in the region "+c.region.name)
	}
	for _, field := range c.input.Fields {
		switch isTyped := c.typed.Get(field.Name).Kind != value.Absent; {
		case field.Name == c.narrowing.replaces:
		case isTyped && !p.window.isAllOf(c.op, field.Name):
			details = append(details, field.Name+" from -p")
		default:
			details = append(details, field.Name+" = "+field.JSON())
		}
	}
	details = append(details, c.narrowing.describe()...)
	for _, further := range c.further {
		details = append(details, "and again with "+further.input.Fields[0].Name+" = "+further.input.Fields[0].JSON())
	}
	for _, field := range slices.Sorted(maps.Keys(c.Only)) {
		details = append(details, "only where "+field+" is "+c.Only[field])
	}
	for _, field := range slices.Sorted(maps.Keys(c.Skip)) {
		details = append(details, strings.Replace("except where "+field+" is "+c.Skip[field], " is ~", " contains ", 1))
	}
	if c.below.op != nil {
		details = append(details, "and all that "+c.below.op.Action()+" finds below, at any depth")
	}
	if c.limit > 0 {
		details = append(details, fmt.Sprintf("keep the first %d", c.limit))
	}
	return details
}

// describe names a step's field for someone who is looking at the service home.
func (s step) describe(home *registry.Service, field string) string {
	switch {
	case s.types != nil:
		return s.lister() + " (" + field + ")"
	case s.op == nil:
		return "each of " + strings.Join(s.Each, ", ")
	case s.op.Service != home:
		return s.op.String() + " (" + field + ")"
	}
	return s.op.Action() + " (" + field + ")"
}
