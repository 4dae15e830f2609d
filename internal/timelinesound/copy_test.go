package timelinesound

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

func TestAnM4AOpensFromACopyThatIsMadeOnce(t *testing.T) {
	ownCache(t)
	path := fixture.Tone(t, filepath.Join(t.TempDir(), "a.m4a"), 440, 2, "title=Gigue")
	other := fixture.Tone(t, filepath.Join(t.TempDir(), "b.opus"), 440, 1)
	check := func() {
		sound, err := OpenFile(t.Context(), path)
		require.NoError(t, err)
		assert.Equal(t, []any{"Gigue", 2000 * ms, path}, []any{sound.Title, sound.Length, sound.Content})
		_, err = sound.Waveform(t.Context())
		assert.NoError(t, err)
	}
	check()
	t.Setenv("PATH", t.TempDir())
	check()
	_, err := OpenFile(t.Context(), other)
	assert.Regexp(t, "b.opus: Opus .*install ffmpeg", err)
}
