package barlines

// findEnds goes outwards from x for as long as the lines do.
func (s *staff) findEnds(page sheet, x float64) {
	s.left, s.right = s.end(page, int(x), -1), s.end(page, int(x), 1)
}

// end sums the evidence for lines, less a toll for each column, and takes the
// highest total. That bridges a faded patch, but not a margin.
func (s *staff) end(page sheet, from, step int) float64 {
	const toll, widestFade = 0.12, 5 * space
	last, recent, total, highest := from, 0.0, 0.0, 0.0
	for x := from; x >= 0 && x < page.w && total > highest-toll*widestFade; x += step {
		lines, contrast := s.linesAt(page, x)
		if lines >= 4 { // notes may hide the lines, and a dark border may pass for them
			contrast = max(contrast, 0.9*toll)
		}
		if lines == 0 {
			total -= toll
		}
		// Smoothed, so that specks on and between the lines cancel out.
		recent += (contrast - recent) / 8
		if total += max(recent, 0) - toll; total > highest {
			last, highest = x, total
		}
	}
	// A tie or an instrument's name can draw the total a little past the end.
	for ; last != from; last -= step {
		const stretch = int(1.5 * space)
		sum := 0.0
		for n := range stretch {
			_, contrast := s.linesAt(page, last-n*step)
			sum += max(contrast, 0)
		}
		if lines, _ := s.linesAt(page, last); lines >= 3 && sum > toll*float64(stretch) {
			break
		}
	}
	return float64(s.insideBracket(page, last, -step))
}

// insideBracket moves an end inwards past a bracket or brace, to where the lines run unbroken.
func (s *staff) insideBracket(page sheet, end, inwards int) int {
	unbroken := 0
	for n := range int(3 * space) {
		if lines, _ := s.linesAt(page, end+n*inwards); lines < 3 {
			unbroken = 0
		} else if unbroken++; unbroken == int(space) {
			return end + (n+1-unbroken)*inwards
		}
	}
	return end
}

// linesAt counts the lines that have ink in a column. contrast is 1 if all
// are dark with paper between them, and about 0 among specks or letters.
func (s *staff) linesAt(page sheet, x int) (lines int, contrast float64) {
	c, sum := s.at(float64(x)), 0
	for n := range 5 {
		y, reach := round(c.line(float64(n))), round(c.space/2)
		if page.onThinLine(x, y) {
			lines++
		}
		sum += min(page.darkest(x, y), 2*int(page.faint)) - min((page.darkest(x, y-reach)+page.darkest(x, y+reach))/2, 2*int(page.faint))
	}
	return lines, share(sum, 10*int(page.faint))
}

// darkest lets a level line waver by a pixel.
func (s sheet) darkest(x, y int) int { return int(max(s.at(x, y-1), s.at(x, y), s.at(x, y+1))) }

func (s sheet) onThinLine(x, y int) bool { return 3*s.darkest(x, y) >= 2*int(s.faint) }
