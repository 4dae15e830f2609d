package timelineui

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/collection"
	"reprise/internal/drafts"
	"reprise/internal/timelinefile"
	"reprise/timeline"
	"reprise/v2x"
)

// document is the timeline's relation to its file.
type document struct {
	// path is where Save writes, and is empty until the user has chosen.
	path string
	// base is the file from which a relative path to the sound counts.
	base string
	// saved is the state that needs no saving, or nil if there is none.
	saved *timeline.Timeline
	draft *drafts.Draft

	subject              string
	saving, draftFailing bool
	// afterSaving is what was asked for while a save was under way.
	afterSaving []func()
	// lastSave, lastExport and lastCarry are what was said of those, which the next one makes untrue.
	lastSave, lastExport, lastCarry outcome
}

// outcome dismisses a notice. It is nil if there is none.
type outcome func()

func (o outcome) dismiss() {
	if o != nil {
		o()
	}
}

func (w *window) openDocument(source Source) {
	w.base, w.saved, w.draft = source.Path, source.Timeline, source.Draft
	if source.Native {
		w.path = source.Path
	}
	if source.Unsaved {
		w.saved = source.Saved
	}
	w.frame.Guard, w.frame.File = w.confirmClose, func() string { return w.path }
	w.frame.Place = func() frame.Place {
		t := *w.editor.Timeline()
		t.Media.Content = w.sound.ContentFor(t.Media.Content, "")
		return frame.Place{Command: v2x.Timeline{Timeline: &t, Path: w.base}}
	}
	w.frame.Offers = func() []collection.Offer {
		return []collection.Offer{{Label: w.title(), Document: &collection.Document{Timeline: w.editor.Timeline().Clone()}}}
	}
	w.frame.OnClose(func() {
		if w.unsaved() { // the program was told to end, and could not ask
			w.draft.Leave()
		} else {
			w.draft.Close()
		}
	})
}

func (w *window) unsaved() bool { return w.saved == nil || !w.editor.Timeline().Equal(w.saved) }

// forFile gives the present state as it must be written at a path.
func (w *window) forFile(path string) *timeline.Timeline {
	t := *w.editor.Timeline() // Rebase changes none of what this shares
	timelinefile.Rebase(&t, w.base, path)
	if filepath.Dir(path) != filepath.Dir(w.base) {
		t.Media.Content = w.sound.ContentFor(t.Media.Content, path)
	}
	return &t
}

// noteChange marks the window, and keeps the work from being lost.
func (w *window) noteChange() {
	subject := w.title()
	if origin := cmp.Or(w.path, w.base); w.unsaved() {
		subject = "• " + subject
		w.draft.Keep(w.forFile(origin), origin)
	} else {
		w.draft.Clear()
	}
	if subject != w.subject {
		w.subject = subject
		w.frame.SetSubject(subject)
	}
	if err := w.draft.Err(); err != nil && !w.draftFailing {
		w.draftFailing = true
		w.frame.Notify(frame.Notice{Text: "Your work would not survive a crash, so save often. " + kit.Sentence(err), Failure: true})
	}
}

func (w *window) fileMenu() kit.Menu {
	return kit.Menu{Title: "File", Actions: []*kit.Action{
		{Label: "Save", Icon: theme.DocumentSaveIcon(), Key: kit.Ctrl(fyne.KeyS), Do: func() { w.save(func() {}) }},
		{Label: "Save As…", Key: kit.Ctrl(fyne.KeyS).Shift(), Do: func() { w.saveAs(func() {}) }},
		{Label: "Revert to Saved", Do: w.revert},
		{Label: "Export…", Key: kit.Ctrl(fyne.KeyE), Do: func() { w.chooseExport(".html") }},
		{Label: "Export for Printing…", Key: kit.Ctrl(fyne.KeyP), Do: func() { w.chooseExport(".pdf") }},
	}}
}

func (w *window) revert() {
	if w.saved == nil {
		w.frame.Remark("This timeline has never been saved.")
	} else {
		w.try(w.editor.Replace("Revert to Saved", w.saved))
	}
}

// save calls then if it succeeds.
func (w *window) save(then func()) {
	w.inspector.finishTime()
	if w.path == "" {
		w.saveAs(then)
	} else {
		w.write(w.path, then)
	}
}

var savedFormats = []chooser.Format{
	{Extension: ".v2t", Name: "Variations timeline"},
	{Extension: ".tim", Name: "Audio Timeliner"},
	{Extension: ".v2x", Name: "Command file"},
}

func (w *window) saveAs(then func()) {
	w.chooseDestination(chooser.Request{Title: "Save the timeline", Verb: "Save", Chosen: func(path string) { w.write(path, then) }},
		savedFormats, filepath.Ext(w.path))
}

func (w *window) write(path string, then func()) {
	if w.saving {
		w.afterSaving = append(w.afterSaving, func() { w.write(path, then) })
		return
	}
	w.saving = true
	w.editor.EndGesture()
	state, content := w.editor.Timeline(), w.forFile(path)
	go func() {
		warnings, err := timelinefile.Save(path, content)
		w.frame.Do(func() {
			waiting := w.afterSaving
			w.lastSave.dismiss()
			if w.saving, w.afterSaving = false, nil; err != nil {
				w.lastSave = w.frame.Notify(frame.Notice{
					Text: "The timeline was not saved. " + kit.Sentence(err), Failure: true,
					Actions: []*kit.Action{{Label: "Save Elsewhere…", Do: func() { w.saveAs(then) }}},
				})
				return
			}
			w.path, w.saved = path, state
			w.noteChange()
			w.frame.Shell.Remember(path)
			w.frame.Remark("Saved as " + filepath.Base(path))
			w.lastSave = w.frame.Warn(warnings)
			for _, next := range append(waiting, then) {
				w.frame.Do(next)
			}
		})
	}()
}

func (w *window) confirmClose(proceed func()) {
	w.inspector.finishTime()
	switch {
	case w.saving:
		w.afterSaving = append(w.afterSaving, func() { w.confirmClose(proceed) })
	case !w.unsaved():
		proceed()
	default:
		w.frame.Window.RequestFocus()
		w.frame.Ask("Save the changes to “"+w.title()+"”?", "If you don’t, they will be lost.",
			&kit.Action{Label: "Save", Do: func() { w.save(func() { w.confirmClose(proceed) }) }},
			&kit.Action{Label: "Don’t Save", Do: func() {
				w.saved = w.editor.Timeline()
				proceed()
			}})
	}
}
