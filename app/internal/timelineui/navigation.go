package timelineui

import (
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
	"reprise/timeline"
)

// These commands change nothing in the timeline but its settings, so a presentation has them too.

type playCommands struct {
	menu                  kit.Menu
	selection, loop, stop *kit.Action
}

func (w *window) playCommands() (c playCommands) {
	c.selection = &kit.Action{Label: "Play Selection", Key: key(fyne.KeyP), Do: w.playSelection}
	c.loop = &kit.Action{Label: "Loop Selection", Icon: look.Loop, Key: key(fyne.KeyR), Do: w.toggleLoop, Checked: func() bool { return w.looping }}
	c.stop = w.settingAction(stopAtEnd)
	c.stop.Icon, c.stop.Key = look.StopAtEnd, key(fyne.KeyS)
	c.menu = w.bar.Menu
	c.menu.Actions = slices.Insert(slices.Clone(c.menu.Actions), 1, c.selection, c.loop, c.stop, w.settingAction(playOnClick))
	return c
}

func (w *window) playButtons(c playCommands) fyne.CanvasObject {
	return kit.Row(2, nil, w.toggle(c.loop, ""), w.toggle(c.stop, ""))
}

// selectCommands take the side arrows from the transport while something is selected.
func (w *window) selectCommands() kit.Menu {
	e := w.editor
	step := func(direction timelineedit.Direction, choose func(diagram.Item), otherwise func()) func() {
		return func() {
			if e.Current().Kind == diagram.None {
				otherwise()
			} else if next, found := e.Beside(direction); found {
				choose(next)
				w.cue()
				w.reveal()
			}
		}
	}
	climb := func(move func(timeline.Offset)) func() {
		return func() {
			move(w.heard())
			w.reveal()
		}
	}
	return kit.Menu{Title: "Select", Actions: []*kit.Action{
		{Label: "Above, or at the Playhead", Key: key(fyne.KeyUp), Do: climb(e.Up)},
		{Label: "Below", Key: key(fyne.KeyDown), Do: climb(e.Down)},
		{Label: "Previous", Key: key(fyne.KeyLeft), Do: step(timelineedit.Back, e.Step, w.bar.Back)},
		{Label: "Next", Key: key(fyne.KeyRight), Do: step(timelineedit.On, e.Step, w.bar.Forward)},
		{Label: "Extend Left", Key: key(fyne.KeyLeft).Shift(), Do: step(timelineedit.Back, e.SelectThrough, climb(e.Up))},
		{Label: "Extend Right", Key: key(fyne.KeyRight).Shift(), Do: step(timelineedit.On, e.SelectThrough, climb(e.Up))},
		nil,
		{Label: "All", Key: kit.Ctrl(fyne.KeyA), Do: e.SelectAll},
		{Label: "Nothing", Key: key(fyne.KeyEscape), Do: func() { e.Select(diagram.Item{}) }},
	}}
}

type viewCommands struct{ menu kit.Menu }

func (c viewCommands) buttons() fyne.CanvasObject {
	row := kit.Row(2, nil)
	for _, action := range c.menu.Actions[:slices.Index(c.menu.Actions, nil)] {
		row.Add(kit.NewIconButton(action))
	}
	return row
}

func (w *window) viewCommands() viewCommands {
	out, in := kit.ZoomActions(func() { w.zoomBy(1 / zoomStep) }, func() { w.zoomBy(zoomStep) })
	return viewCommands{kit.Menu{Title: "View", Actions: []*kit.Action{
		out, in,
		{Label: "Zoom to Selection", Icon: look.ZoomToSelection, Key: key(fyne.KeyZ), Do: w.zoomToSelection},
		{Label: "Show Everything", Icon: look.FitWidth, Key: kit.Ctrl(fyne.Key0), Also: []kit.Key{key(fyne.Key0)}, Do: w.fit},
		nil, w.notes.smaller, w.notes.larger,
	}}}
}
