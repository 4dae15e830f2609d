package released_test

import (
	"slices"
	"testing"
	"time"

	"github.com/adrg/xdg"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/account"
	"reprise/internal/annotation"
	markstore "reprise/internal/annotation/store"
	"reprise/internal/binder"
	"reprise/internal/bookmarkstore"
	"reprise/internal/catalog"
	"reprise/internal/drafts"
	"reprise/internal/journal"
)

func TestTheChosenServer(t *testing.T) {
	defer func(was string) { xdg.ConfigHome = was }(xdg.ConfigHome)
	xdg.ConfigHome = copyOf(t, "desktop/config")
	assert.Equal(t, account.School{Address: school, InUse: true}, account.RecallSchool())
}

func TestAnUnsavedTimelineIsRecovered(t *testing.T) {
	left := drafts.Open(copyOf(t, "desktop/state/reprise/drafts")).Abandoned()
	require.Len(t, left, 1)
	assert.Equal(t, []string{"Étude: form", "/lessons/form.v2t"}, []string{left[0].Title, left[0].Origin})
	form, draft, err := left[0].Recover()
	require.NoError(t, err)
	defer draft.Close()
	assertWholeTimeline(t, form)
}

func TestUnsavedBarsAreRecoveredAndSaved(t *testing.T) {
	left := drafts.Open(copyOf(t, "desktop/state/reprise/bindings")).Abandoned()
	require.Len(t, left, 1)
	assert.Equal(t, []string{"Little study", school}, []string{left[0].Title, left[0].Origin})
	bars, draft, err := drafts.RecoverDocument(left[0], binder.ReadDraft)
	require.NoError(t, err)
	defer draft.Close()
	c := own(open(t, copyOf(t, "library")))
	editor, err := binder.Recover(t.Context(), c, bars)
	require.NoError(t, err)
	assert.True(t, editor.Unsaved())
	require.NoError(t, editor.Save().Run(t.Context(), c, false), "the library has not changed since the draft")

	var starts []catalog.MediaOffset
	for _, b := range master[*catalog.Instantiation](t, c, "IU/Instantiation/1").Bindings {
		if b.Node > 10 {
			starts = append(starts, b.Interval.Begin)
		}
	}
	assert.Equal(t, []catalog.MediaOffset{0, 600, 1000, 1500, 2000, 2500}, starts)
}

func TestWhatWasNotYetSentReachesTheServer(t *testing.T) {
	c := own(open(t, copyOf(t, "library")))
	kept := journal.Open(copyOf(t, "desktop/state/reprise/accounts"), school, "student")
	defer kept.Close()
	places, drawn := bookmarkstore.OpenKept(c, "student", kept, func() {}), markstore.OpenKept(c, "student", kept, func() {})
	defer func() {
		assert.NoError(t, places.Close())
		assert.NoError(t, drawn.Close())
	}()
	box := annotation.Mark{Key: annotation.Key{ID: "box", Sheet: sheet}, Kind: "box", Colour: "#008000", Size: 0.004, Points: []annotation.Point{{0.5, 0.25}, {0.75, 0.75}}}
	assert.EventuallyWithT(t, func(again *assert.CollectT) {
		tree, _, err := c.Bookmarks(t.Context(), "student", "")
		require.NoError(again, err)
		assert.Equal(again, append(slices.Clone(keptBookmarks), bookmark{path: "On the train", command: page}), listed(tree))
		marks, err := c.Annotations(t.Context(), "student", []catalog.Digest{scan})
		require.NoError(again, err)
		assert.Equal(again, []annotation.Mark{chord, box}, marks)
	}, time.Minute, 20*time.Millisecond)
}
