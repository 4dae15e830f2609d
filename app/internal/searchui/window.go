// Package searchui is the Search window: the library, filtered as the user types.
package searchui

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/words"
	"reprise/v2x"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(900, 620)

const pageSize = 100

// Window is a Search window. Its methods are for the UI thread.
type Window struct {
	frame  *frame.Frame
	entry  *kit.Entry
	count  *kit.Text
	list   *kit.List
	body   *fyne.Container
	rows   fyne.CanvasObject
	footer *fyne.Container

	sampleOffered bool

	results api.Results
	// ranked are listed before all else. fetched counts the results that the library has given apart from those.
	ranked   []catalog.ID
	fetched  int
	selected int
	// cancel ends the request under way, and is nil when there is none.
	cancel context.CancelFunc
	// pending is an Enter that was typed before its results came.
	pending func()
}

// Open fills a frame with the Search window.
func Open(f *frame.Frame, command v2x.Search) *Window {
	w := &Window{frame: f, entry: kit.NewEntry(), count: kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignTrailing)).Reserve("000000 results")}
	w.list = kit.NewList(func() int { return len(w.results.Results) }, func() *row { return newRow(w) }, w.showRow)
	w.rows, w.body = kit.Inset(w.list, 6, 8), container.NewStack(kit.Message{Title: "Opening the library…"}.Object())
	w.entry.PlaceHolder = "Search by composer, title or performer"
	w.entry.Icon = theme.SearchIcon()
	w.entry.OnChanged = func(string) { w.Reload() }
	w.entry.OnKey, w.list.OnKey = w.key, w.key

	w.ranked = rank(command.Items)
	f.Place = func() frame.Place { return frame.Place{Command: command} }
	f.SetSubject("Library")
	f.SetMenus(kit.Menu{Title: "Library", Actions: []*kit.Action{
		{Label: "Search", Key: kit.Ctrl(fyne.KeyF), Do: func() { w.entry.Take(f.Window.Canvas()) }},
		{Label: "Refresh", Key: kit.Ctrl(fyne.KeyR), Do: w.Reload},
		nil,
		{Label: withScore.label, Key: withScore.key, Do: func() { w.openSelected(withScore) }},
		{Label: listen.label, Key: listen.key, Do: func() { w.openSelected(listen) }},
		{Label: view.label, Key: view.key, Do: func() { w.openSelected(view) }},
		nil,
		{Label: "Play or Pause the Open Recording", Key: kit.Plain(fyne.KeySpace), Do: f.Shell.PlayPause},
	}})
	buttons := kit.Row(2, nil)
	for _, action := range f.Shell.ImportActions(f) {
		buttons.Add(kit.NewIconButton(action))
	}
	toolbar := kit.Toolbar(w.entry, w.entry, w.count, kit.Gap(8), buttons)
	f.SetContent(kit.Column(0, w.body, toolbar, kit.NewRule(), w.body, kit.NewRule(), w.timelineBar()))
	f.Window.Canvas().Focus(w.entry)
	w.Reload()
	return w
}

// Reload searches again for what has been typed.
func (w *Window) Reload() { w.fetch(0) }

// fetch reads the page of results at an offset, in place of any request under way.
func (w *Window) fetch(offset int) {
	if w.cancel != nil {
		w.cancel()
	}
	ctx, cancel := context.WithCancel(w.frame.Context())
	w.cancel, w.pending = cancel, nil
	query := api.Query{Keyword: w.entry.Text, Offset: offset, Limit: pageSize}
	go func() {
		var first, page api.Results
		library, err := w.frame.Shell.Library(ctx)
		if err == nil {
			page, err = library.Search(ctx, query)
		}
		if err == nil && offset == 0 && len(w.ranked) > 0 {
			first, err = library.Search(ctx, api.Query{Keyword: query.Keyword, IDs: w.ranked, Limit: api.MaxLimit})
		}
		w.frame.Do(func() {
			if ctx.Err() == nil {
				cancel()
				w.cancel = nil
				w.receive(query, first, page, err)
			}
		})
	}()
}

func (w *Window) receive(query api.Query, first, page api.Results, err error) {
	if err != nil {
		w.results = api.Results{}
		w.count.SetText("")
		w.setBody(frame.Failure("The library cannot be opened", err, w.Reload).Object())
		return
	}
	if query.Offset > 0 {
		first = w.results
	}
	w.fetched = query.Offset + len(page.Results)
	page.Results = slices.Concat(first.Results, slices.DeleteFunc(page.Results, func(l api.Listing) bool { return slices.Contains(w.ranked, l.ID) }))
	w.results = page
	w.offerSample()
	w.count.SetText(words.Count(page.Total, "result"))
	switch {
	case len(page.Results) > 0:
		if w.setBody(w.rows); query.Offset == 0 {
			w.selected = 0
			w.list.ScrollToTop()
		}
		w.list.Refresh()
	case len(words.Split(query.Keyword)) > 0:
		w.setBody(kit.Message{
			Icon: theme.SearchIcon(), Title: "Nothing matches “" + kit.Body.Shorten(query.Keyword, 320) + "”", Detail: "Try fewer words, or only the start of a name.",
		}.Object())
	default:
		w.count.SetText("")
		w.setBody(kit.Message{
			Icon: look.Work, Title: "This library is empty", Actions: w.frame.Shell.ImportActions(w.frame),
			Detail: "Drop a recording, a PDF or a folder on this window, or choose one to import.",
		}.Object())
	}
	if pending := w.pending; pending != nil {
		w.pending = nil
		pending()
	}
}

func (w *Window) setBody(content fyne.CanvasObject) {
	if w.body.Objects[0] != content {
		w.body.Objects[0] = content
		w.body.Refresh()
	}
}

func (w *Window) showRow(index int, r *row) {
	r.show(index, w.results.Results[index])
	if index == len(w.results.Results)-1 && w.fetched < w.results.Total && w.cancel == nil {
		w.fetch(w.fetched)
	}
}

func (w *Window) choose(index int) {
	w.selected = max(min(index, len(w.results.Results)-1), 0)
	w.list.Refresh()
	w.list.ScrollTo(w.selected)
}

func (w *Window) key(event *fyne.KeyEvent) bool {
	switch step, moves := kit.ListStep(event); {
	case moves:
		w.choose(w.selected + step)
	case kit.IsEnter(event):
		w.openSelected(ways...)
	case event.Name == fyne.KeyEscape:
		w.entry.SetText("")
	default:
		return false
	}
	return true
}

// openSelected opens the selected result in the first of some ways that it allows.
func (w *Window) openSelected(allowed ...way) {
	if w.cancel != nil {
		w.pending = func() { w.openSelected(allowed...) }
		return
	}
	for _, way := range allowed {
		if w.selected < len(w.results.Results) {
			if command := way.command(w.results.Results[w.selected]); command != nil {
				w.frame.Shell.Open(command)
				return
			}
		}
	}
}
