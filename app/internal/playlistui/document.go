package playlistui

import (
	"cmp"
	"path/filepath"
	"strings"

	"reprise/app/internal/chooser"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/collection"
	"reprise/player/playlist"
)

const extension = ".v2p"

// document is the playlist's relation to its file.
type document struct {
	path string
	// saved is the state that needs no saving, or nil if there is none.
	saved  *playlist.Playlist
	saving bool
	// afterSaving is what was asked for while a save was under way.
	afterSaving []func()
}

// Path gives the file that Save writes, or "" until the user has chosen one.
func (w *Window) Path() string { return w.path }

func (w *Window) openDocument(path string, kept bool) {
	if w.path = path; path != "" || kept || len(w.items()) == 0 {
		w.saved = w.editor.Playlist()
	}
	w.frame.Guard, w.frame.File = w.confirmClose, w.Path
	w.frame.Offers = func() []collection.Offer {
		if len(w.items()) == 0 {
			return nil
		}
		return []collection.Offer{{Label: w.title(), Document: &collection.Document{Playlist: w.editor.Playlist().Clone()}}}
	}
	w.showTitle()
}

func (w *Window) unsaved() bool { return w.saved != w.editor.Playlist() }

func (w *Window) title() string {
	return cmp.Or(strings.TrimSpace(w.editor.Playlist().Title), w.standIn())
}

// standIn names a playlist that has no title.
func (w *Window) standIn() string { return cmp.Or(w.fileName(), "Untitled") }

// fileName is without its extension, and "" if there is no file.
func (w *Window) fileName() string {
	_, name := filepath.Split(w.path)
	return strings.TrimSuffix(name, filepath.Ext(name))
}

func (w *Window) showTitle() {
	switch {
	case w.drilling:
		w.frame.SetSubject("Drill")
	case w.unsaved():
		w.frame.SetSubject("• " + w.title())
	default:
		w.frame.SetSubject(w.title())
	}
}

// save calls then if it succeeds.
func (w *Window) save(then func()) {
	if w.path == "" {
		w.saveAs(then)
	} else {
		w.write(w.path, then)
	}
}

func (w *Window) saveAs(then func()) {
	w.frame.Window.Canvas().Unfocus()
	folder, _ := filepath.Split(w.path)
	if folder != "" {
		folder = filepath.Clean(folder)
	}
	chooser.Show(w.frame, chooser.Request{
		Mode: chooser.Save, Title: "Save the playlist", Verb: "Save",
		Start: folder, Name: cmp.Or(w.fileName(), chooser.FileName(w.title())) + extension,
		Complete: chooser.Ending(extension),
		Chosen:   func(path string) { w.write(path, then) },
	})
}

func (w *Window) write(path string, then func()) {
	if w.saving {
		w.afterSaving = append(w.afterSaving, func() { w.write(path, then) })
		return
	}
	w.frame.Window.Canvas().Unfocus() // which finishes a time that is being typed
	w.saving = true
	state := w.editor.Playlist()
	go func() {
		err := playlist.WriteFile(path, state)
		w.frame.Do(func() {
			waiting := w.afterSaving
			if w.saving, w.afterSaving = false, nil; err != nil {
				w.frame.Notify(frame.Notice{
					Text: "The playlist was not saved. " + kit.Sentence(err), Failure: true,
					Actions: []*kit.Action{{Label: "Save Elsewhere…", Do: func() { w.saveAs(then) }}},
				})
				return
			}
			w.path, w.saved = path, state
			if w.showTitle(); w.inspector != nil {
				w.inspector.title.SetPlaceHolder(w.standIn())
			}
			w.frame.Remark("Saved as " + filepath.Base(path))
			w.frame.Shell.Remember(path)
			for _, next := range append(waiting, then) {
				w.frame.Do(next)
			}
		})
	}()
}

func (w *Window) confirmClose(proceed func()) {
	switch w.frame.Window.Canvas().Unfocus(); {
	case w.saving:
		w.afterSaving = append(w.afterSaving, func() { w.confirmClose(proceed) })
	case !w.unsaved():
		proceed()
	default:
		w.frame.Window.RequestFocus()
		w.frame.Ask("Save the changes to “"+w.title()+"”?", "If you don’t, they will be lost.",
			&kit.Action{Label: "Save", Do: func() { w.save(func() { w.confirmClose(proceed) }) }},
			&kit.Action{Label: "Don’t Save", Do: proceed})
	}
}

func (w *Window) warn(warnings []string) { w.notices = append(w.notices, w.frame.Warn(warnings)) }
