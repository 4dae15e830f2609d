package app

import (
	"image/color"
	"slices"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"github.com/stretchr/testify/require"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
)

// window lets a test read and use a window as a person would: by its words, keys and menus.
type window struct {
	*program
	fyne.Window
}

// walk visits the visible objects in the order in which they are drawn, each with its place in the window.
func walk(objects []fyne.CanvasObject, origin fyne.Position, visit func(fyne.CanvasObject, fyne.Position)) {
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		corner := origin.Add(object.Position())
		visit(object, corner)
		switch parent := object.(type) {
		case *fyne.Container:
			walk(parent.Objects, corner, visit)
		case fyne.Widget:
			walk(test.WidgetRenderer(parent).Objects(), corner, visit)
		}
	}
}

func (w window) layers() []fyne.CanvasObject {
	return append([]fyne.CanvasObject{w.Content()}, w.Canvas().Overlays().List()...)
}

// drawn gives the visible objects of a type.
func drawn[T fyne.CanvasObject](w window) (found []T) {
	walk(w.layers(), fyne.Position{}, func(object fyne.CanvasObject, _ fyne.Position) {
		if wanted, ok := object.(T); ok {
			found = append(found, wanted)
		}
	})
	return found
}

// cornerOf is needed because the test driver looks for an object only in the newest window.
func (w window) cornerOf(wanted fyne.CanvasObject) (found fyne.Position) {
	walk(w.layers(), fyne.Position{}, func(object fyne.CanvasObject, corner fyne.Position) {
		if object == wanted {
			found = corner
		}
	})
	return found
}

func (w window) texts() (texts []string) {
	for _, text := range drawn[*canvas.Text](w) {
		if text.Text != "" {
			texts = append(texts, text.Text)
		}
	}
	return texts
}

// shows reports whether some text is in the window, even where it wraps.
func (w window) shows(text string) bool { return strings.Contains(strings.Join(w.texts(), " "), text) }

func (w window) awaitText(text string) {
	w.t.Helper()
	w.await("“"+text+"” in "+w.Title(), func() bool { return w.shows(text) })
}

// marked gives the line of the tree that is marked as the current one.
func (w window) marked() string {
	for _, text := range drawn[*canvas.Text](w) {
		if text.Text != "" && text.Color == theme.Color(theme.ColorNamePrimary) {
			return text.Text
		}
	}
	return ""
}

// filled gives the rectangle of a colour, or nil.
func (w window) filled(fill color.Color) *canvas.Rectangle {
	boxes := drawn[*canvas.Rectangle](w)
	if i := slices.IndexFunc(boxes, func(box *canvas.Rectangle) bool { return box.FillColor == fill }); i >= 0 {
		return boxes[i]
	}
	return nil
}

func (w window) playing() bool {
	return slices.ContainsFunc(drawn[*kit.Button](w), func(b *kit.Button) bool { return b.Icon == theme.MediaPauseIcon() })
}

// entry gives the text in the window's first field.
func (w window) entry() string { return drawn[*kit.Entry](w)[0].Text }

// click clicks the first text that is exactly the given one.
func (w window) click(text string) {
	w.t.Helper()
	texts := drawn[*canvas.Text](w)
	i := slices.IndexFunc(texts, func(t *canvas.Text) bool { return t.Text == text })
	require.GreaterOrEqual(w.t, i, 0, "%q is not among %q", text, w.texts())
	w.clickOn(texts[i], 0.2, 0.5)
}

// clickOn clicks a point of an object, given in fractions of its size.
func (w window) clickOn(object fyne.CanvasObject, x, y float32) {
	test.TapCanvas(w.Canvas(), w.cornerOf(object).AddXY(x*object.Size().Width, y*object.Size().Height))
}

func (w window) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		if focused := w.Canvas().Focused(); focused != nil {
			focused.TypedKey(&fyne.KeyEvent{Name: key})
		} else {
			w.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: key})
		}
		// The letter follows its key, to whatever has the focus by then.
		if focused := w.Canvas().Focused(); focused != nil && len(key) == 1 {
			focused.TypedRune(unicode.ToLower(rune(key[0])))
		}
	}
}

func (w window) shift(keys ...fyne.KeyName) {
	w.held = fyne.KeyModifierShift
	w.press(keys...)
	w.held = 0
}

func (w window) write(text string) {
	for _, letter := range text {
		w.Canvas().Focused().TypedRune(letter)
	}
}

// item finds an item in the menus or their submenus, or gives nil.
func item(label string, menus ...*fyne.Menu) *fyne.MenuItem {
	for _, menu := range menus {
		for _, found := range menu.Items {
			if found.ChildMenu != nil {
				found = item(label, found.ChildMenu)
			}
			if found != nil && found.Label == label {
				return found
			}
		}
	}
	return nil
}

func (w window) hasItem(label string) bool { return item(label, w.MainMenu().Items...) != nil }

// choose chooses a menu item.
func (w window) choose(label string) {
	w.t.Helper()
	require.True(w.t, w.hasItem(label), "no menu has %s", label)
	item(label, w.MainMenu().Items...).Action()
}

func (w window) drop(paths ...string) {
	var uris []fyne.URI
	for _, path := range paths {
		uris = append(uris, storage.NewFileURI(path))
	}
	w.shell.dropped(w.frame(), uris)
}

func (w window) frame() *frame.Frame {
	return w.shell.frames[slices.IndexFunc(w.shell.frames, func(f *frame.Frame) bool { return f.Window == w.Window })]
}
