package library_test

import (
	"bufio"
	"flag"
	"os"
	"path/filepath"
	"runtime/metrics"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/library"
	"reprise/internal/marc"
	"reprise/internal/marc/marctest"
	"reprise/internal/pgtest"
)

var marcRecords = flag.Int("marc-records", 20000, "how many records BenchmarkImportMARC imports")

func generateMARC(b *testing.B) string {
	path := filepath.Join(b.TempDir(), "generated.mrc")
	file, err := os.Create(path)
	require.NoError(b, err)
	out, generator := bufio.NewWriter(file), marctest.NewGenerator()
	for range *marcRecords {
		record, err := marc.ParseMRK(generator.Next())
		require.NoError(b, err)
		_, err = out.Write(marctest.ISO2709(record))
		require.NoError(b, err)
	}
	require.NoError(b, out.Flush())
	require.NoError(b, file.Close())
	return path
}

// BenchmarkImportMARC imports into an empty library, and then again. It gives the largest
// live heap in the first and the second half of the file, which are alike if memory is flat.
func BenchmarkImportMARC(b *testing.B) {
	path := generateMARC(b)
	run := func(b *testing.B, lib *library.Library, want api.Tally) {
		file, err := os.Open(path)
		require.NoError(b, err)
		defer func() { require.NoError(b, file.Close()) }()
		var tally api.Tally
		var peaks [2]uint64
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		require.NoError(b, lib.ImportMARC(b.Context(), file, func(report api.CatalogueReport) {
			metrics.Read(live)
			tally = report.Tally
			half := (tally.Added + tally.Unchanged - 1) * 2 / *marcRecords
			peaks[half] = max(peaks[half], live[0].Value.Uint64())
		}))
		require.Equal(b, want, tally)
		b.ReportMetric(float64(peaks[0])/1e6, "MB-first-half")
		b.ReportMetric(float64(peaks[1])/1e6, "MB-second-half")
	}
	var lib *library.Library
	rate := func(b *testing.B) { b.ReportMetric(float64(*marcRecords*b.N)/b.Elapsed().Seconds(), "records/s") }
	fresh := func() {
		opened, err := library.Open(b.Context(), pgtest.IfChosen(b, b.TempDir()))
		require.NoError(b, err)
		b.Cleanup(func() { require.NoError(b, opened.Close()) })
		lib = opened
	}
	b.Run("first", func(b *testing.B) {
		for b.Loop() {
			fresh()
			run(b, lib, api.Tally{Added: *marcRecords})
		}
		rate(b)
	})
	b.Run("again", func(b *testing.B) {
		if lib == nil {
			fresh()
			run(b, lib, api.Tally{Added: *marcRecords})
		}
		for b.Loop() {
			run(b, lib, api.Tally{Unchanged: *marcRecords})
		}
		rate(b)
	})
}
