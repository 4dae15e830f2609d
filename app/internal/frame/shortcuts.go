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
		group := ShortcutGroup{menu.Title, f.shortcutsOf(menu.Actions, "")}
		switch {
		case len(group.Shortcuts) == 0:
		case i > 0 && slices.ContainsFunc(f.own, func(m kit.Menu) bool { return m.Title == menu.Title }):
			own = append(own, group)
		default:
			shared = append(shared, group)
		}
	}
	return append(own, shared...)
}

func (f *Frame) shortcutsOf(actions []*kit.Action, prefix string) (found []Shortcut) {
	for _, action := range actions {
		if action == nil || !action.OnOffer() {
			continue
		}
		shortcut := Shortcut{Label: prefix + strings.TrimSuffix(action.Label, "…")}
		for _, key := range append([]kit.Key{action.Key}, action.Also...) {
			if key.Name != "" && f.keys[key] == action && !slices.Contains(shortcut.Keys, key) {
				shortcut.Keys = append(shortcut.Keys, key)
			}
		}
		if len(shortcut.Keys) > 0 {
			found = append(found, shortcut)
		}
		found = append(found, f.shortcutsOf(action.Children, shortcut.Label+": ")...)
	}
	return found
}
