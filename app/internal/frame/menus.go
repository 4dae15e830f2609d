package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"reprise/app/internal/kit"
)

// SetMenus sets the window's own menus, and binds their keys.
func (f *Frame) SetMenus(own ...kit.Menu) {
	for key := range f.keys {
		f.Window.Canvas().RemoveShortcut(key.Shortcut())
	}
	file, window := f.Shell.Menus(f)
	f.menus, f.keys = slices.Concat([]kit.Menu{file}, own, []kit.Menu{window}), map[kit.Key]*kit.Action{}
	for _, menu := range f.menus {
		for _, action := range slices.DeleteFunc(slices.Clone(menu.Actions), func(a *kit.Action) bool { return a == nil }) {
			for _, key := range append([]kit.Key{action.Key}, action.Also...) {
				f.keys[key] = action
				if key.Modifier&^fyne.KeyModifierShift != 0 {
					f.Window.Canvas().AddShortcut(key.Shortcut(), func(fyne.Shortcut) { action.Do() })
				}
			}
		}
	}
	f.RefreshMenus()
}

// RefreshMenus brings the ticks up to date.
func (f *Frame) RefreshMenus() {
	bar := fyne.NewMainMenu()
	for _, menu := range f.menus {
		var items []*fyne.MenuItem
		for _, action := range menu.Actions {
			if action == nil {
				items = append(items, fyne.NewMenuItemSeparator())
			} else {
				items = append(items, action.MenuItem())
			}
		}
		bar.Items = append(bar.Items, fyne.NewMenu(menu.Title, items...))
	}
	// Fyne adds a Quit of its own unless the first menu ends with one.
	file := bar.Items[0].Items
	file[len(file)-1].IsQuit = true
	f.Window.SetMainMenu(bar)
}

// typed runs the action of a key that no widget has taken.
func (f *Frame) typed(event *fyne.KeyEvent) {
	key := kit.Key{Name: event.Name}
	if kit.IsEnter(event) {
		key.Name = fyne.KeyReturn
	}
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		key.Modifier = driver.CurrentKeyModifiers() & fyne.KeyModifierShift
	}
	switch overlay := f.Window.Canvas().Overlays().Top(); {
	case overlay != nil && key.Name == fyne.KeyEscape:
		overlay.Hide()
	case overlay != nil && key.Name != fyne.KeySpace:
	case f.loading && key.Name != "":
		f.earlyKeys = append(f.earlyKeys, key)
	default:
		f.press(key)
	}
}

func (f *Frame) press(key kit.Key) {
	if action := f.keys[key]; action != nil && key.Name != "" {
		action.Do()
	}
}
