package catalog_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
)

func TestPrepareTidiesCompletesAndChecks(t *testing.T) {
	work := &catalog.Work{UniformTitle: catalog.Title{Text: " Air "}, Key: "Bb major", Classification: catalog.Classification{Genres: []string{"Reels"}}}
	unknown, err := catalog.Prepare(work)
	require.NoError(t, err)
	assert.Equal(t, []string{"Air", "B♭ major", "Single"}, []string{work.UniformTitle.Text, work.Key, string(work.Kind)})
	require.Len(t, unknown, 1)
	assert.Equal(t, "Reels", *unknown[0].Term)

	work.DateOfComposition = "soon"
	_, err = catalog.Prepare(work)
	assert.ErrorContains(t, err, "Date of composition: “soon” is not a date")
}

// Links does not walk the fields, so a new field that links must be added to it.
func TestLinksHasEveryLinkField(t *testing.T) {
	for _, of := range catalog.Types {
		record := catalog.New(of)
		var want []catalog.ID
		catalog.Walk(record.Fields(), func(value catalog.Value) {
			switch v := value.(type) {
			case catalog.ListValue:
				v.Append()
			case catalog.LinkValue:
				*v.ID = catalog.NewID("A", v.To, int64(len(want)))
				want = append(want, *v.ID)
			}
		})
		assert.Equal(t, want, catalog.Links(record), of)
	}
}
