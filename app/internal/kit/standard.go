package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Undo gives the action as every window has it.
func Undo(do func()) *Action {
	return &Action{Label: "Undo", Icon: theme.ContentUndoIcon(), Key: Ctrl(fyne.KeyZ), Do: do}
}

// Redo gives the action as every window has it.
func Redo(do func()) *Action {
	return &Action{Label: "Redo", Icon: theme.ContentRedoIcon(), Key: Ctrl(fyne.KeyY), Also: []Key{Ctrl(fyne.KeyZ).Shift()}, Do: do}
}

// ZoomActions gives the two that every window has alike.
func ZoomActions(zoomOut, zoomIn func()) (out, in *Action) {
	out = &Action{Label: "Zoom Out", Icon: theme.ZoomOutIcon(), Key: Ctrl(fyne.KeyMinus), Also: []Key{Plain(fyne.KeyMinus)}, Do: zoomOut}
	return out, &Action{
		Label: "Zoom In", Icon: theme.ZoomInIcon(), Key: Ctrl(fyne.KeyEqual), Do: zoomIn,
		Also: []Key{Plain(fyne.KeyEqual), Plain(fyne.KeyPlus), Ctrl(fyne.KeyPlus), Ctrl(fyne.KeyEqual).Shift(), Plain(fyne.KeyEqual).Shift()},
	}
}
