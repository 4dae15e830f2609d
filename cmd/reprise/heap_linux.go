package main

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// firstHeap is about what the first window needs.
const firstHeap = 24 << 20

// prepareHeap has Go's heap begin in huge pages. Faulting it in 4 KB at a time slows the start.
func prepareHeap() {
	_ = unix.Madvise(make([]byte, firstHeap), unix.MADV_HUGEPAGE) // a kernel without them refuses, which does no harm
	runtime.GC()                                                  // hands it back, still untouched
}
