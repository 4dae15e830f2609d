package binderui

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"reprise/app/internal/kit"
	"reprise/internal/binder"
	"reprise/internal/clock"
)

// stepAt gives the downbeat whose line or tag is under the pointer, or -1.
func (s *strip) stepAt(at fyne.Position) int {
	e := s.window.editor
	found, nearest := -1, float32(math.Inf(1))
	for i, step := range e.Take() {
		off := at.X - s.x(clock.Duration(step.At))
		onTag := at.Y < tagHeight && off > 0 && off < 60 && off < tagWidth(e.Chart.Label(step.Bar))
		if off = max(off, -off); (off <= reach || onTag) && off < nearest && e.Take().Begun() {
			found, nearest = i, off
		}
	}
	return found
}

// Tapped implements fyne.Tappable. It chooses a downbeat, or moves the playhead.
func (s *strip) Tapped(event *fyne.PointEvent) {
	w, at := s.window, clock.Offset[binder.Offset](s.moment(event.Position.X))
	if step := s.stepAt(event.Position); step >= 0 {
		w.editor.Aim(step)
		at = w.editor.Take()[step].At
	} else if w.editor.Cursor() <= w.editor.Take().Sounding(at) {
		w.editor.Moved(at)
	}
	w.seek(at)
	w.refresh()
}

// Dragged implements fyne.Draggable. It moves a downbeat, or else the view.
func (s *strip) Dragged(event *fyne.DragEvent) {
	e := s.window.editor
	if !s.dragging {
		if s.dragging, s.held = true, s.stepAt(event.Position.Subtract(event.Dragged)); s.held >= 0 {
			s.grip = event.Position.X - event.Dragged.DX - s.x(clock.Duration(e.Take()[s.held].At))
		}
	}
	if s.held >= 0 && s.held < len(e.Take()) {
		earliest, latest := e.Limits(s.held)
		s.heldAt = max(min(clock.Offset[binder.Offset](s.moment(event.Position.X-s.grip)), latest), earliest)
	} else {
		s.pan(event.Dragged.DX)
	}
	s.draw()
}

// DragEnd implements fyne.Draggable.
func (s *strip) DragEnd() {
	step := s.held
	if s.dragging, s.held = false, -1; step >= 0 {
		s.window.try(s.window.editor.Move(step, s.heldAt))
	}
}

func (s *strip) pan(by float32) { s.port.Pan(s.moment(0) - s.moment(by)) }

// Scrolled implements fyne.Scrollable. With Control the wheel zooms about the pointer.
func (s *strip) Scrolled(event *fyne.ScrollEvent) {
	const speed = 3
	if by := event.Scrolled; kit.Modifiers()&fyne.KeyModifierShortcutDefault != 0 {
		s.port.ZoomAbout(math.Pow(1.01, float64(by.DY)), s.moment(event.Position.X))
	} else {
		s.pan(speed * (by.DX + by.DY))
	}
	s.draw()
}

// MouseIn implements desktop.Hoverable.
func (s *strip) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (s *strip) MouseMoved(event *desktop.MouseEvent) { s.onLine = s.stepAt(event.Position) >= 0 }

// MouseOut implements desktop.Hoverable.
func (*strip) MouseOut() {}

// Cursor implements desktop.Cursorable.
func (s *strip) Cursor() desktop.Cursor {
	if s.onLine {
		return desktop.HResizeCursor
	}
	return desktop.DefaultCursor
}
