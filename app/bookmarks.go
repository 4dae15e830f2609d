package app

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/folderpicker"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/bookmarks"
	"reprise/internal/bookmarkstore"
	"reprise/v2x"
)

// marks is the user's bookmarks, as the shell holds them.
type marks struct {
	store *bookmarkstore.Store
	// told is the tree that the windows have been told of.
	told *bookmarks.Tree
	// folder is where Bookmark As last put one, and so where the next goes.
	folder bookmarks.ID
	// dismissFailure is nil unless a failure to save is being shown.
	dismissFailure func()
}

func (s *shell) Bookmarks() *bookmarkstore.Store { return s.marks.store }

func (s *shell) bookmarksChanged() {
	tree, loaded := s.marks.store.Tree()
	renew := tree != s.marks.told && (s.marks.told != nil || len(tree.Root().Children) > 0)
	if renew {
		s.marks.told = tree
	}
	for _, f := range s.frames {
		if renew {
			f.RenewMenus()
		}
		if f.OnBookmarks != nil {
			f.OnBookmarks(tree)
		}
	}
	switch err := alarming(s.marks.store); {
	case err == nil && s.marks.dismissFailure != nil:
		s.marks.dismissFailure()
		s.marks.dismissFailure = nil
	case err != nil && s.marks.dismissFailure == nil && (loaded || s.marks.told != nil) && len(s.frames) > 0:
		s.marks.dismissFailure = s.frames[len(s.frames)-1].Notify(frame.Notice{
			Text: "Your bookmarks cannot be saved just now, and Reprise keeps trying. " + frame.Explain(err), Failure: true,
		})
	}
}

func (s *shell) BookmarkAction(f *frame.Frame) *kit.Action {
	return &kit.Action{Label: "Bookmark This Place", Icon: look.Bookmark, Key: kit.Ctrl(fyne.KeyD), Do: func() { s.addBookmark(f, f.Place(), "") }}
}

func (s *shell) bookmarksMenu(f *frame.Frame) kit.Menu {
	menu := kit.Menu{Title: "Bookmarks"}
	if f.GoTo != nil {
		menu.Actions = []*kit.Action{
			s.BookmarkAction(f),
			{Label: "Bookmark As…", Key: kit.Ctrl(fyne.KeyD).Shift(), Do: func() { s.bookmarkAs(f) }},
		}
	}
	if f.Link != nil {
		menu.Actions = append(menu.Actions, s.CopyLinkAction(f))
	}
	if f.GoTo != nil && f.Recording != nil {
		menu.Actions = append(menu.Actions, &kit.Action{Label: "Add to Playlist", Key: kit.Ctrl(fyne.KeyP), Do: func() {
			place := f.Place()
			s.open(v2x.Playlist{Passages: []v2x.Passage{{Label: place.Name, Command: place.Command}}})
			f.Remark("Added to the playlist.")
		}})
	}
	menu.Actions = append(menu.Actions, &kit.Action{Label: "Show All Bookmarks", Key: kit.Ctrl(fyne.KeyB).Shift(), Do: func() { s.open(v2x.Bookmarks{}) }})
	tree, _ := s.marks.store.Tree()
	room := 400
	if items := s.bookmarkItems(f, tree.Root(), 12, &room); len(items) > 0 {
		menu.Actions = append(append(menu.Actions, nil), items...)
	}
	return menu
}

// bookmarkItems lists at most so many of a folder, and takes from room what it and its folders list.
func (s *shell) bookmarkItems(f *frame.Frame, folder *bookmarks.Node, most int, room *int) []*kit.Action {
	const inSubmenu, widest = 18, 420
	listed := folder.Children[:min(len(folder.Children), most, max(*room, 0))]
	*room -= len(listed)
	items := []*kit.Action{}
	for _, node := range listed {
		item := &kit.Action{Label: kit.Body.Shorten(node.Title(), widest), Do: func() { s.openBookmark(f, node.Bookmark) }}
		if node.Bookmark == nil {
			item.Children = s.bookmarkItems(f, node, inSubmenu, room)
		}
		items = append(items, item)
	}
	if len(listed) < len(folder.Children) {
		first := folder.Children[len(listed)].ID
		items = append(items, &kit.Action{Label: "More…", Do: func() { s.bookmarkWindows[s.open(v2x.Bookmarks{})].GoTo(first) }})
	}
	return items
}

// openBookmark uses the window whose menu it was chosen from, if that has the same music open.
func (s *shell) openBookmark(f *frame.Frame, bookmark *bookmarks.Bookmark) {
	switch {
	case bookmark.Command == nil:
		f.Remark("This is not a kind of bookmark that Reprise can open.")
	case f.GoTo == nil || !f.GoTo(bookmark.Command):
		s.open(bookmark.Command)
	}
}

func (s *shell) addBookmark(f *frame.Frame, place frame.Place, note string) {
	link, _ := v2x.Link(s.server, place.Command)
	node, where := bookmarks.NewBookmark(place.Name, bookmarks.Bookmark{FullName: place.FullName, URL: link, Command: place.Command}), ""
	node.Annotation = note
	tree, _ := s.marks.store.Tree()
	into := tree.Root()
	if folder := tree.Node(s.marks.folder); folder != nil && folder.ID != "" {
		into, where = folder, " in "+folder.Title()
	}
	if err := s.marks.store.Edit("Add Bookmark", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Insert(into.ID, "", node) }); err != nil {
		f.Remark(kit.Sentence(err))
	} else {
		f.Remark("Bookmarked “" + node.Title() + "”" + where)
	}
}

func (s *shell) bookmarkAs(f *frame.Frame) {
	place, name, note := f.Place(), kit.NewEntry(), kit.NewTextArea()
	tree, _ := s.marks.store.Tree()
	folders := folderpicker.New(tree, s.marks.folder, "Top level")
	name.Text, name.Musical, note.Musical = place.Name, true, true
	note.SetMinRowsVisible(3)
	var closeDialog func()
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: "New bookmark", Size: fyne.NewSize(520, 0),
		Content: container.New(layout.NewFormLayout(), kit.FieldLabel("Name"), name, kit.FieldLabel("Folder"), folders.Picker, kit.FieldLabel("Note"), note),
		Actions: []*kit.Action{{Label: "Add", Do: func() {
			closeDialog()
			place.Name, s.marks.folder = cmp.Or(strings.TrimSpace(name.Text), place.Name), folders.Folder().ID
			s.addBookmark(f, place, note.Text)
		}}},
	})
	name.Take(f.Window.Canvas())
}
