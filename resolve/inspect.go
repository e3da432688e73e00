package resolve

import (
	"context"
	"slices"
	"strings"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// Origins says, by parameter name, how each parameter that op needs or is given by
// default gets its value when there is no -p: "from list-clusters (cluster)".
// A required parameter that is not in the map must be given.
func Origins(op *registry.Operation) map[string]string { return Spec{Operation: op}.Origins() }

// Origins is the function of that name for the spec's operation, with its Types.
func (s Spec) Origins() map[string]string {
	op, origins := s.Operation, map[string]string{}
	if size := op.Input().Member(op.Paging.Size); size != nil && size.Required {
		origins[size.Name] = "filled in"
	}
	if name := regionRuleFor(op).Parameter; takesTargetRegion(op, op.Input().Member(name)) {
		origins[name] = "defaults to the target's region"
	}
	defaults := slices.Clone(rulesFor(op).Fill)
	for _, rule := range hiddenRulesFor(op) {
		if !rule.OnRequest && rule.OnlyIf == nil {
			defaults = append(defaults, rule.Send...)
		}
	}
	for _, pair := range defaults {
		name, text, _ := strings.Cut(pair, "=")
		origins[name] = "defaults to " + text
	}
	d := planner{}.plan(op)
	if len(d.unresolved) > 0 {
		d = planner{types: s.catalog(), usesFallbacks: true}.plan(op)
	}
	for _, a := range d.steps[len(d.steps)-1].arguments {
		origins[a.top()] = "from " + d.steps[a.step].describe(op.Service, a.field)
	}
	return origins
}

// Input is a list operation that can serve as an -i.
type Input struct {
	Operation *registry.Operation
	// Parameter is what it would fill, and Field what it would be filled with.
	Parameter, Field string
	// Fields are all that the hint may name.
	Fields []string
}

// Inputs returns the list operations of a service that can serve as an -i for op,
// those for the parameters that it needs first. The service is usually op's own.
func Inputs(op *registry.Operation, service *registry.Service) []Input {
	var p planner
	return inputsFor(service, p.hintTargets(p.plan(op)))
}

func inputsFor(service *registry.Service, hintTargets []hintTarget) []Input {
	var listings []*registry.Operation
	for _, l := range listersOf(service) {
		if rows.For(l.op).IsListing() {
			listings = append(listings, l.op)
		}
	}
	var inputs []Input
	add := func(op *registry.Operation, parameter, field string) {
		if !slices.ContainsFunc(inputs, func(in Input) bool { return in.Operation == op }) {
			inputs = append(inputs, Input{op, parameter, field, fieldsOf(op)})
		}
	}
	for _, o := range hintTargets {
		if o.usual != nil && o.usual.op != nil {
			add(o.usual.op, o.top(), o.usual.field)
		}
	}
	for _, least := range []int{byResource, byField} {
		for _, o := range hintTargets {
			for _, op := range listings {
				field, confidence := o.fit(op, nil)
				if confidence >= least && (neededParam{op: o.op}).foreignParameters(op) <= boolToInt(least == byResource) {
					add(op, o.top(), field)
				}
			}
		}
	}
	return inputs
}

// hintsFor returns the hints that fit the targets, as they are typed.
func hintsFor(action *registry.Operation, service *registry.Service, hintTargets []hintTarget) []string {
	var hints []string
	for _, in := range inputsFor(service, hintTargets) {
		prefix := ""
		if in.Operation.Service != action.Service {
			prefix = in.Operation.Service.Name + ":"
		}
		if in.Operation != action {
			hints = append(hints, "-i "+prefix+in.Operation.Action()+":"+in.Field)
		}
	}
	return hints
}

func fieldsOf(op *registry.Operation) []string {
	var fields []string
	for _, column := range rows.For(op).Columns() {
		if (isText(column.Kind) || isWhole(column.Kind)) && column.Path != rows.ListColumn {
			fields = append(fields, column.Path)
		}
	}
	slices.SortStableFunc(fields, func(a, b string) int { return strings.Count(a, ".") - strings.Count(b, ".") })
	return fields
}

// Values lists what one parameter of spec's operation, required or optional,
// can be now, under the other parameters and hints. It never calls that
// operation, unless it is the one that lists the values. With an error, it returns what it found.
func Values(ctx context.Context, spec Spec, caller registry.Caller, parameter string) ([]string, error) {
	const concurrency, maxCalls = 8, 100
	op := spec.Operation
	member := op.Input().Member(parameter)
	if member == nil {
		return nil, op.UnknownParameter(parameter)
	}
	spec.Parameters = slices.DeleteFunc(
		slices.Clone(spec.Parameters),
		func(p registry.Parameter) bool { return op.Input().Member(p.Key) == member },
	)
	p, _, err := planner{parameters: spec.Parameters, types: spec.catalog()}.applyHints(spec.Hints, op)
	if err != nil {
		return nil, err
	}
	w, action := neededParam{op, member.Name}, step{source: source{op: op}}
	d := p.resolve(draft{}, &action, w, []*registry.Operation{op})
	if listed := titleOf(op).listed(); rows.For(op).IsListing() && len(d.unresolved) > 0 {
		// describe-stacks is itself the source of its StackName.
		ref := referenceOf(w.path)
		if field := w.identifierIn(op, listed); field != "" && (ref.isBare() || listed.endsWith(ref.resource)) {
			d = p.addStep(draft{}, &source{op: op}, nil)
			action.arguments = []argument{{neededParam: w, step: len(d.steps) - 1, field: field}}
		}
	}
	if len(d.unresolved) > 0 {
		return nil, problem.Usagef("no list operation is known for %s of %s", member.Name, op)
	}
	d.steps = append(d.steps, action)
	plan, err := p.compile(d, spec.Now)
	if err != nil {
		return nil, err
	}
	var failure error
	r := newRun(
		plan,
		Execution{Caller: caller, Concurrency: concurrency, MaxCalls: maxCalls, Fail: func(f Failure) { failure = f.Err }},
	)
	found, err := r.list(ctx)
	var values []string
	seen := map[string]bool{}
	for _, resource := range found {
		if text := resource.values[plan.action.bindings[0].slot]; !seen[text] {
			seen[text], values = true, append(values, text)
		}
	}
	if err != nil {
		return values, err
	}
	return values, failure
}
