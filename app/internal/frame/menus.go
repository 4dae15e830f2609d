package frame

import (
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
)

// SetMenus sets the window's own menus, and binds their keys, which outrank the
// shell's. One titled File joins the shell's, above Close Window.
func (f *Frame) SetMenus(own ...kit.Menu) {
	for key := range f.keys {
		f.Window.Canvas().RemoveShortcut(key.Shortcut())
	}
	shared := f.Shell.Menus(f)
	file := shared[0]
	f.own, f.keys = own, map[kit.Key]*kit.Action{}
	for _, menu := range slices.Concat(shared, own) {
		f.bind(menu.Actions)
	}
	if len(own) > 0 && own[0].Title == file.Title {
		const closeAndQuit = 2
		if len(own[0].Actions) > 0 {
			file.Actions = slices.Insert(file.Actions, len(file.Actions)-closeAndQuit, append(slices.Clone(own[0].Actions), nil)...)
		}
		own = own[1:]
	}
	f.menus = slices.Concat([]kit.Menu{file}, own, shared[1:])
	f.RefreshMenus()
}

// RenewMenus asks the shell for its menus again.
func (f *Frame) RenewMenus() { f.SetMenus(f.own...) }

func (f *Frame) bind(actions []*kit.Action) {
	for _, action := range actions {
		if action != nil {
			f.bindKeys(action)
			f.bind(action.Children)
		}
	}
}

func (f *Frame) bindKeys(action *kit.Action) {
	for _, key := range append([]kit.Key{action.Key}, action.Also...) {
		if outranked := f.keys[key]; outranked != nil && outranked != action && outranked.Key == key {
			outranked.Key = append(outranked.Also, kit.Key{})[0]
		}
		f.keys[key] = action
		if key.Modifier&^fyne.KeyModifierShift != 0 {
			f.Window.Canvas().AddShortcut(key.Shortcut(), func(fyne.Shortcut) { f.run(action) })
		}
	}
}

// RefreshMenus brings the ticks up to date.
func (f *Frame) RefreshMenus() {
	bar := fyne.NewMainMenu()
	for _, menu := range f.menus {
		if menu.Actions = kit.OnOffer(menu.Actions); len(menu.Actions) == 0 {
			continue
		}
		made := menu.Items()
		f.route(made, menu.Actions)
		bar.Items = append(bar.Items, made)
	}
	// Fyne adds a Quit of its own unless the first menu ends with one.
	file := bar.Items[0].Items
	file[len(file)-1].IsQuit = true
	f.Window.SetMainMenu(bar)
}

// route has a menu's items go through run.
func (f *Frame) route(made *fyne.Menu, actions []*kit.Action) {
	for i, action := range actions {
		if item := made.Items[i]; item.ChildMenu != nil {
			f.route(item.ChildMenu, action.Children)
		} else if item.Action != nil {
			item.Action = func() { f.run(action) }
		}
	}
}

// run does a menu's action. Fyne offers a shortcut to the menus before a text field or a dialog.
func (f *Frame) run(action *kit.Action) {
	if field, typing := f.Window.Canvas().Focused().(*kit.Entry); typing && field.Uses(action.Key) {
		field.TypedShortcut(action.Key.Shortcut())
	} else if len(f.dialogs) == 0 && action.OnOffer() {
		action.Do()
	}
}

// typed runs the action of a key that no widget has taken.
func (f *Frame) typed(event *fyne.KeyEvent) {
	key := kit.Key{Name: event.Name, Modifier: kit.Modifiers() & fyne.KeyModifierShift}
	if kit.IsEnter(event) {
		key.Name = fyne.KeyReturn
	}
	switch overlay, dialog := f.Window.Canvas().Overlays().Top(), f.topDialog(); {
	case dialog != nil && key.Name == fyne.KeyEscape:
		dialog.close()
	case dialog != nil && key.Name == fyne.KeyReturn:
		dialog.enter()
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
	if action := f.keys[key]; action != nil && key.Name != "" && action.OnOffer() && f.body.Visible() {
		action.Do()
		if field, typing := f.Window.Canvas().Focused().(*kit.Entry); typing {
			field.Skip(key.Name)
		}
	}
}
