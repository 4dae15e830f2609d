package binder

import (
	"math"
	"slices"

	"reprise/internal/catalog"
)

// narrowest and lowest limit a box, in fractions of the page.
const narrowest, lowest = 0.006, 0.01

// Edge is a side of a box.
type Edge int

// The edges. The top and the bottom are those of the whole system.
const (
	NoEdge Edge = iota
	Left
	Right
	Top
	Bottom
)

// Point is a place on a page, in fractions of its size.
type Point struct {
	Page Page
	X, Y float64
}

func (b Box) right() float64  { return b.Region.X + b.Region.Width }
func (b Box) bottom() float64 { return b.Region.Y + b.Region.Height }
func (b Box) middle() float64 { return b.Region.Y + b.Region.Height/2 }

func (b *Box) span(left, right float64) { b.Region.X, b.Region.Width = left, right-left }

// level reports whether two boxes stand in one system.
func (b Box) level(other Box) bool {
	return b.Page == other.Page && b.Region.Y < other.middle() && other.middle() < b.bottom()
}

// overlaps allows for boxes that only touch, or stand a little into each other.
func (b Box) overlaps(other Box) bool {
	shared := min(b.right(), other.right()) - max(b.Region.X, other.Region.X)
	return (b.level(other) || other.level(b)) && shared > min(b.Region.Width, other.Region.Width)/3
}

// before is the order of reading.
func (b Box) before(other Box) bool {
	switch {
	case b.Page != other.Page:
		return b.Page < other.Page
	case b.level(other):
		return b.Region.X < other.Region.X
	}
	return b.middle() < other.middle()
}

// adjoins reports whether a box and the next share a barline.
func (c *Chart) adjoins(i int) bool {
	return i >= 0 && i+1 < len(c.Boxes) && c.Boxes[i].level(c.Boxes[i+1]) && math.Abs(c.Boxes[i].right()-c.Boxes[i+1].Region.X) < narrowest
}

// System gives the first and last of the boxes that adjoin one.
func (c *Chart) System(i int) (first, last int) {
	first, last = i, i
	for c.adjoins(first - 1) {
		first--
	}
	for c.adjoins(last) {
		last++
	}
	return first, last
}

// BoxAt gives the box that holds a point, or -1.
func (c *Chart) BoxAt(p Point) int {
	return slices.IndexFunc(c.Boxes, func(b Box) bool { return b.Page == p.Page && b.Region.Contains(p.X, p.Y) })
}

// EdgeAt gives the nearest barline within reach of a point, or else the top or bottom of a system.
func (c *Chart) EdgeAt(p Point, reachX, reachY float64) (box int, edge Edge) {
	nearest := math.Inf(1)
	for i, b := range c.Boxes {
		r := b.Region
		if b.Page != p.Page || !(catalog.Region{X: r.X - reachX, Y: r.Y - reachY, Width: r.Width + 2*reachX, Height: r.Height + 2*reachY}).Contains(p.X, p.Y) {
			continue
		}
		for side, distance := range [...]float64{Left: (p.X - r.X) / reachX, Right: (p.X - b.right()) / reachX, Top: (p.Y - r.Y) / reachY, Bottom: (p.Y - b.bottom()) / reachY} {
			rank := math.Abs(distance)
			if Edge(side) >= Top {
				rank++
			}
			if Edge(side) != NoEdge && math.Abs(distance) <= 1 && rank < nearest {
				box, edge, nearest = i, Edge(side), rank
			}
		}
	}
	return box, edge
}

// Dragged gives the boxes with an edge of one moved as near to a point as it can go.
func (c *Chart) Dragged(i int, edge Edge, to Point) []Box {
	boxes := slices.Clone(c.Boxes)
	if edge == Left && c.adjoins(i-1) {
		i, edge = i-1, Right
	}
	box := &boxes[i]
	first, last := c.System(i)
	switch edge {
	case Left:
		box.span(max(min(to.X, box.right()-narrowest), 0), box.right())
	case Right:
		limit := 1.0
		if c.adjoins(i) {
			limit = boxes[i+1].right() - narrowest
		}
		x := min(max(to.X, box.Region.X+narrowest), limit)
		if box.span(box.Region.X, x); c.adjoins(i) {
			boxes[i+1].span(x, boxes[i+1].right())
		}
	case Top, Bottom:
		by := map[Edge]float64{Top: to.Y - box.Region.Y, Bottom: to.Y - box.bottom()}[edge]
		for j := first; j <= last; j++ {
			top, bottom := boxes[j].Region.Y, boxes[j].bottom()
			if edge == Top {
				top = max(min(top+by, bottom-lowest), 0)
			} else {
				bottom = min(max(bottom+by, top+lowest), 1)
			}
			boxes[j].Region.Y, boxes[j].Region.Height = top, bottom-top
		}
	case NoEdge:
	}
	return boxes
}

// Between gives the box with two opposite corners, as far as it lies on the first one's page.
func Between(a, b Point) Box {
	left, top := max(min(a.X, b.X), 0), max(min(a.Y, b.Y), 0)
	return Box{Page: a.Page, Region: catalog.Region{X: left, Y: top, Width: min(max(a.X, b.X), 1) - left, Height: min(max(a.Y, b.Y), 1) - top}}
}

// insert puts a box in its place, and gives that.
func (c *Chart) insert(box Box) int {
	i := len(c.Boxes)
	for i > 0 && box.before(c.Boxes[i-1]) {
		i--
	}
	c.insertAt(i, box)
	return i
}

// insertAt takes a new box for a bar that the edition seemed to lack, if it stands where one is Absent.
func (c *Chart) insertAt(i int, box Box) {
	if i < len(c.Boxes) && c.Boxes[i].Absent > 0 && !box.Out {
		c.Boxes[i].Absent--
	}
	c.Boxes = slices.Insert(c.Boxes, i, box)
}
