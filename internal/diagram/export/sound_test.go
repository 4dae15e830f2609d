package export

import (
	"bytes"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/diagram/diagramtest"
	"reprise/internal/fixture"
	"reprise/player"
	"reprise/player/decode"
)

// steps makes 20 seconds whose pitch tells the time: 400 Hz, and 200 more every two seconds.
func steps(t *testing.T, name string, options ...string) player.File {
	return player.File(fixture.Sound(t, filepath.Join(t.TempDir(), name), "aevalsrc=0.5*sin(2*PI*t*(400+200*floor(t/2))):d=20", options...))
}

func seconds(file player.File, begin, end time.Duration) []player.Interval {
	return []player.Interval{{Media: file, Begin: begin * time.Second, End: end * time.Second}}
}

func TestTheOriginalIsEmbeddedOnlyWhereThatServes(t *testing.T) {
	steady := steps(t, "a.mp3", "-b:a", "64k")
	for name, c := range map[string]struct {
		sound []player.Interval
		want  decode.Format
	}{
		"most of an MP3":      {seconds(steady, 4, 20), decode.MP3},
		"an MP3 with no Info": {seconds(steps(t, "b.mp3", "-b:a", "64k", "-write_xing", "0"), 0, 20), decode.MP3},
		"Vorbis":              {seconds(steps(t, "c.ogg"), 0, 20), decode.Vorbis},
		"a little of an MP3":  {seconds(steady, 4, 6), decode.FLAC},
		"two intervals":       {append(seconds(steady, 0, 20), seconds(steady, 0, 1)...), decode.FLAC},
		"a varying rate":      {seconds(steps(t, "d.mp3", "-q:a", "4"), 0, 20), decode.FLAC},
		"the same, unmarked":  {seconds(steps(t, "e.mp3", "-q:a", "4", "-write_xing", "0"), 0, 20), decode.FLAC},
	} {
		got, err := (&job{Options: Options{Sound: c.sound}}).sound(t.Context())
		require.NoError(t, err, name)
		require.Equal(t, c.want, got.format, name)
		if c.want != decode.FLAC {
			assert.True(t, bytes.Equal(fixture.Read(t, string(c.sound[0].Media.(player.File))), got.content), name)
			assert.Equal(t, c.sound[0].Begin, got.start, name)
		}
	}
}

func TestEncodedSoundIsTheStretchItself(t *testing.T) {
	const rate = 32000
	file := steps(t, "a.wav", "-ar", "32000")
	content, err := encodeFLAC(t.Context(), append(seconds(file, 5, 6), seconds(file, 1, 2)...), mostSound)
	require.NoError(t, err)
	source, got := fixture.Decode(t, string(file), rate), fixture.Decode(t, fixture.Write(t, filepath.Join(t.TempDir(), "a.flac"), content), rate)
	assert.InDeltaSlice(t, source[5*rate:6*rate], got[:rate], 1e-4)
	assert.InDeltaSlice(t, source[rate:2*rate], got[rate:2*rate], 1e-4)
	assert.Less(t, len(content), 2*rate, "half the size of a WAV")
}

func TestSoundThatCannotBeIncludedIsRefused(t *testing.T) {
	file := steps(t, "a.wav")
	_, err := encodeFLAC(t.Context(), seconds(file, 0, 20), 10_000)
	require.ErrorIs(t, err, errTooMuchSound)

	for want, sound := range map[string][]player.Interval{
		"100 MB": seconds(file, 0, 4*3600), "opening the sound": seconds(file+"x", 0, 1), "no sound": {},
		"reading the sound": append(seconds(file, 0, 1), seconds(file+"x", 0, 1)...),
	} {
		path := filepath.Join(t.TempDir(), "a.html")
		_, err = Save(t.Context(), path, diagramtest.Rondo(), Options{Sound: sound})
		assert.ErrorContains(t, err, want)
		assert.NoFileExists(t, path)
	}
}

// That is the sound of a timeline which lies wholly beyond the end of its recording.
func TestSilenceAloneIsEncoded(t *testing.T) {
	s, err := (&job{Options: Options{Sound: []player.Interval{{End: time.Second}}}}).sound(t.Context())
	require.NoError(t, err)
	assert.Equal(t, decode.FLAC, s.format)
}
