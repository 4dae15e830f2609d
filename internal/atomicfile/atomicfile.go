// Package atomicfile writes files so that a crash or a full disk leaves either
// the old content or the new.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// Write has fill write a temporary file, then syncs it and renames it to path.
// An existing file keeps its permissions, and a link to one stays a link.
func Write(path string, fill func(*os.File) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, missing := os.Stat(path)
	if missing == nil && !old.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is not an ordinary file", path)
	}
	temporary := filepath.Join(filepath.Dir(path), ".reprise-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return named(path, temporary, err)
	}
	if missing == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err = fill(file); err == nil {
		err = file.Sync()
	}
	if closed := file.Close(); err == nil {
		err = closed
	}
	if err == nil {
		err = Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary)
	}
	return named(path, temporary, err)
}

// named keeps the temporary name, which means nothing to a user, out of an error.
func named(path, temporary string, err error) error {
	if failure := new(fs.PathError); errors.As(err, &failure) && failure.Path == temporary {
		return fmt.Errorf("cannot write %s: %w", path, failure.Err)
	}
	return err
}

// WriteBytes is Write for content that is already in memory.
func WriteBytes(path string, content []byte) error {
	return Write(path, func(file *os.File) error {
		_, err := file.Write(content)
		return err
	})
}

// Rename moves a file and makes the move survive a power cut.
func Rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	if runtime.GOOS == "windows" { // where a folder cannot be synced
		return nil
	}
	folder, err := os.Open(filepath.Dir(to))
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}
