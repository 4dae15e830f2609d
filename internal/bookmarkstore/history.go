package bookmarkstore

import (
	"slices"

	"reprise/bookmarks"
)

const maxSteps = 200

// step has roots and not trees, since roots share their nodes and each tree has an index of its own.
type step struct {
	name          string
	before, after *bookmarks.Node
}

type history []step

func (h *history) push(s step) {
	if *h = append(*h, s); len(*h) > maxSteps {
		*h = slices.Delete(*h, 0, 1)
	}
}

// Undo takes back this program's last edit, and gives its name. What another program
// has done meanwhile stays, also to the same bookmark.
func (s *Store) Undo() (name string, ok bool) { return s.reverse(&s.undo, &s.redo) }

// Redo takes back the last Undo, in the same way.
func (s *Store) Redo() (name string, ok bool) { return s.reverse(&s.redo, &s.undo) }

func (s *Store) reverse(from, to *history) (name string, ok bool) {
	err := s.change(func(t *bookmarks.Tree) (*bookmarks.Tree, error) {
		if len(*from) == 0 {
			return t, nil
		}
		last := (*from)[len(*from)-1]
		next, err := last.reversed(t)
		if err != nil {
			return nil, err
		}
		*from = (*from)[:len(*from)-1]
		to.push(step{last.name, t.Root(), next.Root()})
		name, ok = last.name, true
		return next, nil
	})
	return name, ok && err == nil
}

// reversed treats the way back from after to before as one more program's edit.
func (s step) reversed(now *bookmarks.Tree) (*bookmarks.Tree, error) {
	before, err := bookmarks.Build(s.before)
	if err != nil || now.Root() == s.after {
		return before, err
	}
	after, err := bookmarks.Build(s.after)
	if err != nil {
		return nil, err
	}
	return merge(after, now, before)
}
