package seekbar

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

const (
	trackHeight, knobSize = 4, 14
	// closestMarks is how near, in pixels, notches can be and still be told apart.
	closestMarks = 5
)

// renderer paints the recording twice, as heard and as not yet heard. The playhead
// only uncovers more of the first, so moving it paints nothing.
type renderer struct {
	kit.Renderer
	bar           *Bar
	ahead, behind *canvas.Image
	heard         *container.Clip
	band, knob    *kit.Fill
	// part shows which part of the recording is in view.
	part *kit.Fill
}

// CreateRenderer implements fyne.Widget.
func (b *Bar) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{
		bar: b, ahead: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}, behind: &canvas.Image{ScaleMode: canvas.ImageScaleFastest},
		band: kit.NewFill(look.Range, 3), knob: kit.NewFill(theme.ColorNamePrimary, knobSize/2), part: kit.NewFill(look.Grip, 1),
	}
	r.heard = container.NewClip(container.NewWithoutLayout(r.behind))
	r.Children = []fyne.CanvasObject{r.band, r.ahead, r.heard, r.part, r.knob}
	r.Min = func() fyne.Size { return fyne.NewSize(80, b.height) }
	r.Paint = func() {
		r.band.Refresh()
		r.knob.Refresh()
	}
	r.Arrange = func(size fyne.Size) {
		if size.Width >= 1 && size.Height >= 1 {
			r.paint(r.ahead, size, theme.Color(theme.ColorNameDisabled))
			r.paint(r.behind, size, theme.Color(theme.ColorNamePrimary))
			r.place()
		}
	}
	b.renderer = r
	return r
}

func (r *renderer) paint(picture *canvas.Image, size fyne.Size, ink color.Color) {
	b, scale := r.bar, float32(1)
	if on := kit.CanvasOf(b); on != nil {
		scale = kit.PixelScale(on)
	}
	pixel := func(units float32) int { return int(math.Round(float64(units * scale))) }
	pixels := image.NewRGBA(image.Rect(0, 0, pixel(size.Width), pixel(size.Height)))
	left, right, middle := pixel(inset), pixel(size.Width-inset), pixels.Rect.Dy()/2
	fill := func(x0, y0, x1, y1 int, c *image.Uniform) {
		draw.Draw(pixels, image.Rect(max(x0, left), y0, min(max(x1, x0, left), right), y1), c, image.Point{}, draw.Src)
	}
	pen := image.NewUniform(ink)
	if b.peaks == nil {
		fill(left, middle-pixel(trackHeight/2), right, middle+pixel(trackHeight/2), pen)
	} else if right > left {
		reach := float32(middle - pixel(3))
		for i, peak := range b.peaks.Columns(b.port.From, b.port.To, right-left) {
			fill(left+i, middle-int(peak.High*reach), left+i+1, middle+1-int(peak.Low*reach), pen)
		}
	}
	last := float32(inset)
	for _, mark := range b.marks {
		if x := b.x(mark); x >= last+closestMarks && x < size.Width-inset && len(b.marks) < int(float64(b.length)/float64(max(b.port.Span(), 1))*float64(b.width()))/closestMarks {
			fill(pixel(x-1), 0, pixel(x+1), pixels.Rect.Dy(), image.Transparent)
			last = x
		}
	}
	flag := image.NewUniform(theme.Color(look.Playhead))
	for _, tick := range b.ticks {
		if x := b.x(tick.At); x >= inset && x <= size.Width-inset {
			x = min(max(x, inset+1), size.Width-inset-2)
			fill(pixel(x-1), 0, pixel(x+2), pixel(8), flag)
		}
	}
	picture.Image = pixels
	picture.Resize(fyne.NewSize(float32(pixels.Rect.Dx())/scale, float32(pixels.Rect.Dy())/scale))
	picture.Refresh()
}

func (r *renderer) place() {
	b := r.bar
	size, x := b.Size(), b.x(b.position)
	within := func(x float32) float32 { return min(max(x, 0), size.Width) }
	r.heard.Resize(fyne.NewSize(within(x), size.Height))
	if kit.SetVisible(r.knob, x == within(x)); b.peaks == nil {
		kit.Place(r.knob, x-knobSize/2, (size.Height-knobSize)/2, knobSize, knobSize)
	} else {
		kit.Place(r.knob, x-1, 0, 3, size.Height)
	}
	begin, end := within(b.x(b.begin)), within(b.x(b.end))
	kit.SetVisible(r.band, b.end > 0 && end >= begin && end > 0 && begin < size.Width)
	kit.Place(r.band, begin, 0, max(end-begin, 2), size.Height)
	kit.SetVisible(r.part, !b.port.Whole())
	whole := float32(max(b.length, 1))
	kit.Place(r.part, inset+b.width()*float32(b.port.From)/whole, size.Height-2, max(b.width()*float32(b.port.Span())/whole, 6), 2)
}
