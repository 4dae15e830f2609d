package client_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

func TestLongListsOfIDsOnAReadOnlyServer(t *testing.T) {
	c, _ := remote(t, sampleHandler(t))
	var absent []catalog.ID
	for number := range int64(40_000) {
		absent = append(absent, catalog.NewID("Elsewhere", catalog.TypeWork, number))
	}
	ids := slices.Concat([]catalog.ID{"Sample/Container/7", "Sample/Work/3"}, absent, []catalog.ID{"Sample/Work/1", "Sample/Instantiation/1", "Sample/Work/3", absent[0]})

	missing, err := c.Missing(t.Context(), ids)
	require.NoError(t, err)
	assert.True(t, slices.Equal(absent, missing))
	missing, err = c.Missing(t.Context(), nil)
	require.NoError(t, err)
	assert.Empty(t, missing)

	for _, test := range []struct {
		query api.Query
		total int
		want  []catalog.ID
	}{
		{api.Query{}, 3, []catalog.ID{"Sample/Container/7", "Sample/Work/3", "Sample/Work/1"}},
		{api.Query{Offset: 1, Limit: 1}, 3, []catalog.ID{"Sample/Work/3"}},
		{api.Query{Keyword: "elise"}, 2, []catalog.ID{"Sample/Container/7", "Sample/Work/3"}},
		{api.Query{Type: catalog.TypeContainer}, 1, []catalog.ID{"Sample/Container/7"}},
	} {
		test.query.IDs = ids
		results, err := c.Search(t.Context(), test.query)
		require.NoError(t, err)
		var listed []catalog.ID
		for _, listing := range results.Results {
			listed = append(listed, listing.ID)
		}
		assert.Equal(t, test.want, listed)
		assert.Equal(t, test.total, results.Total)
	}
}
