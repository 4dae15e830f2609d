// Package pageview shows the pages of a score and their thumbnails, for the
// Viewer and the Opus window.
package pageview

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/internal/catalog"
	"reprise/internal/follow"
	"reprise/internal/pagelayout"
	"reprise/viewer"
)

// Page counts from 0 through a container.
type Page = catalog.ContainerOffset

// The keys of the preferences that new windows start with.
const (
	modeKey = "pageLayout"
	darkKey = "darkPage"
)

// View is the widget. Its methods are for the UI thread.
type View struct {
	widget.BaseWidget
	// OnChange is called when the page, or the way it is shown, changes.
	OnChange func()
	// OnTurn and OnPan are called after the user has turned or moved the page.
	OnTurn, OnPan func()
	// OnPlace is told where each visible page lies whenever that may have changed.
	// [View.Pixel] converts positions to the same pixels.
	OnPlace func([]pagelayout.Placement)
	// Target, if not nil, gives what lies at a point of an upright page, in
	// fractions: its spot and what a click on it does.
	Target func(page Page, x, y float64) (follow.Spot, func())
	// Thumbnails lists the same pages, for a sidebar.
	Thumbnails *Thumbnails

	frame   *frame.Frame
	labels  []string
	layout  *pagelayout.Layout
	dark    bool
	painter *painter

	tint, hover follow.Spot
	selection   func(Page) []*catalog.Region
	selected    map[Page][]*catalog.Region // selection's answers
	// keep, if not nil, is held in view through resizing and zooming, until the user pans.
	keep    *follow.Spot
	glide   *fyne.Animation
	wheel   wheel
	arrange func()
}

// New makes an empty View, laid out as the user last chose.
func New(f *frame.Frame, fit viewer.Fit) *View {
	preferences := fyne.CurrentApp().Preferences()
	v := &View{
		frame: f, arrange: func() {},
		layout: pagelayout.New(pagelayout.Mode(preferences.String(modeKey)), fit), dark: preferences.Bool(darkKey),
	}
	v.painter, v.Thumbnails = &painter{view: v}, newThumbnails(v)
	v.ExtendBaseWidget(v)
	f.OnClose(func() {
		v.stopGlide()
		v.painter.source.close()
		v.Thumbnails.source.close()
	})
	return v
}

// SetBook shows a page of a book. labels has one for each page. open is called
// twice, so that a page never waits behind a thumbnail, and the View closes both.
func (v *View) SetBook(open func() *viewer.Book, labels []string, page Page) {
	v.stopGlide()
	v.labels, v.keep, v.selection, v.selected = labels, nil, nil, nil
	v.tint, v.hover = follow.Spot{}, follow.Spot{}
	v.layout.Reset(Page(len(labels)))
	v.layout.Show(page)
	v.painter.reset(open())
	v.Thumbnails.reset(open())
	v.refit()
}

// Page gives the current page.
func (v *View) Page() Page { return v.layout.Page() }

// ShowPage turns to the top of a page, or to the nearer end of the book.
func (v *View) ShowPage(page Page) {
	page = min(max(page, 0), Page(len(v.labels)-1))
	if page == v.Page() && v.layout.Mode() != pagelayout.Continuous {
		return
	}
	v.stopGlide()
	v.hover, v.keep = follow.Spot{}, nil
	v.layout.Show(page)
	v.refit()
}

// TurnTo is ShowPage at the user's wish.
func (v *View) TurnTo(page Page) {
	before, corner := v.Page(), v.layout.Corner()
	if v.ShowPage(page); v.OnTurn != nil && (v.Page() != before || v.layout.Corner() != corner) {
		v.OnTurn()
	}
}

// Prefetch has a page drawn before it is needed.
func (v *View) Prefetch(page Page) {
	if page != v.painter.upcoming {
		v.painter.upcoming = page
		v.painter.work()
	}
}

// SetTint tints a spot. One with no region tints nothing.
func (v *View) SetTint(spot follow.Spot) {
	if spot != v.tint {
		v.tint = spot
		v.arrange()
	}
}

// SetSelection marks the selected range. regions gives its part on a page, and is nil for none.
func (v *View) SetSelection(regions func(Page) []*catalog.Region) {
	v.selection, v.selected = regions, map[Page][]*catalog.Region{}
	v.arrange()
}

func (v *View) selectedOn(page Page) []*catalog.Region {
	regions, known := v.selected[page]
	if !known && v.selection != nil {
		regions = v.selection(page)
		v.selected[page] = regions
	}
	return regions
}

// Drawn reports whether a visible page has its picture. Until then, its place is a guess.
func (v *View) Drawn(page Page) bool {
	s := v.painter.sheets[page]
	return s != nil && s.picture != nil
}

// Dark reports whether pages are light on dark.
func (v *View) Dark() bool { return v.dark }

// Rotation tells how the pages are turned.
func (v *View) Rotation() viewer.Rotation { return v.layout.Rotation() }

// PositionOf is the inverse of Pixel.
func (v *View) PositionOf(pixel image.Point) fyne.Position {
	return fyne.NewPos(margin+float32(pixel.X)/v.scale(), margin+float32(pixel.Y)/v.scale())
}

func (v *View) style() viewer.Style { return viewer.Style{Rotation: v.layout.Rotation(), Dark: v.dark} }

func (v *View) setMode(mode pagelayout.Mode) {
	fyne.CurrentApp().Preferences().SetString(modeKey, string(mode))
	v.layout.SetMode(mode)
	v.refit()
}

func (v *View) toggleDark() {
	v.dark = !v.dark
	fyne.CurrentApp().Preferences().SetBool(darkKey, v.dark)
	v.refit()
}

func (v *View) rotate(by viewer.Rotation) {
	v.layout.Rotate(by)
	v.refit()
}

func (v *View) changed() {
	v.Thumbnails.update()
	if v.OnChange != nil {
		v.OnChange()
	}
}
