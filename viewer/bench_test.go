package viewer

import (
	"image"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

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
		"group4.pdf":  append(bilevel, "-compress", "Group4", "-density", "600"),
		"bilevel.png": bilevel,
		"grey.png":    {"-quality", "31"},
		"grey.jpg":    {"-quality", "80"},
	} {
		b.Run(name, func(b *testing.B) {
			path := filepath.Join(folder, name)
			fixture.Run(b, "convert", slices.Concat([]string{grey}, options, []string{path})...)
			content := fixture.Read(b, path)
			var times []time.Duration
			for b.Loop() {
				began, book := time.Now(), NewBook([]File{{Pages: 1, Bytes: section(content)}})
				_, err := book.Page(b.Context(), 0, image.Pt(1920, 1080))
				times = append(times, time.Since(began))
				book.Close()
				require.NoError(b, err)
			}
			slices.Sort(times)
			b.ReportMetric(float64(times[len(times)/2].Milliseconds()), "median-ms")
			b.ReportMetric(float64(times[0].Milliseconds()), "best-ms")
		})
	}
}
