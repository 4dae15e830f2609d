package align

import (
	"context"
	"slices"
)

// step is a cell of a fine path, with the evidence for it.
type step struct {
	cell
	// harmony is the correlation of what is held. It is near zero in silence.
	harmony float32
	// together is the product of the onsets, and attack the most that it could be.
	together, attack float32
	// presence is 1 where either has a clear pitch, and 0 where neither has.
	presence float32
}

// pair is two recordings, of which B is so many semitones higher.
type pair struct {
	a, b      *spectrogram
	semitones int
}

// refine warps frame by frame within reach of a guide. It works on overlapping
// pieces, which bounds the memory and uses every core.
func (p pair) refine(ctx context.Context, guide route, reach int, done func(steps int)) []step {
	const piece, overlap = 60 * frameRate, 5 * frameRate
	paths := make([][]step, (len(guide)+piece-1)/piece)
	each(len(paths), func(i int) {
		if ctx.Err() == nil {
			paths[i] = p.warp(guide[max(i*piece-overlap, 0):min((i+1)*piece+overlap, len(guide))], reach)
			done(min(piece, len(guide)-i*piece))
		}
	})
	var path []step
	for i, steps := range paths {
		limit := guide[min((i+1)*piece, len(guide)-1)]
		for _, s := range steps {
			if s.a+s.b > limit.a+limit.b {
				break
			}
			if n := len(path); n == 0 || s.cell != path[n-1].cell && s.a >= path[n-1].a && s.b >= path[n-1].b {
				path = append(path, s)
			}
		}
	}
	return path
}

// A step in one recording alone costs more than its share, and more again after another
// like it. That keeps the path straight where there is little to go by.
const sideShare, sideCost, sideAgainCost = 1.15, 0.4, 0.15

// sideStep gives what is added for a step one way from a cell of a row.
func (r bandRow) sideStep(from int, by way) float32 {
	if k := from - r.first; k >= 0 && k < len(r.ways) && r.ways[k] == by {
		return sideCost + sideAgainCost
	}
	return sideCost
}

// warp is dynamic time warping from one end of a guide to the other.
func (p pair) warp(guide route, reach int) []step {
	origin, end := guide[0], guide.last()
	a, b := p.a.moments(origin.a, end.a+1, 0), p.b.moments(origin.b, end.b+1, p.semitones)
	rows := band(guide, reach)
	const unreached = 1e30
	// Totals are indexed from 1, so that every cell has one before it.
	totals, above := slices.Repeat([]float32{unreached}, len(b)+1), slices.Repeat([]float32{unreached}, len(b)+1)
	above[0] = 0
	for i, row := range rows {
		totals[row.first] = unreached
		for k := range row.ways {
			j := row.first + k
			cost := a[i].distance(&b[j])
			best, by := above[j]+2*cost, byBoth
			if v := above[j+1] + sideShare*cost + rows[max(i-1, 0)].sideStep(j, byA); v < best {
				best, by = v, byA
			}
			if v := totals[j] + sideShare*cost + row.sideStep(j-1, byB); v < best {
				best, by = v, byB
			}
			totals[j+1], row.ways[k] = best, by
		}
		totals, above = above, totals
	}
	var path []step
	for i, j := len(a)-1, len(b)-1; i >= 0 && j >= 0; {
		m, n := &a[i], &b[j]
		path = append(path, step{
			cell: cell{origin.a + i, origin.b + j}, harmony: m.held.dot(&n.held), presence: max(m.presence, n.presence),
			together: dot(m.onsets[:], n.onsets[:]), attack: (m.attack + n.attack) / 2,
		})
		by := rows[i].ways[j-rows[i].first]
		if by != byB {
			i--
		}
		if by != byA {
			j--
		}
	}
	slices.Reverse(path)
	return path
}
