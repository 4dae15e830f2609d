// Package files keeps a library's media under their SHA-256, never to be changed, beside what is
// derived from them and can be made again. They lie in a folder, or in an S3 bucket.
package files

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"
	"sync/atomic"
	"time"

	"reprise/internal/catalog"
)

// area is a part of a shelf.
type area string

const (
	media    area = "media"
	incoming area = "incoming"
	derived  area = "derived"
)

// name is a path within a shelf, with slashes.
type name string

func (a area) of(digest catalog.Digest) name {
	if !digest.Valid() {
		digest = "invalid"
	}
	if a == incoming {
		return name(path.Join(string(a), string(digest)))
	}
	return name(path.Join(string(a), string(digest[:2]), string(digest)))
}

// Derivative names something made from a file. A new layout takes a new name.
type Derivative string

func (d Derivative) of(digest catalog.Digest) name { return derived.of(digest) + "." + name(d) }

// File is a kept file, open for reading. That of a folder is an *os.File, so that net/http can use sendfile.
type File interface {
	io.ReadSeekCloser
	io.ReaderAt
}

// Range is the part of a file that will be read: the value of an HTTP Range header with one range, or one of these.
type Range string

// All of a file, and a part that is not known yet.
const (
	Whole   Range = "whole"
	Unknown Range = ""
)

// place is where a shelf's files lie. A file appears there whole or not at all, and has reached the
// disk when the call returns. The error for one that is missing wraps fs.ErrNotExist.
type place interface {
	// put may take the local file away.
	put(ctx context.Context, local string, to name) error
	// move succeeds also if another has just made the same move.
	move(ctx context.Context, from, to name) error
	open(ctx context.Context, file name, part Range) (File, error)
	size(ctx context.Context, file name) (int64, error)
	list(ctx context.Context, in area, visit func(entry) error) error
	remove(ctx context.Context, file name) error
}

type entry struct {
	name    name
	size    int64
	written time.Time
}

// Shelf is the files of one library.
type Shelf struct {
	place place
	// local holds a file while it is being received, also for a bucket.
	local folder
	// swept is in Unix seconds.
	swept atomic.Int64
}

// At gives the shelf in a folder, and writes nothing there until it is given a file.
func At(root string) *Shelf { return &Shelf{place: folder(root), local: folder(root)} }

// Open opens the shelf of the library in a folder, and clears away what interrupted imports left.
// The files are in the bucket, unless that is nil.
func Open(ctx context.Context, root string, in *Bucket) (shelf *Shelf, err error) {
	shelf = At(root)
	if in != nil {
		if shelf.place, err = openBucket(ctx, *in); err != nil {
			return nil, err
		}
	}
	if err := MakeFolder(shelf.local.path(name(incoming))); err != nil {
		return nil, err
	}
	shelf.sweep(ctx)
	return shelf, nil
}

// Remote reports whether each part of a file that is read costs a request.
func (s *Shelf) Remote() bool { return s.place != place(s.local) }

// Keep makes a received file permanent. It takes the place of an earlier copy,
// so importing a file again mends one that the disk has damaged.
func (s *Shelf) Keep(ctx context.Context, digest catalog.Digest) error {
	if err := s.place.move(ctx, incoming.of(digest), media.of(digest)); err != nil {
		return fmt.Errorf("the upload %s cannot be kept: %w", digest, err)
	}
	return nil
}

// Open opens a kept file. Any of it can be read, but a bucket gives the named part in one request.
func (s *Shelf) Open(ctx context.Context, digest catalog.Digest, part Range) (File, error) {
	return s.place.open(ctx, media.of(digest), part)
}

// Size gives the size of a kept file.
func (s *Shelf) Size(ctx context.Context, digest catalog.Digest) (int64, error) {
	return s.place.size(ctx, media.of(digest))
}

// Has reports whether a file is kept.
func (s *Shelf) Has(ctx context.Context, digest catalog.Digest) (bool, error) {
	_, err := s.Size(ctx, digest)
	if errors.Is(err, fs.ErrNotExist) {
		return false, nil
	}
	return err == nil, err
}

// Listed is a file among the media.
type Listed struct {
	// Path is within the folder or bucket.
	Path string `json:"path"`
	Size int64  `json:"size"`
	// SHA256 is what its name claims. It is empty for a file that no shelf put there.
	SHA256 catalog.Digest `json:"-"`
}

// List gives all that lies among the media.
func (s *Shelf) List(ctx context.Context) (all []Listed, err error) {
	err = s.place.list(ctx, media, func(e entry) error {
		listed := Listed{Path: string(e.name), Size: e.size}
		if digest := e.name.digest(); digest.Valid() && media.of(digest) == e.name {
			listed.SHA256 = digest
		}
		all = append(all, listed)
		return nil
	})
	return all, err
}

func (n name) digest() catalog.Digest {
	digest, _, _ := strings.Cut(path.Base(string(n)), ".")
	return catalog.Digest(digest)
}

// Path gives where a kept file lies, within the folder or bucket.
func Path(digest catalog.Digest) string { return string(media.of(digest)) }

// Derived reads what SaveDerived wrote.
func (s *Shelf) Derived(ctx context.Context, digest catalog.Digest, kind Derivative) ([]byte, error) {
	file, err := s.place.open(ctx, kind.of(digest), Whole)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(file)
}
