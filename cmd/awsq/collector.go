package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Each garbage collection scans the SDK's 4 MB of tables, however small the heap is. So a small heap may grow by more
// than Go's usual 100% before the next one. A small query then has none, which saves a quarter of its time.
const (
	usualPercent, highestPercent = 100, 400
	// leeway is what the heap may grow by, within those percentages.
	leeway = 40 << 20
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
		scanned := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/globals:bytes"}}
		metrics.Read(scanned)
		size := max(1, scanned[0].Value.Uint64()+scanned[1].Value.Uint64())
		setGrowth(min(highestPercent, max(usualPercent, 100*leeway/size)))
	}, struct{}{})
}
