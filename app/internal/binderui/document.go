package binderui

import (
	"context"
	"errors"
	"fmt"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/binder"
	"reprise/internal/client"
	"reprise/internal/drafts"
	"reprise/v2x"
)

// document is the chart's relation to the library.
type document struct {
	draft  *drafts.Draft
	origin string
	// kept is what the draft and the title were last brought up to date with.
	kept                 state
	saving, draftFailing bool
	// abandoned means that the user has chosen to lose the changes.
	abandoned bool
	// afterSaving is what was asked for while a save was under way.
	afterSaving    []func()
	dismissFailure func()
}

type state struct {
	editor  *binder.Editor
	edition int
	unsaved bool
}

// noteChange marks the window, and keeps the work from being lost.
func (w *Window) noteChange() {
	e := w.editor
	now := state{e, e.Edition(), e.Unsaved()}
	if now == w.kept {
		return
	}
	subject := e.Title()
	if w.kept = now; now.unsaved {
		subject = "• " + subject
		w.draft.KeepDocument(e.Title(), w.origin, e.Draft().Write)
	} else {
		w.draft.Clear()
	}
	if subject != w.frame.Subject() {
		w.frame.SetSubject(subject)
	}
	if err := w.draft.Err(); err != nil && !w.draftFailing {
		w.draftFailing = true
		w.frame.Notify(frame.Notice{Text: "Your work would not survive a crash, so save often. " + kit.Sentence(err), Failure: true})
	}
}

// closeDraft leaves work to be recovered if the program was told to end, or if it never opened.
func (w *Window) closeDraft() {
	if w.editor == nil || w.editor.Unsaved() && !w.abandoned {
		w.draft.Leave()
	} else {
		w.draft.Close()
	}
}

// save calls then once the library has everything.
func (w *Window) save(replace bool, then func()) {
	e := w.editor
	if w.saving {
		w.afterSaving = append(w.afterSaving, func() { w.save(replace, then) })
		return
	} else if !e.Unsaved() {
		then()
		return
	}
	if c := &e.Chart; c.Fixed && c.Printed() > len(c.Bars) {
		w.frame.Ask("Save with more bars than the work has?",
			fmt.Sprintf("The work has %d, and this score shows %d. The last are dropped, so after a false barline the score will follow a bar behind.", len(c.Bars), c.Printed()),
			&kit.Action{Label: "Save Anyway", Do: func() { w.write(replace, then) }})
		return
	}
	w.write(replace, then)
}

func (w *Window) write(replace bool, then func()) {
	e := w.editor
	w.saving = true
	saving := e.Save()
	go func() {
		err := saving.Run(w.frame.Context(), w.library, replace)
		w.frame.Do(func() {
			waiting := w.afterSaving
			if w.saving, w.afterSaving = false, nil; w.dismissFailure != nil {
				w.dismissFailure()
			}
			if err != nil {
				w.refuseSave(err, then)
				return
			}
			e.Saved(saving)
			w.refresh()
			w.frame.Remark("Saved in the library.")
			w.frame.Shell.CatalogueChanged()
			for _, next := range append(waiting, then) {
				w.frame.Do(next)
			}
		})
	}()
}

func (w *Window) refuseSave(err error, then func()) {
	notice := frame.Notice{Text: "Nothing was saved. " + frame.Explain(err), Failure: true}
	if notice.Actions = []*kit.Action{{Label: "Try Again", Do: func() { w.save(false, then) }}}; errors.Is(err, binder.ErrChanged) {
		notice.Actions = []*kit.Action{
			{Label: "Save Mine over Them", Do: func() { w.save(true, then) }},
			{Label: "Take Theirs", Do: func() { w.open(w.editor.Request()) }},
		}
	}
	w.dismissFailure = w.frame.Notify(notice)
}

// whenSettled proceeds once the changes have been saved or given up.
func (w *Window) whenSettled(proceed func()) {
	switch {
	case w.saving:
		w.afterSaving = append(w.afterSaving, func() { w.whenSettled(proceed) })
	case !w.editor.Unsaved():
		proceed()
	default:
		w.frame.Window.RequestFocus()
		w.frame.Ask("Save the bars of “"+w.editor.Title()+"”?", "If you don’t, your changes will be lost.",
			&kit.Action{Label: "Save", Do: func() { w.save(false, func() { w.whenSettled(proceed) }) }},
			&kit.Action{Label: "Don’t Save", Do: proceed})
	}
}

func (w *Window) confirmClose(proceed func()) {
	w.whenSettled(func() {
		w.abandoned = true
		proceed()
	})
}

// switchTo opens another movement or score in this window.
func (w *Window) switchTo(change func(*binder.Request)) {
	request := w.editor.Request()
	change(&request)
	w.sidebar.listSubjects() // the lists show what is open until the other is
	w.whenSettled(func() { w.open(request) })
}

func (w *Window) open(request binder.Request) {
	frame.Run(&w.renewing, w.frame, func(ctx context.Context, library *client.Client) (*binder.Editor, error) {
		return binder.Open(ctx, library, request)
	}, func(editor *binder.Editor, err error) {
		if err != nil {
			w.frame.Notify(frame.Notice{Text: "It cannot be opened. " + frame.Explain(err), Failure: true})
			return
		}
		w.begin(editor)
	})
}

// listen saves, and opens the Opus window.
func (w *Window) listen() {
	w.save(false, func() {
		r := w.editor.Request()
		if w.bar.Playing() {
			w.bar.Toggle()
		}
		w.frame.Shell.Open(v2x.Opus{
			Instantiations: []v2x.InstantiationRef{{ID: r.Recording}, {ID: r.Score}},
			Work:           v2x.WorkRef{ID: r.Work, StartNode: v2x.NodeID(r.Movement), EndNode: v2x.NodeID(r.Movement)},
		})
	})
}
