package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
)

// Dialog is a box over the window that has the keyboard until it closes. Escape closes it.
type Dialog struct {
	Title   string
	Content fyne.CanvasObject
	// Size is the least, as far as the window has room.
	Size fyne.Size
	// Actions become buttons, and Enter does the first. They do not close the dialog by themselves.
	Actions []*kit.Action
	// Aside, if not nil, stands to the left of the buttons.
	Aside fyne.CanvasObject
	// Dismiss labels the button that only closes it, and is Cancel if empty.
	Dismiss string
	OnClose func()
}

type dialog struct {
	popUp        *widget.PopUp
	size         fyne.Size
	enter, close func()
}

// ShowDialog opens a dialog, and gives the function that closes it.
func (f *Frame) ShowDialog(d Dialog) (closeDialog func()) {
	open := &dialog{}
	open.close = func() {
		if i := slices.Index(f.dialogs, open); i >= 0 {
			f.dialogs = slices.Delete(f.dialogs, i, i+1)
			if open.popUp.Hide(); d.OnClose != nil {
				d.OnClose()
			}
		}
	}
	dismiss := &kit.Action{Label: d.Dismiss, Do: open.close}
	if d.Dismiss == "" {
		dismiss.Label = "Cancel"
	}
	if d.Aside == nil {
		d.Aside = layout.NewSpacer()
	}
	actions := append(slices.Clone(d.Actions), dismiss)
	open.enter = actions[0].Do
	buttons := kit.Row(8, d.Aside, d.Aside)
	for i, action := range slices.Backward(actions) {
		button := kit.NewButton(action)
		if i == 0 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(kit.Wide(button, 84))
	}
	title := d.heading()
	canvas := f.Window.Canvas()
	open.popUp = widget.NewModalPopUp(kit.Inset(kit.Column(12, d.Content, title, d.Content, buttons), 10, 12), canvas)
	f.dialogs = append(f.dialogs, open)
	open.popUp.Show()
	open.size = d.Size.Min(canvas.Size().SubtractWidthHeight(32, 32))
	for range 2 { // wrapped text knows its height only once it has its width
		open.popUp.Resize(open.size)
	}
	return open.close
}

// heading wraps a title that quotes a long name.
func (d Dialog) heading() fyne.CanvasObject {
	const margins = 40
	style := kit.Style{Size: theme.SizeNameSubHeadingText, Bold: true}
	if d.Size.Width > 0 && style.Measure(d.Title).Width > d.Size.Width-margins {
		return Flush(kit.NewParagraph(elided(d.Title), style))
	}
	return kit.NewText(d.Title, style)
}

// Ask puts a question in a dialog. Each answer closes it.
func (f *Frame) Ask(title, detail string, answers ...*kit.Action) {
	d := Dialog{Title: title, Size: fyne.NewSize(480, 0), Content: Flush(kit.NewParagraph(detail, kit.Body))}
	var closeDialog func()
	for _, answer := range answers {
		d.Actions = append(d.Actions, &kit.Action{Label: answer.Label, Do: func() {
			closeDialog()
			answer.Do()
		}})
	}
	closeDialog = f.ShowDialog(d)
}

// Flush takes away a paragraph's own padding, so that it lines up with other text.
func Flush(paragraph *widget.RichText) fyne.CanvasObject {
	pad := -theme.InnerPadding()
	return container.New(layout.NewCustomPaddedLayout(pad, pad, pad, pad), paragraph)
}

// topDialog gives the dialog that has the keyboard, or nil.
func (f *Frame) topDialog() *dialog {
	if len(f.dialogs) > 0 && f.Window.Canvas().Overlays().Top() == fyne.CanvasObject(f.dialogs[len(f.dialogs)-1].popUp) {
		return f.dialogs[len(f.dialogs)-1]
	}
	return nil
}
