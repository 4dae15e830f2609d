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

func (g group) space() float64 { return slices.Max(g.of(func(s *staff) float64 { return s.space })) }

// groupStaves puts each staff with the one above it if they are played together.
func groupStaves(page sheet, staves []*staff) []group {
	var groups []group
	for i, s := range staves {
		above := neighbour(staves, i, -1)
		at := slices.IndexFunc(groups, func(g group) bool { return g.last() == above })
		if at >= 0 && (tied(page, above, s) || barredAlike(above, s) && setClose(staves, i)) {
			groups[at] = append(groups[at], s)
		} else {
			groups = append(groups, group{s})
		}
	}
	return groups
}

// neighbour gives the next staff up or down that runs along most of the same stretch, or nil.
func neighbour(staves []*staff, from, step int) *staff {
	s := staves[from]
	for i := from + step; i >= 0 && i < len(staves); i += step {
		if left, right := s.overlap(staves[i]); right-left > 0.6*max(s.width(), staves[i].width()) {
			return staves[i]
		}
	}
	return nil
}

func gapBetween(upper, lower *staff) float64 {
	left, right := upper.overlap(lower)
	return lower.line((left+right)/2, 0) - upper.line((left+right)/2, 4)
}

// tied tells whether a line runs from one staff to the other: at their left edge, or as a barline.
func tied(page sheet, upper, lower *staff) bool {
	for _, edge := range []float64{upper.left, lower.left} {
		for x := edge - 1.5*space; x < edge+space/2; x++ {
			for _, lean := range []float64{0, -3, 3} {
				if bridge(page, upper, lower, x, x+lean) > 0.85 {
					return true
				}
			}
		}
	}
	for _, k := range upper.strokes {
		other, found := lower.strokeNear(k.x(), space/2)
		if found && min(k.likeness(true, true), other.likeness(true, true)) > 0.6 && bridge(page, upper, lower, k.x(), other.x()) > 0.95 {
			return true
		}
	}
	return false
}

// barredAlike tells whether two staves have their inner barlines in the same places.
func barredAlike(upper, lower *staff) bool {
	shared, all := 0, 0
	for _, pair := range [][2]*staff{{upper, lower}, {lower, upper}} {
		for _, k := range pair[0].strokes {
			if k.x() < pair[0].left+4*space || k.x() > pair[0].right-2*space || k.likeness(pair[0] == lower, pair[0] == upper) < 0.7 {
				continue
			}
			all++
			if _, found := pair[1].strokeNear(k.x(), space/2); found {
				shared++
			}
		}
	}
	return shared >= 4 && share(shared, all) > 0.85
}

// setClose tells whether a staff is clearly nearer to the one above than other staves are to
// theirs. The lines of a solo part may be barred alike by chance, but are evenly spaced.
func setClose(staves []*staff, index int) bool {
	var gaps []float64
	for i, s := range staves {
		if above := neighbour(staves, i, -1); above != nil && i != index {
			gaps = append(gaps, gapBetween(above, s))
		}
	}
	return gapBetween(neighbour(staves, index, -1), staves[index]) < 0.8*quantile(gaps, 0.7)
}

// withoutAsides drops ossias and the examples in footnotes, which are smaller and shorter than the music.
func withoutAsides(groups []group) []group {
	if len(groups) == 0 {
		return nil
	}
	width := func(g group) float64 { return g.right() - g.left() }
	main := slices.MaxFunc(groups, func(a, b group) int {
		return cmp.Compare(width(a)*a.space()*math.Sqrt(float64(len(a))), width(b)*b.space()*math.Sqrt(float64(len(b))))
	})
	return slices.DeleteFunc(groups, func(g group) bool {
		return g.space() < 0.87*main.space() && width(g) < 0.8*width(main)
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
		for j := i; j > 0 && groups[j].leadsInto(groups[j-1]); j-- {
			groups[j], groups[j-1] = groups[j-1], groups[j]
		}
	}
	return groups
}

// leadsInto tells whether another system is to the right on the same line.
func (g group) leadsInto(other group) bool {
	return g.right() < other.left() && g.first().line(g.right(), 0) < other.last().line(other.left(), 4) &&
		other.first().line(other.left(), 0) < g.last().line(g.right(), 4)
}
