package carry

import (
	"context"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/align"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/fixture"
	"reprise/internal/timelinesound"
	"reprise/timeline"
)

const (
	steady  catalog.ID = "Sample/Instantiation/7"
	lyrical catalog.ID = "Sample/Instantiation/8"
)

func open(t *testing.T, name string) *timelinesound.Sound {
	sound, err := timelinesound.OpenFile(t.Context(), fixture.Write(t, filepath.Join(t.TempDir(), name), fixture.SampleFile(t, name)))
	require.NoError(t, err)
	return sound
}

// pass is one time through a bar of Für Elise.
type pass struct {
	bar  string
	time int
}

func downbeats(t *testing.T, in catalog.ID, passes ...pass) (times []timeline.MediaOffset) {
	records := fixture.Sample(t)
	for _, p := range passes {
		times = append(times, timeline.MediaOffset(fixture.Bars(records, in, p.bar)[p.time].Interval.Begin))
	}
	return times
}

// divided has a timepoint at each of some downbeats of the steady performance, and no others.
func divided(t *testing.T, passes ...pass) *timeline.Timeline {
	times := downbeats(t, steady, passes...)
	var spans []timeline.Bubble
	for i := range len(times) - 1 {
		spans = append(spans, timeline.Bubble{Start: timeline.Offset(times[i] - times[0]), End: timeline.Offset(times[i+1] - times[0]), Label: passes[i].bar})
	}
	line, _ := timeline.FromSpans("Elise", timeline.Media{Offset: times[0]}, 0, spans, nil)
	return line
}

func assertLands(t *testing.T, want []timeline.MediaOffset, line *timeline.Timeline) {
	t.Helper()
	require.Len(t, line.Timepoints, len(want))
	for i, p := range line.Timepoints {
		assert.InDelta(t, int64(want[i]), int64(line.Media.Offset)+int64(p.Offset), 100, "timepoint %d", i)
	}
}

// without gives a recording with a stretch cut out.
func without(sound *timelinesound.Sound, begin, end timeline.MediaOffset) *timelinesound.Sound {
	before, after := timelinesound.Stretch{Sound: sound, End: begin}, timelinesound.Stretch{Sound: sound, Begin: end, End: sound.Whole().End}
	return &timelinesound.Sound{Intervals: slices.Concat(before.Intervals(), after.Intervals()), Length: sound.Length - clock.Duration(end-begin)}
}

func TestAcrossRealSound(t *testing.T) {
	from, to := open(t, "elise-steady.ogg"), open(t, "elise-lyrical.ogg")
	across := func(t *testing.T, line *timeline.Timeline, target *timelinesound.Sound) Result {
		result, err := Across(t.Context(), line, from, target.Whole(), func(float64) {})
		require.NoError(t, err)
		return result
	}
	t.Run("an excerpt of the last refrain is not taken for the first", func(t *testing.T) {
		passes := []pass{{"83", 0}, {"87", 0}, {"91", 0}, {"95", 0}}
		result := across(t, divided(t, passes...), to)
		assertLands(t, downbeats(t, lyrical, passes...), result.Timeline)
		assert.Equal(t, to.Content, result.Timeline.Media.Content)
	})
	t.Run("an episode is cut", func(t *testing.T) {
		cut := downbeats(t, lyrical, pass{"23", 0}, pass{"34", 0}, pass{"9", 1}, pass{"38", 0}, pass{"46", 0})
		result := across(t, divided(t, pass{"9", 1}, pass{"23", 0}, pass{"29", 0}, pass{"34", 0}, pass{"38", 0}, pass{"46", 0}), without(to, cut[0], cut[1]))
		assertLands(t, []timeline.MediaOffset{cut[2], cut[0], cut[3] - (cut[1] - cut[0]), cut[4] - (cut[1] - cut[0])}, result.Timeline)
		assert.Equal(t, []string{"23 (left out)", "29 (left out)"}, []string{result.Timeline.Markers[0].Label, result.Timeline.Markers[1].Label})
	})
	t.Run("an excerpt in a repeat that is left out", func(t *testing.T) {
		cut := downbeats(t, lyrical, pass{"9", 0}, pass{"9", 1})
		result := across(t, divided(t, pass{"10", 1}, pass{"13", 1}, pass{"19", 1}), without(to, cut[0], cut[1]))
		assertLands(t, downbeats(t, lyrical, pass{"10", 0}, pass{"13", 0}, pass{"19", 0}), result.Timeline)
	})
	t.Run("other music", func(t *testing.T) {
		_, err := Across(t.Context(), divided(t, pass{"1", 0}, pass{"23", 0}), from, open(t, "minuet-brisk.ogg").Whole(), func(float64) {})
		require.ErrorIs(t, err, align.ErrDifferentMusic)
	})
	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		_, err := Across(ctx, divided(t, pass{"1", 0}, pass{"23", 0}), from, to.Whole(), func(float64) { cancel() })
		require.ErrorIs(t, err, context.Canceled)
	})
}
