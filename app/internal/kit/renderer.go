package kit

import "fyne.io/fyne/v2"

// Renderer is a fyne.WidgetRenderer made of functions, for widgets whose drawing
// is a few lines. Arrange and Paint may be nil.
type Renderer struct {
	Children []fyne.CanvasObject
	Min      func() fyne.Size
	// Arrange places the children.
	Arrange func(fyne.Size)
	// Paint sets their colours and content. Arrange follows it.
	Paint func()

	size fyne.Size
}

// Ready paints the renderer for the first time, and gives it.
func (r *Renderer) Ready() fyne.WidgetRenderer {
	if r.Paint != nil {
		r.Paint()
	}
	return r
}

// Objects implements fyne.WidgetRenderer.
func (r *Renderer) Objects() []fyne.CanvasObject { return r.Children }

// MinSize implements fyne.WidgetRenderer.
func (r *Renderer) MinSize() fyne.Size { return r.Min() }

// Destroy implements fyne.WidgetRenderer.
func (*Renderer) Destroy() {}

// Layout implements fyne.WidgetRenderer.
func (r *Renderer) Layout(size fyne.Size) {
	if r.size = size; r.Arrange != nil {
		r.Arrange(size)
	}
}

// Refresh implements fyne.WidgetRenderer.
func (r *Renderer) Refresh() {
	r.Ready()
	r.Layout(r.size)
}

// Place sets an object's box.
func Place(object fyne.CanvasObject, x, y, width, height float32) {
	if position := fyne.NewPos(x, y); object.Position() != position {
		object.Move(position)
	}
	object.Resize(fyne.NewSize(width, height))
}

// SetVisible shows or hides an object.
func SetVisible(object fyne.CanvasObject, visible bool) {
	if visible && !object.Visible() {
		object.Show()
		object.Refresh()
	} else if !visible && object.Visible() {
		object.Hide()
	}
}
