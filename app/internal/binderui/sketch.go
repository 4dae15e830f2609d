package binderui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
)

// The inks show on white paper, on dark paper and on either theme.
var (
	barInk    = color.NRGBA{0x2F, 0x6B, 0xF0, 0xFF}
	outInk    = color.NRGBA{0x74, 0x7A, 0x86, 0xFF}
	signInk   = color.NRGBA{0x0B, 0x80, 0x62, 0xFF}
	doubtInk  = color.NRGBA{0xC9, 0x52, 0x00, 0xFF}
	chosenInk = color.NRGBA{0xF5, 0xB8, 0x1F, 0x40}
)

func faded(ink color.NRGBA, alpha uint8) color.NRGBA {
	ink.A = alpha
	return ink
}

const tagHeight, tagText = 16, 11

// sketch is boxes and tags that are drawn afresh with the same objects each time.
type sketch struct {
	layer                *fyne.Container
	boxes, texts         *fyne.Container
	usedBoxes, usedTexts int
	canvas               fyne.Canvas
}

func newSketch(on fyne.Canvas) *sketch {
	s := &sketch{boxes: container.NewWithoutLayout(), texts: container.NewWithoutLayout(), canvas: on}
	s.layer = container.NewWithoutLayout(s.boxes, s.texts)
	return s
}

// redraw replaces everything with what draw makes.
func (s *sketch) redraw(draw func()) {
	s.usedBoxes, s.usedTexts = 0, 0
	draw()
	for _, spare := range [][]fyne.CanvasObject{s.boxes.Objects[s.usedBoxes:], s.texts.Objects[s.usedTexts:]} {
		for _, object := range spare {
			kit.SetVisible(object, false)
		}
	}
	s.canvas.Refresh(s.layer)
}

// style is a box's. A nil colour is none.
type style struct {
	fill, stroke color.Color
	radius       float32
}

func (s *sketch) box(corner fyne.Position, size fyne.Size, style style) {
	if s.usedBoxes == len(s.boxes.Objects) {
		s.boxes.Objects = append(s.boxes.Objects, &canvas.Rectangle{})
	}
	box := s.boxes.Objects[s.usedBoxes].(*canvas.Rectangle)
	s.usedBoxes++
	if box.FillColor, box.StrokeColor, box.CornerRadius, box.StrokeWidth = style.fill, style.stroke, style.radius, 0; style.stroke != nil {
		box.StrokeWidth = 2
	}
	kit.Place(box, corner.X, corner.Y, size.Width, size.Height)
	kit.SetVisible(box, true)
}

func tagWidth(text string) float32 {
	return fyne.MeasureText(text, tagText, fyne.TextStyle{Bold: true}).Width + 8
}

// tag draws white text on an ink, and gives its width.
func (s *sketch) tag(corner fyne.Position, text string, ink color.Color) float32 {
	if text == "" {
		return 0
	}
	if s.usedTexts == len(s.texts.Objects) {
		s.texts.Objects = append(s.texts.Objects, &canvas.Text{Color: color.White, TextSize: tagText, TextStyle: fyne.TextStyle{Bold: true}})
	}
	label, width := s.texts.Objects[s.usedTexts].(*canvas.Text), tagWidth(text)
	s.usedTexts++
	s.box(corner, fyne.NewSize(width, tagHeight), style{fill: ink, radius: 3})
	label.Text = text
	kit.Place(label, float32(int(corner.X+4)), float32(int(corner.Y)), width-8, tagHeight)
	kit.SetVisible(label, true)
	return width
}
