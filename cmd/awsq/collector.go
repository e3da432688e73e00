package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// The first garbage collection is put off from 4 MB to 16 MB, which a small query never reaches. It would have to scan
// the SDK's 4 MB of tables, and take a quarter of that query's time. Later collections come as usual.
func init() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(400)
	// An object without pointers might share its allocation with others, and never be cleaned up.
	runtime.AddCleanup(new(*int), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
