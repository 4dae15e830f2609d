package pencil

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/annotation"
	"reprise/internal/annotation/edit"
)

// choice is an action that is one of several, and tells whether it is the one chosen.
func (p *Pencil) choice(action kit.Action, choose func(), chosen func() bool) *kit.Action {
	action.Checked, action.Do = chosen, func() {
		choose()
		p.setActive(true)
		p.field.focus()
	}
	return &action
}

func (p *Pencil) toolActions() (actions []*kit.Action) {
	for _, tool := range []struct {
		kind  annotation.Kind
		label string
		icon  fyne.Resource
		key   fyne.KeyName
	}{
		{edit.Select, "Select and Move", look.Pointer, fyne.KeyS},
		{annotation.Pen, "Pen", look.Pen, fyne.KeyP},
		{annotation.Highlighter, "Highlighter", look.Highlighter, fyne.KeyH},
		{annotation.Line, "Line", look.Line, fyne.KeyL},
		{annotation.Arrow, "Arrow", look.Arrow, fyne.KeyW},
		{annotation.Bracket, "Bracket", look.Bracket, fyne.KeyK},
		{annotation.Box, "Box", look.Box, fyne.KeyX},
		{annotation.Ellipse, "Ellipse", look.Ellipse, fyne.KeyO},
		{annotation.Text, "Text", look.Text, fyne.KeyT},
	} {
		actions = append(actions, p.choice(kit.Action{Label: tool.label, Icon: tool.icon, Key: kit.Plain(tool.key)},
			func() { p.editor.SetTool(tool.kind) }, func() bool { return p.active && p.editor.Tool() == tool.kind }))
	}
	return actions
}

func (p *Pencil) colourActions() (actions []*kit.Action) {
	for _, swatch := range edit.Swatches() {
		actions = append(actions, p.choice(kit.Action{Label: swatch.Name, Icon: look.Swatch(string(swatch.Colour))},
			func() { p.editor.SetColour(swatch.Colour) }, func() bool { return p.editor.Ink().Colour == swatch.Colour }))
	}
	return actions
}

func (p *Pencil) weightActions() (actions []*kit.Action) {
	for i, label := range []string{"Fine", "Medium", "Bold"} {
		weight := edit.Weight(i)
		actions = append(actions, p.choice(kit.Action{Label: label, Icon: look.Weights[i]},
			func() { p.editor.SetWeight(weight) }, func() bool { return p.editor.Ink().Weight == weight }))
	}
	return actions
}

// editing makes an action that changes what is shown.
func (p *Pencil) editing(action kit.Action, do func()) *kit.Action {
	action.Do = func() {
		do()
		p.refresh()
	}
	return &action
}

func (p *Pencil) historyActions() (undo, redo, remove *kit.Action) {
	undo = p.editing(*kit.Undo(nil), func() { p.replay(p.editor.Undo, "There is nothing to undo.") })
	redo = p.editing(*kit.Redo(nil), func() { p.replay(p.editor.Redo, "There is nothing to redo.") })
	remove = p.editing(kit.Action{Label: "Delete", Icon: theme.DeleteIcon(), Key: kit.Plain(fyne.KeyDelete), Also: []kit.Key{kit.Plain(fyne.KeyBackspace)}}, func() {
		if !p.editor.Delete() && p.active {
			p.frame.Remark("Select a mark first: press S and click it.")
		}
	})
	return undo, redo, remove
}

func (p *Pencil) selectionActions() []*kit.Action {
	selecting := func(label string, key kit.Key, choose func([]annotation.Leaf)) *kit.Action {
		return &kit.Action{Label: label, Key: key, Do: func() {
			p.setActive(true)
			choose(p.leaves)
			p.setActive(true)
		}}
	}
	nudge := func(label string, key fyne.KeyName, by annotation.Vec) *kit.Action {
		return p.editing(kit.Action{Label: label, Key: kit.Key{Name: key, Modifier: fyne.KeyModifierAlt}},
			func() { p.editor.Nudge(p.leaves, by.Times(2*float64(p.scale()))) })
	}
	return []*kit.Action{
		selecting("Select the Next Mark", kit.Plain(fyne.KeyN), p.editor.SelectNext),
		selecting("Select All in View", kit.Ctrl(fyne.KeyA), p.editor.SelectAll),
		p.editing(kit.Action{Label: "Edit the Text", Key: kit.Plain(fyne.KeyReturn)}, func() { p.editor.Retype() }),
		nil,
		nudge("Move Left", fyne.KeyLeft, annotation.Vec{X: -1}), nudge("Move Right", fyne.KeyRight, annotation.Vec{X: 1}),
		nudge("Move Up", fyne.KeyUp, annotation.Vec{Y: -1}), nudge("Move Down", fyne.KeyDown, annotation.Vec{Y: 1}),
	}
}
