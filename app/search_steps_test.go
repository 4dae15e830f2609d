package app

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

// cataloguedLibrary is the sample, with a second work by Beethoven whose many recordings have no media.
func cataloguedLibrary(t *testing.T) string {
	folder, sample := sampleLibrary(t), fixture.Sample(t)
	elise := catalog.Find(sample.Works, "Sample/Work/3")
	composer := catalog.Find(sample.Contributors, elise.Contributions[0].Contributor)
	composer.VariantNames = append(composer.VariantNames, "Betkhoven, Liudvig")
	work := &catalog.Work{
		Header:       catalog.Header{ID: "T/Work/1", Notes: []catalog.Note{{Text: "Embargoed", Type: catalog.AdministrativeNote}}},
		UniformTitle: catalog.Title{Text: "Symphonies, no. 7"}, DateOfFirstPerformance: "1813-12-08", Contributions: elise.Contributions,
		RelatedWorks: []catalog.WorkRelation{{Work: elise.ID, Type: "based on"}},
		Resources: []catalog.Resource{
			{Title: "An essay", Location: "https://music.example/essay"}, {Title: "A local file", Location: "file:///tmp/essay"},
		},
	}
	records := &catalog.Records{Contributors: []*catalog.Contributor{composer}, Works: []*catalog.Work{work}}
	for i := range int64(120) {
		sound := catalog.DocumentInfo{Type: catalog.Sound}
		in := &catalog.Instantiation{Header: catalog.Header{ID: catalog.NewID("T", catalog.TypeInstantiation, i)}, Title: work.UniformTitle, Work: work.ID, Document: sound}
		records.Add(in)
		records.Add(&catalog.Container{
			Header: catalog.Header{ID: catalog.NewID("T", catalog.TypeContainer, i)}, DisplayTitle: catalog.Title{Text: fmt.Sprint("Concert ", i+1)},
			Documents: []catalog.DocumentInfo{sound}, Instantiations: []catalog.ID{in.ID},
		})
	}
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, lib.Save(t.Context(), records))
	require.NoError(t, lib.Close())
	return folder
}

func TestSearchLeadsFromAPersonToWorksToRecordingsAndBack(t *testing.T) {
	search := launch(t, cataloguedLibrary(t)).window(searchTitle)
	search.write("betkhoven")
	search.awaitText("also spelled “Betkhoven, Liudvig”")
	assert.True(t, search.shows("Person · 1770–1827"))
	search.press(fyne.KeyReturn)
	search.awaitText("125 results")
	assert.Empty(t, search.entry())

	for range 4 {
		search.press(fyne.KeyDown) // past what can be played
	}
	search.click("Recordings and scores")
	search.awaitText("120 results")
	assert.True(t, search.shows("Beethoven, Ludwig van  ›  Symphonies, no. 7"))
	assert.True(t, search.shows("Catalogue only"))
	search.await("the last page", func() bool {
		search.press(fyne.KeyPageDown)
		return search.shows("Concert 120")
	})

	search.choose("Back")
	search.awaitText("125 results")
	search.choose("Back")
	search.awaitText("126 results")
	assert.Equal(t, "betkhoven", search.entry())
	search.choose("Forward")
	search.choose("Forward")
	search.awaitText("Concert 120")
}

func TestSearchSkipsThePersonWhoHasOneWork(t *testing.T) {
	search := launch(t, sampleLibrary(t)).window(searchTitle)
	search.write("petzold")
	search.press(fyne.KeyReturn)
	search.awaitText("Petzold, Christian  ›  Minuet in G major")
	search.awaitText("3 results")
}

func TestSearchFieldsFiltersAndSuggestion(t *testing.T) {
	search := launch(t, cataloguedLibrary(t)).window(searchTitle)
	search.choose("Fields and Filters")
	search.write("beethovn")
	search.awaitText("Did you mean “beethoven”?")
	search.press(fyne.KeyReturn)
	search.awaitText("125 results")
	search.choose("Only What I Can Listen to or View")
	search.awaitText("4 results")
	search.choose("Scores")
	search.awaitText("1 result")
	search.choose("Fields and Filters")
	search.awaitText("Creator: beethoven · Scores only")
	search.press(fyne.KeyEscape)
	search.awaitText("133 results")
}

func TestDetailsLinkRelatedWorksBothWaysAndAskBeforeTheWeb(t *testing.T) {
	search := launch(t, cataloguedLibrary(t)).window(searchTitle)
	search.write("fur elise")
	search.awaitText("4 results")
	search.choose("Details")
	search.awaitText("Basis of")
	search.click("Symphonies, no. 7")
	search.awaitText("8 December 1813")
	assert.True(t, search.shows("Based on"))
	assert.False(t, search.shows("Embargoed") || search.shows(catalog.Unspecified))

	search.click("A local file")
	assert.False(t, search.shows("in your browser"))
	search.click("An essay")
	search.awaitText("It is on music.example.")
	search.click("Cancel")
	search.click("Recordings and Scores")
	search.awaitText("120 results")
}
