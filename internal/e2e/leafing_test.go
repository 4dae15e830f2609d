//go:build linux

package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"path/filepath"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// BenchmarkLeafing turns through 1,000 scanned pages with the thumbnails showing,
// and waits for each page to be on the screen.
func BenchmarkLeafing(b *testing.B) {
	const pages = 1000
	d := startDark(b)
	base := emptyMegabytes(d)

	id := importOne(b, d, longScore(b, pages))
	program := d.Run(reprise, commandFile(b, containerCommand("Viewer", id, 0)))
	window := d.Window("Long – Viewer").Bounds()
	d.Press("F8")
	spot := image.Pt(window.Min.X+window.Dx()*5/8, window.Min.Y+window.Dy()/2)
	for page := range pages {
		d.Watch(fmt.Sprint("page ", page+1), func() bool {
			return d.Capture(image.Rectangle{Min: spot, Max: spot.Add(image.Pt(1, 1))}).RGBAAt(spot.X, spot.Y).R == stamp(page)
		})
		d.Press("Next")
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(program.PeakMegabytes()-base, "MB-above-empty")
	b.ReportMetric(base, "empty-MB")
}

// stamp is the shade of the square in the middle of a page.
func stamp(page int) uint8 { return uint8(60 + page%100) }

// longScore makes a PDF in which every page has a scan of its own, as a reader could keep each one.
func longScore(b *testing.B, pages int) string {
	scan := image.NewGray(image.Rect(0, 0, 1240, 1754))
	for i := range scan.Pix {
		if y := i / scan.Stride; y%14 != 0 || y%140 > 60 {
			scan.Pix[i] = 0xFF
		}
	}
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	return fixture.PDF(b, filepath.Join(b.TempDir(), "Long.pdf"), func(pdf *fpdf.Fpdf, page int) {
		scan.Pix[page] ^= 0xFF
		var file bytes.Buffer
		require.NoError(b, encoder.Encode(&file, scan))
		name, shade := fmt.Sprint(page), int(stamp(page))
		pdf.RegisterImageOptionsReader(name, fpdf.ImageOptions{ImageType: "PNG"}, &file)
		pdf.Image(name, 0, 0, 210, 297, false, "PNG", 0, "")
		pdf.SetFillColor(shade, shade, shade)
		pdf.Rect(65, 100, 80, 80, "F")
	}, make([]uint8, pages)...)
}
