package cataloguerui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
)

// sidebar lays out the finder and the record. In a narrow window the finder gives way.
type sidebar struct{}

const narrowestFinder, widestFinder = 210, 300

// MinSize implements fyne.Layout.
func (sidebar) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[1].MinSize().AddWidthHeight(narrowestFinder, 0)
}

// Layout implements fyne.Layout.
func (sidebar) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const roomForAForm = 860
	left := min(max(size.Width-roomForAForm, narrowestFinder), widestFinder)
	kit.Place(objects[0], 0, 0, left, size.Height)
	kit.Place(objects[1], left, 0, size.Width-left, size.Height)
}

// mostColumns is the most fields of a group that stand on one line.
const mostColumns = 3

// columns sets a group's fields side by side. Their widths depend only on the group, so its captions and items agree.
func columns(group catalog.GroupValue, cell func(catalog.Field) fyne.CanvasObject) fyne.CanvasObject {
	layout, cells := &columnLayout{numbers: map[int]bool{}}, make([]fyne.CanvasObject, len(group))
	for i, field := range group {
		cells[i] = kit.Column(0, nil, cell(field))
		if _, is := field.Value.(catalog.NumberValue); is && i > 0 {
			layout.numbers[i] = true
		} else if _, links := field.Value.(catalog.LinkValue); links || field.Name == "physical_description" {
			layout.widest = i
		}
	}
	return container.New(layout, cells...)
}

// columnLayout keeps numbers narrow, and gives the spare room to the widest kind of value.
type columnLayout struct {
	numbers map[int]bool
	widest  int
}

// MinSize implements fyne.Layout.
func (*columnLayout) MinSize(cells []fyne.CanvasObject) (size fyne.Size) {
	const narrowest = 110
	for _, cell := range cells {
		size = fyne.NewSize(size.Width+narrowest, max(size.Height, cell.MinSize().Height))
	}
	return size
}

// Layout implements fyne.Layout.
func (l *columnLayout) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	const gap, number, usual, widestShare = 6, 76, 170, 1.5
	room, others := size.Width-float32(gap*(len(cells)-1)+number*len(l.numbers)), float32(len(cells)-len(l.numbers)-1)
	other, x := min(usual, float32(int(room/(others+widestShare)))), float32(0)
	for i, cell := range cells {
		width := other
		if l.numbers[i] {
			width = number
		} else if i == l.widest {
			width = room - others*other
		}
		kit.Place(cell, x, 0, width, size.Height)
		x += width + gap
	}
}

// grid is columns for a group that needs several lines, so that each field has its own caption.
func grid(group catalog.GroupValue, cell func(catalog.Field) fyne.CanvasObject) fyne.CanvasObject {
	lines := (len(group) + mostColumns - 1) / mostColumns
	cells := container.NewGridWithColumns((len(group) + lines - 1) / lines)
	for _, field := range group {
		cells.Add(captioned(field.Label, cell(field)))
	}
	return cells
}

func needsGrid(value catalog.Value) bool {
	group, _ := value.(catalog.GroupValue)
	return len(group) > mostColumns
}

func caption(text string) fyne.CanvasObject {
	return kit.Inset(kit.NewText(text, kit.Caption), 0, theme.InnerPadding())
}

func captioned(text string, objects ...fyne.CanvasObject) *fyne.Container {
	return kit.Column(3, nil, append([]fyne.CanvasObject{caption(text)}, objects...)...)
}

// underlined marks the open tab.
func underlined(tab fyne.CanvasObject, open bool) fyne.CanvasObject {
	line := kit.NewFill(theme.ColorNamePrimary, 1)
	kit.SetVisible(line, open)
	return kit.Column(1, nil, tab, kit.Inset(container.NewStack(kit.Inset(kit.Gap(0), 1, 0), line), 0, 6))
}
