package diagramview

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/timeline"
)

// Pointer is what a View asks of its owner. All must be set.
type Pointer struct {
	// OnClick is told of a click, also on nothing; above is whether it was over the line.
	OnClick       func(item diagram.Item, at time.Duration, above bool, keys fyne.KeyModifier)
	OnDoubleClick func(item diagram.Item, at time.Duration)
	OnMenu        func(item diagram.Item, where fyne.Position)
	// OnGrab reports whether a timepoint or marker may be dragged. room is the time of a few pixels.
	OnGrab func(diagram.Item) bool
	OnDrag func(to, room time.Duration)
	OnDrop func()
	// OnZoom is asked to magnify about a moment.
	OnZoom func(factor float64, about time.Duration)
	// Tip gives an item's tooltip.
	Tip func(diagram.Item) string
}

// gesture is what the pointer is in the middle of.
type gesture struct {
	hovered, clicked diagram.Item
	clickedAt        time.Time
	clickedWhere     fyne.Position
	keys             fyne.KeyModifier

	dragging bool
	drag     func(*fyne.DragEvent)
}

func (v *View) hit(at fyne.Position) diagram.Item {
	if v.scene == nil {
		return diagram.Item{}
	}
	return v.scene.Hit(float64(at.X), float64(at.Y))
}

func (v *View) moment(x float32) time.Duration {
	return min(max(v.scene.At(float64(x)), 0), clock.Duration(v.timeline.Length()))
}

// width gives the time that so many pixels cover.
func (v *View) width(pixels float32) time.Duration {
	return v.scene.At(float64(pixels)) - v.scene.At(0)
}

func isPoint(item diagram.Item) bool {
	return item.Kind == diagram.Timepoint || item.Kind == diagram.Marker
}

// MouseDown implements desktop.Mouseable.
func (v *View) MouseDown(event *desktop.MouseEvent) {
	v.gesture.keys = event.Modifier
	kit.HideTip(v)
}

// MouseUp implements desktop.Mouseable.
func (*View) MouseUp(*desktop.MouseEvent) {}

// Tapped implements fyne.Tappable.
func (v *View) Tapped(event *fyne.PointEvent) {
	g, item := &v.gesture, v.hit(event.Position)
	if item == g.clicked && g.keys == 0 && time.Since(g.clickedAt) < kit.DoubleClick && math.Abs(float64(event.Position.X-g.clickedWhere.X)) < 5 {
		g.clickedAt = time.Time{}
		v.OnDoubleClick(item, v.moment(event.Position.X))
		return
	}
	g.clicked, g.clickedAt, g.clickedWhere = item, time.Now(), event.Position
	v.OnClick(item, v.moment(event.Position.X), float64(event.Position.Y) < v.scene.LineY, g.keys)
}

// TappedSecondary implements fyne.SecondaryTappable.
func (v *View) TappedSecondary(event *fyne.PointEvent) {
	v.OnMenu(v.hit(event.Position), event.AbsolutePosition)
}

// Dragged implements fyne.Draggable.
func (v *View) Dragged(event *fyne.DragEvent) {
	if !v.gesture.dragging {
		v.gesture.dragging, v.gesture.drag = true, v.dragFrom(event.Position.Subtract(event.Dragged))
	}
	v.gesture.drag(event)
}

// dragFrom gives what a drag does that begins at a place: it moves a point, the scroll bar or the view.
func (v *View) dragFrom(start fyne.Position) func(*fyne.DragEvent) {
	switch item := v.hit(start); {
	case v.thumb.Visible() && start.Y > v.Size().Height-scrollHeight:
		return func(event *fyne.DragEvent) {
			v.port.Pan(time.Duration(float64(clock.Duration(v.timeline.Length())) * float64(event.Dragged.DX/v.Size().Width)))
			v.Redraw()
		}
	case !isPoint(item):
		return func(event *fyne.DragEvent) { v.pan(event.Dragged) }
	case v.OnGrab(item):
		points := map[diagram.Kind][]timeline.Point{diagram.Timepoint: v.timeline.Timepoints, diagram.Marker: v.timeline.Markers}[item.Kind]
		grip := clock.Duration(points[item.Index].Offset) - v.scene.At(float64(start.X))
		return func(event *fyne.DragEvent) { v.OnDrag(v.scene.At(float64(event.Position.X))+grip, v.width(3)) }
	}
	return func(*fyne.DragEvent) {}
}

// DragEnd implements fyne.Draggable.
func (v *View) DragEnd() {
	v.gesture.dragging = false
	v.OnDrop()
}

func (v *View) pan(by fyne.Delta) {
	v.port.Pan(-v.width(by.DX))
	v.scroll = min(max(v.scroll+float64(by.DY), 0), v.scene.Overflow)
	v.Redraw()
}

// Scrolled implements fyne.Scrollable. With Control the wheel zooms about the
// pointer. Alone it moves along the line, or up and down if the levels do not fit.
func (v *View) Scrolled(event *fyne.ScrollEvent) {
	const speed = 3
	switch by := event.Scrolled; {
	case kit.Modifiers()&fyne.KeyModifierShortcutDefault != 0:
		v.OnZoom(math.Pow(1.008, float64(by.DY)), v.moment(event.Position.X))
	case v.scene.Overflow > 0:
		v.pan(fyne.NewDelta(speed*by.DX, by.DY))
	default:
		v.pan(fyne.NewDelta(speed*(by.DX+by.DY), 0))
	}
}

// MouseIn implements desktop.Hoverable.
func (v *View) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (v *View) MouseMoved(event *desktop.MouseEvent) {
	item := v.hit(event.Position)
	if item == v.gesture.hovered || v.gesture.dragging {
		return
	}
	v.MouseOut()
	if v.gesture.hovered = item; item.Kind != diagram.None {
		v.Redraw()
		kit.ShowTipAt(v, v.Tip(item), event.Position)
	}
}

// MouseOut implements desktop.Hoverable.
func (v *View) MouseOut() {
	if kit.HideTip(v); v.gesture.hovered.Kind != diagram.None {
		v.gesture.hovered = diagram.Item{}
		v.Redraw()
	}
}

// Cursor implements desktop.Cursorable.
func (v *View) Cursor() desktop.Cursor {
	if isPoint(v.gesture.hovered) && v.timeline.Editable {
		return desktop.HResizeCursor
	}
	return desktop.DefaultCursor
}
