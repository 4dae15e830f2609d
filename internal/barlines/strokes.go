package barlines

import "slices"

// stroke is an upright line through a whole staff: a barline, or a long stem.
type stroke struct {
	// left and right are its first and last columns.
	left, right int
	// cover is the share of the staff's height that it inks.
	cover float64
	// above and below are how far it runs on past the staff, in spaces.
	above, below float64
	// burden is near 1 if a notehead or beam hangs on it, and under a half for a tie that crosses it.
	burden float64
	// ragged is the share of its height where its edges are not straight, as in the figures of a time signature.
	ragged float64
}

func (k stroke) x() float64 { return float64(k.left+k.right) / 2 }

func (k stroke) width() float64 { return float64(k.right - k.left + 1) }

func (k stroke) thick() bool { return k.width() > 0.4*space }

func findStrokes(page sheet, s *staff) []stroke {
	first := round(s.left - 2*s.space)
	columns := round(s.right+2*s.space) - first
	cover, darkness := make([]float64, columns), make([]float64, columns)
	for i := range columns {
		cover[i], darkness[i] = s.column(page, first+i)
	}
	var strokes []stroke
	for i := 1; i < columns-1; i++ {
		const leastCover = 0.72
		if cover[i] < leastCover || darkness[i] < darkness[i-1] || darkness[i] <= darkness[i+1] {
			continue
		}
		left, right := i, i
		for left > 0 && darkness[left-1] > 0.7*darkness[i] {
			left--
		}
		for right < columns-1 && darkness[right+1] > 0.7*darkness[i] {
			right++
		}
		k := stroke{left: first + left, right: first + right, cover: slices.Max(cover[left : right+1])}
		isPeak := darkness[i] == slices.Max(darkness[left:right+1])
		if isPeak && k.width() < 1.6*s.space && (len(strokes) == 0 || strokes[len(strokes)-1].right < k.left) {
			strokes = append(strokes, k)
		}
	}
	for i := range strokes {
		k := &strokes[i]
		k.above, k.below = s.overrun(page, *k, 0, -1), s.overrun(page, *k, 4, 1)
		s.weigh(page, k)
	}
	return strokes
}

// column gives the share of a column that has ink, and its mean darkness, leaving out the staff's lines.
func (s *staff) column(page sheet, x int) (cover, darkness float64) {
	c := s.at(float64(x))
	rows, inked, sum := 0, 0, 0
	for n := range 4 {
		clearance := s.thickness/2 + 0.5
		for y := round(c.line(float64(n)) + clearance); y <= round(c.line(float64(n+1))-clearance); y++ {
			rows, sum = rows+1, sum+int(page.at(x, y))
			if page.nearInk(x, y) {
				inked++
			}
		}
	}
	return share(inked, rows), share(sum, rows)
}

// overrun follows a stroke outwards from one of the staff's lines, and gives its length in spaces.
func (s *staff) overrun(page sheet, k stroke, line float64, step int) float64 {
	from, longest := round(s.line(k.x(), line)), 0
	// If the stroke is a chord's heads, the stem leaves from one of its edges.
	for _, x := range []int{k.left, round(k.x()), k.right} {
		length := 0
		for n := 1; n <= length+2 && n < int(12*s.space); n++ {
			if page.nearInk(x, from+n*step) {
				length = n
			}
		}
		if k.thick() || x == round(k.x()) {
			longest = max(longest, length)
		}
	}
	return max(float64(longest)-s.thickness/2, 0) / s.space
}

// likeness is near 1 for a stroke that is whole and bare, and ends with its staff except
// towards the staves that it may be joined to.
func (k stroke) likeness(joinedAbove, joinedBelow bool) float64 {
	likeness := ramp(k.cover, 0.72, 0.95) * (1 - 0.9*max(ramp(k.burden, 0.4, 0.75), ramp(k.ragged, 0.2, 0.45)))
	if k.thick() { // a thick line is never faint or broken
		likeness *= ramp(k.cover, 0.9, 1) * ramp(k.ragged, 0.3, 0.1)
	}
	// A line longer than any stem goes to a staff that was not found, such as tablature.
	const longestStem = 7
	if !joinedAbove && k.above < longestStem {
		likeness *= 1 - 0.7*ramp(k.above, 0.35, 0.9)
	}
	if !joinedBelow && k.below < longestStem {
		likeness *= 1 - 0.7*ramp(k.below, 0.35, 0.9)
	}
	return likeness
}

// strokeNear gives the stroke within reach of x that is most like a barline.
func (s *staff) strokeNear(x, reach float64) (stroke, bool) {
	var best stroke
	bestScore := -1.0
	for _, k := range s.strokes {
		distance := max(float64(k.left)-x, x-float64(k.right), 0)
		if score := k.likeness(true, true) + 0.5*(1-distance/reach); distance <= reach && score > bestScore {
			best, bestScore = k, score
		}
	}
	return best, bestScore >= 0
}

// bridge gives the share of the gap between two staves that is inked along a line from one to the other.
func bridge(page sheet, upper, lower *staff, upperX, lowerX float64) float64 {
	top, bottom := round(upper.line(upperX, 4.2)), round(lower.line(lowerX, -0.2))
	inked := 0
	for y := top; y < bottom; y++ {
		if page.nearInk(round(upperX+(lowerX-upperX)*share(y-top, bottom-top)), y) {
			inked++
		}
	}
	return share(inked, bottom-top)
}
