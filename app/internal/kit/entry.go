package kit

import (
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/internal/notation"
)

// Entry is a text field whose owner sees each key first. Escape leaves it, or the dialog that it is in.
type Entry struct {
	widget.Entry
	// OnKey reports whether it used the key.
	OnKey           func(*fyne.KeyEvent) bool
	OnFocus, OnBlur func()
	// Musical turns shorthand such as \b into symbols as it is typed.
	Musical bool
	// KeepsTab gives the Tab key to OnKey, so that it does not move the focus.
	KeepsTab bool
	// SharesUndo leaves Undo and Redo to the window, whose history has the typing too.
	SharesUndo bool

	skip rune
	lost lostCursor
}

// lostCursor is where typing should go on, while Fyne has the cursor at another row and
// column. It has no place for a cursor after a space that overhangs the end of a paragraph.
type lostCursor struct {
	text                string
	row, column, offset int
}

// findCursor puts a lost cursor back, unless it or the text has changed since.
func (e *Entry) findCursor() {
	if l := e.lost; l.offset > 0 && l.text == e.Text && l.row == e.CursorRow && l.column == e.CursorColumn && e.SelectedText() == "" {
		e.CursorRow, e.CursorColumn = 0, l.offset // a column may run past its row
	}
	e.lost = lostCursor{}
}

// keepCursor makes an edit at the cursor, and notes if that loses it.
func (e *Entry) keepCursor(edit func()) {
	e.findCursor()
	selecting, after := e.SelectedText() != "", utf8.RuneCountInString(e.Text)-e.CursorTextOffset()
	edit()
	if offset := utf8.RuneCountInString(e.Text) - after; e.MultiLine && !selecting && offset != e.CursorTextOffset() {
		e.lost = lostCursor{e.Text, e.CursorRow, e.CursorColumn, offset}
	}
}

// NewEntry makes an empty Entry of one line.
func NewEntry() *Entry {
	e := &Entry{}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// NewTextArea makes an empty Entry of several lines.
func NewTextArea() *Entry {
	e := NewEntry()
	e.MultiLine, e.Wrapping = true, fyne.TextWrapWord
	e.SetMinRowsVisible(2)
	return e
}

// Uses reports whether the field has a use of its own for a shortcut.
func (e *Entry) Uses(key Key) bool {
	if key == Ctrl(fyne.KeyZ) || key == Ctrl(fyne.KeyY) {
		return !e.SharesUndo
	}
	return key == Ctrl(fyne.KeyA) || key == Ctrl(fyne.KeyLeft) || key == Ctrl(fyne.KeyRight)
}

// AcceptsTab implements fyne.Tabbable.
func (e *Entry) AcceptsTab() bool { return e.KeepsTab }

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(event *fyne.KeyEvent) {
	e.skip = 0
	canvas := CanvasOf(e)
	inDialog := canvas != nil && canvas.Overlays().Top() != nil
	switch {
	case e.OnKey != nil && e.OnKey(event):
	case event.Name == HelpKey.Name, inDialog && (event.Name == fyne.KeyEscape || IsEnter(event) && !e.MultiLine && e.OnSubmitted == nil):
		PassKey(e, event)
	case event.Name == fyne.KeyEscape:
		Unfocus(e)
	case event.Name == fyne.KeyBackspace:
		e.keepCursor(func() { e.Entry.TypedKey(event) })
	default:
		e.Entry.TypedKey(event)
	}
}

// Skip keeps the letter of the key that has just focused the entry from being typed into it.
func (e *Entry) Skip(key fyne.KeyName) {
	if letters := []rune(key); len(letters) == 1 {
		e.skip = letters[0]
	}
}

// TypedRune implements fyne.Focusable.
func (e *Entry) TypedRune(typed rune) {
	skip := e.skip
	if e.skip = 0; unicode.ToUpper(typed) == skip {
		return
	}
	if letters := []rune(e.Text); e.Musical && e.SelectedText() == "" {
		if sign, ok := notation.Complete(string(letters[:min(e.CursorTextOffset(), len(letters))]), typed); ok {
			e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
			e.Insert(sign)
			return
		}
	}
	e.keepCursor(func() { e.Entry.TypedRune(typed) })
}

// Insert types text at the cursor, in place of any selection.
func (e *Entry) Insert(text string) {
	for _, letter := range text {
		if letter == '\n' {
			e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		} else {
			e.keepCursor(func() { e.Entry.TypedRune(letter) })
		}
	}
}

// Surround puts a mark on either side of the selection, or else of the cursor.
func (e *Entry) Surround(mark string) {
	selected := e.SelectedText()
	if e.Insert(mark + selected + mark); selected == "" {
		for range mark {
			e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyLeft})
		}
	}
}

// Display shows text without reporting a change.
func (e *Entry) Display(text string) {
	if text != e.Text {
		changed := e.OnChanged
		e.OnChanged = nil
		e.SetText(text)
		e.OnChanged = changed
	}
}

// SetEnabled enables or disables the entry.
func (e *Entry) SetEnabled(enabled bool) { setEnabled(e, enabled) }

// FocusGained implements fyne.Focusable.
func (e *Entry) FocusGained() {
	e.Entry.FocusGained()
	if e.OnFocus != nil {
		e.OnFocus()
	}
}

// FocusLost implements fyne.Focusable.
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnBlur != nil {
		e.OnBlur()
	}
}

// Take focuses the entry with its text selected, ready to be typed over.
func (e *Entry) Take(canvas fyne.Canvas) {
	canvas.Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// Resume focuses the entry with the cursor after its text.
func (e *Entry) Resume(canvas fyne.Canvas) {
	e.Take(canvas)
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
}
