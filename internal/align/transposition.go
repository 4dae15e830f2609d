package align

import (
	"context"
	"slices"
)

// keyCells is the size of the grid in which each of the twelve transpositions is tried.
const keyCells = 1.5e6

// transposition gives the semitones by which B lies above A.
func transposition(ctx context.Context, a, b *sketch) int {
	base := newGrid(a, b, max(strideFor(a, b, keyCells), 2))
	var scores [12]float32
	each(len(scores), func(semitones int) {
		g := base.transposed(semitones)
		_, scores[semitones] = g.chain(ctx, g.whole(onwards))
	})
	up := slices.Index(scores[:], slices.Max(scores[:]))
	// Chroma cannot tell up a fifth from down a fourth, nor an octave from nothing.
	fit := func(semitones int) float32 {
		register := b.register.lowered(semitones)
		return dot(a.register[:], register[:])
	}
	nearest := (up+5)%12 - 5
	best, bestFit := nearest, 1.05*fit(nearest)
	for _, other := range []int{nearest - 12, nearest + 12} {
		if f := fit(other); f > bestFit && max(other, -other) <= 12 {
			best, bestFit = other, f
		}
	}
	return best
}
