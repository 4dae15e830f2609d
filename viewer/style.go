package viewer

import "image"

// Rotation counts quarter turns clockwise. Any value is allowed.
type Rotation int

func (r Rotation) quarters() int { return int(r & 3) }

func (r Rotation) orientation() orientation { return [...]orientation{1, 6, 3, 8}[r.quarters()] }

// Size converts between the size of an upright page and of a turned one.
func (r Rotation) Size(size image.Point) image.Point { return r.orientation().size(size) }

// Point tells where a point of the upright page lies on the turned one, both in
// fractions of the page. The negated Rotation converts back.
func (r Rotation) Point(x, y float64) (float64, float64) {
	for range r.quarters() {
		x, y = 1-y, x
	}
	return x, y
}

// Style is how pages are drawn. The zero Style draws them as printed.
type Style struct {
	Rotation Rotation
	// Dark gives light ink on dark paper. Colours keep their hue.
	Dark bool
}

// apply may change the picture that it is given.
func (s Style) apply(picture *image.RGBA) *image.RGBA {
	if s.Dark {
		darken(picture)
	}
	return s.Rotation.orientation().apply(picture)
}

// darkTones maps inverted values to softer ones than black and white. The curve
// lifts the greys, or a staff line thinner than a pixel would sink into the paper.
var darkTones = func() (tones [256]uint8) {
	const paper, ink = 0x22, 0xE6
	for value := range tones {
		lifted := value + value*(255-value)/600
		tones[value] = uint8(paper + lifted*(ink-paper)/255)
	}
	return tones
}()

func darken(picture *image.RGBA) {
	for pixel := picture.Pix; len(pixel) >= 4; pixel = pixel[4:] {
		r, g, b := pixel[0], pixel[1], pixel[2]
		shift := 255 - max(r, g, b) - min(r, g, b) // wraps, but no sum below does
		pixel[0], pixel[1], pixel[2] = darkTones[r+shift], darkTones[g+shift], darkTones[b+shift]
	}
}
