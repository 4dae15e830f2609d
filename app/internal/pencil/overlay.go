package pencil

import (
	"image"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/annotation"
	"reprise/internal/annotation/edit"
	"reprise/internal/annotation/paint"
)

// overlay shows the marks in two pictures, so that a stroke redraws only itself.
type overlay struct {
	pencil      *Pencil
	object      fyne.CanvasObject
	marks, hand *canvas.Image
	outlines    *fyne.Container

	// What the picture of the marks was drawn for.
	drawn  conditions
	leaves []annotation.Leaf
}

type conditions struct {
	window       image.Rectangle
	edition      int
	inHand       int
	dark, hidden bool
}

func newOverlay(p *Pencil) *overlay {
	picture := func() *canvas.Image { return &canvas.Image{ScaleMode: canvas.ImageScaleFastest} }
	o := &overlay{pencil: p, marks: picture(), hand: picture(), outlines: container.NewWithoutLayout()}
	o.marks.Hide()
	o.hand.Hide()
	o.object = container.NewClip(container.NewWithoutLayout(o.marks, o.hand, o.outlines))
	return o
}

func vec(p image.Point) annotation.Vec { return annotation.Vec{X: float64(p.X), Y: float64(p.Y)} }

func (o *overlay) now() conditions {
	p := o.pencil
	inHand, _ := p.editor.InHand()
	if p.editor.Tool() != edit.Select {
		inHand = nil // a new mark lifts none from the page, so a stroke starts without redrawing them
	}
	size := p.view.Size()
	window := image.Rectangle{Min: p.view.Pixel(fyne.Position{}), Max: p.view.Pixel(fyne.NewPos(size.Width, size.Height))}
	return conditions{window, p.store.Edition(), len(inHand), p.view.Dark(), p.hidden}
}

func (o *overlay) showMarks() {
	p, now := o.pencil, o.now()
	if now == o.drawn && slices.Equal(o.leaves, p.leaves) {
		return
	}
	o.drawn, o.leaves = now, p.leaves
	inHand, _ := p.editor.InHand()
	o.draw(o.marks, func(sheet annotation.Sheet) []annotation.Mark {
		return slices.DeleteFunc(slices.Clone(p.store.On(sheet)), func(mark annotation.Mark) bool {
			return p.hidden || slices.ContainsFunc(inHand, func(held annotation.Mark) bool { return held.Key == mark.Key })
		})
	})
}

// showHand draws what is being drawn or moved, and outlines what is selected.
func (o *overlay) showHand() {
	p := o.pencil
	inHand, band := p.editor.InHand()
	o.draw(o.hand, func(sheet annotation.Sheet) []annotation.Mark {
		return slices.DeleteFunc(slices.Clone(inHand), func(mark annotation.Mark) bool { return mark.Sheet != sheet })
	})
	selected := p.editor.Selected()
	if typed, typing := p.editor.Typing(); typing {
		selected = append(selected, typed)
	} else if len(selected) > 0 && len(inHand) > 0 {
		selected = inHand
	}
	var boxes []annotation.Rect
	for _, mark := range selected {
		if bounds, visible := p.bounds(mark); visible {
			boxes = append(boxes, bounds.Grown(3*float64(p.scale())))
		}
	}
	if band != nil {
		boxes = append(boxes, *band)
	}
	o.outline(boxes)
}

func (p *Pencil) bounds(mark annotation.Mark) (bounds annotation.Rect, visible bool) {
	for _, leaf := range p.leaves {
		if leaf.Sheet == mark.Sheet {
			return mark.On(leaf).Bounds, true
		}
	}
	return bounds, false
}

func (o *overlay) outline(boxes []annotation.Rect) {
	for len(o.outlines.Objects) < len(boxes) {
		o.outlines.Add(&canvas.Rectangle{
			StrokeColor: color.NRGBA{0x3B, 0x7B, 0xF0, 0xFF}, FillColor: color.NRGBA{0x3B, 0x7B, 0xF0, 0x14}, StrokeWidth: 1, CornerRadius: 2,
		})
	}
	for i, box := range o.outlines.Objects {
		if o.setVisible(box, i < len(boxes)); i < len(boxes) {
			o.place(box, boxes[i].Pixels())
		}
	}
}

func (o *overlay) draw(in *canvas.Image, on func(annotation.Sheet) []annotation.Mark) {
	p, now := o.pencil, o.now()
	layers := make([]paint.Layer, len(p.leaves))
	for i, leaf := range p.leaves {
		layers[i] = paint.Layer{Leaf: leaf, Marks: on(leaf.Sheet)}
	}
	picture := paint.Picture(layers, now.window, now.dark)
	if in.Image = nil; picture != nil {
		o.place(in, picture.Rect)
		picture.Rect = picture.Rect.Sub(picture.Rect.Min) // Fyne takes pictures to start at 0, 0
		in.Image = picture
		in.Refresh()
	}
	o.setVisible(in, picture != nil)
}

func (o *overlay) place(object fyne.CanvasObject, area image.Rectangle) {
	corner, scale := o.pencil.view.PositionOf(area.Min), o.pencil.scale()
	kit.Place(object, corner.X, corner.Y, float32(area.Dx())/scale, float32(area.Dy())/scale)
}

// setVisible tells the canvas itself, which an object that has never been drawn cannot find.
func (o *overlay) setVisible(object fyne.CanvasObject, visible bool) {
	if visible || object.Visible() {
		kit.SetVisible(object, visible)
		o.pencil.frame.Window.Canvas().Refresh(object)
	}
}
