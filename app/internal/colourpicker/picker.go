// Package colourpicker is the dialog for a colour: swatches that the arrow keys reach, and a field for any other.
package colourpicker

import (
	"encoding/hex"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/timeline"
)

const (
	columns     = timeline.Levels
	cell, inset = 44, 5
)

// Request describes the dialog.
type Request struct {
	Title  string
	Colour timeline.Color
	// Option, if not nil, stands beside the field. Reset is a further button.
	Option fyne.CanvasObject
	Reset  *kit.Action
	Chosen func(timeline.Color)
}

// Show opens the dialog. A click on a swatch chooses it.
func Show(f *frame.Frame, request Request) {
	field, grid := kit.NewEntry(), &swatches{}
	for _, scheme := range timeline.Schemes() {
		grid.colours = append(grid.colours, scheme.Colors...)
	}
	field.Text, grid.cursor = request.Colour.String(), slices.Index(grid.colours, request.Colour)
	var closeDialog func()
	apply := func() {
		rgb, err := hex.DecodeString(strings.TrimPrefix(strings.TrimSpace(field.Text), "#"))
		if err != nil || len(rgb) != 3 {
			f.Remark("“" + field.Text + "” is not a colour like #b9d4f7.")
			return
		}
		closeDialog()
		request.Chosen(timeline.Color{R: rgb[0], G: rgb[1], B: rgb[2]})
	}
	grid.onMove, grid.onChoose = func(c timeline.Color) { field.SetText(c.String()) }, apply
	grid.ExtendBaseWidget(grid)
	row := kit.Row(8, nil, kit.Wide(field, 100))
	if request.Option != nil {
		row.Add(request.Option)
	}
	reset := kit.NewButton(&kit.Action{Label: request.Reset.Label, Do: func() {
		closeDialog()
		request.Reset.Do()
	}})
	closeDialog = f.ShowDialog(frame.Dialog{
		Title: request.Title, Content: kit.Column(8, nil, container.NewCenter(grid), row),
		Aside: kit.Row(0, nil, reset), Actions: []*kit.Action{{Label: "Apply", Do: apply}},
	})
	f.Window.Canvas().Focus(grid)
}

type swatches struct {
	widget.BaseWidget
	colours  []timeline.Color
	cursor   int // -1 for a colour that is not among them
	onMove   func(timeline.Color)
	onChoose func()
}

func (s *swatches) move(to int) {
	if to >= 0 && to < len(s.colours) {
		s.cursor = to
		s.Refresh()
		s.onMove(s.colours[to])
	}
}

// Tapped implements fyne.Tappable.
func (s *swatches) Tapped(event *fyne.PointEvent) {
	s.move(int(event.Position.Y/cell)*columns + min(int(event.Position.X/cell), columns-1))
	s.onChoose()
}

// TypedKey implements fyne.Focusable.
func (s *swatches) TypedKey(event *fyne.KeyEvent) {
	switch step, moves := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyRight: 1, fyne.KeyUp: -columns, fyne.KeyDown: columns}[event.Name]; {
	case !moves:
		kit.PassKey(s, event)
	case s.cursor < 0:
		s.move(0)
	default:
		s.move(s.cursor + step)
	}
}

// TypedRune implements fyne.Focusable.
func (*swatches) TypedRune(rune) {}

// FocusGained implements fyne.Focusable.
func (*swatches) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (*swatches) FocusLost() {}

// CreateRenderer implements fyne.Widget.
func (s *swatches) CreateRenderer() fyne.WidgetRenderer {
	r := &kit.Renderer{Min: func() fyne.Size { return fyne.NewSize(columns*cell, float32(len(s.colours)/columns*cell)) }}
	ring := &canvas.Rectangle{CornerRadius: 10, StrokeWidth: 2}
	r.Children = []fyne.CanvasObject{ring}
	place := func(box *canvas.Rectangle, i int, inset float32) {
		kit.Place(box, float32(i%columns*cell)+inset, float32(i/columns*cell)+inset, cell-2*inset, cell-2*inset)
	}
	for i, colour := range s.colours {
		box := &canvas.Rectangle{FillColor: colour, CornerRadius: 6}
		place(box, i, inset)
		r.Children = append(r.Children, box)
	}
	r.Paint = func() {
		ring.StrokeColor, ring.Hidden = theme.Color(theme.ColorNameForeground), s.cursor < 0
		place(ring, max(s.cursor, 0), 1)
		ring.Refresh()
	}
	return r.Ready()
}
