// Package folderpicker is the drop-down choice of a folder of bookmarks.
package folderpicker

import (
	"slices"
	"strings"

	"reprise/app/internal/kit"
	"reprise/bookmarks"
	"reprise/internal/bookmarkoutline"
)

// Picker offers every folder of a tree.
type Picker struct {
	*kit.Picker
	// OnPick, if not nil, is called when the user chooses another.
	OnPick  func()
	folders []bookmarkoutline.Row
}

// New starts at a folder, or at the root, which is called top.
func New(tree *bookmarks.Tree, chosen bookmarks.ID, top string) *Picker {
	p := &Picker{folders: bookmarkoutline.Folders(tree)}
	names := []string{top}
	for _, folder := range p.folders[1:] {
		names = append(names, label(tree, folder.Node))
	}
	p.Picker = kit.NewPicker(names, max(slices.IndexFunc(p.folders, func(r bookmarkoutline.Row) bool { return r.ID == chosen }), 0), func(int) {
		if p.OnPick != nil {
			p.OnPick()
		}
	})
	return p
}

// label shortens the path before the name, since the list does not scroll sideways.
func label(tree *bookmarks.Tree, folder *bookmarks.Node) string {
	const widest = 260
	name := kit.Body.Shorten(folder.Title(), widest)
	if path := tree.Path(folder.ID); len(path) > 0 {
		return kit.Body.Shorten(strings.Join(path, " › "), widest) + " › " + name
	}
	return name
}

// Folder gives the one that is chosen.
func (p *Picker) Folder() *bookmarks.Node { return p.folders[p.SelectedIndex()].Node }
