package pagelayout

import (
	"image"
	"slices"

	"reprise/internal/catalog"
	"reprise/viewer"
)

// Placement is where a page lies in the window, and how it is turned.
type Placement struct {
	Page     Page
	Rect     image.Rectangle
	Rotation viewer.Rotation
}

// Area tells where a region of the upright page lies in the window.
func (p Placement) Area(region catalog.Region) image.Rectangle {
	at := func(x, y float64) image.Point {
		x, y = p.Rotation.Point(x, y)
		return p.Rect.Min.Add(image.Pt(times(p.Rect.Dx(), x), times(p.Rect.Dy(), y)))
	}
	return image.Rectangle{Min: at(region.X, region.Y), Max: at(region.X+region.Width, region.Y+region.Height)}.Canon()
}

// Fractions tells where a point of the window lies on the upright page.
func (p Placement) Fractions(point image.Point) (x, y float64) {
	point = point.Sub(p.Rect.Min)
	return (-p.Rotation).Point(float64(point.X)/float64(p.Rect.Dx()), float64(point.Y)/float64(p.Rect.Dy()))
}

// Place tells where a page lies, even out of sight. It fails for one that only a turn would show.
func (l *Layout) Place(page Page) (Placement, bool) {
	if page < 0 || page >= l.count || l.mode != Continuous && l.first(page) != l.first(l.page) {
		return Placement{}, false
	}
	row, size := l.view.Page(), l.Size(page)
	corner := row.Min.Add(row.Size().Sub(size).Div(2))
	switch spine := row.Min.X + (row.Dx()-l.gap)/2; {
	case l.mode == Continuous:
		corner.Y = l.top
		for between := page; between < l.page; between++ {
			corner.Y -= l.Size(between).Y + l.gap
		}
		for between := l.page; between < page; between++ {
			corner.Y += l.Size(between).Y + l.gap
		}
	case l.paired() && page%2 == 0:
		corner.X = spine - size.X
	case l.paired():
		corner.X = spine + l.gap
	}
	return Placement{page, image.Rectangle{Min: corner, Max: corner.Add(size)}, l.rotation}, true
}

// first gives the first of the pages that are turned together with one.
func (l *Layout) first(page Page) Page {
	if l.paired() {
		return page &^ 1
	}
	return page
}

// Visible gives, in order, the pages that show in the window or within a gap's width of it.
func (l *Layout) Visible() (visible []Placement) {
	const most = 64 // bounds the work for a book of slivers
	sight, page := l.Window().Inset(-l.gap), l.first(l.page)
	for l.mode == Continuous && l.page-page < most/2 {
		if above, ok := l.Place(page - 1); !ok || above.Rect.Max.Y <= sight.Min.Y {
			break
		}
		page--
	}
	for ; len(visible) < most; page++ {
		placed, ok := l.Place(page)
		if !ok || l.mode == Continuous && placed.Rect.Min.Y >= sight.Max.Y {
			break
		}
		if placed.Rect.Overlaps(sight) {
			visible = append(visible, placed)
		}
	}
	return visible
}

// Near gives the pages that may be shown soon, the likeliest first: those turned
// with upcoming, which is -1 if unknown, then those after and before the visible ones.
func (l *Layout) Near(upcoming Page) []Page {
	first, last := l.page, l.page
	if visible := l.Visible(); len(visible) > 0 {
		first, last = visible[0].Page, visible[len(visible)-1].Page
	}
	near := []Page{upcoming, last + 1, first - 1}
	if left := l.first(l.page); l.paired() {
		near = []Page{upcoming, upcoming ^ 1, left + 2, left + 3, left - 2, left - 1}
	}
	return slices.DeleteFunc(near, func(page Page) bool { return page < 0 || page >= l.count })
}
