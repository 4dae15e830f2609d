package app

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/bookmarks"
	"reprise/internal/bookmarkfile"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/bookmarkstore"
	"reprise/internal/clock"
	"reprise/v2x"
)

const bookmarksTitle = "Reprise – Bookmarks"

func (p *program) bookmarks() []*bookmarks.Node {
	var tree *bookmarks.Tree
	p.await("the bookmarks", func() (loaded bool) {
		tree, loaded = p.shell.Bookmarks().Tree()
		return loaded
	})
	return bookmarkoutline.Within(tree.Root())
}

// outline writes the whole tree, with a dot for each folder above a name.
func (p *program) outline() string {
	tree, _ := p.shell.Bookmarks().Tree()
	var lines []string
	for _, row := range bookmarkoutline.New(tree).Rows() {
		lines = append(lines, strings.Repeat(".", row.Depth)+row.Name)
	}
	return strings.Join(lines, " ")
}

func playerAt(container string, offset, end v2x.ContainerOffset) v2x.Player {
	return v2x.Player{Container: v2x.ContainerRef{ID: v2x.ID(container), Offset: offset, EndOffset: end}}
}

// handout writes a folder Week of bookmarks a and b, and a bookmark "lost" of a record that no library has.
func handout(t testing.TB) string {
	week := bookmarks.NewFolder("Week")
	week.Children = []*bookmarks.Node{
		bookmarks.NewBookmark("a", bookmarks.Bookmark{Command: playerAt("Sample/Container/1", 20_000, 22_000)}),
		bookmarks.NewBookmark("b", bookmarks.Bookmark{FullName: "Für Elise", Command: playerAt("Sample/Container/7", 61_000, 0)}),
	}
	return bookmarkFile(t, week, bookmarks.NewBookmark("lost", bookmarks.Bookmark{Command: playerAt("IU/Container/6", 0, 0)}))
}

func bookmarkFile(t testing.TB, nodes ...*bookmarks.Node) string {
	tree, err := bookmarks.NewTree().Insert("", "", nodes...)
	require.NoError(t, err)
	path := filepath.Join(t.TempDir(), "handout.v2b")
	require.NoError(t, bookmarkfile.Save(path, tree, "", bookmarkfile.Stamp{User: "teacher"}))
	return path
}

func openHandout(t *testing.T) window {
	w := launch(t, sampleLibrary(t), handout(t)).window(bookmarksTitle)
	w.awaitText("3 new bookmarks")
	assert.Empty(t, w.bookmarks(), "a preview adds nothing")
	w.press(fyne.KeyReturn)
	return w
}

func TestAPlayerBookmarksItsPlaceOrRangeAndPlaysOn(t *testing.T) {
	player := openRip(t)
	player.click("Courante")
	player.press(fyne.KeyRight)
	player.choose("Bookmark This Place")
	player.press(fyne.KeyA, fyne.KeyRight, fyne.KeyB)
	player.choose("Bookmark This Place")
	assert.True(t, player.playing())

	marks := player.bookmarks()
	require.Len(t, marks, 2)
	id := string(marks[0].Bookmark.Records()[0])
	assert.Equal(t, []string{"Track 1. Sarabande [0:01]", "Track 1. Sarabande [0:01–0:06]"}, []string{marks[0].Name, marks[1].Name})
	assert.Equal(t, "Partita; Track 1. Sarabande", marks[0].Bookmark.FullName)
	assert.Equal(t, playerAt(id, 9000, 0), marks[0].Bookmark.Command)
	assert.Equal(t, playerAt(id, 9000, 14_000), marks[1].Bookmark.Command)

	player.await("the menu", func() bool { return player.hasItem(marks[1].Name) })
	player.press(fyne.KeyEscape, fyne.KeyHome)
	player.choose(marks[1].Name)
	assert.Len(t, player.titles(), 2, "the window that has the recording goes there")
	player.playUntil("the end of the range", func() bool { return !player.playing() })
	assert.Contains(t, player.texts(), "0:14")
}

func TestAViewerBookmarksPages(t *testing.T) {
	viewer := openScan(t)
	viewer.press(fyne.KeyRight)
	viewer.choose("Bookmark This Place")
	viewer.press(fyne.KeyA, fyne.KeyRight, fyne.KeyRight, fyne.KeyB)
	viewer.choose("Bookmark This Place")
	marks := viewer.bookmarks()
	assert.Equal(t, "Page 2 Pages 2–4", viewer.outline())
	assert.Equal(t, "Scan; 2", marks[0].Bookmark.FullName)
	assert.Equal(t, v2x.Viewer{Container: v2x.ContainerRef{ID: marks[1].Bookmark.Records()[0], Offset: 1, EndOffset: 4}}, marks[1].Bookmark.Command)
}

