package cataloguerui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
)

// withRecord gives a command that does nothing while no record is open.
func (w *Window) withRecord(do func()) func() {
	return func() {
		if w.draft != nil {
			do()
		}
	}
}

// withContainer gives a command that needs a container to be open.
func (w *Window) withContainer(noun string, do func()) func() {
	return func() {
		if w.draft != nil && w.draft.Record.Type() == catalog.TypeContainer {
			do()
		} else {
			w.frame.Remark("Open the container that is to hold the " + noun + " first.")
		}
	}
}

func (w *Window) newActions() []*kit.Action {
	blank := func(of catalog.Type) *kit.Action {
		return &kit.Action{Label: "New " + string(of), Do: func() {
			w.leave(func() {
				w.draft = nil
				w.edit(cataloguing.New(of))
				w.focus(catalog.Path(w.draft.Record.Fields()[0].Name))
			})
		}}
	}
	return []*kit.Action{
		blank(catalog.TypeContainer), blank(catalog.TypeWork), blank(catalog.TypeContributor), nil,
		{Label: "Add a Work…", Do: w.withContainer("work", w.addWork)},
		{Label: "Attach Media…", Do: w.withContainer("media", w.attach)},
	}
}

// setMenus gives the buttons for the record's heading.
func (w *Window) setMenus() fyne.CanvasObject {
	step := func(name string, take func(*cataloguing.Draft) bool) func() {
		return w.withRecord(func() {
			if w.frame.Window.Canvas().Unfocus(); take(w.draft) {
				w.reshaped()
			} else {
				w.frame.Remark("There is nothing to " + name + ".")
			}
		})
	}
	save := &kit.Action{Label: "Save", Key: kit.Ctrl(fyne.KeyS), Do: w.withRecord(func() { w.whenSaved(func() {}) })}
	back := &kit.Action{Label: "Back", Icon: theme.NavigateBackIcon(), Key: kit.Key{Name: fyne.KeyLeft, Modifier: fyne.KeyModifierAlt}, Do: w.goBack}
	undo := kit.Undo(step("undo", (*cataloguing.Draft).Undo))
	redo := kit.Redo(step("redo", (*cataloguing.Draft).Redo))
	merge := &kit.Action{Label: "Merge a Duplicate…", Key: kit.Ctrl(fyne.KeyM), Do: w.withRecord(w.merge)}
	remove := &kit.Action{Label: "Delete the Record…", Icon: theme.DeleteIcon(), Do: w.withRecord(w.askToDelete)}
	revert := &kit.Action{Label: "Revert to Saved", Do: w.withRecord(func() {
		w.draft.Revert()
		w.reshaped()
	})}
	find := []*kit.Action{{Label: "Find a Record", Key: kit.Ctrl(fyne.KeyF), Do: func() { w.finder.entry.Take(w.frame.Window.Canvas()) }}}
	for i, key := range []fyne.KeyName{fyne.Key1, fyne.Key2, fyne.Key3, fyne.Key4} {
		find = append(find, &kit.Action{Label: shelves[i].label, Key: kit.Ctrl(key), Do: func() { w.finder.turnTo(i) }})
	}
	w.frame.SetMenus(
		kit.Menu{Title: "File", Actions: w.exportActions()},
		kit.Menu{Title: "Edit", Actions: []*kit.Action{undo, redo, revert, nil, {Label: "Vocabularies…", Do: w.editVocabularies}}},
		kit.Menu{Title: "Record", Actions: slices.Concat(w.newActions(), []*kit.Action{nil, save, merge, remove})},
		kit.Menu{Title: "Structure", Actions: w.outlineActions()},
		kit.Menu{Title: "Go", Actions: append(find, nil, back,
			&kit.Action{Label: "Next Tab", Key: kit.Ctrl(fyne.KeyPageDown), Do: w.withRecord(func() { w.turn(1) })},
			&kit.Action{Label: "Previous Tab", Key: kit.Ctrl(fyne.KeyPageUp), Do: w.withRecord(func() { w.turn(-1) })},
			&kit.Action{Label: "Reload", Key: kit.Ctrl(fyne.KeyR), Do: w.Reload})},
	)
	w.save, w.back, w.undo, w.redo = kit.NewButton(save), kit.NewIconButton(back), kit.NewIconButton(undo), kit.NewIconButton(redo)
	merging := kit.NewButton(&kit.Action{Label: "Merge…", Key: merge.Key, Do: merge.Do})
	merging.Importance = widget.LowImportance
	return kit.Row(2, nil, w.undo, w.redo, kit.Divider(), merging, kit.NewIconButton(remove))
}

func (w *Window) addWork() {
	w.lookUp(lookUp{of: catalog.TypeWork, title: "Add a work to this container", makes: true, chosen: func(work catalog.Record) {
		w.draft.AddWork(work.(*catalog.Work), work.Heading())
		w.turnTo(contentsPage)
	}})
}
