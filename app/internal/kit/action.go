// Package kit is the small widgets that every window is built of. Those that
// take the focus pass on the keys that they do not use, so Space always plays.
package kit

import (
	"runtime"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
)

// Key is a shortcut. The zero Key is none.
type Key struct {
	Name     fyne.KeyName
	Modifier fyne.KeyModifier
}

// Plain is a key by itself. It works while no text is being typed.
func Plain(name fyne.KeyName) Key { return Key{Name: name} }

// Ctrl is a key with Control, or with Command on macOS.
func Ctrl(name fyne.KeyName) Key { return Key{name, fyne.KeyModifierShortcutDefault} }

// HelpKey lists the shortcuts, even while text is being typed.
var HelpKey = Plain(fyne.KeyF1)

// Shift adds Shift to a key.
func (k Key) Shift() Key { return Key{k.Name, k.Modifier | fyne.KeyModifierShift} }

var keyWords = map[fyne.KeyName]string{fyne.KeyPageUp: "Page Up", fyne.KeyPageDown: "Page Down", fyne.KeyReturn: "Enter", fyne.KeyBackspace: "Backspace"}

func (k Key) String() string {
	var parts []string
	if k.Modifier&fyne.KeyModifierControl != 0 {
		parts = append(parts, "Ctrl")
	}
	if k.Modifier&fyne.KeyModifierSuper != 0 {
		parts = append(parts, "Cmd")
	}
	if k.Modifier&fyne.KeyModifierAlt != 0 {
		parts = append(parts, "Alt")
	}
	if k.Modifier&fyne.KeyModifierShift != 0 {
		parts = append(parts, "Shift")
	}
	if word, ok := keyWords[k.Name]; ok {
		return strings.Join(append(parts, word), "+")
	}
	return strings.Join(append(parts, string(k.Name)), "+")
}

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

// ZoomActions gives the two that every window has alike.
func ZoomActions(zoomOut, zoomIn func()) (out, in *Action) {
	out = &Action{Label: "Zoom Out", Icon: theme.ZoomOutIcon(), Key: Ctrl(fyne.KeyMinus), Also: []Key{Plain(fyne.KeyMinus)}, Do: zoomOut}
	return out, &Action{
		Label: "Zoom In", Icon: theme.ZoomInIcon(), Key: Ctrl(fyne.KeyEqual), Do: zoomIn,
		Also: []Key{Plain(fyne.KeyEqual), Plain(fyne.KeyPlus), Ctrl(fyne.KeyPlus), Ctrl(fyne.KeyEqual).Shift(), Plain(fyne.KeyEqual).Shift()},
	}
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

// Shortcut gives a key with a modifier as Fyne knows it.
func (k Key) Shortcut() fyne.Shortcut {
	switch k {
	case Ctrl(fyne.KeyZ):
		return &fyne.ShortcutUndo{}
	case Ctrl(fyne.KeyY):
		return &fyne.ShortcutRedo{}
	case Ctrl(fyne.KeyA):
		return &fyne.ShortcutSelectAll{}
	}
	return &desktop.CustomShortcut{KeyName: k.Name, Modifier: k.Modifier}
}

// Tip gives the label with its key.
func (a *Action) Tip() string {
	label := strings.TrimSuffix(a.Label, "…")
	if a.Key.Name == "" {
		return label
	}
	return label + " (" + a.Key.String() + ")"
}

// PassKey hands a key that a focused widget has no use for to its window.
func PassKey(from fyne.CanvasObject, event *fyne.KeyEvent) {
	if canvas := CanvasOf(from); canvas != nil && canvas.OnTypedKey() != nil {
		canvas.OnTypedKey()(event)
	}
}

// CanvasOf gives the canvas that shows an object, or nil.
func CanvasOf(object fyne.CanvasObject) fyne.Canvas {
	return fyne.CurrentApp().Driver().CanvasForObject(object)
}

// Unfocus gives the keys back to the window that shows an object.
func Unfocus(object fyne.CanvasObject) {
	if canvas := CanvasOf(object); canvas != nil {
		canvas.Unfocus()
	}
}

// Modifiers gives the modifier keys that are held down.
func Modifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

// Shifted reports whether Shift is held down.
func Shifted() bool { return Modifiers()&fyne.KeyModifierShift != 0 }

// IsEnter reports whether a key is either of the two Enter keys.
func IsEnter(event *fyne.KeyEvent) bool {
	return event.Name == fyne.KeyReturn || event.Name == fyne.KeyEnter
}
