package frame

import (
	"slices"
	"strings"

	"reprise/app/internal/kit"
)

// Shortcut is a command, and the keys that do it now.
type Shortcut struct {
	Label string
	Keys  []kit.Key
}

// ShortcutGroup has the shortcuts of one menu.
type ShortcutGroup struct {
	Title     string
	Shortcuts []Shortcut
}

// Shortcuts lists the window's keys from the actions that bind them, its own menus first.
func (f *Frame) Shortcuts() []ShortcutGroup {
	var own, shared []ShortcutGroup
	for i, menu := range f.menus {
		if i > 0 && slices.ContainsFunc(f.own, func(m kit.Menu) bool { return m.Title == menu.Title }) {
			own = append(own, f.shortcutsOf(menu)...)
		} else {
			shared = append(shared, f.shortcutsOf(menu)...)
		}
	}
	return append(own, shared...)
}

// shortcutsOf gives a group for the menu and for each submenu, if they have keys.
func (f *Frame) shortcutsOf(menu kit.Menu) []ShortcutGroup {
	groups := []ShortcutGroup{{Title: menu.Title}}
	for _, action := range menu.Actions {
		if action == nil || !action.OnOffer() {
			continue
		}
		shortcut := Shortcut{Label: strings.TrimSuffix(action.Label, "…")}
		for _, key := range append([]kit.Key{action.Key}, action.Also...) {
			if key.Name != "" && f.keys[key] == action && !slices.Contains(shortcut.Keys, key) {
				shortcut.Keys = append(shortcut.Keys, key)
			}
		}
		if len(shortcut.Keys) > 0 {
			groups[0].Shortcuts = append(groups[0].Shortcuts, shortcut)
		}
		groups = append(groups, f.shortcutsOf(kit.Menu{Title: shortcut.Label, Actions: action.Children})...)
	}
	return slices.DeleteFunc(groups, func(group ShortcutGroup) bool { return len(group.Shortcuts) == 0 })
}
