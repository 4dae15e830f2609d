package bookmarks_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
	"reprise/v2x"
)

const weeks = "F( a G( b ) ) c d e"

func TestMove(t *testing.T) {
	tree := bookmarktest.Tree(weeks)
	for _, test := range []struct {
		ids            []bookmarks.ID
		parent, before bookmarks.ID
		want           string
	}{
		{[]bookmarks.ID{"e", "a", "gone"}, "G", "b", "F( G( a e b ) ) c d"},
		{[]bookmarks.ID{"G", "b"}, "", "", "F( a ) c d e G( b )"},
		{[]bookmarks.ID{"b", "c", "d"}, "", "c", "F( a G( ) ) b c d e"},
		{[]bookmarks.ID{"c", "e"}, "", "e", "F( a G( b ) ) d c e"},
	} {
		moved, err := tree.Move(test.ids, test.parent, test.before)
		require.NoError(t, err)
		assert.Equal(t, test.want, bookmarktest.Outline(moved))
	}
	assert.Equal(t, weeks, bookmarktest.Outline(tree))
	still, err := tree.Move([]bookmarks.ID{"c"}, "", "d")
	require.NoError(t, err)
	assert.Same(t, tree, still)
}

func TestEditsShareWhatTheyLeave(t *testing.T) {
	tree := bookmarktest.Tree(weeks)
	renamed, err := tree.Rename("a", " Coda ")
	require.NoError(t, err)
	assert.Equal(t, "F( Coda G( b ) ) c d e", bookmarktest.Outline(renamed))
	assert.Same(t, tree.Node("G"), renamed.Node("G"))
	assert.Equal(t, []string{"F", "G"}, renamed.Path("b"))

	less := tree.Remove("G", "d", "")
	assert.Equal(t, "F( a ) c e", bookmarktest.Outline(less))
	assert.Nil(t, less.Node("b"))
	assert.Same(t, tree.Node("a"), less.Node("a"))

	copied, err := tree.Insert("", "d", tree.Node("G"))
	require.NoError(t, err)
	assert.Equal(t, "F( a G( b ) ) c G( b ) d e", bookmarktest.Outline(copied))
	assert.Equal(t, []string{"F", "G"}, copied.Path("b"))
}

func TestRefusedEdits(t *testing.T) {
	tree := bookmarktest.Tree(weeks)
	failure := func(_ *bookmarks.Tree, err error) error { return err }
	for want, err := range map[string]error{
		"“F” cannot be moved into itself": failure(tree.Move([]bookmarks.ID{"F"}, "G", "")),
		"only a folder":                   failure(tree.Insert("a", "", bookmarks.NewFolder("x"))),
		"no longer there":                 failure(tree.Annotate("gone", "x")),
		"cannot be empty":                 failure(tree.Rename("a", " ")),
		"not a place":                     failure(tree.Insert("", "", bookmarks.NewBookmark("x", bookmarks.Bookmark{Command: v2x.Search{}}))),
		"limit of 200":                    failure(tree.Insert("G", "", nested(bookmarks.MaxDepth-1))),
	} {
		assert.ErrorContains(t, err, want)
	}
}

func nested(levels int) *bookmarks.Node {
	n := bookmarktest.Mark("deepest")
	for range levels - 1 {
		folder := bookmarks.NewFolder("F")
		folder.Children, n = []*bookmarks.Node{n}, folder
	}
	return n
}

func TestSearch(t *testing.T) {
	tree, err := bookmarktest.Tree("Lutosławski( Fanfare )").Insert("", "",
		&bookmarks.Node{Name: "Largo", Annotation: "The cor anglais, bar 7", Bookmark: &bookmarks.Bookmark{FullName: "DVOŘÁK: Op.95"}})
	require.NoError(t, err)
	for text, want := range map[string]string{"dvor ANGL larg 95": "Largo", "lutosl": "Lutosławski", "l": "Lutosławski Largo", "largo fanfare": "", "argo": "", " ": ""} {
		var names []string
		for _, n := range tree.Search(text) {
			names = append(names, n.Name)
		}
		assert.Equal(t, want, strings.Join(names, " "), text)
	}
	renamed, err := tree.Rename("Fanfare", "Toccata")
	require.NoError(t, err)
	assert.Len(t, renamed.Search("toccata"), 1)
	assert.Empty(t, renamed.Search("fanfare"))
	assert.Len(t, tree.Search("fanfare"), 1)
}
