package types

import (
	"context"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// gathering is an optional part that is one list, whose items lie at the ends of several chains of calls. The key
// "gathers" in data/README.md explains it.
type gathering struct {
	Fields []string
	From   []chain
}

// chain is calls of which each is made for every row of the one before.
type chain struct {
	Calls []call
	Items string
	Set   map[string]template
}

// gatheredParts returns a part for each gathering.
func (t *Type) gatheredParts() (parts []part) {
	for _, name := range slices.Sorted(maps.Keys(t.entry.Gathers)) {
		g := t.entry.Gathers[name]
		p := part{call: call{as: name}, fields: []string{name}, isOptional: true, gathering: &g}
		for _, field := range g.Fields {
			field, isOpen := strings.CutSuffix(field, ".*")
			p.columns = append(p.columns, rows.Column{
				Path: name + "." + field, Kind: registry.Document, InList: true, Open: isOpen,
			})
		}
		for _, chain := range g.From {
			for i, c := range chain.Calls {
				op, _ := c.operation(t.Service) // The data's tests have checked it.
				if i == 0 && !slices.Contains(p.first, op) {
					p.first = append(p.first, op)
				} else if i > 0 && !slices.Contains(p.later, op) {
					p.later = append(p.later, op)
				}
			}
		}
		p.op = p.first[0]
		parts = append(parts, p)
	}
	return parts
}

// calls returns the operations that the part calls for each row, and further those that their answers lead to.
func (p part) calls() []*registry.Operation {
	if p.gathering == nil {
		return []*registry.Operation{p.op}
	}
	return p.first
}

func (p part) further() []*registry.Operation { return p.later }

// firstCalls returns the calls whose parameters come from the resource's row.
func (p part) firstCalls() (calls []call) {
	if p.gathering == nil {
		return []call{p.call}
	}
	for _, chain := range p.gathering.From {
		calls = append(calls, chain.Calls[0])
	}
	return calls
}

// inputs returns the names that the part looks up in a row and its place.
func (p part) inputs() (fields []string) {
	for _, c := range p.firstCalls() {
		for _, parameter := range c.parameters {
			fields = append(fields, parameter.text.fields()...)
		}
		fields = append(fields, conditions{c.when}.fields()...)
	}
	return slices.DeleteFunc(append(fields, p.on), func(field string) bool { return field == "" })
}

// gather fetches the whole list for a row. If any call fails there is no list, since a shorter one would mislead.
func (l *lister) gather(
	ctx context.Context, p part, row value.Value,
) (func(value.Value) value.Value, []problem.Failure) {
	g := gatherer{
		lister: l, fields: p.gathering.Fields, slots: make(chan struct{}, callsPerGathering), own: &sync.Map{},
	}
	found := concurrently(p.gathering.From, func(c chain) gathered { return g.follow(ctx, c, 0, row) })
	if len(found.failures) > 0 {
		found.failures[0].Resource = ""
		return nil, found.failures[:1]
	}
	return func(row value.Value) value.Value { return row.With(p.as, value.OfList(found.items...)) }, nil
}

// callsPerGathering bounds the calls under way for one row.
const callsPerGathering = 3

type gatherer struct {
	*lister
	fields []string
	slots  chan struct{}
	// own holds the answers to the first calls, which several chains may have in common.
	own *sync.Map
}

type gathered struct {
	items    []value.Value
	failures []problem.Failure
}

// concurrently joins what work finds for each input, in the inputs' order.
func concurrently[T any](inputs []T, work func(T) gathered) (all gathered) {
	results := make([]gathered, len(inputs))
	var working sync.WaitGroup
	for i, input := range inputs {
		working.Go(func() { results[i] = work(input) })
	}
	working.Wait()
	for _, result := range results {
		all.items, all.failures = append(all.items, result.items...), append(all.failures, result.failures...)
	}
	return all
}

// follow makes a chain's calls from one position on. Scope has the fields of the resource and of the rows on the way.
func (g gatherer) follow(ctx context.Context, c chain, position int, scope value.Value) gathered {
	if position == len(c.Calls) {
		return g.itemsIn(c, scope)
	}
	next := c.Calls[position]
	if !next.appliesTo(scope, g.Place) {
		return incomplete("a reply lacks a value that " + next.action + " needs")
	}
	a := g.askOnce(ctx, next, scope, position > 0)
	switch {
	case len(a.failures) > 0:
		return gathered{failures: slices.Clone(a.failures)}
	case len(a.rows) == 0 && !a.isListing:
		return incomplete("the reply of " + next.action + " is empty")
	}
	return concurrently(a.rows, func(row value.Value) gathered {
		return g.follow(ctx, c, position+1, merge(scope, row))
	})
}

func incomplete(message string) gathered {
	reason := problem.Reason{Code: "BadReply", Message: message}
	return gathered{failures: []problem.Failure{{Stage: problem.StageCall, Reason: reason}}}
}

// askOnce makes a call. A further call is one that no plan has counted, and rows that need the same one share it.
func (g gatherer) askOnce(ctx context.Context, c call, scope value.Value, isFurther bool) answer {
	ask := func() answer {
		g.slots <- struct{}{}
		defer func() { <-g.slots }()
		if isFurther && !g.spend(1) {
			reason := problem.Reason{Code: "TooManyCalls", Message: c.action + " would exceed --max-calls"}
			reason.Hint = "narrow the query, or allow it with --max-calls 0"
			return answer{failures: []problem.Failure{{Stage: problem.StageCall, Reason: reason}}}
		}
		a, err := g.ask(ctx, c, scope)
		if err != nil {
			a.failures = append(a.failures, problem.Failure{
				Stage: problem.StageCall, Reason: awserr.Describe(err), Err: err,
			})
		}
		return a
	}
	answers := g.own
	if isFurther {
		answers = &g.answers
	}
	shared, _ := answers.LoadOrStore(c.action+"\x00"+c.subject(scope, g.Place), sync.OnceValue(ask))
	return shared.(func() answer)()
}

// itemsIn returns the items at the end of a chain, each led by the fields that the chain sets.
func (g gatherer) itemsIn(c chain, scope value.Value) (found gathered) {
	list := scope.Exactly(c.Items)
	if list.Kind == value.Object {
		list = value.OfList(list)
	}
	if list.Kind != value.List {
		return incomplete("the reply of " + c.Calls[len(c.Calls)-1].action + " has no " + c.Items)
	}
	var set []value.Field
	for _, name := range g.fields {
		if text, isSet := c.Set[name]; isSet {
			set = append(set, value.Field{Name: name, Value: value.OfString(text.fill(scope, g.Place))})
		}
	}
	for _, item := range list.Fields {
		found.items = append(found.items, merge(merge(value.OfObject(set...), item.Value), value.OfObject(set...)))
	}
	return found
}

// subject returns the values that a call would be made with.
func (c call) subject(row value.Value, place Place) string {
	var texts []string
	for _, parameter := range c.parameters {
		texts = append(texts, parameter.text.fill(row, place))
	}
	return strings.Join(texts, "\x00")
}
