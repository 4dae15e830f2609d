package binderui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/binder"
)

// question asks for one line of text.
type question struct {
	title, hint, verb, text string
	// answer may refuse the text, which leaves the dialog open.
	answer func(text string) error
}

func (w *Window) ask(q question) {
	entry, remark := kit.NewEntry(), kit.NewParagraph(q.hint, kit.Quiet)
	entry.Musical = true
	entry.Display(q.text)
	content := kit.Column(8, nil, entry, frame.Flush(remark))
	var closeDialog func()
	accept := func() {
		if err := q.answer(entry.Text); err != nil {
			content.Objects[1] = frame.Flush(kit.NewParagraph(kit.Sentence(err), kit.Style{Color: theme.ColorNameError}))
			content.Refresh()
			return
		}
		closeDialog()
		w.refresh()
	}
	entry.OnSubmitted = func(string) { accept() }
	closeDialog = w.frame.ShowDialog(frame.Dialog{Title: q.title, Content: content, Size: fyne.NewSize(420, 0), Actions: []*kit.Action{{Label: q.verb, Do: accept}}})
	entry.Take(w.frame.Window.Canvas())
}

func (w *Window) askNumber(e *binder.Editor) error {
	first, _, err := e.SelectedBars()
	if err == nil {
		w.ask(question{
			title: "Number this bar", verb: "Number", text: e.Chart.Bars[first].Label, answer: e.Renumber,
			hint: "The bars after it count on from here. Leave it empty to have this one counted like the others.",
		})
	}
	return err
}

func (w *Window) askSection(e *binder.Editor) error {
	_, _, err := e.SelectedBars()
	if err == nil {
		w.ask(question{
			title: e.SelectedName() + " as a section", verb: "Make It", answer: e.MakeSection,
			hint: "Give it a name, such as Exposition or Trio. Listeners see it beside the score, and can play from it.",
		})
	}
	return err
}
