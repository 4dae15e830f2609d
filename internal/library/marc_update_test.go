package library_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/marc/marctest"
)

var symphonies = recordingOf(1, beethoven, fifth, `245 10$aTwo symphonys`, `250 \\$a1st ed.`, `260 \\$bOld label`, `500 \\$aOld note.`,
	`505 0\$aEgmont -- Coriolan`, `700 1\$aKleiber, Carlos.$4cnd`, `700 12$aBeethoven, Ludwig van,$d1770-1827.$tSymphonies,$nno. 8`)

// restored gives a new library with this one's records, by way of record XML.
func (l marcLibrary) restored() marcLibrary {
	var file bytes.Buffer
	require.NoError(l.t, l.ExportXML(l.t.Context(), nil, &file, func(int) {}))
	other := newMARCLibrary(l.t)
	require.NoError(l.t, other.ImportXML(l.t.Context(), &file, func(api.CatalogueReport) {}))
	return other
}

func TestAChangedMARCRecordReplacesWhatItSaid(t *testing.T) {
	l := newMARCLibrary(t)
	id := l.load(symphonies).Containers[0].ID
	report := l.load(strings.NewReplacer("symphonys", "symphonies", "Old note", "New note", "no. 8", "no. 7", "Kleiber, Carlos", "Kleiber, Erich",
		"Ludwig van", "Ludwig Van").Replace(symphonies))
	assert.Equal(t, []api.Imported{{ID: id, Title: "Two symphonies", Document: catalog.Sound, Outcome: api.Updated}}, report.Containers)
	all := l.everything()
	assert.Equal(t, []string{"Symphonies, no. 5, op. 67, C minor", "Symphonies, no. 7"}, sortedHeadings(all.Works))
	assert.Equal(t, sortedHeadings(all.Works), sortedHeadings(all.Instantiations))
	assert.Equal(t, []string{"Beethoven, Ludwig Van", "Kleiber, Erich"}, sortedHeadings(all.Contributors))
	assert.Contains(t, all.Containers[0].Notes, catalog.Note{Text: "New note.", Type: catalog.GeneralNote})
	assert.NotContains(t, catalog.Plain(all.Containers[0].Fields()), "Old note")
	assert.Empty(t, find(t, l.Library, api.Query{Keyword: "carlos"}))
}

