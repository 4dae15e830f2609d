//go:build (unix || windows) && (amd64 || arm64)

package viewer

import (
	"image"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tetratelabs/wazero/experimental"
)

const wasmPage = 64 << 10

func TestMemoryKeepsItsContentAsItGrows(t *testing.T) {
	for _, memory := range []experimental.LinearMemory{newLinearMemory(0, 8*wasmPage), &heapMemory{}} {
		memory.Reallocate(wasmPage)[wasmPage-1] = 7
		grown := memory.Reallocate(8 * wasmPage)
		require.Len(t, grown, 8*wasmPage)
		grown[len(grown)-1] = 9
		assert.Equal(t, []byte{7, 0}, grown[wasmPage-1:wasmPage+1])
		memory.Free()
	}
}

func TestMappedMemoryStopsAtItsLimit(t *testing.T) {
	memory := newLinearMemory(0, wasmPage)
	defer memory.Free()
	assert.Nil(t, memory.Reallocate(2*wasmPage))
}

func TestAnOpenPDFIsNotOnTheHeap(t *testing.T) {
	content := pdfBytes(t, nil, 0)
	heapWithAnother := func() int64 {
		_, err := bookOf(t, content).Page(t.Context(), 0, image.Pt(50, 50), Style{})
		require.NoError(t, err)
		runtime.GC()
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	first := heapWithAnother()
	assert.Less(t, heapWithAnother()-first, int64(8<<20), "PDFium starts with 18 MB")
}
