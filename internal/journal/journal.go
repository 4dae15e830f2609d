// Package journal keeps on this computer what one user has on one server, or has yet to send there.
package journal

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"reprise/internal/atomicfile"
)

// Journal is a folder that only its owner can enter, and that one program uses at a time. It is safe for concurrent use.
type Journal struct {
	// folder claims one on first use.
	folder func() (string, error)
	lock   *flock.Flock
}

// Open touches no file yet.
func Open(root, server, user string) *Journal {
	j := &Journal{}
	j.folder = sync.OnceValues(func() (string, error) {
		if err := os.MkdirAll(root, 0o700); err != nil {
			return "", err
		}
		owner := sha256.Sum256(fmt.Appendf(nil, "%q %q", server, user))
		for program := 1; ; program++ { // one on another screen must not write over this one's
			folder := filepath.Join(root, fmt.Sprintf("%x-%d", owner[:16], program))
			j.lock = flock.New(folder + ".lock")
			if mine, err := j.lock.TryLock(); err != nil {
				return "", err
			} else if mine {
				return folder, os.MkdirAll(folder, 0o700)
			}
		}
	})
	return j
}

// Close lets another program have the journal.
func (j *Journal) Close() {
	if _, err := j.folder(); err == nil {
		_ = j.lock.Close() // the lock ends with the program anyway
	}
}

// Remove deletes the documents whose names match a pattern.
func (j *Journal) Remove(pattern string) error {
	folder, err := j.folder()
	if err != nil {
		return err
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if matches, _ := filepath.Match(pattern+".json", entry.Name()); matches {
			err = errors.Join(err, os.Remove(filepath.Join(folder, entry.Name())))
		}
	}
	return err
}

// Read gives nil for a document that is missing. One that is damaged is set aside, so that it can still be mended by hand.
func Read[T any](j *Journal, name string) (*T, error) {
	folder, err := j.folder()
	if err != nil {
		return nil, err
	}
	path := filepath.Join(folder, name+".json")
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var document T
	if err == nil {
		err = json.Unmarshal(content, &document)
	}
	if err != nil {
		aside := path + time.Now().Format(".damaged-20060102-150405")
		return nil, errors.Join(fmt.Errorf("%s cannot be read, and is now %s: %w", path, filepath.Base(aside), err), os.Rename(path, aside))
	}
	return &document, nil
}

// Write replaces a document whole, or not at all.
func Write[T any](j *Journal, name string, document T) error {
	folder, err := j.folder()
	if err != nil {
		return err
	}
	content, err := json.Marshal(document)
	if err != nil {
		return err
	}
	return atomicfile.WriteBytes(filepath.Join(folder, name+".json"), content)
}
