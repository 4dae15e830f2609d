//go:build amd64 || arm64

package viewer

import "golang.org/x/sys/unix"

// PDFium holds a 600 dpi scan in 35 MB, and faulting that in 4 KB at a time takes as long
// as drawing it. A system that refuses these hints is only slower.

func preferHugePages(addresses []byte) { _ = unix.Madvise(addresses, unix.MADV_HUGEPAGE) }

func prefault(part []byte) { _ = unix.Madvise(part, unix.MADV_POPULATE_WRITE) }
