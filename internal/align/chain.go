package align

import (
	"context"
	"slices"
)

// cell pairs a frame of A with a frame of B.
type cell struct{ a, b int }

// route is cells that follow one another without a break.
type route []cell

func (r route) last() cell { return r[len(r)-1] }

// grid scores every pairing of two outlines: above zero where they are more alike than chance makes them.
type grid struct {
	a, b             outline
	chanceA, chanceB []float32
	stride           int
}

var (
	kChance, kChanceMin  = K("chance", 0.88), float32(K("cmin", 0.1))
	kJump, kStall, kLean = float32(K("jump", 0.8)), float32(K("stall", 0.1)), float32(K("lean", 0.03))
	kFavour              = float32(K("favour", 0.08))
)

func newGrid(a, b outline, stride int) *grid {
	return &grid{a: a, b: b, chanceA: chance(a, b), chanceB: chance(b, a), stride: stride}
}

// chance gives for each shape half the likeness that the luckier shapes of another outline have to it.
func chance(of, against outline) []float32 {
	out, sample := make([]float32, len(of)), make([]float32, min(len(against), 96))
	for i := range of {
		for k := range sample {
			sample[k] = of[i].likeness(&against[k*len(against)/len(sample)])
		}
		out[i] = max(quantile(sample, kChance), kChanceMin) / 2
	}
	return out
}

// frames gives how many of the grid's frames last so many seconds.
func (g *grid) frames(seconds float64) float64 {
	return seconds * frameRate / float64(sketchFrames*g.stride)
}

// jumpCost is what a passage must score to be worth breaking off for.
func (g *grid) jumpCost() float32 { return kJump * float32(max(g.frames(1), 2.5)) }

// search is a part of a grid in which to find the best chain of routes.
type search struct {
	from, to cell // to is just outside
	// pinned charges a jump for beginning or ending anywhere but in the corners.
	pinned bool
	// favoured raises the score of cells that come before it in A or in B.
	favoured cell
}

// The ways into a cell, and into the best chain that ends anywhere up to it. They share a byte.
const (
	byJump byte = iota
	byBoth
	byTwoOfA
	byTwoOfB
	byA
	byB
	stepMask byte = 7

	endsHere, endsEarlierInA, endsEarlierInB byte = 0, 8, 16
)

// chain is dynamic time warping that may jump forward over any part of either
// recording. It gives routes in order, and their score.
func (g *grid) chain(ctx context.Context, s search) ([]route, float32) {
	rows, columns := s.to.a-s.from.a, s.to.b-s.from.b
	if rows <= 0 || columns <= 0 {
		return nil, 0
	}
	const never = -1e9
	// Each row has two cells of margin. In here, a chain is still on a route; in ended, it may have left it.
	row := func(value float32) []float32 { return slices.Repeat([]float32{value}, columns+2) }
	here, here1, here2 := row(never), row(never), row(never)
	ended, ended1, scores, scores1 := row(0), row(0), row(0), row(0)
	jump, ways := g.jumpCost(), make([]byte, rows*columns)
	if s.pinned {
		here1[1] = 0
	}
	for i := range rows {
		if ctx.Err() != nil {
			return nil, 0
		}
		g.scoreRow(scores[2:], s, s.from.a+i)
		for j := 2; j < len(scores); j++ {
			score := scores[j]
			best, way := ended1[j-1]-jump+score, byJump
			if v := here1[j-1] + score; v > best {
				best, way = v, byBoth
			}
			if v := here2[j-1] + 0.75*(score+scores1[j]) - kLean; v > best {
				best, way = v, byTwoOfA
			}
			if v := here1[j-2] + 0.75*(score+scores[j-1]) - kLean; v > best {
				best, way = v, byTwoOfB
			}
			// Standing still earns nothing, or one chord could match a whole passage.
			stall := min(score, 0) - kStall
			if v := here1[j] + stall; v > best {
				best, way = v, byA
			}
			if v := here[j-1] + stall; v > best {
				best, way = v, byB
			}
			here[j] = best
			end := endsHere
			if ended1[j] >= best {
				best, end = ended1[j], endsEarlierInA
			}
			if ended[j-1] >= best {
				best, end = ended[j-1], endsEarlierInB
			}
			ended[j], ways[i*columns+j-2] = best, way|end
		}
		here1[1] = never
		here, here1, here2 = here2, here, here1
		ended, ended1, scores, scores1 = ended1, ended, scores1, scores
	}
	total := ended1[columns+1]
	return retrace(ways, s, s.pinned && here1[columns+1] > total-jump), total
}

func (g *grid) scoreRow(scores []float32, s search, a int) {
	own, chance := &g.a[a], g.chanceA[a]
	for j := range scores {
		b := s.from.b + j
		scores[j] = own.likeness(&g.b[b]) - chance - g.chanceB[b]
		if a < s.favoured.a || b < s.favoured.b {
			scores[j] += kFavour
		}
	}
}

// retrace follows the ways back from the last cell.
func retrace(ways []byte, s search, onRoute bool) []route {
	var routes []route
	var current route
	finish := func() {
		if len(current) > 0 {
			slices.Reverse(current)
			routes, current = append(routes, current), nil
		}
	}
	for at := (cell{s.to.a - 1, s.to.b - 1}); at.a >= s.from.a && at.b >= s.from.b; {
		way := ways[(at.a-s.from.a)*(s.to.b-s.from.b)+at.b-s.from.b]
		switch {
		case !onRoute && way&endsEarlierInA != 0:
			at.a--
		case !onRoute && way&endsEarlierInB != 0:
			at.b--
		default:
			current = append(current, at)
			back := [...]cell{byJump: {1, 1}, byBoth: {1, 1}, byTwoOfA: {2, 1}, byTwoOfB: {1, 2}, byA: {1, 0}, byB: {0, 1}}[way&stepMask]
			at = cell{at.a - back.a, at.b - back.b}
			if onRoute = way&stepMask != byJump; !onRoute {
				finish()
			}
		}
	}
	finish()
	slices.Reverse(routes)
	return routes
}
