package importer_test

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/fixture"
	"reprise/internal/importer"
	"reprise/internal/library"
	"reprise/internal/server"
)

// bench is an empty library and a folder to import from.
type bench struct {
	*testing.T
	library *client.Client
	// root is the library's folder.
	root, folder string
	tones        int
}

func newBench(t *testing.T) *bench {
	root := t.TempDir()
	lib, err := library.Open(t.Context(), root)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return &bench{T: t, library: client.InProcess(server.Own(lib)), root: root, folder: t.TempDir()}
}

func (b *bench) path(name string) string { return filepath.Join(b.folder, filepath.FromSlash(name)) }

// track makes half a second of sound unlike any other.
func (b *bench) track(name string, tags ...string) string {
	b.tones++
	return fixture.Tone(b, b.path(name), 200+10*b.tones, 0.5, tags...)
}

func (b *bench) run(names ...string) importer.Report {
	var paths []string
	for _, name := range names {
		paths = append(paths, b.path(name))
	}
	report, err := importer.Run(b.Context(), b.library, paths, func(importer.Progress) {})
	require.NoError(b, err)
	return report
}

// one imports what must make one container, with an outcome.
func (b *bench) one(outcome api.Outcome, names ...string) *catalog.Records {
	b.Helper()
	report := b.run(names...)
	require.Len(b, report.Containers, 1)
	require.Equal(b, outcome, report.Containers[0].Outcome)
	related, err := b.library.Related(b.Context(), report.Containers[0].ID)
	require.NoError(b, err)
	return related
}

func (b *bench) titles() (titles []string) {
	results, err := b.library.Search(b.Context(), api.Query{})
	require.NoError(b, err)
	for _, listing := range results.Results {
		titles = append(titles, listing.Title)
	}
	return titles
}

// contents gives a container's structure, with each item or division as "Label:".
func contents(related *catalog.Records) (labels []string) {
	for _, item := range related.Containers[0].Structure.Items {
		if item.Label != "" {
			labels = append(labels, item.Label+":")
		}
		for part := range (&catalog.ContainerStructure{Items: []catalog.Item{item}}).All() {
			if part.Interval == nil {
				labels = append(labels, part.Label+":")
			} else {
				labels = append(labels, part.Label)
			}
		}
	}
	return labels
}

func TestTagsGiveTitlesOrderDiscsAndPeople(t *testing.T) {
	b := newBench(t)
	common := []string{"album=The Suites", "composer=Johann Sebastian Bach", "artist=Bach, Johann Sebastian; A Cellist (cello)", "date=1939"}
	b.track("rip/a.flac", append(common, "title=Gigue", "track=10", "disc=1")...)
	b.track("rip/b.mp3", append(common, "title=Sarabande", "track=1/2", "disc=2/2")...)
	b.track("rip/c.ogg", append(common, "title=Prélude", "track=2", "disc=1")...)
	fixture.Page(t, b.path("rip/cover.png"), 1)
	fixture.Page(t, b.path("rip/Scans/img001.png"), 2)
	fixture.Write(t, b.path("rip/rip.log"), []byte("Exact Audio Copy"))
	fixture.Write(t, b.path("rip/._a.flac"), []byte("resource fork"))

	related := b.one(api.Added, "rip")
	container := related.Containers[0]
	assert.Equal(t, "Suites", container.DisplayTitle.Filing())
	assert.EqualValues(t, "1939", container.DateOfPublication)
	assert.Equal(t, []string{"Disc 1:", "Prélude", "Gigue", "Disc 2:", "Sarabande"}, contents(related))
	assert.EqualValues(t, 1500, container.Run(catalog.Sound, related.MediaObjects).Len())
	var credits []string
	for _, contribution := range container.Contributions {
		credits = append(credits, string(contribution.Role)+" "+catalog.Find(related.Contributors, contribution.Contributor).UniformName.Text)
	}
	assert.Equal(t, []string{"composer Johann Sebastian Bach", "performer A Cellist"}, credits)
	assert.Empty(t, b.run("rip").Skipped)
}

func TestUntaggedFilesGoInNaturalOrderAndFoldersAreDiscs(t *testing.T) {
	b := newBench(t)
	for _, name := range []string{"CD 10/a.wav", "CD 2/track_10.WAV", "CD 2/Track_9.wav", "CD 2/track_1.wav"} {
		b.track("Live_in_Köln/" + name)
	}
	assert.Equal(t, []string{"Disc 2:", "track 1", "Track 9", "track 10", "Disc 10:", "a"}, contents(b.one(api.Added, "Live_in_Köln")))
	assert.Equal(t, []string{"Live in Köln"}, b.titles())
}

func TestWhatBelongsApartStaysApart(t *testing.T) {
	b := newBench(t)
	b.track("Music/mixed/1.flac", "album=One", "track=1")
	b.track("Music/mixed/2.flac", "album=Two", "track=1")
	b.track("Music/both/1.flac", "album=Twice", "track=1")
	b.track("Music/both/1.mp3", "album=Twice", "track=1")
	b.track("Music/x/1.flac", "album=Symphonies", "track=1", "artist=First")
	b.track("Music/y/2.flac", "album=Symphonies", "track=2", "artist=Second")
	b.track("loose/a.wav")
	b.track("loose/b.wav")
	for _, score := range []string{"Nocturne", "Waltz"} {
		fixture.Page(t, b.path("Music/"+score+"/blank.png"), 255)
		fixture.Page(t, b.path("Music/"+score+"/p1.png"), score[0])
	}
	b.run("Music", "loose/a.wav", "loose/b.wav")
	want := []string{"a", "b", "Nocturne", "One", "Symphonies", "Symphonies", "Twice", "Twice", "Two", "Waltz"}
	assert.Equal(t, want, b.titles())
	b.run("Music", "loose/a.wav", "loose/b.wav")
	assert.Equal(t, want, b.titles())
}

