package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// SetActive shows a flat button as switched on or off.
func (b *Button) SetActive(active bool) {
	importance := widget.LowImportance
	if active {
		importance = widget.MediumImportance
	}
	if b.Importance != importance || b.active != active {
		b.Importance, b.active = importance, active
		b.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (b *Button) CreateRenderer() fyne.WidgetRenderer {
	r := &buttonRenderer{WidgetRenderer: b.Button.CreateRenderer(), button: b}
	r.tint()
	return r
}

// buttonRenderer gives the accent to a button that is switched on. Fyne's grey is also that of one under the pointer.
type buttonRenderer struct {
	fyne.WidgetRenderer
	button *Button
}

func (r *buttonRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	r.tint()
}

func (r *buttonRenderer) tint() {
	back, ok := r.Objects()[0].(*canvas.Rectangle)
	if !ok {
		return
	}
	if back.StrokeColor, back.StrokeWidth = color.Transparent, 0; r.button.active && !r.button.Disabled() {
		back.FillColor = theme.Color(theme.ColorNameFocus)
	}
	if r.button.active && r.button.focused {
		back.StrokeColor, back.StrokeWidth = theme.Color(theme.ColorNamePrimary), 1
	}
}

// FocusGained implements fyne.Focusable.
func (b *Button) FocusGained() {
	b.focused = true
	b.Button.FocusGained()
}

// FocusLost implements fyne.Focusable.
func (b *Button) FocusLost() {
	b.focused = false
	b.Button.FocusLost()
}
