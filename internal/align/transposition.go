package align

import (
	"context"
	"slices"
)

// keyCells is the size of the grid in which each of the twelve transpositions is tried.
const keyCells = 1.5e6

// transposition gives the semitones, from -5 to 6, by which B's chroma lies above A's.
func transposition(ctx context.Context, a, b *sketch) int {
	const lowest = -5
	base := newGrid(a, b, max(strideFor(a, b, keyCells), 2))
	var scores [12]float32
	each(len(scores), func(i int) {
		g := base.transposed(lowest + i)
		_, scores[i] = g.chain(ctx, g.whole(onwards))
	})
	return lowest + slices.Index(scores[:], slices.Max(scores[:]))
}

// inOctave settles what chroma cannot, such as up a fifth or down a fourth, by the pitches held along some routes.
func (p pair) inOctave(g *grid, routes []route) pair {
	choices := []int{p.semitones, p.semitones - 12, p.semitones + 12}
	fits := make([]float32, len(choices))
	for _, c := range slices.Concat(routes...) {
		at := g.middle(c)
		a, b := p.a.held(at.a), p.b.held(at.b)
		for i, semitones := range choices {
			lowered := b.lowered(semitones)
			fits[i] += dot(a[:], lowered[:])
		}
	}
	p.semitones = choices[slices.Index(fits, slices.Max(fits))]
	return p
}
