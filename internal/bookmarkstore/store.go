// Package bookmarkstore keeps a user's bookmarks in step with the library, which
// other programs may be changing at the same time.
package bookmarkstore

import (
	"context"
	"sync"

	"reprise/bookmarks"
	"reprise/internal/client"
	"reprise/internal/journal"
)

// Store is a user's bookmarks as this program sees them. It is safe for concurrent use.
type Store struct {
	changed func()
	// edited wakes the goroutine that saves.
	edited chan struct{}
	stop   context.CancelFunc
	// finish waits for that goroutine's last save.
	finish func() error

	// editing is held while the next tree is made, so that readers need not wait for that.
	editing    sync.Mutex
	undo, redo history
	closed     bool

	// mutex guards what readers see. tree is written under both locks.
	mutex  sync.Mutex
	tree   *bookmarks.Tree
	loaded bool
	err    error
	// agreed is written only by the goroutine that saves.
	agreed agreed

	// These are nil unless the bookmarks are kept on this computer too. recalled is closed once they have been read.
	journal  *journal.Journal
	scribe   *journal.Scribe
	recalled chan struct{}
}

// agreed is what the library is known to have.
type agreed struct {
	base *bookmarks.Tree
	// doubtful was sent without an answer, so the library may or may not have it.
	doubtful *bookmarks.Tree
}

// Open returns at once, and loads in the background. changed is called, from any goroutine
// and with no lock held, after what Tree or Err gives has changed. Close waits for it,
// so it must not wait for the goroutine that closes.
func Open(library func(context.Context) (*client.Client, error), user string, changed func()) *Store {
	s := newStore(changed)
	s.start(library, user)
	return s
}

func newStore(changed func()) *Store {
	empty := bookmarks.NewTree()
	return &Store{changed: changed, edited: make(chan struct{}, 1), tree: empty, agreed: agreed{base: empty}}
}

func (s *Store) start(library func(context.Context) (*client.Client, error), user string) {
	var ctx context.Context
	ctx, s.stop = context.WithCancel(context.Background())
	link, last := &link{store: s, connect: library, user: user}, make(chan error, 1)
	s.finish = sync.OnceValue(func() error { return <-last })
	go func() { last <- link.run(ctx) }()
}

// Tree gives the bookmarks. Until they are loaded it has only this program's edits.
func (s *Store) Tree() (t *bookmarks.Tree, loaded bool) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.tree, s.loaded
}

// Err tells why the bookmarks cannot be loaded or saved now. The store keeps trying.
func (s *Store) Err() error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.err
}

// Edit calls edit once, shows its result at once, and saves it in the background. Undo gives
// back the name. edit must not call Edit, Undo, Redo or Close; one that changes nothing is no step.
func (s *Store) Edit(name string, edit func(*bookmarks.Tree) (*bookmarks.Tree, error)) error {
	return s.change(func(t *bookmarks.Tree) (*bookmarks.Tree, error) {
		next, err := edit(t)
		if err == nil && next != t {
			s.undo.push(step{name, t.Root(), next.Root()})
			s.redo = nil
		}
		return next, err
	})
}

// change is the way in for all that this program's user does to the tree.
func (s *Store) change(next func(*bookmarks.Tree) (*bookmarks.Tree, error)) error {
	differs, err := s.replace(func(t *bookmarks.Tree) (*bookmarks.Tree, error) {
		if s.closed {
			return nil, errClosed
		}
		return next(t)
	})
	if differs {
		s.scribe.Due()
		s.Retry()
		s.changed()
	}
	return err
}

// Retry has the store try the library now. It never waits.
func (s *Store) Retry() {
	select {
	case s.edited <- struct{}{}:
	default: // a save is due already
	}
}

func (s *Store) replace(next func(*bookmarks.Tree) (*bookmarks.Tree, error)) (differs bool, err error) {
	s.editing.Lock()
	defer s.editing.Unlock()
	t, err := next(s.tree)
	if err != nil || t == s.tree {
		return false, err
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.tree = t
	return true, nil
}

// receive takes in another tree, keeping the edits made here since base. The tree
// and what it rests on change as one, so that the journal never has half of it.
func (s *Store) receive(base, latest *bookmarks.Tree, now agreed, loaded bool) error {
	s.editing.Lock()
	t, err := merge(base, s.tree, latest)
	differs := false
	if err == nil {
		s.mutex.Lock()
		differs = t != s.tree || loaded != s.loaded
		s.tree, s.agreed, s.loaded = t, now, loaded
		s.mutex.Unlock()
		s.scribe.Due()
	}
	if s.editing.Unlock(); differs {
		s.changed()
	}
	return err
}

func (s *Store) agree(now agreed) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.agreed = now
	s.scribe.Due()
}

func (s *Store) report(err error) {
	s.mutex.Lock()
	old := s.err
	s.err = err
	s.mutex.Unlock()
	if (old == nil) != (err == nil) || err != nil && err.Error() != old.Error() {
		s.changed()
	}
}

// Close saves what is pending, and fails only if some of it is lost.
func (s *Store) Close() error {
	s.editing.Lock()
	s.closed = true
	s.editing.Unlock()
	s.stop()
	return s.finish()
}
