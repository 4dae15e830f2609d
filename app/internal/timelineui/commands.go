package timelineui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/diagram"
	"reprise/internal/notation"
	"reprise/timeline"
	"reprise/v2x"
)

const (
	zoomStep = 1.6
	// nudge is about the least difference that can be heard, and shove is ten of them.
	nudge, shove timeline.Offset = 20, 200
)

// commands are the window's menus and buttons.
type commands struct {
	editingMenus, presentingMenus []kit.Menu
	editingTools, presentingTools fyne.CanvasObject
	contextActions                map[diagram.Kind][]*kit.Action
	bold, italic                  *kit.Action
	// refreshers keep the buttons' states true.
	refreshers []func()
}

func key(name fyne.KeyName) kit.Key { return kit.Plain(name) }

// edit makes an action of a command that may be refused.
func (w *window) edit(label string, icon fyne.Resource, command func() error, keys ...kit.Key) *kit.Action {
	action := &kit.Action{Label: label, Icon: icon, Do: func() { w.try(command()) }}
	if len(keys) > 0 {
		action.Key, action.Also = keys[0], keys[1:]
	}
	return action
}

func (w *window) makeCommands() {
	e := w.editor
	timepoint := w.edit("Add Timepoint", look.Timepoint, func() error { return e.AddTimepoint(w.snapped(w.heard())) }, key(fyne.KeyReturn))
	marker := w.edit("Add Marker", look.Marker, func() error { return e.AddMarker(w.snapped(w.heard())) }, key(fyne.KeyM), kit.Ctrl(fyne.KeyReturn))
	group := w.edit("Group", look.Group, e.Group, key(fyne.KeyG), kit.Ctrl(fyne.KeyG))
	ungroup := w.edit("Ungroup", look.Ungroup, e.Ungroup, key(fyne.KeyU), kit.Ctrl(fyne.KeyU))
	remove := w.edit("Delete", theme.DeleteIcon(), e.Delete, key(fyne.KeyDelete), key(fyne.KeyBackspace))
	raise := w.edit("Move Up a Level", theme.MoveUpIcon(), e.Raise, key(fyne.KeyUp).Shift())
	lower := w.edit("Move Down a Level", theme.MoveDownIcon(), e.Lower, key(fyne.KeyDown).Shift())
	overlap := w.edit("Phrase Overlap", nil, e.ToggleOverlap, key(fyne.KeyO))
	excerpt := w.edit("Make an Excerpt", nil, w.openExcerpt, key(fyne.KeyX))
	colour := &kit.Action{Label: "Colour…", Icon: theme.ColorPaletteIcon(), Key: key(fyne.KeyC), Do: w.chooseBubbleColour}
	label := &kit.Action{Label: "Type Label", Icon: theme.DocumentCreateIcon(), Key: key(fyne.KeyL), Also: []kit.Key{key(fyne.KeyF2)}, Do: w.openField}
	note := &kit.Action{Label: "Type Note", Key: key(fyne.KeyN), Do: func() { w.inspector.typeNote() }}
	at := &kit.Action{Label: "Type Time", Key: key(fyne.KeyT), Do: func() { w.inspector.typeTime() }}
	w.bold = &kit.Action{Label: "Bold", Key: kit.Ctrl(fyne.KeyB), Do: func() { w.inspector.emphasise(notation.Bold) }}
	w.italic = &kit.Action{Label: "Italic", Key: kit.Ctrl(fyne.KeyI), Do: func() { w.inspector.emphasise(notation.Italic) }}
	undo := kit.Undo(func() { w.travel("Undone: ", e.Undo) })
	redo := kit.Redo(func() { w.travel("Redone: ", e.Redo) })
	move := func(name string, by timeline.Offset, k kit.Key) *kit.Action {
		return w.edit(name, nil, func() error { return e.Nudge(by) }, k)
	}
	properties := &kit.Action{Label: "Properties…", Icon: theme.SettingsIcon(), Key: kit.Ctrl(fyne.KeyComma), Do: w.showProperties}
	playing, selecting, viewing := w.playCommands(), w.selectCommands(), w.viewCommands()
	present := &kit.Action{Label: "Present", Icon: look.Present, Key: key(fyne.KeyF5), Do: func() { w.present(true) }}
	carry := &kit.Action{Label: "Carry to Another Performance…", Key: key(fyne.KeyA), Do: w.chooseCarry}
	file, barButtons := w.fileMenu(), w.makeBarCommands()

	w.editingMenus = []kit.Menu{
		file,
		{Title: "Edit", Actions: []*kit.Action{undo, redo, nil, label, note, w.bold, w.italic, nil, remove, w.edit("Clear All", nil, e.Clear)}},
		{Title: "Points", Actions: []*kit.Action{
			timepoint, marker, overlap, nil, at,
			move("20 ms Earlier", -nudge, key(fyne.KeyComma)), move("20 ms Later", nudge, key(fyne.KeyPeriod)),
			move("200 ms Earlier", -shove, key(fyne.KeyComma).Shift()), move("200 ms Later", shove, key(fyne.KeyPeriod).Shift()),
			nil, w.snap, w.snapAll,
		}},
		{Title: "Bubbles", Actions: []*kit.Action{group, ungroup, raise, lower, nil, colour, excerpt, w.score}},
		playing.menu, selecting,
		{Title: "Timeline", Actions: slices.Concat([]*kit.Action{properties, nil}, w.settingActions(), []*kit.Action{nil}, w.soundActions(), []*kit.Action{nil, carry}, w.reviewActions())},
		{Title: "View", Actions: slices.Concat(viewing.menu.Actions, []*kit.Action{nil, present})},
	}
	w.contextActions = map[diagram.Kind][]*kit.Action{
		diagram.Bubble:    {playing.selection, w.score, label, note, colour, nil, group, ungroup, raise, lower, nil, excerpt, remove},
		diagram.Timepoint: {playing.selection, w.score, label, note, at, overlap, nil, remove},
		diagram.Marker:    {playing.selection, w.score, label, note, at, nil, remove},
	}

	space, icon := layout.NewSpacer(), kit.NewIconButton
	undoButton, redoButton, save := icon(undo), icon(redo), icon(file.Actions[0])
	w.refreshers = append(w.refreshers, func() {
		undone, redone := e.Steps()
		undoButton.SetEnabled(undone > 0)
		redoButton.SetEnabled(redone > 0)
	})
	timepointButton, markerButton, groupButton := icon(timepoint), icon(marker), icon(group)
	toolbar := kit.Toolbar(space,
		timepointButton, markerButton, kit.Divider(), groupButton, icon(ungroup), icon(raise), icon(lower), kit.Divider(),
		icon(label), icon(colour), icon(remove), kit.Divider(), undoButton, redoButton, barButtons, space,
		w.playButtons(playing), kit.Divider(), viewing.buttons(), kit.Divider(), icon(properties), icon(present), save)
	w.editingTools = withCaptions(toolbar, map[*kit.Button]string{timepointButton: "Timepoint", markerButton: "Marker", groupButton: "Group"})
	w.makePresentation(playing, selecting, viewing)
}

// toggle makes a button that shows whether its action is ticked.
func (w *window) toggle(action *kit.Action, text string) *kit.Button {
	button := kit.NewFlatButton(action, text)
	w.refreshers = append(w.refreshers, func() { button.SetActive(action.Checked()) })
	return button
}

func (w *window) updateTools() {
	for _, refresh := range w.refreshers {
		refresh()
	}
}

func (w *window) travel(said string, move func() (string, error)) {
	if name, err := move(); w.try(err) {
		w.frame.Remark(said + name)
	}
}

func (w *window) openExcerpt() error {
	excerpt, err := w.editor.Excerpt()
	if err == nil {
		w.frame.Shell.Open(v2x.Timeline{Timeline: excerpt, Path: w.base})
	}
	return err
}
