package bookmarksui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/bookmarks"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/words"
	"reprise/v2x"
)

// setMenus gives the buttons for the toolbar.
func (w *Window) setMenus() fyne.CanvasObject {
	key := kit.Plain
	w.importAction = &kit.Action{Label: "Import Bookmarks…", Icon: theme.DownloadIcon(), Key: kit.Ctrl(fyne.KeyI), Do: w.chooseImport}
	handout := &kit.Action{Label: "Export as a Web Page…", Icon: theme.DocumentPrintIcon(), Key: kit.Ctrl(fyne.KeyE).Shift(), Do: func() { w.chooseExport(".html") }}
	file := &kit.Action{Label: "Export as a Bookmark File…", Icon: theme.UploadIcon(), Key: kit.Ctrl(fyne.KeyE), Do: func() { w.chooseExport(".v2b") }}
	folder := &kit.Action{Label: "New Folder", Icon: theme.FolderNewIcon(), Key: kit.Ctrl(fyne.KeyN), Do: w.newFolder}
	open := &kit.Action{Label: "Open", Key: key(fyne.KeyReturn), Do: w.open}
	rename := &kit.Action{Label: "Rename", Key: key(fyne.KeyF2), Do: w.rename}
	note := &kit.Action{Label: "Type Note", Key: key(fyne.KeyN), Do: w.panel.typeNote}
	remove := &kit.Action{Label: "Delete", Icon: theme.DeleteIcon(), Key: key(fyne.KeyDelete), Also: []kit.Key{key(fyne.KeyBackspace)}, Do: w.remove}
	playlist := &kit.Action{Label: "Make a Playlist", Key: key(fyne.KeyP), Do: w.makePlaylist}
	undo := kit.Undo(func() { w.travel("Undone: ", "undo", w.store.Undo) })
	redo := kit.Redo(func() { w.travel("Redone: ", "redo", w.store.Redo) })
	move := func(label string, name fyne.KeyName, way bookmarkoutline.Way) *kit.Action {
		return &kit.Action{Label: label, Key: kit.Ctrl(name), Do: func() {
			if spot, err := w.outline.Towards(way); w.try(err) {
				w.moveTo(spot)
			}
		}}
	}
	step := func(label string, k kit.Key, rows int) *kit.Action {
		return &kit.Action{Label: label, Key: k, Do: func() { w.step(rows, k.Modifier != 0) }}
	}
	const screenful, all = 15, 1 << 30
	w.frame.SetMenus(
		kit.Menu{Title: "File", Actions: []*kit.Action{w.importAction, file, handout}},
		kit.Menu{Title: "Edit", Actions: []*kit.Action{
			undo, redo, nil, folder, rename, note, remove, nil,
			move("Move Up", fyne.KeyUp, bookmarkoutline.Up), move("Move Down", fyne.KeyDown, bookmarkoutline.Down),
			move("Move into the Folder Above", fyne.KeyRight, bookmarkoutline.In), move("Move out of Its Folder", fyne.KeyLeft, bookmarkoutline.Out),
			{Label: "Move to Folder…", Key: key(fyne.KeyM), Do: w.chooseFolder},
		}},
		kit.Menu{Title: "Select", Actions: []*kit.Action{
			{Label: "Search", Key: kit.Ctrl(fyne.KeyF), Do: func() { w.search.Take(w.frame.Window.Canvas()) }},
			{Label: "Clear the Search", Key: key(fyne.KeyEscape), Do: func() { w.search.SetText("") }},
			{Label: "All", Key: kit.Ctrl(fyne.KeyA), Do: func() { w.step(-all, false); w.step(all, true) }},
			nil,
			step("Previous", key(fyne.KeyUp), -1), step("Next", key(fyne.KeyDown), 1),
			step("Extend Up", key(fyne.KeyUp).Shift(), -1), step("Extend Down", key(fyne.KeyDown).Shift(), 1),
			step("Page Up", key(fyne.KeyPageUp), -screenful), step("Page Down", key(fyne.KeyPageDown), screenful),
			step("First", key(fyne.KeyHome), -all), step("Last", key(fyne.KeyEnd), all),
			{Label: "Close the Folder", Key: key(fyne.KeyLeft), Do: w.closeFolder},
			{Label: "Open the Folder", Key: key(fyne.KeyRight), Do: func() { w.setOpen(w.outline.Folder().ID, true) }},
		}},
		kit.Menu{Title: "Play", Actions: []*kit.Action{open, playlist, nil, w.frame.PlayPauseAction()}},
	)
	w.panel.setButtons(open, w.frame.Shell.CopyLinkAction(w.frame), playlist)
	w.showMenu = func(at fyne.Position) {
		menu := kit.Menu{Actions: []*kit.Action{open, playlist, nil, rename, note, folder, nil, file, handout, nil, remove}}
		widget.ShowPopUpMenuAtPosition(menu.Items(), w.frame.Window.Canvas(), at)
	}
	icon := kit.NewIconButton
	return kit.Row(2, nil, icon(folder), icon(remove), kit.Divider(), icon(undo), icon(redo), kit.Divider(), icon(w.importAction), icon(file), icon(handout))
}

