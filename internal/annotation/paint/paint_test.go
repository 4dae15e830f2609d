package paint

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"io"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/fixture"
	"reprise/viewer"
)

var (
	window = image.Rect(0, 0, 1000, 1000)
	red    = color.RGBA{0xFF, 0, 0, 0xFF}
)

func mark(kind annotation.Kind, points ...annotation.Point) annotation.Mark {
	m := annotation.Mark{Kind: kind, Colour: "#ff0000", Size: 0.006, Points: points}
	if kind == annotation.Text {
		m.Size, m.Text = 0.1, "V⁶₄ ♭II"
	}
	return m
}

func drawn(turn viewer.Rotation, marks ...annotation.Mark) *image.RGBA {
	leaf := annotation.Leaf{Rect: annotation.Rect{Max: annotation.Vec{X: 1000, Y: 1000}}, Rotation: turn}
	return Picture([]Layer{{leaf, marks}}, window, false)
}

func TestEachKindHasItsShape(t *testing.T) {
	for kind, want := range map[annotation.Kind]struct{ inked, bare []image.Point }{
		annotation.Line:    {[]image.Point{{200, 200}, {400, 300}}, []image.Point{{400, 200}, {583, 383}}},
		annotation.Arrow:   {[]image.Point{{400, 300}, {586, 383}, {578, 398}}, []image.Point{{222, 201}}},
		annotation.Bracket: {[]image.Point{{400, 300}, {192, 216}, {592, 416}}, []image.Point{{208, 184}}},
		annotation.Box:     {[]image.Point{{400, 200}, {600, 200}, {200, 300}}, []image.Point{{400, 300}}},
		annotation.Ellipse: {[]image.Point{{400, 200}, {600, 300}, {541, 370}}, []image.Point{{400, 300}, {200, 200}}},
	} {
		picture := drawn(0, mark(kind, annotation.Point{0.2, 0.2}, annotation.Point{0.6, 0.4}))
		for _, at := range want.inked {
			assert.Equal(t, red, picture.RGBAAt(at.X, at.Y), "%s at %v", kind, at)
		}
		for _, at := range want.bare {
			assert.Zero(t, picture.RGBAAt(at.X, at.Y), "%s at %v", kind, at)
		}
	}
}

func TestHighlightingIsEvenSeeThroughAndUnderThePen(t *testing.T) {
	pen := mark(annotation.Pen, annotation.Point{0.2, 0.1}, annotation.Point{0.2, 0.9})
	over := mark(annotation.Highlighter, annotation.Point{0.1, 0.5}, annotation.Point{0.9, 0.5}, annotation.Point{0.5, 0.5})
	over.Colour = "#00ff00"
	picture := drawn(0, pen, over)
	assert.Equal(t, red, picture.RGBAAt(200, 500))
	assert.Equal(t, uint8(highlighting), picture.RGBAAt(300, 500).A)
	assert.Equal(t, picture.RGBAAt(300, 500), picture.RGBAAt(600, 500), "where it went back over itself")
}

func inkBounds(picture image.Image) (bounds image.Rectangle) {
	for y := picture.Bounds().Min.Y; y < picture.Bounds().Max.Y; y++ {
		for x := picture.Bounds().Min.X; x < picture.Bounds().Max.X; x++ {
			if r, g, _, _ := picture.At(x, y).RGBA(); r > g+0x8000 {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return bounds
}

func TestTextTurnsWithThePageAndIsUprightAsTyped(t *testing.T) {
	text := mark(annotation.Text, annotation.Point{0.1, 0.6})
	upright, turned := inkBounds(drawn(0, text)), inkBounds(drawn(1, text))
	assert.Greater(t, upright.Dx(), 2*upright.Dy())
	assert.Equal(t, image.Rect(1000-upright.Max.Y, upright.Min.X, 1000-upright.Min.Y, upright.Max.X), turned)
	text.Turn = 1
	assert.Equal(t, upright.Size(), inkBounds(drawn(1, text)).Size())
}

func TestThePDFHasTheChosenPagesWithMarksWhereTheScreenHasThem(t *testing.T) {
	folder := t.TempDir()
	source := fixture.Read(t, fixture.PDF(t, filepath.Join(folder, "score.pdf"), nil, 0x55, 0xAA, 0xFF))
	book := viewer.NewBook([]viewer.File{{Pages: 3, Bytes: io.NewSectionReader(bytes.NewReader(source), 0, int64(len(source)))}})
	defer book.Close()
	marks := []annotation.Mark{mark(annotation.Text, annotation.Point{0.1, 0.1}), mark(annotation.Ellipse, annotation.Point{0.2, 0.5}, annotation.Point{0.3, 0.7})}
	for _, turn := range []viewer.Rotation{0, 1} {
		var out bytes.Buffer
		require.NoError(t, Extract{Title: "Score", Book: book, Pages: []Page{{1, nil}, {2, marks}}, Rotation: turn}.WritePDF(t.Context(), &out, func(float64) {}))
		path := fixture.Write(t, filepath.Join(folder, "out.pdf"), out.Bytes())
		assert.Regexp(t, `Pages:\s+2\n`, string(fixture.Run(t, "pdfinfo", path)))
		assert.Contains(t, string(fixture.Run(t, "pdftotext", path, "-")), "♭")
		page := func(number string) image.Image {
			picture, err := png.Decode(bytes.NewReader(fixture.Run(t, "pdftoppm", "-png", "-r", "72", "-f", number, "-l", number, path)))
			require.NoError(t, err)
			return picture
		}
		assert.InDelta(t, 0xAA, color.GrayModel.Convert(page("1").At(200, 200)).(color.Gray).Y, 2)
		printed := page("2")
		size := printed.Bounds().Size()
		assert.Equal(t, turn == 1, size.X > size.Y)
		leaf := annotation.Leaf{Rect: annotation.Rect{Max: annotation.Vec{X: float64(size.X), Y: float64(size.Y)}}, Rotation: turn}
		want, got := inkBounds(Picture([]Layer{{leaf, marks}}, window, false)), inkBounds(printed)
		assert.InDeltaSlice(t, []int{want.Min.X, want.Min.Y, want.Max.X, want.Max.Y}, []int{got.Min.X, got.Min.Y, got.Max.X, got.Max.Y}, 2)
	}
}
