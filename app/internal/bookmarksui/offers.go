package bookmarksui

import (
	"reprise/bookmarks"
	"reprise/internal/collection"
)

// offers gives what could be added to a course: the current bookmark, its folder, and all.
func (w *Window) offers() (offers []collection.Offer) {
	w.settle()
	tree, node := w.outline.Tree(), w.outline.Current()
	if node != nil && node.Bookmark != nil {
		if node.Bookmark.Command != nil {
			offers = append(offers, collection.Offer{What: "The bookmark “" + node.Title() + "”", Label: node.Title(), Note: node.Annotation, Command: node.Bookmark.Command})
		}
		node = tree.Parent(node.ID)
	}
	if node != nil && node.ID != "" {
		if folder, err := bookmarks.Build(&bookmarks.Node{Children: []*bookmarks.Node{node}}); err == nil {
			offers = append(offers, collection.Offer{What: "The folder “" + node.Title() + "”, with its notes", Label: node.Title(), Document: &collection.Document{Bookmarks: folder}})
		}
	}
	if len(offers) > 0 || len(tree.Root().Children) > 0 {
		offers = append(offers, collection.Offer{What: "All your bookmarks, with their notes", Label: "Bookmarks", Document: &collection.Document{Bookmarks: tree}})
	}
	return offers
}

// Preview lists someone else's bookmarks, which can be opened from there or added to the user's.
func (w *Window) Preview(name string, from *bookmarks.Tree) {
	w.whenLoaded = append(w.whenLoaded, func() { w.preview(name, from) })
	w.reload()
}
