package viewer

import (
	"errors"
	"image"
	"image/color"
	"slices"

	"golang.org/x/image/tiff"
)

// needsUnpacking finds the pixels that x/image lacks: 4 or 16 shades, grey with transparency, and CMYK.
func (t tiffImage) needsUnpacking() bool {
	bits, samples, model := t.number(tagBitsPerSample, 1), t.number(tagSamplesPerPixel, 1), t.number(tagPhotometric, whiteIsZero)
	return (bits == 2 || bits == 4) && samples == 1 && (model <= blackIsZero || model == modelMapped) ||
		bits == 8 && (samples == 2 && model <= blackIsZero || samples == 4 && model == modelCMYK)
}

// unpack has x/image decompress the page as if each byte were a grey pixel, and then makes pixels of the bytes.
func (t tiffImage) unpack() (image.Image, error) {
	const differenced = 2
	size, _ := t.size()
	bits, samples := t.number(tagBitsPerSample, 1), t.number(tagSamplesPerPixel, 1)
	bytesOf := func(pixels int) int { return (pixels*bits*samples + 7) / 8 }
	tile := bytesOf(t.number(tagTileWidth, 0))
	decoded, err := tiff.Decode(t.with(map[tag]int{
		tagWidth: bytesOf(size.X), tagTileWidth: tile, tagBitsPerSample: 8, tagPhotometric: blackIsZero, tagPredictor: 1,
	}).alone())
	if err != nil {
		return nil, err
	}
	raw, ok := decoded.(*image.Gray)
	if !ok {
		return nil, errors.New("its pixels are not bytes")
	}
	if t.number(tagPredictor, 1) == differenced {
		sumDifferences(raw, samples, tile)
	}
	switch samples {
	case 1:
		return t.unpackShades(raw, size, bits)
	case 2:
		return t.overWhite(raw, size), nil
	}
	return &image.CMYK{Pix: raw.Pix, Stride: raw.Stride, Rect: image.Rectangle{Max: size}}, nil
}

// sumDifferences undoes the predictor, which begins afresh in each row of a tile. tile is 0 for strips.
func sumDifferences(raw *image.Gray, samples, tile int) {
	if tile == 0 {
		tile = raw.Stride
	}
	for row := range slices.Chunk(raw.Pix, raw.Stride) {
		for run := range slices.Chunk(row, tile) {
			for i := samples; i < len(run); i++ {
				run[i] += run[i-samples]
			}
		}
	}
}

func (t tiffImage) unpackShades(raw *image.Gray, size image.Point, bits int) (image.Image, error) {
	shades, model, colours := 1<<bits, t.number(tagPhotometric, whiteIsZero), t.numbers(tagColorMap)
	if model == modelMapped && len(colours) != 3*shades {
		return nil, errors.New("its palette is missing")
	}
	palette := make(color.Palette, shades)
	for i := range palette {
		switch light := uint8(255 * i / (shades - 1)); model {
		case whiteIsZero:
			palette[i] = color.Gray{^light}
		case blackIsZero:
			palette[i] = color.Gray{light}
		default:
			palette[i] = color.RGBA64{uint16(colours[i]), uint16(colours[shades+i]), uint16(colours[2*shades+i]), 0xFFFF}
		}
	}
	picture := image.NewPaletted(image.Rectangle{Max: size}, palette)
	for y := range size.Y {
		packed, row := raw.Pix[y*raw.Stride:], picture.Pix[y*picture.Stride:][:size.X]
		for x := range row {
			row[x] = packed[x*bits/8] << (x * bits % 8) >> (8 - bits)
		}
	}
	return picture, nil
}

// overWhite lays grey with a second sample on paper.
func (t tiffImage) overWhite(raw *image.Gray, size image.Point) image.Image {
	const premultiplied, straight = 1, 2
	second, inverse := t.number(tagExtraSamples, 0), t.number(tagPhotometric, whiteIsZero) == whiteIsZero
	picture := image.NewGray(image.Rectangle{Max: size})
	for i := range picture.Pix {
		value, alpha := int(raw.Pix[2*i]), int(raw.Pix[2*i+1])
		if second == straight {
			value = value * alpha / 255
		} else if second != premultiplied {
			alpha = 255
		}
		if inverse {
			value = max(alpha-value, 0)
		}
		picture.Pix[i] = uint8(min(value+255-alpha, 255))
	}
	return picture
}
