package timeline_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/timeline"
)

func TestFromSpans(t *testing.T) {
	type spans = []timeline.Bubble
	span := func(label string, start, end timeline.Offset, level timeline.Level) timeline.Bubble {
		return timeline.Bubble{Label: label, Start: start, End: end, Level: level}
	}
	for name, c := range map[string]struct {
		length        timeline.Offset
		spans         spans
		want, warning string
	}{
		"nothing":          {500, nil, "1:0-500", ""},
		"gaps":             {900, spans{span("b", 300, 400, 0), span("A", 100, 600, 0)}, "1:0-100 A2:100-600 1:100-300 b1:300-400 1:400-600 1:600-900", ""},
		"equal":            {0, spans{span("A", 0, 100, 0), span("a", 0, 100, 0)}, "A2:0-100 a1:0-100", ""},
		"equal, by level":  {0, spans{span("a", 0, 100, 1), span("A", 0, 100, 4)}, "A4:0-100 a1:0-100", ""},
		"level too low":    {0, spans{span("a", 0, 50, 2), span("A", 0, 100, 2)}, "A3:0-100 a2:0-50 1:50-100", ""},
		"point":            {0, spans{span("p", 70, 70, 0)}, "1:0-70 p@70", ""},
		"rounding":         {300, spans{span("a", 1, 101, 0), span("b", 100, 199, 0), span("c", 200, 299, 0)}, "a1:0-100 b1:100-199 c1:199-300", ""},
		"short on purpose": {0, spans{span("a", 0, 100, 0), span("b", 100, 101, 0)}, "a1:0-100 b1:100-101", ""},
		"crossing":         {0, spans{span("x", 50, 150, 0), span("a", 0, 100, 0)}, "a1:0-100 1:100-150 x@50 x (end)@150", "“x” at 0:00.050–0:00.150 crosses “a”"},
		"too long":         {100, spans{span("a", 0, 200, 0)}, "a1:0-100", "cut short"},
		"outside":          {100, spans{span("a", 100, 200, 0)}, "1:0-100", "left out"},
	} {
		made, warnings := timeline.FromSpans("", timeline.Media{}, c.length, c.spans, nil)
		require.NoError(t, made.Validate(), name)
		var got []string
		for _, b := range made.Bubbles {
			got = append(got, fmt.Sprintf("%s%d:%d-%d", b.Label, b.Level, b.Start, b.End))
		}
		for _, m := range made.Markers {
			got = append(got, fmt.Sprintf("%s@%d", m.Label, m.Offset))
		}
		assert.Equal(t, c.want, strings.Join(got, " "), name)
		assert.Equal(t, c.warning == "", len(warnings) == 0, name)
		assert.Contains(t, strings.Join(warnings, "\n"), c.warning, name)
	}
}

func TestFromSpansKeepsEveryLabelAndAValidTree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		edge := rapid.Int64Range(0, 60)
		spans := make([]timeline.Bubble, rapid.IntRange(0, 20).Draw(t, "count"))
		for i := range spans {
			spans[i] = timeline.Bubble{
				Label: fmt.Sprint(i), Level: timeline.Level(rapid.IntRange(0, 4).Draw(t, "level")),
				Start: timeline.Offset(edge.Draw(t, "start")), End: timeline.Offset(edge.Draw(t, "end")),
			}
		}
		made, _ := timeline.FromSpans("", timeline.Media{}, 0, spans, nil)
		require.NoError(t, made.Validate())
		for _, span := range spans {
			require.True(t, slices.ContainsFunc(made.Bubbles, func(b timeline.Bubble) bool { return b.Label == span.Label }) ||
				slices.ContainsFunc(made.Markers, func(p timeline.Point) bool { return p.Label == span.Label }), span.Label)
		}
		again, warnings := timeline.FromSpans("", timeline.Media{}, 0, made.Bubbles, made.Markers)
		require.Empty(t, warnings)
		require.True(t, again.Equal(made))
	})
}

func TestFromSpansLimitsNestingAndWarnings(t *testing.T) {
	made, warnings := timeline.FromSpans("", timeline.Media{}, 0, slices.Repeat([]timeline.Bubble{{End: 100}}, 1000), nil)
	require.NoError(t, made.Validate())
	assert.Len(t, made.Bubbles, 190)
	require.Len(t, warnings, 21)
	assert.Contains(t, warnings[20], "790 more")
}
