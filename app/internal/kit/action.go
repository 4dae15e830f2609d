// Package kit is the small widgets that every window is built of. Those that
// take the focus pass on the keys that they do not use, so Space always plays.
package kit

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// Action is something that the user can do. Its menu item, its button and its
// key are all made from this one description.
type Action struct {
	Label string
	Icon  fyne.Resource
	Key   Key
	// Also are further keys, which the menu does not show.
	Also []Key
	Do   func()
	// Checked, if not nil, ticks the menu item.
	Checked func() bool
	// Offered, if not nil, reports whether the user is shown the action at all.
	Offered func() bool
	// Children, if not nil, are a submenu in place of Do.
	Children []*Action
}

// Menu is a titled list of actions. A nil Action is a separator.
type Menu struct {
	Title   string
	Actions []*Action
}

// Items gives the menu as Fyne knows it.
func (m Menu) Items() *fyne.Menu {
	menu := fyne.NewMenu(m.Title)
	for _, action := range m.Actions {
		if action == nil {
			menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
		} else {
			menu.Items = append(menu.Items, action.MenuItem())
		}
	}
	return menu
}

// MenuItem gives the action's entry in a menu.
func (a *Action) MenuItem() *fyne.MenuItem {
	item := fyne.NewMenuItem(a.Label, a.Do)
	item.Checked = a.Checked != nil && a.Checked()
	switch {
	case a.Children != nil:
		item.ChildMenu, item.Disabled = Menu{Actions: a.Children}.Items(), len(a.Children) == 0
		if item.Disabled {
			item.ChildMenu = nil
		}
	case a.Key.Modifier&^fyne.KeyModifierShift != 0:
		item.Shortcut = a.Key.Shortcut()
	case a.Key.Name == "":
	case runtime.GOOS == "darwin":
		// The system's menu would take a plain key even from a text field.
		item.Label = a.Tip()
	default:
		// Fyne shows this but never triggers it, so it can be any words.
		item.Shortcut = &desktop.CustomShortcut{KeyName: fyne.KeyName(a.Key.String() + " ")}
	}
	return item
}

// Tip gives the label with its key.
func (a *Action) Tip() string {
	label := strings.TrimSuffix(a.Label, "…")
	if a.Key.Name == "" {
		return label
	}
	return label + " (" + a.Key.String() + ")"
}
