package diagram

import (
	"image/color"
	"math"

	"reprise/timeline"
)

var (
	white    = rgb(0xFFFFFF)
	black    = rgb(0x000000)
	darkInk  = rgb(0x1D2129)
	lightInk = rgb(0xE9EBF0)
	night    = rgb(0x1A1C21)
)

// legible is the contrast that WCAG asks of small text.
const legible = 4.5

type palette struct {
	background, ink, muted, line, faint, accent, marker color.RGBA
	blackAndWhite                                       bool
	// paints is kept because a timeline has many bubbles in few colours.
	paints map[timeline.Color]bubblePaint
}

type bubblePaint struct{ fill, outline, ink color.RGBA }

func newPalette(t *timeline.Timeline, dark bool) palette {
	p := palette{background: opaque(t.Background), blackAndWhite: t.BlackAndWhite, paints: map[timeline.Color]bubblePaint{}}
	if dark && p.background == white {
		p.background = night
	}
	p.ink = inkOn(p.background)
	if t.BlackAndWhite && luminance(p.background) > 0.5 {
		p.ink = black
	}
	firstLegible := func(choices ...color.RGBA) color.RGBA {
		for _, c := range choices {
			if contrast(c, p.background) >= legible {
				return c
			}
		}
		return p.ink
	}
	p.muted = firstLegible(mix(p.background, p.ink, 0.66), mix(p.background, p.ink, 0.8))
	p.line, p.faint = mix(p.background, p.ink, 0.78), mix(p.background, p.ink, 0.22)
	p.accent = firstLegible(rgb(0x2F5FD0), rgb(0x84A7FF))
	p.marker = firstLegible(rgb(0xB4491C), rgb(0xF5A273))
	if t.BlackAndWhite {
		p.accent, p.marker, p.line = p.ink, p.ink, p.ink
	}
	return p
}

func (p palette) bubble(c timeline.Color) bubblePaint {
	if p.blackAndWhite {
		return bubblePaint{map[bool]color.RGBA{true: white, false: night}[luminance(p.ink) < 0.5], p.ink, p.ink}
	}
	paint, known := p.paints[c]
	if !known {
		fill := opaque(c)
		paint = bubblePaint{fill, deepen(fill), inkOn(fill)}
		if luminance(fill) < 0.1 && luminance(p.background) < 0.1 {
			paint.outline = mix(fill, white, 0.3) // a darker one would be lost
		}
		p.paints[c] = paint
	}
	return paint
}

// deepen gives a darker and richer shade. Mixing in black alone turns pale colours to mud.
func deepen(c color.RGBA) color.RGBA {
	channel := func(v uint8) uint8 { return uint8(255 * 0.76 * math.Pow(float64(v)/255, 1.7)) }
	return color.RGBA{channel(c.R), channel(c.G), channel(c.B), 0xFF}
}

func inkOn(c color.RGBA) color.RGBA {
	for _, ink := range []color.RGBA{darkInk, lightInk, white} {
		if contrast(ink, c) >= legible {
			return ink
		}
	}
	return black
}

func contrast(a, b color.RGBA) float64 {
	x, y := luminance(a)+0.05, luminance(b)+0.05
	return max(x, y) / min(x, y)
}

func luminance(c color.RGBA) float64 {
	linear := func(v uint8) float64 {
		if v <= 10 {
			return float64(v) / 255 / 12.92
		}
		return math.Pow((float64(v)/255+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// mix goes a share of the way from one colour to another.
func mix(from, to color.RGBA, share float64) color.RGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.RGBA{channel(from.R, to.R), channel(from.G, to.G), channel(from.B, to.B), 0xFF}
}

func opaque(c timeline.Color) color.RGBA { return color.RGBA{c.R, c.G, c.B, 0xFF} }

func rgb(value uint32) color.RGBA {
	return color.RGBA{uint8(value >> 16), uint8(value >> 8), uint8(value), 0xFF}
}
