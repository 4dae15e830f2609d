package bookmarkstore

import (
	"context"
	"encoding/json"
	"log"

	"reprise/bookmarks"
	"reprise/internal/api"
	"reprise/internal/client"
	"reprise/internal/journal"
)

const journalName = "bookmarks"

// entry is the journal's document: enough to merge in a later run as this one would have.
type entry struct {
	Tree     *keptTree `json:"tree"`
	Base     *keptTree `json:"base"`
	Doubtful *keptTree `json:"doubtful,omitempty"`
	// Loaded is false if the library's tree has never been seen.
	Loaded bool `json:"loaded"`
}

type keptTree struct{ tree *bookmarks.Tree }

func (k *keptTree) MarshalJSON() ([]byte, error) {
	return json.RawMessage(api.EncodeBookmarks(k.tree)), nil
}

func (k *keptTree) UnmarshalJSON(document []byte) (err error) {
	k.tree, err = api.DecodeBookmarks(document)
	return err
}

// OpenKept is Open for a server. The bookmarks are also kept in a journal, so that they can be read
// while it is away, and edits outlast the program.
func OpenKept(library *client.Client, user string, kept *journal.Journal, changed func()) *Store {
	s := newStore(changed)
	s.journal, s.recalled = kept, make(chan struct{})
	s.scribe = journal.NewScribe(s.record, changed)
	s.start(func(context.Context) (*client.Client, error) { return library, nil }, user)
	return s
}

// recall takes in what an earlier run left, under any edits that this one has made already.
func (s *Store) recall() {
	defer close(s.recalled)
	earlier, err := journal.Read[entry](s.journal, journalName)
	if err == nil && earlier != nil && earlier.Tree != nil && earlier.Base != nil {
		then := agreed{base: earlier.Base.tree}
		if earlier.Doubtful != nil {
			then.doubtful = earlier.Doubtful.tree
		}
		err = s.receive(bookmarks.NewTree(), earlier.Tree.tree, then, earlier.Loaded)
	}
	if err != nil {
		log.Println("the copy of the bookmarks:", err)
	}
}

func (s *Store) record() error {
	<-s.recalled
	s.mutex.Lock()
	now := entry{Tree: &keptTree{s.tree}, Base: &keptTree{s.agreed.base}, Loaded: s.loaded}
	if s.agreed.doubtful != nil {
		now.Doubtful = &keptTree{s.agreed.doubtful}
	}
	s.mutex.Unlock()
	return journal.Write(s.journal, journalName, now)
}

// Kept reports whether edits that cannot be saved now are safe on this computer.
func (s *Store) Kept() bool { return s.journal != nil && s.scribe.Err() == nil }

// Unsent reports whether there are edits that the library may not have.
func (s *Store) Unsent() bool {
	s.mutex.Lock()
	t, known := s.tree, s.agreed
	s.mutex.Unlock()
	return known.doubtful != nil || !same(t.Root(), known.base.Root())
}

// Forget removes the journal's copy after Close, unless some of it is Unsent.
func (s *Store) Forget() error {
	if s.journal == nil || s.Unsent() {
		return nil
	}
	return s.journal.Remove(journalName)
}
