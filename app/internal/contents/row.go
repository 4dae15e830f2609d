package contents

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
)

const (
	rowHeight   = 26
	indent      = 14
	arrowWidth  = 22
	numberWidth = 30
	margin      = 8
)

type row struct {
	widget.BaseWidget
	tree    *Tree
	node    *Node
	label   *kit.Text
	hovered bool
}

func newRow(tree *Tree) *row {
	r := &row{tree: tree, node: &Node{}, label: kit.NewText("", kit.Body)}
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) show(node *Node) {
	r.node = node
	r.Refresh()
}

// textStart gives where the number or label begins, after any arrow.
func (r *row) textStart() float32 {
	if !r.tree.nested {
		return margin
	}
	return float32(r.node.depth)*indent + arrowWidth
}

// Tapped implements fyne.Tappable.
func (r *row) Tapped(event *fyne.PointEvent) {
	kit.Unfocus(r)
	if len(r.node.Children) > 0 && event.Position.X < r.textStart() {
		r.tree.setClosed(r.node, !r.node.closed)
	} else if r.node.Activate != nil {
		r.node.Activate()
	}
}

// MouseIn implements desktop.Hoverable. A label that does not fit is shown whole.
func (r *row) MouseIn(*desktop.MouseEvent) {
	r.hovered = true
	if r.Refresh(); r.label.Cut() {
		kit.ShowTip(r, r.node.Label)
	}
}

// MouseMoved implements desktop.Hoverable.
func (*row) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (r *row) MouseOut() {
	r.hovered = false
	r.Refresh()
	kit.HideTip(r)
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	back, arrow := &canvas.Rectangle{CornerRadius: 6}, widget.NewIcon(nil)
	number, label := kit.NewText("", kit.Quiet), r.label
	detail := kit.NewText("", kit.Caption.Aligned(fyne.TextAlignTrailing))
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, arrow, number, label, detail},
		Min:      func() fyne.Size { return fyne.NewSize(120, rowHeight) },
		Paint: func() {
			back.FillColor, back.StrokeColor, back.StrokeWidth = nil, nil, 0
			style := kit.Style{Bold: len(r.node.Children) > 0}
			switch {
			case r.node == r.tree.shown(r.tree.marked):
				back.FillColor, style.Color = theme.Color(theme.ColorNameSelection), theme.ColorNamePrimary
			case r.node.Activate == nil:
				style.Color = theme.ColorNameDisabled
			case r.hovered:
				back.FillColor = theme.Color(theme.ColorNameHover)
			}
			if r.tree.focused && (r.node == r.tree.cursor || r.tree.cursor == nil && r.node == r.tree.rows[0]) {
				back.StrokeColor, back.StrokeWidth = theme.Color(theme.ColorNamePrimary), 1.5
			}
			back.Refresh()
			r.paintArrow(arrow)
			number.Set(r.node.Number, kit.Quiet)
			label.Set(r.node.Label, style)
			detail.Reserve(r.node.Detail).SetText(r.node.Detail)
			for _, text := range []*kit.Text{number, label, detail} {
				text.Refresh()
			}
		},
		Arrange: func(size fyne.Size) {
			back.Resize(size)
			left, right := r.textStart(), size.Width-margin-detail.MinSize().Width
			kit.Place(arrow, left-arrowWidth+2, (size.Height-18)/2, 18, 18)
			if r.node.Number != "" {
				kit.Place(number, left, 0, numberWidth, size.Height)
				left += numberWidth
			}
			kit.Place(label, left, 0, right-left-margin, size.Height)
			kit.Place(detail, right, 0, detail.MinSize().Width, size.Height)
		},
	}).Ready()
}

func (r *row) paintArrow(arrow *widget.Icon) {
	icon := theme.MenuDropDownIcon()
	if r.node.closed {
		icon = theme.MenuExpandIcon()
	}
	if kit.SetVisible(arrow, len(r.node.Children) > 0); arrow.Visible() {
		arrow.SetResource(icon)
	}
}
