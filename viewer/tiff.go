package viewer

import (
	"errors"
	"image"
	"io"

	"golang.org/x/image/tiff"
)

// Values of tagCompression.
const (
	compressedGroup3 = 3
	compressedGroup4 = 4
	compressedJPEG   = 7
)

// Values of tagPhotometric.
const (
	whiteIsZero = 0
	blackIsZero = 1
	modelRGB    = 2
	modelMapped = 3
	modelCMYK   = 5
	modelYCbCr  = 6
)

func tiffPages(file *io.SectionReader) ([]picturePage, error) {
	var magic [4]byte
	if _, err := file.ReadAt(magic[:], 0); err == nil && (magic[2] == '+' || magic[3] == '+') {
		return nil, tiff.UnsupportedError("BigTIFF")
	}
	list, err := directories(file)
	if err != nil {
		return nil, err
	}
	var pages []picturePage
	for _, found := range list {
		if thumbnail := found.number(tagSubfileType, 0)&1 != 0; !thumbnail || len(list) == 1 {
			pages = append(pages, picturePage{tiffImage{found}, orientation(found.number(tagOrientation, 0))})
		}
	}
	if len(pages) == 0 {
		return nil, errors.New("no pages")
	}
	return pages, nil
}

// tiffImage is a page of a TIFF. x/image decodes it, helped with the kinds that it lacks or misreads.
type tiffImage struct{ directory }

func (t tiffImage) size() (image.Point, error) {
	return image.Pt(t.number(tagWidth, 0), t.number(tagHeight, 0)), nil
}

// pixelHeight is 2 for a fax, and for some scanners' draft mode.
func (t tiffImage) pixelHeight() float64 {
	const tallest = 4
	x, y := t.numbers(tagXResolution), t.numbers(tagYResolution)
	if len(x) != 2 || len(y) != 2 {
		return 1
	}
	if height := float64(x[0]) * float64(y[1]) / (float64(x[1]) * float64(y[0])); 1.0/tallest <= height && height <= tallest {
		return height
	}
	return 1
}

func (t tiffImage) decode() (image.Image, error) {
	// x/image must use the size that was checked, which it could read otherwise from a broken field.
	size, _ := t.size()
	t.directory = t.with(map[tag]int{tagWidth: size.X, tagHeight: size.Y})
	compression, model := t.number(tagCompression, 0), t.number(tagPhotometric, whiteIsZero)
	switch {
	case t.number(tagPlanar, 1) != 1 && t.number(tagSamplesPerPixel, 1) > 1:
		return nil, tiff.UnsupportedError("colours in separate planes")
	case compression == compressedJPEG:
		return t.decodeJPEG()
	case t.needsUnpacking():
		return t.unpack()
	}
	picture, err := tiff.Decode(t.alone())
	if err != nil && compression == compressedGroup3 && t.number(tagGroup3Options, 0) != 0 {
		return nil, tiff.UnsupportedError("Group 3 with padding or in two dimensions")
	}
	// A fax's "white" runs are zeros, which x/image draws white whatever the file says of zero.
	if grey, ok := picture.(*image.Gray); ok && model == blackIsZero && (compression == compressedGroup3 || compression == compressedGroup4) {
		invert(grey)
	}
	return picture, err
}

func invert(picture *image.Gray) {
	for i := range picture.Pix {
		picture.Pix[i] ^= 0xFF
	}
}