func TestImportingAgainKeepsACataloguersWork(t *testing.T) {
	first := newMARCLibrary(t)
	first.load(symphonies)
	all := first.everything()
	c, work, in, composer := all.Containers[0], all.Works[1], all.Instantiations[1], all.Contributors[0]
	media := fixture.Sample(t).MediaObjects[0]
	require.NoError(t, first.Save(t.Context(), &catalog.Records{MediaObjects: []*catalog.MediaObject{media}}))
	track := catalog.Interval{Media: media.ID, End: 1}
	c.MediaObjects, c.Structure = []catalog.ID{media.ID}, &catalog.ContainerStructure{Items: []catalog.Item{{Parts: []catalog.Part{{Label: "One", Interval: &track}}}}}
	c.Notes, c.Publisher, c.Candidates[0].Verdict = append(c.Notes, catalog.Note{Text: "Mine.", Type: catalog.GeneralNote}), "My label", catalog.Dismissed
	c.Contributions = c.Contributions[:1]
	work.Structure, in.Bindings = &catalog.WorkStructure{ID: 1, Label: "Eighth"}, []catalog.Binding{{Node: 1, Interval: track}}
	all.Works[0].UniformTitle.Text, composer.UniformName.Text, composer.Dates[0].Date = "The Fifth", "Beethoven", "1772"
	first.edit(c, work, in, composer, all.Works[0])

	for _, l := range []marcLibrary{first.restored(), first} {
		before := l.everything()
		assert.Equal(t, api.Tally{Unchanged: 1}, l.load(symphonies).Tally)
		assert.Equal(t, before, l.everything())

		report := l.load(strings.NewReplacer("1st ed", "2nd ed", "Old label", "New label", "no. 8", "no. 7", "Egmont", "Egmont / Beethoven").Replace(symphonies),
			recordingOf(2, beethoven, fifth, `245 10$aAnother`))
		assert.Equal(t, api.Tally{Updated: 1, Added: 1}, report.Tally)
		require.Len(t, report.Problems, 2)
		assert.Equal(t, "Publisher was edited here, so “My label” stays and the record’s “New label” is not used", report.Problems[0].Message)
		assert.Equal(t, "it no longer names “Symphonies, no. 8”, which stays because it has been edited here", report.Problems[1].Message)
		after := l.everything()
		now := after.Containers[0]
		assert.Equal(t, []string{"2nd ed.", "My label"}, []string{now.Edition, now.Publisher})
		assert.Equal(t, c.Structure, now.Structure)
		assert.Equal(t, c.Contributions, now.Contributions)
		assert.Contains(t, now.Notes, catalog.Note{Text: "Mine.", Type: catalog.GeneralNote})
		assert.Equal(t, []catalog.Verdict{catalog.Dismissed, ""}, []catalog.Verdict{now.Candidates[0].Verdict, now.Candidates[1].Verdict})
		assert.Len(t, now.Candidates, 2)
		assert.Len(t, now.Instantiations, 3)
		assert.Equal(t, in.Bindings, catalog.Find(after.Instantiations, in.ID).Bindings)
		assert.Equal(t, []string{"Symphonies, no. 7", "Symphonies, no. 8", "The Fifth"}, sortedHeadings(after.Works))
		assert.Equal(t, []string{"Beethoven", "Kleiber, Carlos"}, sortedHeadings(after.Contributors))
	}
}

func TestImportingAgainKeepsMergesAndDeletions(t *testing.T) {
	l, twin := newMARCLibrary(t), recordingOf(2, `100 1\$aBethoven, L.`, `240 10$aSchicksalssinfonie`, `245 10$aFate`, `500 \\$aOld note.`)
	l.load(symphonies, twin)
	all := l.everything()
	c, eighth := all.Containers[0], all.Instantiations[1]
	c.Instantiations = c.Instantiations[:1]
	l.edit(c)
	require.NoError(t, l.Delete(t.Context(), eighth.ID, 1))
	require.NoError(t, l.Delete(t.Context(), eighth.Work, 1))
	for _, pair := range [][2]catalog.ID{{all.Contributors[0].ID, all.Contributors[2].ID}, {all.Works[0].ID, all.Works[2].ID}, {c.ID, all.Containers[1].ID}} {
		require.NoError(t, l.Merge(t.Context(), api.MergeRequest{Keep: pair[0], Duplicate: pair[1]}))
	}
	for _, l := range []marcLibrary{l.restored(), l} {
		assert.Equal(t, api.Tally{Unchanged: 2}, l.load(symphonies, twin).Tally)
		changed := strings.ReplaceAll(symphonies+twin, "Old note", "New note")
		assert.Equal(t, api.Tally{Updated: 2}, l.load(changed).Tally)
		assert.Equal(t, api.Tally{Unchanged: 2}, l.load(changed).Tally)
		all = l.everything()
		assert.Equal(t, []string{"Two symphonys"}, sortedHeadings(all.Containers))
		assert.Equal(t, []string{"Symphonies, no. 5, op. 67, C minor"}, sortedHeadings(all.Works))
		assert.Equal(t, []string{"Beethoven, Ludwig van", "Kleiber, Carlos"}, sortedHeadings(all.Contributors))
	}
}

