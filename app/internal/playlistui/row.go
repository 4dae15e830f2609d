package playlistui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/playlistedit"
)

// row draws one line of the table. The list reuses it for others as it scrolls.
type row struct {
	widget.BaseWidget
	table  *table
	line   int
	tapped time.Time
	// listTop is where the list begins in the window, while this row is dragged.
	listTop float32
}

func newRow(t *table) *row {
	r := &row{table: t, line: -1}
	r.ExtendBaseWidget(r)
	return r
}

// shown reports false for a row that the list has not yet given a line, or has not yet taken one from.
func (r *row) shown() bool { return r.line >= 0 && r.line < len(r.table.rows) }

func (r *row) choose() {
	if w := r.table.window; r.shown() {
		chosen := r.table.rows[r.line]
		w.edit(func() { w.editor.Select(chosen) })
	}
}

// Tapped implements fyne.Tappable. A second click plays.
func (r *row) Tapped(*fyne.PointEvent) {
	if r.choose(); time.Since(r.tapped) < kit.DoubleClick {
		r.table.window.playSelected()
	}
	r.tapped = time.Now()
}

// TappedSecondary implements fyne.SecondaryTappable.
func (r *row) TappedSecondary(event *fyne.PointEvent) {
	w := r.table.window
	r.choose()
	widget.ShowPopUpMenuAtPosition(w.commands.forRow().Items(), w.frame.Window.Canvas(), event.AbsolutePosition)
}

// Dragged implements fyne.Draggable.
func (r *row) Dragged(event *fyne.DragEvent) {
	if r.table.gap < 0 {
		r.listTop = event.AbsolutePosition.Y - event.Position.Y - float32(r.line)*pitch() + r.table.list.GetScrollOffset()
		r.choose()
	}
	r.table.dragOver(event.AbsolutePosition.Y - r.listTop)
}

// DragEnd implements fyne.Draggable.
func (r *row) DragEnd() {
	if r.table.gap >= 0 {
		r.table.drop()
	}
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	back, above, below := kit.NewFill(theme.ColorNameSelection, 6), kit.NewFill(theme.ColorNamePrimary, 1), kit.NewFill(theme.ColorNamePrimary, 1)
	c := newCells()
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, c.object, above, below},
		Min:      c.object.MinSize,
		Paint: func() {
			if !r.shown() {
				return
			}
			t, line := r.table, r.table.rows[r.line]
			kit.SetVisible(back, line == t.window.editor.Selected())
			kit.SetVisible(above, line == playlistedit.ItemRow(t.gap))
			kit.SetVisible(below, r.line == len(t.rows)-1 && t.gap == line.Item+1)
			c.show(t, line)
			back.Refresh()
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			c.object.Resize(size)
			kit.Place(above, 0, 0, size.Width, 2)
			kit.Place(below, 0, size.Height-2, size.Width, 2)
		},
	}).Ready()
}
