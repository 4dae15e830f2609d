package pagelayout

import (
	"image"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/catalog"
	"reprise/viewer"
)

func book(mode Mode, fit viewer.Fit, pages Page) *Layout {
	l := New(mode, fit)
	l.Reset(pages)
	l.Resize(image.Pt(810, 600), 10)
	l.SetShape(0, image.Pt(1000, 1500))
	return l
}

func rects(l *Layout) map[Page]image.Rectangle {
	found := map[Page]image.Rectangle{}
	for _, placed := range l.Visible() {
		found[placed.Page] = placed.Rect
	}
	return found
}

func TestPairsMeetAtTheSpineAndTurnTogether(t *testing.T) {
	l := book(Two, viewer.FitWidth, 5)
	l.Show(3)
	assert.Equal(t, map[Page]image.Rectangle{2: image.Rect(0, 0, 400, 600), 3: image.Rect(410, 0, 810, 600)}, rects(l))
	back, _ := l.Neighbour(false)
	next, _ := l.Neighbour(true)
	assert.Equal(t, []Page{0, 4}, []Page{back, next})

	l.Show(next)
	_, more := l.Neighbour(true)
	assert.False(t, more)
	assert.Len(t, l.Visible(), 1)
}

func TestAColumnScrollsThroughUnequalPagesAndStopsAtItsEnds(t *testing.T) {
	l := book(Continuous, viewer.FitPage, 1000)
	l.SetShape(1, image.Pt(810, 200))
	assert.False(t, l.Pan(image.Pt(0, 50)))
	l.Pan(image.Pt(0, -500))
	assert.Equal(t, map[Page]image.Rectangle{
		0: image.Rect(205, -500, 605, 100), 1: image.Rect(0, 110, 810, 310), 2: image.Rect(205, 320, 605, 920),
	}, rects(l))
	assert.EqualValues(t, 2, l.Page())

	l.Pan(image.Pt(0, -farthest))
	assert.EqualValues(t, 999, l.Page())
	assert.Equal(t, image.Rect(205, 0, 605, 600), rects(l)[999])
}

func TestZoomingAColumnKeepsThePointStill(t *testing.T) {
	l := book(Continuous, viewer.FitPage, 9)
	l.Show(4)
	l.ZoomAbout(2, image.Pt(405, 300))
	assert.Equal(t, image.Rect(5, -300, 805, 900), rects(l)[4])
}

func TestRegionsAndPointsTurnWithThePage(t *testing.T) {
	l := book(One, viewer.FitPage, 1)
	l.Rotate(1)
	placed := l.Visible()[0]
	assert.Equal(t, image.Rect(0, 30, 810, 570), placed.Rect)
	assert.Equal(t, image.Rect(729, 30, 810, 300), placed.Area(catalog.Region{Width: 0.5, Height: 0.1}), "the top left is now the top right")
	x, y := placed.Fractions(image.Pt(729, 300))
	assert.InDeltaSlice(t, []float64{0.5, 0.1}, []float64{x, y}, 1e-9)
}
