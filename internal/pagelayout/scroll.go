package pagelayout

import "image"

// Axis is a direction in which pages scroll.
type Axis int

// The axes.
const (
	Across Axis = iota
	Down
)

func (a Axis) of(point image.Point) int {
	if a == Across {
		return point.X
	}
	return point.Y
}

// Scroll is what a scroll bar shows, in fractions.
type Scroll struct {
	// Shown is how much is in the window, and 1 when nothing is left to scroll to.
	Shown float64
	// At runs from 0 at the start to 1 at the end.
	At float64
}

// Scroll tells how far the page, the pair or the whole column has been scrolled.
func (l *Layout) Scroll(axis Axis) Scroll {
	const rounding = 1
	offset, whole := l.extent(axis)
	window := axis.of(l.window)
	if l.count == 0 || window < 1 || whole <= window+rounding {
		return Scroll{Shown: 1}
	}
	return Scroll{Shown: float64(window) / float64(whole), At: min(max(float64(offset)/float64(whole-window), 0), 1)}
}

// ScrollTo is Pan to where [Scroll.At] has a value.
func (l *Layout) ScrollTo(axis Axis, at float64) (moved bool) {
	offset, whole := l.extent(axis)
	wanted := times(max(whole-axis.of(l.window), 0), min(max(at, 0), 1))
	switch {
	case axis == Across:
		return l.Pan(image.Pt(offset-wanted, 0))
	case l.mode != Continuous:
		return l.Pan(image.Pt(0, offset-wanted))
	case wanted == offset:
		return false
	}
	// Pages are placed from the current one, so a long way is gone by changing that.
	for l.page, l.top = 0, -wanted; l.page < l.count-1 && l.top+l.Size(l.page).Y < 0; l.page++ {
		l.top += l.Size(l.page).Y + l.gap
	}
	l.settle()
	l.Adopt(l.mostVisible())
	return true
}

// extent gives, in pixels, how much lies before the window, and how much there is in all.
func (l *Layout) extent(axis Axis) (offset, whole int) {
	if axis == Across || l.mode != Continuous {
		row := l.view.Page()
		return -axis.of(row.Min), axis.of(row.Size())
	}
	for page := range l.count {
		if page == l.page {
			offset = whole - l.top
		}
		whole += l.Size(page).Y + l.gap
	}
	return offset, whole - l.gap
}
