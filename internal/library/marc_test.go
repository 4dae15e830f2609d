package library_test

import (
	"bytes"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/store"
	"reprise/internal/library/store/storetest"
	"reprise/internal/marc/marctest"
)

// marcLibrary is a library and the folder that it is in.
type marcLibrary struct {
	*library.Library
	t      *testing.T
	folder string
}

func newMARCLibrary(t *testing.T) marcLibrary {
	folder := t.TempDir()
	return marcLibrary{open(t, folder), t, folder}
}

// load imports records, and gives all the reports as one.
func (l marcLibrary) load(records ...string) (all api.CatalogueReport) {
	require.NoError(l.t, l.ImportMARC(l.t.Context(), strings.NewReader(strings.Join(records, "")), func(report api.CatalogueReport) {
		all = api.CatalogueReport{Tally: report.Tally, Containers: append(all.Containers, report.Containers...), Problems: append(all.Problems, report.Problems...)}
	}))
	return all
}

func (l marcLibrary) everything() *catalog.Records {
	records := storetest.Open(l.t, l.folder)
	defer func() { assert.NoError(l.t, records.Close()) }()
	var all catalog.Records
	require.NoError(l.t, records.View(l.t.Context(), func(tx *store.Tx) error {
		_, next, err := tx.ExportIDs(nil)
		require.NoError(l.t, err)
		for {
			ids, err := next()
			if err != nil || len(ids) == 0 {
				return err
			}
			require.NoError(l.t, tx.Gather(&all, ids...))
		}
	}))
	return &all
}

func (l marcLibrary) edit(records ...catalog.Record) {
	var set catalog.Records
	for _, record := range records {
		set.Add(record)
	}
	_, err := l.Edit(l.t.Context(), &set)
	require.NoError(l.t, err)
}

func sortedHeadings[R catalog.Record](records []R) (all []string) {
	for _, record := range records {
		all = append(all, record.Heading())
	}
	slices.Sort(all)
	return all
}

func recordingOf(number int, fields ...string) string {
	return marctest.MRK(marctest.Recording, append([]string{fmt.Sprint("001 ", number), "003 XX"}, fields...)...)
}

func authorityOf(number int, fields ...string) string {
	return marctest.MRK(marctest.Authority, append([]string{fmt.Sprint("001 ", number), "003 XX"}, fields...)...)
}

const (
	beethoven = `100 1\$aBeethoven, Ludwig van,$d1770-1827.`
	fifth     = `240 10$aSymphonies,$nno. 5, op. 67,$rC minor`
)

func TestMARCRecordsShareTheirPeopleAndWorks(t *testing.T) {
	l := newMARCLibrary(t)
	report := l.load(
		recordingOf(1, `100 1\$aBeethoven, Ludwig van.`, `245 10$aSymphony no. 5 in C minor, op. 67`),
		marctest.MRK("=LDR  00000nam\n", `245 00$aA book`),
		marctest.MRK(marctest.Score, beethoven, fifth, `245 10$aFünfte Sinfonie`, `382 \\$aserpent`),
		recordingOf(2, `500 \\$aNo title.`),
		recordingOf(3, `245 00$aWaltzes`, `700 12$aStrauss, Johann,$d1804-1849.$tWalzer.`, `700 12$aStrauss, Johann,$d1825-1899.$tWalzer.`),
	)
	assert.Equal(t, api.Tally{Added: 3, Skipped: 1, Failed: 1}, report.Tally)
	assert.Equal(t, []api.RecordProblem{{Number: 4, Line: 16, Message: "it has no title: field 245 is missing or empty"}}, report.Problems)
	all := l.everything()
	assert.Equal(t, []string{"Beethoven, Ludwig van", "Strauss, Johann", "Strauss, Johann"}, sortedHeadings(all.Contributors))
	assert.Equal(t, "1770–1827", all.Contributors[0].Lifetime())
	assert.Equal(t, []string{"Symphonies, no. 5, op. 67, C minor", "Walzer", "Walzer"}, sortedHeadings(all.Works))
	assert.Subset(t, find(t, l.Library, api.Query{Work: "symphony 5"}), []catalog.ID{report.Containers[0].ID, report.Containers[1].ID})
}

func TestADamagedLeaderIsReportedAndNotSkipped(t *testing.T) {
	report := newMARCLibrary(t).load(
		recordingOf(1, `245 00$aSongs`), marctest.MRK("=LDR  00000c\n", `245 00$aDances`), "=LDR  garbage\n\n", recordingOf(2, `245 00$aAirs`))
	assert.Equal(t, api.Tally{Added: 2, Failed: 2}, report.Tally)
	require.Len(t, report.Problems, 2)
	assert.Contains(t, report.Problems[0].Message, "leader is damaged")
	assert.Equal(t, 3, report.Problems[1].Number)
}

