//go:build census && unix

package main

import (
	"log"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"runtime/pprof"
	"strings"
	"syscall"
)

// The leak test builds the program with this. Each SIGUSR1 has it print its goroutines and what it holds.
func init() {
	asked := make(chan os.Signal, 1)
	signal.Notify(asked, syscall.SIGUSR1)
	go func() {
		for range asked {
			runtime.GC() // empties the pools, for the next collection to free
			debug.FreeOSMemory()
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			var stacks strings.Builder
			_ = pprof.Lookup("goroutine").WriteTo(&stacks, 1) // a Builder never fails
			log.Printf("%scensus: %d goroutines, %d bytes", &stacks, runtime.NumGoroutine(), memory.HeapAlloc)
		}
	}()
}
