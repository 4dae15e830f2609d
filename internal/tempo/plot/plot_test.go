package plot

import (
	"fmt"
	"image"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/catalog"
	"reprise/internal/follow"
	"reprise/internal/tempo"
)

// steady plays so many bars from each first one, at one length.
func steady(score []catalog.Section, each follow.Offset, count int, firsts ...int) (bars []follow.Bar) {
	for _, first := range firsts {
		for i := first; i < first+count; i++ {
			begin := follow.Offset(len(bars)) * each
			bars = append(bars, follow.Bar{Section: &score[i], Order: i, Begin: begin, End: begin + each})
		}
	}
	return bars
}

func newScore(bars int) (score []catalog.Section) {
	for i := range bars {
		score = append(score, catalog.Section{ID: catalog.NodeID(i + 1), Label: strconv.Itoa(i + 1)})
	}
	return score
}

func TestCurvesLieAtTheirTemposAndBreakAtAGap(t *testing.T) {
	score := newScore(16)
	p := Plot{Chart: tempo.New(steady(score, 2000, 8, 0, 0, 8), steady(score, 1000, 8, 0, 8)), Span: tempo.Span{To: 24}, Width: 600, Height: 200, Sounding: 1}
	picture := image.NewRGBA(image.Rect(0, 0, 1200, 400))
	p.Paint(picture, 2)
	inked := func(curve int, place, value float64) bool {
		return picture.RGBAAt(int(2*p.X(place)), int(math.Round(2*p.y(p.axis(), value)))) == PenFor(curve, false, false).Colour
	}
	assert.True(t, inked(0, 4, 30) && inked(0, 12, 30) && inked(1, 4, 60) && inked(1, 20, 60))
	assert.False(t, inked(1, 12, 60), "the repeat that it leaves out")
	column, ok := p.Column(p.X(12.5))
	assert.True(t, ok)
	assert.Equal(t, 12, column)
	_, ok = p.Column(3)
	assert.False(t, ok)
}

func TestTwentyPensDiffer(t *testing.T) {
	pens := map[string]bool{}
	for i := range 20 {
		pens[fmt.Sprint(PenFor(i, false, false))], pens[fmt.Sprint(PenFor(i, false, true), "dark")] = true, true
	}
	assert.Len(t, pens, 40)
}

func BenchmarkTwelveSymphonies(b *testing.B) {
	score, picture := newScore(1500), image.NewRGBA(image.Rect(0, 0, 830, 170))
	var performances [][]follow.Bar
	for i := range 12 {
		performances = append(performances, steady(score, follow.Offset(1000+50*i), 500, []int{0, 0, 500, 1000}[i%2:]...))
	}
	for b.Loop() {
		chart := tempo.New(performances...)
		Plot{Chart: chart, Span: tempo.Span{To: len(chart.Columns)}, Width: 830, Height: 170}.Paint(picture, 1)
	}
}
