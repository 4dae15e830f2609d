package kit

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/look"
)

const (
	thumbSize   = 14
	trackHeight = 4
	// maxMarks is as many as can be told apart.
	maxMarks = 120
)

// Slider sets a fraction from 0 to 1. Unlike Fyne's it tells the user's changes
// from the program's, shows marks, and leaves the arrow keys to the window.
type Slider struct {
	widget.BaseWidget
	// OnDrag is called as the thumb is dragged, and OnSet when it is let go or the track is clicked.
	OnDrag, OnSet func(float64)
	// Tip gives the tooltip for the value under the pointer.
	Tip func(float64) string

	value    float64
	dragging bool
	marks    []float64
	renderer *Renderer
}

// NewSlider makes a Slider at 0.
func NewSlider() *Slider {
	s := &Slider{}
	s.ExtendBaseWidget(s)
	return s
}

// Dragging reports whether the user holds the thumb.
func (s *Slider) Dragging() bool { return s.dragging }

// SetValue moves the thumb, unless the user holds it.
func (s *Slider) SetValue(value float64) {
	if !s.dragging {
		s.move(value)
	}
}

// SetMarks notches the track.
func (s *Slider) SetMarks(marks []float64) {
	if len(marks) > maxMarks {
		marks = nil
	}
	if !slices.Equal(marks, s.marks) {
		s.marks = marks
		s.Refresh()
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
		showTip(s, s.Tip(value), fyne.NewPos(s.x(value), 0), s.Size().Height, 0)
	}
}

// CreateRenderer implements fyne.Widget.
func (s *Slider) CreateRenderer() fyne.WidgetRenderer {
	track, done := NewFill(theme.ColorNameInputBorder, trackHeight/2), NewFill(theme.ColorNamePrimary, trackHeight/2)
	thumb := NewFill(theme.ColorNamePrimary, thumbSize/2)
	var notches []fyne.CanvasObject
	r := &Renderer{Min: func() fyne.Size { return fyne.NewSize(80, 24) }}
	r.Paint = func() {
		for len(notches) < len(s.marks) {
			notches = append(notches, NewFill(look.Panel, 0))
		}
		r.Children = append(append([]fyne.CanvasObject{track, done}, notches[:len(s.marks)]...), thumb)
		for _, child := range r.Children {
			child.Refresh()
		}
	}
	r.Arrange = func(size fyne.Size) {
		top := (size.Height - trackHeight) / 2
		Place(track, s.x(0), top, s.x(1)-s.x(0), trackHeight)
		Place(done, s.x(0), top, s.x(s.value)-s.x(0), trackHeight)
		for i, mark := range s.marks {
			Place(notches[i], s.x(mark)-1, top, 2, trackHeight)
		}
		Place(thumb, s.x(s.value)-thumbSize/2, (size.Height-thumbSize)/2, thumbSize, thumbSize)
	}
	s.renderer = r
	return r.Ready()
}
