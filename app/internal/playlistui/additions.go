package playlistui

import (
	"context"
	"errors"
	"slices"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/passage"
	"reprise/internal/playlistsound"
	"reprise/internal/words"
	"reprise/player/playlist"
	"reprise/v2x"
)

// additions are looked up one after another, so that they arrive in the order asked for.
type additions struct {
	waiting [][]v2x.Passage
	adding  bool
}

type addition struct {
	items    []playlist.Item
	problems []error
	shelf    playlistsound.Shelf
}

// Add puts passages at the end, once the playlist has loaded, and says which could not be found.
func (w *Window) Add(passages []v2x.Passage) {
	if len(passages) > 0 {
		w.waiting = append(w.waiting, slices.Clone(passages))
		w.addNext()
	}
}

func (w *Window) addNext() {
	if w.adding || w.library == nil || len(w.waiting) == 0 {
		return
	}
	passages, library := w.waiting[0], w.library
	w.adding, w.waiting = true, w.waiting[1:]
	frame.Work(w.frame, "Adding to the playlist…", func(ctx context.Context, _ func(float64)) (a addition, err error) {
		if a.items, a.problems, err = passage.Collect(ctx, library, passages); err == nil {
			a.shelf, err = playlistsound.Fetch(ctx, library, a.items)
		}
		return a, err
	}, func(a addition, err error) {
		if w.adding = false; err == nil {
			w.added(a)
		} else if !errors.Is(err, context.Canceled) {
			w.frame.Notify(frame.Notice{
				Text: "Nothing was added. " + frame.Explain(err), Failure: true,
				Actions: []*kit.Action{{Label: "Try Again", Do: func() { w.Add(passages) }}},
			})
		}
		w.addNext()
	})
}

func (w *Window) added(a addition) {
	var problems []string
	for _, problem := range a.problems {
		problems = append(problems, frame.Explain(problem))
	}
	if w.warn(problems); len(a.items) == 0 {
		return
	}
	// The selection moves, so a field must be left; but one in a dialog may keep the keys.
	if canvas := w.frame.Window.Canvas(); canvas.Overlays().Top() == nil {
		canvas.Unfocus()
		w.frame.Remark("Added " + words.Count(len(a.items), "item"))
	}
	w.shelf = w.shelf.With(a.shelf)
	w.editor.Append(a.items)
	w.changed()
	w.table.reveal()
}
