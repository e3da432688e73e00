package tail

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/awsq/awsq/registry"
	"github.com/awsq/awsq/value"
)

const (
	// noEnd is the end of an open window, which also has the events whose clock is ahead.
	noEnd = math.MaxInt64
	// largestPage is AWS's limit. A merge holds a page of each group, so many groups share eventsInMerge.
	largestPage, smallestPage, eventsInMerge = 10_000, 250, 50_000
)

// event is a log event as AWS sent it, with its time in milliseconds.
type event struct {
	at int64
	value.Value
}

// ingested returns when AWS got the event, or else its own time.
func (e event) ingested() int64 {
	at, _ := strconv.ParseInt(e.Get("ingestionTime").Text, 10, 64)
	return cmp.Or(at, e.at)
}

// page is one reply.
type page struct {
	events  []event
	hasMore bool
}

// readFunc gives the events of one group to yield, in order. Its reader is its own.
type readFunc func(ctx context.Context, r reader, yield func([]event) error) error

// reader calls AWS for one group. It has its own copy of what a later search may change.
type reader struct {
	*Request
	group    *group
	caller   registry.Caller
	streams  []streams
	pageSize int
}

func (t *Tail) readerOf(g *group) reader {
	size := min(largestPage, max(smallestPage, eventsInMerge/len(t.groups)))
	return reader{Request: &t.Request, group: g, caller: g.caller, streams: g.streams, pageSize: size}
}

func groupInput(name string) value.Value {
	if strings.HasPrefix(name, "arn:") {
		return inputOf("logGroupIdentifier", name)
	}
	return inputOf("logGroupName", name)
}

// input asks for the events from one millisecond to another.
func (r reader) input(start, end int64) value.Value {
	// AWS ignores interleaved, but emulators sort by time only with it.
	input := groupInput(r.group.name).With("interleaved", value.OfBool(true)).With("startTime", value.OfInt(start))
	if end != noEnd {
		input = input.With("endTime", value.OfInt(end))
	}
	if r.pageSize < largestPage {
		input = input.With("limit", value.OfInt(int64(r.pageSize)))
	}
	input = withText(input, "filterPattern", r.FilterPattern)
	if len(r.Streams) == 0 {
		return withText(input, "logStreamNamePrefix", cmp.Or(r.StreamPrefix, commonPrefix(r.streams)))
	}
	var named []value.Value
	for _, stream := range r.Streams {
		named = append(named, value.OfString(stream))
	}
	return input.With("logStreamNames", value.OfList(named...))
}

func (r reader) pages(ctx context.Context, input value.Value, yield func(page) error) error {
	request := registry.Request{Operation: Operation(), Input: input, Region: r.group.Home}
	return r.caller.Pages(ctx, request, func(reply value.Value) error {
		items := reply.Get("events").Fields
		p := page{events: make([]event, len(items)), hasMore: reply.Get("nextToken").Text != ""}
		for i, item := range items {
			at, _ := strconv.ParseInt(item.Get("timestamp").Text, 10, 64)
			p.events[i] = event{at, item.Value}
		}
		return yield(p)
	})
}

// kept removes the events that the user does not want, in place.
func (r reader) kept(events []event) []event {
	return slices.DeleteFunc(events, func(e event) bool {
		stream := e.Get("logStreamName").Text
		return !slices.ContainsFunc(r.streams, func(s streams) bool { return s.has(stream) }) ||
			r.Keep != nil && !r.Keep(stream, e.Get("message").Text)
	})
}
