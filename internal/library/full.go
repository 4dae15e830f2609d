package library

import (
	"errors"
	"runtime"
	"syscall"

	"reprise/internal/library/store"
)

// IsFull reports whether an error comes of a disk, a quota, a database or a bucket that has no room.
func IsFull(err error) bool {
	const windowsFull, windowsHandleFull = syscall.Errno(112), syscall.Errno(39)
	return errors.Is(err, store.ErrFull) || errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG) ||
		runtime.GOOS == "windows" && (errors.Is(err, windowsFull) || errors.Is(err, windowsHandleFull))
}
