package transcode

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
)

const (
	rate = 48000
	// length is a whole number neither of frames nor of milliseconds.
	length = 54321
)

var sweep = fmt.Sprintf("aevalsrc=0.5*sin(2*PI*(200+300*t)*t):s=%d,atrim=end_sample=%d", rate, length)

func copied(t *testing.T, in string) []float64 {
	t.Helper()
	out := filepath.Join(t.TempDir(), "copy")
	require.NoError(t, Sound(t.Context(), "M4A", in, out))
	return fixture.Decode(t, out, rate)
}

func TestACopyHasTheSourcesSamplesInTheirPlaces(t *testing.T) {
	t.Parallel()
	source := fixture.Sound(t, filepath.Join(t.TempDir(), "source.wav"), sweep)
	want := fixture.Decode(t, source, rate)
	for name, test := range map[string]struct {
		options   []string
		tolerance float64
	}{
		"alac.m4a":  {[]string{"-c:a", "alac"}, 0},
		"aac.m4a":   {[]string{"-b:a", "160k"}, 0.01},
		"a.opus":    {[]string{"-b:a", "160k"}, 0.01},
		"video.mp4": {[]string{"-f", "lavfi", "-i", "color=s=32x32:d=1", "-c:v", "mpeg4", "-b:a", "160k"}, 0.01},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			in := filepath.Join(t.TempDir(), name)
			fixture.Run(t, "ffmpeg", append(append([]string{"-v", "error", "-i", source}, test.options...), in)...)
			got := copied(t, in)
			require.Equal(t, length, len(got))
			assert.InDeltaSlice(t, want[20000:20500], got[20000:20500], test.tolerance)
		})
	}
}

func TestTheNoteOfITunesGivesTheLength(t *testing.T) {
	t.Parallel()
	in := filepath.Join(t.TempDir(), "a.m4a")
	noted := func(samples int) int {
		note := fmt.Sprintf("iTunSMPB= 00000000 00000400 00000000 %016X", samples)
		return len(copied(t, fixture.Sound(t, in, sweep, "-movflags", "use_metadata_tags", "-metadata", note)))
	}
	assert.Equal(t, length-700, noted(length-700))
	assert.Equal(t, length, noted(1000), "a note left from another file")
}

func TestANameIsNeverAnOptionOrAnAddress(t *testing.T) {
	content := fixture.Read(t, fixture.Sound(t, filepath.Join(t.TempDir(), "a.m4a"), sweep))
	t.Chdir(t.TempDir())
	for _, name := range []string{"-version", "pipe:0", "Op. 10: 100%d"} {
		require.NoError(t, os.WriteFile(name, content, 0o600))
		assert.Equal(t, length, len(copied(t, name)), name)
	}
}

func TestAListOfOtherFilesIsNotFollowed(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	fixture.Sound(t, filepath.Join(folder, "other.m4a"), sweep)
	list := fixture.Write(t, filepath.Join(folder, "list.m4a"), []byte("ffconcat version 1.0\nfile other.m4a\n"))
	assert.ErrorContains(t, Sound(t.Context(), "M4A", list, filepath.Join(folder, "copy")), "not on whitelist")
}

func TestAFileCutShortIsRefused(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	for _, layout := range []string{"+faststart", "-faststart"} {
		in := fixture.Sound(t, filepath.Join(folder, "a.m4a"), sweep, "-movflags", layout)
		whole := fixture.Read(t, in)
		err := Sound(t.Context(), "M4A", fixture.Write(t, in, whole[:len(whole)/2]), filepath.Join(folder, "copy"))
		require.ErrorAs(t, err, new(*Error), layout)
		assert.Contains(t, err.Error(), "damaged")
		assert.NotContains(t, err.Error(), folder)
	}
}
