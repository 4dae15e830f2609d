// Package annotation is what a reader draws on the pages of a score: the marks,
// their shapes, and the file in which they are handed out.
package annotation

import (
	"crypto/rand"
	"errors"
	"fmt"
	"image/color"
	"slices"
	"unicode/utf8"

	"reprise/internal/catalog"
	"reprise/viewer"
)

// Kind is the tool that made a mark.
type Kind string

// The kinds.
const (
	Pen         Kind = "pen"
	Highlighter Kind = "highlighter"
	Line        Kind = "line"
	Arrow       Kind = "arrow"
	Bracket     Kind = "bracket"
	Box         Kind = "box"
	Ellipse     Kind = "ellipse"
	Text        Kind = "text"
)

// Freehand reports whether marks of this kind follow the pointer.
func (k Kind) Freehand() bool { return k == Pen || k == Highlighter }

// The limits of one mark.
const (
	MaxPoints  = 20_000
	MaxLetters = 2000
	maxSize    = 0.2
)

// Sheet names a page by the file that it is in, so that its marks stay with it when
// a score gains pages, is imported after being read in place, or is in another library.
type Sheet struct {
	Scan catalog.Digest      `json:"scan"`
	Page catalog.MediaOffset `json:"page"`
}

// Sheets gives the first pages of a file.
func Sheets(scan catalog.Digest, pages catalog.MediaOffset) []Sheet {
	sheets := make([]Sheet, pages)
	for page := range pages {
		sheets[page] = Sheet{scan, page}
	}
	return sheets
}

// ID tells a mark from the others on its sheet.
type ID string

// NewID gives an ID that no other program will.
func NewID() ID { return ID(rand.Text()[:16]) }

// Key names a mark.
type Key struct {
	ID ID `json:"id"`
	Sheet
}

// Point is x and y in fractions of the upright page, from its top left.
type Point [2]float64

// Colour is #rrggbb.
type Colour string

// RGBA gives the colour, and whether it is well formed.
func (c Colour) RGBA() (color.RGBA, bool) {
	rgba := color.RGBA{A: 0xFF}
	_, err := fmt.Sscanf(string(c), "#%02x%02x%02x", &rgba.R, &rgba.G, &rgba.B)
	return rgba, err == nil && len(c) == len("#rrggbb")
}

// Mark is one annotation. Marks share their Points, which are never changed in place.
type Mark struct {
	Key
	Kind   Kind   `json:"kind"`
	Colour Colour `json:"colour"`
	// Size is the width of the line, or the height of the letters, as a fraction of the page's shorter side.
	Size float64 `json:"size"`
	// Points are a freehand path, a shape's two ends or opposite corners, or where text begins.
	Points []Point `json:"points"`
	Text   string  `json:"text,omitempty"`
	// Turn is the rotation of the page at which the text is upright.
	Turn viewer.Rotation `json:"turn,omitempty"`
}

// Equal reports whether two marks are alike in everything.
func (m Mark) Equal(other Mark) bool {
	return m.Key == other.Key && m.Kind == other.Kind && m.Colour == other.Colour && m.Size == other.Size &&
		m.Text == other.Text && m.Turn == other.Turn && slices.Equal(m.Points, other.Points)
}

// Check names what keeps a mark from being drawn.
func (m Mark) Check() error {
	least, most := 2, 2
	switch m.Kind {
	case Pen, Highlighter:
		least, most = 1, MaxPoints
	case Text:
		least, most = 1, 1
	case Line, Arrow, Bracket, Box, Ellipse:
	default:
		return fmt.Errorf("its kind, %.40q, is unknown", m.Kind)
	}
	_, coloured := m.Colour.RGBA()
	switch {
	case m.ID == "" || len(m.ID) > 64:
		return errors.New("it needs an id of up to 64 characters")
	case !m.Scan.Valid() || m.Page < 0:
		return errors.New("it does not name its scan and page")
	case !coloured:
		return fmt.Errorf("its colour, %.40q, is not like #1a4fd6", m.Colour)
	case m.Size <= 0 || m.Size > maxSize:
		return fmt.Errorf("its size must be above 0 and at most %v", maxSize)
	case len(m.Points) < least || len(m.Points) > most:
		return fmt.Errorf("it has %d points, which is too few or too many for a %s", len(m.Points), m.Kind)
	case slices.ContainsFunc(m.Points, func(p Point) bool { return p != p.OnPage() }):
		return errors.New("it has a point off the page")
	case m.Kind == Text && m.Text == "":
		return errors.New("it has no text")
	case utf8.RuneCountInString(m.Text) > MaxLetters:
		return fmt.Errorf("its text is over the limit of %d characters", MaxLetters)
	}
	return nil
}

// OnPage gives the nearest point of the page.
func (p Point) OnPage() Point { return Point{min(max(p[0], 0), 1), min(max(p[1], 0), 1)} }

// Change removes marks, and then adds or replaces others.
type Change struct {
	Remove []Key  `json:"remove,omitempty"`
	Put    []Mark `json:"put,omitempty"`
}
