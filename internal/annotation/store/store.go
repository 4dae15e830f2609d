// Package store holds a user's annotations for all windows, and saves each change
// to the library as it is made.
package store

import (
	"context"
	"maps"
	"slices"
	"sync"

	"reprise/internal/annotation"
	"reprise/internal/catalog"
	"reprise/internal/client"
)

// Store is safe for concurrent use. The slices that it gives are never changed.
type Store struct {
	library func(context.Context) (*client.Client, error)
	user    string
	changed func()

	mu      sync.Mutex
	sheets  map[annotation.Sheet][]annotation.Mark
	loaded  map[catalog.Digest]bool
	edition int
	unsaved []annotation.Change
	err     error
	kept

	wake, closed chan struct{}
	stop         context.CancelFunc
}

// Open reads nothing yet. changed is called, on any goroutine, when the marks or Err may have changed.
func Open(library func(context.Context) (*client.Client, error), user string, changed func()) *Store {
	s := newStore(library, user, changed)
	s.start()
	return s
}

func newStore(library func(context.Context) (*client.Client, error), user string, changed func()) *Store {
	return &Store{
		library: library, user: user, changed: changed,
		sheets: map[annotation.Sheet][]annotation.Mark{}, loaded: map[catalog.Digest]bool{},
		wake: make(chan struct{}, 1), closed: make(chan struct{}),
	}
}

// Load reads the marks on a score. Its sheets must not be changed before this has succeeded.
func (s *Store) Load(ctx context.Context, score []annotation.Sheet) error {
	scans := map[catalog.Digest]bool{}
	for _, sheet := range score {
		scans[sheet.Scan] = true
	}
	if s.journal != nil {
		return s.loadKept(ctx, slices.Collect(maps.Keys(scans)))
	}
	marks, err := s.fetch(ctx, slices.Collect(maps.Keys(scans)))
	if err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, mark := range marks {
		if !s.loaded[mark.Scan] { // or what is here is newer
			s.sheets[mark.Sheet] = append(s.sheets[mark.Sheet], mark)
		}
	}
	maps.Copy(s.loaded, scans)
	s.edition++
	return nil
}

func (s *Store) fetch(ctx context.Context, scans []catalog.Digest) ([]annotation.Mark, error) {
	library, err := s.library(ctx)
	if err != nil {
		return nil, err
	}
	return library.Annotations(ctx, s.user, scans)
}

// On gives the marks on a sheet, the oldest first.
func (s *Store) On(sheet annotation.Sheet) []annotation.Mark {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sheets[sheet]
}

// Find gives a mark, if it exists.
func (s *Store) Find(key annotation.Key) (annotation.Mark, bool) {
	marks := s.On(key.Sheet)
	if i := index(marks, key); i >= 0 {
		return marks[i], true
	}
	return annotation.Mark{}, false
}

func index(marks []annotation.Mark, key annotation.Key) int {
	return slices.IndexFunc(marks, func(m annotation.Mark) bool { return m.ID == key.ID })
}

// Edition grows whenever the marks change.
func (s *Store) Edition() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.edition
}

// Err tells why some changes are not yet saved. They are kept, and tried again.
func (s *Store) Err() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.err
}

// Apply makes a change at once, and gives the one that undoes it.
func (s *Store) Apply(change annotation.Change) (undo annotation.Change) {
	defer s.changed()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.edition, s.unsaved = s.edition+1, append(s.unsaved, change)
	s.note(change)
	s.Retry()
	return s.apply(change)
}

// apply needs the lock.
func (s *Store) apply(change annotation.Change) (undo annotation.Change) {
	copied, noted := map[annotation.Sheet]bool{}, map[annotation.Key]bool{}
	find := func(key annotation.Key) ([]annotation.Mark, int) {
		if !copied[key.Sheet] {
			copied[key.Sheet], s.sheets[key.Sheet] = true, slices.Clone(s.sheets[key.Sheet])
		}
		marks := s.sheets[key.Sheet]
		i := index(marks, key)
		switch {
		case noted[key]:
		case i >= 0:
			undo.Put = append(undo.Put, marks[i])
		default:
			undo.Remove = append(undo.Remove, key)
		}
		noted[key] = true
		return marks, i
	}
	for _, key := range change.Remove {
		if marks, i := find(key); i >= 0 {
			s.sheets[key.Sheet] = slices.Delete(marks, i, i+1)
		}
	}
	for _, mark := range change.Put {
		if marks, i := find(mark.Key); i >= 0 {
			marks[i] = mark
		} else {
			s.sheets[mark.Sheet] = append(marks, mark)
		}
	}
	return undo
}
