package app

import (
	"fmt"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/identify"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

func sonataDisc(t *testing.T) string {
	folder := filepath.Join(t.TempDir(), "CD")
	for i, title := range []string{"Sonata no. 2: I. Allegro", "Sonata no. 2: II. Largo", "Encore"} {
		fixture.Tone(t, filepath.Join(folder, fmt.Sprint(i+1, ".flac")), 300+i*50, 2, "album=Recital", "title="+title, "composer=Smyth, Ethel")
	}
	return folder
}

func TestIdentifiedTracksAndPagesOpenTogetherAndFollowByMovement(t *testing.T) {
	scans := filepath.Join(t.TempDir(), "Scans")
	for page := range uint8(5) {
		fixture.Page(t, filepath.Join(scans, fmt.Sprint(page, ".png")), page)
	}
	p := launch(t, t.TempDir())
	search := p.window("Library – Search")
	p.shell.Import(sonataDisc(t), scans)
	search.awaitText("has been added")
	identify.Action(search.frame(), func() []catalog.ID { return nil }).Do()
	search.awaitText("First page")
	assert.True(t, search.shows("Smyth, Ethel"))

	fields := drawn[*kit.Entry](search)
	search.Canvas().Focus(fields[len(fields)-1])
	search.write("9")
	search.press(fyne.KeyReturn)
	search.awaitText("There is no page “9”")
	search.press(fyne.KeyBackspace, fyne.KeyDown, fyne.KeyDown, fyne.KeyDown)
	search.awaitText("Page 4")
	search.press(fyne.KeyReturn)

	opus := p.window("Sonata no. 2 – Opus")
	opus.awaitText("II · Largo")
	assert.True(t, opus.shows("Bind Bars…"), "the next step is offered where the user now is")
	assert.False(t, search.shows("has been added"))
	opus.press(fyne.KeySpace, fyne.KeyPageDown)
	opus.playUntil("a second of the first movement", func() bool { return opus.shows("0:01") })
	assert.Equal(t, "2", opus.entry(), "the reader turns the pages within a movement")
	assert.False(t, opus.shows("Follow the Music"))
	opus.playUntil("the second movement", func() bool { return opus.marked() == "II · Largo" })
	assert.Equal(t, "4", opus.entry())
	opus.press(fyne.KeyPageDown)
	opus.click("II · Largo")
	assert.Equal(t, "4", opus.entry())
}

func TestAttachingAFolderOffersTheTracksOfEachWork(t *testing.T) {
	p := launch(t, t.TempDir())
	library, err := p.shell.Library(t.Context())
	require.NoError(t, err)
	work := &catalog.Work{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeWork, 1)}, UniformTitle: catalog.Title{Text: "Sonatas, piano, no. 2"}}
	sound := catalog.DocumentInfo{Type: catalog.Sound}
	in := &catalog.Instantiation{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeInstantiation, 1)}, Title: work.UniformTitle, Work: work.ID, Document: sound}
	record := &catalog.Container{DisplayTitle: catalog.Title{Text: "Piano music"}, Documents: []catalog.DocumentInfo{sound}, Instantiations: []catalog.ID{in.ID}}
	for _, r := range []catalog.Record{work, in, record} {
		catalog.Complete(r)
	}
	saved, err := library.Save(t.Context(), work, in, record)
	require.NoError(t, err)

	search, id, changes := p.window("Library – Search"), saved.Records.Containers[0].ID, 0
	identify.Attach(search.frame(), id, func() { changes++ })
	search.awaitText("A folder on this computer")
	search.press(fyne.KeyReturn)
	search.write(sonataDisc(t))
	search.press(fyne.KeyReturn)
	search.awaitText("Which tracks are each work?")
	search.click("Save")
	p.await("both changes", func() bool { return changes == 2 })
	related, err := library.Related(t.Context(), id)
	require.NoError(t, err)
	assert.Len(t, related.MediaObjects, 3)
	assert.Len(t, related.Instantiations[0].Bindings, 2)
}

func TestANewTimelineFromAnOpusWindowIsOfItsWorkAndNotOfTheDisc(t *testing.T) {
	p := launch(t, t.TempDir())
	search := p.window("Library – Search")
	p.shell.Import(sonataDisc(t), filepath.Dir(fixture.Page(t, filepath.Join(t.TempDir(), "Scans", "1.png"), 1)))
	search.awaitText("has been added")
	search.click("Identify a Work…")
	search.awaitText("First page")
	search.press(fyne.KeyReturn)
	opus := p.window("Sonata no. 2 – Opus")
	opus.awaitText("II · Largo")
	opus.choose("New Timeline…")
	opus.awaitText("Create")
	opus.press(fyne.KeyReturn)
	assert.EqualValues(t, 4000, saveAs(t, p.window("Sonata no. 2 – Timeliner")).onDisk().Length())
}
