package viewer

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"runtime/debug"
	"sync"

	"github.com/adrg/xdg"
	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// pdfiumPool compiles PDFium for the first PDF. That takes seconds, so the
// machine code is kept in the user's cache folder where there is one.
var pdfiumPool = sync.OnceValues(func() (pdfium.Pool, error) {
	// Compiling leaves hundreds of megabytes of garbage, which an idle program would hold for minutes.
	defer func() { go debug.FreeOSMemory() }()
	cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(xdg.CacheHome, "reprise", "pdfium"))
	if err == nil {
		if pool, err := startPDFium(cache); err == nil {
			return pool, nil
		}
	}
	return startPDFium(wazero.NewCompilationCache())
})

func startPDFium(cache wazero.CompilationCache) (pdfium.Pool, error) {
	const unlimited = -1
	return webassembly.Init(webassembly.Config{
		Context:  withMappedMemory(context.Background()),
		MaxTotal: unlimited,
		RuntimeConfig: wazero.NewRuntimeConfig().WithCompilationCache(cache).
			WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling),
		// The default would let a PDF's parser see the whole disk.
		FSConfig: wazero.NewFSConfig(),
		Stdout:   io.Discard,
		Stderr:   io.Discard,
	})
}

// newPDFium gives an instance with memory of its own, which closing returns.
func newPDFium() (pdfium.Pdfium, error) {
	pool, err := pdfiumPool()
	if err != nil {
		return nil, fmt.Errorf("the PDF reader could not start: %w", err)
	}
	return pool.GetInstanceWithContext(context.Background())
}
