package tempoview

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/tempo/plot"
)

// nowhere is a column, or a place on the axis, that is never in view.
const nowhere = -1

// Curves is the plot, with a playhead and a band under the pointer that move without its being painted again.
type Curves struct {
	widget.BaseWidget
	onHover func()
	onTap   func(column int)

	canvas        fyne.Canvas
	plot, painted plot.Plot
	at            float64
	hovered       int

	picture        *canvas.Image
	playhead, band *kit.Fill
}

func newCurves(on fyne.Canvas) *Curves {
	c := &Curves{
		canvas: on, at: nowhere, hovered: nowhere, picture: &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		playhead: kit.NewFill(look.Playhead, 0), band: kit.NewFill(theme.ColorNameFocus, 0),
	}
	c.ExtendBaseWidget(c)
	return c
}

// Plot gives what is drawn.
func (c *Curves) Plot() plot.Plot { return c.painted }

// redraw paints the plot, pixel for pixel, if it has changed.
func (c *Curves) redraw() {
	size, scale := c.Size(), kit.PixelScale(c.canvas)
	if size.Width < 1 || size.Height < 1 || c.plot.Span.To == 0 {
		return
	}
	c.plot.Width, c.plot.Height, c.plot.Dark = float64(size.Width), float64(size.Height), look.IsDark()
	bounds := image.Rect(0, 0, int(math.Round(float64(size.Width*scale))), int(math.Round(float64(size.Height*scale))))
	if c.plot != c.painted || c.picture.Image.Bounds() != bounds {
		pixels := image.NewRGBA(bounds)
		c.plot.Paint(pixels, float64(scale))
		c.painted, c.picture.Image = c.plot, pixels
		c.picture.Resize(fyne.NewSize(float32(bounds.Dx())/scale, float32(bounds.Dy())/scale))
		c.picture.Refresh()
	}
	c.placeMarks()
}

func (c *Curves) placeMarks() {
	p := c.painted
	top, bottom := p.Field()
	place := func(mark fyne.CanvasObject, at, shift, width float64) {
		if kit.SetVisible(mark, float64(p.Span.From) <= at && at < float64(p.Span.To)); mark.Visible() {
			kit.Place(mark, float32(math.Round(p.X(at)+shift)), float32(top), float32(width), float32(bottom-top))
		}
	}
	place(c.playhead, c.at, -1, 2)
	place(c.band, float64(c.hovered), 0, max(p.ColumnWidth(), 2))
}

func (c *Curves) hover(column int) {
	if column != c.hovered {
		c.hovered = column
		c.placeMarks()
		c.onHover()
	}
}

// Tapped implements fyne.Tappable.
func (c *Curves) Tapped(event *fyne.PointEvent) {
	if column, ok := c.painted.Column(float64(event.Position.X)); ok {
		c.onTap(column)
	}
}

// MouseIn implements desktop.Hoverable.
func (c *Curves) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (c *Curves) MouseMoved(event *desktop.MouseEvent) {
	column, ok := c.painted.Column(float64(event.Position.X))
	if !ok {
		column = nowhere
	}
	c.hover(column)
}

// MouseOut implements desktop.Hoverable.
func (c *Curves) MouseOut() { c.hover(nowhere) }

// Cursor implements desktop.Cursorable.
func (*Curves) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (c *Curves) CreateRenderer() fyne.WidgetRenderer {
	layers := container.NewWithoutLayout(c.picture, c.band, c.playhead)
	return &kit.Renderer{
		Children: []fyne.CanvasObject{layers},
		Min:      func() fyne.Size { return fyne.NewSize(300, 110) },
		Paint:    layers.Refresh,
		Arrange: func(size fyne.Size) {
			layers.Resize(size)
			c.redraw()
		},
	}
}
