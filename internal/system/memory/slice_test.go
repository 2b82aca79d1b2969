package memory

import (
	"runtime"
	"runtime/metrics"
	"slices"
	"testing"
)

func TestFloatsAreZerosOnUsedPagesToo(t *testing.T) {
	PrepareHeap()
	for _, n := range []int{0, 5, large/8 + 1, large/8 + 1, large / 8} {
		s := Floats[float64](n)
		if len(s) != n || slices.ContainsFunc(s, func(v float64) bool { return v != 0 }) {
			t.Errorf("%d values are not %d zeros", len(s), n)
		}
		for i := range s {
			s[i] = 1
		}
		runtime.GC()
	}
}

func TestALargeHeapIsCollectedSooner(t *testing.T) {
	t.Setenv("GOGC", "")
	PrepareHeap()
	percent := []metrics.Sample{{Name: "/gc/gogc:percent"}}
	settles := func(want uint64) {
		for range 1000 {
			runtime.GC()
			if metrics.Read(percent); percent[0].Value.Uint64() == want {
				return
			}
		}
		t.Fatalf("the heap may grow by %d %%, not %d", percent[0].Value.Uint64(), want)
	}
	large := make([]byte, 790<<20)
	settles(25)
	runtime.KeepAlive(large)
	settles(100)
}
