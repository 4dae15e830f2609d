package viewer

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func bookOf(t testing.TB, content []byte) *Book {
	book := NewBook([]File{{Pages: 1, Bytes: section(content)}})
	t.Cleanup(book.Close)
	return book
}

func TestAPartIsThatPartOfTheWholeInEveryStyle(t *testing.T) {
	noise, random := image.NewGray(image.Rect(0, 0, 700, 990)), rand.New(rand.NewPCG(1, 2))
	for i := range noise.Pix {
		noise.Pix[i] = uint8(random.Uint32())
	}
	part := image.Rect(31, 57, 160, 190)
	for _, content := range [][]byte{pngBytes(t, noise), pdfBytes(t, nil, 40)} {
		book := bookOf(t, content)
		for _, style := range []Style{{}, {Rotation: 1}, {Rotation: 2, Dark: true}, {Rotation: -1}} {
			whole, err := book.Page(t.Context(), 0, image.Pt(297, 297), style)
			require.NoError(t, err)
			require.Equal(t, style.Rotation.Size(image.Pt(210, 297)), whole.Rect.Size())
			got, err := book.Part(t.Context(), 0, whole.Rect.Size(), part, style)
			require.NoError(t, err)
			want := image.NewRGBA(got.Rect)
			draw.Draw(want, want.Rect, whole, part.Min, draw.Src)
			assert.True(t, bytes.Equal(want.Pix, got.Pix), "%+v", style)
		}
		_, err := book.Part(t.Context(), 0, image.Pt(99, 99), part, Style{})
		assert.ErrorContains(t, err, "outside")
	}
}

func TestAPartOfAnEnlargedScan(t *testing.T) {
	page := image.NewGray(image.Rect(0, 0, 100, 100))
	draw.Draw(page, image.Rect(50, 0, 100, 100), image.White, image.Point{}, draw.Src)
	got, err := bookOf(t, pngBytes(t, page)).Part(t.Context(), 0, image.Pt(20_000, 20_000), image.Rect(9800, 500, 10_200, 510), Style{})
	require.NoError(t, err)
	assert.InDeltaSlice(t, []uint8{0, 128, 255}, []uint8{got.RGBAAt(0, 5).R, got.RGBAAt(200, 5).R, got.RGBAAt(399, 5).R}, 2)
}

func TestADarkPageKeepsHues(t *testing.T) {
	page := image.NewRGBA(image.Rect(0, 0, 3, 1))
	for x, ink := range []color.Color{color.White, color.Black, color.RGBA{200, 0, 0, 255}} {
		page.Set(x, 0, ink)
	}
	book, box := bookOf(t, pngBytes(t, page)), image.Pt(3, 1)
	got, err := book.Page(t.Context(), 0, box, Style{Dark: true})
	require.NoError(t, err)
	assert.Equal(t, []uint8{0x22, 0x22, 0x22, 255, 0xE6, 0xE6, 0xE6, 255}, got.Pix[:8])
	assert.Greater(t, int(got.RGBAAt(2, 0).R), 2*int(got.RGBAAt(2, 0).B))
	light, _ := book.Cached(0, box, Style{})
	assert.Nil(t, light, "a dark page must not stand in for a light one")
}

// staves gives a page with a line one pixel thick in every 97 rows.
func staves() *image.Gray {
	page := image.NewGray(image.Rect(0, 0, 2100, 2970))
	for y := range page.Rect.Dy() {
		if y%97 != 50 {
			copy(page.Pix[y*page.Stride:], bytes.Repeat([]byte{255}, page.Stride))
		}
	}
	return page
}

func countLines(picture *image.RGBA) (lines int) {
	inked := func(y int) bool { return picture.RGBAAt(picture.Rect.Dx()*3/4, y).R < 245 }
	for y := 1; y < picture.Rect.Dy(); y++ {
		if inked(y) && !inked(y-1) {
			lines++
		}
	}
	return lines
}

func TestThinLinesSurviveInAPDFAndInGroup4(t *testing.T) {
	const lines = 31
	source := fixture.Write(t, filepath.Join(t.TempDir(), "a.png"), pngBytes(t, staves()))
	t.Run("PDF", func(t *testing.T) {
		pdf := pdfBytes(t, func(pdf *fpdf.Fpdf, page int) {
			if page == 0 {
				pdf.Image(source, 0, 0, 210, 297, false, "", 0, "")
				return
			}
			pdf.SetLineWidth(0.02)
			for i := range lines {
				pdf.Line(0, 5+9.7*float64(i), 210, 5+9.7*float64(i))
			}
		}, 255, 255)
		for page := range 2 {
			assert.Equal(t, lines, countLines(render(t, pdf, page, image.Pt(500, 500))), "page %d", page)
		}
	})
	t.Run("the second page of a Group 4 TIFF", func(t *testing.T) {
		const fax = "testdata/staves-group4.tif" // a blank page, then staves
		assert.Equal(t, lines, countLines(render(t, fixture.Read(t, fax), 1, image.Pt(500, 500))))
	})
}
