package align

import (
	"context"
	"slices"
)

// The most cells in a grid, each of which takes a byte: for trying every key, and for the one that fits.
const keyCells, structureCells = 1.5e6, 60e6

// transposition gives the semitones by which B lies above A.
func transposition(ctx context.Context, a, b *sketch) int {
	stride := max(strideFor(a, b, keyCells), 2)
	outlineA, outlineB := a.outline(stride), b.outline(stride)
	var scores [12]float32
	each(len(scores), func(semitones int) {
		g := newGrid(outlineA, outlineB.lowered(semitones), stride)
		_, scores[semitones] = g.chain(ctx, g.whole())
	})
	up := slices.Index(scores[:], slices.Max(scores[:]))
	// Chroma cannot tell up a fifth from down a fourth.
	nearer, farther := up, up-12
	if up > 6 {
		nearer, farther = farther, nearer
	}
	fit := func(semitones int) float32 {
		register := b.register.lowered(semitones)
		return dot(a.register[:], register[:])
	}
	if up != 0 && fit(farther) > fit(nearer) {
		return farther
	}
	return nearer
}

func (g *grid) whole() search { return search{to: cell{len(g.a), len(g.b)}} }

// mainRoutes gives what the recordings share, in the order of both. Where only one takes
// a repeat, either pass would do, so each gap is tried again with its own music favoured.
func (g *grid) mainRoutes(ctx context.Context, start cell) []route {
	found, _ := g.chain(ctx, g.whole())
	var routes []route
	for _, next := range found {
		from := cell{min(start.a, next[0].a), min(start.b, next[0].b)}
		if len(routes) > 0 {
			from = cell{routes[len(routes)-1].last().a + 1, routes[len(routes)-1].last().b + 1}
		}
		again := []route{next}
		if favoured, lopsided := g.surplus(from, next[0]); lopsided {
			again, _ = g.chain(ctx, search{from: from, to: cell{next.last().a + 1, next.last().b + 1}, pinned: true, favoured: favoured})
		}
		for _, r := range again {
			if n := len(routes); n > 0 && g.continues(routes[n-1].last(), r[0]) {
				routes[n-1] = append(routes[n-1], r...)
			} else {
				routes = append(routes, r)
			}
		}
	}
	return routes
}

// shortestRepeat is in seconds.
const shortestRepeat = 3

// surplus gives the end of a gap in the recording that has clearly more in it.
func (g *grid) surplus(from, to cell) (end cell, found bool) {
	more := float64((to.a - from.a) - (to.b - from.b))
	if more > 0 {
		return cell{a: to.a}, more > g.frames(shortestRepeat)
	}
	return cell{b: to.b}, -more > g.frames(shortestRepeat)
}

// continues reports whether a gap is only a stretch that was hard to match, and nothing was left out.
func (g *grid) continues(end, next cell) bool {
	a, b := float64(next.a-end.a), float64(next.b-end.b)
	return max(a, b) <= max(g.frames(1.5), 2) || max(a, b) <= g.frames(6) && max(a, b) <= 2.5*min(a, b)
}

// repeats finds in A what B plays between its main routes.
func (g *grid) repeats(ctx context.Context, main []route) []route {
	var found []route
	from, seam := 0, 0
	for _, r := range main {
		found = append(found, g.repeatsIn(ctx, from, r[0].b, seam)...)
		from, seam = r.last().b+1, r.last().a+1
	}
	return append(found, g.repeatsIn(ctx, from, len(g.b), seam)...)
}

// repeatsIn searches one stretch of B, which breaks off from A at the frame seam.
func (g *grid) repeatsIn(ctx context.Context, from, to, seam int) []route {
	if float64(to-from) < g.frames(shortestRepeat) {
		return nil
	}
	found, score := g.chain(ctx, search{from: cell{0, from}, to: cell{len(g.a), to}})
	if len(found) == 0 {
		return nil
	}
	// A may have the passage more than once, and a repeat is of what was just played.
	recent := search{from: cell{max(seam-2*(to-from), 0), from}, to: cell{min(seam+int(g.frames(2)), len(g.a)), to}}
	for _, back := range []int{(to - from) * 5 / 4, (to - from) * 5 / 2} {
		recent.from.a = max(seam-back, 0)
		if near, nearScore := g.chain(ctx, recent); nearScore > 0.85*score {
			found = near
			break
		}
	}
	best := slices.MaxFunc(found, func(x, y route) int { return len(x) - len(y) })
	return slices.Concat(g.repeatsIn(ctx, from, best[0].b, seam), []route{best}, g.repeatsIn(ctx, best.last().b+1, to, best.last().a+1))
}
