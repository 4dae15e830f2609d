// Package bookmarksui is the Bookmarks window: the user's tree of folders and bookmarks.
package bookmarksui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/bookmarks"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/bookmarkstore"
	"reprise/v2x"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(940, 600)

// Window is a Bookmarks window. Its methods are for the UI thread.
type Window struct {
	frame   *frame.Frame
	store   *bookmarkstore.Store
	outline *bookmarkoutline.Outline

	search  *kit.Entry
	list    *kit.List
	rows    fyne.CanvasObject
	body    *fyne.Container
	main    *fyne.Container
	message string
	panel   *panel
	renamer
	availability
	// drop is where the drag under way would end.
	drop         *bookmarkoutline.Drop
	importAction *kit.Action
	showMenu     func(at fyne.Position)
	// whenLoaded waits for the tree.
	whenLoaded []func()
}

// Open fills a frame with the Bookmarks window.
func Open(f *frame.Frame) *Window {
	w := &Window{frame: f, store: f.Shell.Bookmarks(), outline: bookmarkoutline.New(bookmarks.NewTree()), search: kit.NewEntry(), body: container.NewStack()}
	w.asked, w.missing = map[v2x.ID]bool{}, map[v2x.ID]bool{}
	w.list = kit.NewList(func() int { return len(w.outline.Rows()) }, func() *row { return newRow(w) }, func(index int, r *row) { r.show(index) })
	w.rows, w.panel = container.NewStack(kit.Inset(w.list, 6, 6), w.prepareRenaming()), newPanel(w)
	w.search.PlaceHolder, w.search.Icon, w.search.OnKey = "Search names and notes", theme.SearchIcon(), w.searchKey
	w.search.OnChanged = func(text string) {
		w.outline.Search(text)
		w.moved()
	}
	f.Link = func() v2x.Command {
		if current := w.outline.Current(); current != nil && current.Bookmark != nil {
			return current.Bookmark.Command
		}
		return nil
	}
	f.Offers = w.offers
	tools := w.setMenus()
	f.OnBookmarks = func(*bookmarks.Tree) { w.reload() }
	f.OnUser = func() {
		w.settle()
		w.store = f.Shell.Bookmarks()
		w.reload()
	}
	f.OnClose(w.panel.commit)
	f.SetSubject("Reprise")
	w.main = kit.Row(0, w.body, w.body, w.panel.object)
	f.SetContent(kit.Column(0, w.main, kit.Toolbar(w.search, w.search, kit.Gap(4), tools), kit.NewRule(), w.main))
	w.reload()
	return w
}

// reload shows the store's present tree.
func (w *Window) reload() {
	tree, loaded := w.store.Tree()
	if tree != w.outline.Tree() {
		w.outline.SetTree(tree)
		w.checkRecords()
	}
	if w.update(); loaded {
		waiting := w.whenLoaded
		w.whenLoaded = nil
		for _, next := range waiting {
			next()
		}
	}
}

func (w *Window) update() {
	var message kit.Message
	switch _, loaded := w.store.Tree(); {
	case len(w.outline.Rows()) > 0:
	case !loaded && w.store.Err() != nil:
		message = kit.Message{Icon: theme.WarningIcon(), Title: "Your bookmarks cannot be opened", Detail: frame.Explain(w.store.Err()) + " Reprise keeps trying."}
	case !loaded:
		message = kit.Message{Title: "Opening your bookmarks…"}
	case w.outline.Searching():
		message = kit.Message{Icon: theme.SearchIcon(), Title: "Nothing matches “" + kit.Body.Shorten(w.search.Text, 240) + "”"}
	default:
		message = kit.Message{
			Icon: look.Bookmark, Title: "No bookmarks yet", Actions: []*kit.Action{w.importAction},
			Detail: "Press " + kit.Ctrl(fyne.KeyD).String() + " while you listen or read to keep the place. A file of bookmarks can be dropped here.",
		}
	}
	if message.Title != w.message || len(w.body.Objects) == 0 {
		if w.message, w.body.Objects = message.Title, []fyne.CanvasObject{w.rows}; message.Title != "" {
			w.body.Objects[0] = message.Object()
		}
		w.body.Refresh()
	}
	w.list.Refresh()
	w.placeField()
	w.panel.update()
	if wanted := message.Title == "" || w.panel.orphaned(); wanted != w.panel.object.Visible() {
		kit.SetVisible(w.panel.object, wanted)
		w.main.Refresh()
	}
}

// moved shows a new selection, and scrolls to it.
func (w *Window) moved() {
	w.update()
	if current := w.outline.Current(); current != nil && w.list.Size().Height > 0 {
		w.list.ScrollTo(w.outline.Index(current.ID))
	}
}

// GoTo selects a node wherever it is.
func (w *Window) GoTo(id bookmarks.ID) {
	w.search.SetText("")
	w.outline.Show(id)
	w.outline.Select(w.outline.Index(id))
	w.moved()
}

// edit changes the tree, or says why not.
func (w *Window) edit(name string, change func(*bookmarks.Tree) (*bookmarks.Tree, error)) bool {
	w.settle()
	made := w.try(w.store.Edit(name, change))
	w.reload()
	return made
}

// settle keeps what is being typed, before a shortcut acts on the tree.
func (w *Window) settle() {
	if canvas := w.frame.Window.Canvas(); w.renamed.Node != nil || canvas.Focused() == w.panel.note {
		canvas.Unfocus()
	}
	w.panel.commit()
}

func (w *Window) try(err error) bool {
	if err != nil {
		w.frame.Remark(kit.Sentence(err))
	}
	return err == nil
}

func (w *Window) searchKey(event *fyne.KeyEvent) bool {
	switch step, moves := kit.ListStep(event); {
	case moves:
		w.frame.Window.Canvas().Unfocus()
		w.step(step, false)
	case kit.IsEnter(event):
		w.open()
	case event.Name == fyne.KeyEscape && w.search.Text != "":
		w.search.SetText("")
	default:
		return false
	}
	return true
}
