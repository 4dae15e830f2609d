package bookmarksui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/bookmarks"
)

// renamer is the field that lies over a row while its name is typed.
type renamer struct {
	field   *kit.Entry
	renamed bookmarks.ID
}

func (w *Window) prepareRenaming() fyne.CanvasObject {
	w.field = kit.NewEntry()
	w.field.Musical, w.field.OnBlur = true, w.finishRenaming
	w.field.OnKey = func(event *fyne.KeyEvent) bool {
		if event.Name == fyne.KeyEscape {
			w.renamed = ""
		} else if !kit.IsEnter(event) {
			return false
		}
		w.frame.Window.Canvas().Unfocus()
		return true
	}
	w.field.Hide()
	w.frame.OnClose(w.finishRenaming)
	return w.field
}

func (w *Window) rename() {
	current := w.outline.Current()
	if _, some := w.selection(); !some || current == nil {
		return
	}
	w.moved()
	index, height := w.outline.Index(current.ID), w.field.MinSize().Height
	corner := w.list.Position().AddXY(nameStart(w.outline.Rows()[index].Depth)-theme.InnerPadding(),
		float32(index)*(rowHeight+theme.Padding())-w.list.GetScrollOffset()+(rowHeight-height)/2)
	kit.Place(w.field, corner.X, corner.Y, w.list.Size().Width-corner.X, height)
	w.field.Display(current.Name)
	kit.SetVisible(w.field, true)
	w.field.Take(w.frame.Window.Canvas())
	w.renamed = current.ID
}

func (w *Window) finishRenaming() {
	id, name := w.renamed, strings.TrimSpace(w.field.Text)
	w.renamed = ""
	w.field.Hide()
	if node := w.outline.Tree().Node(id); id != "" && node != nil && name != "" && name != node.Name {
		w.edit("Rename", func(t *bookmarks.Tree) (*bookmarks.Tree, error) { return t.Rename(id, name) })
	}
}
