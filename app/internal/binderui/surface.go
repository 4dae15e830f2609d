package binderui

import (
	"image"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/binder"
	"reprise/internal/pagelayout"
)

// reach is how near the pointer must be to take hold of a line.
const reach = 5

// surface takes the pointer from the view while bars and signs are edited. The wheel still reaches the view.
type surface struct {
	widget.BaseWidget
	window *Window
	hover  hit
	// held is what a drag began on, and to is where it has got.
	held *hit
	to   binder.Point
	// clicked is the last click, which the next may double.
	clicked   fyne.Position
	clickedAt time.Time
}

// hit is what lies under the pointer.
type hit struct {
	binder.Point
	onPage bool
	// box is -1 on bare paper. edge is one of the box edged.
	box, edged int
	edge       binder.Edge
}

func newSurface(w *Window) *surface {
	s := &surface{window: w}
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (*surface) CreateRenderer() fyne.WidgetRenderer {
	return &kit.Renderer{Min: func() fyne.Size { return fyne.Size{} }}
}

func (s *surface) at(position fyne.Position) hit {
	w, h := s.window, hit{box: -1}
	pixel := w.view.Pixel(position)
	for _, page := range w.overlay.pages {
		if !pixel.In(page.Rect) {
			continue
		}
		h.Page, h.onPage = page.Page, true
		h.X, h.Y = page.Fractions(pixel)
		if h.box = w.editor.Chart.BoxAt(h.Point); w.step == barsStep {
			size, pixels := page.Rotation.Size(image.Pt(page.Rect.Dx(), page.Rect.Dy())), float64(reach*kit.PixelScale(w.frame.Window.Canvas()))
			h.edged, h.edge = w.editor.Chart.EdgeAt(h.Point, pixels/float64(size.X), pixels/float64(size.Y))
		}
	}
	return h
}

func (h hit) onBarline() bool { return h.edge == binder.Left || h.edge == binder.Right }

// Tapped implements fyne.Tappable. A double click adds or removes a barline.
func (s *surface) Tapped(event *fyne.PointEvent) {
	w, h := s.window, s.at(event.Position)
	moved := event.Position.Subtract(s.clicked)
	double := time.Since(s.clickedAt) < kit.DoubleClick && max(moved.X, -moved.X, moved.Y, -moved.Y) < reach
	if s.clicked, s.clickedAt = event.Position, time.Now(); double && w.step == barsStep {
		s.clickedAt = time.Time{}
		s.barlineAction(h).Do()
		s.hover = s.at(event.Position)
		return
	}
	w.editor.Select(h.box, kit.Shifted())
	w.refresh()
}

func (s *surface) barlineAction(h hit) *kit.Action {
	w := s.window
	if h.onBarline() {
		return &kit.Action{Label: "Remove This Barline", Do: func() {
			w.editor.RemoveBarline(h.edged, h.edge)
			w.refresh()
		}}
	}
	return &kit.Action{Label: "Add a Barline Here", Do: func() {
		if h.box >= 0 {
			w.try(w.editor.AddBarline(h.box, h.X))
		}
	}}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (s *surface) TappedSecondary(event *fyne.PointEvent) {
	w, h := s.window, s.at(event.Position)
	if h.box < 0 && !h.onBarline() {
		return
	}
	if first, last := w.editor.Selection(); h.box < first || h.box > last {
		w.editor.Select(h.box, false)
		w.refresh()
	}
	a, menu := &w.actions, kit.Menu{Actions: w.signActions()}
	if w.step == barsStep {
		menu.Actions = []*kit.Action{s.barlineAction(h), nil, a.first, a.last, a.signs[binder.Pickup], a.number, nil, a.rest, a.out, {Label: "Delete", Do: w.delete}}
	}
	widget.ShowPopUpMenuAtPosition(menu.Items(), w.frame.Window.Canvas(), event.AbsolutePosition)
}

// Dragged implements fyne.Draggable. It moves an edge, selects bars, or draws a system on bare paper.
func (s *surface) Dragged(event *fyne.DragEvent) {
	w := s.window
	if s.held == nil {
		s.held = new(s.at(event.Position.Subtract(event.Dragged)))
		if s.to = s.held.Point; s.held.edge == binder.NoEdge && s.held.box >= 0 {
			w.editor.Select(s.held.box, kit.Shifted())
		}
	}
	if i := slices.IndexFunc(w.overlay.pages, func(p pagelayout.Placement) bool { return p.Page == s.held.Page }); i >= 0 {
		s.to.X, s.to.Y = w.overlay.pages[i].Fractions(w.view.Pixel(event.Position))
	}
	switch held := s.held; {
	case held.edge != binder.NoEdge:
		w.overlay.dragged = w.editor.Chart.Dragged(held.edged, held.edge, s.to)
	case held.box >= 0:
		if box := s.at(event.Position).box; box >= 0 {
			w.editor.Select(box, true)
		}
	case held.onPage && w.step == barsStep:
		w.overlay.band = new(binder.Between(held.Point, s.to))
	}
	w.overlay.draw()
}

// DragEnd implements fyne.Draggable.
func (s *surface) DragEnd() {
	w, held := s.window, s.held
	dragged, band := w.overlay.dragged, w.overlay.band
	s.held, w.overlay.dragged, w.overlay.band = nil, nil, nil
	switch {
	case dragged != nil && len(dragged) == len(w.editor.Chart.Boxes):
		w.editor.MoveEdge(held.edged, held.edge, s.to)
	case band != nil:
		w.try(w.editor.Draw(*band))
	}
	w.refresh()
}

// MouseIn implements desktop.Hoverable.
func (s *surface) MouseIn(event *desktop.MouseEvent) { s.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (s *surface) MouseMoved(event *desktop.MouseEvent) { s.hover = s.at(event.Position) }

// MouseOut implements desktop.Hoverable.
func (*surface) MouseOut() {}

// Cursor implements desktop.Cursorable.
func (s *surface) Cursor() desktop.Cursor {
	switch h := s.hover; {
	case h.onBarline():
		return desktop.HResizeCursor
	case h.edge != binder.NoEdge:
		return desktop.VResizeCursor
	case h.box < 0 && h.onPage && s.window.step == barsStep:
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}