func TestAChangedAuthorityRenames(t *testing.T) {
	l := newMARCLibrary(t)
	old := authorityOf(1, `100 1\$aBoulez, P.,$d1925-`, `400 1\$aMistake`) + authorityOf(2, `100 1\$aBoulez, P.,$d1925-$tMarteau`)
	l.load(old)
	report := l.load(strings.NewReplacer("P.,", "Pierre,", "1925-", "1925-2016", "Mistake", "Bulez", "Marteau", "Marteau sans maître").Replace(old),
		recordingOf(1, `100 1\$aBoulez, P.,$d1925-`, `240 10$aMarteau`, `245 10$aA`))
	assert.Equal(t, api.Tally{Updated: 2, Added: 1}, report.Tally)
	all := l.everything()
	require.Equal(t, []string{"Boulez, Pierre"}, sortedHeadings(all.Contributors))
	assert.Equal(t, []string{"Bulez"}, all.Contributors[0].VariantNames)
	assert.Equal(t, "1925–2016", all.Contributors[0].Lifetime())
	assert.Equal(t, []string{"Marteau sans maître"}, sortedHeadings(all.Works))
}

func TestWhichMARCRecordsAreTheSame(t *testing.T) {
	const entered, oclc, title = "008 950101", `035 \\$a(OCoLC)ocm0042`, `245 10$aSymphony no. 5`
	for name, c := range map[string]struct {
		first, second []string
		same          bool
	}{
		"a bare number, retitled":  {[]string{"001 1", entered, beethoven, title}, []string{"001 1", entered, beethoven, `245 10$aFifth`}, true},
		"two libraries' number 1":  {[]string{"001 1", entered, beethoven, title}, []string{"001 1", "008 990909", `100 1\$aMahler.`, title}, false},
		"a system named later":     {[]string{"001 1", title}, []string{"001 1", "003 XX", title}, true},
		"a system no longer named": {[]string{"001 1", "003 XX", title}, []string{"001 1", title}, true},
		"two systems' number 1":    {[]string{"001 1", "003 XX", title}, []string{"001 1", "003 YY", title}, false},
		"one OCLC record":          {[]string{"001 1", "003 XX", oclc, title}, []string{"001 42", "003 OCoLC", title}, true},
		"two records of a system":  {[]string{"001 1", "003 XX", oclc, title}, []string{"001 2", "003 XX", oclc, title}, false},
		"no number":                {[]string{beethoven, title}, []string{beethoven, title, `500 \\$aNew.`}, true},
		"no number, two labels":    {[]string{title, `260 \\$bOne`}, []string{title, `260 \\$bTwo`}, false},
	} {
		l, want := newMARCLibrary(t), api.Tally{Added: 2}
		if c.same {
			want = api.Tally{Added: 1, Updated: 1}
		}
		assert.Equal(t, want, l.load(marctest.MRK(marctest.Recording, c.first...), marctest.MRK(marctest.Recording, c.second...)).Tally, name)
	}
}

func TestAnAuthorityLeavesAHeadingThatACataloguerTyped(t *testing.T) {
	l := newMARCLibrary(t)
	l.load(recordingOf(1, beethoven, `240 10$aFidelio`, `245 10$aFidelio`))
	all := l.everything()
	all.Contributors[0].UniformName.Text, all.Works[0].UniformTitle.Text = "Beethoven", "Fidelio, op. 72"
	l.edit(all.Contributors[0], all.Works[0])
	l.load(authorityOf(1, beethoven), authorityOf(2, beethoven+"$tFidelio"))
	all = l.everything()
	assert.Equal(t, []string{"Beethoven", "Fidelio, op. 72"}, append(sortedHeadings(all.Contributors), sortedHeadings(all.Works)...))
	assert.Equal(t, []string{"Beethoven, Ludwig van"}, all.Contributors[0].VariantNames)
}

func TestOddTextIsUnchangedTheSecondTime(t *testing.T) {
	l, odd := newMARCLibrary(t), recordingOf(1, `245 10$a{U+0301}A {dollar}5 {lcub}x{rcub} \ &#x1D11E;`, "500 \\\\$aTab\tand space ")
	assert.Equal(t, "\u0301A $5 {x} \\ 𝄞", l.load(odd).Containers[0].Title)
	assert.Equal(t, api.Tally{Unchanged: 1}, l.load(odd).Tally)
}
