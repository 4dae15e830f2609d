package app

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/bookmarksui"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/assets"
	"reprise/bookmarks"
	"reprise/internal/bookmarkfile"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/bookmarkstore"
	"reprise/internal/clock"
	"reprise/internal/library"
	"reprise/internal/localuser"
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
	other := bookmarkstore.Open(w.shell.Library, localuser.Login(), func() {})
	require.NoError(t, other.Edit("Add", func(tree *bookmarks.Tree) (*bookmarks.Tree, error) {
		return tree.Insert("", "", bookmarks.NewFolder("Theirs"))
	}))
	require.NoError(t, other.Close())
	w.awaitText("Theirs")
	assert.Len(t, w.bookmarks(), 3)
}

// elsewhere makes an edit in another program, and waits for it to arrive.
func (w window) elsewhere(edit func(*bookmarks.Tree) (*bookmarks.Tree, error)) {
	other := bookmarkstore.Open(w.shell.Library, localuser.Login(), func() {})
	before, _ := w.shell.Bookmarks().Tree()
	w.await("the other program", func() bool {
		tree, _ := other.Tree()
		return assert.ObjectsAreEqual(before.Root().Children, tree.Root().Children)
	})
	require.NoError(w.t, other.Edit("Theirs", edit))
	require.NoError(w.t, other.Close())
	w.await("the other program's edit", func() bool {
		now, _ := w.shell.Bookmarks().Tree()
		return now != before && now == w.shell.marks.told
	})
}

func (w window) deleteElsewhere(ids ...bookmarks.ID) {
	w.elsewhere(func(tree *bookmarks.Tree) (*bookmarks.Tree, error) { return tree.Remove(ids...), nil })
}

func TestTypingBringsBackWhatAnotherProgramDeleted(t *testing.T) {
	w := openHandout(t)
	a, b := w.bookmarks()[0], w.bookmarks()[1]
	w.press(fyne.KeyDown, fyne.KeyN)
	w.deleteElsewhere(a.ID)
	assert.True(t, w.shows("Another program has deleted this."), w.texts())
	w.write("the coda")
	w.press(fyne.KeyEscape)
	require.Equal(t, "Week .b .a lost", w.outline())
	assert.Equal(t, []string{"", "the coda"}, []string{w.bookmarks()[0].Annotation, w.bookmarks()[1].Annotation})

	w.press(fyne.KeyUp, fyne.KeyF2)
	w.write("Refrain")
	w.deleteElsewhere(b.ID)
	w.press(fyne.KeyReturn)
	assert.Equal(t, "Week .a .Refrain lost", w.outline())

	w.press(fyne.KeyN)
	w.deleteElsewhere(b.ID)
	w.press(fyne.KeyEscape)
	assert.Equal(t, "Week .a lost", w.outline(), "a note that was not changed brings nothing back")
}

func TestANoteOutlivesTheDeletionOfEveryBookmark(t *testing.T) {
	w := openHandout(t)
	tree, _ := w.shell.Bookmarks().Tree()
	w.press(fyne.KeyDown, fyne.KeyN)
	w.deleteElsewhere(tree.Root().Children[0].ID, tree.Root().Children[1].ID)
	w.write("kept")
	w.press(fyne.KeyEscape)
	require.Equal(t, "a", w.outline())
	assert.Equal(t, "kept", w.bookmarks()[0].Annotation)
}

func TestTheNameBeingTypedStaysOnItsRow(t *testing.T) {
	w := openHandout(t)
	w.press(fyne.KeyF2)
	field, first := w.Canvas().Focused().(*kit.Entry), w.bookmarks()[2].ID
	top := field.Position().Y
	w.elsewhere(func(tree *bookmarks.Tree) (*bookmarks.Tree, error) {
		return tree.Move([]bookmarks.ID{first}, "", tree.Root().Children[0].ID)
	})
	assert.Equal(t, top+28+theme.Padding(), field.Position().Y)

	w.write("Exam")
	test.Scroll(w.Canvas(), fyne.NewPos(200, 400), 0, -40)
	assert.Equal(t, "lost Exam .a .b", w.outline(), "scrolling ends the typing")
}

func TestALongNameOrSearchDoesNotStretchTheWindow(t *testing.T) {
	long := strings.Repeat("long\nword ", 300)
	node := bookmarks.NewBookmark(long, bookmarks.Bookmark{FullName: long, Command: playerAt("IU/Container/6", 0, 0)})
	w := launch(t, t.TempDir(), bookmarkFile(t, node)).window(bookmarksTitle)
	w.awaitText("1 new bookmark")
	w.press(fyne.KeyReturn)
	w.awaitText("not in this library")
	assert.Equal(t, bookmarksui.Size, w.Content().MinSize().Max(bookmarksui.Size))
	drawn[*kit.Entry](w)[0].SetText(strings.Repeat("other words ", 300))
	assert.Equal(t, bookmarksui.Size, w.Content().MinSize().Max(bookmarksui.Size))
}

func TestABookmarkOpensOnceAnotherProgramHasAddedItsRecording(t *testing.T) {
	folder := t.TempDir()
	w := launch(t, folder, handout(t)).window(bookmarksTitle)
	w.awaitText("3 new bookmarks")
	w.press(fyne.KeyReturn)
	w.awaitText("a Unavailable")
	other, err := library.Open(t.Context(), folder)
	require.NoError(t, err)
	require.NoError(t, other.Seed(t.Context(), assets.Sample()))
	require.NoError(t, other.Close())
	w.press(fyne.KeyDown, fyne.KeyReturn)
	assert.Contains(t, w.program.window(briskTitle).texts(), "0:20")
	assert.False(t, w.shows("a Unavailable"))
}

func TestARowsMenuActsOnThatRow(t *testing.T) {
	w := openHandout(t)
	w.press(fyne.KeyDown)
	w.shift(fyne.KeyDown)
	type row interface {
		fyne.CanvasObject
		fyne.SecondaryTappable
		fyne.Draggable
	}
	rows := slices.DeleteFunc(drawn[row](w), func(r row) bool { _, field := r.(*kit.Entry); return field })
	rows[1].TappedSecondary(&fyne.PointEvent{})
	w.press(fyne.KeyEscape)
	w.choose("Rename")
	assert.Equal(t, "a", w.Canvas().Focused().(*kit.Entry).Text)
}

func TestAPlaylistOfSearchResultsHasEachBookmarkOnce(t *testing.T) {
	folder := bookmarks.NewFolder("Minuets")
	folder.Children = []*bookmarks.Node{bookmarks.NewBookmark("Minuet", bookmarks.Bookmark{Command: playerAt("Sample/Container/1", 0, 2000)})}
	w := launch(t, sampleLibrary(t), bookmarkFile(t, folder)).window(bookmarksTitle)
	w.awaitText("1 new bookmark")
	w.press(fyne.KeyReturn)
	drawn[*kit.Entry](w)[0].SetText("minuet")
	w.choose("All")
	w.choose("Make a Playlist")
	list := w.window("• Minuets – Playlist")
	assert.Contains(t, list.texts(), "1 item · 0:02")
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
