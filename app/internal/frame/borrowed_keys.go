package frame

import (
	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
)

// PlayPauseAction is Space in a window that has no sound of its own.
func (f *Frame) PlayPauseAction() *kit.Action {
	return &kit.Action{Label: "Play or Pause the Open Recording", Key: kit.Plain(fyne.KeySpace), Do: f.Shell.PlayPause}
}

// TakeEscape offers Escape to leave, which reports whether it used it, before the menus and any that took it earlier.
// It is for leaving a mode, in a window where Escape is already the key of an action.
func (f *Frame) TakeEscape(leave func() bool) {
	canvas := f.Window.Canvas()
	typed := canvas.OnTypedKey()
	canvas.SetOnTypedKey(func(event *fyne.KeyEvent) {
		if event.Name != fyne.KeyEscape || canvas.Overlays().Top() != nil || !leave() {
			typed(event)
		}
	})
}
