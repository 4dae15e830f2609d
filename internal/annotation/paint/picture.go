// Package paint draws annotations: as a picture to lay over the pages, and with the pages in a PDF.
package paint

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"reprise/internal/annotation"
)

// Layer is some marks on a leaf.
type Layer struct {
	Leaf  annotation.Leaf
	Marks []annotation.Mark
}

// Picture draws the part of some layers that is in a window, on nothing. It is
// no larger than its ink, and nil without any. With dark, it suits a dark page.
func Picture(layers []Layer, window image.Rectangle, dark bool) *image.RGBA {
	type shape struct {
		annotation.Figure
		area image.Rectangle
		ink  color.NRGBA
	}
	var shapes []shape
	var all image.Rectangle
	for _, layer := range layers {
		for _, mark := range annotation.Layered(layer.Marks) {
			figure := mark.On(layer.Leaf)
			// Letters overhang their box.
			area := figure.Bounds.Grown(1 + figure.Size/4).Pixels().Intersect(layer.Leaf.Pixels()).Intersect(window)
			if !area.Empty() {
				shapes, all = append(shapes, shape{figure, area, inkOf(mark, dark)}), all.Union(area)
			}
		}
	}
	if all.Empty() {
		return nil
	}
	picture := image.NewRGBA(all)
	for _, s := range shapes {
		mask := image.NewAlpha(s.area)
		for _, path := range s.Strokes {
			stroke(mask, path, s.Size)
		}
		write(mask, s.Figure)
		draw.DrawMask(picture, s.area, image.NewUniform(s.ink), image.Point{}, mask, s.area.Min, draw.Over)
	}
	return picture
}

const highlighting = 0x60 // of 0xFF

func inkOf(mark annotation.Mark, dark bool) color.NRGBA {
	c, _ := mark.Colour.RGBA()
	ink := color.NRGBA(c)
	if dark {
		// As on the page itself, what is dark becomes light and keeps its hue.
		const least = 330
		lift := max(least-int(max(c.R, c.G, c.B))-int(min(c.R, c.G, c.B)), 0)
		for _, channel := range []*uint8{&ink.R, &ink.G, &ink.B} {
			*channel = uint8(min(int(*channel)+lift*2/3, 0xFF))
		}
	}
	if mark.Kind == annotation.Highlighter {
		ink.A = highlighting
	}
	return ink
}

// stroke covers each pixel by its distance from the path, so a stroke that crosses itself is no darker there.
func stroke(mask *image.Alpha, path []annotation.Vec, width float64) {
	const piece = 24 // pixels, so that a long slant does not visit all of its box
	edge := max(width, 1)/2 + 0.5
	for i, to := range path[1:] {
		step := to.Minus(path[i])
		pieces := math.Floor(step.Len()/max(piece, width)) + 1
		for n := 0.0; n < pieces; n++ {
			segment(mask, path[i].Plus(step.Times(n/pieces)), step.Times(1/pieces), edge)
		}
	}
}

// segment is where a crowded page spends its time, so it takes a root only along the soft edge.
func segment(mask *image.Alpha, from, step annotation.Vec, edge float64) {
	area := annotation.Around(from, from.Plus(step)).Grown(edge - 0.5).Pixels().Intersect(mask.Rect)
	along, solid := step.Times(1/max(step.X*step.X+step.Y*step.Y, 1e-12)), edge-1
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := mask.Pix[mask.PixOffset(area.Min.X, y):][:area.Dx()]
		left, down := float64(area.Min.X)+0.5-from.X, float64(y)+0.5-from.Y
		for x, covered := range row {
			if covered == 0xFF {
				continue
			}
			dx, dy := left+float64(x), down
			if t := dx*along.X + dy*along.Y; t >= 1 {
				dx, dy = dx-step.X, dy-step.Y
			} else if t > 0 {
				dx, dy = dx-t*step.X, dy-t*step.Y
			}
			if square := dx*dx + dy*dy; square <= solid*solid {
				row[x] = 0xFF
			} else if square < edge*edge {
				row[x] = max(covered, uint8(0xFF*(edge-math.Sqrt(square))))
			}
		}
	}
}

func write(mask *image.Alpha, figure annotation.Figure) {
	if figure.Lines == nil {
		return
	}
	pen := turnedPen{vector.NewRasterizer(mask.Rect.Dx(), mask.Rect.Dy()), figure}
	pen.figure.Origin = figure.Origin.Minus(annotation.Vec{X: float64(mask.Rect.Min.X), Y: float64(mask.Rect.Min.Y)})
	for i, line := range figure.Lines {
		for _, span := range line.Spans {
			span.Trace(pen, 0, figure.Baseline(i).Y, figure.Size)
		}
	}
	pen.raster.Draw(mask, mask.Rect, image.Opaque, image.Point{})
}

// turnedPen is a typeset.Pen whose places count from a figure's origin.
type turnedPen struct {
	raster *vector.Rasterizer
	figure annotation.Figure
}

func (p turnedPen) at(x, y float64) (float32, float32) {
	v := p.figure.Origin.Plus(annotation.Vec{X: x, Y: y}.Turned(p.figure.Turn))
	return float32(v.X), float32(v.Y)
}

func (p turnedPen) MoveTo(x, y float64) { p.raster.MoveTo(p.at(x, y)) }
func (p turnedPen) LineTo(x, y float64) { p.raster.LineTo(p.at(x, y)) }
func (p turnedPen) Close()              { p.raster.ClosePath() }

func (p turnedPen) CubeTo(x1, y1, x2, y2, x, y float64) {
	ax, ay := p.at(x1, y1)
	bx, by := p.at(x2, y2)
	cx, cy := p.at(x, y)
	p.raster.CubeTo(ax, ay, bx, by, cx, cy)
}
