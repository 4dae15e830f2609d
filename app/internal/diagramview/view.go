// Package diagramview shows a timeline's diagram with a playhead, and turns the pointer into requests.
package diagramview

import (
	"image"
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/bargrid"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/viewport"
	"reprise/timeline"
)

const (
	// scrollHeight is the strip at the foot in which the scroll bar can be grabbed.
	scrollHeight = 10
	fieldWidth   = 170
)

// View is the widget. Its methods are for the UI thread.
type View struct {
	widget.BaseWidget
	Pointer
	// State tells how an item is drawn.
	State func(diagram.Item) diagram.State
	// Peaks, Bars and TextScale are those of diagram.View. Call Redraw after changing them.
	Peaks     func(from, to time.Duration, columns int) []diagram.Peak
	Bars      bargrid.Grid
	TextScale float64
	// Field edits a label in place.
	Field *kit.Entry

	canvas   fyne.Canvas
	timeline *timeline.Timeline
	port     viewport.Viewport
	scroll   float64
	scene    *diagram.Scene
	at       time.Duration
	edited   diagram.Item
	gesture  gesture

	picture         *canvas.Image
	playhead, thumb *kit.Fill
}

// New makes a View for a window's canvas.
func New(on fyne.Canvas, t *timeline.Timeline) *View {
	v := &View{
		canvas: on, timeline: t, Field: kit.NewEntry(), picture: &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		playhead: kit.NewFill(look.Playhead, 0), thumb: kit.NewFill(look.Grip, 2),
	}
	v.port.SetLength(clock.Duration(t.Length()))
	v.Field.Hide()
	v.ExtendBaseWidget(v)
	return v
}

// SetTimeline draws another state of the timeline.
func (v *View) SetTimeline(t *timeline.Timeline) {
	v.timeline, v.gesture.hovered = t, diagram.Item{}
	kit.HideTip(v)
	if v.port.SetLength(clock.Duration(t.Length())); !t.Resizable {
		v.port.Fit()
	}
	v.Redraw()
}

// Port gives the stretch in view. Call Redraw after changing it.
func (v *View) Port() *viewport.Viewport { return &v.port }

// SetPlayhead moves the playhead. The diagram is drawn again only if the view must turn to follow it.
func (v *View) SetPlayhead(at time.Duration) {
	if v.at = at; !v.gesture.dragging && !v.Field.Visible() && v.port.Follow(at) {
		v.Redraw()
	} else {
		v.placePlayhead()
	}
}

// Edit puts Field over an item's label, or takes it away for an item of no kind.
func (v *View) Edit(item diagram.Item) {
	v.edited = item
	kit.SetVisible(v.Field, item.Kind != diagram.None)
	v.placeField()
}

// Redraw lays the diagram out and paints it, pixel for pixel.
func (v *View) Redraw() {
	size, scale := v.Size(), kit.PixelScale(v.canvas)
	if size.Width < 1 || size.Height < 1 {
		return
	}
	v.scene = diagram.Lay(v.timeline, diagram.View{
		Width: float64(size.Width), Height: float64(size.Height), From: v.port.From, To: v.port.To, Scroll: v.scroll,
		TextScale: v.TextScale, Dark: look.IsDark(), Peaks: v.Peaks, Bars: v.Bars,
		State: func(item diagram.Item) diagram.State {
			state := v.State(item)
			state.Hovered = item == v.gesture.hovered
			return state
		},
	})
	if v.scroll > v.scene.Overflow {
		v.scroll = v.scene.Overflow
		v.Redraw()
		return
	}
	bounds := image.Rect(0, 0, int(math.Round(float64(size.Width*scale))), int(math.Round(float64(size.Height*scale))))
	pixels, _ := v.picture.Image.(*image.RGBA)
	if pixels == nil || pixels.Rect != bounds {
		pixels = image.NewRGBA(bounds)
	}
	diagram.Paint(pixels, v.scene, float64(scale))
	v.picture.Image = pixels
	v.picture.Resize(fyne.NewSize(float32(bounds.Dx())/scale, float32(bounds.Dy())/scale))
	v.picture.Refresh()

	length := float32(clock.Duration(v.timeline.Length()))
	width := max(size.Width*float32(v.port.Span())/length, 24)
	kit.SetVisible(v.thumb, !v.port.Whole())
	kit.Place(v.thumb, (size.Width-width)*float32(v.port.From)/max(length-float32(v.port.Span()), 1), size.Height-5, width, 4)
	v.placePlayhead()
	v.placeField()
}

func (v *View) placePlayhead() {
	if v.scene != nil {
		x := float32(math.Round(v.scene.X(v.at)))
		if kit.SetVisible(v.playhead, 0 <= x && x <= v.Size().Width); v.playhead.Visible() {
			kit.Place(v.playhead, x-1, 0, 2, v.Size().Height)
		}
	}
}

func (v *View) placeField() {
	if v.scene == nil || v.edited.Kind == diagram.None {
		return
	}
	box, found := v.scene.LabelBox(v.edited)
	if !found {
		return
	}
	room, height := v.Size(), v.Field.MinSize().Height
	width := min(max(fieldWidth, kit.Body.Measure(v.Field.Text).Width+4*theme.InnerPadding()), room.Width)
	x, y := float32(box.X+box.Width/2)-width/2, float32(box.Y+box.Height/2)-height/2
	kit.Place(v.Field, min(max(x, 0), room.Width-width), min(max(y, 0), room.Height-height), width, height)
}

// CreateRenderer implements fyne.Widget.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	layers := container.NewWithoutLayout(v.picture, v.playhead, v.thumb, v.Field)
	return &kit.Renderer{
		Children: []fyne.CanvasObject{layers},
		Min:      func() fyne.Size { return fyne.NewSize(400, 200) },
		Paint:    layers.Refresh,
		Arrange: func(size fyne.Size) {
			layers.Resize(size)
			v.Redraw()
		},
	}
}
