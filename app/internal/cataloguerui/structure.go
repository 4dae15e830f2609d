package cataloguerui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
)

// outlineEditor is the page of a work's or container's structure.
type outlineEditor struct {
	cataloguing.Outline
	window *Window
	rows   []cataloguing.Row
	list   *kit.Choices
	panel  *fyne.Container
}

func (w *Window) structure() fyne.CanvasObject {
	o := &outlineEditor{Outline: w.draft.Outline(w.withBars), window: w, list: kit.NewChoices(), panel: kit.Column(8, nil)}
	w.outline, w.scroll, w.showRows = o, nil, o.showRows
	actions, isWork := w.outlineActions(), w.draft.Record.Type() == catalog.TypeWork
	actions[0].Label, actions[1].Label = "Division", "Track or Page"
	if isWork {
		actions[0].Label, actions[1].Label = "Section", "Bar"
	}
	tools := kit.Row(2, nil)
	for i, action := range actions {
		switch {
		case action == nil:
			tools.Add(kit.Divider())
		case i < 2:
			button := kit.NewButton(action)
			button.Importance = widget.LowImportance
			tools.Add(button)
		default:
			tools.Add(kit.NewIconButton(action))
		}
	}
	if isWork {
		tools.Add(kit.Divider())
		tools.Add(kit.NewCheck("Show bars", w.withBars, func(shown bool) {
			w.withBars, w.row = shown, 0
			w.rebuild()
		}))
	}
	whole := w.newNote("structure", false, nil)
	o.list.OnSelect = func(row int) {
		w.row = row
		o.showPanel()
		w.frame.Window.Canvas().Focus(o.list.List)
	}
	o.list.OnChoose = func(int) { o.editLabel() }
	o.showRows()
	w.row = min(w.row, len(o.rows)-1)
	o.list.Select(w.row)
	o.showPanel()
	return listAndPanel(kit.Column(4, nil, tools, whole.object), o.list, o.panel)
}

func listAndPanel(tools fyne.CanvasObject, list *kit.Choices, panel fyne.CanvasObject) fyne.CanvasObject {
	framed := list.Framed()
	both := kit.Row(4, framed, framed, kit.Wide(container.NewVScroll(kit.Inset(panel, 0, 10)), 290))
	return kit.Inset(kit.Column(6, both, tools, both), 10, 12)
}

// marked gives a warning sign if there is a problem within a path.
func (w *Window) marked(path catalog.Path, otherwise fyne.Resource) fyne.Resource {
	if path != "" && slices.ContainsFunc(w.found, func(p catalog.Problem) bool { return p.Severity != catalog.Gap && within(p.Field, path) }) {
		return theme.NewErrorThemedResource(theme.WarningIcon())
	}
	return otherwise
}

func (o *outlineEditor) showRows() {
	o.rows = o.Rows()
	choices := make([]kit.Choice, len(o.rows))
	for i, row := range o.rows {
		icon := theme.FolderIcon()
		switch last := i+1 == len(o.rows) || len(o.rows[i+1].Place) <= len(row.Place); {
		case i == 0:
			icon = iconOf(o.window.draft.Record.Type())
		case row.Interval != nil:
			icon = theme.FileIcon()
		case last && o.window.draft.Record.Type() == catalog.TypeWork:
			icon = theme.ListIcon()
		}
		choices[i] = kit.Choice{Icon: o.window.marked(row.Path, icon), Label: row.Label, Detail: row.Detail, Depth: len(row.Place)}
	}
	o.list.Update(choices)
}

// stacked adds fields to a narrow panel, each under its label.
func (w *Window) stacked(panel *fyne.Container, fields catalog.GroupValue, at catalog.Path) {
	for _, field := range fields {
		path := at.Child(field.Name)
		if group, is := field.Value.(catalog.GroupValue); is {
			group[0].Label, group[0].Need, group[1].Label = field.Label, field.Need, "Its source"
			w.stacked(panel, group, path)
			panel.Add(w.newNote(path, false, nil).object)
		} else {
			panel.Add(captioned(labelText(field), w.control(field, path), w.newNote(path, true, nil).object))
		}
	}
}

func (o *outlineEditor) path() catalog.Path {
	if path := o.rows[o.window.row].Path; path != "" {
		return path
	}
	return "structure/item"
}

