package drafts

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"
)

// Abandoned is work that a program left unsaved when it ended.
type Abandoned struct {
	Title string
	// Origin is the file or library that the work belongs to, or "".
	Origin   string
	Modified time.Time

	slot slot
}

// Abandoned lists the drafts that no running program has, the newest first.
func (s *Store) Abandoned() (found []Abandoned) {
	entries, _ := os.ReadDir(s.folder) // no folder, no drafts
	for _, entry := range entries {
		if entry.IsDir() && strings.HasPrefix(entry.Name(), slotPrefix) {
			if a, ok := slot(filepath.Join(s.folder, entry.Name())).inspect(); ok {
				found = append(found, a)
			}
		}
	}
	slices.SortFunc(found, func(a, b Abandoned) int { return b.Modified.Compare(a.Modified) })
	return found
}

// inspect also clears away an abandoned slot that holds nothing.
func (s slot) inspect() (Abandoned, bool) {
	lock, err := s.acquire()
	if err != nil {
		return Abandoned{}, false
	}
	info, err := os.Stat(s.work())
	if errors.Is(err, fs.ErrNotExist) {
		_ = s.remove(lock) // the next start tries again
		return Abandoned{}, false
	}
	defer func() { _ = lock.Unlock() }()
	if err != nil {
		return Abandoned{}, false
	}
	// What cannot be read is listed all the same, so that Recover says why and Discard can remove it.
	a := Abandoned{Modified: info.ModTime(), slot: s}
	if file, err := os.Open(s.work()); err == nil {
		a.Title, a.Origin, _ = readHeading(bufio.NewReader(file))
		_ = file.Close()
	}
	return a, true
}

// RecoverDocument gives the work and the draft that now holds it, so a second crash loses nothing either.
func RecoverDocument[T any](a Abandoned, read func(io.Reader) (T, error)) (none T, _ *Draft, _ error) {
	lock, err := a.claim()
	if err != nil {
		return none, nil, err
	}
	document, err := readDocument(a.slot.work(), read)
	if errors.Is(err, fs.ErrNotExist) {
		return none, nil, errors.Join(errors.New("the unsaved work has since been saved or discarded"), a.slot.remove(lock))
	} else if err != nil {
		return none, nil, errors.Join(fmt.Errorf("the unsaved work cannot be read: %w", err), lock.Unlock())
	}
	return document, &Draft{slot: a.slot, lock: lock}, nil
}

// Discard removes the work, unless it has been recovered meanwhile.
func (a Abandoned) Discard() error {
	lock, err := a.claim()
	if err != nil {
		return err
	}
	return a.slot.remove(lock)
}

// claim waits out another program that only has the lock to list the draft.
func (a Abandoned) claim() (lock *flock.Flock, err error) {
	for range 10 {
		if lock, err = a.slot.acquire(); !errors.Is(err, errInUse) {
			break
		}
		time.Sleep(10 * time.Millisecond)
	}
	return lock, err
}
