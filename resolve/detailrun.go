package resolve

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/awsq/awsq/internal/base/unknown"
	"github.com/awsq/awsq/value"
)

// detailRun completes the action's rows with the plan's details.
type detailRun struct {
	*run
	// deliver is the Execution's own Rows.
	deliver func([]value.Value) error
	// notFound are the resources that a detail call did not find, and hasSuccess is true if it found any.
	notFound   []Failure
	hasSuccess atomic.Bool
}

// actWithDetails is act for a plan that has details. It holds the rows back until the action has ended, so that
// MaxCalls refuses the query before any row is printed.
func (r *run) actWithDetails(ctx context.Context, resources []*resource) error {
	d := &detailRun{run: r, deliver: r.Rows}
	var listed []value.Value
	isAnswered := false
	r.Rows = func(found []value.Value) error {
		isAnswered = true
		listed = append(listed, slices.DeleteFunc(found, func(row value.Value) bool { return r.MayKeep != nil && !r.MayKeep(row) })...)
		return nil
	}
	if err := r.act(ctx, resources); err != nil || !isAnswered {
		return err
	}
	completer := Completer{
		Concurrency: r.Concurrency, AsArrived: r.AsArrived, MayMatch: r.MayMatch, Progress: r.Progress, Reserve: r.reserve,
	}
	for _, detail := range r.plan.details {
		if detail.part == nil {
			completer.Parts = append(completer.Parts, d.partOf(detail))
		} else if len(listed) > 0 {
			completer.Parts = append(completer.Parts, d.partOfType(ctx, detail))
		}
	}
	err := completer.Complete(ctx, listed, d.take)
	if err == nil && len(listed) == 0 {
		err = d.deliver(nil)
	}
	d.reportNotFound()
	return err
}

func (d *detailRun) partOf(detail detail) Part {
	part := Part{Under: strings.Join(detail.under, "."), Fields: detail.fields, Decides: detail.decides, Calls: detail.operations()}
	part.Subject = func(item, row value.Value) (string, bool) {
		scope := rowScope{item, row, detail.source.input}
		isComplete := !slices.ContainsFunc(detail.fields, func(field string) bool { return item.Get(field).IsEmpty() })
		return keyOf(scope.valuesFor(detail.calls[0])), !isComplete && !d.standsForNoRow(detail, scope)
	}
	part.Fetch = func(ctx context.Context, item, row value.Value) (func(value.Value) value.Value, []Failure) {
		scope := rowScope{item, row, detail.source.input}
		fields, err := d.fetch(ctx, detail, scope)
		if err != nil {
			return nil, []Failure{failureOf(StageCall, scope.nameFor(detail.calls[0]), err)}
		}
		d.hasSuccess.Store(true)
		return func(item value.Value) value.Value {
			for _, field := range fields {
				item = item.With(field.Name, field.Value)
			}
			return item
		}, nil
	}
	return part
}

// standsForNoRow reports whether a row only marks a listed resource without rows, and so has no details.
func (d *detailRun) standsForNoRow(detail detail, scope rowScope) bool {
	return d.plan.keepsEmpty && detail.source == d.plan.action && scope.missingFor(detail.calls[0], nil) != ""
}

// take reports a row's failures, and passes the row on unless it would give a wrong answer.
func (d *detailRun) take(completed Completed) error {
	for _, failure := range completed.Failures {
		if isNotFound(failure) {
			d.notFound = append(d.notFound, failure)
		} else {
			d.Fail(failure)
		}
	}
	row, marks := completed.Row, unknown.Marks(completed.Row)
	lacksDecidingField := slices.ContainsFunc(d.plan.details, func(detail detail) bool {
		isMarked := func(path string) bool { return unknown.Reason(marks, path) != "" }
		return detail.decides && slices.ContainsFunc(detail.paths(), isMarked)
	})
	isGone := slices.ContainsFunc(slices.Concat(completed.Failures, completed.Repeated), isNotFound)
	switch {
	case lacksDecidingField && (isGone || !d.MarksUnknown):
		return d.deliver(nil)
	case !d.MarksUnknown:
		row = unknown.Strip(row)
	}
	return d.deliver([]value.Value{row})
}

// notFoundError is the error of a detail call that did not find a listed resource.
type notFoundError struct{ error }

func (e notFoundError) Unwrap() error { return e.error }

func isNotFound(failure Failure) bool {
	_, ok := errors.AsType[notFoundError](failure.Err)
	return ok
}

// reportNotFound takes a resource that was not found as deleted since it was listed, but only if others were found.
// Otherwise the call may simply not know this kind of resource, and an empty answer would be wrong.
func (d *detailRun) reportNotFound() {
	allDecide := !slices.ContainsFunc(d.plan.details, func(detail detail) bool { return !detail.decides })
	for _, failure := range d.notFound {
		if d.hasSuccess.Load() && allDecide {
			d.vanished = append(d.vanished, failure.Resource)
		} else {
			d.Fail(failure)
		}
	}
}
