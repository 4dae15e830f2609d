package viewer

import (
	"image"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

// BenchmarkUncachedPage opens a file and draws its A4 page of 600 dpi for a window
// 1,080 pixels high. The median is reported, and the best for a busy machine.
func BenchmarkUncachedPage(b *testing.B) {
	if _, err := exec.LookPath("convert"); err != nil {
		b.Skip("ImageMagick is needed to make the scans")
	}
	folder := b.TempDir()
	sample, grey := fixture.Write(b, filepath.Join(folder, "sample.png"), fixture.SampleFile(b, "elise-page-2.png")), filepath.Join(folder, "grey.pgm")
	fixture.Run(b, "convert", sample, "-colorspace", "Gray", "-filter", "Triangle", "-resize", "4961x7016!", "-depth", "8", grey)
	bilevel := []string{"-threshold", "60%", "-depth", "1"}
	for name, options := range map[string][]string{
		"group4.tif":  append(bilevel, "-compress", "Group4"),
		"bilevel.png": bilevel,
		"grey.png":    {"-quality", "31"},
		"grey.jpg":    {"-quality", "80"},
	} {
		path := filepath.Join(folder, name)
		fixture.Run(b, "convert", slices.Concat([]string{grey}, options, []string{path})...)
		b.Run(name, func(b *testing.B) { timePage(b, fixture.Read(b, path)) })
		if filepath.Ext(name) != ".tif" {
			pdf := fixture.PDF(b, path+".pdf", func(pdf *fpdf.Fpdf, _ int) { pdf.Image(path, 0, 0, 210, 297, false, "", 0, "") }, 255)
			b.Run(name+" in a PDF", func(b *testing.B) { timePage(b, fixture.Read(b, pdf)) })
		}
	}
}

func timePage(b *testing.B, content []byte) {
	var times []time.Duration
	for b.Loop() {
		began, book := time.Now(), NewBook([]File{{Pages: 1, Bytes: section(content)}})
		_, err := book.Page(b.Context(), 0, image.Pt(1920, 1080), Style{})
		times = append(times, time.Since(began))
		book.Close()
		require.NoError(b, err)
	}
	slices.Sort(times)
	b.ReportMetric(float64(times[len(times)/2].Milliseconds()), "median-ms")
	b.ReportMetric(float64(times[0].Milliseconds()), "best-ms")
}
