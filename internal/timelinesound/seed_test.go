package timelinesound

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/server"
	"reprise/timeline"
)

const (
	minuet catalog.ID = "Sample/Container/1"
	elise  catalog.ID = "Sample/Container/7"
)

// find opens a container of the sample library, after change has had its way with the records.
func find(t *testing.T, id catalog.ID, change func(*catalog.Records)) (*Sound, error) {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	if change != nil {
		records := &catalog.Records{}
		for _, id := range []catalog.ID{minuet, elise} {
			related, err := lib.Related(t.Context(), id)
			require.NoError(t, err)
			records.Containers = append(records.Containers, catalog.Find(related.Containers, id))
			records.Instantiations = append(records.Instantiations, related.Instantiations...)
		}
		change(records)
		require.NoError(t, lib.Save(t.Context(), records))
	}
	return Find(t.Context(), string(id), "", func(context.Context) (*client.Client, error) {
		return client.InProcess(server.Own(lib)), nil
	})
}

func labels(t *testing.T, line *timeline.Timeline) (found []string) {
	require.NoError(t, line.Validate())
	require.Empty(t, line.Markers)
	for _, b := range line.Bubbles {
		found = append(found, fmt.Sprintf("%d %.4s", b.Level, b.Label))
	}
	return found
}

func TestAContainerThatTheLibraryLacksIsMissing(t *testing.T) {
	_, err := find(t, "IU/Container/6", nil)
	assert.Equal(t, &MissingError{"IU/Container/6"}, err)
}

func TestEachPassOfARepeatIsABubble(t *testing.T) {
	sound, err := find(t, minuet, nil)
	require.NoError(t, err)
	assert.Equal(t, []Seed{Empty, Tracks, Sections}, sound.Seeds())
	a, b := []string{"2 A: f", "1 Ante", "1 Cons"}, []string{"2 B: s", "1 Modu", "1 Retu"}
	assert.Equal(t, slices.Concat([]string{"1 "}, a, a, b, b), labels(t, sound.NewTimeline("", 0, 0, Sections)), "the silence before the music comes first")
	assert.Equal(t, []string{"1 "}, labels(t, sound.NewTimeline("", 0, 0, Empty)))

	ninth := timeline.MediaOffset(fixture.Bars(fixture.Sample(t), "Sample/Instantiation/1", "9")[1].Interval.Begin)
	clipped := sound.NewTimeline("Middle", ninth-1000, ninth+2000, Sections)
	assert.Equal(t, a, labels(t, clipped))
	assert.Equal(t, []timeline.Point{{}, {Offset: 1000}, {Offset: 3000}}, clipped.Timepoints)
	assert.Equal(t, timeline.Media{Content: string(minuet), Offset: ninth - 1000}, clipped.Media)
}

func TestSectionsThatAreNotBoundFollowTheirBars(t *testing.T) {
	bars := map[catalog.ID][]catalog.NodeID{}
	for _, work := range fixture.Sample(t).Works {
		for section := range work.Structure.All() {
			if section.Type == catalog.Measure {
				bars[work.ID] = append(bars[work.ID], section.ID)
			}
		}
	}
	for _, id := range []catalog.ID{minuet, elise} {
		whole, err := find(t, id, nil)
		require.NoError(t, err)
		barsOnly, err := find(t, id, func(records *catalog.Records) {
			for _, in := range records.Instantiations {
				in.Bindings = slices.DeleteFunc(in.Bindings, func(b catalog.Binding) bool { return !slices.Contains(bars[in.Work], b.Node) })
			}
		})
		require.NoError(t, err)
		assert.Equal(t, whole.NewTimeline("", 0, 0, Sections), barsOnly.NewTimeline("", 0, 0, Sections))
	}
}

func TestARecordingOnTwoDiscs(t *testing.T) {
	const first, second catalog.ID = "Sample/MediaObject/1", "Sample/MediaObject/7"
	track := func(label string, media catalog.ID, begin, end catalog.MediaOffset) catalog.Part {
		return catalog.Part{Label: label, Interval: &catalog.Interval{Media: media, Begin: begin, End: end}}
	}
	sound, err := find(t, minuet, func(records *catalog.Records) {
		set, other := records.Containers[0], records.Containers[1]
		set.MediaObjects, set.Instantiations, other.Instantiations = []catalog.ID{first, second}, append(set.Instantiations, other.Instantiations...), nil
		set.Structure.Items = []catalog.Item{
			{Label: "CD 1", Parts: []catalog.Part{{Label: "Suite", Parts: []catalog.Part{track("I", first, 0, 9000), track("", first, 10000, 20000)}}}},
			{Label: "CD 2", Parts: []catalog.Part{track("Rondo", second, 0, 30000)}},
		}
	})
	require.NoError(t, err)
	join := timeline.MediaOffset(catalog.Find(fixture.Sample(t).MediaObjects, first).Extent())
	assert.Equal(t, []Part{
		{"CD 1", 0, 0, 20000}, {"Suite", 1, 0, 20000}, {"I", 2, 0, 9000}, {"Track 2", 2, 10000, 20000},
		{"CD 2", 0, join, join + 30000}, {"Rondo", 1, join, join + 30000},
	}, sound.Parts())
	assert.Equal(t, []string{"3 CD 1", "2 Suit", "1 I", "1 ", "1 Trac", "1 ", "2 CD 2", "1 Rond"}, labels(t, sound.NewTimeline("", 5000, join+5000, Tracks)))
	assert.Subset(t, labels(t, sound.NewTimeline("", 0, 0, Sections)), []string{"3 Minu", "3 Für ", "2 C: s"})

	peaks, err := sound.Waveform(t.Context())
	require.NoError(t, err)
	attack := clock.Duration(join) + clock.Duration(fixture.Bars(fixture.Sample(t), "Sample/Instantiation/7", "0")[0].Interval.Begin)
	around := peaks.Columns(attack-120*ms, attack+60*ms, 6)
	assert.Greater(t, around[5].High, 0.02+10*around[2].High, "the second disc's first note")
}
