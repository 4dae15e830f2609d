package cataloguerui

import (
	"context"
	"time"

	"reprise/internal/api"
	"reprise/internal/cataloguing"
)

const askEvery = 2 * time.Second

// Reload lists the records again, and reads the open one again if only someone else has changed it.
func (w *Window) Reload() {
	if w.library != nil {
		w.finder.reload()
		w.refresh()
	}
}

// keepFresh shows what other windows and programs do to the open record.
func (w *Window) keepFresh() {
	ticker := time.NewTicker(askEvery)
	defer ticker.Stop()
	for {
		select {
		case <-ticker.C:
			w.frame.Do(func() { w.refresh() })
		case <-w.frame.Context().Done():
			return
		}
	}
}

// idle reports whether the open record can be replaced without the user losing anything.
func (w *Window) idle() bool {
	return w.draft != nil && !w.busy && !w.draft.IsNew() && !w.draft.Dirty() && w.frame.Window.Canvas().Overlays().Top() == nil
}

// refresh says nothing of a failure, which the next save would meet too.
func (w *Window) refresh() {
	if !w.idle() {
		return
	}
	record := w.draft.Record
	id, revision := record.Head().ID, record.Head().Revision
	read := func(ctx context.Context) (*api.Master, error) {
		if changed, err := w.library.ChangedSince(ctx, id, revision); err != nil || !changed {
			return nil, err
		}
		return w.library.Master(ctx, id)
	}
	go func() {
		if master, err := read(w.frame.Context()); err == nil && master != nil {
			w.frame.Do(func() {
				if w.idle() && w.draft.Record == record {
					w.edit(cataloguing.Open(master))
				}
			})
		}
	}()
}
