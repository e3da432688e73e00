package resolve

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/lazy"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// keyInBraces matches {KEY}. JSON and shorthand in braces hold quotes or an equals sign, and so do not match.
var keyInBraces = lazy.Regexp(`\{[A-Za-z_][\w.:-]*\}`)

// listedKeys is the use of a listed resource's columns, written {KEY}, in -p values.
type listedKeys struct {
	hint hint
	list *registry.Operation
	keys []listedKey
}

// listedKey is one {KEY}. Its marker stands in the parsed parameter until a resource's value replaces it, so that
// a comma or a quote in that value stays text. A key that is the whole of a single value has no marker.
type listedKey struct{ parameter, field, marker string }

// findListedKeys returns the keys that the spec's first fitting hint gives, or nil, and the parameters with markers.
func findListedKeys(spec Spec) (*listedKeys, []registry.Parameter, error) {
	hasKey := func(p registry.Parameter) bool {
		return spec.Operation.Input().Member(p.Key) != nil && keyInBraces().MatchString(p.Text)
	}
	if !slices.ContainsFunc(spec.Parameters, hasKey) {
		return nil, spec.Parameters, nil
	}
	for _, text := range spec.Hints {
		h, err := parseHint(text)
		if err != nil {
			return nil, nil, err
		}
		if h.action == "" {
			continue
		}
		for _, list := range slices.Concat(h.candidates(cmp.Or(h.service, spec.Operation.Service), nil)...) {
			t := &listedKeys{hint: h, list: list}
			if parameters, err := t.mark(spec); len(t.keys) > 0 || err != nil {
				return t, parameters, err
			}
		}
	}
	return nil, spec.Parameters, nil
}

// mark replaces each {KEY} that names a column of the list. Other text in braces stays as it is.
func (t *listedKeys) mark(spec Spec) (parameters []registry.Parameter, err error) {
	known := rows.For(t.list).Columns()
	var unknown error
	for _, p := range spec.Parameters {
		member := spec.Operation.Input().Member(p.Key)
		if member == nil {
			parameters = append(parameters, p)
			continue
		}
		isWholeValue := keyInBraces().FindString(p.Text) == p.Text && member.Shape.Elem == nil &&
			member.Shape.Kind != registry.String
		before := len(t.keys)
		p.Text = keyInBraces().ReplaceAllStringFunc(p.Text, func(braced string) string {
			column, err := filters.ResolveKey("-p "+p.Key, strings.Trim(braced, "{}"), known)
			if err != nil {
				unknown = err
				return braced
			}
			key := listedKey{parameter: member.Name, field: column.Path}
			if !isWholeValue {
				key.marker = fmt.Sprintf("\uf8f0%d\uf8f1", len(t.keys))
			}
			t.keys = append(t.keys, key)
			return key.marker
		})
		if isWholeValue && len(t.keys) > before {
			// Any valid value will do for planning: each call overwrites it.
			p.Text = cmp.Or(append(member.Shape.Choices(), sampleValues[member.Shape.Kind], "1")...)
		}
		parameters = append(parameters, p)
	}
	if len(t.keys) > 0 && unknown != nil {
		return nil, problem.Usagef("%w in what %s lists", unknown, t.list.Action()).Hintf("%s", problem.HintOf(unknown))
	}
	return parameters, nil
}

var sampleValues = map[registry.Kind]string{registry.Time: "now", registry.Bool: "true"}

// plan applies the other hints, and adds the keys' list before the action. The keys' own hint also
// fills a parameter if one would otherwise be missing.
func (t *listedKeys) plan(p planner, hints []string, action *registry.Operation) (planner, draft, error) {
	others := slices.DeleteFunc(slices.Clone(hints), func(text string) bool { return text == t.hint.text })
	planned, d, err := p.applyHints(others, action)
	if err != nil || len(d.unresolved) > 0 {
		if withOwn, full, ownErr := p.applyHints(hints, action); ownErr == nil {
			planned, d, err = withOwn, full, nil
		}
	}
	if err != nil {
		return planned, d, err
	}
	if d.indexOf(t.list) < 0 {
		last := d.steps[len(d.steps)-1]
		d.steps = d.steps[:len(d.steps)-1]
		d = planned.addStep(d, &source{op: t.list, isExplicit: true}, []*registry.Operation{action})
		d.steps = append(d.steps, last)
	}
	if t.hint.limit > 0 {
		d.steps[d.indexOf(t.list)].limit = t.hint.limit
	}
	return planned, d, nil
}

// bind gives the action a binding for each key.
func (t *listedKeys) bind(plan *Plan) {
	index := slices.IndexFunc(plan.lists, func(c *call) bool { return c.op == t.list })
	list, action := plan.lists[index], plan.action
	action.batch = 1
	for _, key := range t.keys {
		j := slices.IndexFunc(list.outputs, func(o output) bool { return o.field == key.field && o.after == "" })
		if j < 0 {
			j, list.outputs = len(list.outputs), append(list.outputs, output{field: key.field, slot: plan.slots})
			plan.slots++
		}
		b := binding{slot: list.outputs[j].slot, kind: registry.String, key: &key}
		b.op, b.path, b.step, b.field = action.op, key.parameter, index, key.field
		if key.marker == "" {
			b.kind = b.member().Shape.Kind
		}
		b.column = key.field[strings.LastIndexByte(key.field, '.')+1:]
		if referenceOf(b.column).isBare() && topColumn(rows.For(action.op), b.column) != "" {
			b.column = pascal(titleOf(t.list).listed()) + pascal(phraseOf(b.column))
		}
		b.leads = !slices.Contains(plan.Leading(), b.column)
		action.bindings = append(action.bindings, b)
	}
}

// fill puts a resource's value into an input.
func (k *listedKey) fill(input, v value.Value) value.Value {
	if k.marker == "" {
		return input.With(k.parameter, v)
	}
	input.Text = strings.ReplaceAll(input.Text, k.marker, v.Text)
	input.Fields = slices.Clone(input.Fields)
	for i, field := range input.Fields {
		input.Fields[i] = value.Field{Name: strings.ReplaceAll(field.Name, k.marker, v.Text), Value: k.fill(field.Value, v)}
	}
	return input
}
