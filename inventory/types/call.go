package types

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/resolve"
	"github.com/awsq/awsq/value"
)

// call is an action as the data writes it: "ACTION [KEY=TEMPLATE | -i HINT]... [as NAME] [on FIELD] [if CONDITION]".
type call struct {
	action     string
	parameters []parameter
	hints      []string
	// as is the field that takes a detail call's answer. If it is "", the answer's fields join the row's.
	as string
	// on is the field by which a join pairs rows.
	on   string
	when condition
}

type parameter struct {
	key  string
	text template
}

// UnmarshalText reads a call.
func (c *call) UnmarshalText(text []byte) error {
	source, when, hasCondition := strings.Cut(string(text), " if ")
	if hasCondition {
		if err := c.when.UnmarshalText([]byte(when)); err != nil {
			return err
		}
	}
	words := splitWords(source)
	for c.action, words = words[0], words[1:]; len(words) > 0; words = words[1:] {
		if key, given, ok := strings.Cut(words[0], "="); ok {
			parsed, err := parseTemplate(given)
			if err != nil {
				return err
			}
			c.parameters = append(c.parameters, parameter{key, parsed})
			continue
		}
		keyword := words[0]
		if words = words[1:]; len(words) == 0 {
			return fmt.Errorf("%q: nothing follows %s", text, keyword)
		}
		switch keyword {
		case "-i":
			c.hints = append(c.hints, words[0])
		case "as":
			c.as = words[0]
		case "on":
			c.on = words[0]
		default:
			return fmt.Errorf("%q: %s is none of KEY=VALUE, -i, as, on and if", text, keyword)
		}
	}
	return nil
}

// splitWords splits at the spaces that lie outside angle brackets. It returns one word at least.
func splitWords(text string) []string {
	var words []string
	for word := range strings.SplitSeq(text, " ") {
		if last := len(words) - 1; last >= 0 && strings.Count(words[last], "<") > strings.Count(words[last], ">") {
			words[last] += " " + word
		} else {
			words = append(words, word)
		}
	}
	return words
}

func (c call) isSet() bool { return c.action != "" }

// appliesTo reports whether a row meets the call's condition, and has a value for each parameter.
func (c call) appliesTo(row value.Value, place Place) bool {
	return c.when.holds(row, place) &&
		!slices.ContainsFunc(c.parameters, func(p parameter) bool { return p.text.fill(row, place) == "" })
}

// operation finds the action in the type's service, unless it is written SERVICE:ACTION.
func (c call) operation(service string) (*registry.Operation, error) {
	if other, action, ok := strings.Cut(c.action, ":"); ok {
		return registry.Find(other, action)
	}
	return registry.Find(service, c.action)
}

// plan fills the parameters from a row, which is absent for a listing.
func (c call) plan(service string, row value.Value, place Place) (*resolve.Plan, error) {
	op, err := c.operation(service)
	if err != nil {
		return nil, err
	}
	spec := resolve.Spec{Operation: op, Hints: c.hints, Now: time.Now()}
	for _, p := range c.parameters {
		spec.Parameters = append(spec.Parameters, registry.Parameter{Key: p.key, Text: p.text.fill(row, place)})
	}
	return resolve.NewPlan(spec)
}

// plans are what a type can plan before it knows a place.
type plans struct {
	list *resolve.Plan
	// operations are all that List may call, the listing's action first.
	operations []*registry.Operation
}

// anyPlace stands in where a plan is made only to be looked at.
var anyPlace = Place{Partition: "aws", Account: "000000000000", Region: "us-east-1"}

func (t *Type) planned() (*plans, error) {
	t.planOnce.Do(func() { t.plans, t.planErr = t.plan() })
	return t.plans, t.planErr
}

func (t *Type) plan() (*plans, error) {
	list, err := t.entry.List.plan(t.Service, value.Value{}, anyPlace)
	if err != nil {
		return nil, fmt.Errorf("the resource type %s: %w", t, err)
	}
	operations := slices.Clone(list.Operations())
	slices.Reverse(operations)
	others := append([]call{t.entry.Needs, t.entry.Join}, t.entry.Details...)
	if t.needsDefaultVPC() {
		others = append(others, Find(vpcType).entry.List.in(Find(vpcType).Service))
	}
	for _, c := range slices.DeleteFunc(others, func(c call) bool { return !c.isSet() }) {
		op, err := c.operation(t.Service)
		if err != nil {
			return nil, fmt.Errorf("the resource type %s: %w", t, err)
		}
		if !slices.Contains(operations, op) {
			operations = append(operations, op)
		}
	}
	for _, c := range t.entry.Parts {
		if _, err := c.operation(t.Service); err != nil {
			return nil, fmt.Errorf("the resource type %s: %w", t, err)
		}
	}
	return &plans{list, operations}, nil
}

// in returns the call as another service's type would write it.
func (c call) in(service string) call {
	c.action = service + ":" + c.action
	return c
}

// Plan returns the plan of the type's listing, to explain it or to choose its regions. To get resources, call List,
// which also makes the detail calls and fills in the account.
func (t *Type) Plan() (*resolve.Plan, error) {
	p, err := t.planned()
	if err != nil {
		return nil, err
	}
	return p.list, nil
}

// Operations returns every operation that List may call for whole rows. The first is the action of the type's listing.
func (t *Type) Operations() ([]*registry.Operation, error) {
	p, err := t.planned()
	if err != nil {
		return nil, err
	}
	return p.operations, nil
}
