package inventory

import (
	"sync"

	"github.com/awsq/awsq/internal/base/spool"
	"github.com/awsq/awsq/value"
)

// waitingInMemory is how many bytes of resources wait for their turn in memory. More wait in a temporary file.
const waitingInMemory = 32 << 20

// order passes the results of concurrent listings to a receiver, in the order of their turns.
//
// Unlike package fanout it never makes a listing wait for an earlier one, since a service that hangs would then stop
// all others. It is safe for concurrent use.
type order struct {
	to Receiver
	// asArrived passes everything on at once.
	asArrived bool
	// stop gets the first error of the receiver.
	stop func(error)

	mu sync.Mutex
	// first is the earliest turn that is not finished. Its results need not wait.
	first    *turn
	inMemory int
	overflow spool.Spool
	err      error
}

// turn is one listing's position in the order.
type turn struct {
	next       *turn
	waiting    []waitingBatch
	coverage   *Coverage
	isFinished bool
}

// waitingBatch has its resources, or else their lines in the overflow.
type waitingBatch struct {
	resources []Resource
	size      int
	lines     spool.Span
	// unknown holds what the lines leave out of each resource.
	unknown []value.Value
}

// begin returns the first turn.
func (o *order) begin() *turn {
	o.first = &turn{}
	return o.first
}

// after returns a new turn that directly follows an unfinished one.
func (o *order) after(t *turn) *turn {
	o.mu.Lock()
	defer o.mu.Unlock()
	t.next = &turn{next: t.next}
	return t.next
}

// add passes resources on, or keeps them until their turn.
func (o *order) add(t *turn, resources []Resource) error {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.try(func() error {
		if o.asArrived || t == o.first {
			return o.to.Resources(resources)
		}
		return o.keep(t, resources)
	})
	return o.err
}

func (o *order) keep(t *turn, resources []Resource) error {
	size := 0
	for _, r := range resources {
		size += r.Details.Size() + r.Tags.Size()
	}
	if o.inMemory+size <= waitingInMemory {
		o.inMemory, t.waiting = o.inMemory+size, append(t.waiting, waitingBatch{resources: resources, size: size})
		return nil
	}
	var lines []byte
	var unknown []value.Value
	for i, r := range resources {
		if lines = r.appendLine(lines); r.IsPartial {
			unknown = append(append(unknown, make([]value.Value, i-len(unknown))...), r.unknown)
		}
	}
	span, err := o.overflow.Add(lines)
	t.waiting = append(t.waiting, waitingBatch{lines: span, unknown: unknown})
	return err
}

// finish ends a turn. The coverage is nil for a turn that only held a position, or was stopped.
func (o *order) finish(t *turn, coverage *Coverage) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if t.isFinished, t.coverage = true, coverage; o.asArrived {
		o.release(t)
	}
	for ; o.first != nil; o.first = o.first.next {
		if o.release(o.first); !o.first.isFinished {
			return
		}
	}
}

// release passes on what a turn has so far.
func (o *order) release(t *turn) {
	for _, batch := range t.waiting {
		o.inMemory -= batch.size
		o.try(func() (err error) {
			if batch.resources == nil {
				if batch.resources, err = readResources(o.overflow.Reader(batch.lines)); err != nil {
					return err
				}
			}
			for i, marks := range batch.unknown {
				batch.resources[i].unknown = marks
			}
			return o.to.Resources(batch.resources)
		})
	}
	if t.coverage != nil {
		o.try(func() error { return o.to.Covered(*t.coverage) })
	}
	t.waiting, t.coverage = nil, nil
}

// try runs a step unless an earlier one has failed.
func (o *order) try(step func() error) {
	if o.err == nil {
		if o.err = step(); o.err != nil {
			o.stop(o.err)
		}
	}
}

// end passes on whatever still waits, as it does after an interruption, and returns the receiver's error.
func (o *order) end() error {
	o.mu.Lock()
	defer o.mu.Unlock()
	for ; o.first != nil; o.first = o.first.next {
		o.release(o.first)
	}
	_ = o.overflow.Close()
	return o.err
}
