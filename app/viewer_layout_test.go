package app

import (
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/pageview"
	"reprise/internal/fixture"
	"reprise/internal/pagelayout"
)

// pictures gives the pages and thumbnails that are drawn, in reading order.
func (w window) pictures() []*canvas.Image {
	view := drawn[*pageview.View](w)[0]
	found := picturesIn(view, view.Thumbnails.Object())
	slices.SortStableFunc(found, func(a, b *canvas.Image) int {
		p, q := w.cornerOf(a), w.cornerOf(b)
		return int(10_000*(p.Y-q.Y) + p.X - q.X)
	})
	return found
}

func shadeAt(picture *canvas.Image, x, y float64) uint8 {
	size := picture.Image.Bounds().Size()
	return color.GrayModel.Convert(picture.Image.At(int(x*float64(size.X)), int(y*float64(size.Y)))).(color.Gray).Y
}

func (w window) shades() (shades []uint8) {
	for _, picture := range w.pictures() {
		shades = append(shades, shadeAt(picture, 0.1, 0.1))
	}
	return shades
}

func (w window) awaitShades(shades ...uint8) {
	w.t.Helper()
	w.await(fmt.Sprintf("the pages of shades %d", shades), func() bool { return slices.Equal(w.shades(), shades) })
}

func openPrint(t *testing.T) window {
	viewer := openImported(t, fixture.PDF(t, filepath.Join(t.TempDir(), "Print.pdf"), nil, 0), "View", "Print – Viewer")
	viewer.awaitShades(0)
	return viewer
}

func TestTwoPagesTurnAsAPair(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	viewer.choose("Two Pages")
	viewer.awaitShades(10, 20)
	left, right := viewer.pictures()[0], viewer.pictures()[1]
	assert.InDelta(t, left.Position().X+left.Size().Width+10, right.Position().X, 1)

	for _, pedals := range [][2]fyne.KeyName{{fyne.KeyPageDown, fyne.KeyPageUp}, {fyne.KeyRight, fyne.KeyLeft}, {fyne.KeyDown, fyne.KeyUp}} {
		viewer.press(pedals[0])
		viewer.awaitShades(30, 40)
		viewer.press(pedals[1])
		viewer.awaitShades(10, 20)
	}
}

func TestContinuousScrollingNamesThePageBeingRead(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	var placed []pagelayout.Placement
	drawn[*pageview.View](viewer)[0].OnPlace = func(visible []pagelayout.Placement) { placed = visible }
	viewer.choose("Continuous Scrolling")
	viewer.press(fyne.KeyDown)
	viewer.awaitShades(10, 20)
	assert.Equal(t, "1", viewer.entry())
	viewer.press(fyne.KeyDown, fyne.KeyDown)
	assert.Equal(t, "Page 2", viewer.marked())
	require.Len(t, placed, 2)
	assert.InDelta(t, viewer.pictures()[1].Position().Y-10, placed[1].Rect.Min.Y, 1)

	viewer.press(fyne.KeyEnd, fyne.KeyDown)
	viewer.awaitShades(120)
}

func TestTheScrollBarGoesThroughAColumnOfPages(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	view := drawn[*pageview.View](viewer)[0]
	edge := func(down float32) fyne.Position {
		return viewer.cornerOf(view).AddXY(view.Size().Width-5, down*view.Size().Height)
	}
	test.TapCanvas(viewer.Canvas(), edge(0.97))
	assert.Equal(t, "1", viewer.entry(), "a page that fits has no bar")

	viewer.choose("Continuous Scrolling")
	test.TapCanvas(viewer.Canvas(), edge(0.97))
	viewer.awaitShades(120)
	test.Drag(viewer.Canvas(), edge(0.5), 0, -0.45*view.Size().Height)
	assert.Contains(t, []string{"6", "7"}, viewer.entry())
}

func TestRotatingTurnsThePicture(t *testing.T) {
	viewer := openPrint(t)
	viewer.choose("Rotate Right")
	viewer.await("the turned page", func() bool { return viewer.page() != nil })
	assert.Greater(t, viewer.page().Size().Width, viewer.page().Size().Height)
	assert.Equal(t, []uint8{0, 255}, []uint8{shadeAt(viewer.page(), 0.9, 0.1), shadeAt(viewer.page(), 0.1, 0.9)}, "the black left half is on top")
}

func TestANewWindowKeepsTheLayoutAndDarkPage(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	viewer.choose("Two Pages")
	viewer.press(fyne.KeyD)
	command := viewer.frame().Place().Command
	viewer.choose("Close Window")

	viewer.shell.Open(command)
	again := viewer.window("Scan – Viewer")
	again.await("two pages", func() bool { return len(again.pictures()) == 2 })
	assert.Greater(t, again.shades()[0], uint8(200), "ink is light")
	assert.True(t, item("Dark Page", again.MainMenu().Items...).Checked)
}

func TestThumbnailsAreDrawnOnlyInViewAndTurnThePage(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	viewer.press(fyne.KeyF8)
	viewer.await("the thumbnails", func() bool { return slices.Contains(viewer.shades(), 60) })
	assert.NotContains(t, viewer.shades(), uint8(120))

	viewer.clickOn(viewer.pictures()[slices.Index(viewer.shades(), 40)], 0.5, 0.5)
	assert.Equal(t, "4", viewer.entry())
	viewer.press(fyne.KeyEnd)
	viewer.await("the last thumbnails", func() bool { return slices.Contains(viewer.shades(), 110) })
	assert.Equal(t, "12", viewer.marked())
}

func TestFullScreenGivesThePageTheWindow(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShades(10)
	viewer.press(fyne.KeyF11)
	assert.True(t, viewer.FullScreen())
	assert.Equal(t, viewer.Content().Size(), drawn[*pageview.View](viewer)[0].Size())

	viewer.choose("Go to Page…")
	viewer.write("5")
	viewer.press(fyne.KeyReturn)
	viewer.awaitShades(50)
	assert.False(t, viewer.shows("of 12"))

	viewer.press(fyne.KeyEscape)
	assert.False(t, viewer.FullScreen())
	assert.Equal(t, "Page 5", viewer.marked())
}

func TestADeepZoomDrawsThePartInViewPixelForPixel(t *testing.T) {
	viewer := openPrint(t)
	for range 11 {
		viewer.choose("Zoom In")
	}
	viewer.await("the part in view", func() bool { return len(viewer.pictures()) == 2 })
	whole, part := viewer.pictures()[0], viewer.pictures()[1]
	assert.Greater(t, whole.Size().Height, float32(5000))
	assert.Less(t, part.Size().Height, float32(1200))
	assert.InDelta(t, part.Size().Width, part.Image.Bounds().Dx(), 0.01)
	edge := int(whole.Position().X + whole.Size().Width/2 - part.Position().X)
	assert.Equal(t, color.RGBA{0, 0, 0, 255}, part.Image.At(edge-2, 9))
	assert.Equal(t, color.RGBA{255, 255, 255, 255}, part.Image.At(edge+2, 9))
}
