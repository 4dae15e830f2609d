package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// List is a list whose rows draw their own selection, and whose owner handles its keys.
type List struct {
	widget.List
	// OnKey reports whether it used the key.
	OnKey   func(*fyne.KeyEvent) bool
	OnFocus func(focused bool)
}

// NewList makes a list that reuses a screenful of rows.
func NewList[Row fyne.CanvasObject](length func() int, create func() Row, update func(int, Row)) *List {
	l := &List{}
	l.Length, l.HideSeparators = length, true
	rows := &rowPool[Row]{list: l, create: create}
	l.CreateItem = rows.newHolder
	l.UpdateItem = func(index widget.ListItemID, object fyne.CanvasObject) {
		if holder, ok := object.(*fyne.Container); ok && index < length() {
			update(index, rows.fill(holder, index))
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

// FocusGained implements fyne.Focusable.
func (l *List) FocusGained() { l.focus(true) }

// FocusLost implements fyne.Focusable.
func (l *List) FocusLost() { l.focus(false) }

func (l *List) focus(focused bool) {
	if l.OnFocus != nil {
		l.OnFocus(focused)
	}
}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(event *fyne.KeyEvent) {
	if l.OnKey == nil || !l.OnKey(event) {
		PassKey(l, event)
	}
}
