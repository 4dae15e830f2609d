package typeset

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/go-text/typesetting/font"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/image/vector"
)

// steps is how many sizes and places across a glyph can have within one pixel.
const steps = 4

type maskKey struct {
	face        *font.Face
	id          font.GID
	size, shift int // in steps
}

var masks, _ = lru.New[maskKey, *image.Alpha](1 << 12) // fails only for a size below 1

// Draw paints the line at a size in pixels, with its baseline starting at x, y.
func (l *Line) Draw(dst *image.RGBA, x, y, size float64, ink color.RGBA) {
	source := image.NewUniform(ink)
	for _, span := range l.Spans {
		for _, g := range span.glyphs {
			left := x + (span.X+g.x)*size
			at := image.Pt(int(math.Floor(left)), int(math.Round(y)+math.Round(g.y*size)))
			mask := g.mask(int(math.Round(size*steps)), int((left-math.Floor(left))*steps))
			draw.DrawMask(dst, mask.Rect.Add(at), source, image.Point{}, mask, mask.Rect.Min, draw.Over)
		}
	}
}

// mask gives the glyph's coverage, with its origin at 0, 0.
func (g glyph) mask(size, shift int) *image.Alpha {
	key := maskKey{g.face, g.id, size, shift}
	if mask, found := masks.Get(key); found {
		return mask
	}
	x, pixels := float64(shift)/steps, float64(size)/steps
	var bounds boundsPen
	g.trace(&bounds, x, 0, pixels)
	mask := image.NewAlpha(bounds.Rectangle)
	if !bounds.Empty() {
		pen := rasterPen{vector.NewRasterizer(bounds.Dx(), bounds.Dy())}
		g.trace(pen, x-float64(bounds.Min.X), -float64(bounds.Min.Y), pixels)
		pen.raster.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	}
	masks.Add(key, mask)
	return mask
}

type boundsPen struct{ image.Rectangle }

func (p *boundsPen) MoveTo(x, y float64) { p.LineTo(x, y) }
func (p *boundsPen) Close()              {}

func (p *boundsPen) LineTo(x, y float64) {
	left, top := int(math.Floor(x)), int(math.Floor(y))
	p.Rectangle = p.Union(image.Rect(left, top, left+1, top+1))
}

func (p *boundsPen) CubeTo(x1, y1, x2, y2, x, y float64) {
	p.LineTo(x1, y1)
	p.LineTo(x2, y2)
	p.LineTo(x, y)
}

type rasterPen struct{ raster *vector.Rasterizer }

func (p rasterPen) MoveTo(x, y float64) { p.raster.MoveTo(float32(x), float32(y)) }
func (p rasterPen) LineTo(x, y float64) { p.raster.LineTo(float32(x), float32(y)) }
func (p rasterPen) Close()              { p.raster.ClosePath() }

func (p rasterPen) CubeTo(x1, y1, x2, y2, x, y float64) {
	p.raster.CubeTo(float32(x1), float32(y1), float32(x2), float32(y2), float32(x), float32(y))
}
