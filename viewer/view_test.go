package viewer

import (
	"image"
	"testing"

	"github.com/stretchr/testify/assert"
)

func tallPage() *View {
	v := &View{}
	v.Resize(image.Pt(800, 600))
	v.SetShape(image.Pt(1000, 1500))
	return v
}

func TestFits(t *testing.T) {
	v := tallPage()
	assert.Equal(t, image.Rect(200, 0, 600, 600), v.Page())
	assert.False(t, v.Pan(image.Pt(5, 5)))
	v.SetFit(FitWidth)
	assert.Equal(t, image.Rect(0, 0, 800, 1200), v.Page())
	assert.InDelta(t, 2, v.Zoom(), 1e-9)
	assert.True(t, v.Pan(image.Pt(-50, -5000)))
	assert.Equal(t, image.Rect(0, -600, 800, 600), v.Page(), "it stops at the foot of the page")
}

func TestZoomKeepsThePointStill(t *testing.T) {
	v := tallPage()
	v.SetFit(FitWidth)
	v.ZoomAbout(2, image.Pt(600, 300))
	assert.Equal(t, image.Rect(-600, -300, 1000, 2100), v.Page())
	assert.Equal(t, FitNone, v.Fit())
	v.ZoomAbout(1000, image.Point{})
	assert.InDelta(t, maxZoom, v.Zoom(), 1e-9)
}
