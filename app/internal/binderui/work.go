package binderui

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/align"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// slowly runs one long job at a time. done is not called if it is cancelled, or if the window has gone on to another movement.
func slowly[T any](w *Window, doing string, job func(context.Context, func(float64)) (T, error), done func(T, error)) {
	if w.busy {
		w.frame.Remark("Wait for the work that is under way, or cancel it.")
		return
	}
	e := w.editor
	w.busy = true
	w.sidebar.update()
	frame.Work(w.frame, doing, job, func(result T, err error) {
		if w.busy = false; e == w.editor && !errors.Is(err, context.Canceled) {
			done(result, err)
		} else if e != w.editor && len(w.editor.Chart.Boxes) == 0 {
			w.findBars(w.editor.Searched())
		}
		w.refresh()
	})
}

func (w *Window) findBars(begin, end binder.Page) {
	book := w.book()
	slowly(w, "Finding the bars on "+words.Count(end-begin, "page")+"…", func(ctx context.Context, progress func(float64)) ([]binder.Found, error) {
		defer book.Close()
		return binder.Find(ctx, book, begin, end, progress)
	}, func(found []binder.Found, err error) {
		if err != nil {
			w.frame.Notify(frame.Notice{Text: "Not every page could be read. " + frame.Explain(err), Failure: true})
		}
		switch added := w.editor.AddFound(found); {
		case added > 0:
			w.frame.Remark("Found " + words.Count(added, "bar") + ".")
		case len(found) > 0:
			w.frame.Remark("No more bars were found.")
		case err == nil:
			w.frame.Remark("No music was found. Drag a box around each system, and double-click its barlines.")
		}
	})
}

// alignments is the topic of what was said of the last ones.
const alignments frame.Topic = "alignments"

func (w *Window) alignChosen() {
	w.frame.Withdraw(alignments)
	w.align(w.editor.Recording)
}

func (w *Window) alignUnbound() {
	var targets []int
	for i, recording := range w.editor.Recordings {
		if !w.editor.Chart.Takes[recording.ID].Begun() {
			targets = append(targets, i)
		}
	}
	if len(targets) == 0 {
		w.frame.Remark("Every recording has its bars.")
		return
	}
	w.frame.Withdraw(alignments)
	w.align(targets...)
}

// align binds some recordings, one after another.
func (w *Window) align(targets ...int) {
	e, target := w.editor, targets[0]
	if w.step != alignStep {
		w.setStep(alignStep)
	}
	source, found := w.sidebar.source(target)
	if !found {
		w.frame.Remark("Tap one recording first. The others are aligned from it.")
		return
	}
	name, media := e.Recordings[target].Name(), e.Related.MediaObjects
	a, b := w.library.Intervals(e.Recordings[source].Run, media), w.library.Intervals(e.Recordings[target].Run, media)
	slowly(w, "Aligning “"+name+"”…", func(ctx context.Context, progress func(float64)) (*align.Alignment, error) {
		return align.Recordings(ctx, a, b, progress)
	}, func(alignment *align.Alignment, err error) {
		if err == nil {
			err = e.Carry(source, target, alignment)
		}
		if err != nil {
			w.frame.NotifyOf(alignments, frame.Notice{Text: "“" + name + "” was not bound. " + frame.Explain(err), Failure: true})
		} else {
			w.frame.NotifyOf(alignments, w.aligned(target, alignment))
		}
		if len(targets) > 1 {
			w.align(targets[1:]...)
		}
	})
}

// aligned tells what an alignment found, and offers the way to its doubts.
func (w *Window) aligned(target int, alignment *align.Alignment) frame.Notice {
	e := w.editor
	take := e.Chart.Takes[e.Recordings[target].ID]
	said := []string{fmt.Sprintf("“%s” is bound: %s as played.", e.Recordings[target].Name(), words.Count(len(take)-1, "bar"))}
	if n := alignment.Semitones; n != 0 {
		said = append(said, "It is "+words.Count(max(n, -n), "semitone")+map[bool]string{true: " higher.", false: " lower."}[n > 0])
	}
	unsure := take.Count(catalog.Unsure)
	if unsure == 0 {
		return frame.Notice{Text: strings.Join(append(said, "None is in doubt."), " ")}
	}
	return frame.Notice{Text: strings.Join(append(said, "The alignment is unsure of "+words.Count(unsure, "bar")+"."), " "), Actions: []*kit.Action{{Label: "Check Them", Do: func() {
		if e == w.editor {
			w.chooseRecording(target)
			w.setStep(alignStep)
			w.nextUnsure()
		}
	}}}}
}
