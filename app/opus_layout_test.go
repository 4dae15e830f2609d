package app

import (
	"fmt"
	"image/color"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/look"
)

// pageUnder gives the page that lies beneath the middle of a box, and where on it that is.
func (w window) pageUnder(box fyne.CanvasObject) (page *canvas.Image, x, y float64) {
	middle := box.Position().AddXY(box.Size().Width/2, box.Size().Height/2)
	for _, page := range w.pictures() {
		at := middle.Subtract(page.Position())
		if x, y := float64(at.X/page.Size().Width), float64(at.Y/page.Size().Height); min(x, y) >= 0 && max(x, y) <= 1 {
			return page, x, y
		}
	}
	return nil, 0, 0
}

func TestOpusFollowsAndTakesClicksInEveryLayoutAndRotation(t *testing.T) {
	for _, layout := range []string{"One Page", "Two Pages", "Continuous Scrolling"} {
		for _, rotated := range []bool{false, true} {
			t.Run(fmt.Sprint(layout, " rotated ", rotated), func(t *testing.T) {
				opus := openElise(t, sampleLibrary(t), bar(t, steadyElise, "32", 0).Interval.Begin)
				if opus.choose(layout); rotated {
					opus.choose("Rotate Right")
				}
				middle := func(label string) (x, y float64) {
					r := bar(t, eliseScore, label, 0).Region
					if x, y = r.X+r.Width/2, r.Y+r.Height/2; rotated {
						return 1 - y, x
					}
					return x, y
				}
				marks := func(fill color.Color, label string) *canvas.Image {
					opus.await("a mark on bar "+label, func() bool { return opus.filled(fill) != nil })
					page, x, y := opus.pageUnder(opus.filled(fill))
					wantX, wantY := middle(label)
					require.InDeltaSlice(t, []float64{wantX, wantY}, []float64{x, y}, 0.01, "bar %s", label)
					return page
				}
				marks(look.Tint, "32")
				opus.press(fyne.KeySpace)
				opus.playUntil("the next page", func() bool { return opus.shows("m. 34") })
				page := marks(look.Tint, "34")
				assert.Equal(t, "2", opus.entry())

				x, y := middle("36")
				opus.clickOn(page, float32(x), float32(y))
				opus.awaitText("m. 36")
				marks(look.Tint, "36")

				x, y = middle("37")
				opus.held = fyne.KeyModifierShift
				opus.clickOn(page, float32(x), float32(y))
				marks(look.SelectedTint, "37")
			})
		}
	}
}

func TestScrollingTheMusicOutOfAColumnSuspendsFollowing(t *testing.T) {
	opus := openElise(t, sampleLibrary(t), bar(t, steadyElise, "25", 0).Interval.Begin)
	opus.choose("Continuous Scrolling")
	opus.press(fyne.KeyDown)
	assert.False(t, opus.shows("Follow the Music"))
	opus.press(fyne.KeyDown, fyne.KeyDown, fyne.KeyDown, fyne.KeyDown)
	assert.Equal(t, "2", opus.entry())
	opus.click("Follow the Music")
	assert.Equal(t, "1", opus.entry())
	opus.await("the tint", func() bool { return opus.filled(look.Tint) != nil })
	assert.Positive(t, opus.filled(look.Tint).Position().Y)
}
