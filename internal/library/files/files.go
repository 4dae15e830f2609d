// Package files keeps a library's media under their SHA-256, never to be
// changed, beside what is derived from them and can be made again.
package files

import (
	"crypto/md5"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"reprise/internal/atomicfile"
	"reprise/internal/catalog"
)

type folder string

const (
	media    folder = "media"
	incoming folder = "incoming"
	derived  folder = "derived"
)

// abandoned is the age past which no import, even another program's, still wants an upload.
const abandoned = 24 * time.Hour

// Derivative names something made from a file. A new layout takes a new name.
type Derivative string

// Shelf is the files of one library.
type Shelf struct{ root string }

// Received is a file that has been copied in.
type Received struct {
	SHA256 catalog.Digest
	MD5    string
	Size   int64
	// Path is where it lies while it is being accepted, for another program to read.
	Path string
}

// Open prepares the folders under root, and clears away what interrupted imports left.
func Open(root string) (*Shelf, error) {
	for _, name := range []folder{media, incoming, derived} {
		if err := os.MkdirAll(filepath.Join(root, string(name)), 0o755); err != nil {
			return nil, err
		}
	}
	leftovers, err := os.ReadDir(filepath.Join(root, string(incoming)))
	for _, entry := range leftovers {
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > abandoned {
			_ = os.Remove(filepath.Join(root, string(incoming), entry.Name())) // it only wastes space
		}
	}
	return &Shelf{root}, err
}

func (s *Shelf) path(in folder, digest catalog.Digest) string {
	if !digest.Valid() {
		digest = "invalid"
	}
	if in == incoming {
		return filepath.Join(s.root, string(in), string(digest))
	}
	return filepath.Join(s.root, string(in), string(digest[:2]), string(digest))
}

// Receive copies a file in, to wait for Keep, unless accept refuses it. Until then
// the copy is the caller's alone, since another import may be at the same file.
func (s *Shelf) Receive(content io.Reader, accept func(Received, io.ReaderAt) error) (catalog.Digest, error) {
	file, err := os.CreateTemp(filepath.Join(s.root, string(incoming)), "part-")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.Remove(file.Name()) }() // gone already, unless something failed
	strong, legacy := sha256.New(), md5.New()
	size, err := io.Copy(io.MultiWriter(file, strong, legacy), content)
	received := Received{catalog.Digest(hex.EncodeToString(strong.Sum(nil))), hex.EncodeToString(legacy.Sum(nil)), size, file.Name()}
	if err == nil {
		err = accept(received, file)
	}
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return "", err
	}
	return received.SHA256, os.Rename(file.Name(), s.path(incoming, received.SHA256))
}

// Keep makes a received file permanent. It takes the place of an earlier copy,
// so importing a file again mends one that the disk has damaged.
func (s *Shelf) Keep(digest catalog.Digest) error {
	target := s.path(media, digest)
	if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
		return err
	}
	err := atomicfile.Rename(s.path(incoming, digest), target)
	if _, missing := os.Stat(target); err != nil && missing != nil {
		return fmt.Errorf("the upload %s cannot be kept: %w", digest, err)
	}
	_ = os.Remove(s.path(incoming, digest)) // still there if Windows would not replace an open file
	return nil
}

// Open opens a kept file.
func (s *Shelf) Open(digest catalog.Digest) (*os.File, error) { return os.Open(s.path(media, digest)) }

// Intact reports whether a kept file is there, and still has its digest.
func (s *Shelf) Intact(digest catalog.Digest) bool {
	file, err := s.Open(digest)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	sum := sha256.New()
	_, err = io.Copy(sum, file)
	return err == nil && hex.EncodeToString(sum.Sum(nil)) == string(digest)
}

// Derived reads what SaveDerived wrote.
func (s *Shelf) Derived(digest catalog.Digest, kind Derivative) ([]byte, error) {
	return os.ReadFile(s.path(derived, digest) + "." + string(kind))
}

// SaveDerived keeps something made from a file.
func (s *Shelf) SaveDerived(digest catalog.Digest, kind Derivative, content []byte) error {
	path := s.path(derived, digest) + "." + string(kind)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return atomicfile.WriteBytes(path, content)
}
