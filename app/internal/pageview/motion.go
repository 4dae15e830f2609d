package pageview

import (
	"image"
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"reprise/internal/follow"
	"reprise/internal/pagelayout"
	"reprise/viewer"
)

const glideTime = 280 * time.Millisecond

// Follow turns and scrolls to keep a spot, and room for the system after it, in view.
func (v *View) Follow(spot follow.Spot) {
	if v.keep != nil && *v.keep == spot {
		return
	}
	v.stopGlide()
	page, smooth := v.Page(), v.keep != nil && fyne.CurrentApp().Settings().ShowAnimations()
	near := spot.Page == page || spot.Region != nil && max(spot.Page-page, page-spot.Page) == 1
	if !near || !v.layout.Adopt(spot.Page) {
		v.layout.Show(spot.Page)
		v.hover, smooth = follow.Spot{}, false
	}
	v.keep = &spot
	if by := v.toReveal(spot); smooth && by != (image.Point{}) {
		v.glideBy(by) // a jump would lose the reader's place
	} else {
		v.layout.Shift(by)
	}
	if v.arrange(); v.Page() != page {
		v.changed()
	}
}

// Rest takes a spot as followed where it now lies, so that following it moves nothing.
func (v *View) Rest(spot follow.Spot) { v.keep = &spot }

// Release forgets what was followed, so that following it again brings it into view.
func (v *View) Release() { v.keep = nil }

func (v *View) glideBy(by image.Point) {
	var gone image.Point
	v.glide = fyne.NewAnimation(glideTime, func(done float32) {
		to := image.Pt(int(float32(by.X)*done), int(float32(by.Y)*done))
		v.layout.Shift(to.Sub(gone))
		gone = to
		v.arrange()
	})
	v.glide.Start()
}

func (v *View) toReveal(spot follow.Spot) image.Point {
	placed, ok := v.layout.Place(spot.Page)
	if !ok || spot.Region == nil {
		return image.Point{}
	}
	withNext := *spot.Region
	withNext.Height = min(withNext.Height*9/4, 1-withNext.Y)
	area := placed.Area(withNext)
	if window := v.layout.Window(); area.Dx() > window.Dx() || area.Dy() > window.Dy() {
		area = placed.Area(*spot.Region)
	}
	return v.layout.ToReveal(area)
}

func (v *View) holdInView() {
	if v.keep != nil {
		v.stopGlide()
		v.layout.Shift(v.toReveal(*v.keep))
	}
}

func (v *View) stopGlide() {
	if v.glide != nil {
		v.glide.Stop()
		v.glide = nil
	}
}

// InView reports whether all of a spot can be seen, or as much of it as the window
// could hold. For a spot with no region, any of its page will do.
func (v *View) InView(spot follow.Spot) bool {
	visible := v.layout.Visible()
	i := slices.IndexFunc(visible, func(placed pagelayout.Placement) bool { return placed.Page == spot.Page })
	return i >= 0 && (spot.Region == nil || v.layout.ToReveal(visible[i].Area(*spot.Region)) == image.Point{})
}

// pan moves the pages at the user's wish, and reports whether it could.
func (v *View) pan(by fyne.Delta) bool {
	scale := float64(v.scale())
	pixels := image.Pt(int(math.Round(float64(by.DX)*scale)), int(math.Round(float64(by.DY)*scale)))
	return v.move(func() bool { return v.layout.Pan(pixels) })
}

// move makes a change of position that the user asked for, and reports whether anything moved.
func (v *View) move(change func() (moved bool)) bool {
	v.stopGlide()
	page := v.Page()
	if !change() {
		return false
	}
	v.keep, v.hover = nil, follow.Spot{}
	if v.arrange(); v.Page() != page {
		v.changed()
	}
	if v.OnPan != nil {
		v.OnPan()
	}
	return true
}

// turn goes to the next or previous page or pair, and reports whether there was one.
func (v *View) turn(forward bool) bool {
	page, ok := v.layout.Neighbour(forward)
	if ok {
		v.TurnTo(page)
	}
	return ok
}

// turnFromEdge goes on to the top of the next page or the foot of the one before.
func (v *View) turnFromEdge(forward bool) {
	if v.layout.Mode() != pagelayout.Continuous && v.turn(forward) && !forward {
		v.layout.ToFoot()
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
