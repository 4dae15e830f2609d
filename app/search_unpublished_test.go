package app

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
	"reprise/internal/library"
)

func TestSearchTellsStaffWhatIsUnpublished(t *testing.T) {
	folder, elise := sampleLibrary(t), catalog.Find(fixture.Sample(t).Works, "Sample/Work/3")
	elise.Status = catalog.NotAvailable
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, lib.Save(t.Context(), &catalog.Records{Works: []*catalog.Work{elise}}))
	require.NoError(t, lib.Close())

	search := launch(t, folder).window(searchTitle)
	search.write("fur eli")
	search.awaitText("4 results")
	assert.True(t, search.shows("Für Elise Unpublished · Work · Beethoven"))
	assert.False(t, search.shows("Unpublished · Recording"))
}
