package contents

import (
	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// Sidebar is a tree at the left of a window, which can be put away.
type Sidebar struct {
	// Object is the sidebar together with the main content.
	Object        fyne.CanvasObject
	Toggle, Focus *kit.Action
}

// NewSidebar sets a tree of some width beside main. noun is what the tree lists.
func NewSidebar(tree *Tree, noun string, width float32, main fyne.CanvasObject, canvas fyne.Canvas) *Sidebar {
	panel := kit.Row(0, nil, kit.Wide(kit.OnPanel(tree.Object()), width), kit.NewRule())
	row := kit.Row(0, main, panel, main)
	show := func(visible bool) {
		kit.SetVisible(panel, visible)
		row.Layout.Layout(row.Objects, row.Size())
	}
	return &Sidebar{
		Object: row,
		Toggle: &kit.Action{Label: "Show or Hide " + noun, Icon: look.Sidebar, Key: kit.Plain(fyne.KeyF9), Do: func() {
			canvas.Unfocus()
			show(!panel.Visible())
		}},
		Focus: tree.FocusAction("Choose from "+noun, canvas, func() { show(true) }),
	}
}
