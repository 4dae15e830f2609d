package annotation

import (
	"image"
	"math"

	"reprise/viewer"
)

// Vec is a place or a step where a page is shown, in pixels or in a PDF's points, with y downward.
type Vec struct{ X, Y float64 }

// Plus gives v+w.
func (v Vec) Plus(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Minus gives v-w.
func (v Vec) Minus(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Times scales v.
func (v Vec) Times(k float64) Vec { return Vec{k * v.X, k * v.Y} }

// Len gives the length of v.
func (v Vec) Len() float64 { return math.Sqrt(v.X*v.X + v.Y*v.Y) }

// Turned gives v turned clockwise.
func (v Vec) Turned(by viewer.Rotation) Vec {
	for range by & 3 {
		v = Vec{-v.Y, v.X}
	}
	return v
}

// From gives the distance to the segment between a and b.
func (v Vec) From(a, b Vec) float64 {
	along, to := b.Minus(a), v.Minus(a)
	if square := along.X*along.X + along.Y*along.Y; square > 0 {
		to = to.Minus(along.Times(min(max((to.X*along.X+to.Y*along.Y)/square, 0), 1)))
	}
	return to.Len()
}

// Rect is an upright rectangle.
type Rect struct{ Min, Max Vec }

// Around gives the least Rect that holds some places.
func Around(places ...Vec) Rect {
	r := Rect{places[0], places[0]}
	for _, v := range places {
		r = Rect{Vec{min(r.Min.X, v.X), min(r.Min.Y, v.Y)}, Vec{max(r.Max.X, v.X), max(r.Max.Y, v.Y)}}
	}
	return r
}

// Grown moves each side outward.
func (r Rect) Grown(by float64) Rect { return Rect{r.Min.Minus(Vec{by, by}), r.Max.Plus(Vec{by, by})} }

// Holds reports whether a place is in r.
func (r Rect) Holds(v Vec) bool { return Around(r.Min, r.Max, v) == r }

// Allows gives the step nearest to by that leaves a box in r. Of a box too large, it keeps the top left.
func (r Rect) Allows(box Rect, by Vec) Vec {
	least, most := r.Min.Minus(box.Min), r.Max.Minus(box.Max)
	return Vec{max(min(by.X, most.X), least.X), max(min(by.Y, most.Y), least.Y)}
}

// Pixels gives those that r touches.
func (r Rect) Pixels() image.Rectangle {
	return image.Rect(int(math.Floor(r.Min.X)), int(math.Floor(r.Min.Y)), int(math.Ceil(r.Max.X)), int(math.Ceil(r.Max.Y)))
}

// Leaf is a sheet where it is shown.
type Leaf struct {
	Sheet Sheet
	Rect
	Rotation viewer.Rotation
}

// Place tells where a point of the page is shown.
func (l Leaf) Place(p Point) Vec {
	x, y := l.Rotation.Point(p[0], p[1])
	return Vec{l.Min.X + x*(l.Max.X-l.Min.X), l.Min.Y + y*(l.Max.Y-l.Min.Y)}
}

// Point is the inverse of Place, to a fiftieth of a millimetre on A4.
func (l Leaf) Point(at Vec) Point {
	const steps = 1e4
	x, y := (-l.Rotation).Point((at.X-l.Min.X)/(l.Max.X-l.Min.X), (at.Y-l.Min.Y)/(l.Max.Y-l.Min.Y))
	return Point{math.Round(x*steps) / steps, math.Round(y*steps) / steps}
}

func (l Leaf) shorterSide() float64 { return min(l.Max.X-l.Min.X, l.Max.Y-l.Min.Y) }
