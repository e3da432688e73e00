package resolve

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/awsq/awsq/internal/base/awserr"
	"github.com/awsq/awsq/internal/base/fanout"
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/rows"
	"github.com/awsq/awsq/value"
)

// outcome is a page of the action for a batch of resources, or the error that ended its call.
type outcome struct {
	batch []*resource
	page  rows.Page
	err   error
	// isEmpty marks the end of a call that succeeded without any row.
	isEmpty bool
}

// actor calls the action.
type actor struct {
	*run
	call *call
	// isSearch is true if the user named the resource, and its parents are
	// listed: it is expected to be missing from all of them but one.
	isSearch bool
	misses   []miss
}

// miss is a resource that the user named, and the number of parents that lack it.
type miss struct {
	Failure
	key   string
	count int
}

func (r *run) act(ctx context.Context, resources []*resource) error {
	c := r.plan.action
	batches := c.batches(resources)
	if len(batches) == 0 && r.hasAnswer {
		return r.Rows(nil)
	}
	if err := r.reserveCalls(c, len(batches)); err != nil {
		return err
	}
	a := actor{run: r, call: c, isSearch: r.plan.fansOut() && c.namesItsResource()}
	options := fanoutFor(len(batches), r.Concurrency, func(o outcome) rows.Page { return o.page })
	options.AsArrived = r.AsArrived
	err := fanout.Run(
		ctx,
		options,
		slices.Values(batches),
		func(ctx context.Context, batch []*resource, emit func(outcome) error) {
			a.fetch(ctx, batch, emit)
			r.Progress(0, 1)
		},
		a.consume,
	)
	if err != nil {
		return err
	}
	for _, m := range a.misses {
		if m.count >= len(batches) {
			r.Fail(m.Failure)
		}
	}
	return nil
}

// fansOut reports whether the plan, and not the user, chooses what the action is asked about.
func (p *Plan) fansOut() bool {
	return slices.ContainsFunc(p.lists, func(c *call) bool { return c.isListing() || c.op == nil })
}

// namesItsResource reports whether the user gave the innermost of the identifiers that the call requires.
func (c *call) namesItsResource() bool {
	var identifiers []neededParam
	for _, m := range c.op.Input().Members() {
		if m.Required && m.Shape.Item().Kind == registry.String {
			identifiers = append(identifiers, neededParam{c.op, m.Name})
		}
	}
	sortInnermostFirst(identifiers)
	return len(identifiers) > 0 && c.typed.Get(identifiers[0].path).Kind != value.Absent
}

// batches returns the resources of each call. No two calls ask for the same thing.
func (c *call) batches(resources []*resource) [][]*resource {
	var distinct []*resource
	for _, equal := range groupBy(resources, c.identityOf) {
		first := *equal[0]
		for _, other := range equal[1:] {
			first.listedAs = append(slices.Clip(first.listedAs), other.listedAs...)
		}
		distinct = append(distinct, &first)
	}
	if c.batch == 1 {
		return slices.Collect(slices.Chunk(distinct, 1))
	}
	var batches [][]*resource
	allButLast := func(r *resource) []string { return c.identityOf(r)[:len(c.qualifiers)+len(c.bindings)-1] }
	for _, siblings := range groupBy(distinct, allButLast) {
		batches = slices.AppendSeq(batches, slices.Chunk(siblings, c.batch))
	}
	return batches
}

// fetch calls the action for a batch. If one item spoils the call, it halves the batch until that item is alone, as
// far as MaxCalls allows.
func (a *actor) fetch(ctx context.Context, batch []*resource, emit func(outcome) error) {
	hasPages, hasContent := false, false
	err := a.fetchAll(ctx, a.call, a.request(a.call, batch), func(page rows.Page) error {
		hasPages, hasContent = true, hasContent || len(page.Rows)+len(page.Failures) > 0
		return emit(outcome{batch: batch, page: page})
	})
	oneItemMayBeAtFault := err != nil && len(batch) > 1 && !hasPages && classify(a.call.op, err) != failed
	switch {
	case ctx.Err() != nil:
	case err == nil && hasPages:
		if !hasContent && a.plan.tracksEmpty(batch) {
			_ = emit(outcome{batch: batch, isEmpty: true})
		}
	case oneItemMayBeAtFault && !a.spend(2):
		_ = emit(outcome{batch: batch, err: problem.Failf("%w", unsplitError{awserr.Describe(err)}).
			Hintf("one resource may spoil the call for the %d asked for with it; a higher --max-calls lets awsq ask for fewer at a time", len(batch)),
		})
	case oneItemMayBeAtFault:
		a.fetch(ctx, batch[:len(batch)/2], emit)
		if ctx.Err() == nil {
			a.fetch(ctx, batch[len(batch)/2:], emit)
		}
	default:
		_ = emit(outcome{batch: batch, err: err}) // fanout.Run returns that error itself.
	}
}