func TestATitleWithoutItsComposerJoinsTheWorkOfOneOfTheRecords(t *testing.T) {
	l := newMARCLibrary(t)
	anthology := func(title string) string {
		return recordingOf(2, `245 00$a`+title, `700 1\$aBeethoven, Ludwig van,$d1770-1827.$4cmp`, `700 1\$aBrahms, Johannes.$4cmp`,
			`730 02$aSymphonies,$nno. 5, op. 67,$rC minor.`)
	}
	l.load(recordingOf(1, beethoven, fifth, `245 10$aThe fifth`), anthology("Great symphonies"))
	assert.Equal(t, api.Tally{Updated: 1}, l.load(anthology("Great symphonies again")).Tally)
	all := l.everything()
	assert.Len(t, all.Works, 1)
	assert.Len(t, all.Instantiations, 2)
}

func TestMARCJoinsTheWorksThatALibraryHas(t *testing.T) {
	folder := t.TempDir()
	l := marcLibrary{seeded(t, folder), t, folder}
	before := l.everything()
	l.load(recordingOf(1, beethoven, `240 10$aFür Elise`, `245 10$aFor Elise`))
	after := l.everything()
	assert.Equal(t, sortedHeadings(before.Works), sortedHeadings(after.Works))
	assert.Len(t, after.Contributors, len(before.Contributors))
	assert.Len(t, after.Instantiations, len(before.Instantiations)+1)
}

func TestAuthoritiesAndRecordingsInAnyOrder(t *testing.T) {
	records := []string{
		authorityOf(1, `100 1\$aTchaikovsky, Peter Ilich,$d1840-1893`, `400 1\$aTschaikowsky, Peter,$d1840-1893`),
		authorityOf(2, `100 1\$aTchaikovsky, Peter Ilich,$d1840-1893.$tShchelkunchik`, `400 1\$aTchaikovsky, Peter Ilich,$d1840-1893.$tNussknacker`),
		recordingOf(1, `100 1\$aTschaikowsky, Peter,$d1840-1893.`, `240 10$aNussknacker`, `245 14$aDer Nussknacker`),
		recordingOf(2, `100 1\$aTchaikovsky, Peter Ilich.`, `240 10$aShchelkunchik`, `245 14$aThe nutcracker`),
	}
	for _, order := range []string{"0123", "3210", "2301", "2310", "1230", "2031", "3021"} {
		l := newMARCLibrary(t)
		for _, i := range order {
			assert.Equal(t, api.Tally{Added: 1}, l.load(records[i-'0']).Tally, order)
		}
		all := l.everything()
		require.Equal(t, []string{"Tchaikovsky, Peter Ilich"}, sortedHeadings(all.Contributors), order)
		require.Equal(t, []string{"Shchelkunchik"}, sortedHeadings(all.Works), order)
		assert.Equal(t, []string{"Tschaikowsky, Peter"}, all.Contributors[0].VariantNames, order)
		assert.Len(t, all.Works[0].VariantTitles, 1, order)
		assert.Equal(t, api.Tally{Unchanged: 4}, l.load(records...).Tally, order)
	}
}

func TestTwoAuthoritiesAreTwoPeople(t *testing.T) {
	l := newMARCLibrary(t)
	l.load(authorityOf(1, `100 1\$aAdams, John`), authorityOf(2, `100 1\$aAdams, John,$d1947-`),
		recordingOf(1, `245 00$aA`, `700 1\$aAdams, John.`, `700 1\$aAdams, J.$0(XX)2`))
	all := l.everything()
	require.Len(t, all.Contributors, 2)
	assert.Equal(t, []catalog.ID{all.Contributors[0].ID, all.Contributors[1].ID}, catalog.Links(all.Containers[0]))
}

func TestAPartIsRelatedToItsWhole(t *testing.T) {
	opera := func(number int, title string) string {
		return recordingOf(number, beethoven, `240 10$a`+title, `245 10$aA`)
	}
	l := newMARCLibrary(t)
	l.load(opera(1, "Fidelio.$pOuverture"), opera(2, "Fidelio variations"), opera(3, "Fidelio"), opera(4, "Fidelio.$pFinale"))
	works := l.everything().Works
	part := []catalog.WorkRelation{{Work: works[2].ID, Type: catalog.PartOf}}
	for i, want := range [][]catalog.WorkRelation{part, nil, nil, part} {
		assert.Equal(t, want, works[i].RelatedWorks, i)
	}
}

func generatedMARC(count int) string {
	var text strings.Builder
	for generator := marctest.NewGenerator(); count > 0; count-- {
		text.WriteString(generator.Next())
	}
	return text.String()
}

