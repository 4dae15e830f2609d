package binderui

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/pageview"
	"reprise/internal/binder"
)

// actions are those that have a button as well as a menu item.
type actions struct {
	save, listen, undo, redo                          *kit.Action
	steps                                             []*kit.Action
	first, last, number, split, join, out, rest, find *kit.Action
	repeat, clear, section                            *kit.Action
	endings                                           []*kit.Action
	signs                                             map[binder.Sign]*kit.Action
	tap, backUp, hear, earlier, later                 *kit.Action
	align, alignAll, unsure, confirm                  *kit.Action
}

// edit makes an action of a step. Used in another, it goes to its own.
func (w *Window) edit(s step, label string, key fyne.KeyName, do func(*binder.Editor) error) *kit.Action {
	return &kit.Action{Label: label, Key: kit.Plain(key), Do: func() {
		if w.step.timed() != s.timed() {
			w.setStep(s)
		} else {
			w.try(do(w.editor))
		}
	}}
}

func (w *Window) command(s step, label string, key fyne.KeyName, do func()) *kit.Action {
	return w.edit(s, label, key, func(*binder.Editor) error {
		do()
		return nil
	})
}

func (w *Window) newActions() (a actions) {
	type editor = binder.Editor
	a.save = &kit.Action{Label: "Save", Key: kit.Ctrl(fyne.KeyS), Do: func() { w.save(false, func() {}) }}
	a.listen = &kit.Action{Label: "Save and Listen with the Score", Icon: look.Follow, Key: kit.Ctrl(fyne.KeyReturn), Do: w.listen}
	a.undo = kit.Undo(func() { w.replay(w.editor.Undo()) })
	a.redo = kit.Redo(func() { w.replay(w.editor.Redo()) })
	for s, key := range []fyne.KeyName{fyne.Key1, fyne.Key2, fyne.Key3, fyne.Key4} {
		a.steps = append(a.steps, &kit.Action{
			Label: step(s).String(), Key: kit.Key{Name: key, Modifier: fyne.KeyModifierAlt},
			Do: func() { w.setStep(step(s)) }, Checked: func() bool { return w.step == step(s) },
		})
	}

	a.first, a.last = w.edit(barsStep, "First Bar", fyne.KeyF, (*editor).SetFirst), w.edit(barsStep, "Last Bar", fyne.KeyL, (*editor).SetLast)
	a.number = w.edit(barsStep, "Number…", fyne.KeyN, w.askNumber)
	a.split, a.join = w.edit(barsStep, "Split in Two", fyne.KeyB, (*editor).Split), w.edit(barsStep, "Join to the Next", fyne.KeyJ, (*editor).JoinNext)
	a.out, a.rest = w.edit(barsStep, "Leave Out", fyne.KeyX, (*editor).ToggleOut), w.edit(barsStep, "Rest of a Bar", fyne.KeyC, (*editor).ToggleJoined)
	a.find = w.command(barsStep, "Find Missing Bars", "", func() { w.findBars(w.editor.Searched()) })

	a.repeat, a.clear = w.edit(repeatsStep, "Repeat", fyne.KeyR, (*editor).Repeat), w.edit(repeatsStep, "Clear the Signs", fyne.Key0, (*editor).ClearSigns)
	for i, key := range []fyne.KeyName{fyne.Key1, fyne.Key2, fyne.Key3} {
		a.endings = append(a.endings, w.edit(repeatsStep, []string{"First", "Second", "Third"}[i]+" Ending", key, func(e *editor) error { return e.SetEnding(i + 1) }))
	}
	a.signs = map[binder.Sign]*kit.Action{}
	keys := map[binder.Sign]fyne.KeyName{binder.Pickup: fyne.KeyP, binder.DaCapo: fyne.KeyD, binder.Fine: fyne.KeyE}
	for sign, label := range map[binder.Sign]string{
		binder.Pickup: "Pickup", binder.DaCapo: "Da Capo", binder.Fine: "Fine", binder.DalSegno: "Dal Segno", binder.Segno: "Segno", binder.ToCoda: "To Coda", binder.Coda: "Coda",
	} {
		a.signs[sign] = w.edit(repeatsStep, label, keys[sign], func(e *editor) error { return e.Toggle(sign) })
	}
	a.section = w.edit(repeatsStep, "Make a Section…", fyne.KeyS, w.askSection)

	a.tap, a.backUp = w.command(tapStep, "Tap", fyne.KeyT, w.tap), w.command(tapStep, "Back Up", fyne.KeyBackspace, w.backUp)
	a.tap.Also = []kit.Key{kit.Plain(fyne.KeyReturn)}
	a.hear = w.command(tapStep, "Hear the Downbeat", fyne.KeyH, w.hear)
	a.hear.Icon = look.Headphones
	a.earlier = &kit.Action{Label: "Nudge Back", Icon: theme.NavigateBackIcon(), Key: kit.Plain(fyne.KeyLeft).Shift(), Do: func() { w.nudge(-1) }}
	a.later = &kit.Action{Label: "Nudge On", Icon: theme.NavigateNextIcon(), Key: kit.Plain(fyne.KeyRight).Shift(), Do: func() { w.nudge(1) }}

	a.align = &kit.Action{Label: "Align This Recording", Key: kit.Ctrl(fyne.KeyK), Do: w.alignChosen}
	a.alignAll = &kit.Action{Label: "Align All That Have No Bars", Key: kit.Ctrl(fyne.KeyK).Shift(), Do: w.alignUnbound}
	a.unsure = w.command(alignStep, "Next Unsure Bar", fyne.KeyU, w.nextUnsure)
	a.confirm = w.edit(alignStep, "It Is Right", fyne.KeyY, func(e *editor) error {
		err := e.Nudge(0)
		if err == nil {
			w.nextUnsure()
		}
		return err
	})
	return a
}