func TestImportingAgainMakesNoDuplicate(t *testing.T) {
	b := newBench(t)
	b.track("Recital/1.flac")
	b.track("Recital/2.flac")
	single := b.one(api.Added, "Recital/2.flac")
	whole := b.one(api.Updated, "Recital")
	assert.Equal(t, single.Containers[0].ID, whole.Containers[0].ID)
	assert.Equal(t, single.Containers[0].MediaObjects[0], whole.Containers[0].MediaObjects[1], "bindings to the track still hold")

	require.NoError(t, os.Rename(b.path("Recital"), b.path("Moved")))
	assert.Equal(t, whole, b.one(api.Unchanged, "Moved"))
	assert.Equal(t, whole, b.one(api.Unchanged, "Moved/1.flac"))
	assert.Equal(t, []string{"Recital"}, b.titles())
}

func TestASecondDiscJoinsTheFirst(t *testing.T) {
	b := newBench(t)
	b.track("monday/1.flac", "album=Ring (Disc 1)", "track=1", "title=Prelude")
	b.track("friday/1.flac", "album=Ring (Disc 2)", "track=1", "title=Finale", "disc=1")
	b.one(api.Added, "friday")
	assert.Equal(t, []string{"Disc 1:", "Prelude", "Disc 2:", "Finale"}, contents(b.one(api.Updated, "monday")))
}

func TestADamagedFileIsNamedAndSkippedAndCanBeAddedLater(t *testing.T) {
	b := newBench(t)
	b.track("CD/1.flac")
	whole := fixture.Read(t, b.track("CD/2.flac"))
	fixture.Write(t, b.path("CD/2.flac"), whole[:len(whole)-500])
	fixture.Write(t, b.path("CD/3.mp3"), []byte("<html>404</html>"))
	fixture.Write(t, b.path("CD/4.wav"), nil)

	report := b.run("CD", "absent")
	require.Len(t, report.Containers, 1)
	assert.Equal(t, 1, report.Fruitless)
	require.Len(t, report.Skipped, 4)
	for i, want := range []string{"absent: ", "2.flac: damaged", "3.mp3: damaged, or not", "4.wav: the file is empty"} {
		assert.Contains(t, report.Skipped[i].String(), want)
	}
	fixture.Write(t, b.path("CD/2.flac"), whole)
	assert.Equal(t, []string{"1", "2"}, contents(b.one(api.Updated, "CD")))
}

func TestAFolderOfPages(t *testing.T) {
	b := newBench(t)
	fixture.Page(t, b.path("Études/p10.png"), 255)
	fixture.Page(t, b.path("Études/p3.png"), 255)
	for _, name := range []string{"p1.jpg", "p2.tif"} {
		fixture.Run(t, "ffmpeg", "-v", "error", "-i", b.path("Études/p3.png"), b.path("Études/"+name))
	}
	related := b.one(api.Added, "Études")
	var names []string
	for _, file := range related.MediaObjects[0].Files {
		names = append(names, file.Name)
	}
	assert.Equal(t, []string{"p1.jpg", "p2.tif", "p3.png", "p10.png"}, names, "two blank pages are both pages")
	assert.Equal(t, []string{"1", "2", "3", "4"}, contents(related))

	fixture.Page(t, b.path("Études/p3.png"), 7)
	assert.Len(t, b.one(api.Updated, "Études").MediaObjects[0].Files, 4, "a page scanned again replaces the old one")
}

func TestAPDFsOutlineBecomesDivisions(t *testing.T) {
	b := newBench(t)
	fixture.PDF(t, b.path("Two_Sonatas/scan.pdf"), func(pdf *fpdf.Fpdf, page int) {
		if page%2 == 1 {
			pdf.Bookmark([]string{"First", "Second"}[page/2], 0, 0)
		}
	}, 1, 2, 3, 4)
	assert.Equal(t, []string{"1", "First:", "2", "3", "Second:", "4"}, contents(b.one(api.Added, "Two_Sonatas")))
	assert.Equal(t, []string{"Two Sonatas"}, b.titles())
}

func TestAnInterruptedImportLeavesNoRecord(t *testing.T) {
	b := newBench(t)
	b.track("CD/1.wav")
	b.track("CD/2.wav")
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	var last importer.Progress
	_, err := importer.Run(ctx, b.library, []string{b.path("CD")}, func(p importer.Progress) {
		if last = p; p.Done > p.Total*3/4 {
			interrupt()
		}
	})
	require.ErrorIs(t, err, context.Canceled)
	assert.Equal(t, [2]int{2, 2}, [2]int{last.Number, last.Files})
	assert.Empty(t, b.titles())
	assert.Equal(t, []string{"1", "2"}, contents(b.one(api.Added, "CD")))
}

func TestTheSamplesOwnFileIsKnown(t *testing.T) {
	b := newBench(t)
	lib, err := library.Open(t.Context(), t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	b.library = client.InProcess(server.Own(lib))
	fixture.Write(t, b.path("copy.ogg"), fixture.SampleFile(t, "minuet-brisk.ogg"))
	assert.EqualValues(t, "Sample/Container/1", b.one(api.Unchanged, "copy.ogg").Containers[0].ID)
}
