package pencil

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// tools is the strip of buttons above the page.
type tools struct {
	pencil *Pencil
	object *fyne.Container
	groups [][]*kit.Action
	// buttons is empty until the tools are first taken out.
	buttons            map[*kit.Action]*kit.Button
	undo, redo, remove *kit.Action
}

// newTools also makes the Pencil's menu.
func newTools(p *Pencil) *tools {
	t := &tools{pencil: p, object: kit.Column(0, nil), buttons: map[*kit.Action]*kit.Button{}}
	t.undo, t.redo, t.remove = p.historyActions()
	kinds, colours, weights, history := p.toolActions(), p.colourActions(), p.weightActions(), []*kit.Action{t.undo, t.redo, t.remove}
	t.groups = [][]*kit.Action{kinds, colours, weights, history}
	toggle := &kit.Action{Label: "Annotate", Icon: look.Annotate, Key: kit.Plain(fyne.KeyE), Do: func() { p.setActive(!p.active) }, Checked: func() bool { return p.active }}
	p.Toggle = kit.NewIconButton(toggle)
	p.Export = &kit.Action{Label: "Export Pages as PDF…", Key: kit.Ctrl(fyne.KeyE), Do: func() { p.whenLoaded(p.choosePDF) }}
	p.Menu = kit.Menu{Title: "Annotate", Actions: slices.Concat([]*kit.Action{
		toggle,
		{Label: "Hide Annotations", Key: kit.Plain(fyne.KeyV), Do: func() { p.setHidden(!p.hidden) }, Checked: func() bool { return p.hidden }},
		nil,
		{Label: "Tool", Children: kinds},
		{Label: "Colour", Children: colours},
		{Label: "Weight", Children: weights},
		{Label: "Selection", Children: p.selectionActions()},
		nil,
	}, history, []*kit.Action{
		nil,
		{Label: "Import Annotations…", Do: p.chooseImport},
		{Label: "Export Annotations…", Do: func() { p.whenLoaded(p.chooseExport) }},
	})}
	return t
}

func (t *tools) build() {
	row := kit.Row(0, nil)
	for i, group := range t.groups {
		if i > 0 {
			row.Add(kit.Divider())
		}
		for _, action := range group {
			t.buttons[action] = kit.NewIconButton(action)
			row.Add(container.NewGridWrap(fyne.NewSize(30, 34), t.buttons[action]))
		}
	}
	// It scrolls in a narrow window, which would otherwise grow when the tools come out.
	t.object.Objects = []fyne.CanvasObject{kit.OnPanel(kit.Inset(container.NewHScroll(row), 3, 8)), kit.NewRule()}
}

func (t *tools) update() {
	p := t.pencil
	if p.active && len(t.buttons) == 0 {
		t.build()
	}
	p.Toggle.SetActive(p.active)
	if kit.SetVisible(t.object, p.active); !p.active {
		return
	}
	for action, button := range t.buttons {
		button.SetActive(action.Checked != nil && action.Checked())
	}
	t.buttons[t.undo].SetEnabled(p.editor.CanUndo())
	t.buttons[t.redo].SetEnabled(p.editor.CanRedo())
	t.buttons[t.remove].SetEnabled(len(p.editor.Selected()) > 0)
}
