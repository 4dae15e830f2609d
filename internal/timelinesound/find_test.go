package timelinesound

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/player/decode"
)

func noLibrary(t *testing.T) func(context.Context) (*client.Client, error) {
	return func(context.Context) (*client.Client, error) {
		t.Error("the library was asked for")
		return nil, os.ErrInvalid
	}
}

func TestFindTriesThePathAndThenTheNameBesideTheTimeline(t *testing.T) {
	root := t.TempDir()
	beside := fixture.Tone(t, filepath.Join(root, "class", "Für Elise.wav"), 440, 0.1)
	away := fixture.Write(t, filepath.Join(root, "audio", "Für Elise.wav"), fixture.Read(t, beside))
	odd := fixture.Write(t, filepath.Join(root, "class", "No #1 100%.wav"), fixture.Read(t, beside))
	for content, want := range map[string]string{
		away: away,
		"file://" + strings.ReplaceAll(filepath.ToSlash(away), " ", "%20"): away,
		"file://localhost" + filepath.ToSlash(away):                        away,
		"../audio/Für Elise.wav":                                           away,
		`..\AUDIO\für elise.WAV`:                                           away,
		" Für Elise.wav\n":                                                 beside,
		"Fu\u0308r Elise.wav":                                              beside,
		"gone/Für Elise.wav":                                               beside,
		`C:\Users\Ann\FÜR ELISE.WAV`:                                       beside,
		`\\?\C:\Für Elise.wav`:                                             beside,
		"FILE:/C:/Music/F%C3%BCr%20Elise.wav":                              beside,
		`file:C:\Music\No #1 100%.wav`:                                     odd,
		`\\server.invalid\music\Für Elise.wav`:                             beside,
		"https://music.invalid/a/F%C3%BCr%20Elise.wav?x=1/2":               beside,
	} {
		sound, err := Find(t.Context(), content, filepath.Join(root, "class", "a.v2t"), noLibrary(t))
		require.NoError(t, err, content)
		got, err := os.Stat(sound.Content)
		require.NoError(t, err)
		wanted, err := os.Stat(want)
		require.NoError(t, err)
		assert.True(t, os.SameFile(wanted, got), "%s gave %s", content, sound.Content)
	}
}

func TestFindSaysWhatIsMissing(t *testing.T) {
	folder := t.TempDir()
	for content, name := range map[string]string{
		"": "", `C:\Music\a.mp3`: "a.mp3", `\\?\C:\a.mp3`: "a.mp3", "file:///C:/a%20b.mp3": "a b.mp3", "..": "..", os.DevNull: filepath.Base(os.DevNull),
	} {
		_, err := Find(t.Context(), content, filepath.Join(folder, "a.v2t"), noLibrary(t))
		assert.Equal(t, &MissingError{name}, err, content)
	}
	t.Chdir(filepath.Dir(fixture.Tone(t, filepath.Join(folder, "a.wav"), 440, 0.1)))
	_, err := Find(t.Context(), "a.wav", "", noLibrary(t))
	assert.Equal(t, &MissingError{"a.wav"}, err, "the working folder has nothing to do with an unsaved timeline")
}

func TestFindLeavesTheNetworkToTheUser(t *testing.T) {
	// On Linux and macOS the first would open, if it were tried.
	local := fixture.Tone(t, filepath.Join(t.TempDir(), "a.wav"), 440, 0.1)
	for _, address := range []string{
		"/" + local, `\\host.invalid\s\a.wav`, `/\host.invalid\s\a.wav`, `\\?\UNC\host.invalid\s\a.wav`, `\??\UNC\host.invalid\s\a.wav`,
		"file://host.invalid/s/a.wav", "file:////host.invalid/s/a.wav", "file:/%2Fhost.invalid/s/a.wav", "smb://host.invalid/s/a.wav",
		"/net/host.invalid/a.wav", "HTTP://host.invalid/a.wav", "https://host.invalid", "https://host.invalid/%",
	} {
		_, err := Find(t.Context(), address, filepath.Join(t.TempDir(), "a.v2t"), noLibrary(t))
		assert.Equal(t, &RemoteError{address}, err)
	}
}

func TestFindSaysWhyAFileIsOfNoUse(t *testing.T) {
	path := fixture.Write(t, filepath.Join(t.TempDir(), "a.mp3"), []byte("not music"))
	_, err := Find(t.Context(), path, "", noLibrary(t))
	assert.ErrorIs(t, err, decode.ErrNotAudio)
	assert.ErrorContains(t, err, "a.mp3")
}

func TestAFileComesWithItsTitleAndIndex(t *testing.T) {
	sound, err := OpenFile(t.Context(), fixture.Tone(t, filepath.Join(t.TempDir(), "a.mp3"), 440, 1.5, "title=Gigue"))
	require.NoError(t, err)
	assert.Equal(t, "Gigue", sound.Title)
	assert.Equal(t, 1500*time.Millisecond, sound.Length)
	assert.Empty(t, sound.Parts())
	assert.Equal(t, []Seed{Empty}, sound.Seeds())
	file, index, err := sound.Intervals[0].Media.Open(t.Context())
	require.NoError(t, err)
	assert.NotEmpty(t, index)
	assert.NoError(t, file.Close())
}

func TestContentForReplacesOnlyAPathThatWouldLeadNowhere(t *testing.T) {
	root := t.TempDir()
	sound := &Sound{Content: filepath.Join(root, "audio", "a.wav")}
	for content, want := range map[string]string{
		`C:\Music\a.wav`:            sound.Content,
		"gone/a.wav":                sound.Content,
		"../audio/a.wav":            "../audio/a.wav",
		"https://example.org/a.wav": "https://example.org/a.wav",
	} {
		assert.Equal(t, want, sound.ContentFor(content, filepath.Join(root, "class", "a.tim")))
	}
}
