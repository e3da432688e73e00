package jmespath

import (
	"github.com/awsq/awsq/problem"
	"github.com/awsq/awsq/value"
)

// A search may spend baseBudget, and budgetFactor times the size of its data. A step costs valueSize, and a value that
// it builds costs its whole size. Shared parts count each time: [@,@] is cheap to build, but doubles what is printed.
const (
	baseBudget   = 64 << 20
	budgetFactor = 64
	valueSize    = 64
)

// budget is what a search may still spend.
type budget struct {
	left int
	// data is measured only once baseBudget is used up, which few searches do.
	data       value.Value
	isMeasured bool
}

// spend reports whether the search may go on.
func (e *evaluation) spend(size int) bool {
	if e.left -= size; e.left < 0 && !e.isMeasured {
		e.isMeasured = true
		e.left += budgetFactor * sizeOf(e.data)
	}
	if e.left < 0 && e.err == nil {
		e.err = problem.Usagef("the expression builds more than %d MB beyond %d times the reply's size, which is the limit",
			baseBudget>>20, budgetFactor).Hintf("look for a part that repeats or doubles its input, such as [@, @]")
	}
	return e.err == nil
}

// built pays for a new value, and returns it, or null if it is too large.
func (e *evaluation) built(v value.Value) value.Value {
	if !e.spend(valueSize + len(v.Text)) {
		return null
	}
	for _, field := range v.Fields {
		e.built(field.Value)
		if !e.spend(len(field.Name)) {
			return null
		}
	}
	return v
}

func sizeOf(v value.Value) int {
	size := valueSize + len(v.Text)
	for _, field := range v.Fields {
		size += len(field.Name) + sizeOf(field.Value)
	}
	return size
}
