package bookmarks

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"sync"

	"reprise/internal/textfile"
	"reprise/v2x"
)

// MaxDepth is how far below the root a node may lie. In a file, the root and a
// bookmark's fields take the other two of the levels that can be read.
const MaxDepth = textfile.MaxDepth - 2

var errTooDeep = fmt.Errorf("folders would be nested deeper than the limit of %d levels in a file", textfile.MaxDepth)

// Tree never changes, so it is safe for concurrent use. An edit gives a new tree,
// which shares the nodes that are the same.
type Tree struct {
	root   *Node
	places map[ID]place
	// searchable is made by the first search.
	searchable func() []searchable
	folds      *folds
}

type place struct{ node, parent *Node }

// NewTree makes an empty tree.
func NewTree() *Tree {
	t, _ := Build(&Node{}) // an empty root breaks no rule
	return t
}

// Build makes the tree of a root folder, whose ID is "". Every other ID must be
// unique, and no node may lie deeper than MaxDepth.
func Build(root *Node) (*Tree, error) { return build(root, &folds{}) }

// edited gives the tree that an edit of t has made.
func (t *Tree) edited(root *Node) (*Tree, error) { return build(root, t.folds) }

func build(root *Node, shared *folds) (*Tree, error) {
	if root == nil || root.ID != "" || root.Bookmark != nil {
		return nil, errors.New("the root must be a folder without an ID")
	}
	count := 1
	for _, child := range root.Children {
		if count++; child != nil {
			count += len(child.Children)
		}
	}
	t := &Tree{root: root, places: make(map[ID]place, count), folds: shared}
	t.searchable = sync.OnceValue(t.foldAll)
	if err := t.index(root, nil, 0); err != nil {
		return nil, err
	}
	return t, nil
}

func (t *Tree) index(n, parent *Node, depth int) error {
	switch {
	case n == nil:
		return errors.New("a folder holds a nil node")
	case depth > MaxDepth:
		return errTooDeep
	case t.places[n.ID].node != nil:
		return fmt.Errorf("“%s” has no ID of its own", n.Name)
	case n.Bookmark != nil && len(n.Children) > 0:
		return fmt.Errorf("“%s” is a bookmark, and only a folder can hold others", n.Name)
	case n.Bookmark != nil && !bookmarkable(n.Bookmark.Command):
		return fmt.Errorf("“%s” is not a place in the Player, Viewer or Opus window", n.Name)
	}
	t.places[n.ID] = place{n, parent}
	for _, child := range n.Children {
		if err := t.index(child, n, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func bookmarkable(command v2x.Command) bool {
	switch command.(type) {
	case nil, v2x.Player, v2x.Viewer, v2x.Opus:
		return true
	}
	return false
}

// Root gives the folder that holds everything. Its annotation is the note of an export.
func (t *Tree) Root() *Node { return t.root }

// Node finds a node, or gives nil if it is gone.
func (t *Tree) Node(id ID) *Node { return t.places[id].node }

// Parent gives the folder that holds a node, or nil for the root and for one that is gone.
func (t *Tree) Parent(id ID) *Node { return t.places[id].parent }

// Path names the folders above a node, from the outermost, without the root.
func (t *Tree) Path(id ID) []string {
	var names []string
	for folder := t.Parent(id); folder != nil && folder != t.root; folder = t.Parent(folder.ID) {
		names = append(names, folder.Name)
	}
	slices.Reverse(names)
	return names
}

// All gives every node but the root in order, each folder before its contents.
func (t *Tree) All() iter.Seq[*Node] { return t.root.below() }
