package main

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

// These tests read the committed library, and need none of the tools.
const sampleDir = "../../assets/sample"

func readSample(t *testing.T) *catalog.Records {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(sampleDir, recordsFile))
	require.NoError(t, err)
	var records catalog.Records
	require.NoError(t, json.Unmarshal(data, &records))
	require.Len(t, records.Works, len(pieces))
	return &records
}

func TestSampleRecordsAreValid(t *testing.T) {
	records := readSample(t)
	for _, r := range records.All() {
		assert.NoError(t, catalog.Validate(r, records))
	}
	for _, in := range records.Instantiations {
		if in.Document.Type == catalog.Sound {
			assert.Contains(t, in.PublicNotes()[0].Text, "synthesized")
			assert.Contains(t, records.Holder(in.ID).PublicNotes()[0].Text, "synthesized")
		}
	}
}

func TestSampleFilesMatchTheirRecords(t *testing.T) {
	named := []string{recordsFile, timelineFile}
	for _, media := range readSample(t).MediaObjects {
		for _, want := range media.Files {
			got, err := describeFile(filepath.Join(sampleDir, want.Name), want.Format, want.Extent)
			require.NoError(t, err)
			assert.Equal(t, want, got)
			named = append(named, want.Name)
		}
	}
	entries, err := os.ReadDir(sampleDir)
	require.NoError(t, err)
	var size int64
	for _, entry := range entries {
		assert.Contains(t, named, entry.Name())
		info, err := entry.Info()
		require.NoError(t, err)
		size += info.Size()
	}
	assert.Less(t, size, int64(sizeLimit))
}

// barBindings also checks that every node of the work is bound.
func barBindings(t *testing.T, work *catalog.Work, in *catalog.Instantiation) []catalog.Binding {
	t.Helper()
	bound, bars := map[catalog.NodeID]bool{}, map[catalog.NodeID]bool{}
	for _, b := range in.Bindings {
		bound[b.Node] = true
	}
	assert.True(t, bound[rootNode], "%s lacks the root", in.ID)
	for s := range work.Structure.All() {
		assert.True(t, bound[s.ID], "%s lacks %q", in.ID, s.Label)
		bars[s.ID] = s.Type == catalog.Measure
	}
	return slices.DeleteFunc(slices.Clone(in.Bindings), func(b catalog.Binding) bool { return !bars[b.Node] })
}

func TestSampleIsBoundBarByBar(t *testing.T) {
	records := readSample(t)
	for _, work := range records.Works {
		t.Run(work.Structure.Label, func(t *testing.T) {
			byType := map[catalog.DocumentType][][]catalog.Binding{}
			for _, in := range records.Instantiations {
				if in.Work != work.ID {
					continue
				}
				bars := barBindings(t, work, in)
				byType[in.Document.Type] = append(byType[in.Document.Type], bars)
				last := bars[len(bars)-1].Interval
				assert.Equal(t, catalog.Find(records.MediaObjects, last.Media).Extent(), last.End)
			}
			require.Len(t, byType[catalog.Score], 1)
			require.Len(t, byType[catalog.Sound], 2)
			assertReadingOrder(t, byType[catalog.Score][0])
			assertDifferentTiming(t, byType[catalog.Sound][0], byType[catalog.Sound][1])
		})
	}
}

func assertReadingOrder(t *testing.T, bars []catalog.Binding) {
	t.Helper()
	for i, b := range bars {
		require.NotNil(t, b.Region)
		assert.Equal(t, b.Interval.Begin+1, b.Interval.End)
		if i == 0 || bars[i-1].Interval != b.Interval {
			continue
		}
		if before := bars[i-1].Region; before.Y == b.Region.Y {
			assert.InDelta(t, before.X+before.Width, b.Region.X, 1e-6, "node %d", b.Node)
			assert.InDelta(t, before.Height, b.Region.Height, 1e-6, "node %d", b.Node)
		} else {
			assert.Greater(t, b.Region.Y, before.Y+before.Height, "node %d", b.Node)
		}
	}
}

// assertDifferentTiming compares the lengths of bars. If only the tempo differed,
// their ratio would be constant.
func assertDifferentTiming(t *testing.T, fast, slow []catalog.Binding) {
	t.Helper()
	require.Len(t, slow, len(fast))
	var sum, squares float64
	// The last bar includes the decay.
	count := len(fast) - 1
	for i := range count {
		a, b := fast[i].Interval, slow[i].Interval
		assert.Equal(t, fast[i].Node, slow[i].Node)
		assert.Equal(t, a.End, fast[i+1].Interval.Begin)
		assert.Equal(t, b.End, slow[i+1].Interval.Begin)
		ratio := float64(b.End-b.Begin) / float64(a.End-a.Begin)
		sum, squares = sum+ratio, squares+ratio*ratio
	}
	mean := sum / float64(count)
	spread := math.Sqrt(squares/float64(count)-mean*mean) / mean
	t.Logf("the slower performance's bars are %.2f times as long, varying by %.1f%%", mean, 100*spread)
	assert.Greater(t, mean, 1.2, "tempo")
	assert.Greater(t, spread, 0.05, "rubato")
}
