package app

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/v2x"
)

type cataloguer struct {
	window
	library *client.Client
}

func openCataloguer(t *testing.T, id catalog.ID) cataloguer {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(v2x.Cataloguer{ID: v2x.ID(id)})
	w := p.window("Catalogue – Cataloguer")
	w.Resize(fyne.NewSize(1200, 2400)) // so that no field needs scrolling to
	if id == "" {
		w.awaitText("Choose a record")
	} else {
		w.awaitText(string(id))
	}
	library, err := p.shell.Library(t.Context())
	require.NoError(t, err)
	return cataloguer{w, library}
}

func stored[R catalog.Record](w cataloguer, id catalog.ID) R {
	master, err := w.library.Master(w.t.Context(), id)
	require.NoError(w.t, err)
	return master.Record().(R)
}

// beside gives the first object of a type that stands level with a label, to its right.
func beside[T fyne.CanvasObject](w cataloguer, label string) T {
	texts, objects := drawn[*canvas.Text](w.window), drawn[T](w.window)
	i := slices.IndexFunc(texts, func(t *canvas.Text) bool { return t.Text == label })
	require.GreaterOrEqual(w.t, i, 0, "%q is not among %q", label, w.texts())
	at := w.cornerOf(texts[i])
	i = slices.IndexFunc(objects, func(o T) bool {
		corner := w.cornerOf(o)
		return corner.X > at.X && corner.Y <= at.Y+5 && at.Y+5 < corner.Y+o.Size().Height
	})
	require.GreaterOrEqual(w.t, i, 0, "nothing is beside %q", label)
	return objects[i]
}

func (w cataloguer) fill(label, text string) {
	beside[*kit.Entry](w, label).Take(w.Canvas())
	w.write(text)
	w.Canvas().Unfocus()
}

func (w cataloguer) save(revision string) {
	w.choose("Save")
	w.awaitText("revision " + revision)
}

// pick types into a look-up, and takes what it offers first.
func (w cataloguer) pick(typed, offered string) {
	w.write(typed)
	w.awaitText(offered)
	w.press(fyne.KeyReturn)
	w.await("the look-up to close", func() bool { return w.Canvas().Overlays().Top() == nil })
}

func TestANewWorkIsCataloguedWithProblemsShownAtTheField(t *testing.T) {
	w := openCataloguer(t, "")
	w.choose("New Work")
	assert.False(t, w.shows("is required."))
	w.fill("Date of composition", "1891-14")
	assert.True(t, w.shows("There is no month 14"))
	w.choose("Save")
	w.awaitText("Uniform title is required.")
	w.write("Mass") // the first fault has the keyboard
	w.fill("Date of composition", "c. 189u")
	assert.True(t, w.shows("About 1890s"))
	w.fill("Key", "eb maj")
	assert.True(t, w.shows("is not among the keys"))
	w.fill("Key", "eb major")

	w.clickOn(beside[*canvas.Text](w, "Contributions"), 0.5, 0.5)
	w.pick("Smyth, Ethel", "New contributor “Smyth, Ethel”")
	w.save("1")
	assert.Equal(t, "Mass – Cataloguer", w.Title())

	w.choose("Works")
	w.write("smyth")
	w.awaitText("c. 1890s · Smyth, Ethel")
	assert.Equal(t, "E♭ major", beside[*kit.Entry](w, "Key").Text)
}

func TestAConflictingSaveKeepsBothValues(t *testing.T) {
	w := openCataloguer(t, "Sample/Contributor/1")
	theirs := stored[*catalog.Contributor](w, "Sample/Contributor/1")
	theirs.PlaceOfOrigin, theirs.VariantNames = "Königstein", append(theirs.VariantNames, "Petzoldt")
	_, err := w.library.Save(t.Context(), theirs)
	require.NoError(t, err)

	w.fill("Place of origin", "Saxony")
	w.choose("Save")
	w.awaitText("Theirs: Königstein")
	w.press(fyne.KeyReturn)
	w.awaitText("revision 3")
	both := stored[*catalog.Contributor](w, theirs.ID)
	assert.Equal(t, "Saxony", both.PlaceOfOrigin)
	assert.Contains(t, both.VariantNames, "Petzoldt")
	assert.Contains(t, both.Notes[0].Text, "Königstein")
}

func TestSomeoneElsesSaveShowsInAnUnchangedRecord(t *testing.T) {
	w := openCataloguer(t, "Sample/Contributor/1")
	theirs := stored[*catalog.Contributor](w, "Sample/Contributor/1")
	theirs.PlaceOfOrigin = "Königstein"
	_, err := w.library.Save(t.Context(), theirs)
	require.NoError(t, err)
	w.awaitText("revision 2")
	assert.Equal(t, "Königstein", beside[*kit.Entry](w, "Place of origin").Text)
}

func TestAStructureIsEditedAndABoundSectionCannotGo(t *testing.T) {
	w := openCataloguer(t, "Sample/Work/3")
	w.choose("Next Tab")
	w.click("B: first episode")
	w.press(fyne.KeyDelete)
	w.choose("Save")
	w.awaitText("is bound to it")
	w.choose("Undo")

	w.click("B: first episode")
	w.choose("Add a Section or Division")
	w.write("Bridge")
	w.press(fyne.KeyReturn)
	w.choose("Move into the Line Above")
	w.save("2")
	episode := stored[*catalog.Work](w, "Sample/Work/3").Structure.Sections[1]
	assert.Equal(t, "Bridge", episode.Sections[len(episode.Sections)-1].Label)
}

