package timelineui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/notation"
	"reprise/internal/timelineedit"
	"reprise/timeline"
)

const inspectorWidth = 520

// inspector edits the selection's label, note and times.
type inspector struct {
	w      *window
	object fyne.CanvasObject

	form, help    fyne.CanvasObject
	heading, bars *kit.Text
	label, note   *kit.Entry
	times         [2]*kit.Entry
	end           fyne.CanvasObject
	overlap       *kit.Button
}

func newInspector(w *window) *inspector {
	n := &inspector{w: w, heading: kit.NewText("", kit.Strong), bars: kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignTrailing)), label: kit.NewEntry(), note: kit.NewTextArea(), help: firstSteps()}
	n.label.PlaceHolder, n.label.Musical, n.label.OnBlur = "Label", true, w.editor.EndGesture
	n.label.OnChanged = func(text string) { w.try(w.editor.SetLabel(text)) }
	n.label.OnSubmitted = func(string) { w.frame.Window.Canvas().Unfocus() }
	n.note.PlaceHolder, n.note.Musical, n.note.OnBlur = "Note, with **bold** and *italic*", true, w.editor.EndGesture
	n.note.SetMinRowsVisible(1)
	n.note.OnChanged = func(text string) { n.setNote(notation.Note(text)) }
	for edge := range n.times {
		n.times[edge] = n.timeField(timelineedit.Edge(edge))
	}
	n.overlap = kit.NewFlatButton(w.edit("Phrase Overlap", nil, w.editor.ToggleOverlap, key(fyne.KeyO)), "Overlap")
	n.end = kit.Row(4, nil, kit.NewLabel("to", kit.Quiet), kit.Wide(n.times[timelineedit.End], 100))
	n.form = kit.Column(5, n.note,
		kit.Row(4, n.heading, n.heading, n.overlap, n.bars, kit.Gap(0), kit.Wide(n.times[timelineedit.Start], 100), n.end), n.label, n.note, n.palette())
	n.object = kit.Row(0, nil, kit.NewRule(), kit.Wide(kit.OnPanel(kit.Inset(container.NewStack(n.form, n.help), 8, 10)), inspectorWidth))
	return n
}

// setNote leaves a note as it came until its text or emphasis really changes.
func (n *inspector) setNote(note timeline.Note) {
	if _, old := timelineedit.Text(n.w.shown, n.w.editor.Current()); notation.Markup(old) != notation.Markup(note) {
		n.w.try(n.w.editor.SetNote(note))
	}
}

func (n *inspector) timeField(edge timelineedit.Edge) *kit.Entry {
	field, w := kit.NewEntry(), n.w
	apply := func() bool {
		at, err := clock.Parse(field.Text)
		if err == nil {
			w.editor.EndGesture()
			err = w.editor.Move(edge, clock.Offset[timeline.Offset](at))
			w.editor.EndGesture()
		}
		return w.try(err)
	}
	field.OnSubmitted = func(string) {
		if apply() {
			w.frame.Window.Canvas().Unfocus()
		}
	}
	field.OnKey = func(event *fyne.KeyEvent) bool {
		if event.Name == fyne.KeyEscape {
			n.update()
		}
		return false
	}
	field.OnBlur = func() {
		if w.editor.Current().Kind != diagram.None && !apply() {
			n.update()
		}
	}
	return field
}

// finishTime applies a time that is still being typed. Labels and notes need no such step.
func (n *inspector) finishTime() {
	if canvas := n.w.frame.Window.Canvas(); canvas.Focused() == n.times[timelineedit.Start] || canvas.Focused() == n.times[timelineedit.End] {
		canvas.Unfocus()
	}
}

// palette gives the buttons that type emphasis and symbols.
func (n *inspector) palette() fyne.CanvasObject {
	emphasis := []fyne.CanvasObject{kit.NewFlatButton(n.w.bold, "B"), kit.NewFlatButton(n.w.italic, "I"), kit.Divider()}
	return kit.Row(0, nil, append(emphasis, kit.SymbolButtons(n.insert)...)...)
}

