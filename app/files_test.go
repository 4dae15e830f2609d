package app

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"reprise/internal/fixture"
)

func TestEachCommandOpensOneWindowAndABadOneIsReported(t *testing.T) {
	p := launch(t, sampleLibrary(t), commandFile(t,
		`<Player><ContainerRef offset="65000">Sample/Container/7</ContainerRef></Player>`,
		`<Player><ContainerRef offset="soon">Sample/Container/7</ContainerRef></Player>`,
		`<Viewer><ContainerRef offset="2">Sample/Container/9</ContainerRef></Viewer>`))
	player, viewer := p.window("Für Elise (steady, synthesized) – Player"), p.window("Für Elise (score) – Viewer")
	assert.Len(t, p.titles(), 2)
	assert.Contains(t, player.texts(), "1:05")
	assert.Equal(t, "3", viewer.entry())
	assert.True(t, viewer.shows(`"soon"`), viewer.texts())
}

func TestALinkPastTheEndOpensAtTheEnd(t *testing.T) {
	p := launch(t, sampleLibrary(t), commandFile(t,
		`<Player><ContainerRef offset="600000">Sample/Container/1</ContainerRef></Player>`,
		`<Viewer><ContainerRef offset="7">Sample/Container/9</ContainerRef></Viewer>`))
	p.window("Minuet in G major (brisk, synthesized) – Player").awaitText("The link points to 10:00, but the recording ends at 1:23.")
	viewer := p.window("Für Elise (score) – Viewer")
	viewer.awaitText("past the end of the score, which has 3 pages")
	assert.Equal(t, "3", viewer.entry())
}

func TestAMissingRecordOrFileIsExplained(t *testing.T) {
	p := launch(t, t.TempDir(), filepath.Join(t.TempDir(), "gone.v2x"), commandFile(t, `<Player><ContainerRef>IU/Container/6</ContainerRef></Player>`))
	player := p.window("Reprise – Player")
	player.awaitText("The link may have been made for another library.")
	assert.True(t, player.shows("there is no such file"), player.texts())
}

func TestDroppingImportsOnceAndNamesWhatItSkips(t *testing.T) {
	album := filepath.Join(t.TempDir(), "Suite")
	fixture.Tone(t, filepath.Join(album, "1.flac"), 440, 1)
	fixture.Write(t, filepath.Join(album, "2.flac"), []byte("not sound"))
	p := launch(t, t.TempDir())
	search := p.window(searchTitle)

	search.drop(album)
	search.awaitText("“Suite” has been added.")
	search.awaitText("1 result")
	assert.True(t, search.shows("Skipped 2.flac"), search.texts())
	search.click("Listen")

	p.window("Suite – Player").drop(album)
	search.awaitText("“Suite” is already in the library.")
	assert.True(t, search.shows("1 result"))
}

func TestASoundFilePlaysWhereItLiesAndIsImportedOnlyIfTheUserAsks(t *testing.T) {
	p := launch(t, t.TempDir(), fixture.Tone(t, filepath.Join(t.TempDir(), "Air.wav"), 440, 3))
	player := p.window("Air – Player")
	assert.Len(t, p.titles(), 1)
	player.press(fyne.KeySpace)
	player.playUntil("a second", func() bool { return slices.Contains(player.texts(), "0:01") })
	player.click("Add to the Library")
	p.window(searchTitle).awaitText("“Air” has been added.")
}

func TestAFolderOnTheCommandLineIsImportedOnlyIfTheUserAgrees(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Suite")
	fixture.Tone(t, filepath.Join(folder, "Air.wav"), 440, 1)
	search := launch(t, t.TempDir(), folder).window(searchTitle)
	search.awaitText("This library is empty")
	search.click("Import")
	search.awaitText("has been added.")
}
