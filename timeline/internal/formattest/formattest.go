// Package formattest has what the tests of the foreign formats share.
package formattest

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/timeline"
	"reprise/timeline/v2t"
)

// Reader is a format's Read.
type Reader func(io.Reader) (*timeline.Timeline, []string, error)

// Read gives a valid timeline and its warnings, one a line.
func (read Reader) Read(t testing.TB, text string) (*timeline.Timeline, string) {
	t.Helper()
	got, warnings, err := read(strings.NewReader(text))
	require.NoError(t, err, text)
	require.NoError(t, got.Validate())
	return got, strings.Join(warnings, "\n")
}

// Refuses checks that each file is refused with its message.
func (read Reader) Refuses(t testing.TB, messages map[string]string) {
	t.Helper()
	for text, want := range messages {
		_, _, err := read(strings.NewReader(text))
		assert.ErrorContains(t, err, want, text)
	}
}

// Fuzz checks that whatever is read is valid, and can be saved and opened again.
func (read Reader) Fuzz(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got, _, err := read(strings.NewReader(text)); err == nil {
			saved, _ := Write(t, v2t.Write, got)
			again, warnings := Reader(v2t.Read).Read(t, saved)
			require.Empty(t, warnings)
			require.True(t, again.Equal(got))
		}
	})
}

// Write gives a file and its warnings, one a line.
func Write(t testing.TB, write func(io.Writer, *timeline.Timeline) ([]string, error), made *timeline.Timeline) (string, string) {
	t.Helper()
	var file strings.Builder
	warnings, err := write(&file, made)
	require.NoError(t, err)
	return file.String(), strings.Join(warnings, "\n")
}

// Outline gives the bubbles as label/level:start-end, then the markers as label@offset.
func Outline(t *timeline.Timeline) string {
	var parts []string
	for _, b := range t.Bubbles {
		parts = append(parts, fmt.Sprintf("%s/%d:%d-%d", b.Label, b.Level, b.Start, b.End))
	}
	for _, m := range t.Markers {
		parts = append(parts, fmt.Sprintf("%s@%d", m.Label, m.Offset))
	}
	return strings.Join(parts, " ")
}

// Minuet makes a small timeline with something of everything.
func Minuet() *timeline.Timeline {
	t, _ := timeline.FromSpans("Minuet", timeline.Media{Content: "https://example.org/minuet.mp3"}, 65_001, []timeline.Bubble{
		{End: 30_250, Label: "A", Level: 3, Note: "In G<br>major"},
		{End: 12_000, Label: "a♭", Color: timeline.Color{R: 1, G: 2, B: 3}, OwnColor: true},
		{Start: 12_000, End: 30_250, Label: `b, "new"`},
	}, []timeline.Point{{Label: "upbeat"}, {Offset: 29_000, Label: "PAC", Note: "strong"}})
	return t
}
