// Package playlistedit is the Playlist window without its screen: a selection,
// the edits, and their history.
package playlistedit

import (
	"slices"

	"reprise/player/playlist"
)

// remembered bounds the history, each step of which holds a whole playlist.
const remembered = 500

// Key tells an item from the others wherever it is moved. 0 is none.
type Key int

// Editor changes a playlist. Each edit makes a new one, so a playlist that it has given never changes.
type Editor struct {
	now            state
	undone, done   []step
	lastKey        Key
	typingIn       Field
	typingInTheRow Row
}

type state struct {
	playlist *playlist.Playlist
	keys     []Key
	selected Row
}

type step struct {
	name          string
	before, after state
}

// New starts with a playlist, and selects its first item.
func New(p *playlist.Playlist) *Editor {
	e := &Editor{now: state{playlist: p, selected: ItemRow(min(0, len(p.Items)-1))}}
	e.now.keys = e.newKeys(len(p.Items))
	return e
}

func (e *Editor) newKeys(n int) []Key {
	keys := make([]Key, n)
	for i := range keys {
		e.lastKey++
		keys[i] = e.lastKey
	}
	return keys
}

// Playlist gives the present state. Undo and Redo return to the very same pointers.
func (e *Editor) Playlist() *playlist.Playlist { return e.now.playlist }

// Key gives the key of an item.
func (e *Editor) Key(item int) Key { return e.now.keys[item] }

// Index gives the item with a key, or -1.
func (e *Editor) Index(key Key) int { return slices.Index(e.now.keys, key) }

// edit changes a copy of the present state, as a step that can be undone.
func (e *Editor) edit(name string, change func(*state)) {
	next := state{e.now.playlist.Clone(), slices.Clone(e.now.keys), e.now.selected}
	change(&next)
	e.done, e.undone = append(e.done[max(len(e.done)-remembered+1, 0):], step{name, e.now, next}), nil
	e.now = next
	e.EndTyping()
}

// Undo takes back the last edit, and gives its name or "".
func (e *Editor) Undo() string {
	return e.travel(&e.done, &e.undone, func(s step) state { return s.before })
}

// Redo makes again the edit that was last undone, and gives its name or "".
func (e *Editor) Redo() string {
	return e.travel(&e.undone, &e.done, func(s step) state { return s.after })
}

func (e *Editor) travel(from, to *[]step, side func(step) state) string {
	if e.EndTyping(); len(*from) == 0 {
		return ""
	}
	last := (*from)[len(*from)-1]
	*from, *to, e.now = (*from)[:len(*from)-1], append(*to, last), side(last)
	return last.name
}

// CanUndo reports whether Undo would do anything.
func (e *Editor) CanUndo() bool { return len(e.done) > 0 }

// CanRedo reports whether Redo would do anything.
func (e *Editor) CanRedo() bool { return len(e.undone) > 0 }
