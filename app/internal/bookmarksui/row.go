package bookmarksui

import (
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/bookmarkoutline"
	"reprise/internal/words"
)

const (
	rowHeight, indent = 28, 20
	iconSize, gap     = 18, 6
)

// sight is all that a row is drawn from.
type sight struct {
	bookmarkoutline.Row
	detail                      string
	selected, open, unavailable bool
	dropping                    bool
	side                        bookmarkoutline.Side
}

type row struct {
	widget.BaseWidget
	window *Window
	index  int
	sight
	keys   fyne.KeyModifier
	tapped time.Time
}

func newRow(w *Window) *row {
	r := &row{window: w}
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) show(index int) {
	w := r.window
	line := w.outline.Rows()[index]
	now := sight{Row: line, selected: w.outline.IsSelected(line.ID), open: w.outline.IsOpen(line.Node), unavailable: w.unavailable(line.Node) != ""}
	switch {
	case now.unavailable:
		now.detail = "Unavailable"
	case w.outline.Searching():
		now.detail = strings.Join(w.outline.Tree().Path(line.ID), " › ")
	case line.Bookmark == nil:
		now.detail = words.Count(len(line.Children), "item")
	case line.Annotation == "": // a name such as "Page 4" does not say of what
		now.detail, _, _ = strings.Cut(line.Bookmark.FullName, ";")
	default:
		now.detail, _, _ = strings.Cut(line.Annotation, "\n")
	}
	if w.drop != nil && w.drop.Row == index {
		now.dropping, now.side = true, w.drop.Side
	}
	if r.index = index; now != r.sight {
		r.sight = now
		r.Refresh()
	}
}

// nameStart gives where a row's name begins.
func nameStart(depth int) float32 { return float32(min(depth, 12))*indent + 2*(iconSize+gap) }

// MouseDown implements desktop.Mouseable.
func (r *row) MouseDown(event *desktop.MouseEvent) {
	r.keys = event.Modifier
	r.window.frame.Window.Canvas().Unfocus()
}

// MouseUp implements desktop.Mouseable.
func (*row) MouseUp(*desktop.MouseEvent) {}

// Tapped implements fyne.Tappable.
func (r *row) Tapped(event *fyne.PointEvent) {
	w, again := r.window, r.selected && time.Since(r.tapped) < kit.DoubleClick
	r.tapped = time.Now()
	switch {
	case r.index >= len(w.outline.Rows()):
	case r.keys&fyne.KeyModifierShift != 0:
		w.outline.SelectThrough(r.index)
	case r.keys&fyne.KeyModifierShortcutDefault != 0:
		w.outline.Toggle(r.index)
	case r.Bookmark == nil && event.Position.X < nameStart(r.Depth)-iconSize-gap:
		w.outline.SetOpen(r.ID, !r.open)
	case again:
		r.tapped = time.Time{}
		w.open()
	default:
		w.outline.Select(r.index)
	}
	w.update()
}

// grab puts the cursor on the row, and keeps a selection that the row is part of.
func (r *row) grab() {
	outline := r.window.outline
	if r.selected && r.index < len(outline.Rows()) {
		outline.Point(r.index)
	} else {
		outline.Select(r.index)
	}
	r.window.update()
}

// TappedSecondary implements fyne.SecondaryTappable.
func (r *row) TappedSecondary(event *fyne.PointEvent) {
	r.grab()
	r.window.showMenu(event.AbsolutePosition)
}

// Dragged implements fyne.Draggable. The list scrolls while the pointer is near either end.
func (r *row) Dragged(event *fyne.DragEvent) {
	w := r.window
	if len(w.outline.Rows()) == 0 { // another program has deleted them all
		w.drop = nil
		return
	}
	if w.drop == nil {
		r.grab()
	}
	y := event.AbsolutePosition.Y - fyne.CurrentApp().Driver().AbsolutePositionForObject(w.list).Y
	if beyond := min(y-rowHeight, 0) + max(y+rowHeight-w.list.Size().Height, 0); beyond != 0 {
		w.list.ScrollToOffset(max(w.list.GetScrollOffset()+beyond/2, 0))
	}
	w.drop = new(w.outline.DropAt(float64((y + w.list.GetScrollOffset()) / (rowHeight + theme.Padding()))))
	w.list.Refresh()
}

// DragEnd implements fyne.Draggable.
func (r *row) DragEnd() {
	w, drop := r.window, r.window.drop
	switch w.drop = nil; {
	case drop == nil, drop.Side == bookmarkoutline.Onto && w.outline.IsSelected(drop.Parent):
	case w.outline.Searching() && drop.Side != bookmarkoutline.Onto:
		w.try(bookmarkoutline.ErrSearching)
	default:
		w.moveTo(drop.Spot)
	}
	w.update()
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	back, line := &canvas.Rectangle{CornerRadius: 6}, kit.NewFill(theme.ColorNamePrimary, 1)
	arrow, icon := widget.NewIcon(nil), widget.NewIcon(nil)
	name, detail := kit.NewText("", kit.Body), kit.NewText("", kit.Caption.Aligned(fyne.TextAlignTrailing))
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, arrow, icon, name, detail, line},
		Min:      func() fyne.Size { return fyne.NewSize(300, rowHeight) },
		Paint: func() {
			if r.Node == nil {
				return
			}
			if back.FillColor, back.StrokeColor, back.StrokeWidth = nil, nil, 0; r.selected {
				back.FillColor = theme.Color(theme.ColorNameSelection)
			}
			if r.dropping && r.side == bookmarkoutline.Onto {
				back.StrokeColor, back.StrokeWidth = theme.Color(theme.ColorNamePrimary), 2
			}
			back.Refresh()
			kit.SetVisible(line, r.dropping && r.side != bookmarkoutline.Onto)
			style, picture := kit.Style{Bold: r.Bookmark == nil}, fyne.Resource(theme.NewPrimaryThemedResource(look.OfBookmark(r.Node)))
			if r.unavailable {
				style.Color, picture = look.Muted, theme.NewDisabledResource(look.OfBookmark(r.Node))
			}
			if kit.SetVisible(arrow, r.Bookmark == nil && !r.window.outline.Searching()); arrow.Visible() {
				arrow.SetResource(map[bool]fyne.Resource{true: theme.MenuDropDownIcon(), false: theme.MenuExpandIcon()}[r.open])
			}
			icon.SetResource(picture)
			name.Set(r.Title(), style)
			detail.SetText(r.detail)
			name.Refresh()
			detail.Refresh()
		},
		Arrange: func(size fyne.Size) {
			if r.Node == nil {
				return
			}
			left, top := nameStart(r.Depth), (size.Height-iconSize)/2
			room := size.Width - left - 2*gap
			wanted := min(kit.Caption.Measure(r.detail).Width, max(room-kit.Strong.Measure(r.Title()).Width-2*gap, 80))
			back.Resize(size)
			kit.Place(arrow, left-2*(iconSize+gap)+gap, top, iconSize, iconSize)
			kit.Place(icon, left-iconSize-gap, top, iconSize, iconSize)
			kit.Place(name, left, 0, room-wanted-gap, size.Height)
			kit.Place(detail, left+room-wanted, 0, wanted, size.Height)
			kit.Place(line, left-iconSize-gap, map[bookmarkoutline.Side]float32{bookmarkoutline.Above: -2, bookmarkoutline.Below: size.Height}[r.side], room+iconSize, 2)
		},
	}).Ready()
}
