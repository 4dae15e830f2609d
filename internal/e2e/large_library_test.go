//go:build linux

package e2e

import (
	"image"
	"os"
	"testing"
	"time"
)

// BenchmarkFirstWindowOfALargeLibrary needs the library that the search package's benchmark leaves in REPRISE_LARGE_LIBRARY.
func BenchmarkFirstWindowOfALargeLibrary(b *testing.B) {
	folder := os.Getenv("REPRISE_LARGE_LIBRARY")
	if folder == "" {
		b.Skip("REPRISE_LARGE_LIBRARY is not set")
	}
	d := startDark(b)
	// This strip crosses the first result's main button.
	drawn := func() bool { return !extent(d.Capture(image.Rect(1000, 100, 1030, 200)), isAccent).Empty() }
	open := func(args ...string) time.Duration {
		began := time.Now()
		process := d.Run(reprise, args...)
		took := d.Watch("the window", drawn).Sub(began)
		time.Sleep(300 * time.Millisecond)
		process.Stop()
		d.Await("an empty screen", func() bool { return !drawn() })
		return took
	}
	open() // installs the sample
	var sample, large []time.Duration
	for range readings {
		sample, large = append(sample, open()), append(large, open("--library", folder))
	}
	b.ReportMetric(report(b, "large", large).Seconds()/report(b, "sample", sample).Seconds(), "ratio")
}
