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

// overrun is how many frames a path runs on past each end of its route, whose own ends are vague.
const overrun = 5 * frameRate

// guide gives a route in frames, without gaps and with its overrun.
func (g *grid) guide(r route) route {
	size := g.stride * sketchFrames
	first, last := cell{r[0].a*size + size/2, r[0].b*size + size/2}, cell{r.last().a*size + size/2, r.last().b*size + size/2}
	pace := min(max(float64(last.b-first.b+size)/float64(last.a-first.a+size), 0.5), 2)
	over := cell{overrun, int(overrun * pace)}
	line := route{{first.a - over.a, first.b - over.b}}
	lineTo := func(to cell) {
		from := line.last()
		count := max(to.a-from.a, to.b-from.b)
		for i := 1; i <= count; i++ {
			line = append(line, cell{from.a + (to.a-from.a)*i/count, from.b + (to.b-from.b)*i/count})
		}
	}
	for _, c := range r {
		lineTo(cell{c.a*size + size/2, c.b*size + size/2})
	}
	lineTo(cell{last.a + over.a, last.b + over.b})
	return line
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

var kStraight, kSide = float32(K("straight", 0.4)), float32(K("side", 1.15))

var kRun = float32(K("run", 0.15))

// warp is dynamic time warping from one end of a guide to the other.
func (p pair) warp(guide route, reach int) []step {
	origin, end := guide[0], guide.last()
	a, b := p.a.moments(origin.a, end.a+1, 0), p.b.moments(origin.b, end.b+1, p.semitones)
	rows := band(guide, reach)
	const never = -never
	// Totals are indexed from 1, so that every cell has one before it.
	totals, above := slices.Repeat([]float32{never}, len(b)+1), slices.Repeat([]float32{never}, len(b)+1)
	above[0] = 0
	for i, row := range rows {
		totals[row.first] = never
		for k := range row.ways {
			j := row.first + k
			cost := a[i].distance(&b[j])
			best, way := above[j]+2*cost, byBoth
			var ra, rb float32
			if i > 0 {
				if q := j - rows[i-1].first; q < len(rows[i-1].ways) && rows[i-1].ways[q] == byA {
					ra = kRun
				}
			}
			if k > 0 && row.ways[k-1] == byB {
				rb = kRun
			}
			if v := above[j+1] + kSide*cost + kStraight + ra; v < best {
				best, way = v, byA
			}
			if v := totals[j] + kSide*cost + kStraight + rb; v < best {
				best, way = v, byB
			}
			totals[j+1], row.ways[k] = best, way
		}
		totals, above = above, totals
	}
	var path []step
	for i, j := len(a)-1, len(b)-1; i >= 0 && j >= 0; {
		m, n := &a[i], &b[j]
		path = append(path, step{
			cell: cell{origin.a + i, origin.b + j}, harmony: m.held.dot(&n.held), presence: max(m.held.dot(&m.held), n.held.dot(&n.held)),
			together: dot(m.onsets[:], n.onsets[:]), attack: (m.attack + n.attack) / 2,
		})
		way := rows[i].ways[j-rows[i].first]
		if way != byB {
			i--
		}
		if way != byA {
			j--
		}
	}
	slices.Reverse(path)
	return path
}

// bandRow is the frames of B that one of A may be paired with, and the way into each.
type bandRow struct {
	first int
	ways  []way
}

// band gives the cells within reach of a guide along either axis, counted from its start.
func band(guide route, reach int) []bandRow {
	origin := guide[0]
	count, width := guide.last().a-origin.a+1, guide.last().b-origin.b+1
	lowest, highest := make([]int, count), make([]int, count)
	for i, c := range guide {
		if i == 0 || c.a != guide[i-1].a {
			lowest[c.a-origin.a] = c.b - origin.b
		}
		highest[c.a-origin.a] = c.b - origin.b
	}
	rows := make([]bandRow, count)
	for i := range rows {
		first := max(min(lowest[i]-reach, lowest[max(i-reach, 0)]), 0)
		last := min(max(highest[i]+reach, highest[min(i+reach, count-1)]), width-1)
		rows[i] = bandRow{first, make([]way, last-first+1)}
	}
	return rows
}
