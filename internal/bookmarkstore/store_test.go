package bookmarkstore

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/internal/client"
	"reprise/internal/library"
	"reprise/internal/server"
)

// handler opens a library folder as one more program would.
func handler(t testing.TB, folder string) http.Handler { return server.Own(opened(t, folder)) }

func opened(t testing.TB, folder string) *library.Library {
	lib, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, lib.Close()) })
	return lib
}

func through(h http.Handler) func(context.Context) (*client.Client, error) {
	return func(context.Context) (*client.Client, error) { return client.InProcess(h), nil }
}

func open(t *testing.T, h http.Handler) *Store {
	s := Open(through(h), "ana", func() {})
	t.Cleanup(func() { assert.NoError(t, s.Close()) })
	return s
}

func add(t *testing.T, s *Store, folder bookmarks.ID, outline string) {
	require.NoError(t, s.Edit("Add "+outline, func(tree *bookmarks.Tree) (*bookmarks.Tree, error) {
		return tree.Insert(folder, "", bookmarktest.Tree(outline).Root().Children...)
	}))
}

func outline(s *Store) string {
	tree, _ := s.Tree()
	return bookmarktest.Outline(tree)
}

func await(t *testing.T, want string, stores ...*Store) {
	t.Helper()
	for _, s := range stores {
		require.EventuallyWithT(t, func(t *assert.CollectT) { assert.Equal(t, want, outline(s)) }, 30*time.Second, 5*time.Millisecond)
	}
}

func stored(t require.TestingT, h http.Handler, user string) *bookmarks.Tree {
	tree, _, err := client.InProcess(h).Bookmarks(context.Background(), user, "")
	require.NoError(t, err)
	return tree
}

func TestUndoKeepsWhatAnotherProgramDid(t *testing.T) {
	folder := t.TempDir()
	here, there := open(t, handler(t, folder)), open(t, handler(t, folder))
	add(t, here, "", "F( a ) b")
	await(t, "F( a ) b", there)
	_, ok := there.Undo()
	assert.False(t, ok)
	add(t, there, "F", "c")
	await(t, "F( a c ) b", here)

	name, ok := here.Undo()
	assert.True(t, ok)
	assert.Equal(t, "Add F( a ) b", name)
	assert.Equal(t, "F( c )", outline(here))
	_, ok = here.Redo()
	assert.True(t, ok)
	assert.Equal(t, "F( a c ) b", outline(here))
	_, ok = here.Redo()
	assert.False(t, ok)
}

func TestEditsOutlastALibraryThatIsNotThere(t *testing.T) {
	h := handler(t, t.TempDir())
	earlier := open(t, h)
	add(t, earlier, "", "old")
	require.NoError(t, earlier.Close())
	assert.ErrorIs(t, earlier.Edit("Late", nil), errClosed)

	var there atomic.Bool
	var calls atomic.Int32
	s := Open(func(ctx context.Context) (*client.Client, error) {
		if !there.Load() {
			return nil, errors.New("the disk is unplugged")
		}
		return through(h)(ctx)
	}, "ana", func() { calls.Add(1) })
	add(t, s, "", "new")
	_, loaded := s.Tree()
	assert.False(t, loaded)
	assert.Equal(t, "new", outline(s))
	require.Eventually(t, func() bool { return calls.Load() == 2 }, 30*time.Second, time.Millisecond)
	assert.ErrorContains(t, s.Err(), "unplugged")

	there.Store(true)
	await(t, "old new", s)
	require.Eventually(t, func() bool { return s.Err() == nil }, 30*time.Second, time.Millisecond)
	require.NoError(t, s.Close())
	assert.Equal(t, "old new", bookmarktest.Outline(stored(t, h, "ana")))
	assert.Empty(t, stored(t, h, "ben").Root().Children)
}

