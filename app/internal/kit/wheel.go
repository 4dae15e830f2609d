package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// WholeWheel has the mouse wheel move a form wherever the pointer is. Fyne
// would give it to the text field under the pointer, and the form would stop.
func WholeWheel(form *container.Scroll) fyne.CanvasObject {
	cover := &wheelCover{form: form}
	cover.ExtendBaseWidget(cover)
	return container.NewStack(form, cover)
}

type wheelCover struct {
	widget.BaseWidget
	form *container.Scroll
}

// Scrolled implements fyne.Scrollable.
func (c *wheelCover) Scrolled(event *fyne.ScrollEvent) { c.form.Scrolled(event) }

// CreateRenderer implements fyne.Widget.
func (*wheelCover) CreateRenderer() fyne.WidgetRenderer {
	return &Renderer{Min: func() fyne.Size { return fyne.Size{} }}
}