func TestACancelledImportKeepsWhatItReported(t *testing.T) {
	l, file := newMARCLibrary(t), generatedMARC(300)
	ctx, cancel := context.WithCancel(t.Context())
	var tally api.Tally
	err := l.ImportMARC(ctx, strings.NewReader(file), func(report api.CatalogueReport) {
		tally = report.Tally
		go cancel() // so that it falls within the next batch
	})
	require.ErrorIs(t, err, context.Canceled)
	all := l.everything()
	assert.Len(t, all.Containers, tally.Added)
	for _, in := range all.Instantiations {
		require.NotNil(t, all.Holder(in.ID))
	}
	assert.Equal(t, api.Tally{Unchanged: tally.Added, Added: 300 - tally.Added}, l.load(file).Tally)
}

func TestAnotherProgramWritesDuringAnImport(t *testing.T) {
	l := newMARCLibrary(t)
	other := open(t, l.folder)
	var once sync.Once
	saved := make(chan error, 1)
	reportsAfter := 0
	require.NoError(t, l.ImportMARC(t.Context(), strings.NewReader(generatedMARC(900)), func(api.CatalogueReport) {
		once.Do(func() { go func() { saved <- other.AddTerm(t.Context(), catalog.Genres, "Reels") }() })
		reportsAfter += len(saved)
	}))
	assert.NoError(t, <-saved)
	assert.Positive(t, reportsAfter)
}

func TestAFileThatIsNotMARCIsRefused(t *testing.T) {
	l := newMARCLibrary(t)
	var refused *library.RefusedError
	assert.ErrorAs(t, l.ImportMARC(t.Context(), strings.NewReader("junk"), nil), &refused)
	assert.Zero(t, l.load(`<collection xmlns="http://www.loc.gov/MARC21/slim"/>`))
}

func TestEveryMARCFileOfTheCorpusImports(t *testing.T) {
	folder, l := fixture.Shared(t, "corpus/catalog/marc"), newMARCLibrary(t)
	paths, err := filepath.Glob(filepath.Join(folder, "*.*"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		file := string(fixture.Read(t, path))
		first, again := l.load(file), l.load(file)
		assert.NotZero(t, first.Tally, path)
		assert.Empty(t, first.Problems, path)
		assert.Equal(t, api.Tally{Unchanged: first.Tally.Added + first.Tally.Updated + first.Tally.Unchanged, Skipped: first.Tally.Skipped}, again.Tally, path)
	}
	// These are the same records in other formats. yaz left a subfield out of the last.
	for name, want := range map[string]api.Tally{
		"lc-oclc.marc8.mrc": {Unchanged: 59, Skipped: 40}, "lc-oclc.utf8.mrc": {Unchanged: 59, Skipped: 40}, "lc-oclc-recordings.mrk": {Unchanged: 59},
		"solrmarc-045.expected-utf8.mrc": {Unchanged: 10, Updated: 1, Skipped: 1},
	} {
		assert.Equal(t, want, l.load(string(fixture.Read(t, filepath.Join(folder, "derived", name)))).Tally, name)
	}
	// A note added to every record makes each an update, which must change nothing else.
	before := l.everything()
	for _, name := range []string{"lc-oclc.xml", "evergreen-concerto-bibs.xml", "evergreen-concerto-authorities.xml"} {
		report := l.load(string(bytes.ReplaceAll(fixture.Read(t, filepath.Join(folder, name)), []byte("</record>"),
			[]byte(`<datafield tag="887"><subfield code="a">New</subfield></datafield></record>`))))
		assert.Equal(t, api.Tally{Updated: report.Tally.Updated, Skipped: report.Tally.Skipped}, report.Tally, name)
		assert.Empty(t, report.Problems, name)
	}
	after := l.everything().All()
	require.Len(t, after, len(before.All()))
	for i, record := range before.All() {
		for _, one := range []catalog.Record{record, after[i]} {
			head := one.Head()
			head.Notes, head.Revision, head.Updated = head.PublicNotes(), 0, catalog.AccessInfo{}
		}
		assert.Equal(t, record, after[i])
	}
}

func TestAnImportSeesAMergeBetweenItsBatches(t *testing.T) {
	l := newMARCLibrary(t)
	file := recordingOf(0, `100 1\$aBethoven.`, `245 10$aFidelio`)
	for i := range 200 {
		file += recordingOf(i+1, beethoven, fifth, `245 10$aFifth`)
	}
	var once sync.Once
	require.NoError(t, l.ImportMARC(t.Context(), strings.NewReader(file), func(api.CatalogueReport) {
		once.Do(func() {
			people := l.everything().Contributors
			assert.NoError(t, l.Merge(t.Context(), api.MergeRequest{Keep: people[0].ID, Duplicate: people[1].ID}))
		})
	}))
	all := l.everything()
	assert.Len(t, all.Contributors, 1)
	assert.Len(t, all.Works, 2)
	assert.Equal(t, all.Contributors[0].ID, all.Containers[200].Contributions[0].Contributor)
}
