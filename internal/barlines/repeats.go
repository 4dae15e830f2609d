package barlines

// repeatDots looks on both sides of a double or thick barline, and wants dots in most staves.
func (g group) repeatDots(page sheet, line divider) (before, after bool) {
	if line.right-line.left < 0.3*g.space() {
		return false, false
	}
	dotted := func(edge, step float64) bool {
		count := 0
		for _, s := range g {
			// Far enough to pass a thin line that has blurred into the thick one.
			for distance := 0.3 * s.space; distance < 1.6*s.space; distance++ {
				if s.dotsAt(page, round(edge+step*distance), int(step)) {
					count++
					break
				}
			}
		}
		return 2*count > len(g)
	}
	return dotted(line.left, -1), dotted(line.right, 1)
}

// dotsAt tells whether a column has a dot in each inner space, and nothing in the outer ones.
func (s *staff) dotsAt(page sheet, x, outwards int) bool {
	c := s.at(float64(x))
	if max(page.at(x, round(c.line(0.5))), page.at(x, round(c.line(3.5)))) >= page.solid {
		return false
	}
	// The crossbars of a natural look like dots, but its left side goes up and its right side down.
	top, bottom := round(c.line(0.72)), round(c.line(3.28))
	for dx := -round(0.3 * s.space); dx <= round(0.3*s.space); dx++ {
		if page.at(x+dx, top) >= page.firm() && !page.nearInk(x+dx, bottom) || page.at(x+dx, bottom) >= page.firm() && !page.nearInk(x+dx, top) {
			return false
		}
	}
	dotNear := func(line float64) bool {
		for n := range 9 {
			if s.dotAt(page, x+n%3-1, round(c.line(line))+n/3-1, outwards) {
				return true
			}
		}
		return false
	}
	return dotNear(1.5) && dotNear(2.5)
}

// dotAt tells whether there is a small spot, with paper on its outer side and a dip on the other.
func (s *staff) dotAt(page sheet, x, y, outwards int) bool {
	peak := int(page.at(x, y))
	if peak < int(page.firm()) || 3*int(min(page.at(x, y-1), page.at(x, y+1), page.at(x-1, y), page.at(x+1, y))) < 2*peak {
		return false
	}
	// The back of the common-time C is as narrow as a dot, but runs on through the middle line.
	middle, palest := round(s.line(float64(x), 2)), peak
	for row := min(y, middle); row <= max(y, middle); row++ {
		palest = min(palest, int(page.at(x, row)))
	}
	if 5*palest > 4*peak {
		return false
	}
	reach := func(step, edge int) int {
		n := 1
		for n < int(s.space) && int(page.at(x+n*step, y)) > edge {
			n++
		}
		return n
	}
	width := float64(reach(outwards, peak/2) + reach(-outwards, peak*3/4) - 1)
	return width > 0.25*s.space && width < 0.75*s.space
}
