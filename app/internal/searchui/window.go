// Package searchui is the Search window: the library, filtered as the user types, and the
// way from people to works to recordings and scores.
package searchui

import (
	"slices"
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/collectionview"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/words"
	"reprise/v2x"
)

// Size gives the window's size when it opens. A server's has room for courses beside the results.
func Size(server string) fyne.Size {
	if server != "" {
		return fyne.NewSize(1100, 620)
	}
	return fyne.NewSize(900, 620)
}

// Window is a Search window. Its methods are for the UI thread.
type Window struct {
	frame *frame.Frame
	commands
	entry                                   *kit.Entry
	count, trail, narrowed                  *kit.Text
	backButton, forwardButton, fieldsButton *kit.Button
	list                                    *kit.List
	column, top, trailBar, body, footer     *fyne.Container
	rows                                    fyne.CanvasObject
	form                                    *form
	browser                                 *collectionview.Browser

	sampleOffered bool
	warm          sync.Once

	history history
	// relevant are the records that the window's command ranks.
	relevant []catalog.ID
	// found answers asked.
	asked    api.Query
	found    found
	selected int
	asking   frame.Errand
	// pending is an Enter that was typed before its results came.
	pending func()
}

// Open fills a frame with the Search window. openDocument opens a course's timeline, bookmarks or playlist.
func Open(f *frame.Frame, command v2x.Search, openDocument func(label string, d collection.Document)) *Window {
	w := &Window{frame: f, entry: kit.NewEntry(), history: history{steps: []step{{}}}, relevant: rank(command)}
	w.commands = w.newCommands()
	w.count = kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignTrailing)).Reserve("000000 results")
	w.list = kit.NewList(func() int { return len(w.found.rows) }, func() *row { return newRow(w) }, w.showRow)
	w.rows, w.body = kit.Inset(w.list, 6, 8), container.NewStack(kit.Message{Title: "Opening the library…"}.Object())
	w.entry.Icon = theme.SearchIcon()
	w.entry.OnChanged = func(text string) { w.change(func(q *api.Query) { q.Keyword = text }) }
	w.entry.OnKey, w.list.OnKey = w.key, w.key

	f.Place = func() frame.Place { return frame.Place{Command: command} }
	f.SetSubject("Library")
	w.backButton, w.forwardButton, w.fieldsButton = kit.NewIconButton(w.back), kit.NewIconButton(w.forward), kit.NewIconButton(w.fields)
	buttons := kit.Row(2, nil)
	for _, action := range f.Shell.ImportActions(f) {
		buttons.Add(kit.NewIconButton(action))
	}
	w.trail, w.narrowed = kit.NewText("", kit.Strong), kit.NewText("", kit.Quiet)
	w.trailBar = kit.Inset(kit.Column(0, nil, w.trail, w.narrowed), 6, 20)
	w.top = kit.Column(0, nil, kit.Toolbar(w.entry, w.backButton, w.forwardButton, w.entry, w.fieldsButton, w.count, kit.Gap(8), buttons), kit.NewRule(), w.trailBar)
	w.column = kit.Column(0, w.body, w.top, w.body)
	w.browser = collectionview.New(f, w.column, openDocument)
	w.browser.OnTurn, w.browser.OnMenus = w.turned, w.setMenus
	w.setMenus()
	w.showStep()
	f.SetContent(kit.Column(0, w.browser.Object, w.browser.Object, kit.NewRule(), w.newFooter()))
	f.Window.Canvas().Focus(w.entry)
	w.Refresh()
	return w
}

// change edits the current step's query, and searches.
func (w *Window) change(edit func(*api.Query)) {
	s := w.history.current()
	edit(&s.query)
	s.selected, s.row = "", 0
	w.showStep()
	w.Reload()
}

// filter is change for what the menus tick.
func (w *Window) filter(edit func(*api.Query)) {
	w.change(edit)
	w.frame.RefreshMenus()
}

// arrive shows another step.
func (w *Window) arrive() {
	w.showStep()
	w.frame.RefreshMenus()
	w.entry.Resume(w.frame.Window.Canvas())
	w.Reload()
}

// showStep makes the controls say what the current step asks for.
func (w *Window) showStep() {
	s, height := w.history.current(), w.top.MinSize().Height
	hint := "Search by composer, title or performer"
	trail := strings.Join(slices.DeleteFunc([]string{s.person, s.work}, func(name string) bool { return name == "" }), "  ›  ")
	if trail != "" {
		hint = "Search among these"
	}
	if w.entry.Display(s.query.Keyword); w.entry.PlaceHolder != hint {
		w.entry.SetPlaceHolder(hint)
	}
	w.backButton.SetEnabled(w.history.canMove(-1))
	w.forwardButton.SetEnabled(w.history.canMove(1))
	w.fieldsButton.SetActive(w.formShown())
	narrowed := ""
	if w.formShown() {
		w.form.display(s.query)
	} else {
		narrowed = words.Line(narrowing(s.query)...)
	}
	changed := trail != w.trail.Text() || narrowed != w.narrowed.Text()
	w.trail.SetText(trail)
	w.narrowed.SetText(narrowed)
	kit.SetVisible(w.trail, trail != "")
	kit.SetVisible(w.narrowed, narrowed != "")
	if kit.SetVisible(w.trailBar, trail+narrowed != ""); changed || height != w.top.Size().Height && w.top.Size().Height > 0 {
		w.top.Refresh()
		w.column.Layout.Layout(w.column.Objects, w.column.Size())
	}
}

func (w *Window) showFound() {
	w.offerSample()
	w.browser.Retry()
	w.count.SetText(words.Count(w.found.total+w.found.people, "result"))
	if len(w.found.rows) == 0 {
		w.setBody(w.nothing().Object())
		return
	}
	w.setBody(w.rows)
	w.selected = max(slices.IndexFunc(w.found.rows, func(l api.Listing) bool { return l.ID == w.history.current().selected }), 0)
	w.list.ScrollToTop()
	if w.list.Refresh(); w.selected > 0 {
		w.list.ScrollTo(w.selected)
	}
}

func (w *Window) setBody(content fyne.CanvasObject) {
	if w.body.Objects[0] != content {
		w.body.Objects[0] = content
		w.body.Refresh()
	}
}

func (w *Window) showRow(index int, r *row) {
	if r.show(index, w.found.rows[index]); index == len(w.found.rows)-1 {
		w.fetchMore()
	}
}

func (w *Window) selection() (l api.Listing, chosen bool) {
	if w.selected >= len(w.found.rows) {
		return l, false
	}
	return w.found.rows[w.selected], true
}

func (w *Window) choose(index int) {
	w.selected = max(min(index, len(w.found.rows)-1), 0)
	if l, chosen := w.selection(); chosen {
		w.history.current().selected, w.history.current().row = l.ID, w.selected
	}
	w.list.Refresh()
	w.list.ScrollTo(w.selected)
}

func (w *Window) key(event *fyne.KeyEvent) bool {
	switch step, moves := kit.ListStep(event); {
	case moves:
		w.choose(w.selected + step)
	case kit.IsEnter(event) && !w.asking.Running() && len(w.found.rows) == 0 && w.found.suggestion != nil:
		w.respell()
	case kit.IsEnter(event):
		w.openSelected(ways...)
	case event.Name == fyne.KeyEscape && w.entry.Text != "":
		w.entry.SetText("")
	case event.Name == fyne.KeyEscape:
		w.startAgain()
	default:
		return false
	}
	return true
}
