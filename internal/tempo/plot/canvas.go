package plot

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"

	"reprise/internal/typeset"
)

type point struct{ x, y float64 }

type canvas struct {
	*image.RGBA
	scale float64
}

// box fills whole pixels, so that one with no width or height is a sharp hairline.
func (c canvas) box(left, top, right, bottom float64, fill color.RGBA) {
	pixel := func(v float64) int { return int(math.Round(v * c.scale)) }
	hairline := max(pixel(1), 1)
	area := image.Rect(pixel(left), pixel(top), max(pixel(right), pixel(left)+hairline), max(pixel(bottom), pixel(top)+hairline))
	draw.Draw(c.RGBA, area, image.NewUniform(fill), image.Point{}, draw.Src)
}

func (c canvas) text(line *typeset.Line, x, baseline float64, ink color.RGBA) {
	line.Draw(c.RGBA, x*c.scale, math.Round(baseline*c.scale), textSize*c.scale, ink)
}

// stroke draws a dot for a single point. It rasterises only the line's own box, since a curve may be in many pieces.
func (c canvas) stroke(line []point, pen Pen) {
	if len(line) == 0 {
		return
	}
	if len(line) == 1 {
		line, pen.Dashes, pen.Width = []point{{line[0].x - 0.5, line[0].y}, {line[0].x + 0.5, line[0].y}}, nil, pen.Width+1.5
	}
	var area image.Rectangle
	for _, p := range line {
		x, y, reach := int(p.x*c.scale), int(p.y*c.scale), int(pen.Width*c.scale)+2
		area = area.Union(image.Rect(x-reach, y-reach, x+reach, y+reach))
	}
	ink := image.NewRGBA(image.Rectangle{Max: area.Size()})
	var dashes []float64
	for _, dash := range pen.Dashes {
		dashes = append(dashes, dash*c.scale*max(pen.Width/2, 1))
	}
	d := rasterx.NewDasher(area.Dx(), area.Dy(), rasterx.NewScannerGV(area.Dx(), area.Dy(), ink, ink.Rect))
	d.SetStroke(fixed.Int26_6(pen.Width*c.scale*64), 0, rasterx.RoundCap, nil, rasterx.RoundGap, rasterx.Round, dashes, 0)
	d.SetColor(pen.Colour)
	for i, p := range line {
		if at := rasterx.ToFixedP(p.x*c.scale-float64(area.Min.X), p.y*c.scale-float64(area.Min.Y)); i == 0 {
			d.Start(at)
		} else {
			d.Line(at)
		}
	}
	d.Stop(false)
	d.Draw()
	draw.Draw(c.RGBA, area, ink, image.Point{}, draw.Over)
}

// arrowhead marks a value beyond the edge of the scale.
func (c canvas) arrowhead(tip point, up bool, ink color.RGBA) {
	const size = 4
	back := tip.y - size
	if up {
		back = tip.y + size
	}
	c.stroke([]point{{tip.x - size, back}, tip, {tip.x + size, back}}, Pen{Colour: ink, Width: 1.5})
}

// repeatSignWidth includes the space after the sign.
const repeatSignWidth = 11

// repeatSign draws the barline that opens a repeat, which the fonts lack.
func (c canvas) repeatSign(x, baseline float64, ink color.RGBA) {
	x, baseline = math.Round(x), math.Round(baseline)
	c.box(x, baseline-10, x+2, baseline+2, ink)
	c.box(x+3, baseline-10, x+4, baseline+2, ink)
	c.box(x+6, baseline-7, x+8, baseline-5, ink)
	c.box(x+6, baseline-3, x+8, baseline-1, ink)
}
