package diagram

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
)

// Paint fills all of dst with a scene, at scale pixels to the unit. Straight
// edges are moved to the nearest pixel, to be sharp.
func Paint(dst *image.RGBA, s *Scene, scale float64) {
	c := canvas{&image.RGBA{Pix: dst.Pix, Stride: dst.Stride, Rect: dst.Rect.Sub(dst.Rect.Min)}, scale}
	c.rect(c.Rect, s.Background)
	for i := range s.Arches {
		c.arch(&s.Arches[i])
	}
	for _, box := range s.Boxes {
		left, right := c.snap(box.X, box.Width, box.Rule)
		top, bottom := c.snap(box.Y, box.Height, box.Rule)
		c.rect(image.Rect(left, top, right, bottom), box.Fill)
	}
	for _, handle := range s.Handles {
		c.handle(handle, max(math.Round(s.scale*scale), 1))
	}
	for _, label := range s.Labels {
		label.Draw(c.RGBA, label.X*scale, label.Y*scale, label.Size*scale, label.Ink)
	}
}

// canvas is an image whose top left is 0, 0.
type canvas struct {
	*image.RGBA
	scale float64
}

// nearest rounds halves upward on both sides of 0.
func nearest(v float64) float64 { return math.Floor(v + 0.5) }

// snap gives the pixels that a length covers, at least one.
func (c canvas) snap(from, length float64, rule bool) (first, end int) {
	first = int(nearest(from * c.scale))
	if rule && length < 5 {
		return first, first + max(int(nearest(length*c.scale)), 1)
	}
	return first, max(int(nearest((from+length)*c.scale)), first+1)
}

func (c canvas) rect(r image.Rectangle, fill color.RGBA) {
	if r = r.Intersect(c.Rect); r.Empty() {
		return
	}
	first := c.PixOffset(r.Min.X, r.Min.Y)
	row := c.Pix[first : first+4*r.Dx()]
	fillRow(row, fill)
	for y := 1; y < r.Dy(); y++ {
		at := first + y*c.Stride
		if len(row) == 4 {
			*(*[4]byte)(c.Pix[at:]) = [4]byte(row)
		} else {
			copy(c.Pix[at:], row)
		}
	}
}

func fillRow(row []byte, fill color.RGBA) {
	const direct = 64 // bytes, beyond which doubling by copy is quicker
	pixel := uint32(fill.R) | uint32(fill.G)<<8 | uint32(fill.B)<<16 | 0xFF<<24
	for i := 0; i < min(len(row), direct); i += 4 {
		binary.LittleEndian.PutUint32(row[i:], pixel)
	}
	for done := direct; done < len(row); done *= 2 {
		copy(row[done:], row[:done])
	}
}

// blend lays ink on an opaque pixel. Cover is clamped to 0 to 1.
func blend(pixel []byte, ink color.RGBA, cover float64) {
	if cover <= 0 {
		return
	}
	share := uint32(256)
	if cover < 1 {
		share = uint32(cover * 256)
	}
	_ = pixel[2]
	pixel[0] = uint8((uint32(pixel[0])*(256-share) + uint32(ink.R)*share) >> 8)
	pixel[1] = uint8((uint32(pixel[1])*(256-share) + uint32(ink.G)*share) >> 8)
	pixel[2] = uint8((uint32(pixel[2])*(256-share) + uint32(ink.B)*share) >> 8)
}

// handle centres a handle on the hairline, so many pixels thick, that meets it.
func (c canvas) handle(h Handle, hairline float64) {
	x, y, radius := nearest(h.X*c.scale-hairline/2)+hairline/2, h.Y*c.scale, h.Radius*c.scale
	if h.Item.Kind == Marker {
		y = nearest(y+radius) - radius
	}
	area := image.Rect(int(x-radius)-1, int(y-radius)-1, int(x+radius)+2, int(y+radius)+2).Intersect(c.Rect)
	for row := area.Min.Y; row < area.Max.Y; row++ {
		for column := area.Min.X; column < area.Max.X; column++ {
			dx, dy := math.Abs(float64(column)+0.5-x), float64(row)+0.5-y
			outside := math.Sqrt(dx*dx+dy*dy) - radius
			if h.Item.Kind == Marker {
				outside = max((2*dx-dy-radius)/math.Sqrt(5), dy-radius)
			}
			blend(c.Pix[c.PixOffset(column, row):], h.Fill, 0.5-outside)
		}
	}
}
