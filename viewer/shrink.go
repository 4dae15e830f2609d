package viewer

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"
)

// maxRenderPixels bounds the memory and texture of one page. A deeper zoom is drawn in parts.
const (
	maxRenderPixels = 12_000_000
	maxRenderSide   = 8192
	maxPartPixels   = 32_000_000
)

// renderSize gives the size at which to draw a page that is to fit box.
func renderSize(width, height float64, box image.Point) image.Point {
	scale := min(float64(box.X)/width, float64(box.Y)/height,
		math.Sqrt(maxRenderPixels/(width*height)), maxRenderSide/max(width, height))
	return image.Pt(max(int(math.Round(width*scale)), 1), max(int(math.Round(height*scale)), 1))
}

// enlarge gives a part of a picture scaled up to size, on white.
func enlarge(source image.Image, size image.Point, part image.Rectangle) *image.RGBA {
	result := image.NewRGBA(image.Rectangle{Max: part.Size()})
	draw.Draw(result, result.Rect, image.White, image.Point{}, draw.Src)
	draw.ApproxBiLinear.Scale(result, image.Rectangle{Max: size}.Sub(part.Min), source, source.Bounds(), draw.Over, nil)
	return result
}

// shrink gives a part of a picture scaled down to size, on white. It averages the
// area under each new pixel, so a staff line fades but never drops out. x/image's
// kernels do as well, but hold 32 bytes a pixel of a scan's full height while they work.
func shrink(source image.Image, size image.Point, part image.Rectangle) *image.RGBA {
	full := source.Bounds().Size()
	read, channels := rowReader(source)
	result := image.NewRGBA(image.Rectangle{Max: part.Size()})
	sums := make([]uint32, full.X*channels)
	for y := part.Min.Y; y < part.Max.Y; y++ {
		clear(sums)
		// On an axis of full×size steps, source pixels are size long and new ones full long.
		for top, bottom := y*full.Y, (y+1)*full.Y; top < bottom; {
			row := top / size.Y
			weight := min((row+1)*size.Y, bottom) - top
			addInk(sums, read(row), uint32(weight))
			top += weight
		}
		shrinkRow(result.Pix[(y-part.Min.Y)*result.Stride:][:4*part.Dx()], part.Min.X, size.X, sums, channels, uint64(full.X)*uint64(full.Y))
	}
	return result
}

// addInk sums darkness rather than light, so that blank paper can be passed over eight bytes at a time.
func addInk(sums []uint32, row []uint8, weight uint32) {
	for ; len(sums) >= 8 && len(row) >= 8; sums, row = sums[8:], row[8:] {
		if binary.LittleEndian.Uint64(row) != math.MaxUint64 {
			for i, value := range row[:8] {
				sums[i] += uint32(^value) * weight
			}
		}
	}
	for i := range sums {
		sums[i] += uint32(^row[i]) * weight
	}
}

// shrinkRow fills pixels, which begin at first in a row that is to pixels wide.
func shrinkRow(pixels []uint8, first, to int, sums []uint32, channels int, area uint64) {
	from := len(sums) / channels
	column, left := first*from/to, to-first*from%to
	for x := range len(pixels) / 4 {
		var total [3]uint64
		for needed := from; needed > 0; {
			weight := min(left, needed)
			for c := range min(channels, 3) {
				total[c] += uint64(sums[column*channels+c]) * uint64(weight)
			}
			if needed, left = needed-weight, left-weight; left == 0 {
				column, left = column+1, to
			}
		}
		for c := range 3 {
			pixels[4*x+c] = ^uint8((total[min(c, channels-1)] + area/2) / area)
		}
		pixels[4*x+3] = 0xFF
	}
}

// rowReader gives the rows of a picture as grey or RGBA bytes, over white.
func rowReader(source image.Image) (read func(row int) []uint8, channels int) {
	bounds := source.Bounds()
	switch picture := source.(type) {
	case *image.Gray:
		return func(row int) []uint8 { return picture.Pix[row*picture.Stride:] }, 1
	case *image.Paletted:
		if greys, ok := greyPalette(picture.Palette); ok {
			line := make([]uint8, bounds.Dx())
			return func(row int) []uint8 {
				for x, index := range picture.Pix[row*picture.Stride:][:len(line)] {
					line[x] = greys[index]
				}
				return line
			}, 1
		}
	}
	line := image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	return func(row int) []uint8 {
		draw.Draw(line, line.Rect, image.White, image.Point{}, draw.Src)
		draw.Draw(line, line.Rect, source, bounds.Min.Add(image.Pt(0, row)), draw.Over)
		return line.Pix
	}, 4
}

func greyPalette(palette color.Palette) (greys [256]uint8, ok bool) {
	for i, entry := range palette[:min(len(palette), len(greys))] {
		r, g, b, a := entry.RGBA()
		if r != g || g != b {
			return greys, false
		}
		greys[i] = uint8((r + 0xFFFF - a) >> 8)
	}
	return greys, true
}
