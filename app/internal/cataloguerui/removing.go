package cataloguerui

import (
	"context"
	"slices"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
)

// change does something to the open record in the library, while no other change is under way.
func (w *Window) change(doing string, work func(context.Context) error, done func()) {
	if w.busy {
		return
	}
	w.busy = true
	w.dismissNotices()
	frame.Work(w.frame, doing, func(ctx context.Context, _ func(float64)) (struct{}, error) { return struct{}{}, work(ctx) }, func(_ struct{}, err error) {
		if w.busy = false; err != nil {
			w.fail(err)
			return
		}
		done()
		w.frame.Shell.CatalogueChanged()
	})
}

func (w *Window) askToDelete() {
	d := w.draft
	record, detail := catalog.Clone(d.Record), "Bookmarks and links to it will stop working. This cannot be undone."
	switch {
	case d.IsNew():
		w.edit(nil)
		return
	case record.Type() == catalog.TypeContainer:
		detail = "Its instantiations and their bindings go with it. " + detail
	case record.Type() == catalog.TypeInstantiation:
		detail = "It is taken out of its container, and its bindings go with it. " + detail
	case d.UsedBy.Total > 0:
		w.turnTo(usersPage)
		w.frame.Remark("A record in use cannot be deleted. If it is a duplicate, merge it.")
		return
	}
	w.frame.Ask("Delete this "+record.Type().Noun()+"?", d.Title()+"\n\n"+detail, &kit.Action{Label: "Delete", Do: func() {
		w.change("Deleting…", func(ctx context.Context) error { return cataloguing.Delete(ctx, w.library, record) }, func() {
			w.visited = slices.DeleteFunc(w.visited, record.Head().Is)
			if w.edit(nil); len(w.visited) > 0 && record.Type() == catalog.TypeInstantiation {
				w.load(w.visited[len(w.visited)-1])
			}
		})
	}})
}

func (w *Window) merge() {
	w.whenSaved(func() {
		open := catalog.Clone(w.draft.Record)
		var work catalog.ID
		if in, is := open.(*catalog.Instantiation); is {
			work = in.Work
		}
		w.lookUp(lookUp{of: open.Type(), among: work, typed: w.draft.Likeness(), title: "Choose the duplicate of “" + kit.Body.Shorten(open.Heading(), 340) + "”", opened: func(found *cataloguing.Draft) {
			other := found.Record
			keep := func(label string, kept, duplicate catalog.Record) *kit.Action {
				return &kit.Action{Label: label, Do: func() {
					w.change("Merging…", func(ctx context.Context) error { return w.library.Merge(ctx, kept.Head().ID, duplicate.Head().ID) }, func() {
						w.visited = slices.DeleteFunc(w.visited, duplicate.Head().Is)
						w.load(kept.Head().ID)
					})
				}}
			}
			w.frame.Ask("Merge these two records?", "This one: "+w.draft.About()+"\n\nThe other: "+found.About()+
				"\n\nThe one that you keep gets all that the other has, and all that links to it. Where they differ, the other’s value goes "+
				"into a variant or an administrative note. Both IDs go on working. This cannot be undone.",
				keep("Keep This One", open, other), keep("Keep the Other", other, open))
		}})
	})
}
