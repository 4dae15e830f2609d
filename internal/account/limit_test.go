package account_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/annotation"
	"reprise/internal/annotation/store"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/journal"
)

func TestAMarkOverTheLimitWaitsUntilOthersAreErased(t *testing.T) {
	lib, server := serve(t)
	mark := func(scan string, id int, text string) annotation.Mark {
		key := annotation.Key{ID: annotation.ID(fmt.Sprint(id)), Sheet: annotation.Sheet{Scan: catalog.Digest(strings.Repeat(scan, 64))}}
		return annotation.Mark{Key: key, Kind: annotation.Text, Colour: "#000000", Size: 0.02, Points: []annotation.Point{{0.5, 0.5}}, Text: text}
	}
	var filling annotation.Change
	for id := range 2 {
		filling.Put = append(filling.Put, mark("a", id, strings.Repeat("x", 32<<20)))
	}
	require.NoError(t, lib.ChangeAnnotations(t.Context(), "ann", filling), "whoever has the folder open has no limit")

	ann, err := client.Remote(server.URL)
	require.NoError(t, err)
	_, err = ann.SignIn(t.Context(), "ann", password)
	require.NoError(t, err)
	kept := journal.Open(t.TempDir(), server.URL, "ann")
	defer kept.Close()
	marks := store.OpenKept(ann, "ann", kept, func() {})
	defer func() { assert.NoError(t, marks.Close()) }()

	chord, slip := mark("b", 1, "V7"), mark("b", 2, "IV")
	marks.Apply(annotation.Change{Put: []annotation.Mark{chord, slip}})
	await(t, "the refusal", func() bool { return marks.Err() != nil })
	assert.ErrorContains(t, marks.Err(), "limit of 64 MB")
	marks.Apply(annotation.Change{Remove: []annotation.Key{slip.Key, filling.Put[0].Key}})
	await(t, "the saving", func() bool { return !marks.Unsent() })
	saved, err := lib.Annotations(t.Context(), "ann", []catalog.Digest{chord.Scan})
	require.NoError(t, err)
	assert.True(t, slices.EqualFunc([]annotation.Mark{chord}, saved, annotation.Mark.Equal), saved)
}