func (w *Window) step(rows int, extend bool) {
	if to := w.outline.Beside(rows); extend {
		w.outline.SelectThrough(to)
	} else {
		w.outline.Select(to)
	}
	w.moved()
}

func (w *Window) setOpen(id bookmarks.ID, open bool) {
	if id != "" {
		w.outline.SetOpen(id, open)
		w.update()
	}
}

// closeFolder closes the folder at the cursor, or else the one that holds it.
func (w *Window) closeFolder() {
	if current := w.outline.Current(); current != nil && !w.outline.Searching() {
		if !w.outline.IsOpen(current) {
			current = w.outline.Tree().Parent(current.ID)
		}
		w.setOpen(current.ID, false)
		w.moved()
	}
}

func (w *Window) open() {
	switch current := w.outline.Current(); {
	case current == nil:
	case current.Bookmark == nil && w.outline.Searching():
		w.GoTo(current.ID)
	case current.Bookmark == nil:
		w.setOpen(current.ID, !w.outline.IsOpen(current))
	case w.unavailable(current) != "":
		w.ask(current.Bookmark.Records(), func() { w.openBookmark(current) })
	default:
		w.openBookmark(current)
	}
}

func (w *Window) openBookmark(node *bookmarks.Node) {
	if why := w.unavailable(node); why != "" {
		w.frame.Remark(why)
	} else {
		w.frame.Shell.Open(node.Bookmark.Command)
	}
}

func (w *Window) newFolder() {
	folder, spot := bookmarks.NewFolder("New folder"), w.outline.Next()
	if w.edit("New Folder", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Insert(spot.Parent, spot.Before, folder) }) {
		w.GoTo(folder.ID)
		w.rename()
	}
}

func (w *Window) selection() (ids []bookmarks.ID, some bool) {
	if ids = w.outline.Selection(); len(ids) == 0 {
		w.frame.Remark("Select a bookmark or folder first.")
	}
	return ids, len(ids) > 0
}

func (w *Window) remove() {
	if ids, some := w.selection(); some && w.edit("Delete", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Remove(ids...), nil }) {
		w.frame.Remark("Deleted " + words.Count(len(ids), "item") + ". " + kit.Ctrl(fyne.KeyZ).String() + " undoes that.")
	}
}

func (w *Window) moveTo(spot bookmarkoutline.Spot) {
	ids := w.outline.Selection()
	if len(ids) > 0 && w.edit("Move", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Move(ids, spot.Parent, spot.Before) }) {
		w.outline.Show(ids[0])
		w.moved()
	}
}

func (w *Window) travel(said, verb string, move func() (string, bool)) {
	if name, moved := move(); moved {
		w.frame.Remark(said + name)
	} else {
		w.frame.Remark("There is nothing to " + verb + ".")
	}
	w.reload()
}

func (w *Window) makePlaylist() {
	ids, some := w.selection()
	if !some {
		return
	}
	command := v2x.Playlist{Title: "Bookmarks"}
	if folder := w.outline.Folder(); folder.ID != "" {
		command.Title = folder.Title()
	}
	taken := map[bookmarks.ID]bool{} // a search may list a folder and what it holds
	for _, id := range ids {
		for _, node := range bookmarkoutline.Within(w.outline.Tree().Node(id)) {
			if c := node.Bookmark.Command; c != nil && c.Window() != v2x.ViewerWindow && !taken[node.ID] {
				taken[node.ID] = true
				command.Passages = append(command.Passages, v2x.Passage{Label: node.Name, Command: c})
			}
		}
	}
	if len(command.Passages) == 0 {
		w.frame.Remark("Nothing that is selected has sound.")
	} else {
		w.frame.Shell.Open(command)
	}
}
