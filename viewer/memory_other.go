//go:build !((unix || windows) && (amd64 || arm64))

package viewer

import "context"

// withMappedMemory leaves PDFium on Go's heap, as there may be too few addresses to reserve.
func withMappedMemory(ctx context.Context) context.Context { return ctx }
