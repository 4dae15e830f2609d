// Package binderui is the Binder: the window in which a score's bars are found and
// corrected, and bound to one recording by tapping and to the others by alignment.
package binderui

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/contents"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/binder"
	"reprise/internal/client"
	"reprise/internal/drafts"
	"reprise/viewer"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(1180, 670)

// Source is what a Binder opens.
type Source struct {
	Request binder.Request
	// Recovered, if not nil, is opened in place of the Request.
	Recovered *binder.Draft
	// Draft keeps unsaved work, and Origin names the library that it belongs to.
	Draft  *drafts.Draft
	Origin string
}

// Window is one Binder.
type Window struct {
	document
	playback
	frame   *frame.Frame
	library *client.Client
	// editor is nil until the window has loaded.
	editor *binder.Editor
	step   step

	actions  actions
	bar      *transportbar.Bar
	view     *pageview.View
	overlay  *overlay
	surface  *surface
	strip    *strip
	sidebar  *sidebar
	notice   *rights.Notice
	pages    *fyne.Container
	picker   *fyne.Container
	buttons  struct{ undo, redo, save *kit.Button }
	renewing frame.Errand
	// busy is true while bars are being found or recordings aligned.
	busy bool
}

// Open fills a frame with the Binder.
func Open(f *frame.Frame, source Source) *Window {
	w := &Window{frame: f, document: document{draft: source.Draft, origin: source.Origin}}
	f.OnClose(w.closeDraft)
	frame.Load(f, "work", func(ctx context.Context, library *client.Client) (*binder.Editor, error) {
		if err := library.Writable(ctx); err != nil {
			return nil, err
		} else if source.Recovered != nil {
			return binder.Recover(ctx, library, *source.Recovered)
		}
		return binder.Open(ctx, library, source.Request)
	}, func(editor *binder.Editor, library *client.Client) {
		w.library, w.editor = library, editor
		w.build()
		w.begin(editor)
	})
	return w
}

func (w *Window) build() {
	f := w.frame
	w.bar, w.view = transportbar.New(f, "Bar", "Loading…"), pageview.New(f, viewer.FitWidth)
	controls := pageview.NewControls(w.view)
	w.notice = rights.NewNotice(f)
	w.actions = w.newActions()
	w.overlay, w.surface, w.strip, w.sidebar = newOverlay(w), newSurface(w), newStrip(w), newSidebar(w)
	w.bar.OnChange, w.bar.OnJump = w.follow, w.jumped
	w.view.OnChange, w.view.OnPlace, w.view.Target = controls.Update, w.overlay.placed, w.target

	a := &w.actions
	w.buttons.undo, w.buttons.redo, w.buttons.save = kit.NewIconButton(a.undo), kit.NewIconButton(a.redo), kit.NewButton(a.save)
	w.picker = container.NewStack()
	toolbar := kit.Toolbar(w.picker, w.buttons.undo, w.buttons.redo, kit.Divider(), kit.NewLabel("Recording", kit.Quiet), kit.Gap(0), w.picker,
		kit.Gap(8), controls.Turning, kit.Gap(8), controls.Sizing, kit.Divider(), kit.NewIconButton(a.listen), w.buttons.save)
	page := container.NewStack(w.view, w.overlay.object, w.surface)
	w.pages = kit.Column(0, page, page, w.strip.object)
	f.Guard, f.OnDrop = w.confirmClose, w.dropped
	f.SetMenus(w.menus(controls)...)
	f.SetContent(w.notice.Under(controls.Content(func(bool) {}, toolbar, kit.Row(0, w.pages, w.sidebar.object, kit.NewRule(), w.pages), w.bar.Object)))
}

// begin shows an editor at the step that has work to do.
func (w *Window) begin(e *binder.Editor) {
	w.editor, w.loaded, w.followed = e, "", -1
	w.frame.Withdraw(alignments)
	first, _ := e.Pages()
	if len(e.Chart.Boxes) > 0 {
		first = e.Chart.Boxes[0].Page
	}
	score := e.Scores[e.Score]
	w.view.SetBook(w.book, contents.PageLabels(score.Holder, score.Pages), first)
	w.listChoices()
	switch _, alignable := e.Source(e.Recording); {
	case len(e.Chart.Boxes) == 0:
		w.setStep(barsStep)
		w.findBars(e.Searched())
	case alignable && !e.Take().Begun():
		w.setStep(alignStep)
	case e.Take().Begun():
		w.setStep(tapStep)
	default:
		w.setStep(barsStep)
	}
}

func (w *Window) book() *viewer.Book {
	return w.library.Book(w.frame.Context(), w.editor.Scores[w.editor.Score].Pages, w.editor.Related.MediaObjects)
}

// recordingNames gives names that can be told apart in a narrow list.
func (w *Window) recordingNames() (names []string) {
	for _, recording := range w.editor.Recordings {
		names = append(names, recording.Name())
	}
	return kit.Shorten(names, w.editor.Work.FamiliarTitle().Text)
}

// listChoices fills the lists of recordings, movements and scores.
func (w *Window) listChoices() {
	w.picker.Objects = []fyne.CanvasObject{kit.NewPicker(w.recordingNames(), w.editor.Recording, w.chooseRecording)}
	w.picker.Refresh()
	w.sidebar.listSubjects()
}

func (w *Window) chooseRecording(index int) {
	w.editor.Choose(index)
	w.refresh()
}

// Reload takes in recordings and scores that have been identified since the window opened.
func (w *Window) Reload() {
	if e := w.editor; e != nil {
		request := e.Request()
		frame.Run(&w.renewing, w.frame, func(ctx context.Context, library *client.Client) (*binder.Editor, error) {
			return binder.Open(ctx, library, request)
		}, func(later *binder.Editor, err error) {
			if err == nil && e == w.editor { // saving reports a subject that has gone
				e.Renew(later)
				w.listChoices()
				w.refresh()
			}
		})
	}
}

func (w *Window) setStep(s step) {
	w.step = s
	w.frame.Window.Canvas().Unfocus()
	kit.SetVisible(w.surface, !s.timed())
	kit.SetVisible(w.strip.object, s.timed())
	w.pages.Layout.Layout(w.pages.Objects, w.pages.Size())
	w.followed = -1
	w.refresh()
	w.frame.RefreshMenus()
}

// try shows the outcome of an edit, or why it was refused.
func (w *Window) try(err error) {
	if err != nil {
		w.frame.Remark(kit.Sentence(err))
	}
	w.refresh()
}

// refresh brings everything up to date with the editor.
func (w *Window) refresh() {
	e := w.editor
	w.noteChange()
	w.buttons.undo.SetEnabled(e.CanUndo())
	w.buttons.redo.SetEnabled(e.CanRedo())
	w.buttons.save.SetEnabled(e.Unsaved())
	w.showRecording()
	w.sidebar.update()
	w.overlay.draw()
	w.strip.draw()
	w.bar.Update()
}
