package tail

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// firstDescending is the earliest start with which AWS gives the newest events first.
var firstDescending = time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC).UnixMilli()

// fewestNewest keeps a small limit from costing many calls, where only some of the events are kept.
const fewestNewest = 100

// Newest returns a source that gives the events of the window, the newest first. It reads about wanted events of each
// group at a time, and no more once the receiver has enough.
func (t *Tail) Newest(wanted int) query.Source {
	return func(ctx context.Context, to query.Receiver) error {
		return t.once(ctx, to, descending, t.backwards(wanted))
	}
}

// backwards asks AWS for the newest events first. Emulators and old windows give only the oldest first, so where that
// happens it reads stretches of time from the end, each short enough to be turned round in memory.
func (t *Tail) backwards(wanted int) readFunc {
	return func(ctx context.Context, r reader, yield func([]event) error) error {
		largest, first, end := r.pageSize, t.Since.UnixMilli(), t.end()
		r.pageSize = min(largest, max(wanted, fewestNewest))
		// crowded is the time of an event in the last stretch that had too many.
		start, crowded := first, first
		for end >= first {
			top := min(end, time.Now().UnixMilli())
			s := stretch{reader: r, start: start, end: end, mayGiveUp: start < top, yield: yield}
			err := s.read(ctx)
			switch {
			case errors.Is(err, errCrowded):
				crowded = s.held[len(s.held)-1].at
				start = min(top, crowded+(top-crowded)/2+1)
				continue
			case err != nil:
				return err
			}
			length := max(1, top-start)
			if end = start - 1; s.count > 0 {
				r.pageSize = min(largest, r.pageSize+s.count)
			}
			if start = max(first, end-2*length); s.count == 0 && end > crowded {
				start = crowded + (end-crowded)/2
			}
		}
		return nil
	}
}

var errCrowded = errors.New("the stretch has too many events to turn round")

// stretch is one request of a backward read. Both of its ends are included.
type stretch struct {
	reader
	start, end int64
	mayGiveUp  bool
	yield      func([]event) error

	// held are the events that wait until their order is known, or until the last has come.
	held         []event
	isDescending bool
	count        int
}

func (s *stretch) read(ctx context.Context) error {
	// Servers disagree on whether the end is included.
	input := s.input(s.start, min(s.end, noEnd-1)+1)
	if s.start >= firstDescending {
		input = input.With("startFromHead", value.OfBool(false))
	}
	if err := s.pages(ctx, input, s.take); err != nil {
		return err
	}
	slices.Reverse(s.held)
	return s.yield(s.kept(s.held))
}

func (s *stretch) take(p page) error {
	isOutside := func(e event) bool { return e.at < s.start || e.at > s.end }
	s.held = append(s.held, slices.DeleteFunc(p.events, isOutside)...)
	if len(s.held) == 0 {
		return nil
	}
	s.count += len(p.events)
	first, last := s.held[0].at, s.held[len(s.held)-1].at
	if s.isDescending = s.isDescending || first > last; s.isDescending {
		events := s.held
		s.held = nil
		return s.yield(s.kept(events))
	}
	if first < last && p.hasMore && s.mayGiveUp && len(s.held) >= s.pageSize {
		return errCrowded
	}
	return nil
}
