package pagelayout

import "image"

// farthest pans to an edge of any page.
const farthest = 1 << 24

// Show goes to the top of a page, or to the nearer end of the book.
func (l *Layout) Show(page Page) {
	l.page = max(min(page, l.count-1), 0)
	l.toTop()
}

func (l *Layout) toTop() {
	l.top = 0
	l.settle()
	l.view.Pan(image.Pt(0, farthest))
}

// ToFoot moves to the foot of the current page.
func (l *Layout) ToFoot() {
	l.top = l.window.Y - l.Size(l.page).Y
	l.settle()
	l.view.Pan(image.Pt(0, -farthest))
}

// Adopt makes a page the current one where it now lies, and reports whether it is placed at all.
func (l *Layout) Adopt(page Page) bool {
	placed, ok := l.Place(page)
	if ok {
		l.page, l.top = page, placed.Rect.Min.Y
		l.settle()
	}
	return ok
}

// Neighbour gives the page that one turn forward or back leads to, if there is one.
func (l *Layout) Neighbour(forward bool) (Page, bool) {
	page := l.first(l.first(l.page) - 1)
	if forward {
		if page = l.page + 1; l.first(page) == l.first(l.page) {
			page++
		}
	}
	return page, 0 <= page && page < l.count
}

// Corner gives the top left of the current page.
func (l *Layout) Corner() image.Point {
	placed, _ := l.Place(l.page)
	return placed.Rect.Min
}

// Shift moves the pages as far as they can go, and reports whether they moved. The current page stays so.
func (l *Layout) Shift(by image.Point) bool {
	before := l.Corner()
	l.view.Pan(by)
	l.top += by.Y
	l.settle()
	return l.Corner() != before
}

// Pan is Shift, after which the current page of a column is the one being read.
func (l *Layout) Pan(by image.Point) bool {
	moved := l.Shift(by)
	if moved && l.mode == Continuous {
		l.Adopt(l.mostVisible())
	}
	return moved
}

// mostVisible prefers the book's last page once its foot shows, or a short one could never be reached.
func (l *Layout) mostVisible() Page {
	best, most := l.page, 0
	for _, placed := range l.Visible() {
		if placed.Page == 0 && placed.Rect.Min.Y >= 0 || placed.Page == l.count-1 && placed.Rect.Max.Y <= l.window.Y {
			return placed.Page
		}
		if height := placed.Rect.Intersect(l.Window()).Dy(); height > most {
			best, most = placed.Page, height
		}
	}
	return best
}

// ZoomAbout multiplies the zoom, keeping still what lies at a point of the window.
func (l *Layout) ZoomAbout(factor float64, point image.Point) {
	if l.rescale(point.Y, func() { l.view.ZoomAbout(factor, point) }); l.mode == Continuous {
		l.Adopt(l.mostVisible())
	}
}

// rescale makes a change of size, keeping a column still at a height in the window.
func (l *Layout) rescale(y int, change func()) {
	before := l.Size(l.page).Y
	change()
	if before > 1 { // or the window had no size yet
		l.top = y - times(y-l.top, float64(l.Size(l.page).Y)/float64(before))
	} else {
		l.top = 0
	}
	l.settle()
}

// ToReveal gives the Shift that shows an area of the window's plane, which is none
// if as much of it shows as can. The area then lies near the top left, since that
// leaves room for what is read next.
func (l *Layout) ToReveal(area image.Rectangle) image.Point {
	shift := func(begin, end, window int) int {
		if begin >= 0 && end <= window {
			return 0
		}
		return min(window/12, max(window-(end-begin), 0)/2) - begin
	}
	moved := *l
	moved.Shift(image.Pt(shift(area.Min.X, area.Max.X, l.window.X), shift(area.Min.Y, area.Max.Y, l.window.Y)))
	return moved.Corner().Sub(l.Corner())
}
