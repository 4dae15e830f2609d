package playlistui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/playlistedit"
)

// table is the list of items and their bookmarks.
type table struct {
	window *Window
	object fyne.CanvasObject
	list   *kit.List
	rows   []playlistedit.Row

	// sounding is the item at the playhead, or -1.
	sounding int
	playing  bool
	// gap is the item before which a dragged one would land, or -1 while none is dragged.
	gap int
}

func newTable(w *Window) *table {
	t := &table{window: w, sounding: -1, gap: -1}
	t.list = kit.NewList(func() int { return len(t.rows) }, func() *row { return newRow(t) }, func(line int, r *row) {
		r.line = line
		r.Refresh()
	})
	heading := func(text string) *kit.Text { return kit.NewText(text, kit.Caption) }
	headings := container.New(columns{}, kit.Gap(0), heading("Item"), heading("Composer"), heading("Date"),
		kit.NewText("Length", kit.Caption.Aligned(fyne.TextAlignTrailing)))
	lines := kit.Inset(t.list, 4, 6)
	t.object = kit.Column(0, lines, kit.Inset(headings, 0, 6), kit.NewRule(), lines)
	return t
}

func (t *table) update() {
	t.rows = t.window.editor.Rows()
	t.list.Refresh()
}

// reveal scrolls to the selection.
func (t *table) reveal() {
	if line := slices.Index(t.rows, t.window.editor.Selected()); line >= 0 && t.list.Size().Height > 0 {
		t.list.ScrollTo(line)
	}
}

func (t *table) mark(sounding int, playing bool) {
	if sounding != t.sounding || playing != t.playing {
		t.sounding, t.playing = sounding, playing
		t.list.Refresh()
	}
}

func pitch() float32 { return rowHeight + theme.Padding() }

// dragOver shows where the selected item would land, for a pointer so far below the list's top edge.
func (t *table) dragOver(y float32) {
	if beyond := y - min(max(y, 0), t.list.Size().Height); beyond != 0 {
		t.list.ScrollToOffset(max(t.list.GetScrollOffset()+beyond/2, 0))
	}
	gap := len(t.window.items())
	if line := max(int((y+t.list.GetScrollOffset())/pitch()+0.5), 0); line < len(t.rows) {
		if gap = t.rows[line].Item; t.rows[line].IsBookmark() {
			gap++
		}
	}
	if gap != t.gap {
		t.gap = gap
		t.list.Refresh()
	}
}

func (t *table) drop() {
	editor, to := t.window.editor, t.gap
	if t.gap = -1; to > editor.Selected().Item {
		to--
	}
	t.window.edit(func() { editor.Move(to) })
}
