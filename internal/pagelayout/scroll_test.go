package pagelayout

import (
	"image"
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/viewer"
)

func squarePages(mode Mode, count Page) *Layout {
	l := New(mode, viewer.FitPage)
	l.Reset(count)
	l.Resize(image.Pt(400, 200), 10)
	l.SetShape(0, image.Pt(50, 50))
	return l
}

func TestAZoomedPageScrollsOnlyWhereItOverflows(t *testing.T) {
	l := squarePages(One, 3)
	assert.Equal(t, Scroll{Shown: 1}, l.Scroll(Down))
	l.ZoomAbout(2, image.Pt(200, 100))
	assert.Equal(t, Scroll{Shown: 0.5, At: 0.5}, l.Scroll(Down))
	assert.Equal(t, Scroll{Shown: 1}, l.Scroll(Across))

	l.ZoomAbout(2, image.Pt(200, 100))
	assert.True(t, l.ScrollTo(Across, 1))
	assert.True(t, l.ScrollTo(Down, 0))
	assert.Equal(t, image.Pt(-400, 0), l.Corner())
	assert.False(t, l.ScrollTo(Down, -1))
}

func TestAColumnScrollsThroughTheWholeBook(t *testing.T) {
	l := squarePages(Continuous, 1001)
	l.SetShape(7, image.Pt(100, 20))
	for _, to := range []struct {
		at   float64
		page Page
	}{{1, 1000}, {0.5, 500}, {0, 0}} {
		assert.True(t, l.ScrollTo(Down, to.at))
		assert.Equal(t, to.page, l.Page())
		assert.InDelta(t, to.at, l.Scroll(Down).At, 1e-5)
		assert.False(t, l.ScrollTo(Down, to.at))
	}
}
