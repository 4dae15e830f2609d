package search_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store/storetest"
)

func (s *small) save(records ...catalog.Record) {
	s.Helper()
	var set catalog.Records
	for _, record := range records {
		set.Add(record)
	}
	require.NoError(s, s.Save(s.Context(), &set))
}

// reindexed opens the library again as one whose index another version made.
func (s *small) reindexed() *small {
	storetest.Exec(s, s.folder, `DELETE FROM settings WHERE name = 'index'; DELETE FROM postings`)
	return opened(s.T, s.folder)
}

func TestAnotherProgramsChangeIsFoundAtOnce(t *testing.T) {
	s := classics(t)
	other := opened(t, s.folder)
	require.Len(t, other.titles(api.Query{Creator: "dvorak"}), 4)

	composer, moved := s.records.Contributors[1], s.records.Instantiations[0]
	composer.UniformName.Text, moved.Work = "Smetana", s.records.Works[2].ID
	s.save(composer, moved)
	assert.Empty(t, other.titles(api.Query{Creator: "dvorak"}))
	assert.Equal(t, []string{dance, scores, mixed}, other.titles(api.Query{Type: containers, Creator: "smetana"}))
	assert.Equal(t, 1, other.search(api.Query{Work: "op 92"}).Results[0].AllRecordings)

	kept, gone := s.records.Works[2].ID, s.records.Works[1].ID
	require.NoError(t, s.Merge(t.Context(), api.MergeRequest{Keep: kept, Duplicate: gone}))
	assert.Equal(t, []string{concerto}, other.titles(api.Query{IDs: []catalog.ID{gone}}))
	assert.Len(t, other.titles(api.Query{Of: gone}), 3)

	require.NoError(t, s.Delete(t.Context(), s.records.Containers[3].ID, 1))
	assert.Empty(t, other.titles(api.Query{Keyword: "zealous"}))
	assert.Nil(t, other.search(api.Query{Keyword: "zealuos"}).Suggestion)
}

func TestAnIndexThatHasBeenEditedAnswersAsANewOneDoes(t *testing.T) {
	s, v := opened(t, t.TempDir()), newInventor(3)
	var all []catalog.Record
	for range 6 {
		made := v.batch(25)
		s.save(made...)
		all = append(all, made...)
		for range 20 {
			i := v.IntN(len(all))
			stored, err := s.Record(t.Context(), all[i].Head().ID)
			if err != nil {
				continue // it went with its container
			}
			switch r := stored.(type) {
			case *catalog.Contributor:
				r.VariantNames = []string{v.phrase(1, 3)}
			case *catalog.Work:
				r.UniformTitle.Text, r.DateOfComposition = v.phrase(3, 5), v.year(1700, 200)
			case *catalog.Instantiation:
				r.Work, r.Contributions = "Made/Work/1", nil
			case *catalog.Container:
				require.NoError(t, s.Delete(t.Context(), r.ID, r.Revision))
				continue
			}
			s.save(stored)
		}
	}
	queries := []api.Query{{}, {Online: true}, {Kind: catalog.Score}, {Type: people}}
	for range 5 {
		for _, query := range mix(v) {
			queries = append(queries, query)
		}
	}
	answers := func(of *small) (all [][]api.Listing) {
		for _, query := range queries {
			query.Offset, query.Limit = 0, api.MaxLimit
			all = append(all, of.search(query).Results)
		}
		return all
	}
	edited := answers(s)
	for i, fresh := range answers(s.reindexed()) {
		assert.Equal(t, fresh, edited[i], queries[i])
	}
}

func TestPagesJoinUpAcrossBlocks(t *testing.T) {
	s, v := opened(t, t.TempDir()), newInventor(4)
	s.save(v.batch(60)...)
	for range 2 { // a gap in the numbers starts a block without the cost of filling the last
		storetest.Exec(t, s.folder, `INSERT INTO entries (number, id, type, offline, summary, terms) SELECT max(number) + 20000, max(number), '', 1, '', '' FROM entries`)
		s.save(v.batch(60)...)
	}
	for _, query := range []api.Query{{}, {Keyword: "s"}, {Keyword: "piano", Sort: api.ByTitle}, {Type: containers, Sort: api.NewestFirst}} {
		query.Limit = api.MaxLimit
		whole := s.search(query)
		require.Len(t, whole.Results, whole.Total)
		require.Greater(t, whole.Total, 100)
		var paged []api.Listing
		for query.Limit = 37; query.Offset < whole.Total+query.Limit; query.Offset += query.Limit {
			paged = append(paged, s.search(query).Results...)
		}
		assert.Equal(t, whole.Results, paged, query)
		if query.Sort == api.NewestFirst {
			assert.True(t, slices.IsSortedFunc(paged, func(a, b api.Listing) int { return b.Date.Compare(a.Date) }))
		}
	}
	// The opening list is read another way than any other, and must be in the same order.
	recordings := slices.DeleteFunc(s.search(api.Query{Type: containers, Limit: api.MaxLimit}).Results, func(l api.Listing) bool { return l.Kind != catalog.Sound })
	assert.Equal(t, recordings, s.search(api.Query{Type: containers, Kind: catalog.Sound, Limit: api.MaxLimit}).Results)
}

func TestAWorkIsReadWithoutWhatIsOnlyCatalogued(t *testing.T) {
	s := classics(t)
	part, whole := s.records.Works[1], s.records.Works[0]
	part.RelatedWorks = []catalog.WorkRelation{{Work: whole.ID, Type: catalog.PartOf}}
	s.save(part)
	related, err := s.Related(t.Context(), whole.ID)
	require.NoError(t, err)
	assert.Len(t, related.All(), 2, "the work and its composer")
	related, err = s.Related(t.Context(), s.records.Instantiations[0].ID)
	require.NoError(t, err)
	assert.NotNil(t, related.Holder(s.records.Instantiations[0].ID))

	linked, err := s.Linked(t.Context(), whole.ID)
	require.NoError(t, err)
	assert.NotNil(t, catalog.Find(linked.Works, part.ID))
	assert.Len(t, linked.All(), 4, "both works and both composers")
}
