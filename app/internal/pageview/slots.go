package pageview

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/pagelayout"
)

// slots are the objects that show pages. They are reused, because Fyne holds the
// texture of a discarded one for a minute, and each keeps its page while that scrolls.
type slots struct {
	layer *fyne.Container
	all   []*slot
}

type slot struct {
	page            Page // -1 while it is free
	paper           *canvas.Rectangle
	picture, detail *canvas.Image
	notice          *fyne.Container
	// behindNotice has the theme's colour, as the notice's text does and a dark page's desk does not.
	behindNotice *kit.Fill
}

func (s *slots) show(v *View, visible []pagelayout.Placement) {
	for _, held := range s.all {
		if !slices.ContainsFunc(visible, func(placed pagelayout.Placement) bool { return placed.Page == held.page }) {
			held.page = -1
		}
	}
	for _, placed := range visible {
		drawn := v.painter.sheets[placed.Page]
		if drawn == nil {
			drawn = &sheet{}
		}
		s.take(placed.Page).show(v, drawn, placed.Rect)
	}
	for _, held := range s.all {
		if held.page < 0 {
			held.set(v, &sheet{})
			kit.SetVisible(held.paper, false)
		}
	}
}

func (s *slots) take(page Page) *slot {
	for _, wanted := range []Page{page, -1} {
		if i := slices.IndexFunc(s.all, func(held *slot) bool { return held.page == wanted }); i >= 0 {
			s.all[i].page = page
			return s.all[i]
		}
	}
	made := &slot{
		page: page, paper: &canvas.Rectangle{}, picture: newPicture(), detail: newPicture(),
		notice: container.NewStack(), behindNotice: kit.NewFill(look.Panel, 0),
	}
	s.all = append(s.all, made)
	for _, object := range []fyne.CanvasObject{made.paper, made.picture, made.detail, made.notice} {
		s.layer.Add(object)
	}
	return made
}

func (s *slots) refreshMessages() {
	for _, held := range s.all {
		held.notice.Refresh()
	}
}

func (s *slot) set(v *View, drawn *sheet) {
	v.showPicture(s.picture, drawn.picture)
	v.showPicture(s.detail, drawn.detail)
	var message []fyne.CanvasObject
	if drawn.message != nil {
		message = append(message, s.behindNotice, drawn.message)
	}
	if !slices.Equal(message, s.notice.Objects) {
		s.notice.Objects = message
		s.notice.Refresh()
	}
}

func (s *slot) show(v *View, drawn *sheet, page image.Rectangle) {
	s.set(v, drawn)
	setFill(s.paper, v.palette().paper, 0)
	kit.SetVisible(s.paper, drawn.picture == nil && drawn.message == nil)
	v.place(s.paper, page)
	v.place(s.picture, page)
	v.place(s.notice, page.Intersect(v.layout.Window()))
	if drawn.detail != nil {
		// During a zoom the old detail is stretched with the page.
		at := func(p image.Point) image.Point {
			return page.Min.Add(image.Pt(p.X*page.Dx()/drawn.detailSize.X, p.Y*page.Dy()/drawn.detailSize.Y))
		}
		v.place(s.detail, image.Rectangle{Min: at(drawn.part.Min), Max: at(drawn.part.Max)})
	}
}

// newPicture is for pictures made for the screen's own pixels, which Fyne would scale again on the UI thread.
func newPicture() *canvas.Image {
	picture := &canvas.Image{ScaleMode: canvas.ImageScaleFastest}
	picture.Hide()
	return picture
}

func (v *View) showPicture(in *canvas.Image, picture *image.RGBA) {
	if picture == nil {
		in.Image = nil
	} else if in.Image != image.Image(picture) {
		in.Image = picture
		in.Refresh()
	}
	v.setVisible(in, picture != nil)
}

// setVisible tells the canvas itself, which an object that has never been drawn cannot find.
func (v *View) setVisible(object fyne.CanvasObject, visible bool) {
	if visible != object.Visible() {
		kit.SetVisible(object, visible)
		v.frame.Window.Canvas().Refresh(object)
	}
}
