// Package playlistui is the Playlist window: stretches of any recordings in an
// order, and the drill on them.
package playlistui

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/drillview"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/playlistedit"
	"reprise/internal/playlistsound"
	"reprise/internal/words"
	"reprise/player/playlist"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(1020, 600)

// Source is what a window opens.
type Source struct {
	// Playlist is nil for a new one, which is then called Title.
	Playlist *playlist.Playlist
	// Path is the file that the playlist came from, if any.
	Title, Path string
	// Warnings tell the user what was mended in reading it.
	Warnings []string
	// Kept means that a course has it, so that closing it unchanged loses nothing.
	Kept bool
}

// Window is an open playlist. Its methods are for the UI thread.
type Window struct {
	frame  *frame.Frame
	editor *playlistedit.Editor
	document
	additions
	playback

	// The rest is nil until the playlist has loaded.
	library   *client.Client
	table     *table
	inspector *inspector
	commands  *commands
	drill     *drillview.View
	summary   *kit.Text
	empty     fyne.CanvasObject
	side      fyne.CanvasObject
	content   fyne.CanvasObject

	drilling bool
	// notices dismiss those that may name an item.
	notices []func()
}

// Open fills a frame with the Playlist window.
func Open(f *frame.Frame, source Source) *Window {
	opened := &playlist.Playlist{Title: source.Title}
	if source.Playlist != nil {
		opened = source.Playlist.Clone()
		opened.Title = cmp.Or(opened.Title, source.Title)
	}
	w := &Window{frame: f, editor: playlistedit.New(opened)}
	w.openDocument(source.Path, source.Kept)
	frame.Load(f, "playlist", func(ctx context.Context, library *client.Client) (playlistsound.Shelf, error) {
		return playlistsound.Fetch(ctx, library, opened.Items)
	}, func(shelf playlistsound.Shelf, library *client.Client) {
		w.shelf, w.library = shelf, library
		w.build()
		w.warn(source.Warnings)
		w.addNext()
		f.OnUser = w.lookAgain
	})
	return w
}

// lookAgain finds the items that only someone who has signed in may hear.
func (w *Window) lookAgain() {
	items := slices.Clone(w.items())
	frame.Run(&frame.Errand{}, w.frame, func(ctx context.Context, library *client.Client) (playlistsound.Shelf, error) {
		return playlistsound.Fetch(ctx, library, items)
	}, func(shelf playlistsound.Shelf, err error) {
		if err != nil {
			return // the window says already that the connection is lost
		}
		if w.shelf, w.reshelved = w.shelf.With(shelf), true; !w.drilling {
			w.changed()
		}
	})
}

func (w *Window) build() {
	w.notice = rights.NewNotice(w.frame)
	w.bar = transportbar.New(w.frame, "Item", "Item 00 · 00:00")
	w.bar.AllowSelection(w.bookmarkAction())
	w.table, w.summary, w.commands = newTable(w), kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignTrailing)), newCommands(w)
	w.inspector, w.bar.OnChange = newInspector(w), w.follow
	w.empty = kit.Message{
		Icon: theme.ListIcon(), Title: "This playlist is empty", Actions: []*kit.Action{w.commands.addTracks, w.commands.addFolder},
		Detail: "Gather tracks, ranges and bookmarks from any recordings. Then play them in order, or test yourself on them.",
	}.Object()
	list := container.NewStack(w.table.object, w.empty)
	w.side = kit.Row(0, nil, kit.NewRule(), kit.Wide(kit.OnPanel(w.inspector.object), 290))
	body := kit.Row(0, list, list, w.side)
	w.content = w.notice.Under(kit.Column(0, body, w.commands.toolbar(w.summary), kit.NewRule(), body, w.bar.Object))
	w.showList()
}

// showList gives the window to the list, at first and after a drill.
func (w *Window) showList() {
	w.drilling = false
	w.frame.SetMenus(w.commands.menus...)
	w.frame.SetContent(w.content)
	w.frame.Shell.SetTransport(w.frame, w.bar)
	w.changed()
}

func (w *Window) items() []playlist.Item { return w.editor.Playlist().Items }

// changed brings everything up to date with the editor.
func (w *Window) changed() {
	w.lay()
	w.showTitle()
	w.summary.SetText(w.sumUp())
	kit.SetVisible(w.table.object, len(w.items()) > 0)
	kit.SetVisible(w.empty, len(w.items()) == 0)
	w.showPart(w.bar.Object, w.programme.Length > 0)
	w.showPart(w.side, len(w.items()) > 0 || w.frame.Window.Canvas().Focused() == w.inspector.title)
	w.table.update()
	w.inspector.update()
	w.commands.update()
}

func (w *Window) showPart(part fyne.CanvasObject, shown bool) {
	if shown != part.Visible() {
		kit.SetVisible(part, shown)
		w.content.Refresh()
	}
}

func (w *Window) rename() {
	w.showPart(w.side, true)
	w.inspector.title.Take(w.frame.Window.Canvas())
}

func (w *Window) sumUp() string {
	if len(w.items()) == 0 {
		return ""
	}
	skipped := ""
	if n := w.programme.Skipped(); n > 0 {
		skipped = fmt.Sprint(n, " unavailable")
	}
	return words.Line(words.Count(len(w.items()), "item"), skipped, clock.Format(w.programme.Length))
}

// edit makes a change, after any that is still being typed.
func (w *Window) edit(change func()) {
	w.frame.Window.Canvas().Unfocus()
	change()
	w.changed()
	w.table.reveal()
}

func (w *Window) startDrill() {
	var playable []playlist.Item
	for _, item := range w.items() {
		if item, err := w.shelf.Playable(item); err == nil {
			playable = append(playable, item)
		}
	}
	if len(playable) == 0 {
		w.frame.Remark("A drill needs items that can be played.")
		return
	}
	if w.bar.Playing() {
		w.bar.Toggle()
	}
	for _, dismiss := range w.notices {
		dismiss()
	}
	if w.drill == nil {
		w.drill = drillview.New(w.frame, w.bar.VolumeActions(), w.editor.Playlist().ExcerptLength(), w.showList)
	}
	w.notices, w.drilling = nil, true
	w.showTitle()
	w.drill.Show(playable, w.programme.Skipped(), w.shelf)
}
