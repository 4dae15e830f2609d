package library_test

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/assets"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
	"reprise/internal/library/store/storetest"
	"reprise/internal/pgtest"
)

func open(t *testing.T, folder string) *library.Library {
	lib, err := library.Open(t.Context(), pgtest.IfChosen(t, folder))
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return lib
}

func seeded(t *testing.T, folder string) *library.Library {
	lib := open(t, folder)
	require.NoError(t, lib.Seed(t.Context(), assets.Sample()))
	return lib
}

func find(t *testing.T, lib *library.Library, query api.Query) (ids []catalog.ID) {
	results, err := lib.Search(t.Context(), query)
	require.NoError(t, err)
	for _, listing := range results.Results {
		ids = append(ids, listing.ID)
	}
	return ids
}

func TestRecordsComeBackWholeFromAFolderOfAnyName(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Musik 100% #1 & ü")
	require.NoError(t, seeded(t, folder).Close())
	lib := seeded(t, folder)
	for _, want := range fixture.Sample(t).All() {
		got, err := lib.Record(t.Context(), want.Head().ID)
		require.NoError(t, err)
		assert.False(t, got.Head().Created.Time.IsZero())
		catalog.Complete(want)
		want.Head().Revision, want.Head().Created, want.Head().Updated = 1, got.Head().Created, got.Head().Updated
		if object, is := want.(*catalog.MediaObject); is {
			for i := range object.Files {
				object.Files[i].Created, object.Files[i].Updated = object.Created.Time, object.Created.Time
			}
		}
		assert.Equal(t, want, got)
	}
	if !pgtest.Chosen() {
		assert.FileExists(t, filepath.Join(folder, "library.db"))
	}
}

func TestSearch(t *testing.T) {
	lib := seeded(t, t.TempDir())
	works := func(keyword string) []catalog.ID {
		return find(t, lib, api.Query{Type: catalog.TypeWork, Keyword: keyword})
	}
	assert.Equal(t, []catalog.ID{"Sample/Work/3", "Sample/Work/1", "Sample/Work/2"}, works(""), "by familiar title")
	for _, typed := range []string{"fur eli", "FÜR", "beeth", "woo59", `"elise" (`, "elise*", "-elise", "élise:"} {
		assert.Equal(t, []catalog.ID{"Sample/Work/3"}, works(typed), typed)
	}
	assert.Empty(t, works("elise OR minuet"))
	assert.Empty(t, works("retransition"), "labels are not searched")
	assert.Len(t, find(t, lib, api.Query{Type: catalog.TypeContainer, Creator: "petzold"}), 3)
	assert.Empty(t, find(t, lib, api.Query{Performer: "petzold"}))

	results, err := lib.Search(t.Context(), api.Query{Work: "bagatelle in", Offset: 1, Limit: 2})
	require.NoError(t, err)
	assert.Equal(t, 4, results.Total)
	require.Len(t, results.Results, 2)
	assert.Contains(t, results.Results[0].Matches, api.Match{Field: "variantTitle", Text: "Bagatelle in A minor"})
	assert.Equal(t, &api.Pair{Work: "Sample/Work/3", Instantiation: "Sample/Instantiation/8"}, results.Results[0].Follow)
}

func TestAChangeIsSearchableThroughRelatedRecords(t *testing.T) {
	lib, sample := seeded(t, t.TempDir()), fixture.Sample(t)
	composer, work := sample.Contributors[0], sample.Works[0]
	composer.VariantNames = []string{"Pezoldt"}
	work.Notes = []catalog.Note{{Text: "embargoed", Type: catalog.AdministrativeNote}}
	require.NoError(t, lib.Save(t.Context(), &catalog.Records{Contributors: []*catalog.Contributor{composer}}))
	assert.Len(t, find(t, lib, api.Query{Keyword: "pezoldt"}), 4)
	require.NoError(t, lib.Save(t.Context(), &catalog.Records{Works: []*catalog.Work{work}}))
	assert.Empty(t, find(t, lib, api.Query{Keyword: "embargoed"}))
}

func TestAFailedSaveWritesNothing(t *testing.T) {
	lib, sample := open(t, t.TempDir()), fixture.Sample(t)
	sample.Containers[8].MediaObjects = append(sample.Containers[8].MediaObjects, "Sample/MediaObject/99")
	require.ErrorContains(t, lib.Save(t.Context(), sample), "Sample/MediaObject/99 does not exist")
	_, err := lib.Record(t.Context(), "Sample/Work/1")
	assert.ErrorIs(t, err, library.ErrNotFound)
}

func TestProgramsThatStartTogetherShareOneSample(t *testing.T) {
	folder := pgtest.IfChosen(t, t.TempDir())
	var programs sync.WaitGroup
	for range 3 {
		programs.Go(func() {
			if lib, err := library.Open(t.Context(), folder); assert.NoError(t, err) {
				assert.NoError(t, lib.Seed(t.Context(), assets.Sample()))
				assert.NoError(t, lib.Close())
			}
		})
	}
	programs.Wait()
	assert.Len(t, find(t, open(t, folder), api.Query{}), 12)
}

func TestALibraryFromANewerReleaseIsRefused(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, open(t, folder).Close())
	storetest.Exec(t, folder, `INSERT INTO goose_db_version (version_id, is_applied) VALUES (999, true)`)
	_, err := library.Open(t.Context(), folder)
	assert.ErrorContains(t, err, "install a newer Reprise")
}

func TestALostSeekIndexIsMadeAgain(t *testing.T) {
	folder := t.TempDir()
	lib, digest := seeded(t, folder), fixture.Sample(t).MediaObjects[0].Files[0].SHA256
	index, err := lib.SeekIndex(t.Context(), digest)
	require.NoError(t, err)
	require.NotEmpty(t, index)
	require.NoError(t, os.RemoveAll(filepath.Join(folder, "derived")))
	again, err := lib.SeekIndex(t.Context(), digest)
	require.NoError(t, err)
	assert.Equal(t, index, again)
}
