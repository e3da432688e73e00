package tail

import (
	"cmp"
	"context"
	"errors"
	"hash/maphash"
	"maps"
	"slices"
	"time"
)

// Times in milliseconds.
const (
	// lateness is how long after its time an event may arrive: two minutes, and a margin.
	lateness = 150_000
	// clockSkew is how far this computer's clock may be ahead of AWS's.
	clockSkew = 180_000
	// quickOverlap is how far back a quick poll reads.
	quickOverlap = 5_000
)

const (
	// A group is busy if a full poll reads more than busyGroup events. It then gets one only every fullPollPause.
	busyGroup     = 1000
	fullPollPause = 20 * time.Second
	// longestPoll ends a poll that has caught up with its own start, but never reaches the last page.
	longestPoll = 20 * time.Second
)

// position says which events of a group have been given: all before floor, and those in seen.
//
// AWS finds events by their own time, not by their arrival. So a full poll reads everything from floor again, and the
// floor stays behind by the time that an event may be late. A quick poll reads just the last seconds.
type position struct {
	floor int64
	// seen has the sorted digests of the events of each second from floor on: eight bytes for each.
	seen map[int64][]uint64
	seed maphash.Seed
	// newest is the time of the newest event, but no later than AWS's clock or this computer's.
	newest int64
	// nextFull is when the next full poll is due.
	nextFull time.Time
}

func newPosition(start int64) position {
	return position{floor: start, seen: map[int64][]uint64{}, seed: maphash.MakeSeed()}
}

var errCaughtUp = errors.New("the poll has passed the time at which it began")

// poll is a readFunc that gives the events which no earlier poll has given. A poll that fails loses none.
func poll(ctx context.Context, r reader, yield func([]event) error) error {
	p, began, count := &r.group.position, time.Now(), 0
	start, isFull := p.floor, !began.Before(p.nextFull)
	if !isFull {
		start = max(start, p.newest-quickOverlap)
	}
	err := r.pages(ctx, r.input(start, noEnd), func(next page) error {
		if len(next.events) == 0 {
			return nil
		}
		end := next.events[len(next.events)-1]
		last := end.at
		count, p.newest = count+len(next.events), max(p.newest, min(last, end.ingested(), began.UnixMilli()))
		fresh := p.record(r.kept(next.events), start)
		if isFull {
			p.raiseFloor(min(last, p.settled(began)))
		}
		hasCaughtUp := len(fresh) > 0 && last > began.UnixMilli() && time.Since(began) > longestPoll
		if err := yield(fresh); err != nil || !hasCaughtUp {
			return err
		}
		return errCaughtUp
	})
	if err != nil && !errors.Is(err, errCaughtUp) {
		return err
	}
	if isFull {
		if p.raiseFloor(p.settled(began)); count > busyGroup {
			p.nextFull = time.Now().Add(fullPollPause)
		}
	}
	return nil
}

// settled returns the time before which every event had arrived when a poll began.
func (p *position) settled(began time.Time) int64 {
	return max(p.newest, began.UnixMilli()-clockSkew) - lateness
}

func (p *position) raiseFloor(to int64) {
	p.floor = max(p.floor, to)
	maps.DeleteFunc(p.seen, func(second int64, _ []uint64) bool { return second < p.floor/1000 })
}

// record returns those events from start on that have not been seen, and remembers them.
func (p *position) record(events []event, start int64) []event {
	added := map[int64][]uint64{}
	events = slices.DeleteFunc(events, func(e event) bool {
		if e.at < start || p.has(e) {
			return true
		}
		added[e.at/1000] = append(added[e.at/1000], p.digest(e))
		return false
	})
	for second, digests := range added {
		slices.Sort(digests)
		p.seen[second] = mergeSorted(p.seen[second], digests)
	}
	return events
}

func (p *position) has(e event) bool {
	_, isSeen := slices.BinarySearch(p.seen[e.at/1000], p.digest(e))
	return isSeen
}

func (p *position) digest(e event) uint64 {
	type identity struct {
		at         int64
		stream, id string
	}
	id := cmp.Or(e.Get("eventId").Text, e.Get("message").Text)
	return maphash.Comparable(p.seed, identity{e.at, e.Get("logStreamName").Text, id})
}

// mergeSorted adds the numbers of one sorted list to another, from the back, so that it needs no third.
func mergeSorted(into, added []uint64) []uint64 {
	old := len(into)
	into = append(into, added...)
	for free := len(into) - 1; len(added) > 0; free-- {
		if last := added[len(added)-1]; old > 0 && into[old-1] > last {
			into[free], old = into[old-1], old-1
		} else {
			into[free], added = last, added[:len(added)-1]
		}
	}
	return into
}
