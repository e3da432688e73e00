package resolve

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// cautiousBatch is the batch size where the rules know none. They list the APIs that take fewer.
const cautiousBatch = 10

var noInput = value.OfObject()

// call is a step that is ready to run.
type call struct {
	step
	// typed holds what the user gave, baseInput also what rules.yaml fills in, and input all that is sent.
	typed, baseInput, input value.Value
	// further are the calls whose rows are added to this one's.
	further []furtherCall
	region  fixedRegion
	// narrowing is sent besides input, and changes no row that the query keeps.
	narrowing narrowing
	// bindings are the arguments, outermost first.
	bindings   []binding
	qualifiers []qualifier
	// outputs are what later steps take from this one's rows. A row may lack the optional ones.
	outputs, optionalOutputs []output
	// below lists, under each row, more rows of the same kind.
	below neededParam
	// batch is the most values that the last binding takes in one call.
	batch int
}

// binding is an argument whose value is at a slot of resource.values.
type binding struct {
	argument
	slot int
	kind registry.Kind
	// column names the value in the action's rows.
	column string
	// leads is false when the row already has this value as its identifier.
	leads bool
	// key is set if the value goes where a -p says {KEY}.
	key *listedKey
}

type output struct {
	field, after string
	slot         int
}

// compile fixes the input of every step of a complete draft.
func (p planner) compile(d draft, now time.Time) (*Plan, error) {
	plan := &Plan{now: now, fetching: p.fetching, window: p.window, types: p.types, notes: slices.Clone(p.window.notes)}
	var calls []*call
	slots := 0
	for i, s := range d.steps {
		c := &call{step: s, batch: 1}
		calls = append(calls, c)
		if s.op == nil {
			if s.Note != "" {
				plan.notes = append(plan.notes, s.Note)
			}
			continue
		}
		if err := p.fixInput(c, i == len(d.steps)-1, now, plan); err != nil {
			return nil, err
		}
		for _, a := range s.arguments {
			from := calls[a.step]
			j := slices.IndexFunc(from.outputs, func(o output) bool { return o.field == a.field && o.after == a.after })
			if j < 0 {
				j, from.outputs = len(from.outputs), append(from.outputs, output{a.field, a.after, slots})
				slots++
			}
			c.bindings = append(c.bindings, binding{argument: a, slot: from.outputs[j].slot, kind: a.member().Shape.Item().Kind})
			from.filterByGivenParent(c)
		}
		slices.SortStableFunc(c.bindings, func(a, b binding) int {
			return cmp.Or(
				boolToInt(calls[a.step].isListing())-boolToInt(calls[b.step].isListing()),
				a.step-b.step,
				boolToInt(a.isList())-boolToInt(b.isList()),
			)
		})
		if name, parameter, ok := strings.Cut(s.Below, "."); ok {
			c.below = neededParam{s.op.Service.Operation(name), parameter}
		}
	}
	plan.lists, plan.action, plan.slots = calls[:len(calls)-1], calls[len(calls)-1], slots
	plan.nameColumns()
	plan.addQualifiers(d)
	plan.fixRegions()
	plan.includeHidden(nil)
	return plan, nil
}

