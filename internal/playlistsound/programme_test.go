package playlistsound_test

import (
	"net/http"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/playlistsound"
	"reprise/internal/server"
	"reprise/player"
	"reprise/player/playlist"
)

const rate = 44100

func emptyLibrary(t *testing.T) *client.Client {
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return client.InProcess(server.Own(lib))
}

// importNoise gives a media object of 2,000.5 ms, and its samples as ffmpeg decodes them.
func importNoise(t *testing.T, c *client.Client, name, seed string) (playlist.MediaID, []float64) {
	path := fixture.Sound(t, filepath.Join(t.TempDir(), name), "anoisesrc=r=44100:a=0.5:seed="+seed+",atrim=end_sample=88222", "-sample_fmt", "s16")
	report, err := importer.Run(t.Context(), c, []string{path}, func(importer.Progress) {})
	require.NoError(t, err)
	opened, err := c.OpenContainer(t.Context(), report.Containers[0].ID, catalog.Sound)
	require.NoError(t, err)
	return playlist.MediaID(opened.Run[0].Media), fixture.Decode(t, path, rate)
}

func TestEachItemStartsAndEndsOnItsSample(t *testing.T) {
	c := emptyLibrary(t)
	a, first := importNoise(t, c, "a.flac", "1")
	b, second := importNoise(t, c, "b.wav", "2")
	items := []playlist.Item{
		{Media: a, Begin: 1500, End: 2001}, // to the file's end
		{Media: a, Begin: 103, End: 407},   // earlier in the same file
		{Media: a, Begin: 407, End: 500},   // straight on
		{Media: "IU/MediaObject/9", End: 700},
		{Media: b, Begin: 1900, End: 9000}, // past the file's end
		{Media: a, Begin: 103, End: 407},
	}
	shelf, err := playlistsound.Fetch(t.Context(), c, items)
	require.NoError(t, err)
	stream := player.NewStream(t.Context(), shelf.Lay(items).Intervals, 0, rate)
	defer stream.Close()
	heard := make([][2]float64, 3*rate)
	n, _ := stream.Stream(heard)
	require.NoError(t, stream.Err())

	want := slices.Concat(first[66150:], first[4542:22050], second[83790:], first[4542:17949])
	require.Equal(t, len(want), n)
	for i, sample := range want {
		require.InDelta(t, sample, heard[i][0], 1e-4, "sample %d", i)
	}
}

func TestUnavailableItemsAreMarkedAndTakeNoTime(t *testing.T) {
	c := emptyLibrary(t)
	a, _ := importNoise(t, c, "a.wav", "1")
	items := []playlist.Item{
		{Media: "no ID at all", End: 500}, {Media: a, Begin: 500, End: 1000}, {Media: a, Begin: 3000, End: 4000},
		{Media: a, Begin: 7, End: 7}, {Media: a, Begin: 1801, End: 5000}, {Media: "IU/MediaObject/9", End: 1},
	}
	shelf, err := playlistsound.Fetch(t.Context(), c, items)
	require.NoError(t, err)
	p := shelf.Lay(items)
	const ms = time.Millisecond
	assert.Equal(t, []time.Duration{0, 500 * ms}, p.Starts())
	assert.Equal(t, 700*ms, p.Length)
	assert.Equal(t, 4, p.Skipped())
	assert.ErrorIs(t, p.Slots[0].Problem, playlistsound.ErrMissing)
	assert.EqualError(t, p.Slots[2].Problem, "it begins after its recording ends at 0:02")
	assert.ErrorIs(t, p.Slots[3].Problem, playlistsound.ErrEmpty)
	assert.ErrorIs(t, p.Slots[5].Problem, playlistsound.ErrMissing)
	for moment, want := range map[time.Duration][2]int{0: {1, 0}, 499 * ms: {1, 499}, 500 * ms: {4, 0}, 700 * ms: {4, 199}} {
		item, offset := p.At(moment)
		assert.Equal(t, want, [2]int{item, int(offset)}, moment)
	}
	assert.Equal(t, 500*ms, p.Moment(2, 300))
	item, _ := shelf.Lay(items[:1]).At(0)
	assert.Equal(t, -1, item)
}

func TestAFailingLibraryIsNotTakenForAMissingRecording(t *testing.T) {
	c := client.InProcess(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusInternalServerError) }))
	_, err := playlistsound.Fetch(t.Context(), c, []playlist.Item{{Media: "IU/MediaObject/9", End: 1}})
	assert.Error(t, err)
}

func TestAVeryLongPlaylistHasNoWaveform(t *testing.T) {
	c := emptyLibrary(t)
	a, _ := importNoise(t, c, "a.wav", "1")
	items := slices.Repeat([]playlist.Item{{Media: a, End: 2000}}, 15_000)
	shelf, err := playlistsound.Fetch(t.Context(), c, items[:1])
	require.NoError(t, err)
	var outlines playlistsound.Outlines
	short, err := outlines.Of(t.Context(), shelf, items[:3])
	require.NoError(t, err)
	assert.NotNil(t, short)
	long, err := outlines.Of(t.Context(), shelf, items)
	require.NoError(t, err)
	assert.Nil(t, long)
}
