package seekbar

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"reprise/app/internal/kit"
	"reprise/internal/clock"
)

// reach is how near, in pixels, the pointer must be to take hold of something.
const reach = 5

// drag moves the playhead, or one end of a range whose other end is anchor.
type drag struct {
	selects bool
	anchor  time.Duration
}

func (b *Bar) near(x float32, at time.Duration) bool { return math.Abs(float64(x-b.x(at))) <= reach }

// tickAt gives the nearest bookmark within reach.
func (b *Bar) tickAt(x float32) (nearest Tick, found bool) {
	for _, tick := range b.ticks {
		if b.near(x, tick.At) && (!found || (tick.At-b.at(x)).Abs() < (nearest.At-b.at(x)).Abs()) {
			nearest, found = tick, true
		}
	}
	return nearest, found
}

// Tapped implements fyne.Tappable. A click on a bookmark goes exactly there, and Shift selects from the playhead.
func (b *Bar) Tapped(event *fyne.PointEvent) {
	to := b.at(event.Position.X)
	if tick, found := b.tickAt(event.Position.X); found {
		to = tick.At
	}
	if b.OnSelect != nil && kit.Shifted() {
		b.OnSelect(min(b.position, to), max(b.position, to))
		b.OnSelected()
	} else {
		b.OnSeek(to)
	}
}

// dragFrom takes an end of the range, or else the playhead, or else begins a new range.
func (b *Bar) dragFrom(x float32) *drag {
	switch {
	case b.OnSelect == nil:
		return &drag{}
	case b.end > 0 && b.near(x, b.end):
		return &drag{true, b.begin}
	case b.end > 0 && b.near(x, b.begin):
		return &drag{true, b.end}
	}
	return &drag{!b.near(x, b.position) || kit.Shifted(), b.at(x)}
}

// Dragged implements fyne.Draggable.
func (b *Bar) Dragged(event *fyne.DragEvent) {
	if b.drag == nil {
		b.drag = b.dragFrom(event.Position.X - event.Dragged.DX)
	}
	at := b.at(event.Position.X)
	if b.drag.selects {
		b.OnSelect(min(b.drag.anchor, at), max(b.drag.anchor, at))
	} else {
		b.position = at
		b.place()
		b.OnScrub(at)
	}
	b.hint(event.Position.X, b.format(at))
}

// DragEnd implements fyne.Draggable.
func (b *Bar) DragEnd() {
	ended := b.drag
	b.drag = nil
	switch kit.HideTip(b); {
	case ended == nil:
	case ended.selects:
		b.OnSelected()
	default:
		b.OnSeek(b.position)
	}
}

// Scrolled implements fyne.Scrollable. The wheel zooms about the pointer; sideways, it moves the view.
func (b *Bar) Scrolled(event *fyne.ScrollEvent) {
	by := event.Scrolled
	if math.Abs(float64(by.DX)) > math.Abs(float64(by.DY)) {
		b.port.Pan(time.Duration(float64(-3*by.DX/b.width()) * float64(b.port.Span())))
		b.Refresh()
	} else {
		b.zoomAbout(math.Pow(1.01, float64(by.DY)), b.at(event.Position.X))
	}
}

// MouseIn implements desktop.Hoverable.
func (b *Bar) MouseIn(event *desktop.MouseEvent) { b.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (b *Bar) MouseMoved(event *desktop.MouseEvent) {
	if tick, found := b.tickAt(event.Position.X); found {
		b.hint(event.Position.X, tick.Name)
	} else {
		b.hint(event.Position.X, b.format(b.at(event.Position.X)))
	}
}

// MouseOut implements desktop.Hoverable.
func (b *Bar) MouseOut() { kit.HideTip(b) }

// format gives milliseconds only where they can be pointed at.
func (b *Bar) format(at time.Duration) string {
	if b.port.Span() < time.Minute && !b.port.Whole() {
		return clock.Exact(at)
	}
	return clock.Format(at)
}

func (b *Bar) hint(x float32, text string) { kit.ShowTipOver(b, text, x) }
