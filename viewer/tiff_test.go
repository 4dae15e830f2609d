package viewer

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/jpeg"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

type fields = map[tag][]uint32

// tiffOf makes a page of two pixels by one, unless the fields say otherwise. They are stored in the wrong order.
func tiffOf(given fields, strips ...[]byte) []byte {
	le, all := binary.LittleEndian, fields{tagWidth: {2}, tagHeight: {1}, tagBitsPerSample: {8}, tagPhotometric: {blackIsZero}}
	file := []byte("II*\x00....")
	for _, strip := range strips {
		all[tagStripOffsets], all[tagStripLengths] = append(all[tagStripOffsets], uint32(len(file))), append(all[tagStripLengths], uint32(len(strip)))
		file = append(file, strip...)
	}
	maps.Copy(all, given)
	stored := le.AppendUint16(nil, uint16(len(all)))
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(all))) {
		values, kind, count := all[name], uint16(typeLong), len(all[name])
		if name == tagXResolution || name == tagYResolution {
			kind, count = typeRational, 1
		}
		value := values[0]
		if len(values) > 1 {
			value = uint32(len(file))
			file, _ = binary.Append(file, le, values)
		}
		stored = le.AppendUint32(le.AppendUint32(le.AppendUint16(le.AppendUint16(stored, uint16(name)), kind), uint32(count)), value)
	}
	le.PutUint32(file[4:], uint32(len(file)))
	return le.AppendUint32(append(file, stored...), 0)
}

func flatJPEG(t *testing.T, size image.Point, shade uint8) []byte {
	var file bytes.Buffer
	flat := &image.Gray{Pix: bytes.Repeat([]byte{shade}, size.X*size.Y), Stride: size.X, Rect: image.Rectangle{Max: size}}
	require.NoError(t, jpeg.Encode(&file, flat, &jpeg.Options{Quality: 100}))
	return file.Bytes()
}

func TestKindsOfTIFF(t *testing.T) {
	grey := func(shade uint8) color.RGBA { return color.RGBA{shade, shade, shade, 255} }
	black, white, red := grey(0), grey(255), color.RGBA{255, 0, 0, 255}
	zeros := []byte{0x80, 0x08, 0x00, 0x80} // a row of Group 4 like the blank one above it
	for name, kind := range map[string]struct {
		file []byte
		want [2]color.RGBA
	}{
		"Group 4 where zero is white": {tiffOf(fields{tagBitsPerSample: {1}, tagCompression: {4}, tagPhotometric: {whiteIsZero}}, zeros), [2]color.RGBA{white, white}},
		"Group 4 where zero is black": {tiffOf(fields{tagBitsPerSample: {1}, tagCompression: {4}}, zeros), [2]color.RGBA{black, black}},
		"16 greys":                    {tiffOf(fields{tagBitsPerSample: {4}}, []byte{0x1F}), [2]color.RGBA{grey(17), white}},
		"4 greys where zero is white": {tiffOf(fields{tagBitsPerSample: {2}, tagPhotometric: {whiteIsZero}}, []byte{0b01_11_0000}), [2]color.RGBA{grey(170), black}},
		"4 colours": {tiffOf(fields{
			tagBitsPerSample: {2}, tagPhotometric: {modelMapped}, tagColorMap: {0, 0, 0xFFFF, 0, 0, 0, 0, 0, 0, 0, 0, 0},
		}, []byte{0b10_00_0000}), [2]color.RGBA{red, black}},
		"clear grey": {tiffOf(fields{tagBitsPerSample: {8, 8}, tagSamplesPerPixel: {2}, tagExtraSamples: {2}}, []byte{40, 255, 40, 0}), [2]color.RGBA{grey(40), white}},
		"CMYK as differences": {tiffOf(fields{
			tagBitsPerSample: {8, 8, 8, 8}, tagSamplesPerPixel: {4}, tagPhotometric: {modelCMYK}, tagPredictor: {2},
		}, []byte{0, 255, 255, 0, 0, 1, 1, 0}), [2]color.RGBA{red, white}},
		"strips of JPEG": {tiffOf(fields{tagHeight: {12}, tagRowsPerStrip: {8}, tagCompression: {compressedJPEG}},
			flatJPEG(t, image.Pt(2, 8), 40), flatJPEG(t, image.Pt(2, 4), 200)), [2]color.RGBA{grey(40), grey(200)}},
	} {
		t.Run(name, func(t *testing.T) {
			picture := render(t, kind.file, 0, image.Pt(99, 99))
			assert.Equal(t, kind.want, [2]color.RGBA{picture.RGBAAt(0, 0), picture.RGBAAt(1, picture.Rect.Dy()-1)})
		})
	}
}

