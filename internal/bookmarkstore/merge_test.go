package bookmarkstore

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/bookmarks"
	"reprise/internal/bookmarkfile/bookmarktest"
)

func TestMerge(t *testing.T) {
	for name, test := range map[string]struct{ base, winner, loser, want string }{
		"both add":                      {"a", "a w", "a l", "a l w"},
		"both add in the middle":        {"a b c", "a w b c", "a b l c", "a w b l c"},
		"both reorder":                  {"a b c d e f", "c a b d e f", "a b c e f d", "c a b e f d"},
		"both rename":                   {"a", "a=w", "a=l", "w"},
		"a rename and a move":           {"F( ) a", "F( ) a=new", "F( a )", "F( new )"},
		"both move one":                 {"F( ) G( ) a", "F( a ) G( )", "F( ) G( a )", "F( a ) G( )"},
		"both delete":                   {"a b c", "b c", "a b", "b"},
		"added to a deleted folder":     {"F( G( a ) b ) c", "c", "F( G( a l ) b ) c", "F( G( l ) ) c"},
		"moved out of a deleted folder": {"F( a b )", "F( b ) a", "", "a"},
		"moved into a deleted folder":   {"F( b ) a", "a", "F( b a )", "F( a )"},
		"renamed and deleted":           {"a b", "b", "a=new b", "new b"},
		"each into the other":           {"F( ) G( )", "G( F( ) )", "F( G( ) )", "G( F( ) )"},
		"a cycle through a new folder":  {"F( ) G( )", "G( F( ) )", "F( N( G( ) ) )", "G( F( N( ) ) )"},
	} {
		merged, err := merge(bookmarktest.Tree(test.base), bookmarktest.Tree(test.winner), bookmarktest.Tree(test.loser))
		require.NoError(t, err, name)
		assert.Equal(t, test.want, bookmarktest.Outline(merged), name)
	}
}

func TestTwoMovesCannotNestTooDeeply(t *testing.T) {
	chain := func(name, inside string) string {
		var outline strings.Builder
		for i := range 90 {
			fmt.Fprintf(&outline, "%s%d( ", name, i)
		}
		return outline.String() + inside + strings.Repeat(" )", 90) + " "
	}
	a, b, c := chain("a", ""), chain("b", ""), chain("c", "x")
	merged, err := merge(bookmarktest.Tree(a+b+c), bookmarktest.Tree(chain("a", b)+c), bookmarktest.Tree(a+chain("b", c)))
	require.NoError(t, err)
	assert.Len(t, merged.Path("x"), 270-bookmarks.MaxDepth)
}

// drawEdit makes an edit such as a user might, and may be refused as one might be.
func drawEdit(t *rapid.T, tree *bookmarks.Tree, label string, deletes bool) (*bookmarks.Tree, error) {
	all, folders := []bookmarks.ID{""}, []bookmarks.ID{""}
	for n := range tree.All() {
		if all = append(all, n.ID); n.Bookmark == nil {
			folders = append(folders, n.ID)
		}
	}
	// The same draws are made whatever the tree, since another program's timing shapes it.
	pick := func(ids []bookmarks.ID) bookmarks.ID { return ids[rapid.IntRange(0, 999).Draw(t, "pick")%len(ids)] }
	node, folder, before := pick(all), pick(folders), pick(all)
	switch kind := rapid.IntRange(0, 6).Draw(t, "edit"); {
	case kind == 0:
		return tree.Insert(folder, before, &bookmarks.Node{ID: bookmarks.ID(label), Name: label})
	case kind == 1:
		return tree.Rename(node, label)
	case kind == 2:
		return tree.Annotate(node, label)
	case kind == 3 || kind == 4:
		return tree.Move([]bookmarks.ID{node}, folder, before)
	case kind == 5 && deletes:
		return tree.Remove(node), nil
	}
	return tree.Insert(folder, before, bookmarktest.Mark(label))
}

func TestAMergeKeepsWhatEitherDid(t *testing.T) {
	base := bookmarktest.Tree("A( a B( b C( c ) ) ) D( d e ) E( ) f")
	rapid.Check(t, func(t *rapid.T) {
		sides := []*bookmarks.Tree{base, base}
		for i := range rapid.IntRange(0, 24).Draw(t, "edits") {
			if next, err := drawEdit(t, sides[i%2], fmt.Sprint(i), true); err == nil {
				sides[i%2] = next
			}
		}
		merged, err := merge(base, sides[0], sides[1])
		require.NoError(t, err)
		for i, side := range sides {
			for n := range side.All() {
				old, other, now := base.Node(n.ID), sides[1-i].Node(n.ID), merged.Node(n.ID)
				if old == nil || other != nil || !sameFields(old, n) {
					require.NotNil(t, now, "%s is lost", n.ID)
				} else if n.Bookmark != nil && side.Parent(n.ID).ID == base.Parent(n.ID).ID {
					require.Nil(t, now, "%s is back", n.ID)
				}
				if old != nil && old.Name != n.Name && (i == 0 || other == nil || other.Name == old.Name) {
					require.Equal(t, n.Name, now.Name)
				}
				if old != nil && old.Annotation != n.Annotation && (i == 0 || other == nil || other.Annotation == old.Annotation) {
					require.Equal(t, n.Annotation, now.Annotation)
				}
			}
		}
	})
}
