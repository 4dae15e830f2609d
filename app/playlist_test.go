package app

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/fixture"
	"reprise/player/playlist"
	"reprise/v2x"
)

func weekOne() []playlist.Item {
	return []playlist.Item{
		{Label: "Dance", Media: "Sample/MediaObject/1", Begin: 1000, End: 2000, Work: "Minuet", Composer: "Petzold", Date: "1725"},
		{Label: "Lost", Media: "IU/MediaObject/77", End: 50000, Work: "Octandre", Composer: "Varèse", Date: "1923"},
		{
			Label: "Arpeggios", Media: "Sample/MediaObject/4", Begin: 10000, End: 40000, Work: "Prelude", Composer: "Bach", Date: "1722",
			Bookmarks: []playlist.Bookmark{{Name: "Bass falls", Offset: 12000}},
		},
		{Label: "Refrain", Media: "Sample/MediaObject/7", End: 20000, Work: "Bagatelle", Composer: "Beethoven"},
	}
}

// openWeekOne gives the window of a playlist, and the file that it came from.
func openWeekOne(t *testing.T) (window, string) {
	path := filepath.Join(t.TempDir(), "week.v2p")
	require.NoError(t, playlist.WriteFile(path, &playlist.Playlist{Title: "Week 1", Items: weekOne()}))
	w := launch(t, sampleLibrary(t), path).window("Week 1 – Playlist")
	w.awaitText("4 items")
	return w, path
}

func (w window) savedPlaylist(path string) *playlist.Playlist {
	w.choose("Save")
	w.await("the dot to go", func() bool { return []rune(w.Title())[0] != '•' })
	p, _, err := playlist.ReadFile(path)
	require.NoError(w.t, err)
	return p
}

func itemLabels(p *playlist.Playlist) (labels []string) {
	for _, item := range p.Items {
		labels = append(labels, item.Label)
	}
	return labels
}

// retype replaces what the last field with some text holds, and presses Enter.
func (w window) retype(old, text string) {
	w.t.Helper()
	for _, field := range slices.Backward(drawn[*kit.Entry](w)) {
		if field.Text == old {
			field.Take(w.Canvas())
			w.write(text)
			w.press(fyne.KeyReturn)
			return
		}
	}
	require.FailNow(w.t, "no field holds "+old)
}

func TestPlaylistSkipsWhatIsUnavailable(t *testing.T) {
	w, _ := openWeekOne(t)
	assert.True(t, w.shows("4 items · 1 unavailable · 0:51"), w.texts())
	assert.Equal(t, "Dance", w.marked())
	w.press(fyne.KeyDown, fyne.KeyReturn)
	assert.True(t, w.shows("is skipped: its recording is not in this library"), w.texts())
	assert.False(t, w.playing())

	w.press(fyne.KeySpace)
	w.playUntil("the item after the lost one", func() bool { return w.marked() == "Arpeggios" })
	w.press(fyne.KeySpace, fyne.KeyDown, fyne.KeyDown, fyne.KeyReturn)
	assert.True(t, w.shows("Item 3 · 0:12"), w.texts())
}

func TestPlaylistEditsAreSavedAndTheMusicKeepsItsPlace(t *testing.T) {
	w, path := openWeekOne(t)
	w.click("Bass falls")
	w.press(fyne.KeyReturn, fyne.KeySpace, fyne.KeyUp)
	w.shift(fyne.KeyUp, fyne.KeyUp)
	assert.Equal(t, "• Week 1 – Playlist", w.Title())
	w.retype("0:10.000", "15")
	assert.True(t, w.shows("Item 1 · 0:07"), w.texts())
	w.retype("0:40.000", "9:00")
	assert.True(t, w.shows("The recording ends at 1:44.154."), w.texts())
	w.retype("Bach", "J. S. <Bach>")
	w.press(fyne.KeyRight)
	w.choose("Bookmark in This Playlist")
	w.click("Dance")
	w.press(fyne.KeyDelete)

	p := w.savedPlaylist(path)
	assert.Equal(t, []string{"Arpeggios", "Lost", "Refrain"}, itemLabels(p))
	first := p.Items[0]
	assert.Equal(t, []any{playlist.MediaOffset(15000), playlist.MediaOffset(40000), "J. S. <Bach>"}, []any{first.Begin, first.End, first.Composer})
	require.Len(t, first.Bookmarks, 2)
	assert.EqualValues(t, 7000, first.Bookmarks[0].Offset)
	assert.Equal(t, "Arpeggios 0:12", first.Bookmarks[1].Name)

	w.choose("Undo")
	assert.True(t, w.shows("Dance"))
	w.choose("Redo")
	assert.Equal(t, "Week 1 – Playlist", w.Title())
}

