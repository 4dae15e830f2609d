package plot

import (
	"image"
	"image/color"
)

type palette struct{ background, band, grid, muted color.RGBA }

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xFF}
}

func paletteFor(dark bool) palette {
	if dark {
		return palette{rgb(0x1A1C21), rgb(0x202329), rgb(0x333741), rgb(0xA2A9B8)}
	}
	return palette{rgb(0xFFFFFF), rgb(0xF7F8FA), rgb(0xDEE1E7), rgb(0x5F6675)}
}

// inks are the hues of Okabe and Ito's set for colour-blind readers, on white and on
// dark, each made dark or light enough to stand out there.
var inks = [][2]uint32{
	{0x0072B2, 0x56B4E9}, {0xD55E00, 0xE69F00}, {0x1D2129, 0xE9EBF0}, {0x009E73, 0x009E73}, {0xC06A9B, 0xCC79A7},
}

// dashes are lengths drawn and left out in turn. They tell neighbouring curves apart without colour.
var dashes = [][]float64{nil, {7, 4}, {1, 4}, {9, 4, 1, 4}}

// Pen is how a curve is drawn.
type Pen struct {
	Colour color.RGBA
	Width  float64
	Dashes []float64
}

// PenFor gives a curve's pen. No two of the first twenty are alike, and the one that sounds is heavy and solid.
func PenFor(curve int, sounding, dark bool) Pen {
	// The first three inks differ in lightness too, and so can all be solid.
	const solid = 3
	ink, dash := curve%len(inks), curve/len(inks)
	if ink >= solid {
		dash++
	}
	pen := Pen{rgb(inks[ink][0]), 1.3, dashes[dash%len(dashes)]}
	if dark {
		pen.Colour = rgb(inks[ink][1])
	}
	if sounding {
		pen.Width, pen.Dashes = 2.8, nil
	}
	return pen
}

// Sample draws a stretch of the pen's line on a clear ground, for a legend.
func (p Pen) Sample(width, height, scale float64) *image.RGBA {
	c := canvas{image.NewRGBA(image.Rect(0, 0, int(width*scale), int(height*scale))), scale}
	c.stroke([]point{{2, height / 2}, {width - 2, height / 2}}, p)
	return c.RGBA
}
