package searchui

import (
	"reflect"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

const (
	rowHeight = 52
	iconSize  = 24
)

type row struct {
	widget.BaseWidget
	window   *Window
	index    int
	listing  api.Listing
	selected bool
	tapped   time.Time
	buttons  []*kit.Button
}

func newRow(window *Window) *row {
	r := &row{window: window, index: -1}
	r.ExtendBaseWidget(r)
	return r
}

// show repaints only for a change, since Fyne parses every icon again each time.
func (r *row) show(index int, listing api.Listing) {
	r.index = index
	if selected := index == r.window.selected; selected != r.selected || !reflect.DeepEqual(listing, r.listing) {
		r.listing, r.selected = listing, selected
		r.Refresh()
	}
}

// Tapped implements fyne.Tappable.
func (r *row) Tapped(*fyne.PointEvent) {
	again := r.window.selected == r.index && time.Since(r.tapped) < kit.DoubleClick
	r.tapped = time.Now()
	if r.window.choose(r.index); again {
		r.tapped = time.Time{}
		r.window.openSelected(ways...)
	}
}

// wayButton gives the button of a way, and makes it when it is first needed.
func (r *row) wayButton(renderer *kit.Renderer, i int) *kit.Button {
	if way := ways[i]; r.buttons[i] == nil {
		r.buttons[i] = kit.NewButton(&kit.Action{Label: way.label, Icon: way.icon(), Key: way.key, Do: func() {
			r.window.choose(r.index)
			r.window.open(r.listing, way)
		}})
		renderer.Children = append(renderer.Children, r.buttons[i])
	}
	return r.buttons[i]
}

// paintButtons shows the ways that suit the result. Music that can be opened has words on its
// buttons, and the rest are icons, but for the selected row's first, which Enter presses.
func (r *row) paintButtons(renderer *kit.Renderer) {
	first := slices.IndexFunc(ways, func(w way) bool { return w.suits(r.listing) })
	for i, way := range ways {
		// A row that leads on has its Details in the menu.
		if !way.suits(r.listing) || way.kind == showsDetails && onward.suits(r.listing) {
			if r.buttons[i] != nil {
				r.buttons[i].Hidden = true
			}
			continue
		}
		button := r.wayButton(renderer, i)
		button.Hidden, button.Importance = false, widget.LowImportance
		if r.selected && i == first {
			button.Importance = widget.HighImportance
		}
		switch {
		case way.kind == opensWindow:
		case i != first || !r.selected:
			button.Text = ""
		case way.kind == showsDetails:
			button.Text = way.label
		case r.listing.ID.Type() == catalog.TypeWork:
			button.Text = "Recordings and scores"
		default:
			button.Text = "Works"
		}
		if way.kind != opensWindow {
			button.IconPlacement = widget.ButtonIconTrailingText
		}
	}
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	back, icon := kit.NewFill(theme.ColorNameSelection, 8), widget.NewIcon(nil)
	title, caption := kit.NewText("", kit.Strong), kit.NewText("", kit.Caption)
	beside, where := kit.NewText("", kit.Caption), kit.NewText("", kit.Caption.Aligned(fyne.TextAlignTrailing))
	r.buttons = make([]*kit.Button, len(ways))
	renderer := &kit.Renderer{
		Children: []fyne.CanvasObject{back, icon, title, caption, beside, where},
		Min:      func() fyne.Size { return fyne.NewSize(560, rowHeight) },
	}
	renderer.Paint = func() {
		if r.listing.ID == "" {
			return
		}
		picture, line := describe(r.listing)
		kit.SetVisible(back, r.selected)
		if isOnline(r.listing) {
			icon.Resource = theme.NewPrimaryThemedResource(picture)
		} else {
			icon.Resource = theme.NewColoredResource(picture, look.Muted)
		}
		title.SetText(titleOf(r.listing))
		caption.SetText(line)
		beside.SetText(aside(r.listing, r.window.asked.Keyword))
		where.SetText(whereabouts(r.listing))
		made := len(renderer.Children) // a new button is painted as it is first laid out
		r.paintButtons(renderer)
		for _, child := range renderer.Children[:made] {
			if child.Visible() {
				child.Refresh()
			}
		}
	}
	renderer.Arrange = func(size fyne.Size) {
		back.Resize(size)
		kit.Place(icon, 12, (size.Height-iconSize)/2, iconSize, iconSize)
		right := size.Width - 4
		for _, i := range fromTheRight {
			if button := r.buttons[i]; button != nil && button.Visible() {
				box := button.MinSize()
				right -= box.Width + 4
				kit.Place(button, right, (size.Height-box.Height)/2, box.Width, box.Height)
			}
		}
		if width := min(kit.Caption.Measure(where.Text()).Width, size.Width/4); width > 0 {
			right -= width + 12
			kit.Place(where, right, 0, width, size.Height)
		}
		const left, gap = iconSize + 24, 10
		room, titled := right-left-8, kit.Strong.Measure(title.Text()).Width
		if beside.Text() != "" && r.listing.Via != nil { // what matched must show, however long the title
			titled = min(titled, max(room-gap-kit.Caption.Measure(beside.Text()).Width, room*0.55))
		}
		titled = min(titled, room)
		kit.Place(title, left, 7, titled, 20)
		if room -= titled + gap; room < 48 {
			room = 0
		}
		kit.Place(beside, left+titled+gap, 9, room, 18)
		kit.Place(caption, left, 27, right-left-8, 18)
	}
	return renderer.Ready()
}

// fromTheRight orders the buttons of the ways.
var fromTheRight = []int{4, 3, 0, 1, 2}