func TestPlaylistItemsAreDragged(t *testing.T) {
	w, path := openWeekOne(t)
	var dragged fyne.Draggable
	var rowCorner, target fyne.Position
	walk(w.layers(), fyne.Position{}, func(object fyne.CanvasObject, corner fyne.Position) {
		if text, ok := object.(*canvas.Text); ok && text.Text == "Refrain" {
			target = corner
		}
		if row, ok := object.(interface {
			fyne.Draggable
			fyne.SecondaryTappable
		}); ok && dragged == nil {
			dragged, rowCorner = row, corner
		}
	})
	dragged.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{AbsolutePosition: target, Position: target.Subtract(rowCorner)}})
	dragged.DragEnd()
	assert.Equal(t, []string{"Lost", "Arpeggios", "Dance", "Refrain"}, itemLabels(w.savedPlaylist(path)))
}

func TestNewPlaylistTakesTracksRangesAndBookmarks(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(v2x.Player{Container: v2x.ContainerRef{ID: "Sample/Container/4", Offset: 60000}})
	listening := p.window("Prelude in C major (flowing, synthesized) – Player")
	p.await("the bookmarks", func() bool { _, loaded := p.shell.Bookmarks().Tree(); return loaded })
	listening.choose("Bookmark This Place")

	p.shell.Open(v2x.Playlist{Title: "Exam"})
	w := p.window("Exam – Playlist")
	w.awaitText("This playlist is empty")
	assert.Empty(t, drawn[*kit.Slider](w), "there is nothing to play")
	w.choose("Add Tracks…")
	w.write("elise lyrical")
	w.press(fyne.KeyReturn) // before the search has answered
	w.awaitText("1 item")
	w.retype("3:15.277", "0:00")
	assert.True(t, w.shows("The end must come after the start."), w.texts())
	w.retype("0:00", "12.5")
	w.awaitText("2 items")
	w.press(fyne.KeyEscape)
	w.choose("Add Bookmarks…")
	w.press(fyne.KeyReturn)
	w.awaitText("3 items")
	assert.True(t, w.shows("Item 1 · 0:00"), w.texts())

	w.choose("Close Window")
	w.awaitText("Save the changes to “Exam”?")
	w.press(fyne.KeyReturn)
	path := filepath.Join(t.TempDir(), "exam")
	w.write(path)
	w.press(fyne.KeyReturn)
	p.await("the window to close", func() bool { return len(p.titles()) == 2 })

	saved, _, err := playlist.ReadFile(path + ".v2p")
	require.NoError(t, err)
	require.Equal(t, []string{"Für Elise", "Für Elise [0:00–0:12]", "Track 1. Prelude in C major [1:00]"}, itemLabels(saved))
	assert.EqualValues(t, []playlist.MediaOffset{195277, 12500, 60000, 104154}, []playlist.MediaOffset{saved.Items[0].End, saved.Items[1].End, saved.Items[2].Begin, saved.Items[2].End})
	assert.Equal(t, []string{"Für Elise", "Beethoven, Ludwig van", "1810"}, []string{saved.Items[1].Work, saved.Items[1].Composer, saved.Items[1].Date})
}

func TestPassagesGivenToALoadingPlaylistArriveOrAreNamed(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(v2x.Playlist{Title: "Mixed", Passages: []v2x.Passage{
		{Label: "Elsewhere", Command: v2x.Player{Container: v2x.ContainerRef{ID: "IU/Container/6"}}},
		{Label: "Episode", Command: v2x.Opus{Work: v2x.WorkRef{ID: "Sample/Work/3", StartNode: 31, EndNode: 31}}},
	}})
	w := p.window("• Mixed – Playlist")
	assert.Equal(t, "Episode", w.marked())
	assert.True(t, w.shows("“Elsewhere” was left out"), w.texts())
}

func TestBrokenPlaylistGivesItsLine(t *testing.T) {
	path := fixture.Write(t, filepath.Join(t.TempDir(), "broken.v2p"), []byte("<Playlist>\n<ContainerStructure>\n</Item>"))
	p := launch(t, sampleLibrary(t), path)
	p.window(p.titles()[0]).awaitText("line 3: <ContainerStructure> from line 2 is closed by </Item>")
}
