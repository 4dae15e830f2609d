package bookmarksui

import (
	"slices"

	"reprise/bookmarks"
	"reprise/internal/catalog"
	"reprise/v2x"
)

// availability knows which of the bookmarks' records the library lacks.
type availability struct {
	asked, missing map[v2x.ID]bool
}

// Recheck asks again after records have been added to the library.
func (w *Window) Recheck() {
	w.asked = nil
	w.checkRecords()
}

// checkRecords asks the library about the records that it has not been asked about.
func (w *Window) checkRecords() {
	if w.asked == nil {
		w.asked, w.missing = map[v2x.ID]bool{}, map[v2x.ID]bool{}
	}
	var ids []catalog.ID
	for node := range w.outline.Tree().All() {
		if node.Bookmark == nil {
			continue
		}
		for _, id := range node.Bookmark.Records() {
			if !w.asked[id] {
				w.asked[id], ids = true, append(ids, catalog.ID(id))
			}
		}
	}
	if len(ids) == 0 {
		return
	}
	go func() {
		var missing []catalog.ID
		library, err := w.frame.Shell.Library(w.frame.Context())
		if err == nil {
			missing, err = library.Missing(w.frame.Context(), ids)
		}
		w.frame.Do(func() {
			if err != nil { // opening one will say why
				w.asked = nil
			}
			for _, id := range missing {
				w.missing[v2x.ID(id)] = true
			}
			w.update()
		})
	}()
}

// unavailable says why a bookmark cannot be opened, or gives "".
func (w *Window) unavailable(node *bookmarks.Node) string {
	switch {
	case node.Bookmark == nil:
	case node.Bookmark.Command == nil:
		return "This is not a kind of bookmark that Reprise can open."
	case slices.ContainsFunc(node.Bookmark.Records(), func(id v2x.ID) bool { return w.missing[id] }):
		return "Its recording or score is not in this library."
	}
	return ""
}
