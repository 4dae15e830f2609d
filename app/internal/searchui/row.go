package searchui

import (
	"reflect"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/api"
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

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	back, icon := kit.NewFill(theme.ColorNameSelection, 8), widget.NewIcon(nil)
	title, caption := kit.NewText("", kit.Strong), kit.NewText("", kit.Caption)
	children, buttons := []fyne.CanvasObject{back, icon, title, caption}, make([]*kit.Button, len(ways))
	for i, way := range ways {
		buttons[i] = kit.NewButton(&kit.Action{Label: way.label, Icon: way.icon, Key: way.key, Do: func() {
			r.window.choose(r.index)
			r.window.frame.Shell.Open(way.command(r.listing))
		}})
		children = append(children, buttons[i])
	}
	return (&kit.Renderer{
		Children: children,
		Min:      func() fyne.Size { return fyne.NewSize(560, rowHeight) },
		Paint: func() {
			if r.listing.ID == "" {
				return
			}
			picture, name, line := describe(r.listing)
			kit.SetVisible(back, r.selected)
			icon.Resource = theme.NewPrimaryThemedResource(picture)
			title.SetText(name)
			caption.SetText(line)
			// The selected row's first button is the one that Enter presses.
			first := slices.IndexFunc(ways, func(w way) bool { return w.command(r.listing) != nil })
			for i, button := range buttons {
				button.Hidden, button.Importance = ways[i].command(r.listing) == nil, widget.LowImportance
				if r.selected && i == first {
					button.Importance = widget.HighImportance
				}
			}
			for _, child := range children {
				if child.Visible() {
					child.Refresh()
				}
			}
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			kit.Place(icon, 12, (size.Height-iconSize)/2, iconSize, iconSize)
			right := size.Width - 4
			for _, button := range buttons {
				if button.Visible() && r.listing.ID != "" {
					box := button.MinSize()
					right -= box.Width + 4
					kit.Place(button, right, (size.Height-box.Height)/2, box.Width, box.Height)
				}
			}
			const left = iconSize + 24
			kit.Place(title, left, 7, right-left-8, 20)
			kit.Place(caption, left, 27, right-left-8, 18)
		},
	}).Ready()
}