func (p planner) fixInput(c *call, isAction bool, now time.Time, plan *Plan) (err error) {
	op, opRules := c.op, p.rulesFor(c.op, isAction)
	given := p.parameters
	if !isAction {
		given = p.window.forList(op, given)
	}
	parameters := slices.DeleteFunc(slices.Clone(given), func(given registry.Parameter) bool {
		m := op.Input().Member(given.Key)
		return m == nil || !isAction && isPaging(op, m)
	})
	if c.typed, err = op.ParseParameters(parameters, now); err != nil {
		return err
	}
	isSet := func(condition string) bool {
		name, _, _ := strings.Cut(condition, "~")
		_, isBound := c.argument(name)
		return isBound || planner{parameters: parameters}.isGiven(condition)
	}
	fill := func(pairs []string, note string) {
		before := len(parameters)
		for _, pair := range pairs {
			key, text, _ := strings.Cut(pair, "=")
			shape := op.Input().Member(key).Shape
			if !isSet(key) || shape.Kind == registry.List && shape.Elem.Kind == registry.Struct {
				parameters = append(parameters, registry.Parameter{Key: key, Text: text})
			}
		}
		if note != "" && (len(pairs) == 0 || len(parameters) > before) {
			plan.notes = append(plan.notes, note)
		}
	}
	fill(c.With, c.Note)
	if !slices.ContainsFunc(opRules.Unless, isSet) {
		fill(opRules.Fill, opRules.Note)
	}
	if scope := (neededParam{op, opRules.Scope}); scope.path != "" && !isSet(scope.path) {
		plan.notes = append(
			plan.notes,
			fmt.Sprintf("without %s, AWS answers for one alone (the default, or the caller); for all, add -i %s",
				scope.path, scope.sourcesIn(op.Service)[0].op.Action()),
		)
	}
	if c.baseInput, err = op.ParseParameters(parameters, now); err != nil {
		return err
	}
	if c.baseInput = c.withDates(now); isAction {
		return nil
	}
	// A list step gets no --reveal, whatever the action gets.
	return op.Permit(c.baseInput, false)
}

// filterByGivenParent makes a list step pass over the rows of other parents than the one
// that the user gave its consumer, if the list operation cannot do so itself.
func (c *call) filterByGivenParent(consumer *call) {
	for _, given := range consumer.typed.Fields {
		w := neededParam{consumer.op, given.Name}
		if c.op == nil || !given.IsScalar() || !w.member().Required || c.op.Input().Member(given.Name) != nil ||
			strings.HasPrefix(given.Text, "arn:") {
			continue
		}
		if field := w.sameNamedField(c.op); field != "" && !referenceOf(field).isBare() {
			only := map[string]string{field: given.Text}
			maps.Copy(only, c.Only)
			c.Only = only
		}
	}
}

// nameColumns decides where the action's rows carry each argument, and so whether it can be sent in batches.
func (p *Plan) nameColumns() {
	action := p.action
	layout := rows.For(action.op)
	for i := range action.bindings {
		b := &action.bindings[i]
		isInnermost := b.step == action.bindings[len(action.bindings)-1].step
		name := b.member().Name
		if b.isList() {
			name = names.Singular(strings.TrimSuffix(strings.TrimSuffix(name, "List"), "Set"))
		}
		// A bare name such as Id is the row's own only if the row is that resource.
		isRowItself := isInnermost && (b.isList() || !layout.IsListing())
		field := b.field[strings.LastIndexByte(b.field, '.')+1:]
		own := ""
		for _, candidate := range []string{name, field} {
			isOtherParameter := candidate != name && action.op.Input().Member(candidate) != nil
			if own == "" && candidate != "" && !isOtherParameter && (isRowItself || !referenceOf(candidate).isBare()) {
				own = topColumn(layout, candidate)
			}
		}
		if own == "" && topColumn(layout, name) != "" && p.lists[b.step].op != nil {
			name = pascal(titleOf(p.lists[b.step].op).listed()) + pascal(phraseOf(name))
		}
		b.column = cmp.Or(own, name)
		b.leads = own == "" || !isRowItself || len(rulesFor(action.op).Unset) > 0
		// Rows that do not name their item can be told apart only by asking for one at a time.
		if i == len(action.bindings)-1 && b.isList() && own != "" {
			action.batch = cmp.Or(rulesFor(action.op).Batch, rules.For(action.op.Service.Name).Batch, cautiousBatch)
		}
	}
}

func topColumn(layout *rows.Layout, name string) string {
	for _, column := range layout.Columns() {
		if strings.EqualFold(column.Path, name) && !column.InList && !column.Open {
			return column.Path
		}
	}
	return ""
}

func pascal(words phrase) string {
	var name strings.Builder
	for _, word := range words {
		name.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	return name.String()
}
