package kit

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	thumbSize   = 14
	trackHeight = 4
)

// Slider sets a fraction from 0 to 1. Unlike Fyne's it tells the user's changes
// from the program's, and leaves the arrow keys to the window.
type Slider struct {
	widget.BaseWidget
	// OnDrag is called as the thumb is dragged, and OnSet when it is let go or the track is clicked.
	OnDrag, OnSet func(float64)
	// Tip gives the tooltip for the value under the pointer.
	Tip func(float64) string

	value             float64
	dragging, focused bool
	renderer          *Renderer
}

// NewSlider makes a Slider at 0.
func NewSlider() *Slider {
	s := &Slider{}
	s.ExtendBaseWidget(s)
	return s
}

// SetValue moves the thumb, unless the user holds it.
func (s *Slider) SetValue(value float64) {
	if !s.dragging {
		s.move(value)
	}
}

func (s *Slider) move(value float64) {
	moved := s.x(value) != s.x(s.value)
	if s.value = value; moved && s.renderer != nil { // any change repaints the whole window
		s.renderer.Layout(s.Size())
	}
}

func (s *Slider) x(value float64) float32 {
	return float32(math.Round(thumbSize/2 + value*float64(s.Size().Width-thumbSize)))
}

func (s *Slider) valueAt(at fyne.Position) float64 {
	return min(max(float64((at.X-thumbSize/2)/max(s.Size().Width-thumbSize, 1)), 0), 1)
}

// Tapped implements fyne.Tappable.
func (s *Slider) Tapped(event *fyne.PointEvent) {
	s.move(s.valueAt(event.Position))
	s.OnSet(s.value)
}

// Dragged implements fyne.Draggable.
func (s *Slider) Dragged(event *fyne.DragEvent) {
	s.dragging = true
	s.move(s.valueAt(event.Position))
	s.hint(s.value)
	s.OnDrag(s.value)
}

// DragEnd implements fyne.Draggable.
func (s *Slider) DragEnd() {
	s.dragging = false
	HideTip(s)
	s.OnSet(s.value)
}

// MouseIn implements desktop.Hoverable.
func (s *Slider) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (s *Slider) MouseMoved(event *desktop.MouseEvent) { s.hint(s.valueAt(event.Position)) }

// MouseOut implements desktop.Hoverable.
func (s *Slider) MouseOut() { HideTip(s) }

func (s *Slider) hint(value float64) {
	if s.Tip != nil {
		ShowTipOver(s, s.Tip(value), s.x(value))
	}
}

// CreateRenderer implements fyne.Widget.
func (s *Slider) CreateRenderer() fyne.WidgetRenderer {
	track, done := NewFill(theme.ColorNameInputBorder, trackHeight/2), NewFill(theme.ColorNamePrimary, trackHeight/2)
	thumb, halo := NewFill(theme.ColorNamePrimary, thumbSize/2), NewFill(theme.ColorNameFocus, thumbSize)
	r := &Renderer{Children: []fyne.CanvasObject{halo, track, done, thumb}, Min: func() fyne.Size { return fyne.NewSize(80, 24) }}
	r.Paint = func() {
		halo.Hidden = !s.focused
		for _, child := range r.Children {
			child.Refresh()
		}
	}
	r.Arrange = func(size fyne.Size) {
		top := (size.Height - trackHeight) / 2
		Place(track, s.x(0), top, s.x(1)-s.x(0), trackHeight)
		Place(done, s.x(0), top, s.x(s.value)-s.x(0), trackHeight)
		Place(halo, s.x(s.value)-thumbSize+2, size.Height/2-thumbSize+2, 2*thumbSize-4, 2*thumbSize-4)
		Place(thumb, s.x(s.value)-thumbSize/2, (size.Height-thumbSize)/2, thumbSize, thumbSize)
	}
	s.renderer = r
	return r.Ready()
}
