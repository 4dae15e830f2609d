package search_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/library/store"
	"reprise/internal/library/store/storetest"
)

func (s *small) searchAsReader(query api.Query) api.Results {
	s.Helper()
	results, err := s.Search(access.WithVisitor(s.Context(), access.Visitor{}), query)
	require.NoError(s, err)
	return results
}

func TestAnotherProgramsWithdrawalIsHiddenAtOnce(t *testing.T) {
	s := classics(t)
	other, composer := opened(t, s.folder), s.records.Contributors[1]
	for _, status := range []catalog.Status{catalog.Available, catalog.NotAvailable, catalog.Available} {
		composer.Status = status
		s.save(composer)
		assert.Equal(t, 4, other.search(api.Query{Creator: "dvorak"}).Total)
		assert.Equal(t, composer.Published(), other.searchAsReader(api.Query{Creator: "dvorak"}).Total == 4)
		assert.Equal(t, composer.Published(), other.searchAsReader(api.Query{Creator: "dvorok"}).Suggestion != nil)
		assert.Equal(t, composer.Published(), len(other.searchAsReader(api.Query{Work: "op 104"}).Results[0].Creators) == 1)
	}
}

func TestAnUnpublishedWordIsNotSuggestedForBeginningAPublishedOne(t *testing.T) {
	s := classics(t)
	s.save(&catalog.Work{Header: catalog.Header{Status: catalog.NotAvailable}, UniformTitle: catalog.Title{Text: "Apothe"}})
	assert.Equal(t, &api.Suggestion{Keyword: "apothe"}, s.search(api.Query{Keyword: "apotye"}).Suggestion)
	assert.Nil(t, s.searchAsReader(api.Query{Keyword: "apotye"}).Suggestion)
}

func TestANewIndexHidesWhatAnEditedOneDid(t *testing.T) {
	s, v := opened(t, t.TempDir()), newInventor(5)
	v.withdrawOneIn = 8
	all := v.batch(600)
	require.Greater(t, len(all), 4000, "more than are indexed together")
	// Each then comes before the records that it links to, as those of an import may.
	slices.Reverse(all)
	records := storetest.Open(t, s.folder)
	require.NoError(t, records.Update(t.Context(), func(tx *store.Tx) error { return tx.Put(all...) }))
	require.NoError(t, records.Close())
	s = s.reindexed()

	var changed []catalog.Record
	for _, record := range all {
		if v.IntN(8) == 0 {
			if changed = append(changed, record); record.Head().Published() {
				record.Head().Status = catalog.NotAvailable
			} else {
				record.Head().Status = catalog.Available
			}
		}
	}
	s.save(changed...)
	queries := []api.Query{{}, {Online: true}, {Type: people}, {Type: containers, Keyword: "piano"}}
	for _, query := range mix(v) {
		query.Offset = 0
		queries = append(queries, query)
	}
	var edited []api.Results
	for _, query := range queries {
		edited = append(edited, s.searchAsReader(query))
	}
	require.Less(t, edited[0].Total, s.search(queries[0]).Total)
	s = s.reindexed()
	for i, query := range queries {
		assert.Equal(t, edited[i], s.searchAsReader(query), query)
	}
}

func TestADamagedRecordIsLeftOutOfANewIndex(t *testing.T) {
	for _, document := range []string{`{"id":`, `null`, `{"revision":"one"}`} {
		s := classics(t)
		damaged := []catalog.ID{s.records.Contributors[1].ID, s.records.Works[1].ID, s.records.Instantiations[1].ID, s.records.Containers[3].ID}
		for _, id := range damaged {
			storetest.Exec(t, s.folder, `UPDATE records SET document = '`+document+`' WHERE id = '`+string(id)+`'`)
		}

		s = s.reindexed()
		assert.Equal(t, []string{dance, scores, mixed}, s.titles(api.Query{Type: containers, Sort: api.ByTitle}))
		assert.Equal(t, 5, s.searchAsReader(api.Query{}).Total)
		for _, id := range damaged {
			_, err := s.Record(t.Context(), id)
			assert.ErrorContains(t, err, string(id)+" is damaged")
			_, err = s.Record(access.WithVisitor(t.Context(), access.Visitor{}), id)
			assert.ErrorIs(t, err, library.ErrNotFound, "nothing says that it was published")
		}
		assert.Empty(t, s.search(api.Query{Keyword: "bohemian"}).Results[0].Creators)
	}
}