func (o *outlineEditor) showPanel() {
	w, row := o.window, o.rows[o.window.row]
	o.panel.Objects, w.notes, w.controls = nil, w.notes[:1], map[catalog.Path]fyne.Focusable{}
	w.stacked(o.panel, row.Fields, o.path())
	if row.Interval != nil {
		w.addInterval(o.panel, row.Interval, o.path())
	}
	for _, control := range w.controls {
		if entry, is := control.(*kit.Entry); is {
			entry.OnSubmitted = func(string) { w.frame.Window.Canvas().Focus(o.list.List) }
		}
	}
	o.panel.Add(w.newNote(o.path(), false, nil).object)
	w.recheck("")
	o.panel.Refresh()
}

func (o *outlineEditor) editLabel() {
	o.window.controls[o.path().Child("label")].(*kit.Entry).Take(o.window.frame.Window.Canvas())
}

func (o *outlineEditor) selectPath(path catalog.Path) {
	if row := slices.IndexFunc(o.rows, func(r cataloguing.Row) bool { return r.Path != "" && within(path, r.Path) }); row >= 0 {
		o.window.row = row
		o.list.Select(row)
		o.showPanel()
	}
}

// outlineActions begin with the two that add.
func (w *Window) outlineActions() []*kit.Action {
	type edit func(cataloguing.Outline, cataloguing.Place) (cataloguing.Place, error)
	apply := func(adds bool, change edit) func() {
		return func() {
			o := w.outline
			if w.draft == nil || o == nil {
				w.frame.Remark("Open the Structure tab of a work or a container first.")
				return
			}
			w.frame.Window.Canvas().Unfocus()
			place, err := change(o.Outline, o.rows[w.row].Place)
			if err != nil {
				w.frame.Remark(kit.Sentence(err))
				return
			}
			o.Commit()
			w.draft.Changed("")
			w.refused, o.Outline = nil, w.draft.Outline(w.withBars)
			o.showRows()
			w.row = max(slices.IndexFunc(o.rows, func(r cataloguing.Row) bool { return slices.Equal(r.Place, place) }), 0)
			o.list.Select(w.row)
			if o.list.OnSelect(w.row); adds {
				o.editLabel()
			}
		}
	}
	add := func(leaf bool) edit {
		return func(o cataloguing.Outline, at cataloguing.Place) (cataloguing.Place, error) { return o.Add(at, leaf) }
	}
	move := func(label string, icon fyne.Resource, key fyne.KeyName, way cataloguing.Move) *kit.Action {
		return &kit.Action{Label: label, Icon: icon, Key: kit.Ctrl(key), Do: apply(false, func(o cataloguing.Outline, at cataloguing.Place) (cataloguing.Place, error) {
			return o.Move(at, way)
		})}
	}
	return []*kit.Action{
		{Label: "Add a Section or Division", Icon: theme.ContentAddIcon(), Key: kit.Ctrl(fyne.KeyReturn), Do: apply(true, add(false))},
		{Label: "Add a Bar, Track or Page", Icon: theme.ContentAddIcon(), Key: kit.Ctrl(fyne.KeyReturn).Shift(), Do: func() {
			w.showBars()
			apply(true, add(true))()
		}},
		{Label: "Group", Icon: look.Group, Key: kit.Ctrl(fyne.KeyG), Do: apply(true, cataloguing.Outline.Wrap)},
		nil,
		move("Move Up", theme.MoveUpIcon(), fyne.KeyUp, cataloguing.Up), move("Move Down", theme.MoveDownIcon(), fyne.KeyDown, cataloguing.Down),
		move("Move Out", theme.NavigateBackIcon(), fyne.KeyLeft, cataloguing.Out), move("Move into the Line Above", theme.NavigateNextIcon(), fyne.KeyRight, cataloguing.In),
		nil,
		{Label: "Remove the Line", Icon: theme.DeleteIcon(), Key: kit.Plain(fyne.KeyDelete), Do: apply(false, cataloguing.Outline.Remove)},
	}
}

// showBars keeps the selected line.
func (w *Window) showBars() {
	if w.draft != nil && w.outline != nil && !w.withBars && w.draft.Record.Type() == catalog.TypeWork {
		path := w.outline.path()
		w.withBars = true
		w.rebuild()
		w.outline.selectPath(path)
	}
}
