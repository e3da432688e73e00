package tail

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"github.com/awsq/awsq/query"
	"github.com/awsq/awsq/value"
)

// order is the direction of time in a merge.
type order int

const (
	ascending  order = 1
	descending order = -1
)

// merger reads groups side by side, and gives their events to a receiver in one order. It holds one page of each.
// Only its readers run on other goroutines.
type merger struct {
	ctx    context.Context
	cancel context.CancelFunc
	order  order
	to     query.Receiver
	// ended gets each group whose read has ended, with its error.
	ended func(*group, error)

	readers  sync.WaitGroup
	arrivals chan arrival
	// awaited are the groups whose next event may be the first of all.
	awaited map[*group]bool
	// ready are the pages that have events left, in the order of their next ones.
	ready []*arrival
	// err is the receiver's.
	err error
}

// arrival is a page of a group, or the end of its read.
type arrival struct {
	from   *group
	events []event
	// taken lets the reader go on. It is nil at the end.
	taken chan<- struct{}
	err   error
}

func newMerger(ctx context.Context, in order, to query.Receiver) *merger {
	m := &merger{order: in, to: to, arrivals: make(chan arrival), awaited: map[*group]bool{}}
	m.ctx, m.cancel = context.WithCancel(ctx)
	return m
}

// stop ends the reads that are still under way.
func (m *merger) stop() {
	m.cancel()
	m.readers.Wait()
}

// start begins to read a group.
func (m *merger) start(r reader, read readFunc) {
	m.awaited[r.group] = true
	m.readers.Go(func() {
		ctx, cancel := r.bounded(m.ctx)
		defer cancel()
		taken := make(chan struct{}, 1)
		err := read(ctx, r, func(events []event) error {
			if len(events) > 0 {
				m.send(arrival{from: r.group, events: events, taken: taken})
				select {
				case <-taken:
				case <-m.ctx.Done():
				}
			}
			return m.ctx.Err()
		})
		m.send(arrival{from: r.group, err: err})
	})
}

func (m *merger) send(a arrival) {
	select {
	case m.arrivals <- a:
	case <-m.ctx.Done():
	}
}

// drain passes events on until every read has ended. With a patience above 0, it stops waiting for the remaining groups
// when none has answered for that long. Their reads go on, and a later drain takes their events.
func (m *merger) drain(patience time.Duration) error {
	for m.err == nil && m.ctx.Err() == nil {
		if len(m.awaited) > 0 {
			m.await(patience)
			continue
		}
		select {
		case late := <-m.arrivals:
			m.receive(late)
		default:
			if len(m.ready) == 0 {
				return nil
			}
			m.pass()
		}
	}
	return cmp.Or(m.err, context.Cause(m.ctx))
}

func (m *merger) await(patience time.Duration) {
	var tooLong <-chan time.Time
	if patience > 0 {
		tooLong = time.After(patience)
	}
	select {
	case a := <-m.arrivals:
		m.receive(a)
	case <-tooLong:
		clear(m.awaited)
	case <-m.ctx.Done():
	}
}

func (m *merger) receive(a arrival) {
	delete(m.awaited, a.from)
	if a.taken != nil {
		m.insert(&a)
	} else if m.ctx.Err() == nil {
		m.ended(a.from, a.err)
	}
}

func (m *merger) insert(a *arrival) {
	i, _ := slices.BinarySearchFunc(m.ready, a, func(x, y *arrival) int {
		return int(m.order) * cmp.Or(cmp.Compare(x.events[0].at, y.events[0].at), x.from.index-y.from.index)
	})
	m.ready = slices.Insert(m.ready, i, a)
}

// pass gives the receiver the next events of one account and region, up to the end of a page.
func (m *merger) pass() {
	var rows []value.Value
	var emptied *arrival
	at := m.ready[0].from.place
	for emptied == nil && m.ready[0].from.place == at {
		a := m.ready[0]
		rows = append(rows, a.from.row(a.events[0]))
		m.ready = slices.Delete(m.ready, 0, 1)
		if a.events = a.events[1:]; len(a.events) > 0 {
			m.insert(a)
		} else {
			emptied = a
		}
	}
	// The next page is asked for only if the receiver wants more.
	if m.err = m.to.Rows(at.Target, rows); m.err == nil && emptied != nil {
		m.awaited[emptied.from] = true
		emptied.taken <- struct{}{}
	}
}

// answer tells the receiver that a group could be read, though it may have no events.
func (m *merger) answer(g *group) { m.err = cmp.Or(m.err, m.to.Rows(g.Target, nil)) }

func (g *group) row(e event) value.Value {
	return value.OfObject(slices.Concat([]value.Field{{Name: GroupColumn, Value: value.OfString(g.name)}}, e.Fields)...)
}
