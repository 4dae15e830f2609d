package barlines

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/viewer"
)

func bookOf(t testing.TB, content []byte) *viewer.Book {
	t.Helper()
	file := io.NewSectionReader(bytes.NewReader(content), 0, int64(len(content)))
	pages, err := viewer.CountPages(t.Context(), file)
	require.NoError(t, err)
	book := viewer.NewBook([]viewer.File{{Name: "score", Pages: pages, Bytes: file}})
	t.Cleanup(book.Close)
	return book
}

func realBook(t testing.TB, name string) *viewer.Book {
	t.Helper()
	return bookOf(t, fixture.Read(t, fixture.Shared(t, "corpus/music/pages/"+name)))
}

func systemsOn(t testing.TB, book *viewer.Book, page int) []System {
	t.Helper()
	systems, err := OnPage(t.Context(), book, page)
	require.NoError(t, err)
	return systems
}

// labelledBars gives the number of bars in each system of each page, for a file such as chopin_op30no2_v1.pdf.
func labelledBars(t testing.TB, path string) (pages [][]int) {
	name := strings.TrimSuffix(path, ".pdf")
	_, edition, _ := strings.Cut(filepath.Base(name), "_")
	rows, err := csv.NewReader(bytes.NewReader(fixture.Read(t, name[:strings.LastIndex(name, "_")]+"_beats.csv"))).ReadAll()
	require.NoError(t, err)
	const score, measure, strip, pageColumn = 0, 1, 3, 4
	previous := make([]string, len(rows[0]))
	for _, row := range rows {
		if row[score] != edition {
			continue
		}
		page, err := strconv.Atoi(row[pageColumn])
		require.NoError(t, err)
		for len(pages) <= page {
			pages = append(pages, nil)
		}
		if row[pageColumn] != previous[pageColumn] || row[strip] != previous[strip] {
			pages[page] = append(pages[page], 1)
		} else if row[measure] != previous[measure] {
			pages[page][len(pages[page])-1]++
		}
		previous = row
	}
	return pages
}

func TestRealPianoScoresHaveTheLabelledNumberOfBars(t *testing.T) {
	assert.GreaterOrEqual(t, shareOfRightSystems(t), 0.95)
}

func BenchmarkPianoScans(b *testing.B) { b.ReportMetric(100*shareOfRightSystems(b), "%-right") }

func shareOfRightSystems(t testing.TB) float64 {
	paths, err := filepath.Glob(filepath.Join(fixture.Shared(t, "corpus/music/pages/imslp_piano"), "*.pdf"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	right, all := 0, 0
	for _, path := range paths {
		book, labels := bookOf(t, fixture.Read(t, path)), labelledBars(t, path)
		rightBefore, allBefore := right, all
		for page, want := range labels {
			systems := systemsOn(t, book, page)
			// The first and last pages may be shared with other pieces, which have no labels.
			if extra := len(systems) - len(want); extra > 0 && page == 0 {
				systems = systems[extra:]
			} else if extra > 0 && page == len(labels)-1 {
				systems = systems[:len(want)]
			}
			all += len(want)
			if len(systems) != len(want) {
				t.Logf("%s, page %d: %d systems, labelled %d", filepath.Base(path), page+1, len(systems), len(want))
				continue
			}
			for i, system := range systems {
				if bars := len(system.Bars()); bars == want[i] {
					right++
				} else {
					t.Logf("%s, page %d, system %d: %d bars, labelled %d", filepath.Base(path), page+1, i+1, bars, want[i])
				}
			}
		}
		t.Logf("%s: %d of %d", filepath.Base(path), right-rightBefore, all-allBefore)
	}
	t.Logf("%d of %d systems are right", right, all)
	return share(right, all)
}

func TestRealOrchestralPageHasTheLabelledBoxes(t *testing.T) {
	const name = "boxes/C_07_D_Peters_5373_DTms_006"
	var labels struct {
		Width, Height float64
		Bars          []struct{ Left, Top, Right, Bottom float64 }
	}
	require.NoError(t, json.Unmarshal(fixture.Read(t, fixture.Shared(t, "corpus/music/pages/"+name+".json")), &labels))
	var boxes []Box
	for _, system := range systemsOn(t, realBook(t, name+".jpg"), 0) {
		boxes = append(boxes, system.Bars()...)
	}
	require.Len(t, boxes, len(labels.Bars))
	for i, want := range labels.Bars {
		assert.InDelta(t, want.Left/labels.Width, boxes[i].X, 0.02, "bar %d", i+1)
		assert.InDelta(t, want.Right/labels.Width, boxes[i].X+boxes[i].Width, 0.02, "bar %d", i+1)
		assert.InDelta(t, want.Top/labels.Height, boxes[i].Y, 0.03, "bar %d", i+1)
		assert.InDelta(t, want.Bottom/labels.Height, boxes[i].Y+boxes[i].Height, 0.03, "bar %d", i+1)
	}
}