func (n *inspector) insert(sign string) {
	if !n.w.try(n.w.editor.CanType()) {
		return
	}
	canvas := n.w.frame.Window.Canvas()
	field, typing := canvas.Focused().(*kit.Entry)
	if !typing || !field.Musical {
		field = n.label
		field.Resume(canvas)
	}
	field.Insert(sign)
}

func (n *inspector) emphasise(mark string) {
	if n.w.frame.Window.Canvas().Focused() == n.note || n.typeNote() {
		n.note.Surround(mark)
	}
}

func (n *inspector) typeNote() bool {
	if n.w.editor.Current().Kind == diagram.None {
		n.w.editor.Up(n.w.heard())
	}
	allowed := n.w.try(n.w.editor.CanType())
	if allowed {
		n.note.Resume(n.w.frame.Window.Canvas())
	}
	return allowed
}

func (n *inspector) typeTime() {
	if n.w.try(n.w.editor.CanType()) {
		n.times[timelineedit.Start].Take(n.w.frame.Window.Canvas())
	}
}

func (n *inspector) update() {
	e, t := n.w.editor, n.w.shown
	current := e.Current()
	kit.SetVisible(n.help, current.Kind == diagram.None)
	if kit.SetVisible(n.form, current.Kind != diagram.None); current.Kind == diagram.None {
		if _, typing := n.w.frame.Window.Canvas().Focused().(*kit.Entry); typing && n.w.frame.Window.Canvas().Overlays().Top() == nil {
			n.w.frame.Window.Canvas().Unfocus()
		}
		return
	}
	label, note := timelineedit.Text(t, current)
	n.label.Display(label)
	if markup := notation.Markup(note); markup != notation.Markup(notation.Note(n.note.Text)) {
		n.note.Display(markup)
	}
	start, end := e.Extent()
	n.times[timelineedit.Start].Display(start.String())
	n.times[timelineedit.End].Display(end.String())
	for _, field := range []*kit.Entry{n.label, n.note, n.times[0], n.times[1]} {
		field.SetEnabled(t.Editable)
	}
	n.overlap.SetActive(e.Overlaps())
	kit.SetVisible(n.overlap, current.Kind == diagram.Timepoint)
	kit.SetVisible(n.end, current.Kind == diagram.Bubble)
	bars := n.w.view.Bars.Name(start, end)
	if bars != n.bars.Text() {
		n.bars.Reserve(bars).SetText(bars)
		n.form.Refresh()
	}
	switch count := len(e.Bubbles()); {
	case count > 1:
		n.heading.SetText(fmt.Sprintf("%d bubbles", count))
	case count == 1:
		n.heading.SetText(fmt.Sprintf("Bubble on level %d", t.Bubbles[current.Index].Level))
	default:
		n.heading.SetText(map[diagram.Kind]string{diagram.Timepoint: "Timepoint", diagram.Marker: "Marker"}[current.Kind])
	}
}

// firstSteps is what the inspector shows while nothing is selected.
func firstSteps() fyne.CanvasObject {
	grid := container.New(layout.NewFormLayout())
	for _, step := range [][2]string{
		{"Space", "Play or pause"},
		{"Enter", "Add a timepoint at what you hear; M adds a marker"},
		{"Up", "Select a bubble; then the arrows move, and Shift extends"},
		{"G", "Group the selected bubbles"},
		{"L", "Type a label; Tab goes on to the next"},
		{"F5", "Present to a class"},
	} {
		grid.Add(kit.Inset(kit.NewLabel(step[0], kit.Strong.Aligned(fyne.TextAlignTrailing)), 0, 4))
		grid.Add(kit.NewLabel(step[1], kit.Quiet))
	}
	return container.NewCenter(grid)
}
