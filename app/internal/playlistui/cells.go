package playlistui

import (
	"cmp"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/clock"
	"reprise/internal/playlistedit"
)

// cells are the words and icons of a line.
type cells struct {
	object                                      *fyne.Container
	state, flag                                 *widget.Icon
	number, label, work, composer, date, length *kit.Text
}

func newCells() *cells {
	text := func() *kit.Text { return kit.NewText("", kit.Body) }
	flag := widget.NewIcon(theme.NewColoredResource(look.Bookmark, look.Muted))
	c := &cells{state: widget.NewIcon(nil), flag: flag, number: text(), label: text(), work: text(), composer: text(), date: text(), length: text()}
	mark := kit.Row(0, nil, kit.Gap(10), kit.Wide(container.NewStack(c.number, container.NewCenter(c.state)), 22))
	c.object = container.New(columns{}, mark, container.New(naming{c}, c.flag, c.label, c.work), c.composer, c.date, c.length)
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
		number, label, length, style = "", bookmark.Name, "at "+clock.Format(clock.Duration(bookmark.Offset)), kit.Quiet
		item.Work, item.Composer, item.Date = "", "", ""
	case slot.Problem != nil:
		icon, number, style = theme.NewErrorThemedResource(theme.WarningIcon()), "", kit.Quiet
	case line.Item == t.sounding:
		if style = (kit.Style{Color: theme.ColorNamePrimary, Bold: true}); t.playing {
			icon, number = theme.NewPrimaryThemedResource(theme.VolumeUpIcon()), ""
		}
	}
	if !line.IsBookmark() && slot.Problem == nil {
		length = clock.Format(slot.Length)
	}
	c.state.Resource, c.flag.Hidden = icon, !line.IsBookmark()
	c.number.Set(number, kit.Quiet.Aligned(fyne.TextAlignCenter))
	c.label.Set(cmp.Or(label, "Untitled"), style)
	if c.work.Set(item.Work, kit.Quiet); strings.Contains(label, item.Work) {
		c.work.SetText("")
	}
	c.composer.Set(item.Composer, kit.Quiet)
	c.date.Set(item.Date, kit.Quiet)
	c.length.Set(length, kit.Quiet.Aligned(fyne.TextAlignTrailing))
	c.object.Refresh()
}

// naming lays out a line's flag and label, and its work in what room they leave.
type naming struct{ *cells }

func (naming) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (n naming) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	const gap = 8
	var left float32
	if n.flag.Visible() {
		kit.Place(n.flag, 0, 0, n.flag.MinSize().Width, size.Height)
		left = n.flag.MinSize().Width + gap/2
	}
	right := min(left+kit.Strong.Measure(n.label.Text()).Width, size.Width)
	kit.Place(n.label, left, 0, right-left, size.Height)
	kit.Place(n.work, right+gap, 0, max(size.Width-right-gap, 0), size.Height)
}

// columns lays out a line's mark, label, composer, date and length.
type columns struct{}

const rowHeight = 28

func (columns) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(330, rowHeight) }

func (columns) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	const mark, date, length, gap = 32, 68, 60, 10
	const narrowest = 250 // for a label and a composer; with less, the label has it all
	free := size.Width - mark - date - length - 5*gap
	widths := []float32{mark, free * 0.64, free * 0.36, date, length}
	if free < narrowest {
		widths = []float32{mark, free + date, 0, 0, length}
	}
	var x float32
	for i, width := range widths {
		kit.Place(cells[i], x, 0, width, size.Height)
		x += width + gap
	}
}
