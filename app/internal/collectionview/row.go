package collectionview

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/collection"
	"reprise/internal/words"
)

type row struct {
	widget.BaseWidget
	table *table
	index int
	rowState
	tapped   time.Time
	dragging bool
}

type rowState struct {
	line     line
	selected bool
	// above and below say where a dragged item would land.
	above, below bool
}

func newRow(t *table) *row {
	r := &row{table: t}
	r.ExtendBaseWidget(r)
	return r
}

// show repaints only for a change, since Fyne parses every icon again each time.
func (r *row) show(index int) {
	t := r.table
	state := rowState{t.lines[index], index == t.selected, index == t.drop && index < t.selected, index == t.drop && index > t.selected}
	if r.index = index; state != r.rowState {
		r.rowState = state
		r.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (r *row) Tapped(*fyne.PointEvent) {
	again := r.selected && time.Since(r.tapped) < kit.DoubleClick
	r.tapped = time.Now()
	if r.table.choose(r.index); again {
		r.tapped = time.Time{}
		r.table.page.openSelected()
	}
}

// Dragged implements fyne.Draggable.
func (r *row) Dragged(event *fyne.DragEvent) {
	if !r.dragging && r.line.item.ID != 0 && r.table.page.view.MayFill {
		r.dragging = true
		r.table.choose(r.index)
	}
	if r.dragging {
		r.table.dragTo(event.AbsolutePosition)
	}
}

// DragEnd implements fyne.Draggable.
func (r *row) DragEnd() {
	r.dragging = false
	r.table.letGo()
}

func (l line) look() (icon fyne.Resource, title, caption, verb string) {
	if l.other.ID != 0 {
		return iconOf(l.other), l.other.Title, words.Capitalised(l.other.Kind.Noun()), "Open"
	}
	icon, caption, verb = itemLook(l.item)
	if l.item.Source != l.item.Label {
		caption = words.Line(caption, l.item.Source)
	}
	return icon, cmp.Or(l.item.Label, "No longer available"), caption, verb
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	const iconSize, left = 24, 48
	back, mark, icon := kit.NewFill(theme.ColorNameSelection, 8), kit.NewFill(theme.ColorNamePrimary, 1), widget.NewIcon(nil)
	heading := kit.NewText("", kit.Style{Size: theme.SizeNameSubHeadingText, Bold: true})
	title, caption, note := kit.NewText("", kit.Strong), kit.NewText("", kit.Caption), kit.NewText("", kit.Body)
	caveat := kit.NewText("", kit.Style{Size: theme.SizeNameCaptionText, Color: theme.ColorNameError})
	button := kit.NewButton(&kit.Action{Label: "Open", Do: func() {
		r.table.choose(r.index)
		r.table.page.openSelected()
	}})
	button.Tip = ""
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, heading, icon, title, caption, note, caveat, button, mark},
		Min:      func() fyne.Size { return fyne.NewSize(400, rowHeight) },
		Paint: func() {
			picture, name, line, verb := r.line.look()
			kit.SetVisible(back, r.selected)
			kit.SetVisible(mark, r.above || r.below)
			if kind := r.line.item.Kind; kind == collection.Unavailable || kind == collection.Record {
				icon.SetResource(theme.NewColoredResource(picture, look.Muted))
			} else {
				icon.SetResource(theme.NewPrimaryThemedResource(picture))
			}
			heading.SetText(r.line.heading)
			title.SetText(name)
			caption.SetText(line)
			note.SetText(r.line.item.Note)
			caveat.SetText(r.line.item.Caveat)
			if button.Text, button.Hidden, button.Importance = verb, verb == "", widget.LowImportance; r.selected {
				button.Importance = widget.HighImportance
			}
			button.Refresh()
		},
		Arrange: func(size fyne.Size) {
			const buttonWidth = 76
			top, room, tall := r.line.top(), size.Width-left-buttonWidth-20, button.MinSize().Height
			kit.Place(heading, 12, 6, size.Width-24, headingHeight-8)
			kit.Place(back, 0, top, size.Width, size.Height-top)
			if kit.Place(mark, 0, top, size.Width, 2); r.below {
				mark.Move(fyne.NewPos(0, size.Height-2))
			}
			kit.Place(icon, 12, top+(rowHeight-iconSize)/2, iconSize, iconSize)
			kit.Place(button, size.Width-buttonWidth-8, top+(rowHeight-tall)/2, buttonWidth, tall)
			kit.Place(title, left, top+7, room, 20)
			kit.Place(caption, left, top+27, room, 18)
			kit.Place(note, left, top+45, size.Width-left-12, remarkHeight)
			kit.Place(caveat, left, size.Height-remarkHeight-7, size.Width-left-12, remarkHeight)
		},
	}).Ready()
}
