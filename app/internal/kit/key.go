package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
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
