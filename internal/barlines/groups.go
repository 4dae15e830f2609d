package barlines

import (
	"cmp"
	"math"
	"slices"
)

// group is the staves of one system, from top to bottom.
type group []*staff

func (g group) first() *staff { return g[0] }

func (g group) last() *staff { return g[len(g)-1] }

func (g group) of(property func(*staff) float64) []float64 {
	values := make([]float64, len(g))
	for i, s := range g {
		values[i] = property(s)
	}
	return values
}

// left leans to the longer staves, since fading shortens a staff and little lengthens it.
func (g group) left() float64 { return quantile(g.of(func(s *staff) float64 { return s.left }), 0.4) }

func (g group) right() float64 { return quantile(g.of(func(s *staff) float64 { return s.right }), 0.6) }

func (g group) space() float64 { return quantile(g.of(func(s *staff) float64 { return s.space }), 0.4) }

func (g group) width() float64 { return g.right() - g.left() }

// level tells whether two groups are at the same height, at least in part.
func (g group) level(other group) bool {
	x := (max(g.left(), other.left()) + min(g.right(), other.right())) / 2
	return g.first().line(x, 0) < other.last().line(x, 4) && other.first().line(x, 0) < g.last().line(x, 4)
}

// groupStaves puts each staff with those above it if they are played together.
func groupStaves(page sheet, staves []*staff) []group {
	var groups []group
	for i, s := range staves {
		above := staffAbove(staves, i)
		belongs := func(g group) bool {
			leastInked := 0.85
			if g.last() != above { // past a staff that was missed, or has one line
				if slices.ContainsFunc(staves[slices.Index(staves, g.last())+1:i], func(between *staff) bool { return between.reaches(s.left + space) }) {
					return false
				}
				leastInked = 0.97
			}
			shared, all := sharedBarlines(g.last(), s)
			if tied(page, g.last(), s, leastInked) {
				return all < 4 || share(shared, all) > 0.4 // or else the line is a frame or the page's edge
			}
			return g.last() == above && shared >= 4 && share(shared, all) > 0.85 && setClose(staves, i)
		}
		at := len(groups) - 1
		for at >= 0 && !belongs(groups[at]) {
			at--
		}
		if at >= 0 {
			groups[at] = append(groups[at], s)
		} else {
			groups = append(groups, group{s})
		}
	}
	// A badly faded staff is found in pieces, of which only one is tied to its system.
	all := slices.Clone(groups)
	return slices.DeleteFunc(groups, func(g group) bool {
		return slices.ContainsFunc(all, func(whole group) bool {
			return len(whole) > len(g) && whole.level(g) && g.left() < whole.right()-4*space && whole.left() < g.right()-4*space
		})
	})
}

// staffAbove gives the next staff up that runs along most of the same stretch, or nil.
func staffAbove(staves []*staff, index int) *staff {
	s := staves[index]
	for _, above := range slices.Backward(staves[:index]) {
		if left, right := s.overlap(above); right-left > 0.6*max(s.width(), above.width()) {
			return above
		}
	}
	return nil
}

func gapBetween(upper, lower *staff) float64 {
	left, right := upper.overlap(lower)
	return lower.line((left+right)/2, 0) - upper.line((left+right)/2, 4)
}

// tied tells whether a line runs from one staff to the other: at their left edge, or as barlines.
func tied(page sheet, upper, lower *staff, leastInked float64) bool {
	const widestGap = 40 * space
	if gap := gapBetween(upper, lower); gap < space || gap > widestGap {
		return false
	}
	for _, edge := range []float64{upper.left, lower.left} {
		for x := edge - 1.5*space; x < edge+1.5*space; x++ {
			for _, lean := range []float64{0, -3, 3} {
				if bridge(page, upper, lower, x, x+lean) > leastInked {
					return true
				}
			}
		}
	}
	crossing, last := 0, 0.0
	for _, k := range upper.strokes {
		other, found := lower.strokeNear(k.x(), space/2)
		if found && k.x() > last+2*space && upper.reaches(k.x()) && min(k.likeness(true, true), other.likeness(true, true)) > 0.6 &&
			bridge(page, upper, lower, k.x(), other.x()) > max(leastInked, 0.95) {
			crossing, last = crossing+1, k.x()
		}
	}
	return crossing >= 2 // one may be a fold or a scratch
}

// sharedBarlines counts the inner barlines of two staves, and those that the other staff has too.
func sharedBarlines(upper, lower *staff) (shared, all int) {
	for _, pair := range [][2]*staff{{upper, lower}, {lower, upper}} {
		for _, k := range pair[0].strokes {
			if k.x() < pair[0].left+4*space || k.x() > pair[0].right-2*space || k.likeness(k.above > 3, k.below > 3) < 0.7 {
				continue
			}
			all++
			if _, found := pair[1].strokeNear(k.x(), space/2); found {
				shared++
			}
		}
	}
	return shared, all
}

// setClose tells whether a staff is clearly nearer to the one above than other staves are to
// theirs. The lines of a solo part may be barred alike by chance, but are evenly spaced.
func setClose(staves []*staff, index int) bool {
	var gaps []float64
	for i, s := range staves {
		if above := staffAbove(staves, i); above != nil && i != index {
			gaps = append(gaps, gapBetween(above, s))
		}
	}
	return gapBetween(staffAbove(staves, index), staves[index]) < 0.8*quantile(gaps, 0.7)
}

// withoutAsides drops ossias and the examples in footnotes, which are smaller than the music, and shorter or of fewer staves.
func withoutAsides(groups []group) []group {
	if len(groups) == 0 {
		return nil
	}
	main := slices.MaxFunc(groups, func(a, b group) int {
		return cmp.Compare(a.width()*a.space()*math.Sqrt(float64(len(a))), b.width()*b.space()*math.Sqrt(float64(len(b))))
	})
	return slices.DeleteFunc(groups, func(g group) bool {
		return g.space() < 0.87*main.space() && (g.width() < 0.8*main.width() || len(g) < len(main))
	})
}

// readingOrder takes the left page of an opening before the right, and
// systems that share a line, as a coda may, from left to right.
func readingOrder(groups []group) []group {
	for _, g := range groups {
		var before, after []group
		for _, other := range groups {
			if other.right() < g.left() {
				before = append(before, other)
			} else if other.left() > g.left()-12*space {
				after = append(after, other)
			}
		}
		if len(before) > 0 && len(after) > 0 && len(before)+len(after) == len(groups) {
			return append(readingOrder(before), readingOrder(after)...)
		}
	}
	for i := 1; i < len(groups); i++ {
		for j := i; j > 0 && groups[j].right() < groups[j-1].left() && groups[j].level(groups[j-1]); j-- {
			groups[j], groups[j-1] = groups[j-1], groups[j]
		}
	}
	return groups
}
