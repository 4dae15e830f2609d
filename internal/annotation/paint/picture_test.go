package paint

import (
	"image"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/annotation"
)

// crowd gives marks of every kind, scattered over a page.
func crowd(count int) (marks []annotation.Mark) {
	kinds := []annotation.Kind{
		annotation.Pen, annotation.Highlighter, annotation.Line, annotation.Arrow, annotation.Bracket, annotation.Box, annotation.Ellipse, annotation.Text,
	}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range count {
		x, y := 0.8*random.Float64(), 0.9*random.Float64()
		m := mark(kinds[i%len(kinds)], annotation.Point{x, y}, annotation.Point{x + 0.15, y + 0.05})
		if m.Size = 0.003; m.Kind == annotation.Text || m.Kind == annotation.Highlighter {
			m.Size = 0.024
		}
		if m.Kind.Freehand() {
			m.Points = nil
			for n := range 50 {
				m.Points = append(m.Points, annotation.Point{x + 0.003*float64(n), y + 0.01*random.Float64()})
			}
		}
		marks = append(marks, m)
	}
	return marks
}

func TestAStrokeCoversEachPixelByItsDistance(t *testing.T) {
	path := []annotation.Vec{{X: 10.3, Y: 12.8}, {X: 80.1, Y: 40.2}, {X: 80.1, Y: 40.2}, {X: 30.7, Y: 85.5}}
	for _, width := range []float64{1, 2.4, 17} {
		mask, worst := image.NewAlpha(image.Rect(5, 5, 95, 95)), 0.0
		stroke(mask, path, width)
		for y := 5; y < 95; y++ {
			for x := 5; x < 95; x++ {
				at := annotation.Vec{X: float64(x) + 0.5, Y: float64(y) + 0.5}
				want := 0xFF * min(max(width/2+0.5-min(at.From(path[0], path[1]), at.From(path[2], path[3])), 0), 1)
				worst = max(worst, math.Abs(want-float64(mask.AlphaAt(x, y).A)))
			}
		}
		assert.Less(t, worst, 1.01, "width %v", width)
	}
}

func BenchmarkAPageOf2000Marks(b *testing.B) {
	marks := crowd(2000)
	for b.Loop() {
		drawn(0, marks...)
	}
}
