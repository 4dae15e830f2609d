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
	maxTicks = 1000
)

// Slider sets a fraction from 0 to 1. Unlike Fyne's it tells the user's changes
// from the program's, shows marks, and leaves the arrow keys to the window.
type Slider struct {
	widget.BaseWidget
	// OnDrag is called as the thumb is dragged, and OnSet when it is let go or the track is clicked.
	OnDrag, OnSet func(float64)
	// OnSelect, if not nil, is called while a range is dragged with Shift, and OnSelected when that ends.
	OnSelect   func(from, to float64)
	OnSelected func()
	// Tip gives the tooltip for the value under the pointer.
	Tip func(float64) string

	value        float64
	dragging     bool
	marks, ticks []float64
	// selecting is whether the drag that began at anchor is of a range.
	selecting bool
	anchor    float64
	selection [2]float64
	renderer  *Renderer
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

// SetTicks puts flags over the track.
func (s *Slider) SetTicks(ticks []float64) {
	for i := range ticks { // no finer than the screen, however many there are
		ticks[i] = math.Round(ticks[i]*maxTicks) / maxTicks
	}
	if slices.Sort(ticks); !slices.Equal(slices.Compact(slices.Clone(ticks)), s.ticks) {
		s.ticks = slices.Compact(ticks)
		s.Refresh()
	}
}

// SetSelection shades a range, or none if it is empty.
func (s *Slider) SetSelection(from, to float64) {
	s.selection = [2]float64{from, to}
	s.Refresh()
}

func (s *Slider) selects() bool { return s.OnSelect != nil && Modifiers()&fyne.KeyModifierShift != 0 }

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
	if s.selects() {
		s.OnSelect(s.value, s.valueAt(event.Position))
		s.OnSelected()
		return
	}
	s.move(s.valueAt(event.Position))
	s.OnSet(s.value)
}

// Dragged implements fyne.Draggable.
func (s *Slider) Dragged(event *fyne.DragEvent) {
	if !s.dragging && !s.selecting && s.selects() {
		s.selecting, s.anchor = true, s.valueAt(event.Position.Subtract(event.Dragged))
	}
	if s.selecting {
		s.OnSelect(s.anchor, s.valueAt(event.Position))
		s.hint(s.valueAt(event.Position))
		return
	}
	s.dragging = true
	s.move(s.valueAt(event.Position))
	s.hint(s.value)
	s.OnDrag(s.value)
}

// DragEnd implements fyne.Draggable.
func (s *Slider) DragEnd() {
	selected := s.selecting
	s.dragging, s.selecting = false, false
	if HideTip(s); selected {
		s.OnSelected()
	} else {
		s.OnSet(s.value)
	}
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
	band := NewFill(theme.ColorNameFocus, 4)
	var notches, flags []fyne.CanvasObject
	r := &Renderer{Min: func() fyne.Size { return fyne.NewSize(80, 24) }}
	r.Paint = func() {
		for len(notches) < len(s.marks) {
			notches = append(notches, NewFill(look.Panel, 0))
		}
		for len(flags) < len(s.ticks) {
			flags = append(flags, NewFill(look.Playhead, 1.5))
		}
		band.Hidden = s.selection[0] == s.selection[1]
		r.Children = slices.Concat([]fyne.CanvasObject{band, track, done}, notches[:len(s.marks)], flags[:len(s.ticks)], []fyne.CanvasObject{thumb})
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
		for i, tick := range s.ticks {
			Place(flags[i], s.x(tick)-1, top-10, 3, 8)
		}
		Place(band, s.x(s.selection[0]), top-8, max(s.x(s.selection[1])-s.x(s.selection[0]), 2), trackHeight+16)
		Place(thumb, s.x(s.value)-thumbSize/2, (size.Height-thumbSize)/2, thumbSize, thumbSize)
	}
	s.renderer = r
	return r.Ready()
}
