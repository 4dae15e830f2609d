package app

import (
	"image/color"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/internal/server/servertest"
	"reprise/player/playlist"
	"reprise/v2x"
)

// tipped gives the button whose tooltip is some text.
func (w window) tipped(tip string) *kit.Button {
	w.t.Helper()
	buttons := drawn[*kit.Button](w)
	i := slices.IndexFunc(buttons, func(b *kit.Button) bool { return b.Tip == tip })
	require.GreaterOrEqual(w.t, i, 0, "no button has the tip %q", tip)
	return buttons[i]
}

func TestAStudentsWindowsFitASmallScreenAtDoubleScale(t *testing.T) {
	list, _ := openWeekOne(t)
	fits := func(w window) {
		t.Helper()
		const width, heightBelowTheMenus = 636, 320 // of 1280 by 720 pixels, less the window's frame
		assert.LessOrEqual(t, w.Content().MinSize().Width, float32(width), w.Title())
		assert.LessOrEqual(t, w.Content().MinSize().Height, float32(heightBelowTheMenus), w.Title())
	}
	fits(list)
	list.choose("Drill…")
	fits(list)
	list.press(fyne.KeyReturn)
	fits(list)
	for title, command := range map[string]v2x.Command{
		"Für Elise – Opus":                         v2x.Opus{Work: v2x.WorkRef{ID: "Sample/Work/3"}},
		"Für Elise (score) – Viewer":               v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/9", EndOffset: 2}},
		"Für Elise (steady, synthesized) – Player": playerAt("Sample/Container/7", 0, 0),
		"Library – Search":                         v2x.Search{},
		"Reprise – Bookmarks":                      v2x.Bookmarks{},
	} {
		list.shell.Open(command)
		fits(list.window(title))
	}
}

func TestEachWindowOfMusicHasABookmarkButton(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.await("the bookmarks", func() bool { _, loaded := p.shell.Bookmarks().Tree(); return loaded })
	for title, command := range map[string]v2x.Command{
		"Für Elise – Opus":                         v2x.Opus{Work: v2x.WorkRef{ID: "Sample/Work/3"}},
		"Für Elise (score) – Viewer":               v2x.Viewer{Container: v2x.ContainerRef{ID: "Sample/Container/9"}},
		"Für Elise (steady, synthesized) – Player": playerAt("Sample/Container/7", 0, 0),
	} {
		p.shell.Open(command)
		p.window(title).tipped("Bookmark This Place (" + kit.Ctrl(fyne.KeyD).String() + ")").OnTapped()
	}
	tree, _ := p.shell.Bookmarks().Tree()
	assert.Len(t, tree.Root().Children, 3)
	p.shell.Open(v2x.Bookmarks{})
	p.window("Reprise – Bookmarks").awaitText("Page 1 Für Elise (score)")
}

func TestAPlaylistHasThePlayersWaveformAndKeys(t *testing.T) {
	w, path := openWeekOne(t)
	assert.True(t, w.shows("Dance Minuet"), "an item's work stands beside a label that lacks it")
	for _, label := range []string{"Add Tracks…", "Speed and Pitch…", "Start a Range Here", "Start the Item Here"} {
		assert.NotNil(t, item(label, w.MainMenu().Items...).Shortcut, "%s has lost its key to another", label)
	}
	w.await("the waveform", func() bool {
		return slices.ContainsFunc(picturesIn(w.seekBar()), func(picture *canvas.Image) bool {
			size := picture.Image.Bounds().Size()
			for x := range size.X {
				if _, _, _, ink := picture.Image.At(x, size.Y/4).RGBA(); ink > 0 {
					return true
				}
			}
			return false
		})
	})
	w.press(fyne.KeyRight, fyne.KeyA, fyne.KeyRight, fyne.KeyB, fyne.KeyR)
	assert.True(t, w.shows("0:05–0:10 will repeat."), w.texts())
	assert.Equal(t, theme.Color(theme.ColorNameFocus), backgroundOf(w.tipped("Loop the Range (R)")))
	assert.Equal(t, "Week 1 – Playlist", w.Title(), "a range changes no item")

	w.press(fyne.KeyEscape)
	w.shift(fyne.KeyA)
	assert.EqualValues(t, 14000, w.savedPlaylist(path).Items[2].Begin)
}

func backgroundOf(button *kit.Button) (fill color.Color) {
	walk([]fyne.CanvasObject{button}, fyne.Position{}, func(object fyne.CanvasObject, _ fyne.Position) {
		if box, ok := object.(*canvas.Rectangle); ok && fill == nil {
			fill = box.FillColor
		}
	})
	return fill
}

func TestADrillOfOneWorkUsesCardsAndShowsItsNoticeWithTheAnswer(t *testing.T) {
	school, path := servertest.New(t), filepath.Join(t.TempDir(), "week.v2p")
	grant(t, school, "Sample/Container/4", "The Bach Society")
	require.NoError(t, playlist.WriteFile(path, &playlist.Playlist{Title: "Week 1", Items: weekOne()[2:3]}))
	w := visit(t, school, path).window("Week 1 – Playlist")
	w.awaitText("1 item")
	w.choose("Drill…")
	w.press(fyne.KeyReturn)
	require.True(t, w.shows("Say it to yourself"), w.texts())
	assert.False(t, w.shows("Bach"), w.texts())
	w.press(fyne.KeyReturn)
	w.click("© The Bach Society")
	assert.True(t, w.shows("Rights holder The Bach Society"), w.texts())
}

func TestSearchLeadsToADrill(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.window("Library – Search").click("New Drill")
	w := p.window("Listening drill – Playlist")
	w.awaitText("This playlist is empty")
	w.choose("Rename the Playlist")
	w.write("Exam")
	assert.Equal(t, "• Exam – Playlist", w.Title())
}

func TestNextSectionPassesTheSilenceBeforeTheFirst(t *testing.T) {
	p := launch(t, sampleLibrary(t))
	p.shell.Open(v2x.Opus{Instantiations: []v2x.InstantiationRef{{ID: v2x.ID(steadyElise)}}})
	w := p.window("Für Elise – Opus")
	w.choose("Back to the Start")
	w.choose("Next Section")
	assert.Equal(t, "0:09", clock.Format(clock.Duration(w.frame().Place().Command.(v2x.Opus).Instantiations[0].Offset)), "the theme is repeated")
}
