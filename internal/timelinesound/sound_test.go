package timelinesound

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/adrg/xdg"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/cache"
	"reprise/internal/fixture"
	"reprise/internal/waveform"
	"reprise/player"
	"reprise/timeline"
)

const ms = time.Millisecond

func ownCache(t *testing.T) {
	t.Cleanup(xdg.Reload)
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	xdg.Reload()
}

func cached(t *testing.T, c cache.Folder) []string {
	paths, err := filepath.Glob(filepath.Join(c.Dir(), "*"))
	require.NoError(t, err)
	return paths
}

func TestAnExcerptIsExactlyAsLongAsItsTimeline(t *testing.T) {
	part := func(media player.Media, begin, end time.Duration) player.Interval {
		return player.Interval{Media: media, Begin: begin * ms, End: end * ms}
	}
	a, b := player.File("a"), player.File("b")
	two := &Sound{Intervals: []player.Interval{part(a, 0, 1000), part(b, 500, 1500)}}
	for _, c := range []struct {
		sound   *Sound
		offset  timeline.MediaOffset
		length  timeline.Offset
		want    []player.Interval
		missing time.Duration
	}{
		{two, 900, 300, []player.Interval{part(a, 900, 1000), part(b, 500, 700)}, 0},
		{two, 1000, 1052, []player.Interval{part(b, 500, 1500), part(nil, 0, 52)}, 0},
		{two, 1500, 700, []player.Interval{part(b, 1000, 1500), part(nil, 0, 200)}, 200 * ms},
		{two, 5000, 700, []player.Interval{part(nil, 0, 700)}, 700 * ms},
		{two, -200, 700, []player.Interval{part(nil, 0, 200), part(a, 0, 500)}, 200 * ms},
		{nil, 100, 700, []player.Interval{part(nil, 0, 700)}, 700 * ms},
	} {
		got, missing := c.sound.Excerpt(timeline.New("", timeline.Media{Offset: c.offset}, c.length))
		assert.Equal(t, c.want, got)
		assert.Equal(t, c.missing, missing)
	}
}

func TestAFilesWaveformIsCachedUntilTheFileChanges(t *testing.T) {
	ownCache(t)
	path := filepath.Join(t.TempDir(), "a.wav")
	halves := func() []waveform.Peak {
		sound, err := OpenFile(t.Context(), path)
		require.NoError(t, err)
		peaks, err := sound.Waveform(t.Context())
		require.NoError(t, err)
		return peaks.Columns(0, 2*time.Second, 2)
	}
	full := waveform.Peak{Low: -1, High: 1}
	fixture.Tone(t, path, 440, 1)
	assert.Equal(t, []waveform.Peak{full, {}}, halves())
	first := cached(t, cache.Peaks)
	require.Len(t, first, 1)

	require.NoError(t, os.WriteFile(first[0], waveform.Join(nil).Bytes(), 0o600))
	assert.Equal(t, []waveform.Peak{{}, {}}, halves(), "the cache is what is read")

	require.NoError(t, os.Chtimes(first[0], time.Time{}, time.Now().Add(-2*cache.Unused)))
	fixture.Tone(t, path, 440, 2)
	assert.Equal(t, []waveform.Peak{full, full}, halves())
	assert.NoFileExists(t, first[0], "what has long been cache.Unused goes")
}
