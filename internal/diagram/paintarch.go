package diagram

import (
	"image"
	"image/color"
	"math"
)

// arch paints by rows. Only pixels near the curve are worked out one by one, and
// only those in sight, so the cost does not grow with the zoom.
func (c canvas) arch(a *Arch) {
	stroke := max(nearest(a.StrokeWidth*c.scale), 1)
	half := stroke / 2
	// The outer edges of the stroke. Far beyond the image, one place is as good as another.
	far := a.RadiusX*c.scale*2 + stroke + 2
	left := max(nearest(a.Left*c.scale-half), -nearest(far))
	right := min(nearest(a.Right*c.scale-half)+stroke, float64(c.Rect.Max.X)+nearest(far))
	top, bottom := nearest(a.Top*c.scale-half), int(min(nearest(a.Bottom*c.scale), float64(c.Rect.Max.Y)))
	if right <= left {
		return
	}
	s := shoulders{
		Outline: Outline{Left: left + half, Right: right - half, Top: top + half, RadiusY: a.RadiusY * c.scale},
		half:    half, fill: a.Fill, stroke: a.Stroke,
	}
	s.RadiusX = min(a.RadiusX*c.scale, s.width()/2)
	straight := int(top + stroke)
	if s.RadiusX < 1 || s.RadiusY < 1 {
		c.rect(image.Rectangle{image.Pt(int(left), int(top)), image.Pt(int(right), min(straight, bottom))}, a.Stroke)
	} else {
		straight = max(straight, int(math.Ceil(s.Top+s.RadiusY)))
		for y := max(int(top), 0); y < min(straight, bottom); y++ {
			s.paintRow(c.Pix[y*c.Stride:][:4*c.Rect.Max.X], float64(y)+0.5)
		}
	}
	side := func(from, to float64, fill color.RGBA) {
		c.rect(image.Rectangle{image.Pt(int(from), straight), image.Pt(int(to), bottom)}, fill)
	}
	if a.Fill.A != 0 {
		side(left+stroke, right-stroke, a.Fill)
	}
	side(left, left+stroke, a.Stroke)
	side(right-stroke, right, a.Stroke)
}

// shoulders is the curved part of an arch, in pixels.
type shoulders struct {
	Outline
	// half is half the width of the stroke.
	half         float64
	fill, stroke color.RGBA
}

// paintRow paints the row of pixels whose centres are at y.
func (s *shoulders) paintRow(row []byte, y float64) {
	blur := s.half + 0.5
	first := int(math.Floor(s.Left - s.half))
	// The pixel x has its mirror image at mirror-x.
	mirror := int(nearest(s.Left+s.Right)) - 1
	flat := s.Left + s.RadiusX
	above := max(s.Top+s.RadiusY-y, 0) / s.RadiusY
	slopeY := above / s.RadiusY
	perX := 1 / s.RadiusX

	x := max(first, int(math.Floor(s.Left+s.inset(y+blur)-blur)))
	for ; 2*x <= mirror && float64(x)+0.5 < flat; x++ {
		// The distance outside the ellipse, to first order.
		across := (flat - float64(x) - 0.5) * perX
		radial, slopeX := math.Sqrt(across*across+above*above), across*perX
		outside := (radial - 1) * radial / math.Sqrt(slopeX*slopeX+slopeY*slopeY)
		if outside <= -blur {
			s.paintMiddle(row, x, mirror-x+1, outside)
			return
		}
		s.paintPixel(row, x, outside)
		if mirror-x != x {
			s.paintPixel(row, mirror-x, outside)
		}
	}
	s.paintMiddle(row, x, mirror-x+1, s.Top-y)
}

func (s *shoulders) paintMiddle(row []byte, from, to int, outside float64) {
	from, to = max(from, 0), min(to, len(row)/4)
	switch {
	case from >= to:
	case outside > -s.half-0.5:
		for x := from; x < to; x++ {
			s.paintPixel(row, x, outside)
		}
	case s.fill.A != 0:
		fillRow(row[4*from:4*to], s.fill)
	}
}

func (s *shoulders) paintPixel(row []byte, x int, outside float64) {
	if x < 0 || 4*x >= len(row) {
		return
	}
	if s.fill.A != 0 && outside < 0 {
		blend(row[4*x:], s.fill, 1)
	}
	blend(row[4*x:], s.stroke, s.half+0.5-math.Abs(outside))
}
