package library

import (
	"context"
	"crypto/rand"
	"errors"
	"os"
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

// stillRoom gives the error of a full disk, if a little more cannot be written at a path.
// Other programs say that only in words, and ffmpeg may not even fail.
func stillRoom(path string) error {
	defer func() { _ = os.Remove(path) }()
	if err := os.WriteFile(path, padding(), 0o600); IsFull(err) {
		return err
	}
	return nil
}

// padding is random, since some file systems give zeros no room.
func padding() []byte {
	content := make([]byte, 64<<10)
	_, _ = rand.Read(content) // it never fails
	return content
}

// openEvenIfFull keeps a little room in a spare file, since SQLite needs some even to read.
func openEvenIfFull(ctx context.Context, path string) (*store.Store, error) {
	spare := path + ".spare"
	records, err := store.Open(ctx, path)
	if IsFull(err) && os.Remove(spare) == nil {
		return store.Open(ctx, path)
	}
	if _, missing := os.Stat(spare); err == nil && missing != nil && os.WriteFile(spare, padding(), 0o600) != nil {
		_ = os.Remove(spare) // the next opening tries again
	}
	return records, err
}
