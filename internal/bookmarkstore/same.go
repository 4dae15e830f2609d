package bookmarkstore

import (
	"slices"

	"reprise/bookmarks"
	"reprise/v2x"
)

// same compares two nodes and all that they hold. It is quick where they share nodes.
func same(a, b *bookmarks.Node) bool {
	return a == b || a.ID == b.ID && sameFields(a, b) && slices.EqualFunc(a.Children, b.Children, same)
}

func sameFields(a, b *bookmarks.Node) bool {
	return a.Name == b.Name && a.Annotation == b.Annotation && a.Extra == b.Extra && sameBookmark(a.Bookmark, b.Bookmark)
}

func sameBookmark(a, b *bookmarks.Bookmark) bool {
	if a == nil || b == nil || a == b {
		return a == b
	}
	return a.FullName == b.FullName && a.URL == b.URL && a.Type == b.Type && sameCommand(a.Command, b.Command)
}

func sameCommand(a, b v2x.Command) bool {
	if first, isOpus := a.(v2x.Opus); isOpus { // which == cannot compare
		second, isOpus := b.(v2x.Opus)
		return isOpus && first.Work == second.Work && slices.Equal(first.Instantiations, second.Instantiations)
	}
	return a == b
}
