//go:build linux

package e2e

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/e2e/desktop"
	"reprise/internal/fixture"
)

// These helpers read a window as a person would, from its pixels, in the dark appearance.

func extent(picture *image.RGBA, is func(color.RGBA) bool) image.Rectangle {
	return extentOfRuns(picture, is, 24) // longer than any stroke of a letter or icon
}

func extentOfRuns(picture *image.RGBA, is func(color.RGBA) bool, run int) image.Rectangle {
	var found image.Rectangle
	for y := picture.Rect.Min.Y; y < picture.Rect.Max.Y; y++ {
		for x, length := picture.Rect.Min.X, 0; x < picture.Rect.Max.X; x++ {
			if length++; !is(picture.RGBAAt(x, y)) {
				length = 0
			} else if length >= run {
				found = found.Union(image.Rect(x+1-length, y, x+1, y+1))
			}
		}
	}
	return found
}

func isPaper(c color.RGBA) bool { return c.R == 0xFF && c.G == 0xFF && c.B == 0xFF }
func isTint(c color.RGBA) bool  { return c.B > 0xF0 && c.R > 0xB0 && c.B-c.R > 0x20 }
func isAlert(c color.RGBA) bool { return c == color.RGBA{0x4A, 0x26, 0x24, 0xFF} }

// isPastel is the colour of a bubble or its outline, but not of a window or button.
func isPastel(c color.RGBA) bool { return c.G > 0x70 && c.G > c.B }

// isAccent is the colour of a window's main button.
func isAccent(c color.RGBA) bool { return c == color.RGBA{0x84, 0xA7, 0xFF, 0xFF} }

func startDark(t testing.TB) *desktop.Desktop {
	d := desktop.Start(t)
	d.Setenv("FYNE_THEME", "dark")
	return d
}

const gridColumns, gridRows = 30, 42

// inkGrid gives how dark each cell of a page is, less the mean.
func inkGrid(page image.Image, area image.Rectangle) []float64 {
	grid, mean := make([]float64, gridColumns*gridRows), 0.0
	for y := range area.Dy() {
		for x := range area.Dx() {
			_, _, blue, _ := page.At(area.Min.X+x, area.Min.Y+y).RGBA() // which the tint leaves alone
			grid[y*gridRows/area.Dy()*gridColumns+x*gridColumns/area.Dx()] += float64(0xFFFF - blue)
			mean += float64(0xFFFF-blue) / float64(len(grid))
		}
	}
	for i := range grid {
		grid[i] -= mean
	}
	return grid
}

// scoreReader tells which page of a sample score a window shows whole.
type scoreReader struct {
	desktop *desktop.Desktop
	window  image.Rectangle
	pages   [][]float64
}

func newScoreReader(t testing.TB, d *desktop.Desktop, window desktop.Window, media catalog.ID) *scoreReader {
	r := &scoreReader{desktop: d, window: window.Bounds()}
	for _, file := range catalog.Find(fixture.Sample(t).MediaObjects, media).Files {
		page, err := png.Decode(bytes.NewReader(fixture.SampleFile(t, file.Name)))
		require.NoError(t, err)
		r.pages = append(r.pages, inkGrid(page, page.Bounds()))
	}
	return r
}

// sight is what is on the screen. page is -1 if no whole page is.
type sight struct {
	page        int
	paper, tint image.Rectangle
}

func (r *scoreReader) look() sight {
	shot := r.desktop.Capture(r.window)
	seen := sight{page: -1, paper: extent(shot, isPaper), tint: extent(shot, isTint)}
	if seen.paper.Empty() {
		return seen
	}
	shown, best := inkGrid(shot, seen.paper), 0.9
	for number, page := range r.pages {
		var product, a, b float64
		for i := range page {
			product, a, b = product+page[i]*shown[i], a+page[i]*page[i], b+shown[i]*shown[i]
		}
		if likeness := product / math.Sqrt(a*b); likeness > best {
			seen.page, best = number, likeness
		}
	}
	return seen
}

// centre gives the middle of a bar on the screen.
func (s sight) centre(bar catalog.Binding) image.Point {
	r := bar.Region
	return s.paper.Min.Add(image.Pt(int((r.X+r.Width/2)*float64(s.paper.Dx())), int((r.Y+r.Height/2)*float64(s.paper.Dy()))))
}

func (s sight) tints(bar catalog.Binding) bool {
	return s.page == int(bar.Interval.Begin) && s.centre(bar).In(s.tint)
}
