package files

import (
	"context"
	"crypto/md5"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"

	"reprise/internal/catalog"
)

// Sums are what a file is checked by.
type Sums struct {
	SHA256 catalog.Digest `json:"sha256"`
	MD5    string         `json:"md5,omitempty"`
	Size   int64          `json:"size"`
}

// Sum reads content to its end.
func Sum(ctx context.Context, content io.Reader) (Sums, error) {
	strong, legacy := sha256.New(), md5.New()
	size, err := io.Copy(io.MultiWriter(strong, legacy), readerFunc(func(p []byte) (int, error) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		return content.Read(p)
	}))
	return Sums{catalog.Digest(hex.EncodeToString(strong.Sum(nil))), hex.EncodeToString(legacy.Sum(nil)), size}, err
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// Measure reads a kept file, and gives the sums that it has now.
func (s *Shelf) Measure(ctx context.Context, digest catalog.Digest) (Sums, error) {
	file, err := s.Open(ctx, digest, Whole)
	if err != nil {
		return Sums{}, err
	}
	defer func() { _ = file.Close() }()
	return Sum(ctx, file)
}

// Intact reports whether a kept file is there, and still has its digest.
func (s *Shelf) Intact(ctx context.Context, digest catalog.Digest) bool {
	sums, err := s.Measure(ctx, digest)
	return err == nil && sums.SHA256 == digest
}

// ErrDamaged is wrapped by the error for a file whose content does not have its digest.
var ErrDamaged = errors.New("its content has changed")

// SourceError says that a file could not be copied because it is missing, damaged or unreadable.
type SourceError struct{ Err error }

func (e *SourceError) Error() string { return e.Err.Error() }
func (e *SourceError) Unwrap() error { return e.Err }

// Copy keeps a file of another shelf, if it is intact. Otherwise it gives a *SourceError and changes nothing.
func (s *Shelf) Copy(ctx context.Context, from *Shelf, digest catalog.Digest) error {
	return s.copy(ctx, from, media.of(digest), digest)
}

// copy checks the content unless want is empty.
func (s *Shelf) copy(ctx context.Context, from *Shelf, file name, want catalog.Digest) error {
	blame := func(err error) error {
		if err == nil || errors.Is(err, io.EOF) || !FileAtFault(ctx, err) {
			return err
		}
		return &SourceError{err}
	}
	source, err := from.place.open(ctx, file, Whole)
	if err != nil {
		return blame(err)
	}
	defer func() { _ = source.Close() }()
	return s.write(ctx, readerFunc(func(p []byte) (int, error) {
		n, err := source.Read(p)
		return n, blame(err)
	}), func(received Received, _ io.ReaderAt) (name, error) {
		if want != "" && received.SHA256 != want {
			return "", &SourceError{ErrDamaged}
		}
		return file, nil
	})
}

// FileAtFault reports whether an error in reading a file says something about that file.
func FileAtFault(ctx context.Context, err error) bool {
	return ctx.Err() == nil && !errors.As(err, new(*BucketError))
}

// CopyAll copies another shelf's media, waiting uploads and what is derived, and reads the media back to
// check them. It passes over those that it has intact already, and gives those that are damaged at the source.
func (s *Shelf) CopyAll(ctx context.Context, from *Shelf, progress func(done, total int64)) (damaged []catalog.Digest, err error) {
	var all []entry
	var done, total int64
	for _, in := range []area{incoming, media, derived} { // the way that a file goes, so that none slips past
		if err := from.place.list(ctx, in, func(e entry) error {
			if e.name.digest().Valid() {
				all, total = append(all, e), total+e.size
			}
			return nil
		}); err != nil {
			return nil, err
		}
	}
	for _, e := range all {
		progress(done, total)
		digest, kept := e.name.digest(), e.name == media.of(e.name.digest())
		switch {
		case !kept:
			if size, missing := s.place.size(ctx, e.name); missing != nil || size != e.size {
				err = s.copy(ctx, from, e.name, "")
			}
		case !s.Intact(ctx, digest):
			if err = s.Copy(ctx, from, digest); err == nil {
				err = s.readBack(ctx, digest)
			}
		}
		if errors.As(err, new(*SourceError)) {
			if err = nil; kept {
				damaged = append(damaged, digest)
			}
		}
		if err != nil {
			return damaged, err
		}
		done += e.size
	}
	progress(done, total)
	return damaged, nil
}

func (s *Shelf) readBack(ctx context.Context, digest catalog.Digest) error {
	sums, err := s.Measure(ctx, digest)
	if err == nil && sums.SHA256 != digest {
		err = fmt.Errorf("the copy of %s was read back, and %w", Path(digest), ErrDamaged)
	}
	return err
}