func (w *Window) menus(controls *pageview.Controls) []kit.Menu {
	type editor = binder.Editor
	a := &w.actions
	move := func(label string, key kit.Key, by int) *kit.Action {
		return &kit.Action{Label: label, Key: key, Do: func() { w.move(by, key.Modifier != 0) }}
	}
	back, on := kit.Plain(fyne.KeyComma), kit.Plain(fyne.KeyPeriod)
	fixed := w.edit(barsStep, "Keep the Work’s Bars as They Are", "", (*editor).ToggleFixed)
	fixed.Checked = func() bool { return w.editor.Chart.Fixed }
	return []kit.Menu{
		{Title: "File", Actions: []*kit.Action{a.save, a.listen, nil,
			{Label: "Import Bar Times…", Do: w.importTimes}, {Label: "Export Bar Times…", Key: kit.Ctrl(fyne.KeyE), Do: w.exportTimes}}},
		{Title: "Edit", Actions: []*kit.Action{a.undo, a.redo, nil,
			move("Previous Bar", back, -1), move("Next Bar", on, 1), move("Select Back", back.Shift(), -1), move("Select On", on.Shift(), 1), nil,
			a.earlier, a.later, {Label: "Delete", Key: kit.Plain(fyne.KeyDelete), Do: w.delete}}},
		{Title: "View", Actions: slices.Concat(a.steps, []*kit.Action{nil, {Label: "Pages", Children: controls.PageActions}, nil}, controls.ViewActions,
			[]*kit.Action{nil, w.strip.in, w.strip.out})},
		{Title: "Bars", Actions: []*kit.Action{a.first, a.last, a.signs[binder.Pickup], a.number, nil, a.split, a.join, a.rest, a.out, nil, a.find,
			w.command(barsStep, "Find Bars on This Page", "", func() { w.findBars(w.view.Page(), w.view.Page()+1) }), fixed}},
		{Title: "Repeats", Actions: w.signActions()},
		{Title: "Times", Actions: []*kit.Action{a.tap, a.backUp, a.hear, nil,
			w.edit(tapStep, "End the Recording Here", "", (*editor).StopHere),
			w.command(tapStep, "Forget All the Times", "", func() { w.editor.ForgetAll() }), nil,
			a.align, a.alignAll, a.unsure, a.confirm}},
		w.bar.Menu,
	}
}

func (w *Window) signActions() []*kit.Action {
	a := &w.actions
	return slices.Concat([]*kit.Action{a.repeat}, a.endings, []*kit.Action{nil,
		a.signs[binder.DaCapo], a.signs[binder.Fine], a.signs[binder.DalSegno], a.signs[binder.Segno], a.signs[binder.ToCoda], a.signs[binder.Coda], nil,
		a.clear, a.section})
}

func (w *Window) replay(err error) {
	w.try(err)
	if w.frame.RefreshMenus(); !w.step.timed() {
		w.reveal(w.editor.Focus())
	}
}

// move goes to the bar before or after.
func (w *Window) move(by int, extend bool) {
	if e := w.editor; w.step.timed() {
		w.aim(e.Current() + by)
	} else {
		e.SelectNext(by, extend)
		w.reveal(e.Focus())
		w.refresh()
	}
}

// nudge moves a barline or a downbeat by a small step.
func (w *Window) nudge(direction int) {
	const ofPage, milliseconds = 0.002, 10
	if w.step.timed() {
		w.try(w.editor.Nudge(binder.Offset(direction * milliseconds)))
	} else {
		w.try(w.editor.NudgeBarline(float64(direction) * ofPage))
	}
}

func (w *Window) delete() {
	switch e := w.editor; {
	case w.step == barsStep:
		w.try(e.Remove())
	case w.step == repeatsStep:
		w.try(e.ClearSigns())
	case !e.Take()[e.Current()].Known():
		w.try(errors.New("that bar has no time of its own"))
	default:
		e.Forget()
		w.refresh()
	}
}
