package query

import (
	"sync"

	"github.com/awsq/awsq/internal/base/packed"
	"github.com/awsq/awsq/value"
)

// plainJoinMemory is how many bytes of a join's rows are not packed. The rows of a small join tend to match again and
// again, and unpacking them each time would be slow. It is a variable so that tests can pass it.
var plainJoinMemory = 4 << 20

// joinedRows makes the rows of a join's query small while they wait for a match. It is safe for concurrent use.
type joinedRows struct {
	mu        sync.RWMutex
	plainSize int
	packer    packed.Packer
}

// keep returns what stands for a row in a set: a copy without its reply, or a string of its packed data.
func (j *joinedRows) keep(row value.Value) value.Value {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.plainSize < plainJoinMemory && row.Kind == value.Object {
		j.plainSize += row.Size()
		return row.Clone()
	}
	return value.OfString(j.packer.Pack(row))
}

// listOf returns the rows for what keep gave.
func (j *joinedRows) listOf(kept []value.Value) value.Value {
	j.mu.RLock()
	defer j.mu.RUnlock()
	list := value.OfList(kept...)
	for i, row := range kept {
		if row.Kind == value.String {
			list.Fields[i].Value = j.packer.Unpack(row.Text)
		}
	}
	return list
}
