package resolve

import (
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/internal/typeinfo"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
)

// deepestPlan bounds the search; real hierarchies have four levels at most.
const deepestPlan = 6

// step is an operation that is called once for each resource of the steps that its arguments come from.
type step struct {
	// source says how a list step lists. Of the action's, only op is set.
	source
	arguments []argument
}

// argument fills a parameter from a field of an earlier step.
type argument struct {
	neededParam
	step         int
	field, after string
}

func (s step) argument(name string) (argument, bool) {
	i := slices.IndexFunc(s.arguments, func(a argument) bool { return strings.EqualFold(a.top(), name) })
	if i < 0 {
		return argument{}, false
	}
	return s.arguments[i], true
}

// isListing tells a step that finds resources from one that supplies fixed choices, or a fact such as the account's ID.
func (s step) isListing() bool {
	return s.types != nil || s.op != nil && (len(s.arguments) > 0 || rows.For(s.op).IsListing())
}

// lister names what a listing step calls, in messages.
func (s step) lister() string {
	if s.op == nil {
		return listSome(strings.Split(s.typeNames(), ", "), 3)
	}
	return s.op.Action()
}

// draft is a plan in the making. Extending one copies it, so that the planner can try alternatives.
type draft struct {
	steps []step
	// unresolved are the parameters for which no source was found.
	unresolved []neededParam
}

func (d draft) indexOf(op *registry.Operation) int {
	return slices.IndexFunc(d.steps, func(s step) bool { return op != nil && s.op == op })
}

// descends reports whether a step is, or takes arguments from, another.
func (d draft) descends(index, ancestor int) bool {
	return index == ancestor ||
		slices.ContainsFunc(d.steps[index].arguments, func(a argument) bool { return d.descends(a.step, ancestor) })
}

// boundHint is a hint that has found its parameter.
type boundHint struct {
	neededParam
	source *source
}

// planner searches for the steps that supply an operation's parameters.
type planner struct {
	parameters []registry.Parameter
	boundHints []boundHint
	fetching   Fetching
	window     askedWindow
	// types may be nil. usesFallbacks is true in the second attempt, after one that found no plan.
	types         typeinfo.Catalog
	usesFallbacks bool
}

// plan returns the list steps, and last the action.
func (p planner) plan(action *registry.Operation) draft {
	return p.addStep(draft{}, &source{op: action}, nil)
}

// isGiven reports whether a -p matches a condition: a name, or NAME~TEXT for a value that contains the text.
func (p planner) isGiven(condition string) bool {
	name, part, _ := strings.Cut(condition, "~")
	return slices.ContainsFunc(p.parameters, func(given registry.Parameter) bool {
		return names.Fold(given.Key) == names.Fold(name) && strings.Contains(strings.ToLower(given.Text), strings.ToLower(part))
	})
}

// contradicts reports whether a -p asks for another kind of resource than a source lists.
func (p planner) contradicts(s *source) bool {
	for name, choice := range s.Sets {
		if p.isGiven(name) && !p.isGiven(name+"~"+choice) {
			return true
		}
	}
	return false
}

func (p planner) hintedSource(w neededParam) *source {
	for _, bound := range p.boundHints {
		if bound.neededParam == w ||
			strings.EqualFold(bound.path, w.path) && !referenceOf(w.path).isBare() && bound.source.op != w.op {
			return bound.source
		}
	}
	return nil
}