func TestAnOpusBookmarkOutlivesTheProgramAndOpensItsBars(t *testing.T) {
	folder := sampleLibrary(t)
	opus, last := openElise(t, folder, bar(t, steadyElise, "25", 0).Interval.Begin+100), bar(t, eliseScore, "26", 0).Region
	opus.held = fyne.KeyModifierShift
	opus.clickOn(opus.page(), float32(last.X+last.Width/2), float32(last.Y+last.Height/2))
	opus.choose("Bookmark This Place")
	require.NoError(t, opus.shell.stop())

	p := relaunch(t, folder)
	search, name := p.window(searchTitle), "Melody in F major (M 25–26)"
	search.await("the menu", func() bool { return search.hasItem(name) })
	search.choose(name)
	again := p.window("Für Elise – Opus")
	assert.Contains(t, again.texts(), "m. 25")
	again.await("the range on the page", func() bool { return again.filled(look.SelectedTint) != nil })
	again.press(fyne.KeySpace)
	again.playUntil("the stop", func() bool { return !again.playing() })
	assert.Contains(t, again.texts(), clock.Format(clock.Duration(bar(t, steadyElise, "26", 0).Interval.End)))
}

func TestImportingTwiceDoublesNothingAndAMissingRecordIsKept(t *testing.T) {
	w := openHandout(t)
	w.awaitText("lost Unavailable")
	w.drop(handout(t))
	w.awaitText("0 new bookmarks, and 3 already there")
	w.press(fyne.KeyReturn, fyne.KeyEnd, fyne.KeyReturn)
	assert.Equal(t, "Week .a .b lost", w.outline())
	assert.Equal(t, []string{bookmarksTitle}, w.titles())
}

func TestTheTreeIsArrangedFromTheKeyboardAndUndone(t *testing.T) {
	w := openHandout(t)
	w.choose("New Folder")
	w.write("Exam")
	w.choose("Move Down") // which ends the typing
	w.choose("Move Up")
	w.press(fyne.KeyHome, fyne.KeyDown)
	w.shift(fyne.KeyDown)
	w.choose("Move Down")
	w.choose("Move Down")
	w.choose("Move into the Folder Above")
	assert.Equal(t, "Week Exam .a .b lost", w.outline())

	w.press(fyne.KeyHome, fyne.KeyF2)
	w.write("not kept")
	w.press(fyne.KeyEscape, fyne.KeyDown, fyne.KeyDown, fyne.KeyN)
	w.write("the modulation")
	w.press(fyne.KeyEscape, fyne.KeyUp, fyne.KeyDelete)
	assert.Equal(t, "Week lost", w.outline())
	w.choose("Undo")
	assert.Equal(t, "the modulation", w.bookmarks()[0].Annotation)
}

func TestSearchFindsNotesAndFullNamesAndEnterOpens(t *testing.T) {
	w := openHandout(t)
	w.choose("Search")
	w.write("fur")
	assert.False(t, w.shows("lost"))
	w.press(fyne.KeyReturn)
	assert.Contains(t, w.program.window("Für Elise (steady, synthesized) – Player").texts(), "1:01")
}

func TestOneFolderIsExportedAsAHandoutThatImportsAgain(t *testing.T) {
	w, path := openHandout(t), filepath.Join(t.TempDir(), "week")
	w.choose("Export as a Web Page…")
	w.write(path)
	w.press(fyne.KeyReturn)
	w.awaitText("Exported as week.html")

	student := launch(t, sampleLibrary(t), path+".html").window(bookmarksTitle)
	student.awaitText("2 new bookmarks")
	student.press(fyne.KeyReturn)
	assert.Equal(t, "Week .a .b", student.outline())
}

func TestTwoProgramsSeeEachOthersBookmarks(t *testing.T) {
	w := openHandout(t)
	other := bookmarkstore.Open(w.shell.Library, me(), func() {})
	require.NoError(t, other.Edit("Add", func(tree *bookmarks.Tree) (*bookmarks.Tree, error) {
		return tree.Insert("", "", bookmarks.NewFolder("Theirs"))
	}))
	require.NoError(t, other.Close())
	w.awaitText("Theirs")
	assert.Len(t, w.bookmarks(), 3)
}

func BenchmarkBookmarks(b *testing.B) {
	var weeks []*bookmarks.Node
	for week := range 100 {
		folder := bookmarks.NewFolder(fmt.Sprint("Week ", week))
		for i := range 100 {
			node := bookmarks.NewBookmark(fmt.Sprintf("Track %d. Allegro con brio [%d]", i, 100*week+i), bookmarks.Bookmark{
				FullName: "Symphonies 5 & 7; Dvořák", Command: playerAt(fmt.Sprint("IU/Container/", 100*week+i), 1000, 0),
			})
			node.Annotation = "Listen for the return of the first theme."
			folder.Children = append(folder.Children, node)
		}
		weeks = append(weeks, folder)
	}
	p := launch(b, b.TempDir())
	require.NoError(b, p.shell.Bookmarks().Edit("Fill", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Insert("", "", weeks...) }))
	require.Len(b, p.bookmarks(), 10_000)
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			f := p.shell.open(v2x.Bookmarks{})
			b.StopTimer()
			require.True(b, window{p, f.Window}.shows("Track 0"))
			f.Close()
			b.StartTimer()
		}
	})
	w := window{p, p.shell.open(v2x.Bookmarks{}).Window}
	b.Run("search", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			drawn[*kit.Entry](w)[0].SetText([]string{"dvorak theme", "brio 9999"}[i%2])
		}
		require.True(b, slices.ContainsFunc(w.texts(), func(text string) bool { return strings.HasPrefix(text, "Track") }))
	})
}
