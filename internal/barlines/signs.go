package barlines

// holdsMusic tells a bar from a stretch of clefs and signatures.
func (g group) holdsMusic(page sheet, left, right float64) bool {
	const widestSignatures = 22
	if right-left > widestSignatures*g.space() {
		return true
	}
	x, _ := g.musicBegins(page, left, right)
	return x < right
}

// musicBegins passes over clefs and signatures, which are tightly set and have no noteheads.
// It stops at a black note, or else before a wide gap, or else at right.
func (g group) musicBegins(page sheet, left, right float64) (x float64, atNote bool) {
	const widestGap = 2.8
	unit, gap := g.space(), 0.0
	for x := left; x < right; x++ {
		gap++
		for _, s := range g {
			if s.marked(page, round(x)) {
				gap = 0
			}
			if x > left+0.6*unit && x < right-0.6*unit && s.noteheadAt(page, round(x)) {
				return x, true
			}
		}
		if gap > widestGap*unit {
			return x - gap, false
		}
	}
	return right, false
}

// blank tells whether a stretch of staves has nothing on it.
func (g group) blank(page sheet, left, right float64) bool {
	for _, s := range g {
		run := 0.0
		for x := round(left + s.space/2); x < round(right-s.space/2); x++ {
			if run++; !s.marked(page, x) {
				run = 0
			} else if run > 0.7*s.space {
				return false
			}
		}
	}
	return true
}

// notated tells music from a table with five rules: every clef, note and rest
// has a part that is thicker than the strokes of letters set between the lines.
func (g group) notated(page sheet) bool {
	for _, s := range g {
		for x := round(s.left); x < round(s.right); x += 2 {
			c := s.at(float64(x))
			for y := round(c.line(-1)); y < round(c.line(5)); y += 2 {
				if !s.onLine(c, y) && page.filled(x, y, 0.19*s.space, 0.19*s.space) {
					return true
				}
			}
		}
	}
	return false
}

// marked tells whether a column of the staff has ink beside that of its lines.
func (s *staff) marked(page sheet, x int) bool {
	c, inked := s.at(float64(x)), 0
	for y := round(c.line(-0.5)); y <= round(c.line(4.5)); y++ {
		if page.blot(x, y) && !s.onLine(c, y) {
			inked++
		}
	}
	return inked >= 2
}

// noteheadAt tells whether a black notehead is centred on a column, on or near the staff.
func (s *staff) noteheadAt(page sheet, x int) bool {
	c := s.at(float64(x))
	// Ink that has spread makes heads larger, and fills in sharps and flats.
	spread := 0.8 * max(s.thickness-0.21*c.space, 0)
	for y := round(c.line(-3)); y <= round(c.line(7)); y++ {
		if page.filled(x, y, 0.48*c.space+spread, 0.35*c.space+spread) && s.stemNear(page, x, y) {
			return true
		}
	}
	return false
}

// stemNear tells whether a stem rises from the right of a notehead or falls from its left.
func (s *staff) stemNear(page sheet, x, y int) bool {
	for _, side := range []int{1, -1} {
		for dx := round(0.35 * s.space); dx <= round(0.85*s.space); dx++ {
			if s.stemFrom(page, x+side*dx, y, -side) {
				return true
			}
		}
	}
	return false
}

// stemFrom wants a long line that is bare for part of the way, as those of blotted sharps are not.
func (s *staff) stemFrom(page sheet, x, y, step int) bool {
	c, aside := s.at(float64(x)), round(0.4*s.space)
	n, bare, longestBare := round(0.3*s.space), 0, 0
	for ; (page.nearInk(x, y+step*n) || page.nearInk(x, y+step*(n+2))) && float64(n) < 8*s.space; n++ {
		row := y + step*n
		if bare++; !s.onLine(c, row) && (page.blot(x-aside, row) || page.blot(x+aside, row)) {
			bare = 0
		}
		longestBare = max(longestBare, bare)
	}
	return float64(n) >= 2.3*s.space && float64(longestBare) >= 1.1*s.space
}

// blot tells solid ink from a speck.
func (s sheet) blot(x, y int) bool { return min(s.at(x, y-1), s.at(x, y), s.at(x, y+1)) >= s.solid }

// filled tells whether an ellipse, tilted as a notehead is, is solid ink.
func (s sheet) filled(x, y int, halfWidth, halfHeight float64) bool {
	if s.at(x, y) < s.solid {
		return false
	}
	pinholes := int(halfWidth * halfHeight / 8) // about one pixel in 25, and none at the rim
	for dx := -int(halfWidth); dx <= int(halfWidth); dx++ {
		for dy := -int(halfHeight) - 1; dy <= int(halfHeight)+1; dy++ {
			u, v := float64(dx)/halfWidth, (float64(dy)+0.25*float64(dx))/halfHeight
			if u*u+v*v > 1 || s.at(x+dx, y+dy) >= s.solid {
				continue
			}
			if pinholes--; pinholes < 0 || u*u+v*v > 0.5 {
				return false
			}
		}
	}
	return true
}
