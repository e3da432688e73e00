package pace

import (
	"cmp"
	"slices"
	"time"

	"github.com/awsq/awsq/internal/base/names"
)

// operation names a service as it is typed, and one of its operations as the API does.
type operation struct{ service, name string }

// Count sums up the requests of one operation. query.CallCount explains its fields.
type Count struct {
	Service, Action  string
	Calls, Throttled int
	Bytes            int64
	Time             time.Duration
}

func (p *Pacer) count(op operation, isThrottled bool, bytes int, elapsed time.Duration) {
	p.mu.Lock()
	defer p.mu.Unlock()
	c := p.counts[op]
	if c == nil {
		c = &Count{Service: op.service, Action: names.Kebab(op.name)}
		p.counts[op] = c
	}
	c.Calls, c.Bytes, c.Time = c.Calls+1, c.Bytes+int64(bytes), c.Time+elapsed
	if isThrottled {
		c.Throttled++
	}
}

// Counts returns the count of each operation that was called, the most called first.
func (p *Pacer) Counts() []Count {
	p.mu.Lock()
	defer p.mu.Unlock()
	var counts []Count
	for _, c := range p.counts {
		counts = append(counts, *c)
	}
	slices.SortFunc(counts, func(a, b Count) int {
		return cmp.Or(b.Calls-a.Calls, cmp.Compare(a.Service, b.Service), cmp.Compare(a.Action, b.Action))
	})
	return counts
}
