// Package cataloguerui is the Cataloguer window, in which a librarian edits records.
package cataloguerui

import (
	"context"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
	"reprise/internal/client"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(1160, 660)

// Window is a Cataloguer window. Its methods are for the UI thread.
type Window struct {
	frame   *frame.Frame
	library *client.Client
	terms   catalog.Terms
	finder  *finder
	// wanted is the record to open once the library has answered.
	wanted catalog.ID

	// draft is nil until a record is opened.
	draft *cataloguing.Draft
	// visited ends with the open record, unless that is new.
	visited []catalog.ID
	// asked counts the records asked for, of which only the last is opened.
	asked int
	problems
	pages
	// busy means that the library is being asked to change the record.
	busy         bool
	clearNotices []func()

	body, editor           *fyne.Container
	title, stamp, summary  *kit.Text
	save, back, undo, redo *kit.Button
}

// Open fills a frame with the Cataloguer window.
func Open(f *frame.Frame) *Window {
	w := &Window{frame: f}
	f.SetSubject("Catalogue")
	frame.Load(f, "Cataloguer", func(ctx context.Context, library *client.Client) (catalog.Terms, error) {
		if err := library.Writable(ctx); err != nil {
			return nil, err
		}
		return library.Terms(ctx)
	}, func(terms catalog.Terms, library *client.Client) {
		w.terms, w.library = terms, library
		w.build()
		w.GoTo(w.wanted)
		go w.keepFresh()
	})
	return w
}

func (w *Window) build() {
	w.finder, w.body = newFinder(w), container.NewStack()
	w.title, w.stamp, w.summary = kit.NewText("", kit.Heading), kit.NewText("", kit.Caption), kit.NewText("", kit.Quiet)
	tools := w.setMenus()
	w.save.Importance = widget.HighImportance
	w.tabs, w.sheet = kit.Row(2, nil), container.NewStack()
	heading := kit.Column(2, nil, w.title, w.stamp)
	w.editor = kit.Column(0, w.sheet,
		kit.OnPanel(kit.Column(0, nil, kit.Inset(kit.Row(8, heading, kit.Middle(w.back), heading, kit.Middle(tools)), 8, 10), kit.Inset(w.tabs, 0, 10))),
		kit.NewRule(), w.sheet, kit.NewRule(), kit.Toolbar(w.summary, kit.Gap(4), w.summary, kit.Wide(w.save, 96)))
	w.frame.Guard = w.leave
	w.frame.SetContent(container.New(sidebar{}, w.finder.object, kit.Row(0, w.body, kit.NewRule(), w.body)))
	w.edit(nil)
	w.frame.Window.Canvas().Focus(w.finder.entry)
}

// GoTo opens a record, once the user has said what becomes of unsaved changes.
func (w *Window) GoTo(id catalog.ID) {
	switch {
	case id == "":
	case w.library == nil:
		w.wanted = id
	case id.Draft():
		w.frame.Remark("That record is new. Save this one first, which saves it too.")
	case w.draft == nil || !w.draft.Record.Head().Is(id):
		w.leave(func() { w.load(id) })
	}
}

func (w *Window) load(id catalog.ID) {
	w.asked++
	mine := w.asked
	ask(w, "Opening the record…", func(ctx context.Context) (*api.Master, error) { return w.library.Master(ctx, id) }, func(master *api.Master) {
		if mine != w.asked {
			return
		}
		w.leave(func() { // for anything typed meanwhile
			if last := len(w.visited) - 1; last < 0 || w.visited[last] != master.ID {
				w.visited = append(w.visited, master.ID)
			}
			w.edit(cataloguing.Open(master))
		})
	})
}

// ask does something with the library off the UI thread, and shows its failure.
func ask[T any](w *Window, doing string, work func(context.Context) (T, error), done func(T)) {
	frame.Work(w.frame, doing, func(ctx context.Context, _ func(float64)) (T, error) { return work(ctx) }, func(result T, err error) {
		if err == nil {
			done(result)
		} else {
			w.fail(err)
		}
	})
}

func (w *Window) fail(err error) {
	if !errors.Is(err, context.Canceled) {
		w.notify(frame.Notice{Text: frame.Explain(err), Failure: true})
	}
}

// notify shows a notice until another record is opened, or this one is saved.
func (w *Window) notify(notice frame.Notice) {
	w.clearNotices = append(w.clearNotices, w.frame.Notify(notice))
}

func (w *Window) dismissNotices() {
	for _, dismiss := range w.clearNotices {
		dismiss()
	}
	w.clearNotices = nil
}

func (w *Window) goBack() {
	if earlier := w.earlier(); earlier >= 0 {
		w.leave(func() {
			w.visited = w.visited[:earlier+1]
			w.load(w.visited[earlier])
		})
	}
}

// earlier gives the index in visited of the record before this one, or -1.
func (w *Window) earlier() int {
	if w.draft == nil || w.draft.IsNew() {
		return len(w.visited) - 1
	}
	return len(w.visited) - 2
}

// edit shows a draft, or for nil the window with no record.
func (w *Window) edit(draft *cataloguing.Draft) {
	same := draft != nil && w.draft != nil && draft.Record.Head().ID == w.draft.Record.Head().ID
	w.draft, w.problems = draft, problems{}
	w.dismissNotices()
	if draft == nil {
		w.frame.SetSubject("Catalogue")
		w.show(kit.Message{
			Icon: theme.DocumentCreateIcon(), Title: "Choose a record to edit", Actions: w.newActions()[:3],
			Detail: "Find it on the left by its words or its ID, or make a new one.",
		}.Object())
		return
	}
	if !same {
		w.startPages()
	}
	w.show(w.editor)
	w.rebuild()
}

func (w *Window) show(content fyne.CanvasObject) {
	if len(w.body.Objects) == 0 || w.body.Objects[0] != content {
		w.body.Objects = []fyne.CanvasObject{content}
		w.body.Refresh()
	}
}

// changed follows every change to the record. typing is the field being typed in, or "".
func (w *Window) changed(typing catalog.Path) {
	w.draft.Changed(typing)
	w.recheck(typing)
}

// reshaped follows a change that adds, removes or moves controls.
func (w *Window) reshaped() {
	w.draft.Changed("")
	w.refused = nil // their paths may name other items now
	w.rebuild()
}
