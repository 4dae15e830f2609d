// Package coverart decodes a recording's cover for showing.
package coverart

import (
	"bufio"
	"fmt"
	"image"
	_ "image/jpeg" // the formats of covers
	_ "image/png"
	"io"

	"golang.org/x/image/draw"
)

const maxMegapixels = 50

// Decode gives a JPEG or PNG, reduced until neither side is longer than size.
func Decode(file *io.SectionReader, size int) (image.Image, error) {
	header, _, err := image.DecodeConfig(bufio.NewReader(io.NewSectionReader(file, 0, file.Size())))
	if err != nil {
		return nil, fmt.Errorf("the cover cannot be read: %w", err)
	}
	width, height := header.Width, header.Height
	if int64(width)*int64(height) > maxMegapixels*1e6 {
		return nil, fmt.Errorf("the cover is larger than the limit of %d megapixels", maxMegapixels)
	}
	whole, _, err := image.Decode(bufio.NewReader(io.NewSectionReader(file, 0, file.Size())))
	if err != nil {
		return nil, fmt.Errorf("the cover cannot be read: %w", err)
	}
	longer := max(width, height)
	if longer <= size {
		return whole, nil
	}
	small := image.NewRGBA(image.Rect(0, 0, max(width*size/longer, 1), max(height*size/longer, 1)))
	draw.BiLinear.Scale(small, small.Bounds(), whole, whole.Bounds(), draw.Src, nil)
	return small, nil
}
