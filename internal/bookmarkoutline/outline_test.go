package bookmarkoutline

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/bookmarks"
)

// course is W(a b) X() c d.
func course(t *testing.T) *Outline {
	mark := func(name string) *bookmarks.Node { return bookmarks.NewBookmark(name, bookmarks.Bookmark{}) }
	week := bookmarks.NewFolder("W")
	week.Children = []*bookmarks.Node{mark("a"), mark("b")}
	tree, err := bookmarks.NewTree().Insert("", "", week, bookmarks.NewFolder("X"), mark("c"), mark("d"))
	require.NoError(t, err)
	return New(tree)
}

// sketch writes each row's name after a dot for each folder that holds it, and a star if it is selected.
func sketch(o *Outline) string {
	var lines []string
	for _, row := range o.Rows() {
		lines = append(lines, strings.Repeat(".", row.Depth)+row.Name+map[bool]string{true: "*"}[o.IsSelected(row.ID)])
	}
	return strings.Join(lines, " ")
}

func move(t *testing.T, o *Outline, to Spot) {
	tree, err := o.Tree().Move(o.Selection(), to.Parent, to.Before)
	require.NoError(t, err)
	o.SetTree(tree)
}

func TestKeysMoveTheSelectionThroughTheTree(t *testing.T) {
	o := course(t)
	o.Select(4)
	o.SelectThrough(5)
	for _, step := range []struct {
		way  Way
		want string
	}{
		{Up, "W .a .b c* d* X"}, {In, "W .a .b .c* .d* X"}, {Up, "W .a .c* .d* .b X"}, {Down, "W .a .b .c* .d* X"},
		{Down, "W .a .b c* d* X"}, {Down, "W .a .b X c* d*"}, {In, "W .a .b X .c* .d*"}, {Up, "W .a .b c* d* X"},
	} {
		spot, err := o.Towards(step.way)
		require.NoError(t, err)
		move(t, o, spot)
		require.Equal(t, step.want, sketch(o))
	}
	_, err := o.Towards(Out)
	assert.ErrorContains(t, err, "not in a folder")
}

func TestWhereADropLands(t *testing.T) {
	for height, want := range map[float64]string{
		-3: "c* W .a .b X d", 0.5: "W .a .b .c* X d", 1.2: "W .c* .a .b X d", 1.7: "W .a .c* .b X d", 3.1: "W .a .b c* X d",
		3.5: "W .a .b X .c* d", 4.2: "W .a .b X c* d", 9: "W .a .b X d c*",
	} {
		o := course(t)
		o.Select(4)
		move(t, o, o.DropAt(height).Spot)
		assert.Equal(t, want, sketch(o), height)
	}
}

func TestTheSelectionOutlivesClosingSearchingAndDeleting(t *testing.T) {
	o := course(t)
	week := o.Rows()[0].ID
	o.Select(2)
	o.SetOpen(week, false)
	assert.Equal(t, "W* X c d", sketch(o))
	o.Search("B")
	assert.Equal(t, "b*", sketch(o))
	o.Search("")
	assert.Equal(t, "W .a .b* X c d", sketch(o))
	o.SetTree(o.Tree().Remove(o.Selection()...))
	assert.Equal(t, "W .a X* c d", sketch(o))
	o.SelectThrough(0)
	assert.Len(t, o.Selection(), 2, "a folder stands for what it holds")
}
