package align

import (
	"context"
	"slices"
	"sort"
)

// shortestRepeat is in seconds.
const shortestRepeat = 3

func (g *grid) whole(jumps freedom) search { return search{to: cell{len(g.a), len(g.b)}, jumps: jumps} }

// routes gives all that B plays of A, in the order of B. What is in the order of both comes
// first, since that is the surer. The rest of B is then looked for anywhere in A.
func (g *grid) routes(ctx context.Context) []route {
	ordered, _ := g.chain(ctx, g.whole(onwards))
	if len(ordered) == 0 {
		return nil
	}
	main := slices.MaxFunc(ordered, func(x, y route) int { return len(x) - len(y) })
	pace := float64(main.after().a-main[0].a) / float64(main.after().b-main[0].b)
	var routes []route
	var from cell
	for _, next := range ordered {
		routes = g.extend(ctx, routes, g.strays(ctx, from, next[0], pace)...)
		if len(routes) > 0 {
			from = routes[len(routes)-1].after()
		}
		routes = g.extend(ctx, routes, g.firstPass(ctx, from.a, next)...)
		from = next.after()
	}
	return g.extend(ctx, routes, g.strays(ctx, from, cell{from.a, len(g.b)}, pace)...)
}

// strays finds anywhere in A what B plays in a gap between two routes. pace is the frames of A to one of B.
func (g *grid) strays(ctx context.Context, from, to cell, pace float64) []route {
	length := to.b - from.b
	if length < g.frames(shortestRepeat) {
		return nil
	}
	found, score := g.chain(ctx, search{from: cell{0, from.b}, to: cell{len(g.a), to.b}})
	// A may have the passage more than once, and a repeat is of what lies next to the gap.
	reach := int(1.25 * pace * float64(length))
	near := search{from: cell{max(from.a-reach, 0), from.b}, to: cell{min(to.a+reach, len(g.a)), to.b}}
	if routes, nearScore := g.chain(ctx, near); nearScore > 0.8*score {
		found = routes
	}
	if from.b > 0 || len(found) == 0 {
		return found
	}
	// A performance begins at the beginning, if that fits.
	first := found[0]
	opening := g.goOn(ctx, cell{g.sketchA.firstMusic() / g.stride, max(first[0].b, g.sketchB.firstMusic()/g.stride)}, first)
	if len(opening) < g.frames(shortestRepeat) {
		return found
	}
	return slices.Concat([]route{opening, first.beyond(opening.last().b)}, found[1:])
}

// firstPass moves the start of a route that lies in a later pass of a repeat that only A takes.
func (g *grid) firstPass(ctx context.Context, from int, r route) []route {
	openings := []route{r}
	// A may lack B's first moments, and then the route opens with a chance likeness. After a cut, a second try finds false passes.
	if from == 0 && g.sketchA.music(0, g.seconds(r[0].a)) > 3*shortestRepeat {
		openings = append(openings, r.beyond(r[0].b+g.frames(shortestRepeat)))
	}
	for _, opening := range openings {
		if pass := g.passBefore(ctx, from, opening); pass != nil {
			return append(g.firstPass(ctx, from, pass), r.beyond(pass.last().b))
		}
	}
	return []route{r}
}

// passBefore finds a route's opening again, after a frame of A and ending just before the route begins.
func (g *grid) passBefore(ctx context.Context, from int, r route) route {
	if len(r) == 0 {
		return nil
	}
	const tries = 12
	s := search{from: cell{from, r[0].b}, to: cell{r[0].a, r.after().b}, jumps: nowhere}
	for range tries {
		s.entries = s.to.a - s.from.a
		found, _ := g.chain(ctx, s)
		if len(found) == 0 || found[0].last().a-found[0][0].a < g.frames(shortestRepeat) {
			break
		}
		pass := found[0]
		rest := r.beyond(pass.last().b)
		length, fit := pass.last().a-pass[0].a, g.meanScore(pass)/g.meanScore(r[:len(r)-len(rest)])
		// What follows a cut may only echo the phrase before it, so more is asked of a pass that leaves a gap.
		gap := g.sketchA.music(g.seconds(from), g.seconds(pass[0].a)) > shortestRepeat
		if !(fit > 0.75) || gap && (fit < 0.85 || length < g.frames(3*shortestRepeat)) {
			break
		}
		if pass.last().a >= r[0].a-min(g.frames(longestEnding), length/2) {
			return pass
		}
		s.from.a = pass[0].a + g.frames(shortestRepeat)
	}
	return nil
}

// extend adds routes to those so far. Where music recurs, a jump could come at any point
// of it. It is put off for as long as the music fits, since a player goes on to the repeat sign.
func (g *grid) extend(ctx context.Context, routes []route, more ...route) []route {
	for _, next := range more {
		if len(next) > 0 && len(routes) > 0 {
			before := &routes[len(routes)-1]
			adjoins := g.sketchB.music(g.seconds(before.last().b), g.seconds(next[0].b)) < shortestRepeat
			// A short route may be a chance likeness, which is not to be drawn out.
			long := before.last().b-(*before)[0].b > g.frames(2*shortestRepeat)
			if adjoins && long && !g.continues(*before, next) {
				further := g.goOn(ctx, before.after(), next)
				*before = append(*before, further...)
				next = next.beyond(before.last().b)
			}
			if last := before.last(); len(next) > 0 && g.continues(*before, next) {
				*before = append(*before, next[sort.Search(len(next), func(i int) bool { return next[i].a >= last.a }):]...)
				continue
			}
		}
		if len(next) > 0 {
			routes = append(routes, slices.Clip(next))
		}
	}
	return routes
}

// goOn follows B straight on from a cell for as long as that fits nearly as well as a rival does.
func (g *grid) goOn(ctx context.Context, from cell, rival route) route {
	to := rival.after()
	to.a = min(from.a+3*(to.b-from.b), len(g.a))
	if to.b <= from.b {
		return nil
	}
	const allowance = 0.09
	par := slices.Repeat([]float32{-allowance}, to.b-from.b)
	for i, c := range rival {
		before := cell{c.a - 1, c.b - 1}
		if i > 0 {
			before = rival[i-1]
		}
		frames := max(c.b-before.b, 1)
		for b := max(c.b-frames+1, from.b); b <= c.b; b++ {
			par[b-from.b] += g.earned(before, c) / float32(frames)
		}
	}
	found, _ := g.chain(ctx, search{from: from, to: to, jumps: nowhere, entries: 1, par: par})
	return slices.Concat(found...)
}

// continues reports whether a route goes on from the one before with nothing left out:
// between them is at most a pause, or a short stretch that was hard to match.
func (g *grid) continues(before, next route) bool {
	from, to := before.last(), next[0]
	a, b := g.seconds(to.a-from.a), g.seconds(to.b-from.b)
	if max(a, -a, b) <= max(1.2, g.seconds(2)) {
		return true
	}
	pause := max(g.sketchA.music(g.seconds(from.a), g.seconds(to.a)), g.sketchB.music(g.seconds(from.b), g.seconds(to.b))) <= 1
	return a >= 0 && (max(a, b) <= 6 && max(a, b) <= 2.5*min(a, b) || max(a, b) <= 15 && pause)
}
