package barlines

import (
	"cmp"
	"math"
	"slices"
)

// candidate is the strokes that lie under one another in the staves of a system.
type candidate struct {
	// strokes has one for each staff, with no cover where there is none.
	strokes []stroke
	// bridges has, for each gap between staves, the share of it that the line inks.
	bridges     []float64
	left, right float64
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

// score is over a half for a barline. A staff that does not come so far has no say.
func (g group) score(c candidate, joins []bool) float64 {
	// A line that runs far past both the top and the bottom is a fold, a frame or the page's edge.
	if min(c.strokes[0].above, c.strokes[len(g)-1].below) > 4 {
		return 0
	}
	var likeness, cover, staves, crossed, gaps float64
	for i, k := range c.strokes {
		if k.cover == 0 && !g[i].reaches(k.x()) {
			continue
		}
		above := i > 0 && (joins[i-1] || c.bridges[i-1] > 0.9)
		below := i < len(joins) && (joins[i] || c.bridges[i] > 0.9)
		likeness, cover, staves = likeness+k.likeness(above, below), cover+ramp(k.cover, 0.6, 0.9), staves+1
		if i < len(joins) && joins[i] && (g[i+1].reaches(k.x()) || len(g) == 2) {
			crossed, gaps = crossed+ramp(c.bridges[i], 0.5, 0.95), gaps+1
		}
	}
	likeness, cover = likeness/staves, cover/staves
	if gaps == 0 {
		return likeness * cover
	}
	// Stems seldom cross from staff to staff, so doing that outweighs a note that touches the line.
	return (0.65*likeness + 0.55*crossed/gaps - 0.1) * math.Sqrt(cover)
}

// crosses tells whether the line runs through most of the gaps between staves.
func (c candidate) crosses() bool { return median(c.bridges) > 0.9 }

// plain tells whether most of the strokes are whole, straight and bare, as no figure of a time signature is.
func (c candidate) plain() bool {
	count := 0
	for _, k := range c.strokes {
		bare, tiedOver := k.ragged < 0.05 && k.burden < 0.3, k.ragged < 0.2 && k.width() < 0.3*space
		if k.cover > 0.96 && (bare || tiedOver) {
			count++
		}
	}
	return 2*count >= len(c.strokes)
}
