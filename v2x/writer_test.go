package v2x_test

import (
	"bytes"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/internal/fixture"
	"reprise/timeline/v2t"
	"reprise/v2x"
)

func minuet(t *testing.T) v2x.Timeline {
	made, _, err := v2t.Read(strings.NewReader(`<Timeline title="Minuet" mediaContent="sound/minuet.mp3" mediaLength="900" week="2"/>`))
	require.NoError(t, err)
	return v2x.Timeline{Timeline: made}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	item := rapid.Map(rapid.Float64(), func(value float64) v2x.RelItem { return v2x.RelItem{ID: "A/Work/1", Value: value} })
	search := rapid.Map(rapid.SliceOfN(item, 1, 3), func(items []v2x.RelItem) v2x.Command { return v2x.Search{Items: items} })
	command := rapid.OneOf(bookmarktest.Place(), search, rapid.SampledFrom([]v2x.Command{v2x.Search{}, minuet(t)}))
	rapid.Check(t, func(t *rapid.T) {
		commands := rapid.SliceOfN(command, 1, 8).Draw(t, "commands")
		var content bytes.Buffer
		require.NoError(t, v2x.Write(&content, commands))
		file, err := v2x.Read(&content)
		require.NoError(t, err)
		require.Equal(t, &v2x.File{Commands: commands}, file)
	})
}

func TestATimelineKeepsItsSoundInAnotherFolder(t *testing.T) {
	folder, command := t.TempDir(), minuet(t)
	command.Path = filepath.Join(folder, "week", "minuet.v2t")
	path := filepath.Join(folder, "windows.v2x")
	require.NoError(t, v2x.WriteFile(path, []v2x.Command{command}))
	file, err := v2x.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, "week/sound/minuet.mp3", file.Commands[0].(v2x.Timeline).Timeline.Media.Content)
	assert.Equal(t, "sound/minuet.mp3", command.Timeline.Media.Content)
}

func TestWhatCouldNotBeReadIsNotWritten(t *testing.T) {
	path := fixture.Write(t, filepath.Join(t.TempDir(), "a.v2x"), []byte("old"))
	for want, commands := range map[string][]v2x.Command{
		"limit of 50":      slices.Repeat([]v2x.Command{passage}, 51),
		"bookmarks window": {passage, v2x.Bookmarks{}},
		"is not an ID":     {v2x.Player{}},
		"below 0":          {v2x.Viewer{Container: v2x.ContainerRef{ID: "A/Container/1", Offset: -1}}},
		"NaN":              {v2x.Search{Items: []v2x.RelItem{{ID: "A/Work/1", Value: math.NaN()}}}},
		"has no timeline":  {v2x.Timeline{}},
	} {
		assert.ErrorContains(t, v2x.WriteFile(path, commands), want)
	}
	assert.Equal(t, "old", string(fixture.Read(t, path)))
}
