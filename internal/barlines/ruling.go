package barlines

import (
	"math"
	"slices"
)

// steepest is the slope of a page skewed by 15 degrees.
const steepest = 0.27

// ruling is what the staff lines of a page have in common.
type ruling struct {
	// space is the pixels from one line to the next, or 0 if there are no staves.
	space float64
	slope float64
	// darkness is that of the middle of a line.
	darkness float64
}

// sighting is five evenly spaced lines, seen in one narrow column.
type sighting struct{ x, y, space, darkness float64 }

// continues tells a staff from specks that chance has lined up in one column.
func (s sighting) continues(earlier sighting) bool {
	return math.Abs(s.space/earlier.space-1) < 0.06 && math.Abs(s.y-earlier.y) < min(0.5+steepest*(s.x-earlier.x), s.space/2)
}

// ridge is a dark line across a column.
type ridge struct{ y, darkness float64 }

// survey looks down narrow columns, in which even a skewed staff is level.
func survey(ink plane) ruling {
	width := within(max(ink.w, ink.h)/300, 4, 16)
	profiles := make([][]int, ink.w/width)
	for i := range profiles {
		profiles[i] = make([]int, ink.h)
	}
	for y := range ink.h {
		row := ink.row(y)
		for i, profile := range profiles {
			sum := 0
			for _, value := range row[i*width:][:width] {
				sum += int(value)
			}
			profile[y] = sum / width
		}
	}
	// Pale lines need a low threshold, and specks a high one.
	var seen []sighting
	for _, faintest := range []int{12, 36, 80} {
		if these := sightings(profiles, width, faintest); len(these) > len(seen) {
			seen = these
		}
	}
	const fewest = 8
	if len(seen) < fewest {
		return ruling{}
	}
	var spaces, darknesses []float64
	for _, s := range seen {
		spaces, darknesses = append(spaces, s.space), append(darknesses, s.darkness)
	}
	slope, inRow := slopeOf(seen, median(spaces), ink)
	if inRow < fewest/2 { // the grain of a photograph
		return ruling{}
	}
	return ruling{median(spaces), slope, median(darknesses)}
}

// sightings gives those of the commonest size.
func sightings(profiles [][]int, width, faintest int) []sighting {
	var seen, before, twoBefore []sighting
	for i, profile := range profiles {
		column := fives(ridges(profile, faintest), float64(i*width+width/2))
		for _, s := range column {
			if slices.ContainsFunc(before, s.continues) || slices.ContainsFunc(twoBefore, s.continues) {
				seen = append(seen, s)
			}
		}
		before, twoBefore = column, before
	}
	usual := commonestSpace(seen)
	return slices.DeleteFunc(seen, func(s sighting) bool { return math.Abs(s.space/usual-1) > 0.1 })
}

// ridges finds the peaks of a profile that stand clear of the troughs on both sides.
func ridges(profile []int, faintest int) []ridge {
	var found []ridge
	trough, peak, rising := 0, 0, false
	for y, value := range profile {
		switch {
		case !rising && value < profile[trough]:
			trough = y
		case !rising && value-profile[trough] >= max(faintest, profile[peak]/5):
			rising, peak = true, y
		case !rising && value == profile[trough]:
			trough, peak = y, y
		case rising && value > profile[peak]:
			peak = y
		case rising && profile[peak]-value >= max(faintest, profile[peak]/4):
			sum, moment, floor := 0, 0, (profile[peak]+profile[trough])/2
			for i := trough; i <= y; i++ {
				weight := max(profile[i]-floor, 0)
				sum, moment = sum+weight, moment+weight*i
			}
			found = append(found, ridge{share(moment, sum), float64(profile[peak])})
			rising, trough = false, y
		}
	}
	return found
}

// fives picks out runs of exactly five: ruled paper and printed photographs have longer ones.
func fives(lines []ridge, x float64) []sighting {
	var seen []sighting
	for i := 0; i+4 < len(lines); i++ {
		space := (lines[i+4].y - lines[i].y) / 4
		even := func(n int) bool {
			return n >= 0 && n+1 < len(lines) && math.Abs(lines[n+1].y-lines[n].y-space) <= 0.3+0.15*space
		}
		const leastSpace = 3.5
		if space < leastSpace || !even(i) || !even(i+1) || !even(i+2) || !even(i+3) {
			continue
		}
		darkness := median([]float64{lines[i].darkness, lines[i+1].darkness, lines[i+2].darkness, lines[i+3].darkness, lines[i+4].darkness})
		goesOn := func(gap, line int) bool { return even(gap) && lines[line].darkness > darkness/2 }
		faintest := min(lines[i].darkness, lines[i+1].darkness, lines[i+2].darkness, lines[i+3].darkness, lines[i+4].darkness)
		if !goesOn(i-1, i-1) && !goesOn(i+4, i+5) && faintest > darkness/3 {
			seen = append(seen, sighting{x, lines[i+2].y, space, darkness})
		}
	}
	return seen
}

// commonestSpace weighs a sighting by its darkness, since grain and show-through are faint.
func commonestSpace(seen []sighting) float64 {
	const step = 0.03
	var votes [256]float64
	for _, s := range seen {
		bin := within(round(math.Log(s.space)/step), 1, len(votes)-2)
		weight := s.darkness * s.darkness
		votes[bin-1], votes[bin], votes[bin+1] = votes[bin-1]+weight, votes[bin]+2*weight, votes[bin+1]+weight
	}
	return math.Exp(step * float64(slices.Index(votes[:], slices.Max(votes[:]))))
}

// slopeOf gives the slope along which most sightings line up, and about how many then share a row.
func slopeOf(seen []sighting, space float64, ink plane) (best, inRow float64) {
	bin, margin := space/2, steepest*float64(ink.w)
	counts := make([]float64, int((float64(ink.h)+2*margin)/bin)+3)
	step := max(bin/2/float64(ink.w), 0.0005)
	bestScore := 0.0
	for n := -int(steepest / step); n <= int(steepest/step); n++ {
		clear(counts)
		slope := float64(n) * step
		for _, s := range seen {
			whole, part := math.Modf((s.y - slope*s.x + margin) / bin)
			counts[int(whole)] += 1 - part
			counts[int(whole)+1] += part
		}
		score := 0.0
		for i := range counts[1:] {
			score += (counts[i] + counts[i+1]) * (counts[i] + counts[i+1])
		}
		if score > bestScore {
			best, bestScore = slope, score
		}
	}
	return best, bestScore / 2 / float64(len(seen))
}
