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
	clear(w.asked)
	w.checkRecords()
}

// checkRecords asks the library about the records that it has not been asked about.
func (w *Window) checkRecords() {
	var ids []v2x.ID
	for node := range w.outline.Tree().All() {
		if node.Bookmark == nil {
			continue
		}
		for _, id := range node.Bookmark.Records() {
			if !w.asked[id] {
				w.asked[id], ids = true, append(ids, id)
			}
		}
	}
	w.ask(ids, func() {})
}

// ask learns afresh whether the library has some records, since another program may have added them. Then it calls next.
func (w *Window) ask(records []v2x.ID, next func()) {
	if len(records) == 0 {
		next()
		return
	}
	ids := make([]catalog.ID, len(records))
	for i, id := range records {
		ids[i] = catalog.ID(id)
	}
	go func() {
		var missing []catalog.ID
		library, err := w.frame.Shell.Library(w.frame.Context())
		if err == nil {
			missing, err = library.Missing(w.frame.Context(), ids)
		}
		w.frame.Do(func() {
			for _, id := range records {
				w.asked[id], w.missing[id] = err == nil, false // after a failure, opening one will say why
			}
			for _, id := range missing {
				w.missing[v2x.ID(id)] = true
			}
			w.update()
			next()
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