func TestASaveWhoseAnswerIsLostIsNotTakenForAnothers(t *testing.T) {
	h := handler(t, t.TempDir())
	var lost atomic.Bool
	landed, deleted := make(chan struct{}), make(chan struct{})
	s := open(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodPut || lost.Swap(true) {
			h.ServeHTTP(w, r)
			return
		}
		h.ServeHTTP(httptest.NewRecorder(), r)
		close(landed)
		<-deleted
		w.WriteHeader(http.StatusBadGateway)
	}))
	add(t, s, "", "a")
	<-landed
	s.Undo()
	close(deleted)
	require.NoError(t, s.Close())
	assert.Empty(t, stored(t, h, "ana").Root().Children)
}

func TestCloseSaysWhatAReadOnlyServerRefused(t *testing.T) {
	h := server.Shared(opened(t, t.TempDir()), library.SignInPolicy{})
	idle, used := open(t, h), Open(through(h), "ana", func() {})
	require.Eventually(t, func() bool { return client.HasStatus(idle.Err(), http.StatusForbidden) }, 30*time.Second, time.Millisecond)
	add(t, used, "", "a")
	assert.ErrorContains(t, used.Close(), "could not be saved: this server has no users")
	assert.Equal(t, "a", outline(used))
}

func TestTwoProgramsLoseNothing(t *testing.T) {
	folder := t.TempDir()
	handlers := []http.Handler{handler(t, folder), handler(t, folder)}
	runs := 0
	rapid.Check(t, func(t *rapid.T) {
		runs++
		user, deletes := fmt.Sprint("user ", runs), rapid.Bool().Draw(t, "deletes")
		stores := []*Store{Open(through(handlers[0]), user, func() {}), Open(through(handlers[1]), user, func() {})}
		var added []bookmarks.ID
		for i := range rapid.IntRange(1, 30).Draw(t, "edits") {
			s, label := stores[rapid.IntRange(0, 1).Draw(t, "program")], fmt.Sprint(i)
			_ = s.Edit(label, func(tree *bookmarks.Tree) (*bookmarks.Tree, error) { return drawEdit(t, tree, label, deletes) })
			if tree, _ := s.Tree(); tree.Node(bookmarks.ID(label)) != nil && !deletes {
				added = append(added, bookmarks.ID(label))
			}
			if deletes && rapid.IntRange(0, 5).Draw(t, "undo") == 0 {
				s.Undo()
			}
			time.Sleep(time.Duration(rapid.IntRange(0, 2).Draw(t, "pause")) * time.Millisecond)
		}
		// Whatever the other has deleted, a last bookmark in a folder must survive.
		for i, s := range stores {
			last := bookmarktest.Mark(fmt.Sprint("last", i))
			require.NoError(t, s.Edit("Add", func(tree *bookmarks.Tree) (*bookmarks.Tree, error) {
				var into bookmarks.ID
				for n := range tree.All() {
					if n.Bookmark == nil {
						into = n.ID
					}
				}
				return tree.Insert(into, "", last)
			}))
			added = append(added, last.ID)
		}
		require.NoError(t, errors.Join(stores[0].Close(), stores[1].Close()))
		final := stored(t, handlers[0], user)
		for _, id := range added {
			require.NotNil(t, final.Node(id), "%s is not in %s", id, bookmarktest.Outline(final))
		}
		first, _ := stores[0].Tree()
		second, _ := stores[1].Tree()
		require.True(t, same(first.Root(), final.Root()) || same(second.Root(), final.Root()), "the last to save has what is stored")
	})
}

func TestEveryFieldIsStored(t *testing.T) {
	c := client.InProcess(handler(t, t.TempDir()))
	rapid.Check(t, func(t *rapid.T) {
		user := rapid.SampledFrom([]string{"ana", `SCHOOL\José M`, "..", "a/b?c"}).Draw(t, "user")
		tree, err := bookmarktest.Trees().Draw(t, "tree").Insert("", "", &bookmarks.Node{Extra: `<Folder colour="red"/>`})
		require.NoError(t, err)
		_, revision, err := c.Bookmarks(t.Context(), user, "")
		require.NoError(t, err)
		_, err = c.SaveBookmarks(t.Context(), user, tree, revision)
		require.NoError(t, err)
		back, _, err := c.Bookmarks(t.Context(), user, revision)
		require.NoError(t, err)
		require.Equal(t, tree.Root(), back.Root())
	})
}