func TestAWidthStoredInTheHeaderCannotPassTheLimit(t *testing.T) {
	file := tiffOf(fields{tagWidth: {2, 2}, tagStripLengths: {99}}, make([]byte, 64))
	binary.LittleEndian.PutUint32(file[len(file)-8:], 4) // the last field's values are now the directory's offset
	assert.EqualValues(t, binary.LittleEndian.Uint32(file[4:]), render(t, file, 0, image.Pt(99, 99)).Rect.Dx())
}

func TestAFaxsTallPixelsAreMadeSquare(t *testing.T) {
	for want, resolution := range map[image.Point][2]uint32{{2, 2}: {200, 100}, {4, 1}: {100, 200}, {2, 1}: {200, 0}} {
		picture := render(t, tiffOf(fields{tagXResolution: {resolution[0], 1}, tagYResolution: {resolution[1], 1}}, []byte{9, 99}), 0, image.Pt(99, 99))
		assert.Equal(t, want, picture.Rect.Size())
		assert.EqualValues(t, 99, picture.RGBAAt(want.X-1, want.Y-1).R)
	}
}

func TestATIFFIsCalledDamagedOnlyIfItIs(t *testing.T) {
	asJPEG := fields{tagHeight: {16}, tagRowsPerStrip: {8}, tagCompression: {compressedJPEG}}
	for reason, refused := range map[string]struct {
		file []byte
		kind error
	}{
		"BigTIFF":         {[]byte("II+\x00\x08\x00\x00\x00"), ErrUnsupported},
		"separate planes": {tiffOf(fields{tagPlanar: {2}, tagSamplesPerPixel: {3}}, []byte{0, 0}), ErrUnsupported},
		"Group 3":         {tiffOf(fields{tagBitsPerSample: {1}, tagCompression: {3}, tagGroup3Options: {5}}, []byte{0, 0, 1}), ErrUnsupported},
		"200 megapixels":  {tiffOf(fields{tagWidth: {1<<32 - 1}, tagHeight: {1<<32 - 1}}, []byte{0}), ErrUnsupported},
		"is missing":      {tiffOf(asJPEG, flatJPEG(t, image.Pt(2, 8), 0)), ErrDamaged},
		"wrong size":      {tiffOf(asJPEG, flatJPEG(t, image.Pt(200, 8), 0)), ErrDamaged},
		"palette":         {tiffOf(fields{tagBitsPerSample: {4}, tagPhotometric: {modelMapped}}, []byte{0}), ErrDamaged},
	} {
		_, err := Inspect(t.Context(), section(refused.file))
		assert.ErrorIs(t, err, refused.kind, reason)
		assert.ErrorContains(t, err, reason)
	}
}

func TestTIFFsLookAsLibtiffReadsThem(t *testing.T) {
	if _, err := exec.LookPath("convert"); err != nil {
		t.Skip("ImageMagick is needed to write and read the files")
	}
	for _, options := range []string{
		"-compress JPEG",
		"-compress JPEG -colorspace Gray -define tiff:rows-per-strip=16",
		"-compress JPEG -colorspace YCbCr -sampling-factor 1x1 -define tiff:tile-geometry=32x32",
		"-monochrome -compress Group4 -define quantum:polarity=min-is-black",
		"-colorspace Gray -depth 4 -compress LZW -define tiff:endian=msb",
		"-colors 12 -type Palette -define tiff:tile-geometry=32x32",
		"-colorspace CMYK -compress Zip -define tiff:tile-geometry=32x32",
		"-colorspace Gray -alpha on -compress LZW",
	} {
		t.Run(options, func(t *testing.T) {
			scan, read := filepath.Join(t.TempDir(), "a.tif"), filepath.Join(t.TempDir(), "a.png")
			fixture.Run(t, "convert", slices.Concat([]string{"rose:"}, strings.Fields(options), []string{scan})...)
			fixture.Run(t, "convert", scan, "-colorspace", "sRGB", "PNG24:"+read)
			got, want := render(t, fixture.Read(t, scan), 0, image.Pt(99, 99)), render(t, fixture.Read(t, read), 0, image.Pt(99, 99))
			assert.InDeltaSlice(t, want.Pix, got.Pix, 6)
		})
	}
}

func FuzzTIFF(f *testing.F) {
	f.Add(tiffOf(fields{tagBitsPerSample: {4}, tagTileWidth: {0}, tagPredictor: {2}, tagXResolution: {2, 1}, tagYResolution: {1, 1}}, []byte{0x1F}))
	f.Add(tiffOf(fields{tagBitsPerSample: {8, 8}, tagSamplesPerPixel: {2}, tagCompression: {1}, tagRowsPerStrip: {1}}, []byte{1, 2, 3, 4}))
	f.Fuzz(func(t *testing.T, content []byte) {
		if format, _ := Sniff(section(content)); format == TIFF {
			book := NewBook([]File{{Pages: 1, Bytes: section(content)}})
			defer book.Close()
			if _, err := book.Page(t.Context(), 0, image.Pt(9, 9), Style{}); err != nil {
				assert.ErrorAs(t, err, new(fault))
			}
		}
	})
}
