package paint

import (
	"math/rand/v2"
	"testing"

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

func BenchmarkAPageOf2000Marks(b *testing.B) {
	marks := crowd(2000)
	for b.Loop() {
		drawn(0, marks...)
	}
}
