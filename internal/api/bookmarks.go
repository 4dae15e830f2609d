package api

import (
	"encoding/json"
	"fmt"

	"reprise/bookmarks"
	"reprise/v2x"
)

// bookmarkNode is a folder or bookmark as it is sent and stored. It has types of its
// own so that a change to the program's does not change what libraries hold.
type bookmarkNode struct {
	ID         bookmarks.ID    `json:"id,omitempty"`
	Name       string          `json:"name,omitempty"`
	Annotation string          `json:"annotation,omitempty"`
	Extra      bookmarks.Extra `json:"extra,omitempty"`
	Bookmark   *bookmark       `json:"bookmark,omitempty"`
	Children   []bookmarkNode  `json:"children,omitempty"`
}

type bookmark struct {
	Type           string      `json:"type,omitempty"`
	FullName       string      `json:"full_name,omitempty"`
	URL            string      `json:"url,omitempty"`
	Container      reference   `json:"container,omitzero"`
	Instantiations []reference `json:"instantiations,omitempty"`
	Work           reference   `json:"work,omitzero"`
}

// reference has offsets, or for a work the numbers of sections.
type reference struct {
	ID    v2x.ID `json:"id"`
	Start int64  `json:"start,omitempty"`
	End   int64  `json:"end,omitempty"`
}

// EncodeBookmarks gives the JSON of a tree.
func EncodeBookmarks(t *bookmarks.Tree) []byte {
	document, _ := json.Marshal(encodeNode(t.Root())) // strings and numbers cannot fail
	return document
}

// DecodeBookmarks is the inverse of EncodeBookmarks.
func DecodeBookmarks(document []byte) (*bookmarks.Tree, error) {
	var root bookmarkNode
	var t *bookmarks.Tree
	err := json.Unmarshal(document, &root)
	if err == nil {
		t, err = bookmarks.Build(root.decode())
	}
	if err != nil {
		return nil, fmt.Errorf("not a tree of bookmarks: %w", err)
	}
	return t, nil
}

func encodeNode(n *bookmarks.Node) bookmarkNode {
	encoded := bookmarkNode{ID: n.ID, Name: n.Name, Annotation: n.Annotation, Extra: n.Extra, Children: make([]bookmarkNode, len(n.Children))}
	if n.Bookmark != nil {
		encoded.Bookmark = encodeBookmark(n.Bookmark)
	}
	for i, child := range n.Children {
		encoded.Children[i] = encodeNode(child)
	}
	return encoded
}

func (n *bookmarkNode) decode() *bookmarks.Node {
	decoded := &bookmarks.Node{ID: n.ID, Name: n.Name, Annotation: n.Annotation, Extra: n.Extra}
	if b := n.Bookmark; b != nil {
		decoded.Bookmark = &bookmarks.Bookmark{FullName: b.FullName, URL: b.URL, Command: b.command()}
		if decoded.Bookmark.Command == nil {
			decoded.Bookmark.Type = b.Type
		}
	}
	for i := range n.Children {
		decoded.Children = append(decoded.Children, n.Children[i].decode())
	}
	return decoded
}

func encodeBookmark(b *bookmarks.Bookmark) *bookmark {
	encoded := &bookmark{Type: b.Type, FullName: b.FullName, URL: b.URL}
	if b.Command != nil {
		encoded.Type = string(b.Command.Window())
	}
	switch c := b.Command.(type) {
	case v2x.Player:
		encoded.Container = reference{c.Container.ID, int64(c.Container.Offset), int64(c.Container.EndOffset)}
	case v2x.Viewer:
		encoded.Container = reference{c.Container.ID, int64(c.Container.Offset), int64(c.Container.EndOffset)}
	case v2x.Opus:
		encoded.Work = reference{c.Work.ID, int64(c.Work.StartNode), int64(c.Work.EndNode)}
		for _, in := range c.Instantiations {
			encoded.Instantiations = append(encoded.Instantiations, reference{in.ID, int64(in.Offset), int64(in.EndOffset)})
		}
	}
	return encoded
}

func (b *bookmark) command() v2x.Command {
	place := v2x.ContainerRef{ID: b.Container.ID, Offset: v2x.ContainerOffset(b.Container.Start), EndOffset: v2x.ContainerOffset(b.Container.End)}
	switch window := v2x.Window(b.Type); {
	case window == v2x.PlayerWindow && place.ID != "":
		return v2x.Player{Container: place}
	case window == v2x.ViewerWindow && place.ID != "":
		return v2x.Viewer{Container: place}
	case window == v2x.OpusWindow && (b.Work.ID != "" || len(b.Instantiations) > 0):
		opus := v2x.Opus{Work: v2x.WorkRef{ID: b.Work.ID, StartNode: v2x.NodeID(b.Work.Start), EndNode: v2x.NodeID(b.Work.End)}}
		for _, in := range b.Instantiations {
			ref := v2x.InstantiationRef{ID: in.ID, Offset: v2x.InstantiationOffset(in.Start), EndOffset: v2x.InstantiationOffset(in.End)}
			opus.Instantiations = append(opus.Instantiations, ref)
		}
		return opus
	}
	return nil
}
