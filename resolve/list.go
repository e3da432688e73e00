package resolve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/awsq/awsq/filters"
	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/internal/base/names"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// resource is a listed row with its ancestors, reduced to what later calls need.
type resource struct {
	values []string
	// unmatched are the words of the first filter group that neither it nor an ancestor matches.
	unmatched filters.Patterns
	// listedAs holds its rows in the parent listing, if the plan carries parents.
	listedAs []value.Value
}

// listed is a page of a list call, or the error that ends it.
type listed struct {
	parents []*resource
	page    rows.Page
	err     error
}

// errEnough ends a listing whose limit is reached.
var errEnough = errors.New("enough resources are listed")

// list runs the list steps, and returns the resources to call the action for.
func (r *run) list(ctx context.Context) ([]*resource, error) {
	root := &resource{values: make([]string, r.plan.slots)}
	if r.plan.IsResolved() {
		root.unmatched = r.Select
	}
	resources := []*resource{root}
	for i := range r.plan.lists {
		l := level{run: r, call: r.plan.lists[i], index: i, isLast: i == len(r.plan.lists)-1}
		if err := l.fill(ctx, resources); err != nil && !errors.Is(err, errEnough) {
			return nil, err
		}
		resources = l.withoutRejected()
		l.report(len(resources))
	}
	return resources, nil
}

// level is the run of one list step.
type level struct {
	*run
	call   *call
	index  int
	isLast bool

	found []*resource
	// rejected counts the rows that the first filter group left out, and blank those without a needed field.
	rejected, blank int
}

func (l *level) fill(ctx context.Context, parents []*resource) error {
	c := l.call
	if c.types != nil {
		return l.fillFromTypes(ctx, parents)
	}
	if c.op == nil {
		for _, parent := range parents {
			for _, choice := range c.Each {
				if err := l.add(parent, value.OfString(choice)); err != nil {
					return err
				}
			}
		}
		return nil
	}
	groups := groupBy(parents, c.identityOf)
	if err := l.reserveCalls(c, len(groups)); err != nil {
		return err
	}
	l.hasAnswer = l.hasAnswer && len(groups) == 0
	options := fanoutFor(len(groups), l.Concurrency, func(result listed) rows.Page { return result.page })
	return fanout.Run(ctx, options, slices.Values(groups), func(ctx context.Context, group []*resource, emit func(listed) error) {
		hasPages := false
		err := l.fetch(ctx, l.request(c, group[:1]), func(page rows.Page) error {
			hasPages = true
			return emit(listed{parents: group, page: page})
		})
		l.Progress(0, 1)
		if err != nil || !hasPages {
			_ = emit(listed{parents: group, err: err}) // fanout.Run returns that error itself.
		}
	}, l.consume)
}

// fetch gives yield the pages of a list call, and of the calls for what lies below its rows.
func (l *level) fetch(ctx context.Context, request registry.Request, yield func(rows.Page) error) error {
	below := l.call.below
	return l.fetchAll(ctx, l.call, request, func(page rows.Page) error {
		if err := yield(page); err != nil || below.op == nil {
			return err
		}
		for _, row := range page.Rows {
			children := registry.Request{
				Operation: below.op,
				Input:     noInput.With(below.path, row.Exactly(l.call.field)),
				Note:      l.Note,
			}
			if err := l.fetch(ctx, children, yield); err != nil {
				return err
			}
		}
		return nil
	})
}

func (l *level) consume(result listed) error {
	c, name := l.call, l.call.nameOf(result.parents[0])
	if result.err != nil {
		switch class := classify(c.op, result.err); {
		case class == gone && len(c.bindings) > 0:
			l.vanished = append(l.vanished, name)
		case class != notConfigured:
			l.Fail(failureOf(StageList, name, result.err))
			return nil
		}
	}
	l.hasAnswer = true
	for _, failure := range result.page.Failures {
		if failure.Kind == problem.NotFound && len(c.bindings) > 0 {
			l.vanished = append(l.vanished, failure.Resource)
		} else {
			l.Fail(failureOfItem(StageList, cmp.Or(failure.Resource, name), failure))
		}
	}
	for _, parent := range result.parents {
		for _, row := range result.page.Rows {
			if err := l.add(parent, row); err != nil {
				return err
			}
		}
	}
	return nil
}

