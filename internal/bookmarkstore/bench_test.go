package bookmarkstore

import (
	"testing"

	"github.com/stretchr/testify/require"

	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/internal/client"
)

func BenchmarkTenThousand(b *testing.B) {
	h, tree := handler(b, b.TempDir()), bookmarktest.Large()
	c := client.InProcess(h)
	revision, err := c.SaveBookmarks(b.Context(), "ana", tree, `"0"`)
	require.NoError(b, err)
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			changed := make(chan struct{}, 1)
			s := Open(through(h), "ana", func() { changed <- struct{}{} })
			<-changed
			require.NoError(b, s.Err())
			require.NoError(b, s.Close())
		}
	})
	b.Run("poll", func(b *testing.B) {
		for b.Loop() {
			_, _, err := c.Bookmarks(b.Context(), "ana", revision)
			require.NoError(b, err)
		}
	})
	b.Run("save", func(b *testing.B) {
		for b.Loop() {
			revision, err = c.SaveBookmarks(b.Context(), "ana", tree, revision)
			require.NoError(b, err)
		}
	})
	b.Run("merge", func(b *testing.B) {
		folders := tree.Root().Children
		mine, theirs := tree.Remove(folders[0].ID), stored(b, h, "ana").Remove(folders[1].ID)
		for b.Loop() {
			_, err := merge(tree, mine, theirs)
			require.NoError(b, err)
		}
	})
}
