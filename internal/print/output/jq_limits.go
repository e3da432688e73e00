package output

import (
	"runtime"
	"runtime/metrics"
	"time"

	"github.com/awsq/awsq/problem"
)

// What a jq expression may use, however small its document. A large document raises each limit.
const (
	jqMemory  = 128 << 20
	jqResults = 1_000_000
	jqBytes   = 256 << 20
	// jqGrowth is how many times its document's size an expression may use beyond that.
	jqGrowth = 4
)

func pastLimit(what string) error {
	return problem.Usagef("--jq: the expression %s, which is the limit", what).
		Hintf("look for a repeat, range or recursion without an end; or print -j and pipe it to jq")
}

// outputLimits returns how many results, and how many bytes, an expression may print for a document.
func outputLimits(document any) (results, bytes int) {
	const bytesPerValue = 64
	values, text := sizeOf(document)
	return jqResults + jqGrowth*values, jqBytes + jqGrowth*(text+bytesPerValue*values)
}

func sizeOf(document any) (values, text int) {
	add := func(part any) {
		partValues, partText := sizeOf(part)
		values, text = values+partValues, text+partText
	}
	switch document := document.(type) {
	case string:
		text = len(document)
	case []any:
		for _, item := range document {
			add(item)
		}
	case map[string]any:
		for _, member := range document {
			add(member)
		}
	}
	return values + 1, text
}

// memoryWatch tells, at each tick, whether the program has outgrown what it held at the start. gojq has no such limit.
type memoryWatch struct {
	ticks *time.Ticker
	limit uint64
	// nextCheck is the use at which garbage is collected, to see what is really held.
	nextCheck uint64
}

func newMemoryWatch() *memoryWatch {
	limit := jqMemory + jqGrowth*memoryInUse()
	return &memoryWatch{ticks: time.NewTicker(5 * time.Millisecond), limit: limit, nextCheck: limit}
}

func (m *memoryWatch) isPastLimit() bool {
	if memoryInUse() <= m.nextCheck {
		return false
	}
	runtime.GC()
	held := memoryInUse()
	m.nextCheck = max(m.limit, held+m.limit/2)
	return held > m.limit
}

func memoryInUse() uint64 {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"},
	}
	metrics.Read(samples)
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}
