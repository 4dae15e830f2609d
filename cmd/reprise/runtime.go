package main

import (
	"runtime"
	"runtime/debug"
)

const (
	// minThreads lets the system's scheduler wake the sound at once. With only two,
	// Go would make it wait its turn behind a page being drawn.
	minThreads = 6
	// firstCollection, as a percentage of Go's least heap of 4 MB, is what the first
	// window needs. Nearly all of that stays in use, so collecting sooner only delays it.
	firstCollection = 1000
	// laterCollections is a third of Go's usual. Most of the heap is fonts, which need no room to grow.
	laterCollections = 33
)

func tuneRuntime() {
	runtime.GOMAXPROCS(max(runtime.GOMAXPROCS(0), minThreads))
	debug.SetGCPercent(-1)
	prepareHeap()
	debug.SetGCPercent(firstCollection)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, laterCollections)
}
