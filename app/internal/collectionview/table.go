package collectionview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/collection"
)

// line is an item or another collection. Its heading is empty unless it is the first under that.
type line struct {
	heading string
	item    collection.Item
	other   collection.Summary
}

const (
	rowHeight     = 52
	headingHeight = 34
	remarkHeight  = 19
)

func (l line) top() float32 {
	if l.heading != "" {
		return headingHeight
	}
	return 0
}

func (l line) height() float32 {
	height := l.top() + rowHeight
	for _, remark := range []string{l.item.Note, l.item.Caveat} {
		if remark != "" {
			height += remarkHeight
		}
	}
	return height
}

// table lists a page's items, and after them the collections that it has to do with.
type table struct {
	page     *page
	object   fyne.CanvasObject
	list     *kit.List
	lines    []line
	selected int
	// heights has those that the list has been told of, by index.
	heights map[int]float32
	// drop is the index that the item being dragged would take, or -1.
	drop int
}

func newTable(p *page) *table {
	t := &table{page: p, heights: map[int]float32{}, drop: -1}
	t.list = kit.NewList(func() int { return len(t.lines) }, func() *row { return newRow(t) }, func(index int, r *row) { r.show(index) })
	t.object = kit.Inset(t.list, 6, 8)
	return t
}

func (t *table) set(items []collection.Item, others []collection.Summary) {
	was, _ := t.selection()
	t.lines = nil
	last := ""
	add := func(heading string, l line) {
		if heading != last {
			if l.heading, last = heading, heading; heading == "" { // or it would seem to be under the one before
				l.heading = "Other items"
			}
		}
		t.lines = append(t.lines, l)
	}
	for _, item := range items {
		add(item.Heading, line{item: item})
	}
	held := "Collections in this one"
	if t.page.view.Kind == collection.Provenance {
		held = "Parts"
	}
	for _, group := range [][2]string{{string(collection.Held), held}, {string(collection.Within), "Part of"}, {string(collection.Peer), "See also"}} {
		for _, other := range others {
			if string(other.Relation) == group[0] {
				add(group[1], line{other: other})
			}
		}
	}
	if i := slices.IndexFunc(t.lines, func(l line) bool { return l.item.ID == was.item.ID && l.other.ID == was.other.ID }); i >= 0 {
		t.selected = i
	}
	t.selected = max(min(t.selected, len(t.lines)-1), 0)
	for i, l := range t.lines { // each telling redraws the list
		if told, is := t.heights[i]; is && told != l.height() || !is && l.height() != rowHeight {
			t.heights[i] = l.height()
			t.list.SetItemHeight(i, l.height())
		}
	}
	t.list.Refresh()
}

func (t *table) selection() (l line, chosen bool) {
	if t.selected >= len(t.lines) {
		return l, false
	}
	return t.lines[t.selected], true
}

func (t *table) choose(index int) {
	if index = max(min(index, len(t.lines)-1), 0); index >= len(t.lines) {
		return
	}
	to := t.lines[index]
	t.page.frame.Window.Canvas().Unfocus() // which keeps what is being typed, and may move the lines
	t.selected = max(slices.IndexFunc(t.lines, func(l line) bool { return l.item.ID == to.item.ID && l.other.ID == to.other.ID }), 0)
	t.list.Refresh()
	t.page.panel.update()
	t.reveal()
}

func (t *table) chooseItem(id collection.ItemID) { t.choose(collection.Index(t.page.items, id)) }

func (t *table) reveal() {
	if t.list.Size().Height > 0 {
		t.list.ScrollTo(t.selected)
	}
}

// dragTo marks where the selected item would go if it were let go at a place in the window.
func (t *table) dragTo(at fyne.Position) {
	y := at.Y - fyne.CurrentApp().Driver().AbsolutePositionForObject(t.list).Y
	if y < 0 || y > t.list.Size().Height {
		t.list.ScrollToOffset(max(t.list.GetScrollOffset()+max(min(y, 12), -12), 0))
	}
	y += t.list.GetScrollOffset()
	index := 0
	for ; index < len(t.page.items)-1; index++ {
		if y -= t.lines[index].height() + theme.Padding(); y < 0 {
			break
		}
	}
	if index != t.drop {
		t.drop = index
		t.list.Refresh()
	}
}

// letGo moves the selected item, which takes the heading of the one whose place it takes.
func (t *table) letGo() {
	from, to, items := t.selected, t.drop, slices.Clone(t.page.items)
	if t.drop = -1; to >= 0 && max(from, to) < len(items) {
		item := items[from]
		item.Heading = items[to].Heading
		t.page.edit(slices.Insert(slices.Delete(items, from, from+1), to, item))
	}
	t.list.Refresh()
}