// unsplitError is the error of a batch that could not be halved. It never counts as "not found", since it may be
// about another resource of the batch.
type unsplitError struct{ cause problem.Reason }

func (e unsplitError) Error() string { return e.cause.Message }

func (e unsplitError) Reason() problem.Reason {
	return problem.Reason{Code: e.cause.Code, Message: e.cause.Message}
}

// tracksEmpty reports whether the plan keeps or counts a batch that has no rows.
func (p *Plan) tracksEmpty(batch []*resource) bool {
	return (p.keepsEmpty || p.countsEmpty) && len(batch) == 1 && rows.For(p.action.op).IsListing()
}

func (a *actor) consume(o outcome) error {
	switch {
	case o.err != nil:
		return a.consumeError(o.batch, o.err)
	case o.isEmpty && a.plan.keepsEmpty:
		o.page.Rows = []value.Value{value.OfObject()}
	case o.isEmpty:
		a.tally.Empty++
		return nil
	}
	hasFailed := false
	for _, item := range o.page.Failures {
		failure := failureOfItem(StageCall, cmp.Or(item.Resource, a.call.nameOf(o.batch[0])), item)
		if item.Kind != problem.NotFound ||
			!a.tolerateNotFound(failure, item.Resource[strings.LastIndexByte(item.Resource, '/')+1:]) {
			a.Fail(failure)
			hasFailed = true
		}
	}
	found := o.page.Rows
	if len(found) == 0 && hasFailed {
		return nil
	}
	if isEmptyReply := len(found)+len(o.page.Failures) == 0; isEmptyReply && a.isAboutOne(o.batch) {
		// An empty reply about one resource is how some APIs say "not configured".
		found = []value.Value{value.OfObject()}
	}
	for i, row := range found {
		found[i] = a.call.withArguments(row, o.batch)
	}
	a.hasRows = a.hasRows || len(found) > 0
	return a.Rows(found)
}

// isAboutOne reports whether a call describes one listed resource.
func (a *actor) isAboutOne(batch []*resource) bool {
	return len(batch) == 1 && a.plan.IsResolved() && !rows.For(a.call.op).IsListing()
}

func (a *actor) consumeError(batch []*resource, err error) error {
	class := classify(a.call.op, err)
	// Among many listed resources, one whose result is not made yet is no failure. Asked for alone, it is.
	isAwaited := errors.Is(err, rows.ErrNotReady) && len(a.call.bindings) == 0
	isVerbatim := a.plan.fetching.Verbatim && !a.plan.fansOut()
	if _, isUnsplit := errors.AsType[unsplitError](err); isUnsplit || isAwaited || isVerbatim {
		class = failed
	}
	if class == notConfigured && len(a.call.bindings) == 0 {
		failure := awserr.Describe(err)
		a.tally.IsNotConfigured = true
		a.Note("not configured: " + failure.Message + " (" + failure.Code + ")")
		return a.Rows(nil)
	}
	var bare []value.Value
	isAnswered := false
	for _, r := range batch {
		switch failure := failureOf(StageCall, a.call.nameOf(r), err); {
		case class == notConfigured:
			bare, isAnswered = append(bare, a.call.withArguments(value.OfObject(), []*resource{r})), true
		case class == gone && a.tolerateNotFound(failure, ""):
			isAnswered = !a.isSearch
		default:
			a.Fail(failure)
		}
	}
	if !isAnswered {
		return nil
	}
	return a.Rows(bare)
}

// tolerateNotFound ignores a resource that was deleted since it was listed, and reports whether it did. In a search it
// counts the miss under key instead: the resource fails only if every parent lacks it.
func (a *actor) tolerateNotFound(failure Failure, key string) bool {
	switch {
	case !a.plan.fansOut():
		return false
	case !a.isSearch:
		a.vanished = append(a.vanished, failure.Resource)
		return true
	}
	i := slices.IndexFunc(a.misses, func(m miss) bool { return m.key == key })
	if i < 0 {
		failure.Resource = key
		i, a.misses = len(a.misses), append(a.misses, miss{Failure: failure, key: key})
	}
	a.misses[i].count++
	return true
}

// withArguments leads a row with the arguments that it lacks, as far as they are certain.
func (c *call) withArguments(row value.Value, batch []*resource) value.Value {
	var leading []value.Field
	for i, b := range c.bindings {
		isRepeat := slices.ContainsFunc(leading, func(f value.Field) bool { return f.Name == b.column })
		if !isRepeat && row.Get(b.column).IsEmpty() && (len(batch) == 1 || i < len(c.bindings)-1) {
			leading = append(leading, value.Field{Name: b.column, Value: b.valueIn(batch[0])})
			row = row.Without(b.column)
		}
	}
	if leading != nil {
		row = value.OfObject(append(leading, row.Fields...)...)
	}
	return batch[0].withParent(row)
}
