// Package bookmarks is a user's tree of folders and bookmarks, and its XML and HTML files.
package bookmarks

import (
	"crypto/rand"
	"iter"

	"reprise/v2x"
)

// ID identifies a node wherever it is moved. It is random, and the root's is "".
type ID string

// Extra is the XML that a file gave a node and that the node has no field for. It is opaque.
type Extra string

// Node is a folder or a bookmark. Trees share their nodes, so one that is in a tree
// must not be changed, nor anything that it points to.
type Node struct {
	ID               ID
	Name, Annotation string
	// Bookmark is nil for a folder.
	Bookmark *Bookmark
	Children []*Node
	Extra    Extra
}

// Bookmark is a place or a range in a recording or score.
type Bookmark struct {
	FullName string
	// URL is as a file gave it, so it may be anything. To link to a bookmark, use [v2x.Link].
	URL string
	// Command is a Player, Viewer or Opus command, or nil if the bookmark cannot be opened.
	Command v2x.Command
	// Type is the type that a file gave to a bookmark without a Command.
	Type string
}

// NewFolder makes an empty folder.
func NewFolder(name string) *Node { return &Node{ID: newID(), Name: name} }

// NewBookmark makes a bookmark.
func NewBookmark(name string, b Bookmark) *Node { return &Node{ID: newID(), Name: name, Bookmark: &b} }

// newID has 80 random bits, so programs need not agree on who uses which.
func newID() ID { return ID(rand.Text()[:16]) }

// Records lists the records that a library must have for the bookmark to open.
func (b *Bookmark) Records() []v2x.ID {
	if b == nil {
		return nil
	}
	return v2x.Records(b.Command)
}

// below gives all that a node holds, each folder before its contents.
func (n *Node) below() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	for _, child := range n.Children {
		if !yield(child) || !child.walk(yield) {
			return false
		}
	}
	return true
}

// withChildren gives a copy that holds other nodes.
func (n *Node) withChildren(children []*Node) *Node {
	changed := *n
	if changed.Children = children; len(children) == 0 {
		changed.Children = nil
	}
	return &changed
}
