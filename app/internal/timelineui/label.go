package timelineui

import (
	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
)

// prepareField sets up the typing of a label in place. Each letter goes straight
// into the timeline, so nothing is lost however the typing ends.
func (w *window) prepareField() {
	field := w.view.Field
	field.Musical, field.KeepsTab, field.OnBlur = true, true, w.closeField
	field.OnChanged = func(text string) { w.try(w.editor.SetLabel(text)) }
}

func (w *window) openField() {
	if w.editor.Current().Kind == diagram.None {
		w.editor.Up(w.heard())
	}
	if !w.try(w.editor.CanType()) {
		return
	}
	field, current := w.view.Field, w.editor.Current()
	before, _ := timelineedit.Text(w.shown, current)
	field.OnKey = func(event *fyne.KeyEvent) bool {
		switch {
		case event.Name == fyne.KeyEscape:
			w.try(w.editor.SetLabel(before))
			w.closeField()
		case kit.IsEnter(event):
			w.closeField()
		case event.Name == fyne.KeyTab:
			w.labelNext(map[bool]timelineedit.Direction{true: timelineedit.Back, false: timelineedit.On}[kit.Modifiers()&fyne.KeyModifierShift != 0])
		default:
			return false
		}
		return true
	}
	w.editor.EndGesture()
	w.reveal()
	field.Display(before)
	w.view.Edit(current)
	field.Take(w.frame.Window.Canvas())
}

func (w *window) labelNext(direction timelineedit.Direction) {
	if next, found := w.editor.Beside(direction); found {
		w.editor.Step(next)
		w.openField()
	} else {
		w.closeField()
	}
}

func (w *window) closeField() {
	if w.view.Field.Visible() {
		w.view.Edit(diagram.Item{})
		w.editor.EndGesture()
		if canvas := w.frame.Window.Canvas(); canvas.Focused() == w.view.Field {
			canvas.Unfocus()
		}
	}
}
