package files

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
)

// folder is a place on this computer.
type folder string

func (f folder) path(file name) string {
	return filepath.Join(string(f), filepath.FromSlash(string(file)))
}

func (f folder) put(_ context.Context, local string, to name) error {
	target := f.path(to)
	if err := MakeFolder(filepath.Dir(target)); err != nil {
		return err
	}
	if err := os.Rename(local, target); err != nil {
		return err
	}
	return f.sync(to)
}

func (f folder) move(ctx context.Context, from, to name) error {
	err := f.put(ctx, f.path(from), to)
	var refused *os.LinkError
	// Windows does not replace a file that is open.
	if !errors.As(err, &refused) || !errors.Is(refused, fs.ErrNotExist) && runtime.GOOS != "windows" {
		return err
	}
	if _, missing := os.Stat(f.path(to)); missing != nil {
		return err
	}
	if !errors.Is(refused, fs.ErrNotExist) {
		_ = f.remove(ctx, from) // else a sweep does
	}
	return f.sync(to) // whoever moved it may have died before doing so
}

// sync makes a file's name survive a power cut. It syncs each folder above it, since
// one that exists may have been made a moment ago by a program that has not synced it yet.
func (f folder) sync(file name) error {
	for within := string(file); within != "."; {
		within = filepath.Dir(within)
		if err := syncFolder(f.path(name(within))); err != nil {
			return err
		}
	}
	return nil
}

func syncFolder(path string) error {
	if runtime.GOOS == "windows" { // where a folder cannot be synced
		return nil
	}
	opened, err := os.Open(path)
	if err != nil {
		return err
	}
	if err = opened.Sync(); errors.Is(err, syscall.EINVAL) || errors.Is(err, errors.ErrUnsupported) {
		err = nil // nor on some network shares
	}
	return errors.Join(err, opened.Close())
}

// MakeFolder makes a folder and those above it, for their owner alone, so that they survive a power cut.
func MakeFolder(path string) error {
	path = filepath.Clean(path)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil
	}
	parent := filepath.Dir(path)
	if parent != path {
		if err := MakeFolder(parent); err != nil {
			return err
		}
	}
	if err := os.MkdirAll(path, 0o700); err != nil {
		return err
	}
	if err := syncFolder(parent); !errors.Is(err, fs.ErrPermission) { // one may write where one may not read
		return err
	}
	return nil
}

func (f folder) open(_ context.Context, file name, _ Range) (File, error) {
	opened, err := os.Open(f.path(file))
	if err != nil {
		return nil, err
	}
	return opened, nil
}

func (f folder) size(_ context.Context, file name) (int64, error) {
	info, err := os.Stat(f.path(file))
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}

func (f folder) list(ctx context.Context, in area, visit func(entry) error) error {
	entries, err := os.ReadDir(f.path(name(in)))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for i := 0; i < len(entries) && err == nil; i++ {
		file := name(in) + "/" + name(entries[i].Name())
		switch info, failure := os.Stat(f.path(file)); { // a link may lead to another disk
		case failure != nil: // moved meanwhile, or a link to nothing
		case info.IsDir():
			err = f.list(ctx, area(file), visit)
		default:
			err = errors.Join(ctx.Err(), visit(entry{file, info.Size(), info.ModTime()}))
		}
	}
	return err
}

func (f folder) remove(_ context.Context, file name) error { return os.Remove(f.path(file)) }
