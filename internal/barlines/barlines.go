// Package barlines finds the systems and barlines on a page of music, scanned
// or engraved. docs/reference/finding-bars.md gives the method and its accuracy.
package barlines

import (
	"context"
	"image"
	"slices"

	"reprise/viewer"
)

// Barline is where one bar ends and the next begins. Like all coordinates
// here, X is a fraction of the page as given, however skewed that is.
type Barline struct {
	// X is taken halfway down the system.
	X float64
	// Closes and Opens tell of repeat dots before it and after it.
	Closes, Opens bool
}

// System is the staves that are played together.
type System struct {
	// Top and Bottom are of the top and bottom staff lines, at the first barline.
	Top, Bottom float64
	// Slope is how much Top and Bottom grow for each unit of X.
	Slope float64
	// Barlines run from left to right. The first is the system's left edge, so n+1
	// of them make n bars. A double bar or a repeat sign is one Barline.
	Barlines []Barline
}

// Box is a rectangle in fractions of the page.
type Box struct{ X, Y, Width, Height float64 }

// Bars gives a box for each bar, from barline to barline and from the top staff
// line to the bottom one. On a skewed page it is high enough to hold both ends.
func (s System) Bars() []Box {
	var boxes []Box
	for i := 1; i < len(s.Barlines); i++ {
		left, right := s.Barlines[i-1].X, s.Barlines[i].X
		a, b := s.Slope*(left-s.Barlines[0].X), s.Slope*(right-s.Barlines[0].X)
		top, bottom := within(s.Top+min(a, b), 0, 1), within(s.Bottom+max(a, b), 0, 1)
		boxes = append(boxes, Box{left, top, right - left, bottom - top})
	}
	return boxes
}

// OnPage gives the systems of a page in reading order, and none if it has no music. It draws the page at a size that suits it.
func OnPage(ctx context.Context, book *viewer.Book, page int) ([]System, error) {
	const usualSide, largestSide, leastSpace = 2400, 4000, 8
	picture, err := book.Uncached(ctx, page, image.Pt(usualSide, usualSide), viewer.Style{})
	if err != nil {
		return nil, err
	}
	ink := inkOf(picture)
	ruling := survey(ink)
	if hasMoreDetail := max(ink.w, ink.h) == usualSide; hasMoreDetail && ruling.space > 0 && ruling.space < leastSpace {
		if picture, err = book.Uncached(ctx, page, image.Pt(largestSide, largestSide), viewer.Style{}); err != nil {
			return nil, err
		}
		ink = inkOf(picture)
		ruling = survey(ink)
	}
	return detect(ink, ruling), ctx.Err()
}

func detect(ink plane, ruling ruling) []System {
	if ruling.space == 0 {
		return nil
	}
	page := straighten(ink, ruling)
	staves := findStaves(page)
	page.solid = page.solidOn(staves)
	for _, staff := range staves {
		staff.strokes = findStrokes(page, staff)
	}
	var systems []System
	barred := false
	for _, group := range readingOrder(withoutAsides(groupStaves(page, staves))) {
		if lines := group.divide(page); len(lines) > 1 && group.notated(page) {
			systems = append(systems, group.onPage(page.frame, lines))
			barred = barred || slices.ContainsFunc(lines, func(d divider) bool { return d.sure })
		}
	}
	if !barred { // the lines belong to a picture
		return nil
	}
	return systems
}

// onPage takes a system back to the page as given.
func (g group) onPage(frame frame, lines []divider) System {
	at := func(x float64) (middleX, top, bottom float64) {
		topX, top := frame.fractions(x, g.first().line(x, 0))
		bottomX, bottom := frame.fractions(x, g.last().line(x, 4))
		return within((topX+bottomX)/2, 0, 1), within(top, 0, 1), within(bottom, 0, 1)
	}
	left, top, bottom := at(lines[0].x())
	right, endTop, endBottom := at(lines[len(lines)-1].x())
	system := System{Top: top, Bottom: bottom, Slope: (endTop - top + endBottom - bottom) / 2 / max(right-left, 1e-6)}
	for _, line := range lines {
		x, _, _ := at(line.x())
		system.Barlines = append(system.Barlines, Barline{X: x, Closes: line.closes, Opens: line.opens})
	}
	return system
}