// neededParams returns the parameters of a source's operation that need values.
// Consumers are the operations that wait for it, the nearest last.
func (p planner) neededParams(s *source, consumers []*registry.Operation) []neededParam {
	op, opRules := s.op, p.rulesFor(s.op, len(consumers) == 0)
	isHinted := func(name string) bool {
		return slices.ContainsFunc(p.boundHints, func(bound boundHint) bool { return bound.op == op && bound.top() == name })
	}
	var needed []neededParam
	for _, m := range op.Input().Members() {
		isFilled := slices.ContainsFunc(
			slices.Concat(opRules.Fill, s.With),
			func(pair string) bool { return strings.HasPrefix(pair, m.Name+"=") },
		)
		isNeeded := m.Required && m.Name != op.Paging.Size && !isFilled && !takesTargetRegion(op, m)
		for _, need := range opRules.Needs {
			choices := strings.Split(need, "|")
			isNeeded = isNeeded ||
				choices[0] == m.Name && !slices.ContainsFunc(choices, p.isGiven) && !slices.ContainsFunc(choices, isHinted)
		}
		if len(consumers) > 0 && !isNeeded && !isFilled {
			isNeeded = m.Name == opRules.Scope || narrowsFor(neededParam{op, m.Name}, consumers[len(consumers)-1])
		}
		if (isNeeded || isHinted(m.Name)) && !p.isGiven(m.Name) {
			needed = append(needed, p.partsOf(neededParam{op, m.Name})...)
		}
	}
	return needed
}

// narrowsFor reports whether an optional parameter of a list operation is the
// only way to learn which parent, required by the consumer, each row has.
func narrowsFor(w neededParam, consumer *registry.Operation) bool {
	theirs, ref := consumer.Input().Member(w.path), referenceOf(w.path)
	return theirs != nil && theirs.Required && !w.isList() && ref.form != "" && !ref.isBare() &&
		!titleOf(w.op).listed().endsWith(ref.resource) && w.sameNamedField(w.op) == "" && len(rulesFor(consumer).Sources) == 0
}

// partsOf splits a structure into the members that the rules have sources for.
func (p planner) partsOf(w neededParam) []neededParam {
	var parts []neededParam
	for _, name := range w.member().Shape.Item().MemberNames() {
		part := neededParam{w.op, w.path + "." + name}
		_, isOwn := rulesFor(w.op).Sources[part.path]
		_, hasFallback := p.fallbackRule(part)
		if _, isShared := rules.For(w.op.Service.Name).Sources[part.path]; isOwn || isShared || hasFallback {
			parts = append(parts, part)
		}
	}
	if parts == nil {
		return []neededParam{w}
	}
	return parts
}

// addStep appends a step for s, after those that it needs. Each parameter gets
// a turn at being resolved first, since the others must be its relatives.
func (p planner) addStep(d draft, s *source, consumers []*registry.Operation) draft {
	if s.op == nil {
		d.steps = append(slices.Clip(d.steps), step{source: *s})
		return d
	}
	needed := p.neededParams(s, consumers)
	sortInnermostFirst(needed)
	consumers = append(slices.Clip(consumers), s.op)
	var best draft
	for first := range max(1, len(needed)) {
		attempt, next := d, step{source: *s}
		for _, w := range slices.Concat(needed[first:], needed[:first]) {
			attempt = p.resolve(attempt, &next, w, consumers)
		}
		p.inheritOptional(attempt, &next)
		attempt.steps = append(slices.Clip(attempt.steps), next)
		if first == 0 || len(attempt.unresolved) < len(best.unresolved) {
			best = attempt
		}
		if len(best.unresolved) == len(d.unresolved) {
			break
		}
	}
	return best
}

// sortInnermostFirst goes by the operation's name, which ends with its innermost resource.
func sortInnermostFirst(needed []neededParam) {
	position := func(w neededParam) int {
		if ref := referenceOf(w.path); !ref.isBare() {
			return 2 * phraseOf(w.op.Name).endOf(ref.resource)
		}
		return 2*len(phraseOf(w.op.Name)) - 1
	}
	slices.SortStableFunc(needed, func(a, b neededParam) int { return position(b) - position(a) })
}

