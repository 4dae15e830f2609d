package timeline

import (
	"fmt"
	"image/color"
)

// Levels is how many levels have a colour of their own, and as high as an edit
// raises a bubble. Audio Timeliner has the same number.
const Levels = 9

// Color is an opaque colour. It implements color.Color.
type Color struct{ R, G, B uint8 }

// RGBA implements color.Color.
func (c Color) RGBA() (r, g, b, a uint32) { return color.RGBA{c.R, c.G, c.B, 0xFF}.RGBA() }

// String gives the colour as #rrggbb.
func (c Color) String() string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// Scheme is a named set of level colours.
type Scheme struct {
	Name   string
	Colors []Color
}

// Schemes gives the built-in schemes. New timelines have the first.
func Schemes() []Scheme {
	scheme := func(name string, values ...uint32) Scheme {
		s := Scheme{Name: name}
		for _, value := range values {
			s.Colors = append(s.Colors, Color{uint8(value >> 16), uint8(value >> 8), uint8(value)})
		}
		return s
	}
	return []Scheme{
		scheme("Soft", 0xB9D4F7, 0xFCE3A8, 0xC4E6CB, 0xF6C9CF, 0xD7CCF2, 0xB5E3E6, 0xF9D2B0, 0xDDE7B0, 0xD9DCE3),
		ClassicScheme(),
		// Okabe and Ito's eight, with two greys for their black.
		scheme("Colour-blind safe", 0x56B4E9, 0xF0E442, 0x009E73, 0xE69F00, 0x0072B2, 0xCC79A7, 0xD55E00, 0xDDDDDD, 0x555555),
		scheme("Blues", 0xE3EEFB, 0xC3DAF5, 0x9FC2EC, 0x78A6DF, 0x5589CF, 0x3B6DB5, 0x2B5595, 0x1F3F73, 0x162C52),
		scheme("Warm", 0xFFF0C2, 0xFFD699, 0xFFB583, 0xF5917B, 0xDD727E, 0xB85C82, 0x8E4B80, 0x653E73, 0x42315E),
	}
}

// ClassicScheme gives the colours of a file that names none.
func ClassicScheme() Scheme {
	return Scheme{"Audio Timeliner", []Color{
		{166, 202, 240}, {255, 255, 120}, {255, 200, 100}, {200, 255, 200}, {252, 215, 215},
		{209, 173, 209}, {249, 188, 162}, {156, 222, 235}, {210, 210, 205},
	}}
}

// LevelColor gives a level's colour. Above [Levels] the colours repeat.
func (t *Timeline) LevelColor(level Level) Color { return t.LevelColors[(level-1)%Levels] }

// Fill gives the colour of a bubble.
func (t *Timeline) Fill(b Bubble) Color {
	if b.OwnColor {
		return b.Color
	}
	return t.LevelColor(b.Level)
}

// SetColor colours the bubble at an index. Given its level's colour, it follows the level from then on.
func (t *Timeline) SetColor(bubble int, c Color) {
	b := &t.Bubbles[bubble]
	if b.Color, b.OwnColor = c, true; c == t.LevelColor(b.Level) {
		b.Color, b.OwnColor = Color{}, false
	}
}

// SetLevelColor colours a level, but not its bubbles that have their own colour.
func (t *Timeline) SetLevelColor(level Level, c Color) {
	t.LevelColors[(level-1)%Levels] = c
	t.adoptLevelColors()
}

// SetScheme colours all the levels.
func (t *Timeline) SetScheme(scheme Scheme) {
	copy(t.LevelColors, scheme.Colors)
	t.adoptLevelColors()
}

// adoptLevelColors is needed because a file cannot tell a bubble's own colour from the same one of its level.
func (t *Timeline) adoptLevelColors() {
	for i, b := range t.Bubbles {
		if b.OwnColor {
			t.SetColor(i, b.Color)
		}
	}
}
