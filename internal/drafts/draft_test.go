package drafts

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/fixture"
	"reprise/timeline"
)

func titled(title string) *timeline.Timeline {
	return timeline.New(title, timeline.Media{Content: "Sample/Container/7", Offset: 300}, 9000)
}

func awaitWritten(t *testing.T, d *Draft, want bool) {
	require.Eventually(t, func() bool {
		_, err := os.Stat(d.slot.work())
		return (err == nil) == want
	}, 20*time.Second, 5*time.Millisecond)
}

func assertEmpty(t *testing.T, store *Store) {
	entries, err := os.ReadDir(store.folder)
	require.NoError(t, err)
	assert.Empty(t, entries)
}

func TestWorkThatIsLeftComesBackOnce(t *testing.T) {
	store := Open(filepath.Join(t.TempDir(), "drafts"))
	assert.Empty(t, store.Abandoned())
	draft, want := store.New(), titled(`"Für Elise", V⁷`)
	draft.Keep(titled("older"), "")
	awaitWritten(t, draft, true)
	assert.Empty(t, store.Abandoned(), "its program still runs")

	draft.Keep(want, "a folder\n\xff/a.v2t")
	draft.Leave()
	draft.Close() // as the windows close after a signal
	found := store.Abandoned()
	require.Len(t, found, 1)
	assert.Equal(t, want.Title, found[0].Title)
	assert.Equal(t, "a folder\n\xff/a.v2t", found[0].Origin)
	assert.WithinDuration(t, time.Now(), found[0].Modified, time.Minute)

	got, taken, err := found[0].Recover()
	require.NoError(t, err)
	assert.True(t, want.Equal(got))
	assert.Empty(t, store.Abandoned())
	assert.ErrorIs(t, found[0].Discard(), errInUse)
	taken.Leave()

	_, taken, err = found[0].Recover()
	require.NoError(t, err, "recovering does not use the work up")
	taken.Close()
	_, _, err = found[0].Recover()
	assert.ErrorContains(t, err, "saved or discarded")
	assertEmpty(t, store)
}

func TestSavedWorkLeavesNothing(t *testing.T) {
	store := Open(t.TempDir())
	draft := store.New()
	for range 2 {
		draft.Keep(titled("a"), "")
		awaitWritten(t, draft, true)
		draft.Clear()
		awaitWritten(t, draft, false)
	}
	draft.Leave()
	assert.Empty(t, store.Abandoned())

	draft = store.New()
	draft.Keep(titled("a"), "")
	draft.Close()
	draft.Keep(titled("b"), "")
	time.Sleep(2 * gather)
	assertEmpty(t, store)
}

func TestAFailedWriteIsReportedAndTriedAgain(t *testing.T) {
	obstacle := fixture.Write(t, filepath.Join(t.TempDir(), "drafts"), nil)
	draft := Open(obstacle).New()
	defer draft.Close()
	draft.Keep(titled("a"), "")
	require.Eventually(t, func() bool { return draft.Err() != nil }, 20*time.Second, 5*time.Millisecond)
	require.NoError(t, os.Remove(obstacle))
	require.Eventually(t, func() bool { return draft.Err() == nil }, 20*time.Second, 5*time.Millisecond)
	assert.FileExists(t, draft.slot.work())
}

func TestADamagedDraftStaysUntilItIsDiscarded(t *testing.T) {
	store := Open(t.TempDir())
	fixture.Write(t, store.New().slot.work(), []byte("\x00\x00"))
	found := store.Abandoned()
	require.Len(t, found, 1)
	_, _, err := found[0].Recover()
	assert.ErrorContains(t, err, "cannot be read")
	assert.Len(t, store.Abandoned(), 1)
	require.NoError(t, found[0].Discard())
	assertEmpty(t, store)
}

// BenchmarkKeep gives the time from an edit of 2,000 bubbles until it is on disk.
func BenchmarkKeep(b *testing.B) {
	large := timeline.New("Large", timeline.Media{}, 75*60*1000)
	for i := range timeline.Offset(1999) {
		_, err := large.AddTimepoint((i + 1) * 2000)
		require.NoError(b, err)
	}
	draft := Open(b.TempDir()).New()
	defer draft.Close()
	for b.Loop() {
		_ = os.Remove(draft.slot.work())
		draft.Keep(large, "")
		for _, err := os.Stat(draft.slot.work()); err != nil; _, err = os.Stat(draft.slot.work()) {
			require.NoError(b, draft.Err())
			time.Sleep(time.Millisecond)
		}
	}
}
