package app

import (
	"bytes"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/importui"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/v2x"
)

const everyField = "../internal/recordxml/testdata/every-field.xml"

func TestADroppedCatalogueIsImportedOrItsBadRecordsAreListed(t *testing.T) {
	whole, folder := fixture.Read(t, everyField), t.TempDir()
	p := launch(t, t.TempDir())
	search := p.window(searchTitle)

	p.shell.Open(v2x.Cataloguer{})
	cataloguer := p.window("Catalogue – Cataloguer")
	cataloguer.awaitText("Choose a record")
	cataloguer.drop(fixture.Write(t, filepath.Join(folder, "good.v2t"), whole))
	search.awaitText("good.v2t: 6 records added.")
	cataloguer.awaitText("The café concert")
	search.drop(fixture.Write(t, filepath.Join(folder, "bad.xml"), []byte(strings.Replace(string(whole), "Work/1<", "Work/8<", 1))))
	search.awaitText("Nothing was imported from bad.xml. There are faults in 1 record.")
	search.click("Show Bad Records")
	search.awaitText("Bad record 2 (Test/Instantiation/1), line 128")
	search.awaitText("Work: Test/Work/8 does not exist.")
}

func TestACatalogueIsOfferedForImportAndExportedAgain(t *testing.T) {
	p := launch(t, t.TempDir(), everyField)
	search := p.window(searchTitle)
	search.awaitText("every-field.xml holds catalogue records")
	search.click("Import")
	search.awaitText("6 records added")

	path := filepath.Join(t.TempDir(), "Backup")
	importui.Export(p.shell.searchFrame(), nil)
	search.Canvas().Focused().(interface{ SetText(string) }).SetText(path)
	search.press(fyne.KeyReturn)
	search.awaitText("Exported 6 records to Backup.xml.")
	assert.Equal(t, string(fixture.Read(t, everyField)), string(fixture.Read(t, path+".xml")))
}

func TestRecordsWithoutTheirFilesSaySoUntilThoseAreImported(t *testing.T) {
	var records bytes.Buffer
	source, err := library.Open(t.Context(), sampleLibrary(t))
	require.NoError(t, err)
	require.NoError(t, errors.Join(source.ExportXML(t.Context(), nil, &records, func(int) {}), source.Close()))
	p, folder := launch(t, t.TempDir()), t.TempDir()
	search := p.window(searchTitle)
	search.drop(fixture.Write(t, filepath.Join(folder, "records.xml"), records.Bytes()))
	search.awaitText("records added")

	search.drop(commandFile(t, `<Viewer><ContainerRef>Sample/Container/9</ContainerRef></Viewer><Player><ContainerRef>Sample/Container/7</ContainerRef></Player>`))
	p.window("Für Elise (score) – Viewer").awaitText("is not in this library")
	player := p.window("Für Elise (steady, synthesized) – Player")
	player.press(fyne.KeySpace)
	player.playUntil("the cause", func() bool { return player.shows("is not in this library") })

	sample := fixture.Sample(t)
	name := catalog.Find(sample.MediaObjects, catalog.Find(sample.Containers, "Sample/Container/7").MediaObjects[0]).Files[0].Name
	search.drop(fixture.Write(t, filepath.Join(folder, "renamed.ogg"), fixture.SampleFile(t, name)))
	search.awaitText("“Für Elise (steady, synthesized)” has been updated.")
	player.click("Try Again")
	player.playUntil("a second", func() bool { return slices.Contains(player.texts(), "0:01") })
}

func TestAnImportOfSoundOffersToIdentifyAWork(t *testing.T) {
	search := launch(t, t.TempDir()).window(searchTitle)
	search.drop(fixture.Tone(t, filepath.Join(t.TempDir(), "Air.wav"), 440, 1))
	search.awaitText("“Air” has been added.")
	search.click("Identify a Work…")
	search.awaitText("Composer")
}
