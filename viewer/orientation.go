package viewer

import (
	"encoding/binary"
	"image"
	"io"
)

// orientation is the Exif and TIFF code, 1 to 8, for how a camera or scanner
// stored a page. Any other value means upright.
type orientation uint16

func jpegOrientation(file io.ReaderAt) orientation {
	const (
		application1 = 0xE1
		startOfScan  = 0xDA
	)
	var segment [10]byte
	for at := int64(2); ; at += 2 + int64(binary.BigEndian.Uint16(segment[2:])) {
		if _, err := file.ReadAt(segment[:], at); err != nil || segment[0] != 0xFF || segment[1] == startOfScan {
			return 0
		}
		if segment[1] == application1 && string(segment[4:]) == "Exif\x00\x00" {
			// A broken chain after the first directory does not matter.
			list, _ := directories(io.NewSectionReader(file, at+10, int64(binary.BigEndian.Uint16(segment[2:]))))
			if len(list) == 0 {
				return 0
			}
			return orientation(list[0].number(tagOrientation, 0))
		}
	}
}

func (o orientation) sideways() bool { return 5 <= o && o <= 8 }

// size converts between a stored and an upright size.
func (o orientation) size(p image.Point) image.Point {
	if o.sideways() {
		return image.Pt(p.Y, p.X)
	}
	return p
}

func (o orientation) mirrors() (x, y bool) {
	return o == 2 || o == 3 || o == 6 || o == 7, o == 3 || o == 4 || o == 7 || o == 8
}

// stored tells where a part of an upright picture of some size lies in the stored one.
func (o orientation) stored(part image.Rectangle, size image.Point) image.Rectangle {
	mirrorX, mirrorY := o.mirrors()
	if mirrorX {
		part.Min.X, part.Max.X = size.X-part.Max.X, size.X-part.Min.X
	}
	if mirrorY {
		part.Min.Y, part.Max.Y = size.Y-part.Max.Y, size.Y-part.Min.Y
	}
	return image.Rectangle{Min: o.size(part.Min), Max: o.size(part.Max)}
}

// apply sets a stored picture upright.
func (o orientation) apply(stored *image.RGBA) *image.RGBA {
	if o < 2 || o > 8 {
		return stored
	}
	upright := image.NewRGBA(image.Rectangle{Max: o.size(stored.Rect.Size())})
	mirrorX, mirrorY := o.mirrors()
	for y := range stored.Rect.Dy() {
		for x := range stored.Rect.Dx() {
			to := o.size(image.Pt(x, y))
			if mirrorX {
				to.X = upright.Rect.Dx() - 1 - to.X
			}
			if mirrorY {
				to.Y = upright.Rect.Dy() - 1 - to.Y
			}
			upright.SetRGBA(to.X, to.Y, stored.RGBAAt(x, y))
		}
	}
	return upright
}
