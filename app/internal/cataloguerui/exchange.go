package cataloguerui

import (
	"reprise/app/internal/identify"
	"reprise/app/internal/importui"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
)

func (w *Window) openID() []catalog.ID { return []catalog.ID{w.draft.Record.Head().ID} }

// identify opens the dialog that says which tracks and pages of the container are a work.
func (w *Window) identify() { w.whenSaved(identify.Action(w.frame, w.openID).Do) }

func (w *Window) attach() {
	w.whenSaved(func() { identify.Attach(w.frame, w.draft.Record.Head().ID, w.frame.Shell.CatalogueChanged) })
}

func (w *Window) exportActions() []*kit.Action {
	return []*kit.Action{
		{Label: "Export This Record…", Do: w.withRecord(func() { w.whenSaved(func() { importui.Export(w.frame, w.openID()) }) })},
		{Label: "Export the Catalogue…", Do: func() { importui.Export(w.frame, nil) }},
	}
}
