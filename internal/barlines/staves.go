package barlines

import (
	"cmp"
	"math"
	"slices"
)

// staff is five lines that may curve.
type staff struct {
	// course has a crossing for every strip of the sheet, even beyond the staff's ends.
	course      []crossing
	left, right float64
	space       float64
	// thickness is that of a line.
	thickness float64
	// strength is the length of line that was seen.
	strength float64
	strokes  []stroke
}

func (s *staff) at(x float64) crossing {
	position := within(x/float64(stripWidth)-0.5, 0, float64(len(s.course)-1))
	i := int(position)
	a, b, part := s.course[i], s.course[min(i+1, len(s.course)-1)], position-float64(i)
	return crossing{a.middle + part*(b.middle-a.middle), a.space + part*(b.space-a.space)}
}

func (s *staff) line(x, n float64) float64 { return s.at(x).line(n) }

func (s *staff) width() float64 { return s.right - s.left }

func (s *staff) reaches(x float64) bool { return x > s.left-s.space && x < s.right+s.space }

// onLine tells whether a row is hidden by a staff line.
func (s *staff) onLine(c crossing, y int) bool {
	nearest := within(math.Round((float64(y)-c.middle)/c.space), -2, 2)
	return math.Abs(float64(y)-c.line(nearest+2)) <= s.thickness/2+0.75
}

// overlap gives the stretch of x that two staves share. It is empty if right <= left.
func (s *staff) overlap(other *staff) (left, right float64) {
	return max(s.left, other.left), min(s.right, other.right)
}

// seed is a place in one strip that looks like a staff.
type seed struct {
	crossing
	strip    int
	strength float64
}

// findStaves follows each seed across the sheet, and gives the staves from top to bottom.
func findStaves(page sheet) []*staff {
	strips := stripsOf(page)
	var found []*staff
	for _, seed := range seedsOf(strips) {
		x := (float64(seed.strip) + 0.5) * float64(stripWidth)
		if slices.ContainsFunc(found, func(s *staff) bool {
			return s.reaches(x) && math.Abs(s.line(x, 2)-seed.middle) < s.space/2
		}) {
			continue
		}
		s := &staff{course: follow(strips, seed), space: seed.space}
		if s.findEnds(page, x); s.width() > 3*space {
			s.measure(page, strips)
			found = append(found, s)
		}
	}
	// Ledger lines and beams make short staves that lie across the true ones.
	slices.SortStableFunc(found, func(a, b *staff) int { return cmp.Compare(b.strength, a.strength) })
	var staves []*staff
	for _, s := range found {
		if s.plausible(page, strips) && !slices.ContainsFunc(staves, s.collides) {
			staves = append(staves, s)
		}
	}
	slices.SortFunc(staves, func(a, b *staff) int { return cmp.Compare(a.line(a.left, 2), b.line(b.left, 2)) })
	return staves
}

// seedsOf gives the seeds, the clearest first.
func seedsOf(strips []strip) []seed {
	const weakestLine, mostSeeds = 0.22, 6000
	var seeds []seed
	for i, strip := range strips {
		for y := 1; y < len(strip)-1; y++ {
			if strip[y] < weakestLine || strip[y] < strip[y-1] || strip[y] <= strip[y+1] {
				continue
			}
			var best seed
			for gap := 0.55 * space; gap < 1.7*space; gap += 0.25 {
				for dy := -1.0; dy <= 0; dy += 0.5 {
					c := crossing{float64(y) + dy, gap}
					if mean, least := strip.fit(c); least >= weakestLine && mean+least > best.strength {
						best = seed{c, i, mean + least}
					}
				}
			}
			if best.strength > 0 {
				best.strength -= max(strip.at(best.line(-1)), strip.at(best.line(5)))
				seeds = append(seeds, best)
			}
		}
	}
	slices.SortStableFunc(seeds, func(a, b seed) int { return cmp.Compare(b.strength, a.strength) })
	return seeds[:min(len(seeds), mostSeeds)]
}

// follow tracks a staff to both edges of the sheet, keeping its heading where notes hide it.
func follow(strips []strip, from seed) []crossing {
	course := make([]crossing, len(strips))
	course[from.strip] = from.crossing
	for _, direction := range []int{-1, 1} {
		here, heading := from.crossing, 0.0
		for i := from.strip + direction; i >= 0 && i < len(strips); i += direction {
			here.middle += heading
			best, bestFit := here, 0.0
			for dy := -3.5; dy <= 3.5; dy += 0.5 {
				for _, wider := range []float64{0, -0.25, 0.25} {
					c := crossing{here.middle + dy, here.space + wider}
					if fit, _ := strips[i].fit(c); fit*(1-0.02*dy*dy) > bestFit {
						best, bestFit = c, fit*(1-0.02*dy*dy)
					}
				}
			}
			trust := ramp(bestFit, 0.12, 0.45)
			heading = (0.8+0.2*trust)*heading + 0.3*trust*(best.middle-here.middle)
			here = crossing{here.middle + trust*(best.middle-here.middle), here.space + 0.4*trust*(best.space-here.space)}
			course[i] = here
		}
	}
	return course
}

func (s *staff) strips() (first, last int) {
	return int(s.left) / stripWidth, min(int(s.right)/stripWidth, len(s.course)-1)
}

func (s *staff) measure(page sheet, strips []strip) {
	var spaces, thicknesses []float64
	first, last := s.strips()
	for i := first; i <= last; i++ {
		mean, least := strips[i].fit(s.course[i])
		s.strength += mean + least
		spaces = append(spaces, s.course[i].space)
		for n := range 5 {
			x, y, inked := i*stripWidth+stripWidth/2, round(s.course[i].line(float64(n))), 0
			for dy := -5; dy <= 5; dy++ {
				if page.inked(x, y+dy) {
					inked++
				}
			}
			thicknesses = append(thicknesses, float64(inked))
		}
	}
	s.space = median(spaces)
	s.thickness = within(quantile(thicknesses, 0.4), 1, 0.4*s.space)
}

// plausible refuses what is short, lacks a line, or has a sixth, as tables and ruled paper do.
func (s *staff) plausible(page sheet, strips []strip) bool {
	first, last := s.strips()
	strength := func(line float64) float64 {
		sum := 0.0
		for i := first; i <= last; i++ {
			sum += strips[i].at(s.course[i].line(line))
		}
		return sum / float64(last-first+1)
	}
	lines := []float64{strength(0), strength(1), strength(2), strength(3), strength(4)}
	// Beams can lie along two or three of the lines from end to end.
	usual := quantile(lines, 0.6)
	return s.width() >= 9*s.space && usual > 0.2 && max(strength(-1), strength(5)) < 0.75*usual && s.leastInked(page) > 0.5*usual
}

// leastInked gives the share of its length that the most broken line has.
func (s *staff) leastInked(page sheet) float64 {
	var inked [5]int
	columns := 0
	for x := round(s.left); x < round(s.right); x += 3 {
		c := s.at(float64(x))
		columns++
		for n := range inked {
			if page.onThinLine(x, round(c.line(float64(n)))) {
				inked[n]++
			}
		}
	}
	return share(slices.Min(inked[:]), columns)
}

func (s *staff) collides(other *staff) bool {
	left, right := s.overlap(other)
	x := (left + right) / 2
	return right > left && math.Abs(s.line(x, 2)-other.line(x, 2)) < 2.5*(s.space+other.space)
}
