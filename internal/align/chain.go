package align

import (
	"context"
	"slices"
)

// What a chain pays and earns, in the score of one cell.
const (
	// A step of two frames in one recording and one in the other earns for three frames, where a plain step earns for two.
	leanShare, leanCost = 0.75, 0.03
	stallCost           = 0.1
	never               = -1e9
)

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
	// entries is how many frames of A a chain may begin at, on the first frame of B, without a jump.
	entries int
	// par, if not nil, is taken from every chain at each frame of B.
	par []float32
}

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
	clear(here1[1:][:s.entries])
	jump, jumpBack := g.jumpCost(), 1.2*g.jumpCost()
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
		if s.par != nil {
			for j := range here1 {
				here1[j], here2[j] = here1[j]-s.par[i], here2[j]-s.par[i]
			}
		}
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
			if v := here1[j-2] + leanShare*(score+scores[j-1]) - leanCost; v > best {
				best, by = v, byTwoOfA
			}
			if v := here2[j-1] + leanShare*(score+scores1[j]) - leanCost; v > best {
				best, by = v, byTwoOfB
			}
			// Standing still earns nothing, or one chord could match a whole passage.
			stall := min(score, 0) - stallCost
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
	return retrace(ways, s), ended1[columns+1]
}

// earned gives about what a chain gains by one step.
func (g *grid) earned(from, to cell) float32 {
	switch a, b := to.a-from.a, to.b-from.b; {
	case a == 0 || b == 0:
		return min(g.score(to), 0) - stallCost
	case a == 1 && b == 1:
		return g.score(to)
	default:
		return 2*leanShare*g.score(to) - leanCost
	}
}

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
func (g *grid) jumpCost() float32 { return 0.8 * float32(max(1/g.seconds(1), 2.5)) }

func (g *grid) scoreRow(scores []float32, s search, b int) {
	own, chance := &g.b[b], g.chanceB[b]
	for j := range scores {
		a := s.from.a + j
		scores[j] = own.likeness(&g.a[a]) - chance - g.chanceA[a]
	}
}
