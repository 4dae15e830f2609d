package viewer

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"slices"

	"golang.org/x/image/tiff"
)

const (
	startOfImage, endOfImage = "\xff\xd8", "\xff\xd9"
	// untransformed is Adobe's segment that says that the components are red, green and blue.
	untransformed = "\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"
	// longestTables is several times what a JPEG can use. They are read again for each strip.
	longestTables = 16 << 10
)

// decodeJPEG joins strips or tiles that are each a JPEG, as office scanners write grey and colour.
func (t tiffImage) decodeJPEG() (image.Image, error) {
	size, _ := t.size()
	tables, _ := t.bytes(tagJPEGTables, longestTables)
	head := slices.Concat([]byte(startOfImage), bytes.TrimSuffix(bytes.TrimPrefix(tables, []byte(startOfImage)), []byte(endOfImage)))
	var page draw.Image
	model := t.number(tagPhotometric, modelYCbCr)
	switch model {
	case whiteIsZero, blackIsZero:
		page = image.NewGray(image.Rectangle{Max: size})
	case modelRGB:
		head = append(head, untransformed...)
		fallthrough
	case modelYCbCr:
		page = image.NewRGBA(image.Rectangle{Max: size})
	default:
		return nil, tiff.UnsupportedError("colour model")
	}

	block, offsets, lengths := image.Pt(size.X, min(t.number(tagRowsPerStrip, size.Y), size.Y)), t.numbers(tagStripOffsets), t.numbers(tagStripLengths)
	if width := t.number(tagTileWidth, 0); width != 0 {
		block, offsets, lengths = image.Pt(width, t.number(tagTileHeight, 0)), t.numbers(tagTileOffsets), t.numbers(tagTileLengths)
	}
	const largestTile = 1024 // where it is larger than the page
	if block.X < 1 || block.Y < 1 || block.X > size.X+largestTile || block.Y > size.Y+largestTile {
		return nil, errors.New("its strips or tiles are of an impossible size")
	}
	for y := 0; y < size.Y; y += block.Y {
		for x := 0; x < size.X; x, offsets, lengths = x+block.X, offsets[1:], lengths[1:] {
			if len(offsets) == 0 || len(lengths) == 0 {
				return nil, errors.New("a strip or tile is missing")
			}
			area, skip := image.Rectangle{Max: block}.Add(image.Pt(x, y)), int64(len(startOfImage))
			if err := drawJPEG(page, area, func() io.Reader {
				return io.MultiReader(bytes.NewReader(head), io.NewSectionReader(t.file, offsets[0]+skip, max(lengths[0]-skip, 0)))
			}); err != nil {
				return nil, err
			}
		}
	}
	if grey, ok := page.(*image.Gray); ok && model == whiteIsZero {
		invert(grey)
	}
	return page, nil
}

func drawJPEG(page draw.Image, area image.Rectangle, open func() io.Reader) error {
	const padding = 16 // a writer may round up to whole blocks
	config, err := jpeg.DecodeConfig(open())
	if err != nil {
		return err
	}
	inside := area.Intersect(page.Bounds())
	if config.Width < inside.Dx() || config.Height < inside.Dy() || config.Width > area.Dx()+padding || config.Height > area.Dy()+padding {
		return errors.New("a strip or tile is of the wrong size")
	}
	piece, err := jpeg.Decode(open())
	if err != nil {
		return err
	}
	to, greyPage := page.(*image.Gray)
	from, greyPiece := piece.(*image.Gray)
	if !greyPage || !greyPiece {
		draw.Draw(page, inside, piece, image.Point{}, draw.Src)
		return nil
	}
	for y := range inside.Dy() { // Draw has no fast way for grey
		copy(to.Pix[to.PixOffset(inside.Min.X, inside.Min.Y+y):][:inside.Dx()], from.Pix[y*from.Stride:])
	}
	return nil
}
