// Package help is the menu that every window ends with.
package help

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/version"
)

// Menu gives the Help menu of a window.
func Menu(f *frame.Frame) kit.Menu {
	return kit.Menu{Title: "Help", Actions: []*kit.Action{
		{Label: "Keyboard Shortcuts", Key: kit.HelpKey, Also: []kit.Key{kit.Ctrl(fyne.KeySlash)}, Do: func() { showShortcuts(f) }},
		{Label: "About Reprise", Do: func() { showAbout(f) }},
	}}
}

func showAbout(f *frame.Frame) {
	icon := canvas.NewImageFromResource(fyne.CurrentApp().Icon())
	icon.FillMode = canvas.ImageFillContain
	icon.SetMinSize(fyne.NewSquareSize(72))
	text := kit.Column(10, nil,
		kit.NewText("Version "+version.String(), kit.Strong),
		frame.Flush(kit.NewParagraph("A music library for study, after Indiana University's Variations2.", kit.Body)),
		frame.Flush(kit.NewParagraph("Reprise is free software under the MIT licence. The licence, the notices of the parts "+
			"that others made, and the manual come with it, in its documentation folder.", kit.Quiet)))
	f.ShowDialog(frame.Dialog{Title: "About Reprise", Dismiss: "Close", Size: fyne.NewSize(520, 0), Content: kit.Row(16, text, kit.Column(0, nil, icon), text)})
}
