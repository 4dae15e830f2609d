package viewer

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"path/filepath"
	"slices"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func section(content []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content)))
}

func render(t *testing.T, content []byte, page int, box image.Point) *image.RGBA {
	book := NewBook([]File{{Pages: page + 1, Bytes: section(content)}})
	defer book.Close()
	picture, err := book.Page(t.Context(), page, box, Style{})
	require.NoError(t, err)
	return picture
}

func pdfBytes(t *testing.T, decorate func(*fpdf.Fpdf, int), shades ...uint8) []byte {
	return fixture.Read(t, fixture.PDF(t, filepath.Join(t.TempDir(), "a.pdf"), decorate, shades...))
}

func pngBytes(t *testing.T, picture image.Image) []byte {
	var file bytes.Buffer
	require.NoError(t, png.Encode(&file, picture))
	return file.Bytes()
}

func TestAPDFPageIsDrawnOnWhiteInItsColours(t *testing.T) {
	picture := render(t, pdfBytes(t, func(pdf *fpdf.Fpdf, _ int) {
		pdf.SetAlpha(0.5, "Normal")
		pdf.SetFillColor(255, 0, 0)
		pdf.Rect(105, 150, 105, 147, "F")
		pdf.SetAlpha(1, "Normal")
	}, 10, 90), 1, image.Pt(1000, 297))
	assert.Equal(t, image.Pt(210, 297), picture.Rect.Size())
	assert.Equal(t, color.RGBA{90, 90, 90, 255}, picture.RGBAAt(50, 50))
	assert.Equal(t, color.RGBA{255, 255, 255, 255}, picture.RGBAAt(150, 50))
	assert.EqualValues(t, 255, picture.RGBAAt(150, 200).R)
	assert.InDelta(t, 128, picture.RGBAAt(150, 200).B, 2)
}

func TestAPDFsOutline(t *testing.T) {
	contents, err := Inspect(t.Context(), section(pdfBytes(t, func(pdf *fpdf.Fpdf, page int) {
		pdf.Bookmark([]string{"Sonata", "Adagio", "Rondo"}[page], page%2, 0)
	}, 0, 0, 0)))
	require.NoError(t, err)
	assert.Equal(t, []Heading{{"Sonata", 0, []Heading{{"Adagio", 1, nil}}}, {"Rondo", 2, nil}}, contents.Headings)
}

func TestAPDFsPageLabelsAndACircularOutline(t *testing.T) {
	contents, err := Inspect(t.Context(), section([]byte(`%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R/Outlines<</First 6 0 R>>/PageLabels<</Nums[0<</S/r>>2<</S/D/St 7>>]>>>> endobj
2 0 obj <</Type/Pages/Count 3/Kids[3 0 R 4 0 R 5 0 R]/MediaBox[0 0 100 100]>> endobj
3 0 obj <</Type/Page/Parent 2 0 R>> endobj
4 0 obj <</Type/Page/Parent 2 0 R>> endobj
5 0 obj <</Type/Page/Parent 2 0 R>> endobj
6 0 obj <</Title(Again)/First 6 0 R/Next 7 0 R/A<</S/GoTo/D[4 0 R/Fit]>>>> endobj
7 0 obj <</Title(And)/Next 6 0 R>> endobj
trailer <</Root 1 0 R>>
%%EOF`)))
	require.NoError(t, err)
	assert.Equal(t, []string{"i", "ii", "7"}, contents.Labels)
	assert.Equal(t, 1, contents.Headings[0].Page)
}

// greyTIFF makes a TIFF with a page of one pixel for each shade.
func greyTIFF(shades ...uint8) []byte {
	le := binary.LittleEndian
	file := []byte("II*\x00")
	for _, shade := range shades {
		pixel := uint32(len(file) + 4)
		file = le.AppendUint16(append(le.AppendUint32(file, pixel+2), shade, 0), 7)
		for _, entry := range [][2]uint32{{256, 1}, {257, 1}, {258, 8}, {259, 1}, {262, 1}, {273, pixel}, {279, 1}} {
			file = le.AppendUint32(le.AppendUint32(le.AppendUint16(le.AppendUint16(file, uint16(entry[0])), 4), 1), entry[1])
		}
	}
	return le.AppendUint32(file, 0)
}

func TestEveryPageOfATIFF(t *testing.T) {
	contents, err := Inspect(t.Context(), section(greyTIFF(10, 20, 30)))
	require.NoError(t, err)
	assert.Len(t, contents.Labels, 3)
	assert.EqualValues(t, 30, render(t, greyTIFF(10, 20, 30), 2, image.Pt(9, 9)).Pix[0])
}

func TestAPhotographIsSetUpright(t *testing.T) {
	stored := image.NewGray(image.Rect(0, 0, 64, 32))
	for y := range 16 {
		copy(stored.Pix[y*64:], bytes.Repeat([]byte{255}, 16)) // the top left corner
	}
	var file bytes.Buffer
	require.NoError(t, jpeg.Encode(&file, stored, nil))
	for code, corner := range map[byte]image.Point{1: {4, 4}, 2: {60, 4}, 3: {60, 28}, 4: {4, 28}, 5: {4, 4}, 6: {28, 4}, 7: {28, 60}, 8: {4, 60}} {
		exif := "\xff\xe1\x00\x22Exif\x00\x00MM\x00*\x00\x00\x00\x08\x00\x01\x01\x12\x00\x03\x00\x00\x00\x01\x00" + string(code) + "\x00\x00\x00\x00\x00\x00"
		picture := render(t, slices.Concat(file.Bytes()[:2], []byte(exif), file.Bytes()[2:]), 0, image.Pt(64, 64))
		assert.Equal(t, code >= 5, picture.Rect.Dy() == 64, code)
		assert.Greater(t, picture.RGBAAt(corner.X, corner.Y).R, uint8(200), code)
	}
}

