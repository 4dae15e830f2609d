package cataloguerui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// candidates gives the page on which titles from a contents note are made works, or not.
func (w *Window) candidates() fyne.CanvasObject {
	container := w.draft.Record.(*catalog.Container)
	advice := kit.Middle(frame.Flush(kit.NewParagraph("These titles come from the contents note. Accept those that are works, and dismiss "+
		"movements and the like.", kit.Quiet)))
	rest := kit.NewButton(&kit.Action{Label: "Dismiss the Rest", Do: func() {
		for i, candidate := range container.Candidates {
			if candidate.Verdict == "" {
				container.Candidates[i].Verdict = catalog.Dismissed
			}
		}
		w.reshaped()
	}})
	rest.SetEnabled(container.AwaitsReview())
	rows := kit.Column(6, nil, kit.Row(12, advice, advice, kit.Middle(rest)))
	for i := range container.Candidates {
		rows.Add(kit.NewRule())
		rows.Add(w.candidate(container, i))
	}
	return rows
}

func (w *Window) candidate(container *catalog.Container, i int) fyne.CanvasObject {
	candidate := container.Candidates[i]
	judge := func(verdict catalog.Verdict) func() {
		return func() {
			container.Candidates[i].Verdict = verdict
			w.judged()
		}
	}
	facts := []string{candidate.Responsibility, candidate.Source}
	for _, composer := range w.draft.Composers(candidate) {
		if candidate.Verdict == "" {
			facts = append(facts, "a new work would be by "+w.draft.Name(composer.Contributor))
		}
	}
	style := kit.Body
	if candidate.Verdict == catalog.Dismissed {
		style = kit.Quiet
	}
	text := kit.Column(0, nil, kit.NewText(candidate.Title, style), kit.NewText(words.Line(facts...), kit.Caption))
	row := kit.Row(6, text, text)
	if candidate.Verdict != "" {
		row.Add(kit.Middle(kit.NewLabel(string(candidate.Verdict), kit.Quiet)))
		row.Add(kit.Middle(kit.NewIconButton(&kit.Action{Label: "Review Again", Icon: theme.ContentUndoIcon(), Do: judge("")})))
		return row
	}
	accept := newFormButton(w, &kit.Action{Label: "Accept…", Icon: theme.ConfirmIcon(), Do: func() {
		w.lookUp(lookUp{of: catalog.TypeWork, title: "Which work is this?", typed: candidate.Title, makes: true, chosen: func(work catalog.Record) {
			w.draft.Accept(i, work.(*catalog.Work))
			w.judged()
		}})
	}})
	w.controls[catalog.Path(fmt.Sprint("candidates/", i))] = accept
	row.Add(kit.Middle(accept))
	row.Add(kit.Middle(newFormButton(w, &kit.Action{Label: "Dismiss", Do: judge(catalog.Dismissed)})))
	return row
}

// judged moves on to the first candidate that is left.
func (w *Window) judged() {
	w.reshaped()
	w.focus("candidates")
}
