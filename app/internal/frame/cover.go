package frame

import (
	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
)

// Cover shows something in place of the window's content, which stays as it is until Uncover.
func (f *Frame) Cover(content fyne.CanvasObject) {
	if f.body.Visible() {
		f.focusedBelow = f.Window.Canvas().Focused()
	}
	f.body.Hide()
	f.stage.Objects = []fyne.CanvasObject{f.body, content}
	f.Rearrange()
}

// Uncover shows the content again, with the keyboard where it was.
func (f *Frame) Uncover() {
	if f.body.Visible() {
		return
	}
	f.Window.Canvas().Unfocus()
	f.stage.Objects = []fyne.CanvasObject{f.body}
	f.body.Show()
	if f.stage.Refresh(); f.focusedBelow != nil {
		f.Window.Canvas().Focus(f.focusedBelow)
	}
}

// Rearrange fits a cover or a dialog to text in it that has changed.
// It lays out twice, because wrapped text knows its height only once it has its width.
func (f *Frame) Rearrange() {
	for range 2 {
		if !f.body.Visible() {
			f.stage.Refresh()
		}
		for _, d := range f.dialogs {
			d.popUp.Content.Refresh()
			d.popUp.Resize(d.size)
		}
	}
}

// RenewOffers shows and hides the buttons and menu items that are not for everyone.
func (f *Frame) RenewOffers() {
	f.RenewMenus()
	kit.RenewOffers(f.column)
}