func TestAThinLineSurvivesShrinkingAndClearIsWhite(t *testing.T) {
	for y := 100; y < 107; y++ {
		page := image.NewNRGBA(image.Rect(0, 0, 700, 700))
		for x := range 700 {
			page.Set(x, y, color.Black)
		}
		picture, ink := render(t, pngBytes(t, page), 0, image.Pt(110, 110)), 0
		for row := range 110 {
			ink += 255 - int(picture.RGBAAt(50, row).R)
		}
		assert.InDelta(t, 255*110/700, ink, 1, "row %d", y)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	pdf, page := pdfBytes(t, nil, 1, 2, 3), pngBytes(t, image.NewGray(image.Rect(0, 0, 99, 99)))
	huge := slices.Clone(page)
	copy(huge[16:], "\x00\x00\x50\x00\x00\x00\x50\x00")
	binary.BigEndian.PutUint32(huge[29:], crc32.ChecksumIEEE(huge[12:29]))
	for want, content := range map[string][]byte{
		"not a PDF":            []byte("hello"),
		"the PDF is cut short": pdf[:len(pdf)*3/4],
		"the PNG is cut short": page[:len(page)-30],
		"list of pages":        greyTIFF(1, 2)[:130],
		"200 megapixels":       huge,
		"password":             pdfBytes(t, func(pdf *fpdf.Fpdf, _ int) { pdf.SetProtection(0, "secret", "") }, 1),
	} {
		_, err := Inspect(t.Context(), section(content))
		assert.ErrorContains(t, err, want)
	}
}

// failing is a file that cannot be read past its start while err is set.
type failing struct {
	io.ReaderAt
	err   error
	reads int
}

func (f *failing) ReadAt(p []byte, offset int64) (int, error) {
	if f.reads++; f.err != nil && f.reads > 1 {
		return 0, f.err
	}
	return f.ReaderAt.ReadAt(p, offset)
}

func TestABookCountsThroughFilesCachesAndRecovers(t *testing.T) {
	pdf, lost := pdfBytes(t, nil, 40, 50), errors.New("connection lost")
	remote := &failing{ReaderAt: bytes.NewReader(pdf), err: lost}
	book := NewBook([]File{{"a.tif", 1, section(greyTIFF(30))}, {"b.pdf", 2, io.NewSectionReader(remote, 0, int64(len(pdf)))}})
	defer book.Close()
	box := image.Pt(100, 100)
	require.Equal(t, 3, book.Len())

	_, err := book.Page(t.Context(), 2, box, Style{})
	require.ErrorIs(t, err, lost)
	assert.NotErrorIs(t, err, ErrDamaged)

	remote.err = nil
	picture, err := book.Page(t.Context(), 2, box, Style{})
	require.NoError(t, err)
	assert.EqualValues(t, 50, picture.RGBAAt(5, 5).R)
	standIn, exact := book.Cached(2, box.Mul(2), Style{})
	assert.Same(t, picture, standIn)
	assert.False(t, exact)

	_, err = book.Page(t.Context(), 3, box, Style{})
	assert.ErrorContains(t, err, "no page 4 of 3")
}

func TestRealScans(t *testing.T) {
	for name, pages := range map[string]int{"mesa13/maple_leaf_rag/complete_sans_cover.pdf": 3, "unlabelled/BachInvention5.jpg": 1, "unlabelled/carmen.png": 1} {
		content := fixture.Read(t, fixture.Shared(t, "corpus/music/pages/"+name))
		contents, err := Inspect(t.Context(), section(content))
		require.NoError(t, err)
		require.Len(t, contents.Labels, pages)
		picture, sum := render(t, content, 0, image.Pt(400, 400)), 0
		for i := 0; i < len(picture.Pix); i += 4 {
			sum += int(picture.Pix[i])
		}
		assert.InDelta(t, 200, sum/(len(picture.Pix)/4), 50, "%s is mostly paper, with ink", name)
	}
}

func TestPagesAreCountedAndDrawnWithoutFillingTheCache(t *testing.T) {
	for _, content := range [][]byte{greyTIFF(10, 20, 30), pdfBytes(t, nil, 10, 20, 30)} {
		pages, err := CountPages(t.Context(), section(content))
		require.NoError(t, err)
		require.Equal(t, 3, pages)

		book, box := NewBook([]File{{Name: "score", Pages: pages, Bytes: section(content)}}), image.Pt(40, 40)
		picture, err := book.Uncached(t.Context(), 2, box, Style{})
		require.NoError(t, err)
		assert.Equal(t, render(t, content, 2, box), picture)
		cached, _ := book.Cached(2, box, Style{})
		assert.Nil(t, cached)
		book.Close()
	}
}
