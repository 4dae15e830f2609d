package annotation

import (
	"math"
	"slices"

	"reprise/internal/typeset"
	"reprise/viewer"
)

// Figure is a mark's shape on a leaf. The screen, the pointer and the PDF all use it.
type Figure struct {
	// Strokes have round ends and corners, and are Size wide.
	Strokes [][]Vec
	Size    float64
	// Lines of text are Size high, and turned by Turn about Origin, their top left.
	Lines  []*typeset.Line
	Origin Vec
	Turn   viewer.Rotation
	Bounds Rect
}

// Baseline gives where a line of text starts, from Origin and before it is turned.
func (f Figure) Baseline(line int) Vec {
	return Vec{0, (typeset.Baseline + float64(line)*typeset.Leading) * f.Size}
}

// On gives the mark's shape on a leaf.
func (m Mark) On(leaf Leaf) Figure {
	f := Figure{Size: m.Size * leaf.shorterSide()}
	places := make([]Vec, len(m.Points))
	for i, point := range m.Points {
		places[i] = leaf.Place(point)
	}
	if m.Kind == Text {
		f.write(m.Text, places[0], leaf.Rotation-m.Turn, leaf.Rect)
		return f
	}
	f.Strokes = strokes(m.Kind, places, 2*f.Size+leaf.shorterSide()/110)
	f.Bounds = Around(slices.Concat(f.Strokes...)...).Grown(f.Size / 2)
	return f
}

// strokes gives an arrow's barbs and a bracket's hooks the length of tip.
func strokes(kind Kind, places []Vec, tip float64) [][]Vec {
	a, b := places[0], places[len(places)-1]
	along := b.Minus(a).Times(tip / max(b.Minus(a).Len(), 1e-9))
	across := along.Turned(1)
	switch kind {
	case Arrow:
		back := b.Minus(along)
		return [][]Vec{{a, b}, {back.Plus(across.Times(0.45)), b, back.Minus(across.Times(0.45))}}
	case Bracket:
		return [][]Vec{{a.Plus(across), a, b, b.Plus(across)}}
	case Box:
		return [][]Vec{{a, {b.X, a.Y}, b, {a.X, b.Y}, a}}
	case Ellipse:
		const sides = 120
		centre, radius, ring := a.Plus(b).Times(0.5), b.Minus(a).Times(0.5), make([]Vec, sides+1)
		for i := range ring {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
			ring[i] = centre.Plus(Vec{radius.X * cos, radius.Y * sin})
		}
		return [][]Vec{ring}
	}
	if len(places) <= 2 {
		return [][]Vec{{a, b}}
	}
	return [][]Vec{smoothed(smoothed(places))}
}

// smoothed cuts the corners that a mouse leaves, by Chaikin's rule, and keeps the ends.
func smoothed(path []Vec) []Vec {
	cut := append(make([]Vec, 0, 2*len(path)), path[0])
	for i, to := range path[1:] {
		quarter := to.Minus(path[i]).Times(0.25)
		cut = append(cut, path[i].Plus(quarter), to.Minus(quarter))
	}
	return append(cut, path[len(path)-1])
}

// Touches reports whether the figure's ink, or the box of its text, is within reach of a place.
func (f Figure) Touches(at Vec, reach float64) bool {
	if !f.Bounds.Grown(reach).Holds(at) {
		return false
	}
	for _, stroke := range f.Strokes {
		for i, to := range stroke[1:] {
			if at.From(stroke[i], to) <= reach+f.Size/2 {
				return true
			}
		}
	}
	return f.Lines != nil
}

// Layered gives marks in the order in which they are drawn: highlighting lies under all else.
func Layered(marks []Mark) []Mark {
	under := slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return m.Kind != Highlighter })
	return append(under, slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return m.Kind == Highlighter })...)
}
