package help

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
)

const (
	columnWidth = 390
	rowHeight   = 24
	menuBar     = 34
	// mostKeys leaves out the further ways in which keyboards spell the same key.
	mostKeys = 3
)

func showShortcuts(f *frame.Frame) {
	groups, room := f.Shortcuts(), f.Window.Canvas().Size()
	columns := min(max(int((room.Width-60)/columnWidth), 1), 3)
	sheet := container.NewStack(lay(groups, columns))
	scroll, filter := container.NewVScroll(sheet), kit.NewEntry()
	filter.PlaceHolder = "Find a command or a key"
	filter.OnChanged = func(text string) {
		sheet.Objects[0] = lay(matching(groups, text), columns)
		sheet.Refresh()
		scroll.ScrollToTop()
	}
	filter.OnKey = func(event *fyne.KeyEvent) bool {
		step, moves := kit.ListStep(event)
		if moves {
			scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: float32(-2 * step * rowHeight)}})
		}
		return moves
	}
	f.ShowDialog(frame.Dialog{
		Title: "Keyboard shortcuts in this window", Dismiss: "Close", Content: kit.Column(8, scroll, filter, scroll),
		Size:  fyne.NewSize(float32(columns)*columnWidth+40, room.Height-2*menuBar),
		Aside: kit.NewText("Keys on their own work while you are not typing. Escape leaves a field.", kit.Caption),
	})
	f.Window.Canvas().Focus(filter)
}

// matching keeps the shortcuts that have every word of a text in their menu, label or keys.
func matching(groups []frame.ShortcutGroup, text string) (kept []frame.ShortcutGroup) {
	wanted := strings.Fields(strings.ToLower(text))
	for _, group := range groups {
		group.Shortcuts = slices.DeleteFunc(slices.Clone(group.Shortcuts), func(s frame.Shortcut) bool {
			said := group.Title + " " + s.Label
			for _, key := range s.Keys {
				said += " " + key.String()
			}
			return slices.ContainsFunc(wanted, func(word string) bool { return !strings.Contains(strings.ToLower(said), word) })
		})
		if len(group.Shortcuts) > 0 {
			kept = append(kept, group)
		}
	}
	return kept
}

// lay puts each group in whichever column is then the shortest.
func lay(groups []frame.ShortcutGroup, columns int) fyne.CanvasObject {
	if len(groups) == 0 {
		return container.NewCenter(kit.NewLabel("No shortcut matches that.", kit.Quiet))
	}
	stacks, rows, grid := make([]*fyne.Container, columns), make([]int, columns), container.NewGridWithColumns(columns)
	for i := range stacks {
		stacks[i] = kit.Column(3, nil)
		grid.Add(container.New(layout.NewCustomPaddedLayout(0, 0, 0, 22), stacks[i]))
	}
	for _, group := range groups {
		i := slices.Index(rows, slices.Min(rows))
		rows[i] += len(group.Shortcuts) + 2
		stacks[i].Objects = append(stacks[i].Objects, kit.Inset(kit.NewText(group.Title, kit.Strong), 6, 0))
		for _, shortcut := range group.Shortcuts {
			stacks[i].Objects = append(stacks[i].Objects, row(shortcut))
		}
	}
	return grid
}

func row(shortcut frame.Shortcut) fyne.CanvasObject {
	label := kit.NewText(shortcut.Label, kit.Body)
	objects := []fyne.CanvasObject{label}
	for _, key := range shortcut.Keys[:min(len(shortcut.Keys), mostKeys)] {
		name := kit.NewLabel(key.String(), kit.Style{Size: theme.SizeNameCaptionText, Align: fyne.TextAlignCenter})
		objects = append(objects, container.NewStack(kit.Gap(rowHeight), kit.NewFill(theme.ColorNameButton, 4), kit.Inset(name, 2, 6)))
	}
	return kit.Row(4, label, objects...)
}
