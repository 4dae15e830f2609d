package bookmarksui

import "reprise/bookmarks"

// subject is the node that a field was opened on, and the folder that it was in.
type subject struct {
	*bookmarks.Node
	folder bookmarks.ID
}

func (w *Window) subjectOf(node *bookmarks.Node) subject {
	return subject{node, w.outline.Tree().Parent(node.ID).ID}
}

// keepTyped makes an edit that was typed. If another program has deleted its subject
// meanwhile, that comes back, as it does when the two edits meet in the library.
func (w *Window) keepTyped(name string, s subject, change func(*bookmarks.Tree) (*bookmarks.Tree, error)) {
	restored := false
	made := w.try(w.store.Edit(name, func(t *bookmarks.Tree) (_ *bookmarks.Tree, err error) {
		if restored = t.Node(s.ID) == nil; restored {
			alone := *s.Node
			if alone.Children = nil; t.Node(s.folder) == nil {
				s.folder = ""
			}
			if t, err = t.Insert(s.folder, "", &alone); err != nil {
				return nil, err
			}
		}
		return change(t)
	}))
	if made && restored { // selected before the panel looks, so that its field stays with it
		tree, _ := w.store.Tree()
		w.outline.SetTree(tree)
		w.outline.Show(s.ID)
		w.outline.Select(w.outline.Index(s.ID))
	}
	w.reload()
}
