package pageview

import (
	"image"
	"math"
	"time"

	"fyne.io/fyne/v2"

	"reprise/internal/catalog"
	"reprise/viewer"
)

const (
	// farthest pans to an edge of any page.
	farthest  = 1 << 24
	glideTime = 280 * time.Millisecond
)

// Follow scrolls to keep a region, and room for the system after it, in view.
func (v *View) Follow(region *catalog.Region) {
	if region == v.keep {
		return
	}
	fresh := v.keep == nil
	if v.keep = region; region == nil {
		return
	}
	v.stopGlide()
	from := v.layout.Page().Min
	v.holdInView()
	by := v.layout.Page().Min.Sub(from)
	if fresh || by == (image.Point{}) || !fyne.CurrentApp().Settings().ShowAnimations() {
		v.arrange()
		return
	}
	// A jump within a page would lose the reader's place.
	v.layout.Pan(by.Mul(-1))
	v.glide = fyne.NewAnimation(glideTime, func(done float32) {
		to := from.Add(image.Pt(int(float32(by.X)*done), int(float32(by.Y)*done)))
		v.layout.Pan(to.Sub(v.layout.Page().Min))
		v.arrange()
	})
	v.glide.Start()
}

func (v *View) holdInView() {
	if v.keep == nil {
		return
	}
	v.stopGlide()
	area := v.area(v.keep)
	withNext := area
	withNext.Max.Y = min(area.Max.Y+area.Dy()*5/4, v.layout.Page().Max.Y)
	if withNext.Dy() <= v.window().Dy() {
		area = withNext
	}
	v.layout.Reveal(area)
}

func (v *View) stopGlide() {
	if v.glide != nil {
		v.glide.Stop()
		v.glide = nil
	}
}

func (v *View) window() image.Rectangle {
	return image.Rectangle{Max: v.pixel(fyne.NewPos(v.Size().Width-margin, v.Size().Height-margin))}
}

// InView reports whether all of a region can be seen, or as much of it as the window could hold.
func (v *View) InView(region *catalog.Region) bool {
	moved := v.layout
	moved.Reveal(v.area(region))
	return moved.Page() == v.layout.Page()
}

// pan moves the page at the user's wish, and reports whether it could.
func (v *View) pan(by fyne.Delta) bool {
	v.stopGlide()
	scale := float64(v.scale())
	if !v.layout.Pan(image.Pt(int(math.Round(float64(by.DX)*scale)), int(math.Round(float64(by.DY)*scale)))) {
		return false
	}
	v.keep, v.hover = nil, nil
	v.arrange()
	if v.OnPan != nil {
		v.OnPan()
	}
	return true
}

// turnFromEdge goes on to the top of the next page or the foot of the one before.
func (v *View) turnFromEdge(forward bool) {
	if forward {
		v.TurnTo(v.page + 1)
	} else if v.page > 0 {
		v.TurnTo(v.page - 1)
		v.layout.Pan(image.Pt(0, -farthest))
		v.arrange()
	}
}

// scroll moves down the page, or up it, by a part of the window, and turns at the edge.
func (v *View) scroll(part float32) {
	if !v.pan(fyne.NewDelta(0, -part*v.Size().Height)) {
		v.turnFromEdge(part > 0)
	}
}

func (v *View) zoom(factor float64, about image.Point) {
	v.layout.ZoomAbout(factor, about)
	v.refit()
}

func (v *View) setFit(fit viewer.Fit) {
	v.layout.SetFit(fit)
	v.refit()
}

func (v *View) refit() {
	v.holdInView()
	v.arrange()
	v.changed()
}

// Rest takes a region as followed where it now lies, so that following it moves nothing.
func (v *View) Rest(region *catalog.Region) { v.keep = region }
