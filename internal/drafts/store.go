// Package drafts keeps unsaved work on disk, so that it can be offered
// back after a crash.
//
// A draft is a folder, beside a lock file that its program holds from before the
// folder is made until after it is gone. The system frees the lock however the
// program ends, so a folder whose lock is free has been abandoned.
package drafts

import (
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
)

// Store is a folder of drafts, which several programs may share.
type Store struct{ folder string }

// Open gives the store in a folder. The folder is made when it is first needed.
func Open(folder string) *Store { return &Store{folder} }

// New gives a draft that holds nothing yet. It does not touch the disk.
func (s *Store) New() *Draft {
	return &Draft{slot: slot(filepath.Join(s.folder, slotPrefix+rand.Text()))}
}

const slotPrefix = "draft-"

// slot is the path of a draft's folder.
type slot string

func (s slot) work() string { return filepath.Join(string(s), "work") }

var errInUse = errors.New("another window has this unsaved work open")

// acquire takes the slot's lock, or gives errInUse.
func (s slot) acquire() (*flock.Flock, error) {
	lock := flock.New(string(s) + ".lock")
	held, err := lock.TryLock()
	if err != nil {
		return nil, err
	}
	if !held {
		return nil, errInUse
	}
	return lock, nil
}

// remove deletes the slot and gives up its lock.
func (s slot) remove(lock *flock.Flock) error {
	err := errors.Join(os.RemoveAll(string(s)), lock.Unlock())
	if err == nil {
		_ = os.Remove(lock.Path()) // Windows refuses while another program looks at it, and that one removes it
	}
	return err
}
