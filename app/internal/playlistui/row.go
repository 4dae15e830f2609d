package playlistui

import (
	"cmp"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/clock"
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

// cells are the words and icons of a line.
type cells struct {
	object                                *fyne.Container
	state, flag                           *widget.Icon
	number, label, composer, date, length *kit.Text
}

var (
	soundingIcon    = theme.NewPrimaryThemedResource(theme.VolumeUpIcon())
	unavailableIcon = theme.NewErrorThemedResource(theme.WarningIcon())
	flagIcon        = theme.NewColoredResource(look.Bookmark, look.Muted)
)

func newCells() *cells {
	text := func() *kit.Text { return kit.NewText("", kit.Body) }
	c := &cells{state: widget.NewIcon(nil), flag: widget.NewIcon(flagIcon), number: text(), label: text(), composer: text(), date: text(), length: text()}
	mark := kit.Row(0, nil, kit.Gap(10), kit.Wide(container.NewStack(c.number, container.NewCenter(c.state)), 22))
	c.object = container.New(columns{}, mark, kit.Row(4, c.label, c.flag, c.label), c.composer, c.date, c.length)
	return c
}

func (c *cells) show(t *table, line playlistedit.Row) {
	items, slots := t.window.items(), t.window.programme.Slots
	if line.Item >= len(items) || line.Bookmark >= len(items[line.Item].Bookmarks) { // the transport has heard of an edit before the table
		return
	}
	item, slot := items[line.Item], slots[line.Item]
	var icon fyne.Resource
	number, label, length, style := strconv.Itoa(line.Item+1), item.Label, clock.Format(clock.Duration(item.Length())), kit.Body
	switch {
	case line.IsBookmark():
		bookmark := item.Bookmarks[line.Bookmark]
		number, label, length, style = "", bookmark.Name, clock.Format(clock.Duration(bookmark.Offset)), kit.Quiet
		item.Composer, item.Date = "", ""
	case slot.Problem != nil:
		icon, number, style = unavailableIcon, "", kit.Quiet
	case line.Item == t.sounding:
		if style = (kit.Style{Color: theme.ColorNamePrimary, Bold: true}); t.playing {
			icon, number = soundingIcon, ""
		}
	}
	if !line.IsBookmark() && slot.Problem == nil {
		length = clock.Format(slot.Length)
	}
	c.state.Resource, c.flag.Hidden = icon, !line.IsBookmark()
	c.number.Set(number, kit.Quiet.Aligned(fyne.TextAlignCenter))
	c.label.Set(cmp.Or(label, "Untitled"), style)
	c.composer.Set(item.Composer, kit.Quiet)
	c.date.Set(item.Date, kit.Quiet)
	c.length.Set(length, kit.Quiet.Aligned(fyne.TextAlignTrailing))
	c.object.Refresh()
}
