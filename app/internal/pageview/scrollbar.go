package pageview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/pagelayout"
)

const (
	// barBreadth is what the pointer can grab. The thumb is slimmer, to fit the margin.
	barBreadth            = 14
	slimThumb, broadThumb = 4, 8
	shortestThumb         = 32
)

// thumbColour shows on a light desk and on a dark one.
var thumbColour = color.NRGBA{R: 0x80, G: 0x84, B: 0x8C, A: 0xD0}

// scrollBar lies along an edge of the View, while there is more to be seen that way.
type scrollBar struct {
	widget.BaseWidget
	view   *View
	axis   pagelayout.Axis
	scroll pagelayout.Scroll
	// track covers the margin with desk, or the thumb would pass for a staff line.
	track, thumb *canvas.Rectangle

	hovered, dragging bool
	// grip is how far along the thumb it is held.
	grip float32
}

func newScrollBar(v *View, axis pagelayout.Axis) *scrollBar {
	b := &scrollBar{view: v, axis: axis, track: &canvas.Rectangle{}, thumb: &canvas.Rectangle{FillColor: thumbColour, CornerRadius: canvas.RadiusMaximum}}
	b.ExtendBaseWidget(b)
	b.Hide()
	return b
}

// orient converts between x and y, and along and across the bar.
func (b *scrollBar) orient(first, second float32) (float32, float32) {
	if b.axis == pagelayout.Down {
		return second, first
	}
	return first, second
}

// update follows the layout, in a View of some size.
func (b *scrollBar) update(view fyne.Size) {
	b.scroll = b.view.layout.Scroll(b.axis)
	b.view.setVisible(b, b.scroll.Shown < 1)
	length, breadth := b.orient(view.Components())
	x, y := b.orient(margin, breadth-barBreadth)
	width, height := b.orient(length-2*margin, barBreadth)
	kit.Place(b, x, y, width, height)

	desk := theme.Color(look.Desk)
	if b.view.dark {
		desk = look.DarkDesk
	}
	setFill(b.track, desk, 0)
	x, y = b.orient(-margin, barBreadth-margin)
	width, height = b.orient(length, margin)
	kit.Place(b.track, x, y, width, height)
	b.placeThumb()
}

// span gives the thumb's length, and how far it can move.
func (b *scrollBar) span() (length, travel float32) {
	track, _ := b.orient(b.Size().Components())
	length = max(track*float32(b.scroll.Shown), shortestThumb)
	return length, max(track-length, 1)
}

func (b *scrollBar) placeThumb() {
	breadth := float32(slimThumb)
	if b.hovered || b.dragging {
		breadth = broadThumb
	}
	length, travel := b.span()
	x, y := b.orient(travel*float32(b.scroll.At), barBreadth-(margin+breadth)/2)
	width, height := b.orient(length, breadth)
	kit.Place(b.thumb, x, y, width, height)
}

// take holds the thumb where it is pressed, or by its middle for a press beside it.
func (b *scrollBar) take(at fyne.Position) {
	along, _ := b.orient(at.Components())
	length, travel := b.span()
	if b.grip = along - travel*float32(b.scroll.At); b.grip < 0 || b.grip > length {
		b.grip = length / 2
	}
}

func (b *scrollBar) moveTo(at fyne.Position) {
	along, _ := b.orient(at.Components())
	_, travel := b.span()
	b.view.move(func() bool { return b.view.layout.ScrollTo(b.axis, float64((along-b.grip)/travel)) })
}

// Tapped implements fyne.Tappable.
func (b *scrollBar) Tapped(event *fyne.PointEvent) {
	b.take(event.Position)
	b.moveTo(event.Position)
}

// Dragged implements fyne.Draggable.
func (b *scrollBar) Dragged(event *fyne.DragEvent) {
	if !b.dragging {
		b.dragging = true
		b.take(event.Position.Subtract(event.Dragged))
	}
	b.moveTo(event.Position)
}

// DragEnd implements fyne.Draggable.
func (b *scrollBar) DragEnd() {
	b.dragging = false
	b.placeThumb()
}

// MouseIn implements desktop.Hoverable.
func (b *scrollBar) MouseIn(*desktop.MouseEvent) {
	b.hovered = true
	b.placeThumb()
}

// MouseMoved implements desktop.Hoverable.
func (*scrollBar) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (b *scrollBar) MouseOut() {
	b.hovered = false
	b.placeThumb()
}

// CreateRenderer implements fyne.Widget.
func (b *scrollBar) CreateRenderer() fyne.WidgetRenderer {
	return &kit.Renderer{Children: []fyne.CanvasObject{b.track, b.thumb}, Min: func() fyne.Size { return fyne.NewSquareSize(barBreadth) }}
}
