package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// PrepareHeap asks for huge pages under the next few hundred megabytes of heap,
// by allocating them, untouched, and dropping them. It takes some milliseconds and
// little memory, and saves a storey's check some 40,000 page faults. Unless GOGC is set, it also
// keeps garbage from doubling a large heap. A program may call it once, before its work.
func PrepareHeap() {
	if runtime.GOOS == "linux" {
		onHugePages(make([]byte, min(512<<20, Available()/8)))
		runtime.GC()
	}
	if os.Getenv("GOGC") == "" {
		paceCollections()
	}
}

// paceCollections sets the collector's pace, now and after each collection.
func paceCollections() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(garbagePercent(live[0].Value.Uint64()))
	// An object with a pointer has its own allocation, so the next collection finds it dead.
	runtime.AddCleanup(new(*int), func(struct{}) { paceCollections() }, struct{}{})
}

// garbagePercent returns how far a heap may grow before it is collected. A large one is mostly numbers, which cost
// the collector nothing, while each fresh page costs a fault.
func garbagePercent(live uint64) int {
	const garbage, least, most = 200 << 20, 12, 100
	return int(min(max(100*garbage/max(live, 1), least), most))
}