// resolve gives next an argument for w, or else records w as unresolved.
func (p planner) resolve(d draft, next *step, w neededParam, consumers []*registry.Operation) draft {
	sources := []*source{p.hintedSource(w)}
	if sources[0] == nil {
		_, isRuled := rulesFor(w.op).Sources[w.path]
		_, hasOwnFallback := rulesFor(w.op).Otherwise[w.path]
		if a, ok := d.fromRelatedSteps(*next, w); ok && !isRuled && (!hasOwnFallback || !p.usesFallbacks) {
			next.arguments = append(next.arguments, a)
			return d
		}
		sources = p.sourcesOf(w, consumers)
		for _, sibling := range next.arguments {
			if choice, ok := d.steps[sibling.step].Sets[w.path]; ok {
				sources = []*source{{sourceRule: sourceRule{Each: []string{choice}}}}
			}
		}
	}
	best, found := d, argument{}
	for _, s := range sources {
		if slices.Contains(consumers, s.op) || len(consumers) > deepestPlan || p.contradicts(s) {
			continue
		}
		attempt, index := d, d.indexOf(s.op)
		if s.isFallback && s.Each != nil {
			// A listing and the call about its rows must have the same choice.
			index = slices.IndexFunc(d.steps, func(other step) bool {
				return other.isFallback && slices.Equal(other.Each, s.Each)
			})
		}
		if index < 0 {
			attempt = p.addStep(d, s, consumers)
			index = len(attempt.steps) - 1
		} else if s.Only != nil || s.Skip != nil {
			attempt.steps = slices.Clone(d.steps)
			attempt.steps[index].Only, attempt.steps[index].Skip = s.Only, s.Skip
		}
		isBetter := found.op == nil || len(attempt.unresolved) < len(best.unresolved)
		if isBetter && (s.isExplicit || attempt.sharesAncestry(index, *next)) {
			best, found = attempt, argument{w, index, s.field, s.After}
		}
		if found.op != nil && len(best.unresolved) == len(d.unresolved) {
			break
		}
	}
	if found.op == nil {
		best.unresolved = append(slices.Clip(d.unresolved), w)
	} else {
		next.arguments = append(next.arguments, found)
	}
	return best
}

// sharesAncestry reports whether a step lies on one line of descent with those that next already draws on.
// Values from unrelated lists would be paired at random.
func (d draft) sharesAncestry(index int, next step) bool {
	return !d.steps[index].isListing() || !slices.ContainsFunc(next.arguments, func(a argument) bool {
		return d.steps[a.step].isListing() && !d.descends(index, a.step) && !d.descends(a.step, index)
	})
}

// fromRelatedSteps finds a parameter's value among what the other arguments' steps were called with, or return.
func (d draft) fromRelatedSteps(next step, w neededParam) (argument, bool) {
	for _, sibling := range next.arguments {
		from := d.steps[sibling.step]
		a, ok := from.argument(w.path)
		if ok && a.path == a.top() && w.member().Shape.Item().Kind == a.member().Shape.Item().Kind {
			a.neededParam = w
			return a, true
		}
		if field := fieldOf(from.types, w.path); field != "" && !referenceOf(w.path).isBare() {
			return argument{neededParam: w, step: sibling.step, field: field}, true
		}
		if from.op == nil || referenceOf(w.path).isBare() && !titleOf(from.op).listed().equals(titleOf(w.op).subject) {
			continue
		}
		if field := w.sameNamedField(from.op); field != "" && field != sibling.field {
			return argument{neededParam: w, step: sibling.step, field: field}, true
		}
	}
	return argument{}, false
}

// inheritOptional passes on the parents that a resource was listed under: a rule is described on its own event bus.
func (p planner) inheritOptional(d draft, next *step) {
	for _, own := range next.arguments {
		for _, a := range d.steps[own.step].arguments {
			m := next.op.Input().Member(a.path)
			if m == nil || m.Required || m.Shape.Kind != registry.String || referenceOf(m.Name).isBare() || p.isGiven(m.Name) {
				continue
			}
			isAlternative := slices.ContainsFunc(rulesFor(next.op).Needs, func(need string) bool {
				return strings.Contains(need, "|") && slices.Contains(strings.Split(need, "|"), m.Name)
			})
			if _, isBound := next.argument(m.Name); !isBound && !isAlternative {
				a.neededParam = neededParam{next.op, m.Name}
				next.arguments = append(next.arguments, a)
			}
		}
	}
}
