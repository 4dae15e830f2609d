package pageview

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/follow"
	"reprise/internal/pagelayout"
)

// margin is the desk that shows around a fitted page, and between pages.
const margin = 10

// palette is the colours on a page, which do not follow the theme.
type palette struct{ paper, tint, hover, selected color.Color }

func (v *View) palette() palette {
	if v.dark {
		return palette{look.DarkPaper, look.DarkTint, look.DarkFaintTint, look.DarkSelectedTint}
	}
	return palette{look.Paper, look.Tint, look.FaintTint, look.SelectedTint}
}

func (v *View) scale() float32 { return kit.PixelScale(v.frame.Window.Canvas()) }

// Pixel converts a position in the widget to the pixels in which pages are placed.
func (v *View) Pixel(at fyne.Position) image.Point {
	scale := float64(v.scale())
	return image.Pt(int(math.Round(float64(at.X-margin)*scale)), int(math.Round(float64(at.Y-margin)*scale)))
}

func (v *View) place(object fyne.CanvasObject, area image.Rectangle) {
	scale := v.scale()
	kit.Place(object, margin+float32(area.Min.X)/scale, margin+float32(area.Min.Y)/scale, float32(area.Dx())/scale, float32(area.Dy())/scale)
}

// CreateRenderer implements fyne.Widget. The tint is an object of its own, so
// moving it leaves the page's texture alone.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	desk, darkDesk := kit.NewFill(look.Desk, 0), canvas.NewRectangle(look.DarkDesk)
	pages, marks := &slots{layer: container.NewWithoutLayout()}, container.NewWithoutLayout()
	clip := container.NewClip(container.NewWithoutLayout(pages.layer, marks))
	across, down := newScrollBar(v, pagelayout.Across), newScrollBar(v, pagelayout.Down)
	r := &kit.Renderer{
		Children: []fyne.CanvasObject{desk, darkDesk, clip, across, down},
		Min:      func() fyne.Size { return fyne.NewSize(240, 100) },
		Paint: func() {
			desk.Refresh()
			pages.refreshMessages()
		},
		Arrange: func(size fyne.Size) {
			for _, layer := range []fyne.CanvasObject{desk, darkDesk, clip, pages.layer, marks} {
				layer.Resize(size)
			}
			if window := v.Pixel(fyne.NewPos(size.Width-margin, size.Height-margin)); window != v.layout.Window().Max {
				v.layout.Resize(window, int(margin*v.scale()))
				v.holdInView()
			}
			v.setVisible(darkDesk, v.dark)
			v.painter.update()
			visible := v.layout.Visible()
			pages.show(v, visible)
			v.placeMarks(marks, visible)
			across.update(size)
			down.update(size)
			if v.OnPlace != nil {
				v.OnPlace(visible)
			}
		},
	}
	v.arrange = func() { r.Layout(v.Size()) }
	return r
}

// placeMarks lays the selected range, the bar under the pointer and the tint over the pages that are drawn.
func (v *View) placeMarks(boxes *fyne.Container, visible []pagelayout.Placement) {
	colours, used := v.palette(), 0
	for _, placed := range visible {
		if s := v.painter.sheets[placed.Page]; s == nil || s.picture == nil {
			continue
		}
		mark := func(spot follow.Spot, fill color.Color, radius float32) {
			if spot.Page != placed.Page || spot.Region == nil {
				return
			}
			if used == len(boxes.Objects) {
				boxes.Add(&canvas.Rectangle{})
				boxes.Objects[used].Hide()
			}
			box, _ := boxes.Objects[used].(*canvas.Rectangle)
			used++
			setFill(box, fill, radius)
			v.setVisible(box, true)
			v.place(box, placed.Area(*spot.Region))
		}
		hover := colours.hover
		for _, region := range v.selectedOn(placed.Page) {
			if region == v.hover.Region && region != v.tint.Region {
				hover = colours.selected // blue over yellow is mud
			}
			if region != v.tint.Region {
				mark(follow.Spot{Page: placed.Page, Region: region}, colours.selected, 0)
			}
		}
		mark(v.hover, hover, 4)
		mark(v.tint, colours.tint, 4)
	}
	for _, box := range boxes.Objects[used:] {
		kit.SetVisible(box, false)
	}
}

func setFill(box *canvas.Rectangle, fill color.Color, radius float32) {
	if box.FillColor != fill || box.CornerRadius != radius {
		box.FillColor, box.CornerRadius = fill, radius
		box.Refresh()
	}
}
