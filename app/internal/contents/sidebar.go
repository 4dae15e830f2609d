package contents

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// Pane is the list of thumbnails, which does no work while it is hidden.
type Pane interface {
	Object() fyne.CanvasObject
	SetShown(bool)
}

// Sidebar is a tree and thumbnails at the left of a window, on two tabs. It can be put away.
type Sidebar struct {
	// Object is the sidebar together with the main content.
	Object                    fyne.CanvasObject
	Toggle, Thumbnails, Focus *kit.Action

	show func(open, thumbnails bool)
	// wasOpen is how PutAway found it.
	open, thumbnails, wasOpen bool
}

// NewSidebar sets a sidebar of some width beside main. noun is what the tree lists.
func NewSidebar(tree *Tree, noun string, thumbnails Pane, width float32, main fyne.CanvasObject, canvas fyne.Canvas) *Sidebar {
	s := &Sidebar{}
	treeTab := kit.NewButton(&kit.Action{Label: noun, Do: func() { s.show(true, false) }})
	thumbnailTab := kit.NewButton(&kit.Action{Label: "Thumbnails", Key: kit.Plain(fyne.KeyF8), Do: func() { s.show(true, true) }})
	list := tree.Object()
	panes := container.NewStack(list, thumbnails.Object())
	tabs := kit.Inset(container.NewGridWithColumns(2, treeTab, thumbnailTab), 6, 6)
	panel := kit.Row(0, nil, kit.Wide(kit.OnPanel(kit.Column(0, panes, tabs, panes)), width), kit.NewRule())
	row := kit.Row(0, main, panel, main)
	s.Object, s.show = row, func(open, onThumbnails bool) {
		canvas.Unfocus()
		s.open, s.thumbnails = open, onThumbnails
		treeTab.SetActive(!onThumbnails)
		thumbnailTab.SetActive(onThumbnails)
		kit.SetVisible(list, !onThumbnails)
		kit.SetVisible(panel, open)
		row.Layout.Layout(row.Objects, row.Size())
		thumbnails.SetShown(open && onThumbnails)
	}
	s.Toggle = &kit.Action{Label: "Show or Hide " + noun, Icon: look.Sidebar, Key: kit.Plain(fyne.KeyF9), Do: func() { s.show(!s.open, s.thumbnails) }}
	s.Thumbnails = &kit.Action{Label: "Thumbnails or " + noun, Key: kit.Plain(fyne.KeyF8), Do: func() { s.show(true, !s.open || !s.thumbnails) }}
	s.Focus = tree.FocusAction("Choose from "+noun, canvas, func() { s.show(true, false) })
	s.open = true
	treeTab.SetActive(true)
	thumbnailTab.SetActive(false)
	return s
}

// PutAway hides the sidebar for a while, or brings it back as it was.
func (s *Sidebar) PutAway(away bool) {
	if away {
		s.wasOpen = s.open
	}
	s.show(!away && (s.wasOpen || s.open), s.thumbnails)
}
