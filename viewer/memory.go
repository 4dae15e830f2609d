//go:build (unix || windows) && (amd64 || arm64)

package viewer

import (
	"context"

	"github.com/tetratelabs/wazero/experimental"
)

// withMappedMemory keeps the memory of each PDFium off Go's heap. There all of it
// would count towards the collector's allowance for garbage, would be copied
// whenever it grew, and would linger after its file was closed.
func withMappedMemory(ctx context.Context) context.Context {
	return experimental.WithMemoryAllocator(ctx, experimental.MemoryAllocatorFunc(newLinearMemory))
}

func newLinearMemory(_, limit uint64) experimental.LinearMemory {
	addresses, err := reserve(int(limit))
	if err != nil {
		return &heapMemory{}
	}
	preferHugePages(addresses)
	return &mappedMemory{addresses: addresses}
}

// mappedMemory grows in place, within addresses that cost nothing until they are used.
type mappedMemory struct {
	addresses []byte
	usable    uint64
}

// Reallocate implements experimental.LinearMemory.
func (m *mappedMemory) Reallocate(size uint64) []byte {
	if size > m.usable {
		if size > uint64(len(m.addresses)) || commit(m.addresses[m.usable:size]) != nil {
			return nil
		}
		if m.usable > 0 { // what PDFium grows by, it is about to fill; what it starts with, it may not
			prefault(m.addresses[m.usable:size])
		}
		m.usable = size
	}
	return m.addresses[:size:size]
}

// Free implements experimental.LinearMemory.
func (m *mappedMemory) Free() {
	release(m.addresses)
	*m = mappedMemory{}
}

// heapMemory serves where a process is allowed too few addresses.
type heapMemory struct{ bytes []byte }

// Reallocate implements experimental.LinearMemory.
func (m *heapMemory) Reallocate(size uint64) []byte {
	m.bytes = append(m.bytes, make([]byte, max(int(size)-len(m.bytes), 0))...)
	return m.bytes[:size]
}

// Free implements experimental.LinearMemory.
func (m *heapMemory) Free() { m.bytes = nil }
