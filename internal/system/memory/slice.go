package memory

import (
	"runtime"
	"unsafe"
)

// An array is worth a system call from large bytes on, and a collection from huge.
const large, huge = 256 << 10, 128 << 20

// Floats returns n zeros. A large array asks for huge pages, because faulting
// small ones in costs more than filling them.
func Floats[T float32 | float64](n int) []T {
	if n*int(unsafe.Sizeof(T(0))) >= huge {
		runtime.GC() // an earlier array may be garbage by now, and its pages are faulted in
	}
	return onHugePages(make([]T, n))
}

func onHugePages[T any](s []T) []T {
	if bytes := len(s) * int(unsafe.Sizeof(s[0])); bytes >= large {
		adviseHugePages(uintptr(unsafe.Pointer(&s[0])), bytes)
	}
	return s
}
