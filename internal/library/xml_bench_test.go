package library

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/recordxml"
)

var xmlContainers = flag.Int("xml-containers", 2000, "how many containers BenchmarkRecordXML imports")

// generatedXML writes containers of three instantiations each, with a new work for each
// container and a new composer for every tenth. Every reference is to a later record.
func generatedXML(b *testing.B, containers int) (path string, records int) {
	file, err := os.Create(filepath.Join(b.TempDir(), "records.xml"))
	require.NoError(b, err)
	writer := recordxml.NewWriter(file, nil)
	id := func(t catalog.Type, n int) catalog.ID { return catalog.NewID("G", t, int64(n)) }
	write := func(n int, record catalog.Record) {
		record.Head().ID, records = id(record.Type(), n), records+1
		require.NoError(b, writer.Write(record))
	}
	disc := catalog.DocumentInfo{Type: catalog.Sound, Format: "CD"}
	for n := containers - 1; n >= 0; n-- {
		write(n, &catalog.Container{
			DisplayTitle: catalog.Title{Text: fmt.Sprint("Recital ", n)}, Documents: []catalog.DocumentInfo{disc}, DateOfPublication: "1990",
			Instantiations: []catalog.ID{id(catalog.TypeInstantiation, 3*n), id(catalog.TypeInstantiation, 3*n+1), id(catalog.TypeInstantiation, 3*n+2)},
		})
		for i := range 3 {
			write(3*n+i, &catalog.Instantiation{Title: catalog.Title{Text: fmt.Sprint("Sonata ", n>>i)}, Document: disc, Work: id(catalog.TypeWork, n>>i)})
		}
		write(n, &catalog.Work{
			UniformTitle:  catalog.Title{Text: fmt.Sprint("Sonatas, no. ", n)},
			Contributions: []catalog.Contribution{{Contributor: id(catalog.TypeContributor, n/10), Role: catalog.Composer}},
		})
		if n%10 == 0 {
			write(n/10, &catalog.Contributor{UniformName: catalog.SourcedText{Text: fmt.Sprint("Composer ", n/10)}})
		}
	}
	require.NoError(b, writer.Close(nil))
	require.NoError(b, file.Close())
	return file.Name(), records
}

func BenchmarkRecordXML(b *testing.B) {
	path, records := generatedXML(b, *xmlContainers)
	owner := b
	var x exchanging
	measure := func(name string, work func(b *testing.B)) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				work(b)
			}
			b.ReportMetric(float64(records*b.N)/b.Elapsed().Seconds(), "records/s")
		})
	}
	take := func(b *testing.B) {
		file, err := os.Open(path)
		require.NoError(b, err)
		defer func() { _ = file.Close() }()
		var peak uint64
		require.NoError(b, x.ImportXML(b.Context(), bufio.NewReader(file), func(api.CatalogueReport) {
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			peak = max(peak, memory.HeapInuse)
		}))
		b.ReportMetric(float64(peak>>20), "heap-MB")
	}
	measure("import", func(b *testing.B) {
		x = newExchanging(owner)
		take(b)
	})
	if x.Library != nil {
		measure("import again", take)
		measure("export", func(b *testing.B) { require.NoError(b, x.ExportXML(b.Context(), nil, io.Discard, func(int) {})) })
	}
}
