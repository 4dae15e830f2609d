package files

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"reprise/internal/catalog"
)

const (
	// abandoned is the age past which no import, even another program's, still wants an upload.
	abandoned  = 24 * time.Hour
	sweepEvery = time.Hour
	// unfinished begins the name of a file that is being written.
	unfinished = "part-"
	// writers is locked, shared, by all who have an unfinished file.
	writers name = "incoming.lock"
)

// Received is a file that has been copied in.
type Received struct {
	Sums
	// Path is where it lies while it is being accepted, for another program to read.
	Path string
}

// Receive copies a file in, to wait for Keep, unless accept refuses it. Until then
// the copy is the caller's alone, since another import may be at the same file.
func (s *Shelf) Receive(ctx context.Context, content io.Reader, accept func(Received, io.ReaderAt) error) (digest catalog.Digest, err error) {
	s.sweep(ctx)
	err = s.write(ctx, content, func(received Received, file io.ReaderAt) (name, error) {
		digest = received.SHA256
		return incoming.of(digest), accept(received, file)
	})
	return digest, err
}

// Add keeps a file that needs no import.
func (s *Shelf) Add(ctx context.Context, content io.Reader) (sums Sums, err error) {
	err = s.write(ctx, content, func(received Received, _ io.ReaderAt) (name, error) {
		sums = received.Sums
		return media.of(sums.SHA256), nil
	})
	return sums, err
}

// SaveDerived keeps something made from a file.
func (s *Shelf) SaveDerived(ctx context.Context, digest catalog.Digest, kind Derivative, content []byte) error {
	return s.write(ctx, bytes.NewReader(content), func(Received, io.ReaderAt) (name, error) { return kind.of(digest), nil })
}

// write is the one way on to a shelf. settle sees the whole content, and names or refuses it.
func (s *Shelf) write(ctx context.Context, content io.Reader, settle func(Received, io.ReaderAt) (name, error)) error {
	scratch := s.local.path(name(incoming))
	if err := MakeFolder(scratch); err != nil {
		return err
	}
	lock := flock.New(s.local.path(writers))
	_ = lock.RLock() // where there are no locks, a sweep gets none either
	defer func() { _ = lock.Close() }()
	file, err := os.CreateTemp(scratch, unfinished)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	var to name
	sums, err := Sum(ctx, io.TeeReader(content, file))
	if err == nil {
		to, err = settle(Received{sums, file.Name()}, file)
	}
	if err == nil && !s.Remote() {
		err = file.Sync()
	}
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	return s.place.put(ctx, file.Name(), to)
}

// sweep removes, now and then, what was left by a program that died or an import that never came.
// That only wastes space, so a failure waits for the next time.
func (s *Shelf) sweep(ctx context.Context) {
	last, now := s.swept.Load(), time.Now()
	if now.Sub(time.Unix(last, 0)) < sweepEvery || !s.swept.CompareAndSwap(last, now.Unix()) {
		return
	}
	drop := func(in place, which func(entry) bool) {
		_ = in.list(ctx, incoming, func(e entry) error {
			if which(e) {
				_ = in.remove(ctx, e.name)
			}
			return nil
		})
	}
	old := func(e entry) bool { return now.Sub(e.written) > abandoned }
	if drop(s.place, old); s.Remote() {
		drop(s.local, old)
	}
	lock := flock.New(s.local.path(writers))
	defer func() { _ = lock.Close() }()
	if alone, _ := lock.TryLock(); alone {
		drop(s.local, func(e entry) bool { return strings.HasPrefix(path.Base(string(e.name)), unfinished) })
	}
}
