package binderui

import (
	"image"
	"image/draw"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/viewport"
	"reprise/internal/waveform"
)

const (
	stripHeight = 92
	// firstSpan shows a few bars, each wide enough to see its notes begin.
	firstSpan = 12 * time.Second
)

// strip is a close view of the waveform, with the downbeats on it.
type strip struct {
	widget.BaseWidget
	window  *Window
	object  fyne.CanvasObject
	in, out *kit.Action

	port     viewport.Viewport
	peaks    *waveform.Peaks
	playhead time.Duration
	// held is the step that is being dragged, or -1, and heldAt is where it has got.
	held   int
	heldAt binder.Offset
	// grip is how far from its line it was taken.
	grip     float32
	dragging bool
	onLine   bool

	wave    *canvas.Image
	painted painted
	lines   *sketch
	needle  *kit.Fill
}

// painted is all that the picture of the waveform depends on.
type painted struct {
	from, to time.Duration
	size     fyne.Size
	peaks    *waveform.Peaks
	dark     bool
}

func newStrip(w *Window) *strip {
	s := &strip{
		window: w, held: -1, wave: &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		lines: newSketch(w.frame.Window.Canvas()), needle: kit.NewFill(look.Playhead, 0),
	}
	s.ExtendBaseWidget(s)
	zoom := func(factor float64) func() {
		return func() {
			s.port.ZoomAbout(factor, s.port.Focus(clock.Duration(w.editor.Take()[w.editor.Current()].At), s.playhead))
			s.draw()
		}
	}
	s.in = &kit.Action{Label: "Magnify the Waveform", Icon: theme.ZoomInIcon(), Key: kit.Plain(fyne.KeyZ), Do: zoom(2)}
	s.out = &kit.Action{Label: "Reduce the Waveform", Icon: theme.ZoomOutIcon(), Key: kit.Plain(fyne.KeyZ).Shift(), Do: zoom(0.5)}
	a := &w.actions
	buttons := kit.Column(2, nil, kit.Row(0, nil, kit.NewIconButton(a.earlier), kit.NewIconButton(a.hear), kit.NewIconButton(a.later)),
		container.NewCenter(kit.Row(0, nil, kit.NewIconButton(s.out), kit.NewIconButton(s.in))))
	s.object = kit.Column(0, nil, kit.NewRule(), kit.Row(0, s, s, kit.NewRule(), kit.OnPanel(kit.Inset(kit.Middle(buttons), 0, 4))))
	return s
}

func (s *strip) reset(length time.Duration) {
	s.port, s.peaks = viewport.Viewport{}, nil
	s.port.SetLength(length)
	s.port.ZoomAbout(max(float64(length)/float64(firstSpan), 1), 0)
}

func (s *strip) setPeaks(peaks *waveform.Peaks) {
	s.peaks = peaks
	s.draw()
}

func (s *strip) setPlayhead(at time.Duration) {
	if s.playhead = at; !s.dragging && s.port.Follow(at) {
		s.draw()
	}
	s.placeNeedle()
}

// reveal brings a downbeat into view with room on either side.
func (s *strip) reveal(at binder.Offset) {
	room := s.port.Span() / 4
	s.port.Reveal(clock.Duration(at)-room, clock.Duration(at)+room)
}

func (s *strip) x(at time.Duration) float32 {
	return s.Size().Width * float32(float64(at-s.port.From)/float64(max(s.port.Span(), 1)))
}

func (s *strip) moment(x float32) time.Duration {
	return s.port.From + time.Duration(float64(s.port.Span())*float64(x/max(s.Size().Width, 1)))
}

// CreateRenderer implements fyne.Widget.
func (s *strip) CreateRenderer() fyne.WidgetRenderer {
	clip := container.NewClip(container.NewWithoutLayout(s.wave, s.lines.layer, s.needle))
	return &kit.Renderer{
		Children: []fyne.CanvasObject{clip},
		Min:      func() fyne.Size { return fyne.NewSize(120, stripHeight) },
		Paint:    s.needle.Refresh,
		Arrange: func(size fyne.Size) {
			clip.Resize(size)
			s.draw()
		},
	}
}

func (s *strip) placeNeedle() { kit.Place(s.needle, s.x(s.playhead)-1, 0, 2, s.Size().Height) }

func (s *strip) draw() {
	if !s.window.step.timed() || s.Size().Width < 1 {
		return
	}
	s.paintWave()
	s.placeNeedle()
	s.lines.redraw(s.drawDownbeats)
}

func (s *strip) paintWave() {
	now := painted{s.port.From, s.port.To, s.Size(), s.peaks, look.IsDark()}
	if now == s.painted {
		return
	}
	s.painted = now
	scale := kit.PixelScale(s.window.frame.Window.Canvas())
	pixels := image.NewRGBA(image.Rect(0, 0, int(now.size.Width*scale), int((now.size.Height-tagHeight)*scale)))
	columns, middle, pen := s.peaks.Columns(now.from, now.to, pixels.Rect.Dx()), pixels.Rect.Dy()/2, image.NewUniform(theme.Color(theme.ColorNameDisabled))
	loudest := float32(0.05) // a quiet passage is enlarged, but silence is not
	for _, peak := range columns {
		loudest = max(loudest, peak.High, -peak.Low)
	}
	height := (float32(middle) - 2*scale) / loudest
	for x, peak := range columns {
		draw.Draw(pixels, image.Rect(x, middle-int(peak.High*height), x+1, middle+1-int(peak.Low*height)), pen, image.Point{}, draw.Src)
	}
	s.wave.Image = pixels
	kit.Place(s.wave, 0, tagHeight, float32(pixels.Rect.Dx())/scale, float32(pixels.Rect.Dy())/scale)
	s.wave.Refresh()
}

func (s *strip) drawDownbeats() {
	e, size := s.window.editor, s.Size()
	take, free := e.Take(), float32(-1000)
	for i, step := range take {
		if i == s.held {
			step.At = s.heldAt
		}
		x, ink, width := s.x(clock.Duration(step.At)), barInk, float32(2)
		if !take.Begun() || x < -40 || x > size.Width {
			continue
		}
		switch step.Timing {
		case catalog.Filled:
			ink, width = outInk, 1
		case catalog.Unsure:
			ink = doubtInk
		case catalog.Placed:
		}
		if i == e.Current() {
			s.lines.box(fyne.NewPos(x-6, 0), fyne.NewSize(12, size.Height), style{fill: chosenInk})
		}
		s.lines.box(fyne.NewPos(x-width/2, 0), fyne.NewSize(width, size.Height), style{fill: ink})
		if x >= free {
			free = x + s.lines.tag(fyne.NewPos(x-width/2, 0), e.Chart.Label(step.Bar), ink) + 2
		}
	}
}
