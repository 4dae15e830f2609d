package barlines

import (
	"cmp"
	"math"
	"slices"
)

// divider is a barline of a system: one line, or the two or three of a double bar or repeat sign.
type divider struct {
	left, right   float64
	closes, opens bool
}

func (d divider) x() float64 { return (d.left + d.right) / 2 }

// candidate is the strokes that lie under one another in the staves of a system.
type candidate struct {
	// strokes has one for each staff, with no cover where there is none.
	strokes []stroke
	// bridges has, for each gap between staves, the share of it that the line inks.
	bridges     []float64
	left, right float64
}

// divide gives a system's barlines, from its left edge on.
func (g group) divide(page sheet) []divider {
	candidates := g.candidates(page)
	joins := g.joins(candidates)
	var lines []divider
	for _, c := range candidates {
		score := c.score(joins)
		if score < 0.5 {
			continue
		}
		if n := len(lines) - 1; n >= 0 && c.left-lines[n].right < 1.3*g.space() {
			lines[n].right = max(lines[n].right, c.right)
		} else {
			lines = append(lines, divider{left: c.left, right: c.right})
		}
	}
	for i := range lines {
		lines[i].closes, lines[i].opens = g.repeatDots(page, lines[i])
	}
	return g.withEdges(page, lines)
}

// candidates gives one for every stroke, from left to right. Those of one barline are much the same.
func (g group) candidates(page sheet) []candidate {
	var candidates []candidate
	for from, s := range g {
		for _, k := range s.strokes {
			if k.likeness(true, true) < 0.3 && len(g) > 2 {
				continue
			}
			c := g.candidateThrough(page, from, k)
			if !slices.ContainsFunc(candidates, func(other candidate) bool { return slices.Equal(c.strokes, other.strokes) }) {
				candidates = append(candidates, c)
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.left, b.left) })
	return candidates
}

// candidateThrough goes up and down from staff to staff, and so follows a line that bends.
func (g group) candidateThrough(page sheet, from int, k stroke) candidate {
	c := candidate{strokes: make([]stroke, len(g)), bridges: make([]float64, len(g)-1)}
	c.strokes[from] = k
	lefts, rights := []float64{float64(k.left)}, []float64{float64(k.right)}
	for _, step := range []int{-1, 1} {
		x := k.x()
		for i := from + step; i >= 0 && i < len(g); i += step {
			next, found := g[i].strokeNear(x, 0.45*space)
			if !found {
				next = stroke{left: round(x), right: round(x)}
			} else {
				lefts, rights = append(lefts, float64(next.left)), append(rights, float64(next.right))
				if next.likeness(true, true) > 0.5 {
					x = next.x()
				}
			}
			c.strokes[i] = next
		}
	}
	for i := range c.bridges {
		c.bridges[i] = bridge(page, g[i], g[i+1], c.strokes[i].x(), c.strokes[i+1].x())
	}
	c.left, c.right = median(lefts), median(rights)
	return c
}

// joins tells, for each gap between staves, whether this system's barlines cross it.
func (g group) joins(candidates []candidate) []bool {
	joins := make([]bool, len(g)-1)
	for i := range joins {
		crossing, stopping := 0, 0
		for _, c := range candidates {
			upper, lower := c.strokes[i], c.strokes[i+1]
			if c.left < g.left()+4*space || min(upper.likeness(true, true), lower.likeness(true, true)) < 0.7 {
				continue
			}
			if c.bridges[i] > 0.8 {
				crossing++
			} else if max(upper.below, lower.above) < 0.4 {
				stopping++
			}
		}
		joins[i] = crossing >= stopping
	}
	return joins
}

// score is over a half for a barline.
func (c candidate) score(joins []bool) float64 {
	likeness, cover := 0.0, 0.0
	for i, k := range c.strokes {
		above := i > 0 && (joins[i-1] || c.bridges[i-1] > 0.9)
		below := i < len(joins) && (joins[i] || c.bridges[i] > 0.9)
		likeness += k.likeness(above, below) / float64(len(c.strokes))
		cover += ramp(k.cover, 0.6, 0.9) / float64(len(c.strokes))
	}
	crossed, gaps := 0.0, 0.0
	for i, joined := range joins {
		if joined {
			crossed, gaps = crossed+ramp(c.bridges[i], 0.5, 0.95), gaps+1
		}
	}
	if gaps == 0 {
		return likeness * cover
	}
	// Stems seldom cross from staff to staff, so doing that outweighs a note that touches the line.
	return (0.65*likeness + 0.6*crossed/gaps - 0.1) * math.Sqrt(cover)
}

// withEdges adds the left edge, and the right if the last bar is open. It
// drops what holds only clefs and signatures, which is no bar.
func (g group) withEdges(page sheet, found []divider) []divider {
	const clefWidth = 3.8
	left, right, unit := g.left(), g.right(), g.space()
	lines := []divider{{left: left, right: left}}
	for _, line := range found {
		previous := &lines[len(lines)-1]
		from := previous.right
		if len(lines) == 1 {
			from = left + clefWidth*unit
		}
		heavy := line.opens || line.right-line.left > 0.5*unit
		switch {
		case line.left < from+unit || heavy && !line.closes && !g.holdsMusic(page, from, line.left):
			previous.opens = previous.opens || line.opens
		default:
			lines = append(lines, line)
		}
	}
	from := lines[len(lines)-1].right
	if len(lines) == 1 {
		from += clefWidth * unit
	}
	if right-from > 2.5*unit && g.holdsMusic(page, from, right) && !g.blank(page, from, right) {
		lines = append(lines, divider{left: right, right: right})
	}
	return lines
}
