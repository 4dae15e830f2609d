package importer_test

import (
	"os"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

// all imports, and gives the contents of each container.
func (b *bench) all(names ...string) (found [][]string) {
	for _, container := range b.run(names...).Containers {
		related, err := b.library.Related(b.Context(), container.ID)
		require.NoError(b, err)
		found = append(found, contents(related))
	}
	return found
}

func TestDiscsInFoldersOfOtherNames(t *testing.T) {
	b := newBench(t)
	b.track("Tosca/CD1 - Act I/a.wav")
	b.track("Tosca/CD2 (Act II)/b.wav")
	b.track("Hits/Early/b.flac", "album=Hits", "artist=One", "track=1", "disc=1")
	b.track("Hits/Late/a.flac", "album=Hits", "artist=Another", "track=1", "disc=2")
	assert.Equal(t, [][]string{{"Disc 1:", "a", "Disc 2:", "b"}, {"Disc 1:", "b", "Disc 2:", "a"}}, b.all("Tosca", "Hits"))
	assert.Equal(t, []string{"Hits", "Tosca"}, b.titles())
}

func TestTrackNumbersThatBeginAgainDoNotShuffleTheDiscs(t *testing.T) {
	b := newBench(t)
	for _, name := range []string{"1-1", "1-2", "2-1", "2-2"} {
		b.track("Ring/"+name+".flac", "album=Ring", "track="+name[2:])
	}
	assert.Equal(t, [][]string{{"1-1", "1-2", "2-1", "2-2"}}, b.all("Ring"))
}

func TestAlbumsOfOneTitleInOneFolder(t *testing.T) {
	b := newBench(t)
	for _, name := range []string{"a1", "a2", "q1", "q2"} {
		b.track("flat/"+name+".flac", "album=Hits", "album_artist="+name[:1], "track="+name[1:])
	}
	b.track("recital/1.flac", "album=Recital", "album_artist=Bach", "track=1")
	b.track("recital/2.flac", "album=Recital", "album_artist=Liszt", "track=2")
	assert.Equal(t, [][]string{{"a1", "a2"}, {"q1", "q2"}, {"1", "2"}}, b.all("flat", "recital"))
}

func TestTwoFormatsStayApartWhenOneLacksATrack(t *testing.T) {
	b := newBench(t)
	for _, name := range []string{"1.flac", "3.flac", "1.mp3", "2.mp3", "3.mp3"} {
		b.track("both/"+name, "album=Twice", "track="+name[:1])
	}
	assert.Equal(t, [][]string{{"1", "3"}, {"1", "2", "3"}}, b.all("both"))
}

func TestATrackIsListedOnce(t *testing.T) {
	b := newBench(t)
	b.track("plain/1.wav")
	b.track("plain/2.wav")
	assert.Equal(t, [][]string{{"1", "2"}}, b.all("plain/1.wav", "plain", "plain"))

	fixture.Write(t, b.path("tagged/1 (copy).flac"), fixture.Read(t, b.track("tagged/1.flac", "album=A", "track=1")))
	assert.Equal(t, [][]string{{"1"}}, b.all("tagged"))
}

func TestASharedBlankPageDoesNotLetOneScoreReplaceAnother(t *testing.T) {
	b := newBench(t)
	for _, score := range []string{"Nocturne", "Waltz"} {
		fixture.Page(t, b.path(score+"/pages/1.png"), score[0])
		fixture.Page(t, b.path(score+"/pages/2.png"), 255)
		fixture.Page(t, b.path(score+"/pages/3.png"), 255)
	}
	nocturne := b.one(api.Added, "Nocturne")
	b.one(api.Added, "Waltz")
	assert.Equal(t, nocturne, b.one(api.Unchanged, "Nocturne"))

	fixture.Page(t, b.path("Nocturne/pages/1.png"), 9)
	assert.Equal(t, nocturne.Containers[0].ID, b.one(api.Updated, "Nocturne").Containers[0].ID)
	fixture.Page(t, b.path("Waltz/pages/1.png"), 10)
	assert.NotEqual(t, nocturne.Containers[0].ID, b.one(api.Updated, "Waltz").Containers[0].ID)
}

func TestCorrectedTagsUpdateTheRecording(t *testing.T) {
	b := newBench(t)
	b.track("rip/1.flac", "album=Sweets", "composer=Back", "date=1839")
	b.track("rip/2.flac", "album=Sweets", "composer=Back")
	before := b.one(api.Added, "rip").Containers[0]
	b.track("rip/1.flac", "album=Suites", "composer=Bach", "title=Prelude", "disc=2", "date=1939")
	b.track("rip/2.flac", "album=Suites", "composer=Bach", "title=Gigue", "disc=2")

	after := b.one(api.Updated, "rip")
	assert.Equal(t, before.ID, after.Containers[0].ID)
	assert.Equal(t, []string{"Disc 2:", "Prelude", "Gigue"}, contents(after))
	assert.Equal(t, catalog.Date("1939"), after.Containers[0].DateOfPublication)
	require.Len(t, after.Contributors, 1)
	assert.Equal(t, "Bach", after.Contributors[0].UniformName.Text)

	fixture.Tone(t, b.path("rip/1.flac"), 440, 0.7)
	fixture.Tone(t, b.path("rip/2.flac"), 440, 0.8)
	b.one(api.Added, "rip")
	assert.Equal(t, []string{"rip", "Suites"}, b.titles(), "the next CD, ripped to the same place, is another")
}

func TestAContainerThatGrewIsReportedAsUpdated(t *testing.T) {
	b := newBench(t)
	b.track("x/old/1.flac", "album=Ring", "track=1")
	b.track("y/new/2.flac", "album=Ring", "track=2")
	b.one(api.Added, "x")
	b.one(api.Updated, "x", "y")
}

func TestCoverArtIsToldFromScores(t *testing.T) {
	b := newBench(t)
	for _, name := range []string{"Box/CD1/1.wav", "Rip/1.wav", "Course/Audio/1.wav", "Lesson/1.wav"} {
		b.track(name)
	}
	fixture.PDF(t, b.path("Box/notes.pdf"), nil, 1)
	for i, name := range []string{
		"Box/cover", "Box/Scans/1", "Box/Scans/Booklet/1", "Rip/00-rip-front", "Rip/00-rip-back", "Rip/The Rip",
		"Course/Scans/1", "Course/Scans/2", "Course/Artwork/1", "Lesson/score",
	} {
		fixture.Page(t, b.path(name+".png"), uint8(i))
	}
	var scores []string
	for _, container := range b.run("Box", "Rip", "Course", "Lesson").Containers {
		if container.Document == catalog.Score {
			scores = append(scores, container.Title)
		}
	}
	assert.Equal(t, []string{"Box", "Scans", "Lesson"}, scores, "the PDF, the course's scans and the lesson's page")
}

func TestWhatCannotBeUsedInAFolderIsNamed(t *testing.T) {
	b := newBench(t)
	fixture.Page(t, b.path("Song/1.png"), 1)
	fixture.Run(t, "ffmpeg", "-v", "error", "-i", b.path("Song/1.png"), b.path("Song/2.bmp"))
	fixture.Write(t, b.path("Song/lib/library.db"), nil)
	fixture.Page(t, b.path("Song/lib/media/ab/abcdef"), 2)

	report := b.run("Song")
	assert.Equal(t, []string{"Song"}, b.titles())
	require.Len(t, report.Skipped, 2)
	assert.Contains(t, report.Skipped[0].String(), "lib: the folder is a Reprise library")
	assert.Equal(t, b.path("Song/2.bmp"), report.Skipped[1].Path)
}

func TestNamesFromAnOldWindowsDisk(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only here can a name be other than Unicode")
	}
	b := newBench(t)
	require.NoError(t, os.Rename(b.track("Fauré/a.wav"), b.path("Fauré/\xc9l\xe9gie.wav")))
	assert.Equal(t, [][]string{{"Élégie"}}, b.all("Fauré"))
	assert.Equal(t, []string{"Fauré"}, b.titles())
}
