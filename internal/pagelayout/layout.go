// Package pagelayout places the pages of a score in a window, in pixels: one at
// a time, two side by side, or all in a column.
package pagelayout

import (
	"image"
	"math"

	"reprise/internal/catalog"
	"reprise/viewer"
)

// Page counts from 0 through a container.
type Page = catalog.ContainerOffset

// Mode is a way to lay out pages. Its value is stored in the user's preferences.
type Mode string

// The modes.
const (
	One        Mode = "one"
	Two        Mode = "two"
	Continuous Mode = "continuous"
)

// Layout has a current page, which is the one named to the user, and places the others around it.
type Layout struct {
	// view sizes and places the current page, or the current pair as one shape.
	view     viewer.View
	window   image.Point
	gap      int
	mode     Mode
	rotation viewer.Rotation

	count, page Page
	// top is where the current page begins in a column, which scrolls beyond what view allows.
	top int
	// shapes are upright. A page that has not been drawn is taken to be like the first that was.
	shapes map[Page]image.Point
	guess  image.Point
}

// New makes a Layout with no pages. An unknown mode is One.
func New(mode Mode, fit viewer.Fit) *Layout {
	l := &Layout{}
	l.view.SetFit(fit)
	l.Reset(0)
	l.SetMode(mode)
	return l
}

// Reset begins an upright book of some pages, at its first.
func (l *Layout) Reset(count Page) {
	l.count, l.rotation, l.shapes, l.guess = count, 0, map[Page]image.Point{}, image.Pt(210, 297)
	l.Show(0)
}

// Page gives the current page.
func (l *Layout) Page() Page { return l.page }

// Mode tells how the pages are laid out.
func (l *Layout) Mode() Mode { return l.mode }

// SetMode changes how the pages are laid out. A pair starts wholly in view.
func (l *Layout) SetMode(mode Mode) {
	switch l.mode = mode; mode {
	case Two:
		l.view.SetFit(viewer.FitPage)
	case One, Continuous:
	default:
		l.mode = One
	}
	l.toTop()
}

// Rotation tells how the pages are turned, from 0 to 3.
func (l *Layout) Rotation() viewer.Rotation { return l.rotation }

// Rotate turns all the pages further.
func (l *Layout) Rotate(by viewer.Rotation) {
	l.rotation = (l.rotation + by) & 3
	l.toTop()
}

// Fit tells how the pages are sized.
func (l *Layout) Fit() viewer.Fit { return l.view.Fit() }

// SetFit changes how the pages are sized.
func (l *Layout) SetFit(fit viewer.Fit) {
	if l.rescale(0, func() { l.view.SetFit(fit) }); fit == viewer.FitPage {
		l.toTop()
	}
}

// Window gives the area in which pages are fitted.
func (l *Layout) Window() image.Rectangle { return image.Rectangle{Max: l.window} }

// Resize sets the size of the window, and the gap between pages.
func (l *Layout) Resize(window image.Point, gap int) {
	l.rescale(0, func() {
		l.window, l.gap = window, gap
		l.view.Resize(window)
	})
}

// SetShape gives a page's proportions, as the size of a picture of it as it is now turned.
func (l *Layout) SetShape(page Page, picture image.Point) {
	if len(l.shapes) == 0 {
		l.guess = l.rotation.Size(picture)
	}
	l.shapes[page] = l.rotation.Size(picture)
	l.settle()
}

func (l *Layout) paired() bool { return l.mode == Two && l.count > 1 }

// Box gives the box that each page fits. It does not depend on any page's shape,
// so a page can be drawn before it is placed.
func (l *Layout) Box() image.Point {
	box := l.view.Box()
	if l.paired() {
		box.X = (box.X - l.gap) / 2
	}
	return box
}

// Size gives the size that a page has, or would have, in the window.
func (l *Layout) Size(page Page) image.Point {
	shape, known := l.shapes[page]
	if !known {
		shape = l.guess
	}
	shape, box := l.rotation.Size(shape), l.Box()
	scale := min(float64(box.X)/float64(shape.X), float64(box.Y)/float64(shape.Y))
	return image.Pt(max(times(shape.X, scale), 1), max(times(shape.Y, scale), 1))
}

func times(length int, by float64) int { return int(math.Round(float64(length) * by)) }

// settle brings view up to date, and keeps a column from scrolling past its ends.
func (l *Layout) settle() {
	shape := l.Size(l.page)
	if l.paired() {
		left, right := l.Size(l.page&^1), l.Size(min(l.page|1, l.count-1))
		shape = image.Pt(2*max(left.X, right.X)+l.gap, max(left.Y, right.Y))
	}
	if l.view.SetShape(shape); l.mode != Continuous {
		return
	}
	above, below := 0, shape.Y
	for page := l.page - 1; page >= 0 && above < max(l.top, l.window.Y); page-- {
		above += l.Size(page).Y + l.gap
	}
	for page := l.page + 1; page < l.count && below < l.window.Y-min(l.top, 0); page++ {
		below += l.Size(page).Y + l.gap
	}
	if spare := l.window.Y - above - below; spare > 0 {
		l.top = above + spare/2
	} else {
		l.top = min(max(l.top, l.window.Y-below), above)
	}
}
