package bookmarksui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/bookmarks"
)

// renamer is the field that lies over a row while its name is typed.
type renamer struct {
	field *kit.Entry
	wheel *wheel
	// renamed has no Node unless a name is being typed.
	renamed subject
}

// wheel lies over the list meanwhile. The list does not tell of scrolling, which would leave the field on another row.
type wheel struct {
	widget.BaseWidget
	turned func()
}

// Scrolled implements fyne.Scrollable.
func (w *wheel) Scrolled(*fyne.ScrollEvent) { w.turned() }

// CreateRenderer implements fyne.Widget.
func (*wheel) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(layout.NewSpacer())
}

func (w *Window) prepareRenaming() fyne.CanvasObject {
	w.field = kit.NewEntry()
	w.field.Musical, w.field.OnBlur = true, w.finishRenaming
	w.field.OnKey = func(event *fyne.KeyEvent) bool {
		if event.Name == fyne.KeyEscape {
			w.renamed = subject{}
		} else if !kit.IsEnter(event) {
			return false
		}
		w.frame.Window.Canvas().Unfocus()
		return true
	}
	w.wheel = &wheel{turned: w.frame.Window.Canvas().Unfocus}
	w.wheel.ExtendBaseWidget(w.wheel)
	w.field.Hide()
	w.wheel.Hide()
	w.frame.OnClose(w.finishRenaming)
	return container.NewStack(w.wheel, container.NewWithoutLayout(w.field))
}

func (w *Window) rename() {
	w.settle()
	current := w.outline.Current()
	if _, some := w.selection(); !some || current == nil {
		return
	}
	w.moved()
	w.field.Display(current.Name)
	kit.SetVisible(w.field, true)
	kit.SetVisible(w.wheel, true)
	w.field.Take(w.frame.Window.Canvas())
	w.renamed = w.subjectOf(current)
	w.placeField()
}

// placeField keeps the field on its row, which another program's edit may move.
func (w *Window) placeField() {
	if w.renamed.Node == nil {
		return
	}
	index, height := w.outline.Index(w.renamed.ID), w.field.MinSize().Height
	if index < 0 {
		return
	}
	w.list.ScrollTo(index)
	corner := w.list.Position().AddXY(nameStart(w.outline.Rows()[index].Depth)-theme.InnerPadding(),
		float32(index)*(rowHeight+theme.Padding())-w.list.GetScrollOffset()+(rowHeight-height)/2)
	kit.Place(w.field, corner.X, corner.Y, w.list.Size().Width-corner.X, height)
}

func (w *Window) finishRenaming() {
	s, name := w.renamed, strings.TrimSpace(w.field.Text)
	w.renamed = subject{}
	w.field.Hide()
	w.wheel.Hide()
	if s.Node != nil && name != "" && name != s.Name {
		w.keepTyped("Rename", s, func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Rename(s.ID, name) })
	}
}
