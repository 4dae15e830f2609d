package align

import (
	"math"
	"sort"
)

// cell pairs a frame of A with a frame of B.
type cell struct{ a, b int }

// route is cells that follow one another without a break.
type route []cell

func (r route) last() cell { return r[len(r)-1] }

func (r route) after() cell { return cell{r.last().a + 1, r.last().b + 1} }

// beyond gives the part that is later than a frame of B.
func (r route) beyond(b int) route {
	return r[sort.Search(len(r), func(i int) bool { return r[i].b > b }):]
}

// grid scores every pairing of two outlines: above zero where they are more alike than chance makes them.
type grid struct {
	sketchA, sketchB *sketch
	stride           int
	a, b             outline
	chanceA, chanceB []float32
}

// newGrid gives a grid that has no scores until it is transposed.
func newGrid(a, b *sketch, stride int) grid {
	return grid{sketchA: a, sketchB: b, stride: stride, a: a.outline(stride), b: b.outline(stride)}
}

// transposed gives the grid for a B that is so many semitones above A.
func (g grid) transposed(semitones int) *grid {
	g.b = g.b.lowered(semitones)
	g.chanceA, g.chanceB = chance(g.a, g.b), chance(g.b, g.a)
	return &g
}

// chance gives for each shape half the likeness that the luckier shapes of another outline have to it.
func chance(of, against outline) []float32 {
	const luckier, margin, least = 0.88, 0.04, 0.1
	out, sample := make([]float32, len(of)), make([]float32, min(len(against), 96))
	for i := range of {
		for k := range sample {
			sample[k] = of[i].likeness(&against[k*len(against)/len(sample)])
		}
		out[i] = max(quantile(sample, luckier)+margin, least) / 2
	}
	return out
}

func (g *grid) score(c cell) float32 {
	return g.a[c.a].likeness(&g.b[c.b]) - g.chanceA[c.a] - g.chanceB[c.b]
}

func (g *grid) meanScore(r route) (sum float32) {
	for _, c := range r {
		sum += g.score(c)
	}
	return sum / float32(len(r))
}

// middle gives the frames of the spectrograms in the middle of a cell.
func (g *grid) middle(c cell) cell {
	size := g.stride * sketchFrames
	return cell{c.a*size + size/2, c.b*size + size/2}
}

func (g *grid) seconds(frames int) float64 {
	return float64(frames*g.stride*sketchFrames) / frameRate
}

func (g *grid) frames(seconds float64) int { return int(math.Ceil(seconds / g.seconds(1))) }

// strideFor gives the finest stride at which two sketches make a grid of at most so many cells.
func strideFor(a, b *sketch, cells float64) int {
	return int(math.Ceil(math.Sqrt(float64(len(a.shapes)) * float64(len(b.shapes)) / cells)))
}
