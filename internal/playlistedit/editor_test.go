package playlistedit_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/internal/playlistedit"
	"reprise/player/playlist"
)

func abc() *playlistedit.Editor {
	return playlistedit.New(&playlist.Playlist{Items: []playlist.Item{
		{Label: "a", Begin: 1000, End: 9000, Bookmarks: []playlist.Bookmark{{Name: "early", Offset: 500}, {Name: "late", Offset: 6000}}},
		{Label: "b", End: 100}, {Label: "c", End: 100},
	}})
}

func labels(e *playlistedit.Editor) (all string) {
	for _, item := range e.Playlist().Items {
		all += item.Label
	}
	return all
}

func TestUndoReturnsToTheVerySameState(t *testing.T) {
	e := abc()
	opened, key := e.Playlist(), e.Key(0)
	e.Move(0)
	assert.False(t, e.CanUndo(), "a move to where it is")
	e.Move(9)
	assert.Equal(t, "bca", labels(e))
	assert.Equal(t, 2, e.Index(key))
	e.Remove()
	assert.Equal(t, playlistedit.ItemRow(1), e.Selected())
	assert.Equal(t, -1, e.Index(key))
	e.Append([]playlist.Item{{Label: "d"}})
	assert.Equal(t, []string{"Add", "Remove", "Move", ""}, []string{e.Undo(), e.Undo(), e.Undo(), e.Undo()})
	assert.Same(t, opened, e.Playlist())
	assert.Equal(t, "abc", labels(e))
	assert.Equal(t, "Move", e.Redo())
	e.Type(playlistedit.Work, "Gigue")
	assert.False(t, e.CanRedo())
}

func TestTypingInOneFieldIsOneStep(t *testing.T) {
	e := abc()
	e.Type(playlistedit.Label, "x")
	e.Type(playlistedit.Label, "xy")
	e.Select(playlistedit.ItemRow(1))
	e.Type(playlistedit.Label, "z")
	assert.Equal(t, "xyzc", labels(e))
	e.Undo()
	assert.Equal(t, "xybc", labels(e))
	e.Undo()
	assert.Equal(t, "abc", labels(e))
}

func TestBookmarksStayWithTheirMusicAndInOrder(t *testing.T) {
	e := abc()
	require.NoError(t, e.SetTimes(2000, 8000))
	assert.Equal(t, []playlist.Bookmark{{Name: "early"}, {Name: "late", Offset: 5000}}, e.Playlist().Items[0].Bookmarks)
	require.Error(t, e.SetTimes(8000, 8000))
	e.AddBookmark(0, playlist.Bookmark{Name: "new", Offset: 10})
	assert.Equal(t, playlistedit.Row{Bookmark: 1}, e.Selected())
	require.EqualError(t, e.SetOffset(6000), "the item ends at 0:06.000")
	require.NoError(t, e.SetOffset(5999))
	assert.Equal(t, playlistedit.Row{Bookmark: 2}, e.Selected())
	e.Remove()
	assert.Equal(t, "late", e.Text(playlistedit.Label))
	e.Step(1)
	assert.Equal(t, "b", e.Text(playlistedit.Label))
}

func TestAnEmptyPlaylistHasOnlyATitleToEdit(t *testing.T) {
	e := playlistedit.New(&playlist.Playlist{})
	e.Step(1)
	e.Move(1)
	e.Move(-2)
	e.Remove()
	e.Type(playlistedit.Label, "x")
	assert.False(t, e.CanUndo())
	e.Type(playlistedit.Title, "Week 1")
	assert.Equal(t, "Week 1", e.Playlist().Title)
}