func TestAnIntervalIsKeptWithinItsMediaAndRefusedAtItsLine(t *testing.T) {
	w := openCataloguer(t, "Sample/Instantiation/1")
	assert.True(t, w.shows("In the container Minuet in G major (brisk"))
	w.choose("Next Tab")
	entries := drawn[*kit.Entry](w.window)
	entries[len(entries)-1].Take(w.Canvas())
	w.write("59:00")
	w.Canvas().Unfocus()
	assert.True(t, w.shows("“59:00” is past the end of"))
	bound := stored[*catalog.Instantiation](w, "Sample/Instantiation/1").Bindings[0].Interval
	assert.Equal(t, clock.Exact(clock.Duration(stored[*catalog.MediaObject](w, bound.Media).Extent())), entries[len(entries)-1].Text)

	entries[len(entries)-1].Take(w.Canvas())
	w.write("0:00")
	w.choose("Save")
	w.awaitText("The interval")
	assert.Equal(t, 1, stored[*catalog.Instantiation](w, "Sample/Instantiation/1").Revision)
}

func TestDuplicatesAreMergedAndARecordInUseStays(t *testing.T) {
	w := openCataloguer(t, "Sample/Contributor/1")
	w.choose("Delete the Record…")
	assert.True(t, w.shows("A record in use cannot be deleted"))
	w.choose("Merge a Duplicate…")
	w.write("Sample/Contributor/2")
	w.press(fyne.KeyReturn)
	w.awaitText("The other: Bach, Johann Sebastian 1685–1750 · used by 1 record")
	w.press(fyne.KeyReturn)
	w.awaitText("Used By (2)")
	assert.Equal(t, "Petzold, Christian", stored[*catalog.Contributor](w, "Sample/Contributor/2").Heading())
}

func TestCandidatesAreReviewed(t *testing.T) {
	w := openCataloguer(t, "")
	container := stored[*catalog.Container](w, "Sample/Container/1")
	container.Candidates = []catalog.Candidate{{Title: "Musette", Source: "MARC 505"}, {Title: "Allegro", Source: "MARC 505"}}
	_, err := w.library.Save(t.Context(), container)
	require.NoError(t, err)
	w.choose("Candidates to Review")
	w.press(fyne.KeyReturn)
	w.awaitText("Candidates (2)")
	w.click("Accept…")
	w.pick("", "New work “Musette”")
	w.click("Dismiss the Rest")
	w.save("3")
	w.awaitText("No records")
	container = stored[*catalog.Container](w, container.ID)
	assert.Equal(t, "Musette", stored[*catalog.Instantiation](w, container.Instantiations[1]).Heading())
}

func TestAVocabularyIsExtendedFromItsField(t *testing.T) {
	w := openCataloguer(t, "Sample/Work/1")
	assert.True(t, w.shows("In binary form"), "a note is drawn before it is clicked")
	beside[*kit.Entry](w, "Instrumentation").Take(w.Canvas())
	w.write("Virginals")
	w.press(fyne.KeyDown)
	w.pick("", "Add “Virginals” to the instruments")
	w.await("the new term", func() bool { return !w.shows("is not among") })
	w.save("2")
	terms, err := w.library.Terms(t.Context())
	require.NoError(t, err)
	assert.Equal(t, catalog.Terms{catalog.Instruments: {"Virginals"}}, terms)
}

func TestUnsavedChangesAreNotLostByLeaving(t *testing.T) {
	w := openCataloguer(t, "Sample/Contributor/1")
	w.fill("Place of origin", "Saxony")
	w.shell.Open(v2x.Cataloguer{ID: "Sample/MediaObject/1"})
	w.awaitText("Save your changes?")
	w.press(fyne.KeyReturn)
	w.awaitText("Sample/MediaObject/1")
	assert.Equal(t, "Saxony", stored[*catalog.Contributor](w, "Sample/Contributor/1").PlaceOfOrigin)
	w.choose("Back")
	w.awaitText("Sample/Contributor/1")
}

func TestATermIsAddedAndRemovedInVocabularies(t *testing.T) {
	w := openCataloguer(t, "")
	added := func() []string {
		terms, err := w.library.Terms(t.Context())
		require.NoError(t, err)
		return terms[catalog.Roles]
	}
	w.choose("Vocabularies…")
	w.click("Remove")
	w.awaitText("Only a term that this library added")
	w.write("page turner")
	w.press(fyne.KeyReturn)
	w.awaitText("“page turner” has been added.")
	assert.Equal(t, []string{"page turner"}, added())
	w.click("Remove") // the library's own come first
	w.awaitText("“page turner” has been removed.")
	assert.Empty(t, added())
}

func TestEveryTabOfTheCataloguerFitsASmallScreen(t *testing.T) {
	w := openCataloguer(t, "")
	container := stored[*catalog.Container](w, "Sample/Container/1")
	container.Candidates = []catalog.Candidate{{Title: "Musette", Source: "MARC 505"}}
	container.Actions = []catalog.RightsAction{{Kind: catalog.Permission, Type: catalog.Display}}
	_, err := w.library.Save(t.Context(), container)
	require.NoError(t, err)
	for _, id := range []v2x.ID{"Sample/Container/1", "Sample/Work/1", "Sample/Instantiation/1", "Sample/MediaObject/1", "Sample/Contributor/1"} {
		w.shell.Open(v2x.Cataloguer{ID: id})
		w.awaitText(string(id) + " · revision")
		for tab := range 6 {
			least := w.Content().MinSize()
			assert.True(t, least.Width <= 960 && least.Height <= 480, "tab %d of %s needs %v", tab, id, least)
			w.choose("Next Tab")
		}
	}
}
