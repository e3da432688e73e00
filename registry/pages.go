package registry

import (
	"context"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// Request is one call of an operation, over all of its pages.
type Request struct {
	Operation *Operation
	// Input is an object whose keys have the catalog's spelling.
	Input value.Value
	// Region, if set, replaces the caller's region for this request.
	Region string
	// OnePage stops after the first page, for a user who pages by hand.
	OnePage bool
	// LargestPage asks for the largest page, where the catalog knows it. Some
	// APIs reject a page size beside explicit IDs, so set it only without them.
	LargestPage bool
	// Decode, if not nil, changes each reply in place before its tokens are read.
	Decode func(reply *value.Value)
	// Note receives remarks for the user. It may be nil.
	Note func(string)
	// Cut is called if pages remain that are not read, as after OnePage. It may be nil.
	Cut func()
}

// Caller calls operations in one account and region.
type Caller interface {
	// Pages gives each page's reply to yield, in order, and returns the first
	// error of a call or of yield. It is safe for concurrent use.
	Pages(ctx context.Context, request Request, yield func(reply value.Value) error) error
}

// IncompleteError reports a reply that says there is more, but not how to get it.
type IncompleteError struct{ Operation *Operation }

func (e *IncompleteError) Error() string {
	return "AWS cut the reply short, and gave no token that " + e.Operation.Action() + " can continue from"
}

// Reason gives the failure its code.
func (e *IncompleteError) Reason() problem.Reason {
	return problem.Reason{Code: "IncompleteReply", Message: e.Error()}
}

// cautiousPageSize is within the range of every API that requires a page size.
const cautiousPageSize = 20

// Pages implements Caller.
func (c *Client) Pages(ctx context.Context, request Request, yield func(reply value.Value) error) error {
	op := request.Operation
	if err := op.Permit(request.Input, c.options.Reveal); err != nil {
		return err
	}
	if err := c.in(request.Region).checkSafety(ctx, op, request.Input); err != nil {
		return err
	}
	input := op.withFixedParameter(request.firstInput())
	if !c.options.Reveal {
		input = op.withSecretsHidden(input)
	}
	return c.eachPage(ctx, request, input, yield)
}

func (c *Client) eachPage(
	ctx context.Context, request Request, input value.Value, yield func(value.Value) error,
) error {
	op := request.Operation
	history := newPageHistory(op.Paging)
	pages := &lookahead{client: c, request: request, history: history}
	defer pages.stop()
	for {
		reply, err := pages.fetch(ctx, input)
		if err != nil {
			return err
		}
		if request.Decode != nil {
			request.Decode(&reply)
		}
		next, more := op.Paging.next(reply)
		isNew := !more || history.record(reply, next)
		if isNew {
			if err := yield(reply); err != nil {
				return err
			}
		}
		switch {
		case !more:
			return nil
		case request.OnePage || op.Paging.endless:
			if request.note(op.Paging.morePagesNote(next)); request.Cut != nil {
				request.Cut()
			}
			return nil
		case len(next.Fields) == 0:
			return problem.Failf("%w", &IncompleteError{op}).Hintf("narrow the request with -p, or raise its limit")
		case history.hasEnded:
			return nil
		}
		if err := history.pause(ctx, op, next); err != nil {
			return err
		}
		input = op.Paging.advance(input, next)
	}
}

func (r Request) note(text string) {
	if r.Note != nil {
		r.Note(text)
	}
}

// firstInput adds a page size to the input where the request or the API asks for one.
func (r Request) firstInput() value.Value {
	paging := r.Operation.Paging
	size := r.Operation.Input().Member(paging.Size)
	if size == nil || r.Input.Get(size.Name).Kind != value.Absent {
		return r.Input
	}
	wantsSize := r.LargestPage || paging.sized || size.Required
	switch {
	case wantsSize && paging.largest > 0:
		return r.Input.With(size.Name, value.OfInt(int64(paging.largest)))
	case size.Required:
		return r.Input.With(size.Name, value.OfInt(cautiousPageSize))
	}
	return r.Input
}
