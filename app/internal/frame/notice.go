package frame

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// maxNotices keeps the music in view. The oldest gives way.
const maxNotices = 4

// Notice is a message across the top of a window, which stays until it is dismissed.
type Notice struct {
	Text    string
	Failure bool
	// Actions become buttons, which also dismiss it.
	Actions []*kit.Action
}

// Notify shows a notice, and gives the function that dismisses it.
func (f *Frame) Notify(notice Notice) (dismiss func()) {
	icon, color := fyne.Resource(theme.NewPrimaryThemedResource(theme.InfoIcon())), theme.ColorNameSelection
	if notice.Failure {
		icon, color = theme.NewErrorThemedResource(theme.WarningIcon()), look.Alert
	}
	text := kit.Middle(kit.NewParagraph(elided(notice.Text), kit.Body))
	row := kit.Row(6, text, widget.NewIcon(icon), text)
	for _, action := range notice.Actions {
		row.Add(kit.Middle(kit.NewButton(&kit.Action{Label: action.Label, Icon: action.Icon, Offered: action.Offered, Do: func() {
			dismiss()
			action.Do()
		}})))
	}
	row.Add(kit.Middle(kit.NewIconButton(&kit.Action{Label: "Dismiss", Icon: theme.CancelIcon(), Do: func() { dismiss() }})))
	dismiss = f.Strip(row, color)
	return dismiss
}

// Strip shows any content where notices go, and gives the function that removes it.
func (f *Frame) Strip(content fyne.CanvasObject, color fyne.ThemeColorName) (remove func()) {
	strip := kit.Column(0, nil, container.NewStack(kit.NewFill(color, 0), kit.Inset(content, 4, 12)), kit.NewRule())
	if len(f.notices.Objects) == maxNotices {
		f.notices.Remove(f.notices.Objects[0])
	}
	f.notices.Add(strip)
	f.arrangeNotices()
	return func() {
		f.notices.Remove(strip)
		f.arrangeNotices()
	}
}

// arrangeNotices lays out twice, because wrapped text knows its height only once it has its width.
func (f *Frame) arrangeNotices() {
	for range 2 {
		f.column.Layout.Layout(f.column.Objects, f.column.Size())
		f.notices.Refresh()
	}
}

// Warn shows what was mended or left out in reading or writing a file, if anything was.
func (f *Frame) Warn(warnings []string) (dismiss func()) {
	const shown = 3
	lines := make([]string, len(warnings))
	for i, warning := range warnings {
		lines[i] = kit.Sentence(errors.New(warning))
	}
	notice := Notice{Text: strings.Join(lines[:min(len(lines), shown)], "\n")}
	if len(lines) > shown {
		notice.Actions = []*kit.Action{{Label: fmt.Sprintf("Show All %d", len(lines)), Do: func() {
			all := container.NewVScroll(kit.NewParagraph(strings.Join(lines, "\n"), kit.Body))
			f.ShowDialog(Dialog{Title: "Warnings", Content: all, Size: fyne.NewSize(620, 480), Dismiss: "Close"})
		}}}
	}
	if len(lines) == 0 {
		return func() {}
	}
	return f.Notify(notice)
}

// elided drops the middle of long lines, so that a name quoted from a file cannot stretch the window.
func elided(text string) string {
	const kept = 200
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if letters := []rune(line); len(letters) > 2*kept {
			lines[i] = string(letters[:kept]) + "…" + string(letters[len(letters)-kept:])
		}
	}
	return strings.Join(lines, "\n")
}
