package timelinesound

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/manifest"
)

func TestSoundsOnOneCanvasFollowEachOtherAtTheirTimes(t *testing.T) {
	ownCache(t)
	folder := t.TempDir()
	fixture.Tone(t, filepath.Join(folder, "one.wav"), 440, 2)
	fixture.Tone(t, filepath.Join(folder, "two.wav"), 550, 3)
	server := httptest.NewServer(http.FileServer(http.Dir(folder)))
	defer server.Close()
	m, err := manifest.Parse([]byte(`{"items": [{"id": "c", "duration": 5.5, "items": [{"items": [
		{"body": "two.wav", "target": {"source": "c", "selector": {"value": "t=2.5"}}}, {"body": "one.wav", "target": "c#t=0,2.5"}]}]}],
		"structures": [{"label": "Act I", "items": ["c#t=0,2.5"]}, {"label": "Act II", "items": ["c#t=2.5"]}]}`), server.URL+"/m.json")
	require.NoError(t, err)
	sound, opened, err := OpenManifest(t.Context(), m, nil)
	require.NoError(t, err)

	var lengths []time.Duration
	for _, interval := range sound.Intervals {
		lengths = append(lengths, interval.End-interval.Begin)
	}
	require.Equal(t, []time.Duration{2000 * ms, 500 * ms, 3000 * ms}, lengths)
	assert.Nil(t, sound.Intervals[1].Media)
	assert.Equal(t, &catalog.Interval{Begin: 2500, End: 5500}, opened.Container.Structure.Items[0].Parts[1].Interval)
	_, err = sound.Waveform(t.Context())
	assert.NoError(t, err)
}
