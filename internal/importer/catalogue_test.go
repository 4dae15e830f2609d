package importer_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/player"
)

func (b *bench) export() []byte {
	var out bytes.Buffer
	require.NoError(b, b.library.Export(b.Context(), nil, &out, nil))
	return out.Bytes()
}

// play gives the error with which a recording's first moment is played.
func (b *bench) play(id catalog.ID) error {
	related, err := b.library.Related(b.Context(), id)
	require.NoError(b, err)
	run := related.Containers[0].Run(catalog.Sound, related.MediaObjects)
	stream := player.NewStream(b.Context(), b.library.Intervals(run, related.MediaObjects), 0, 44100)
	defer stream.Close()
	stream.Stream(make([][2]float64, 4410))
	return stream.Err()
}

func TestRecordsWaitForTheirFiles(t *testing.T) {
	from, to := newBench(t), newBench(t)
	from.track("Suite/1.flac", "album=Suite")
	from.track("Suite/2.opus", "album=Suite")
	fixture.Page(t, from.path("Suite/cover.png"), 9)
	from.track("loose/a.wav")
	from.track("loose/b.wav")
	fixture.Page(t, from.path("Score/1.png"), 10)
	fixture.Page(t, from.path("Score/2.png"), 20)
	suite := from.one(api.Added, "Suite")
	// As one folder, these two would make one container.
	from.run("loose/a.wav")
	from.run("loose/b.wav", "Score")
	require.Len(t, from.titles(), 4)

	// Another ffmpeg would have made another copy.
	copied := string(suite.MediaObjects[1].Files[0].SHA256)
	fixture.Write(t, to.path("records.xml"), []byte(strings.Replace(string(from.export()), copied, strings.Repeat("0", 64), 1)))
	assert.Equal(t, 4, to.run("records.xml").Catalogues[0].ContainerCount)
	assert.ErrorContains(t, to.play(suite.Containers[0].ID), "not in this library")

	to.folder = from.folder
	for _, outcome := range []api.Outcome{api.Updated, api.Unchanged} {
		report := to.run(".")
		require.Len(t, report.Containers, 4)
		for _, container := range report.Containers {
			assert.Equal(t, outcome, container.Outcome, container.Title)
			if container.Document == catalog.Sound {
				assert.NoError(t, to.play(container.ID))
			}
		}
		assert.Equal(t, from.titles(), to.titles())
	}
	assert.Contains(t, string(to.export()), copied)
	cover := string(suite.Containers[0].Cover.SHA256)
	assert.FileExists(t, filepath.Join(to.root, "media", cover[:2], cover))
}

func TestAScoreThatSharesABlankPageWithAWaitingOneKeepsIt(t *testing.T) {
	from, to := newBench(t), newBench(t)
	for name, shade := range map[string]uint8{"A/1.png": 10, "A/2.png": 255, "B/1.png": 30, "B/2.png": 255} {
		fixture.Page(t, from.path(name), shade)
	}
	from.run("A")
	fixture.Write(t, from.path("records.xml"), from.export())
	to.folder = from.folder
	to.run("records.xml")
	assert.Len(t, to.one(api.Added, "B").MediaObjects[0].Files, 2)
}

func TestCatalogueFilesAreFoundByContentAmongSound(t *testing.T) {
	from, to := newBench(t), newBench(t)
	track := from.track("1.flac", "album=Suite")
	from.run("1.flac")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(from.export())
	require.NoError(t, err)
	fixture.Write(t, to.path("z/backup.MP3"), wide)
	fixture.Write(t, to.path("ruined.mrc"), []byte("nothing"))
	fixture.Write(t, to.path("rip.xml"), []byte("<log/>"))
	require.NoError(t, os.Rename(track, to.path("1.flac")))

	var last importer.Progress
	report, err := importer.Run(t.Context(), to.library, []string{to.folder, to.path("rip.xml")}, func(p importer.Progress) {
		assert.GreaterOrEqual(t, p.Done, last.Done)
		last = p
	})
	require.NoError(t, err)
	assert.Equal(t, []int64{4, last.Total}, []int64{int64(last.Number), last.Done})
	require.Len(t, report.Catalogues, 3)
	assert.ErrorContains(t, report.Catalogues[0].Failure, "not record XML or MARC")
	assert.Equal(t, api.Tally{Added: 2}, report.Catalogues[1].Tally)
	assert.Equal(t, 1, report.Fruitless)
	assert.Equal(t, []string{"Suite"}, to.titles())
	assert.NoError(t, to.play(report.Containers[0].ID))
}
