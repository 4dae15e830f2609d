package pageview

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
)

// margin is the desk that shows around a fitted page.
const margin = 10

func (v *View) scale() float32 { return kit.PixelScale(v.frame.Window.Canvas()) }

// pixel converts a position in the widget to the layout's pixels.
func (v *View) pixel(at fyne.Position) image.Point {
	scale := float64(v.scale())
	return image.Pt(int(math.Round(float64(at.X-margin)*scale)), int(math.Round(float64(at.Y-margin)*scale)))
}

// area gives a region of the page in the layout's pixels.
func (v *View) area(region *catalog.Region) image.Rectangle {
	page := v.layout.Page()
	at := func(x, y float64) image.Point {
		return page.Min.Add(image.Pt(int(x*float64(page.Dx())), int(y*float64(page.Dy()))))
	}
	return image.Rectangle{Min: at(region.X, region.Y), Max: at(region.X+region.Width, region.Y+region.Height)}
}

func (v *View) place(object fyne.CanvasObject, area image.Rectangle) {
	scale := v.scale()
	kit.Place(object, margin+float32(area.Min.X)/scale, margin+float32(area.Min.Y)/scale, float32(area.Dx())/scale, float32(area.Dy())/scale)
}

// CreateRenderer implements fyne.Widget. The tint is an object of its own, so
// moving it leaves the page's texture alone.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	desk, paper, notice := kit.NewFill(look.Desk, 0), canvas.NewRectangle(look.Paper), container.NewStack()
	// The picture is made for the screen's own pixels; Fyne would scale it again on the UI thread.
	picture := &canvas.Image{ScaleMode: canvas.ImageScaleFastest}
	tint, hover := &canvas.Rectangle{FillColor: look.Tint, CornerRadius: 4}, &canvas.Rectangle{FillColor: look.FaintTint, CornerRadius: 4}
	selected := container.NewWithoutLayout()
	clip := container.NewClip(container.NewWithoutLayout(paper, picture, selected, hover, tint))
	var window image.Point

	r := &kit.Renderer{
		Children: []fyne.CanvasObject{desk, clip, notice},
		Min:      func() fyne.Size { return fyne.NewSize(240, 200) },
		Paint: func() {
			desk.Refresh()
			notice.Refresh()
		},
		Arrange: func(size fyne.Size) {
			for _, layer := range []fyne.CanvasObject{desk, clip, notice} {
				layer.Resize(size)
			}
			if now := v.pixel(fyne.NewPos(size.Width-margin, size.Height-margin)); now != window {
				window = now
				v.layout.Resize(window)
				v.holdInView()
			}
			v.fetch()
			showMessage(notice, v.message)
			if v.picture != nil && picture.Image != image.Image(v.picture) {
				picture.Image = v.picture
				picture.Refresh()
			}
			kit.SetVisible(picture, v.picture != nil)
			kit.SetVisible(paper, v.picture == nil && v.message == nil)
			v.place(picture, v.layout.Page())
			v.place(paper, v.layout.Page())
			v.placeSelection(selected)
			for box, region := range map[*canvas.Rectangle]*catalog.Region{tint: v.tint, hover: v.hover} {
				if kit.SetVisible(box, region != nil && v.picture != nil); box.Visible() {
					v.place(box, v.area(region))
				}
			}
		},
	}
	v.arrange = func() { r.Layout(v.Size()) }
	return r
}

func (v *View) placeSelection(boxes *fyne.Container) {
	for len(boxes.Objects) < len(v.selection) {
		boxes.Add(canvas.NewRectangle(look.SelectedTint))
	}
	for i, box := range boxes.Objects {
		if kit.SetVisible(box, i < len(v.selection) && v.selection[i] != v.tint && v.picture != nil); box.Visible() {
			v.place(box, v.area(v.selection[i]))
		}
	}
}

func showMessage(in *fyne.Container, message fyne.CanvasObject) {
	if len(in.Objects) > 0 && in.Objects[0] == message || len(in.Objects) == 0 && message == nil {
		return
	}
	if in.Objects = nil; message != nil {
		in.Objects = []fyne.CanvasObject{message}
	}
	in.Refresh()
}
