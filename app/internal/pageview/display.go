package pageview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/pagelayout"
)

// displayActions choose the layout, rotation and colours of the pages, and full screen.
func (c *Controls) displayActions() []*kit.Action {
	v := c.view
	ticked := func(label string, key kit.Key, do func(), checked func() bool) *kit.Action {
		return &kit.Action{Label: label, Key: key, Checked: checked, Do: func() {
			do()
			v.frame.RefreshMenus()
		}}
	}
	mode := func(label string, key fyne.KeyName, mode pagelayout.Mode) *kit.Action {
		return ticked(label, kit.Ctrl(key), func() { v.setMode(mode) }, func() bool { return v.layout.Mode() == mode })
	}
	return []*kit.Action{
		mode("One Page", fyne.Key1, pagelayout.One),
		mode("Two Pages", fyne.Key2, pagelayout.Two),
		mode("Continuous Scrolling", fyne.Key3, pagelayout.Continuous),
		nil,
		{Label: "Rotate Right", Key: kit.Ctrl(fyne.KeyR), Do: func() { v.rotate(1) }},
		{Label: "Rotate Left", Key: kit.Ctrl(fyne.KeyR).Shift(), Do: func() { v.rotate(-1) }},
		nil,
		ticked("Dark Page", kit.Plain(fyne.KeyD), v.toggleDark, func() bool { return v.dark }),
		{Label: "Full Screen", Key: kit.Plain(fyne.KeyF11), Do: func() { c.setFullScreen(!c.fullScreen) }},
	}
}

// displayButton offers them all from one place in the toolbar.
func (c *Controls) displayButton(actions []*kit.Action) *kit.Button {
	var button *kit.Button
	button = kit.NewIconButton(&kit.Action{Label: "Page Layout", Icon: look.PageLayout, Do: func() {
		menu := widget.NewPopUpMenu(kit.Menu{Actions: actions}.Items(), c.view.frame.Window.Canvas())
		menu.ShowAtRelativePosition(fyne.NewPos(button.Size().Width-menu.MinSize().Width, button.Size().Height), button)
	}})
	return button
}
