package bookmarks_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
)

func TestImportMergesFolders(t *testing.T) {
	own, err := bookmarktest.Tree("In( F( a b ) ) c").Annotate("a", "mine")
	require.NoError(t, err)
	from := bookmarktest.Tree("F( a b again=b G( d ) ) c")
	from.Node("a").Annotation, from.Node("b").Annotation = "theirs", "theirs"
	from.Node("again").Annotation = "another"

	merged, added, err := own.Import("In", from)
	require.NoError(t, err)
	assert.Equal(t, "In( F( a b b G( d ) ) c ) c", bookmarktest.Outline(merged))
	assert.Equal(t, map[bookmarks.ID]bool{"again": true, "G": true, "d": true, "c": true}, added)
	assert.Equal(t, "mine", merged.Node("a").Annotation)
	assert.Equal(t, "theirs", merged.Node("b").Annotation)
}

func TestFoldersOfOneNamePairInOrder(t *testing.T) {
	from := bookmarktest.Tree("1=F( a ) 2=F( b )")
	from.Node("1").Annotation = "note"
	tree := bookmarktest.Tree("3=F( ) 4=F( )")
	for range 2 {
		var err error
		tree, _, err = tree.Import("", from)
		require.NoError(t, err)
		assert.Equal(t, "F( a ) F( b )", bookmarktest.Outline(tree))
	}
}

func TestImportingTwiceDoublesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		own, from := bookmarktest.Trees().Draw(t, "own"), bookmarktest.Trees().Draw(t, "from")
		once, _, err := own.Import("", from)
		require.NoError(t, err)
		for _, again := range []*bookmarks.Tree{from, throughXML(t, from), throughHTML(t, from), throughHTML(t, once)} {
			_, added, err := once.Import("", again)
			require.NoError(t, err)
			require.Empty(t, added)
		}
	})
}
