package align

import (
	"context"
	"slices"
)

// What a chain pays, in the score of one cell.
var (
	kJump, kStall, kLean = float32(K("jump", 0.8)), float32(K("stall", 0.1)), float32(K("lean", 0.03))
	kFavour, kBackJump   = float32(K("favour", 0.15)), float32(K("bj", 1.2))
)

const never = -1e9

// freedom is where a chain may jump to in A. It never goes back in B.
type freedom int

const (
	anywhere freedom = iota
	onwards
	nowhere
)

// search is a part of a grid in which to find the best chain of routes.
type search struct {
	from, to cell // to is just outside
	jumps    freedom
	// pinned lets a chain begin in the first corner without a jump.
	pinned bool
	// favoured is a frame of A. Those before it score higher.
	favoured int
	// par, if not nil, is taken from the score for each frame of B.
	par []float32
}

// way is how a chain comes into a cell, and where the best chain so far ends.
type way byte

const (
	byJump way = iota
	byJumpBack
	byBoth
	byTwoOfA
	byTwoOfB
	byA
	byB
	stepMask way = 7

	endsEarlierInA way = 8
	endsEarlierInB way = 16
)

var stepsBack = [...]cell{byJump: {1, 1}, byJumpBack: {0, 1}, byBoth: {1, 1}, byTwoOfA: {2, 1}, byTwoOfB: {1, 2}, byA: {1, 0}, byB: {0, 1}}

// chain is dynamic time warping that may leave out any part of either
// recording. It gives routes in the order of B, and their score.
func (g *grid) chain(ctx context.Context, s search) ([]route, float32) {
	columns, rows := s.to.a-s.from.a, s.to.b-s.from.b
	if rows <= 0 || columns <= 0 {
		return nil, 0
	}
	// A row is one frame of B, after two cells of margin. A digit says how many rows ago.
	// In here, a chain is still on a route; in ended, it may have left it.
	row := func(value float32) []float32 { return slices.Repeat([]float32{value}, columns+2) }
	here, here1, here2 := row(never), row(never), row(never)
	ended, ended1, scores, scores1 := row(0), row(0), row(0), row(0)
	if s.pinned {
		here1[1] = 0
	}
	jump, jumpBack := g.jumpCost(), kBackJump*g.jumpCost()
	switch s.jumps {
	case nowhere:
		jump, jumpBack = -never, -never
	case onwards:
		jumpBack = -never
	}
	ways := make([]way, rows*columns)
	for i := range rows {
		if ctx.Err() != nil {
			return nil, 0
		}
		g.scoreRow(scores[2:], s, s.from.b+i)
		back := ended1[columns+1] - jumpBack
		for j := 2; j < len(scores); j++ {
			score := scores[j]
			best, by := ended1[j-1]-jump+score, byJump
			if v := back + score; v > best {
				best, by = v, byJumpBack
			}
			if v := here1[j-1] + score; v > best {
				best, by = v, byBoth
			}
			if v := here1[j-2] + kTwoB*(score+scores[j-1]) - kLean; v > best {
				best, by = v, byTwoOfA
			}
			if v := here2[j-1] + kTwoB*(score+scores1[j]) - kLean; v > best {
				best, by = v, byTwoOfB
			}
			// Standing still earns nothing, or one chord could match a whole passage.
			stall := min(score, 0) - kStall
			if v := here[j-1] + stall; v > best {
				best, by = v, byA
			}
			if v := here1[j] + stall; v > best {
				best, by = v, byB
			}
			here[j] = best
			var end way
			if ended1[j] >= best {
				best, end = ended1[j], endsEarlierInB
			}
			if ended[j-1] >= best {
				best, end = ended[j-1], endsEarlierInA
			}
			ended[j], ways[i*columns+j-2] = best, by|end
		}
		if s.jumps == nowhere && !prune(here, ended[columns+1]-g.jumpCost()) {
			s.to.b, ended1 = s.from.b+i+1, ended
			break
		}
		here1[1] = never
		here, here1, here2 = here2, here, here1
		ended, ended1, scores, scores1 = ended1, ended, scores1, scores
	}
	total := ended1[columns+1]
	// What follows a favoured search goes on from its last corner, so to end there saves a jump.
	return retrace(ways, s, s.jumps == onwards && s.pinned && here1[columns+1] > total-jump), total
}

var kPrefer = float32(K("prefer", 0.07))
var kTwoB = float32(K("twob", 0.75))

// prune ends the chains that have fallen below a score, so that none creeps over a cut. It reports whether any is left.
func prune(totals []float32, least float32) (alive bool) {
	for j, total := range totals {
		if total < least {
			totals[j] = never
		} else {
			alive = true
		}
	}
	return alive
}

// jumpCost is what a passage must score to be worth breaking off for.
func (g *grid) jumpCost() float32 { return kJump * float32(max(1/g.seconds(1), 2.5)) }

func (g *grid) scoreRow(scores []float32, s search, b int) {
	own, chance := &g.b[b], g.chanceB[b]
	if s.par != nil {
		chance += s.par[b-s.from.b]
	}
	for j := range scores {
		a := s.from.a + j
		scores[j] = own.likeness(&g.a[a]) - chance - g.chanceA[a]
		if a < s.favoured {
			scores[j] += kFavour
		}
	}
}

// retrace follows the ways back from the last cell.
func retrace(ways []way, s search, onRoute bool) []route {
	var routes []route
	var current route
	finish := func() {
		if len(current) > 0 {
			slices.Reverse(current)
			routes, current = append(routes, current), nil
		}
	}
	for at := (cell{s.to.a - 1, s.to.b - 1}); at.a >= s.from.a && at.b >= s.from.b; {
		w := ways[(at.b-s.from.b)*(s.to.a-s.from.a)+at.a-s.from.a]
		switch {
		case !onRoute && w&endsEarlierInA != 0:
			at.a--
		case !onRoute && w&endsEarlierInB != 0:
			at.b--
		default:
			current = append(current, at)
			by := w & stepMask
			if at = (cell{at.a - stepsBack[by].a, at.b - stepsBack[by].b}); by == byJumpBack {
				at.a = s.to.a - 1
			}
			if onRoute = by > byJumpBack; !onRoute {
				finish()
			}
		}
	}
	finish()
	slices.Reverse(routes)
	return routes
}
