package align

// point pairs a time in A with one in B, in seconds.
type point struct{ a, b float64 }

func (c cell) point() point { return point{float64(c.a) / frameRate, float64(c.b) / frameRate} }

const (
	// leastTogether is the product of onsets that makes an anchor.
	leastTogether = 0.1
	// onsetLag is how long after a note begins its onset peaks, and longestHold how far around that the pace is held. Both are in seconds.
	onsetLag, longestHold = 0.02, 0.05
)

// anchors reduces a path to the onsets that both recordings have. Between them the path
// has little to go by, and a straight line is nearer to how musicians count.
func anchors(steps []step) []point {
	var found []point
	for i, s := range steps {
		if s.together < leastTogether || !strongest(steps, i) {
			continue
		}
		var sum point
		var weight float64
		for _, near := range steps[max(i-2, 0):min(i+3, len(steps))] {
			at, w := near.point(), float64(near.together*near.together)
			sum, weight = point{sum.a + w*at.a, sum.b + w*at.b}, weight+w
		}
		found = ascend(found, point{sum.a/weight - onsetLag, sum.b/weight - onsetLag})
	}
	return steadied(found, steps[0].point(), steps[len(steps)-1].point())
}

func strongest(steps []step, i int) bool {
	const reach = 3
	for k := max(i-reach, 0); k < min(i+reach+1, len(steps)); k++ {
		if steps[k].together > steps[i].together {
			return false
		}
	}
	return true
}

// steadied keeps both recordings at one pace just around each onset, so that a time marked
// a little early is not drawn out by the pause before it. It adds the path's ends.
func steadied(onsets []point, first, last point) []point {
	var line []point
	if len(onsets) == 0 || first.a < onsets[0].a-1 && first.b < onsets[0].b-1 {
		line = append(line, first)
	}
	for _, p := range onsets {
		if n := len(line); n > 0 {
			before := line[n-1]
			hold := min(longestHold, (p.a-before.a)/4, (p.b-before.b)/4)
			line = append(line, point{before.a + hold, before.b + hold}, point{p.a - hold, p.b - hold})
		}
		line = append(line, p)
	}
	return ascend(line, last)
}

// ascend adds a point if it is later in both recordings.
func ascend(line []point, p point) []point {
	if n := len(line); n > 0 && (p.a <= line[n-1].a || p.b <= line[n-1].b) {
		return line
	}
	return append(line, p)
}
