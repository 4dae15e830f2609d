package viewer

import (
	"image"
	"math"
)

// Fit says how a page is sized to its window.
type Fit int

// The ways to size a page.
const (
	// FitPage shows the whole page.
	FitPage Fit = iota
	// FitWidth fills the window's width.
	FitWidth
	// FitNone keeps the zoom that the user chose.
	FitNone
)

const (
	minZoom = 0.5
	maxZoom = 10
)

// View places a page in a window, in pixels. The zero View fits the whole page.
type View struct {
	window image.Point
	shape  image.Point // the page's picture, at any scale
	fit    Fit
	zoom   float64     // for FitNone; 1 fits the whole page
	scroll image.Point // the point of the page at the window's top left
}

// Resize sets the size of the window.
func (v *View) Resize(window image.Point) { v.window = window }

// SetShape gives the page's proportions, as the size of a picture of it.
func (v *View) SetShape(picture image.Point) { v.shape = picture }

// Fit tells how the page is sized.
func (v *View) Fit() Fit { return v.fit }

// SetFit changes how the page is sized.
func (v *View) SetFit(fit Fit) { v.zoom, v.fit = v.Zoom(), fit }

// Zoom gives the page's size as a multiple of the size at which all of it fits.
func (v *View) Zoom() float64 {
	if v.fit == FitNone {
		return v.zoom
	}
	return float64(v.sizeIn(v.Box()).X) / float64(v.sizeIn(v.window).X)
}

// Box gives the box that the page is to be drawn to fit, for [Book.Page].
func (v *View) Box() image.Point {
	switch v.fit {
	case FitWidth:
		return image.Pt(v.window.X, math.MaxInt32)
	case FitNone:
		return scaled(v.window, v.zoom)
	default:
		return v.window
	}
}

func (v *View) sizeIn(box image.Point) image.Point {
	if v.shape.X < 1 || v.shape.Y < 1 || box.X < 1 || box.Y < 1 {
		return image.Pt(1, 1)
	}
	return scaled(v.shape, min(float64(box.X)/float64(v.shape.X), float64(box.Y)/float64(v.shape.Y)))
}

func scaled(p image.Point, by float64) image.Point {
	return image.Pt(max(int(math.Round(float64(p.X)*by)), 1), max(int(math.Round(float64(p.Y)*by)), 1))
}

// Page gives where the page lies in the window. It is centred where it is the
// smaller, and leaves no gap where it is the larger.
func (v *View) Page() image.Rectangle {
	size := v.sizeIn(v.Box())
	place := func(scroll, page, window int) int {
		if page <= window {
			return (window - page) / 2
		}
		return -min(max(scroll, 0), page-window)
	}
	corner := image.Pt(place(v.scroll.X, size.X, v.window.X), place(v.scroll.Y, size.Y, v.window.Y))
	return image.Rectangle{Min: corner, Max: corner.Add(size)}
}

// Pan moves the page as far as it can go, and reports whether it moved.
func (v *View) Pan(by image.Point) bool {
	before := v.Page().Min
	v.scroll = before.Add(by).Mul(-1)
	return v.Page().Min != before
}

// ZoomAbout multiplies the zoom, keeping still what lies at a point of the window.
func (v *View) ZoomAbout(factor float64, point image.Point) {
	before, zoom := v.Page(), v.Zoom()
	v.fit, v.zoom = FitNone, min(max(zoom*factor, minZoom), max(maxZoom, zoom))
	onPage := point.Sub(before.Min)
	grown := float64(v.Page().Dx()) / float64(before.Dx())
	v.scroll = image.Pt(int(math.Round(float64(onPage.X)*grown)), int(math.Round(float64(onPage.Y)*grown))).Sub(point)
}
