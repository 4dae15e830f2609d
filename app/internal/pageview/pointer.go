package pageview

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"reprise/app/internal/kit"
	"reprise/internal/follow"
)

// wheelRest is the pause that tells a new turn of the wheel from the one that reached the edge.
const wheelRest = 300 * time.Millisecond

// wheel remembers when the wheel last turned.
type wheel struct{ last time.Time }

// rested notes a turn, and reports whether it began a new gesture.
func (w *wheel) rested() bool {
	since := time.Since(w.last)
	w.last = time.Now()
	return since > wheelRest
}

func (v *View) target(at fyne.Position) (follow.Spot, func()) {
	point := v.Pixel(at)
	for _, placed := range v.layout.Visible() {
		if s := v.painter.sheets[placed.Page]; v.Target != nil && point.In(placed.Rect) && s != nil && s.picture != nil {
			x, y := placed.Fractions(point)
			return v.Target(placed.Page, x, y)
		}
	}
	return follow.Spot{}, nil
}

// Tapped implements fyne.Tappable.
func (v *View) Tapped(event *fyne.PointEvent) {
	if _, activate := v.target(event.Position); activate != nil {
		activate()
	}
}

// Dragged implements fyne.Draggable.
func (v *View) Dragged(event *fyne.DragEvent) { v.pan(event.Dragged) }

// DragEnd implements fyne.Draggable.
func (*View) DragEnd() {}

// Scrolled implements fyne.Scrollable. With Control the wheel zooms about the pointer.
func (v *View) Scrolled(event *fyne.ScrollEvent) {
	const speed = 2.5
	by, rested := event.Scrolled, v.wheel.rested()
	switch {
	case kit.Modifiers()&fyne.KeyModifierShortcutDefault != 0:
		v.keep = nil
		v.zoom(math.Pow(1.005, float64(by.DY)), v.Pixel(event.Position))
	case v.pan(fyne.NewDelta(speed*by.DX, speed*by.DY)):
	case rested && by.DY != 0:
		v.turnFromEdge(by.DY < 0)
	}
}

// MouseIn implements desktop.Hoverable.
func (v *View) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (v *View) MouseMoved(event *desktop.MouseEvent) {
	spot, _ := v.target(event.Position)
	v.setHover(spot)
}

// MouseOut implements desktop.Hoverable.
func (v *View) MouseOut() { v.setHover(follow.Spot{}) }

func (v *View) setHover(spot follow.Spot) {
	if spot != v.hover {
		v.hover = spot
		v.arrange()
	}
}

// Cursor implements desktop.Cursorable.
func (v *View) Cursor() desktop.Cursor {
	if v.hover.Region != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
