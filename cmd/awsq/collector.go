package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Each garbage collection scans the SDK's 4 MB of tables, however small the heap is. So a small heap may grow by more
// than Go's usual 100% before the next one. A small query then has none, which saves a quarter of its time.
// A large heap grows only by its part that holds pointers, since the rest, such as packed rows, costs nothing to scan.
const (
	lowestPercent, highestPercent = 50, 400
	// leeway is the least that the heap may grow by, within those percentages.
	leeway    = 40 << 20
	largeHeap = 100 << 20
)

func init() {
	if os.Getenv("GOGC") == "" {
		setGrowth(highestPercent)
	}
}

// setGrowth sets the percentage, and has it set again after the next collection.
func setGrowth(percent uint64) {
	debug.SetGCPercent(int(percent))
	// An object without pointers might share its allocation with others, and never be cleaned up.
	runtime.AddCleanup(new(*int), func(struct{}) {
		sizes := []metrics.Sample{
			{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/globals:bytes"}, {Name: "/gc/scan/total:bytes"},
		}
		metrics.Read(sizes)
		size := max(1, sizes[0].Value.Uint64()+sizes[1].Value.Uint64())
		growth := max(leeway, min(size, max(largeHeap, sizes[2].Value.Uint64())))
		setGrowth(min(highestPercent, max(lowestPercent, 100*growth/size)))
	}, struct{}{})
}
