package registry

import (
	"context"
	"hash/maphash"
	"slices"
	"time"

	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

const (
	// maxRepeats bounds the pages that follow a token which was sent before, since they might differ for ever.
	maxRepeats = 1000
	// maxStalls is how often the same unprocessed keys are sent again while nothing new comes back.
	maxStalls       = 6
	firstStallDelay = 50 * time.Millisecond
)

// pageHistory remembers the tokens and pages of one request, to tell progress from a loop.
// Some APIs keep the position on their side and give one token throughout, so a repeated token alone is no loop.
type pageHistory struct {
	paging Paging
	seed   maphash.Seed
	sent   map[string]bool
	pages  map[uint64]bool
	// repeats counts the pages that gave a token which was sent before.
	repeats int
	// stalls counts the pages since the last new one.
	stalls int
	// hasEnded is set when an API that echoes its token at the end has done so.
	hasEnded bool
}

func newPageHistory(paging Paging) *pageHistory {
	return &pageHistory{paging: paging, seed: maphash.MakeSeed(), sent: map[string]bool{}, pages: map[uint64]bool{}}
}

func (h *pageHistory) isEmpty() bool { return len(h.sent) == 0 }

func (h *pageHistory) hasSent(token value.Value) bool { return h.sent[token.JSON()] }

// record notes a page that says that more follow, and reports whether it is new.
func (h *pageHistory) record(reply, next value.Value) (isNew bool) {
	token, digest := next.JSON(), h.digest(reply)
	isRepeated := h.sent[token]
	isNew = !isRepeated || !h.pages[digest]
	h.sent[token], h.pages[digest] = true, true
	if isRepeated {
		h.repeats++
	}
	if isNew {
		h.stalls = 0
	} else {
		h.stalls++
	}
	h.hasEnded = h.paging.echoes && isRepeated && (!isNew || !hasItems(reply))
	return isNew
}

func hasItems(reply value.Value) bool {
	return slices.ContainsFunc(reply.Fields, func(f value.Field) bool { return len(f.Fields) > 0 })
}

// pause returns when the next page may be asked for, or with an error if the pages have stopped advancing.
// Keys that AWS hands back unprocessed mean that it is throttling, so those are tried again after a while.
func (h *pageHistory) pause(ctx context.Context, op *Operation, next value.Value) error {
	if h.stalls == 0 && h.repeats <= maxRepeats {
		return nil
	}
	holdsKeys := !next.Fields[0].IsScalar()
	if mayRetry := holdsKeys && h.stalls > 0 && h.stalls <= maxStalls; !mayRetry {
		return problem.Failf("%w", &stalledError{IncompleteError{op}}).Hintf("try again, or narrow the request with -p")
	}
	select {
	case <-time.After(firstStallDelay << (h.stalls - 1)):
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// digest identifies a page by its data, so that it is recognised under another token too.
func (h *pageHistory) digest(reply value.Value) uint64 {
	var hash maphash.Hash
	hash.SetSeed(h.seed)
	var add func(fields []value.Field, depth int)
	add = func(fields []value.Field, depth int) {
		for i := range fields {
			switch field := &fields[i]; {
			case depth <= 1 && h.paging.IsBookkeeping(field.Name):
			case field.Fields != nil:
				add(field.Fields, depth+1)
			default:
				_, _ = hash.WriteString(field.Text)
			}
		}
	}
	// Beside the rows, a reply may hold what differs on every call, such as its own ID.
	isListing := hasItems(reply)
	for i, field := range reply.Fields {
		if !isListing || !field.IsScalar() {
			add(reply.Fields[i:i+1], 0)
		}
	}
	return hash.Sum64()
}

// stalledError is the IncompleteError of pages that say there is more, but bring nothing new.
type stalledError struct{ IncompleteError }

func (e *stalledError) Error() string {
	return "AWS says that " + e.Operation.Action() + " has more, but keeps giving back a token that leads no further"
}

func (e *stalledError) Unwrap() error { return &e.IncompleteError }

// Reason gives the failure its code.
func (e *stalledError) Reason() problem.Reason {
	return problem.Reason{Code: e.IncompleteError.Reason().Code, Message: e.Error()}
}
