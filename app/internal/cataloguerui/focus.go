package cataloguerui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/internal/catalog"
)

// firstIn gives the first object of a form that is wanted, and how far down it is.
// Fyne's driver cannot say where a control is until it has been painted.
func firstIn(object fyne.CanvasObject, wanted func(fyne.CanvasObject) bool) (found fyne.CanvasObject, y float32) {
	var children []fyne.CanvasObject
	switch box := object.(type) {
	case *fyne.Container:
		children = box.Objects
	case *container.Scroll:
		children = []fyne.CanvasObject{box.Content}
	}
	for _, child := range children {
		if wanted(child) {
			return child, child.Position().Y
		} else if found, y = firstIn(child, wanted); found != nil {
			return found, y + child.Position().Y
		}
	}
	return nil, 0
}

// focus gives the keyboard to the first control within a path, and scrolls to it.
func (w *Window) focus(path catalog.Path) {
	inPath := map[fyne.CanvasObject]bool{}
	for own, control := range w.controls {
		inPath[control.(fyne.CanvasObject)] = within(own, path)
	}
	var page fyne.CanvasObject = w.sheet
	if w.scroll != nil {
		page = w.scroll
	}
	if first, _ := firstIn(page, func(o fyne.CanvasObject) bool { return inPath[o] }); first != nil {
		w.frame.Window.Canvas().Focus(first.(fyne.Focusable))
		w.reveal(first)
	}
}

// reveal scrolls a control of the form into view, with the note under it.
func (w *Window) reveal(control fyne.CanvasObject) {
	const above, below = 30, 76
	if w.scroll == nil {
		return
	}
	found, y := firstIn(w.scroll.Content, func(o fyne.CanvasObject) bool { return o == control })
	y -= w.scroll.Offset.Y
	if by := min(y-above, 0) + max(y+below-w.scroll.Size().Height, 0); found != nil && by != 0 {
		w.scroll.ScrollToOffset(fyne.NewPos(0, max(w.scroll.Offset.Y+by, 0)))
	}
}
