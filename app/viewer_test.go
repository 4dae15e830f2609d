package app

import (
	"fmt"
	"image/color"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"

	"reprise/app/internal/pageview"
	"reprise/internal/fixture"
)

// page gives the picture of the page, or nil while it is being drawn.
func (w window) page() *canvas.Image {
	for _, view := range drawn[*pageview.View](w) {
		if pictures := picturesIn(view); len(pictures) > 0 {
			return pictures[0]
		}
	}
	return nil
}

func picturesIn(objects ...fyne.CanvasObject) (found []*canvas.Image) {
	walk(objects, fyne.Position{}, func(object fyne.CanvasObject, _ fyne.Position) {
		if picture, ok := object.(*canvas.Image); ok && picture.Resource == nil && picture.Image != nil {
			found = append(found, picture)
		}
	})
	return found
}

func (w window) awaitShade(shade uint8) {
	w.t.Helper()
	w.await(fmt.Sprint("the page of shade ", shade), func() bool {
		return w.page() != nil && w.page().Image.At(5, 5) == color.RGBA{shade, shade, shade, 0xFF}
	})
}

// openScan opens twelve pages, each ten shades lighter than the one before.
func openScan(t *testing.T) window {
	folder := filepath.Join(t.TempDir(), "Scan")
	for page := 1; page <= 12; page++ {
		fixture.Page(t, filepath.Join(folder, fmt.Sprintf("p%d.png", page)), uint8(10*page))
	}
	return openImported(t, folder, "View", "Scan – Viewer")
}

func TestViewerTurnsPagesByKeyTreeAndNumber(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShade(10)
	viewer.press(fyne.KeyPageDown, fyne.KeyRight)
	viewer.awaitShade(30)
	assert.Equal(t, "Page 3", viewer.marked())

	viewer.click("Page 7")
	viewer.awaitShade(70)
	assert.Equal(t, "7", viewer.entry())

	viewer.choose("Go to Page…")
	viewer.write("10")
	viewer.press(fyne.KeyReturn)
	viewer.awaitShade(100)

	viewer.choose("Go to Page…")
	viewer.write("13")
	viewer.press(fyne.KeyReturn)
	viewer.awaitText("There is no page “13”. The pages run from 1 to 12.")
	assert.Equal(t, "10", viewer.entry())

	viewer.press(fyne.KeyEnd, fyne.KeyPageDown)
	viewer.awaitShade(120)
}

func TestViewerFitsZoomsAndPans(t *testing.T) {
	viewer := openScan(t)
	viewer.awaitShade(10)
	const margins = 20
	room, whole := drawn[*pageview.View](viewer)[0].Size(), viewer.page().Size()
	assert.InDelta(t, room.Height-margins, whole.Height, 1)

	viewer.choose("Zoom In")
	assert.InDelta(t, 1.25*whole.Height, viewer.page().Size().Height, 2)

	viewer.choose("Fit Width")
	assert.InDelta(t, room.Width-margins, viewer.page().Size().Width, 1)
	top := viewer.page().Position().Y
	viewer.press(fyne.KeyDown)
	assert.Less(t, viewer.page().Position().Y, top)
}
