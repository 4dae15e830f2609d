package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Propose is Take with the text selected from its end, so that a long one shows its beginning.
func (e *Entry) Propose(canvas fyne.Canvas) {
	shift := &fyne.KeyEvent{Name: desktop.KeyShiftLeft}
	e.Resume(canvas)
	e.KeyDown(shift)
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyHome})
	e.KeyUp(shift)
}