// add keeps the resources that a row stands for: several, if a field of it holds several values.
func (l *level) add(parent *resource, row value.Value) error {
	if !l.call.keepsRow(row) {
		return nil
	}
	unmatched := parent.unmatched
	if l.call.isListing() {
		unmatched = slices.DeleteFunc(slices.Clone(unmatched), func(p filters.Pattern) bool {
			isMatch := p.Match(row)
			if isMatch && !slices.Contains(l.tally.Matched, p.String()) {
				l.tally.Matched = append(l.tally.Matched, p.String())
			}
			return isMatch
		})
	}
	if l.isLast && len(unmatched) > 0 {
		l.rejected++
		return nil
	}
	combinations, hasPlaceholder := [][]string{l.call.withOptionalOutputs(parent.values, row)}, false
	for _, o := range l.call.outputs {
		field := row.At(o.field)
		if slices.ContainsFunc(field.Scalars(), func(v value.Value) bool { return v.Kind == value.Masked }) {
			return problem.Usagef("%s of %s is a secret, and cannot be a parameter", o.field, l.call.lister()).
				Hintf("name another field with -i")
		}
		var extended [][]string
		for _, values := range combinations {
			for _, text := range textsOf(field) {
				if isPlaceholder(l.call.op, o.field, text) {
					l.Note(
						fmt.Sprintf(
							"rows of %s whose %s is %q are left out: it identifies nothing",
							l.call.lister(),
							o.field,
							text,
						),
					)
					hasPlaceholder = true
					continue
				}
				next := slices.Clone(values)
				// A clone lets go of the reply that the text is a part of.
				next[o.slot] = strings.Clone(o.cut(text))
				extended = append(extended, next)
			}
		}
		combinations = extended
	}
	if len(combinations) == 0 && !hasPlaceholder {
		l.blank++
	}
	listedAs := parent.listedAs
	if l.plan.carriesParents && l.call == l.plan.parentStep() {
		listedAs = []value.Value{row.Clone()}
	}
	for _, values := range combinations {
		found := &resource{values: values, unmatched: unmatched, listedAs: listedAs}
		if isKept, err := l.isWithinLimits(found); err != nil {
			return err
		} else if isKept {
			l.found = append(l.found, found)
		}
	}
	return nil
}

func (o output) cut(text string) string {
	if i := strings.LastIndex(text, o.after); o.after != "" && i >= 0 {
		return text[i+len(o.after):]
	}
	return text
}

// textsOf returns a field's value, the items of a list, or the keys of a map.
func textsOf(field value.Value) []string {
	var texts []string
	if field.Text != "" {
		texts = append(texts, field.Text)
	}
	for _, item := range field.Fields {
		if field.Kind == value.Object {
			texts = append(texts, item.Name)
		} else {
			texts = append(texts, textsOf(item.Value)...)
		}
	}
	return texts
}

func (c *call) keepsRow(row value.Value) bool {
	for field, text := range c.Only {
		if !strings.EqualFold(row.At(field).Text, text) {
			return false
		}
	}
	for field, text := range c.Skip {
		if skips(row, field, text) {
			return false
		}
	}
	return true
}

// skips reports whether a row's field has a text. After a ~ it need only contain the text, in which <Field> is
// another field of the row.
func skips(row value.Value, field, text string) bool {
	if part, ok := strings.CutPrefix(text, "~"); ok {
		part = rowScope{row}.fill(part)
		return part != "" && strings.Contains(row.At(field).Text, part)
	}
	return strings.EqualFold(row.At(field).Text, text)
}

// isWithinLimits counts a resource against the hints' limits. They count what
// the first filter group selects, so with one they wait for the last level.
func (l *level) isWithinLimits(found *resource) (bool, error) {
	first := l.index
	if len(l.Select) > 0 {
		if !l.isLast {
			return true, nil
		}
		first = 0
	}
	for i := first; i <= l.index; i++ {
		c := l.plan.lists[i]
		if c.limit == 0 {
			continue
		}
		identity := c.argumentsOf(found)
		for _, o := range c.outputs {
			identity = append(identity, found.values[o.slot])
		}
		if l.kept[c] == nil {
			l.kept[c] = map[string]bool{}
		}
		if key := keyOf(identity); len(l.kept[c]) < c.limit || l.kept[c][key] {
			l.kept[c][key] = true
			continue
		}
		l.isCut.Store(true)
		l.Note(fmt.Sprintf("-i keeps only the first %d of what %s lists; there are more", c.limit, c.lister()))
		if i == l.index {
			return false, errEnough
		}
		return false, nil
	}
	return true, nil
}

// report says why a level has fewer resources than rows, of which some remain after the conditions.
func (l *level) report(remaining int) {
	c := l.call
	if l.blank > 0 {
		l.Note(fmt.Sprintf("rows of %s that have no %s are left out", c.lister(), strings.Join(c.outputFields(), " or ")))
	}
	if !l.isLast {
		return
	}
	l.tally.Selected, l.tally.Rejected = l.tally.Selected+remaining, l.rejected
	l.tally.RejectedCalls = (l.rejected + l.plan.action.batch - 1) / l.plan.action.batch
	if l.rejected > 0 && l.tally.Selected == 0 && l.Report == nil {
		l.Note(l.plan.NothingSelected(l.Select))
	}
}

// NothingSelected says that the first filter group matches no listed resource, and how to filter the rows instead.
func (p *Plan) NothingSelected(group filters.Patterns) string {
	var words, actions []string
	for _, pattern := range group {
		words = append(words, names.ShellQuote(pattern.String()))
	}
	for _, list := range p.lists {
		if list.isListing() {
			actions = append(actions, list.lister())
		}
	}
	typed := strings.Join(words, " ")
	return fmt.Sprintf("%s matches no resource listed by %s; to filter the results instead, write: awsq %s -- %s --",
		typed, strings.Join(actions, " and "), p.action.op, typed)
}

func keyOf(texts []string) string { return strings.Join(texts, "\x00") }

// groupBy gathers the resources with equal identities, in the order of their first appearance.
func groupBy(resources []*resource, identity func(*resource) []string) [][]*resource {
	var groups [][]*resource
	positions := map[string]int{}
	for _, r := range resources {
		key := keyOf(identity(r))
		i, ok := positions[key]
		if !ok {
			i, positions[key], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], r)
	}
	return groups
}
