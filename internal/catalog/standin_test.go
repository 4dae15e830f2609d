package catalog_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/catalog"
	"reprise/internal/fixture"
)

func TestPrepareIsTidyAndCompleteForOneRecordAfterAnother(t *testing.T) {
	untidy := &catalog.Work{
		UniformTitle: catalog.Title{Text: " Suite "}, Key: "Lydian on F", VariantTitles: []catalog.Title{{}, {Text: "Dance\u0301 "}, {}},
		Classification: catalog.Classification{Genres: []string{" "}, Instrumentation: []catalog.Instrument{{Name: "violoncello"}, {Name: "Glass piano"}}},
	}
	records := append([]catalog.Record{untidy}, fixture.Sample(t).All()...)
	var want []catalog.Record
	var unknown []catalog.TermValue
	for _, record := range records {
		slow := catalog.Clone(record)
		catalog.Tidy(slow, nil)
		catalog.Complete(slow)
		terms, err := catalog.Prepare(record)
		require.NoError(t, err)
		want, unknown = append(want, slow), append(unknown, terms...)
	}
	require.Equal(t, want, records)

	for _, record := range records {
		var read, own []string
		for field := range catalog.ReadFields(record) {
			read = append(read, field.Name+catalog.Plain(field.Value))
		}
		for _, field := range record.Fields() {
			own = append(own, field.Name+catalog.Plain(field.Value))
		}
		assert.Equal(t, own, read)
	}
	require.GreaterOrEqual(t, len(unknown), 2)
	assert.Same(t, &untidy.Key, unknown[0].Term)
	assert.Same(t, &untidy.Instrumentation[1].Name, unknown[1].Term)
}
