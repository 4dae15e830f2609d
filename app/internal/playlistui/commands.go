package playlistui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// commands are the window's menus, and the toolbar made of them.
type commands struct {
	window                                         *Window
	menus                                          []kit.Menu
	addTracks, addFolder, drill                    *kit.Action
	up, down, remove, undo, redo, play, editFields *kit.Action
	// buttons each have the condition under which they are enabled.
	buttons map[*kit.Button]func() bool
}

func newCommands(w *Window) *commands {
	key, e := kit.Plain, w.editor
	edit := func(change func()) func() { return func() { w.edit(change) } }
	step := func(label string, name fyne.KeyName, lines int) *kit.Action {
		return &kit.Action{Label: label, Key: key(name), Do: edit(func() { e.Step(lines) })}
	}
	const screenful = 12
	c := &commands{
		window:    w,
		addTracks: &kit.Action{Label: "Add Tracks…", Icon: theme.ContentAddIcon(), Key: kit.Ctrl(fyne.KeyF), Do: edit(w.chooseTracks)},
		addFolder: &kit.Action{Label: "Add Bookmarks…", Icon: theme.FolderIcon(), Key: kit.Ctrl(fyne.KeyB), Do: edit(w.chooseFolder)},
		drill: &kit.Action{Label: "Drill…", Icon: look.Headphones, Key: kit.Ctrl(fyne.KeyR), Do: func() {
			w.frame.Window.Canvas().Unfocus()
			w.startDrill()
		}},
		up:         &kit.Action{Label: "Move Up", Icon: theme.MoveUpIcon(), Key: key(fyne.KeyUp).Shift(), Do: edit(func() { e.Move(e.Selected().Item - 1) })},
		down:       &kit.Action{Label: "Move Down", Icon: theme.MoveDownIcon(), Key: key(fyne.KeyDown).Shift(), Do: edit(func() { e.Move(e.Selected().Item + 1) })},
		remove:     &kit.Action{Label: "Remove", Icon: theme.DeleteIcon(), Key: key(fyne.KeyDelete), Also: []kit.Key{key(fyne.KeyBackspace)}, Do: edit(e.Remove)},
		undo:       kit.Undo(edit(func() { w.travel("Undo", "Undone", e.Undo) })),
		redo:       kit.Redo(edit(func() { w.travel("Redo", "Redone", e.Redo) })),
		play:       &kit.Action{Label: "Play the Selection", Key: key(fyne.KeyReturn), Do: w.playSelected},
		editFields: &kit.Action{Label: "Edit the Selection", Key: key(fyne.KeyF2), Do: func() { w.inspector.editSelection() }},
	}
	c.menus = []kit.Menu{
		{Title: "File", Actions: []*kit.Action{
			{Label: "Save", Key: kit.Ctrl(fyne.KeyS), Do: func() { w.save(func() {}) }},
			{Label: "Save As…", Key: kit.Ctrl(fyne.KeyS).Shift(), Do: func() { w.saveAs(func() {}) }},
		}},
		{Title: "Edit", Actions: []*kit.Action{
			c.undo, c.redo, nil, c.editFields, c.up, c.down, c.remove, nil,
			{Label: "Start the Item Here", Key: key(fyne.KeyA).Shift(), Do: w.atPlayhead(w.startHere)},
			{Label: "End the Item Here", Key: key(fyne.KeyB).Shift(), Do: w.atPlayhead(w.endHere)},
			nil, step("Select the Previous", fyne.KeyUp, -1), step("Select the Next", fyne.KeyDown, 1),
			step("A Page Up", fyne.KeyPageUp, -screenful), step("A Page Down", fyne.KeyPageDown, screenful),
		}},
		{Title: "Playlist", Actions: []*kit.Action{
			c.addTracks, c.addFolder, nil, w.bookmarkAction(),
			{Label: "Rename the Playlist", Key: key(fyne.KeyF2).Shift(), Do: w.rename},
			nil, c.drill,
		}},
		{Title: w.bar.Menu.Title, Actions: slices.Insert(slices.Clone(w.bar.Menu.Actions), 1, c.play)},
	}
	return c
}

func (w *Window) bookmarkAction() *kit.Action {
	return &kit.Action{Label: "Bookmark in This Playlist", Icon: look.Bookmark, Key: kit.Ctrl(fyne.KeyD), Do: w.atPlayhead(w.addBookmark)}
}

func (w *Window) travel(verb, done string, step func() string) {
	if name := step(); name != "" {
		w.frame.Remark(done + ": " + name)
	} else {
		w.frame.Remark("There is nothing to " + strings.ToLower(verb) + ".")
	}
}

func (c *commands) toolbar(summary fyne.CanvasObject) fyne.CanvasObject {
	w, e := c.window, c.window.editor
	playable := func() bool { return w.programme.Length > 0 }
	drill := kit.NewButton(c.drill)
	drill.Importance, c.buttons = widget.HighImportance, map[*kit.Button]func() bool{drill: playable}
	icon := func(action *kit.Action, enabled func() bool) *kit.Button {
		button := kit.NewIconButton(action)
		c.buttons[button] = enabled
		return button
	}
	flat := func(action *kit.Action) *kit.Button {
		button := kit.NewButton(action)
		button.Importance = widget.LowImportance
		return button
	}
	return kit.Toolbar(summary,
		flat(c.addTracks), flat(c.addFolder), kit.Divider(),
		icon(c.up, func() bool { return e.Selected().Item > 0 }),
		icon(c.down, func() bool { return e.Selected().Item < len(w.items())-1 }),
		icon(c.remove, func() bool { return len(w.items()) > 0 }), kit.Divider(),
		icon(c.undo, e.CanUndo), icon(c.redo, e.CanRedo), summary, kit.Gap(8), drill)
}

func (c *commands) update() {
	for button, enabled := range c.buttons {
		button.SetEnabled(enabled())
	}
}

// forRow is the menu of a line of the list.
func (c *commands) forRow() kit.Menu {
	return kit.Menu{Actions: []*kit.Action{c.play, c.editFields, nil, c.up, c.down, nil, c.remove}}
}
