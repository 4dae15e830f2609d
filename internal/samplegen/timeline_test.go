package main

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/fixture"
	"reprise/timeline"
	"reprise/timeline/v2t"
)

func sampleTimeline(t *testing.T) *timeline.Timeline {
	t.Helper()
	read, warnings, err := v2t.Read(bytes.NewReader(assets.SampleTimeline()))
	require.NoError(t, err)
	require.Empty(t, warnings)
	return read
}

func TestTheCommittedTimelineIsTheAnalysis(t *testing.T) {
	want, err := makeTimeline(readSample(t), eliseAnalysis)
	require.NoError(t, err)
	assert.Equal(t, want, sampleTimeline(t), "run go run ./internal/samplegen -timeline")
	assert.Contains(t, want.Description, "model-labelled")
}

func TestBarsLieInTheirPhrasesOnEveryPass(t *testing.T) {
	line, records := sampleTimeline(t), readSample(t)
	for bar, want := range map[string][]string{
		"1": {"A", "a", "ant."}, "10": {"A", "b", "seq."}, "21": {"A", "a′", "cons."}, "23": {"B", "c", "in F"},
		"38": {"A′", "a", "ant."}, "72": {"C", "e′", "♭II"}, "103": {"A″", "a′", "cons."},
	} {
		passes := fixture.Bars(records, "Sample/Instantiation/7", bar)
		require.NotEmpty(t, passes)
		for _, pass := range passes {
			var got []string
			for _, bubble := range line.At(timeline.Offset(pass.Interval.Begin)) {
				got = append(got, line.Bubbles[bubble].Label)
			}
			assert.Equal(t, want, got, "bar %s", bar)
		}
	}
}

func TestABarOutOfOrderIsRefused(t *testing.T) {
	_, err := makeTimeline(readSample(t), []unit{over("A", "", middle("45", "12", ""))})
	assert.ErrorContains(t, err, "A: b: seq.: bar 12 is not played after")
}
