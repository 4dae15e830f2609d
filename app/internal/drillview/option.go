package drillview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
)

// standing is what has become of an option.
type standing int

const (
	open standing = iota
	right
	wrong
	passedOver
)

// option is one answer of multiple choice. Right and wrong differ in their icons, and not only in colour.
type option struct {
	widget.BaseWidget
	key, text string
	standing  standing
	pick      func()
	hovered   bool
}

func newOption(key, text string, state standing, pick func()) *option {
	o := &option{key: key, text: text, standing: state, pick: pick}
	o.ExtendBaseWidget(o)
	return o
}

// Tapped implements fyne.Tappable.
func (o *option) Tapped(*fyne.PointEvent) { o.pick() }

// MouseIn implements desktop.Hoverable.
func (o *option) MouseIn(*desktop.MouseEvent) { o.hover(true) }

// MouseMoved implements desktop.Hoverable.
func (*option) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (o *option) MouseOut() { o.hover(false) }

func (o *option) hover(hovered bool) {
	o.hovered = hovered && o.standing == open
	o.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (o *option) CreateRenderer() fyne.WidgetRenderer {
	fill, edge, style := look.Panel, theme.ColorNameInputBorder, kit.Body
	var mark fyne.CanvasObject = middle(o.key, kit.Style{Color: look.Muted, Bold: true})
	switch o.standing {
	case right:
		fill, edge, style = theme.ColorNameSelection, theme.ColorNamePrimary, kit.Strong
		mark = container.NewCenter(widget.NewIcon(theme.NewPrimaryThemedResource(theme.ConfirmIcon())))
	case wrong:
		fill, edge = look.Alert, theme.ColorNameError
		mark = container.NewCenter(widget.NewIcon(theme.NewErrorThemedResource(theme.CancelIcon())))
	case passedOver:
		style = kit.Quiet
	case open:
	}
	// It wraps, since two long titles may differ only at their ends.
	back, text := &canvas.Rectangle{CornerRadius: 8, StrokeWidth: 1}, kit.NewParagraph(o.text, style)
	content := kit.Inset(kit.Row(2, text, kit.Wide(mark, 28), text), 6, 8)
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, content}, Min: content.MinSize,
		Paint: func() {
			if back.FillColor, back.StrokeColor = theme.Color(fill), theme.Color(edge); o.hovered {
				back.StrokeColor = theme.Color(theme.ColorNamePrimary)
			}
			back.Refresh()
			content.Refresh()
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			content.Resize(size)
		},
	}).Ready()
}
