package pencil

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/annotation"
	"reprise/internal/annotation/edit"
)

// surface takes the pointer from the view while the tools are out. The wheel still reaches the view.
type surface struct {
	widget.BaseWidget
	pencil   *Pencil
	released time.Time
	// at is where the pointer last was.
	at annotation.Vec
}

func newSurface(p *Pencil) *surface {
	s := &surface{pencil: p}
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (*surface) CreateRenderer() fyne.WidgetRenderer {
	return &kit.Renderer{Min: func() fyne.Size { return fyne.Size{} }}
}

// MouseDown implements desktop.Mouseable. A double click on a text edits it.
func (s *surface) MouseDown(event *desktop.MouseEvent) {
	p, at := s.pencil, vec(s.pencil.view.Pixel(event.Position))
	if event.Button != desktop.MouseButtonPrimary || !p.loaded {
		return
	}
	again := time.Since(s.released) < kit.DoubleClick && at.Minus(s.at).Len() < p.editor.Reach
	s.at = at
	if p.editor.Press(p.leaves, at, kit.Shifted()); again && p.editor.Tool() == edit.Select {
		p.editor.Retype()
	}
	p.refresh()
}

// Dragged implements fyne.Draggable.
func (s *surface) Dragged(event *fyne.DragEvent) {
	p := s.pencil
	p.editor.Drag(p.leaves, vec(p.view.Pixel(event.Position)), kit.Shifted())
	p.overlay.showMarks()
	p.overlay.showHand()
}

// MouseUp implements desktop.Mouseable.
func (s *surface) MouseUp(*desktop.MouseEvent) {
	s.released = time.Now()
	s.DragEnd()
}

// DragEnd implements fyne.Draggable. It comes even where the button is let go over something else.
func (s *surface) DragEnd() {
	p := s.pencil
	p.editor.Release(p.leaves)
	p.refresh()
	p.field.focus()
}

// Tapped implements fyne.Tappable. Fyne clears the focus between MouseUp and this.
func (s *surface) Tapped(*fyne.PointEvent) { s.pencil.field.focus() }

// MouseIn implements desktop.Hoverable, so that the view does not offer the bar under the pointer.
func (*surface) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements desktop.Hoverable.
func (*surface) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (*surface) MouseOut() {}

// Cursor implements desktop.Cursorable.
func (s *surface) Cursor() desktop.Cursor {
	switch s.pencil.editor.Tool() {
	case edit.Select:
		return desktop.DefaultCursor
	case annotation.Text:
		return desktop.TextCursor
	}
	return desktop.CrosshairCursor
}
