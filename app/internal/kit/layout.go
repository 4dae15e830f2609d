package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/look"
)

// Fill is a flat area in a colour of the theme.
type Fill struct {
	widget.BaseWidget
	color  fyne.ThemeColorName
	radius float32
}

// NewFill makes a Fill, with rounded corners if radius is not 0.
func NewFill(color fyne.ThemeColorName, radius float32) *Fill {
	f := &Fill{color: color, radius: radius}
	f.ExtendBaseWidget(f)
	return f
}

// CreateRenderer implements fyne.Widget.
func (f *Fill) CreateRenderer() fyne.WidgetRenderer {
	box := &canvas.Rectangle{CornerRadius: f.radius}
	return (&Renderer{
		Children: []fyne.CanvasObject{box},
		Min:      func() fyne.Size { return fyne.NewSquareSize(1) },
		Arrange:  box.Resize,
		Paint: func() {
			box.FillColor = theme.Color(f.color)
			box.Refresh()
		},
	}).Ready()
}

// NewRule makes a hairline.
func NewRule() *Fill { return NewFill(theme.ColorNameSeparator, 0) }

// Inset pads an object.
func Inset(object fyne.CanvasObject, vertical, horizontal float32) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// OnPanel puts an object on the colour of toolbars.
func OnPanel(object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(NewFill(look.Panel, 0), object)
}

// Toolbar makes a strip of controls. See Row for stretch.
func Toolbar(stretch fyne.CanvasObject, objects ...fyne.CanvasObject) *fyne.Container {
	return OnPanel(Inset(Row(4, stretch, objects...), 5, 8))
}

// Gap is empty space of a width.
func Gap(width float32) fyne.CanvasObject {
	gap := &canvas.Rectangle{}
	gap.SetMinSize(fyne.NewSize(width, 1))
	return gap
}

// Wide makes an object ask for at least a width.
func Wide(object fyne.CanvasObject, width float32) *fyne.Container {
	return container.NewStack(Gap(width), object)
}

// Row sets objects side by side. The one that is stretch, if any, takes the spare width.
func Row(gap float32, stretch fyne.CanvasObject, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&line{gap: gap, stretch: stretch}, objects...)
}

// Column is Row from top to bottom.
func Column(gap float32, stretch fyne.CanvasObject, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&line{gap: gap, stretch: stretch, vertical: true}, objects...)
}

// line is the layout of Row and Column. Fyne's border layout would put the
// theme's padding between a toolbar and its rule.
type line struct {
	gap      float32
	stretch  fyne.CanvasObject
	vertical bool
}

// turn converts between the window's axes and (along, across).
func (l *line) turn(size fyne.Size) fyne.Size {
	if l.vertical {
		return fyne.NewSize(size.Height, size.Width)
	}
	return size
}

func (l *line) MinSize(objects []fyne.CanvasObject) fyne.Size {
	along, across := -l.gap, float32(0)
	for _, object := range objects {
		if object.Visible() {
			size := l.turn(object.MinSize())
			along, across = along+size.Width+l.gap, max(across, size.Height)
		}
	}
	return l.turn(fyne.NewSize(max(along, 0), across))
}

func (l *line) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	size = l.turn(size)
	spare, at := size.Width-l.turn(l.MinSize(objects)).Width, float32(0)
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		length := l.turn(object.MinSize()).Width
		if object == l.stretch {
			length = max(length+spare, 0)
		}
		corner, box := l.turn(fyne.NewSize(at, 0)), l.turn(fyne.NewSize(length, size.Height))
		Place(object, corner.Width, corner.Height, box.Width, box.Height)
		at += length + l.gap
	}
}

// Middle keeps an object at its least height, centred in whatever it is given.
func Middle(object fyne.CanvasObject) *fyne.Container {
	return container.NewVBox(layout.NewSpacer(), object, layout.NewSpacer())
}

// Divider parts the groups of a toolbar.
func Divider() fyne.CanvasObject { return Inset(NewRule(), 6, 3) }

// FieldLabel names the control beside it in a form.
func FieldLabel(text string) fyne.CanvasObject {
	label := NewLabel(text, Quiet.Aligned(fyne.TextAlignTrailing))
	return Column(0, nil, Inset(label, theme.InnerPadding(), 4))
}

// PixelScale gives the screen's pixels to one unit of a canvas.
func PixelScale(of fyne.Canvas) float32 {
	const far = 1000
	x, _ := of.PixelCoordinateForPosition(fyne.NewPos(far, 0))
	return float32(x) / far
}
