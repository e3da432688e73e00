package rows

import (
	"cmp"
	"context"
	"slices"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

// Page is what one reply holds.
type Page struct {
	Rows []value.Value
	// Failures are the parts of the answer that the reply says are missing, such as the
	// items of a batch that AWS could not get. One that does not exist has the kind NotFound.
	Failures []problem.Failure
}

// Fetch calls an operation, and gives yield the rows of each page. A resource
// or a series that spans pages is merged into one row. The caller's replies are
// rewritten in place. After an error, what had come has still been yielded.
func Fetch(ctx context.Context, caller registry.Caller, request registry.Request, yield func(Page) error) error {
	r := &reader{Layout: For(request.Operation), request: request, yield: yield}
	err := Replies(ctx, caller, request, func(reply value.Value) error {
		r.pending = append(r.pending, r.fetchRest(ctx, caller, request, &reply)...)
		return r.read(reply)
	})
	return r.finish(err)
}

// reader turns the pages of one call into rows.
type reader struct {
	*Layout
	request registry.Request
	yield   func(Page) error

	// held are the pages that will be merged when the last has come.
	held []value.Value
	// envelope is the first page without its rows.
	envelope value.Value
	// repeated has the first page's copy of each list that every page repeats.
	repeated map[string]value.Value
	table    tableReader

	hasRows, hasMore bool
	// pending are failures for the next page that is yielded, and reported has the text of all so far.
	pending  []problem.Failure
	reported map[string]bool
}

func (r *reader) read(reply value.Value) error {
	if r.rules.NeverEmpty && reply.IsEmpty() {
		return &reasonError{reason: problem.Reason{
			Code:    incompleteCode,
			Message: "the reply is empty, although AWS answers with an error where nothing is set",
			Hint:    "try again; if it stays so, check any proxy or endpoint on the way",
		}}
	}
	r.rewrites.rewrite(&reply, r.op.Output())
	reply = r.withoutRepeats(r.withRealValues(reply))
	r.hasMore = r.hasToken(reply)
	if results := r.rules.Results; results != nil {
		reply = reply.With(results.Records, value.OfList(r.table.rows(results, reply)...))
	}
	if r.envelope.Kind == value.Absent && r.IsListing() {
		r.envelope = value.OfObject(r.ownFields(reply, nil)...)
	}
	if r.mergesPages() || r.isSummary(reply) {
		r.held = append(r.held, reply)
		return nil
	}
	return r.emit(reply)
}

// mergesPages reports whether a row can span pages.
func (l *Layout) mergesPages() bool {
	return !l.IsListing() && !l.rules.Separate || len(l.rules.Series) > 0 || l.listsPairs()
}

// isSummary reports whether a reply has counts in place of its list.
func (l *Layout) isSummary(reply value.Value) bool {
	return l.rules.Summary == "absent" && reply.Get(l.sources[0][0]).Kind == value.Absent
}

func (r *reader) emit(reply value.Value) error {
	var page Page
	switch {
	case r.isSummary(reply):
		isToken := func(f value.Field) bool { return r.isBookkeeping(f.Name, false) }
		page.Rows = []value.Value{value.OfObject(slices.DeleteFunc(slices.Clone(reply.Fields), isToken)...)}
	case r.listsPairs():
		page.Rows = r.groupPairs(r.split(reply), r.ownFields(reply, nil))
	default:
		page.Rows = r.split(reply)
	}
	r.pending = append(r.pending, r.listedFailures(reply)...)
	r.checkJob(reply)
	r.checkGaps(reply)
	page.Failures, r.pending = r.pending, nil
	r.hasRows = r.hasRows || len(page.Rows) > 0
	return r.yield(page)
}

// finish yields what was held back. A listing without rows may yield the rest of its reply instead.
func (r *reader) finish(err error) error {
	if len(r.held) > 0 {
		err = cmp.Or(r.emit(r.merge("", r.held)), err)
	}
	if err != nil || r.hasRows || r.envelope.IsEmpty() {
		return err
	}
	if r.rules.Summary == "empty" {
		return r.yield(Page{Rows: []value.Value{r.envelope}})
	}
	if len(r.reported) == 0 && !listingVerb().MatchString(r.op.Name) {
		r.note("the reply has no " + r.Resource() + ", only " + r.envelope.JSON())
	}
	return nil
}

func (r *reader) note(text string) {
	if r.request.Note != nil {
		r.request.Note(text)
	}
}

// hasToken reports whether a reply points to a further page.
func (l *Layout) hasToken(reply value.Value) bool {
	return slices.ContainsFunc(l.op.Paging.Cursors, func(c registry.Cursor) bool {
		return !reply.Get(c.Paths[0]).IsEmpty()
	})
}

// withRealValues replaces blank and legacy values with what they stand for.
func (l *Layout) withRealValues(reply value.Value) value.Value {
	for member, meanings := range l.rules.Values {
		if meaning, ok := meanings[reply.Get(member).Text]; ok {
			reply = reply.With(member, value.OfString(meaning))
		}
	}
	return reply
}
