package cataloguerui

import (
	"cmp"
	"context"
	"net/http"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
	"reprise/internal/client"
)

// leave calls proceed once unsaved changes have been saved or given up.
func (w *Window) leave(proceed func()) {
	if w.draft == nil || !w.draft.Dirty() {
		proceed()
		return
	}
	w.frame.Window.RequestFocus()
	w.frame.Ask("Save your changes?", "“"+w.draft.Title()+"” has changes that are lost if you do not.",
		&kit.Action{Label: "Save", Do: func() { w.saveThen(proceed) }},
		&kit.Action{Label: "Don’t Save", Do: func() {
			w.draft.Revert()
			w.rebuild()
			proceed()
		}})
}

// whenSaved calls next once the library has the record as it is shown.
func (w *Window) whenSaved(next func()) {
	if w.draft.Dirty() || w.draft.IsNew() {
		w.saveThen(next)
	} else {
		next()
	}
}

func (w *Window) saveThen(next func()) {
	if w.busy {
		return
	}
	w.leaveField()
	w.dismissNotices()
	draft := w.draft
	submission := draft.Submit(w.terms)
	w.busy = true
	w.rebuild()
	frame.Work(w.frame, "Saving…", func(ctx context.Context, _ func(float64)) (cataloguing.Outcome, error) {
		return submission.Send(ctx, w.library)
	}, func(outcome cataloguing.Outcome, err error) {
		switch w.busy = false; {
		case w.draft != draft && err != nil:
			w.fail(err)
		case w.draft != draft:
		case err != nil:
			w.refuse(err)
		case len(outcome.Conflicts) > 0:
			w.settle(outcome, next)
		default:
			w.saved(outcome)
			next()
		}
	})
}

func (w *Window) saved(outcome cataloguing.Outcome) {
	if w.draft.IsNew() {
		w.visited = append(w.visited, outcome.Master.ID)
	}
	w.draft.Saved(outcome)
	w.tried, w.refused = false, nil
	w.rebuild()
	w.frame.Shell.CatalogueChanged()
	if outcome.Joined {
		w.notify(frame.Notice{Text: "Someone else had changed this record meanwhile. Their changes and yours have both been kept."})
	}
}

// refuse shows why a save failed, at the field where there is one.
func (w *Window) refuse(err error) {
	id := w.draft.Record.Head().ID
	faults := client.Invalid(err).Of(catalog.Fault)
	own := slices.DeleteFunc(slices.Clone(faults), func(p catalog.Problem) bool { return p.Record != id })
	switch {
	case client.HasStatus(err, http.StatusNotFound):
		w.notify(frame.Notice{Text: "Someone else has deleted this record.", Failure: true, Actions: []*kit.Action{{Label: "Save as a New Record", Do: func() {
			w.draft.AsNew()
			w.saveThen(func() {})
		}}}})
	case len(own) == 0:
		w.fail(err)
	default:
		alone := catalog.Check(w.draft.Record, w.terms)
		w.tried, w.refused = true, slices.DeleteFunc(slices.Clone(own), func(p catalog.Problem) bool { return slices.Contains(alone, p) })
		w.goToProblem(own[0].Field)
	}
}

func (w *Window) goToProblem(path catalog.Path) {
	w.turnTo(w.pageOf(path))
	switch {
	case w.outline != nil:
		w.outline.selectPath(path)
	case w.page == bindingsPage:
		w.selectBinding(path)
	}
	w.focus(path)
}

// settle asks which of two people's values each field in conflict is to have.
func (w *Window) settle(outcome cataloguing.Outcome, next func()) {
	takeTheirs, editor := make([]bool, len(outcome.Conflicts)), cataloguing.Editor(outcome.Master.Record())
	rows := kit.Column(10, nil, frame.Flush(kit.NewParagraph("While you were editing, "+editor+" saved this record. Changes to different fields "+
		"are all kept. Where you both changed a field, choose one value; the other is kept in an administrative note.", kit.Body)))
	for i, conflict := range outcome.Conflicts {
		option := func(whose, value string) string {
			return whose + ": " + kit.Body.Shorten(cmp.Or(value, "nothing"), 440)
		}
		choice := widget.NewRadioGroup([]string{option("Yours", conflict.Mine), option("Theirs", conflict.Theirs)}, nil)
		choice.Required, choice.Selected = true, choice.Options[0]
		choice.OnChanged = func(selected string) { takeTheirs[i] = selected == choice.Options[1] }
		rows.Add(kit.Column(2, nil, kit.NewText(conflict.Label, kit.Strong), choice))
	}
	var closeDialog func()
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: "Two changes to one record", Size: fyne.NewSize(620, float32(200+100*len(takeTheirs))), Content: container.NewVScroll(rows),
		Actions: []*kit.Action{{Label: "Save", Do: func() {
			closeDialog()
			w.draft.Resolve(outcome, takeTheirs)
			w.saveThen(next)
		}}},
	})
}
