// Package pageview shows one page of a score, with zoom and pan, for the Viewer
// and the Opus window.
package pageview

import (
	"context"
	"image"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/viewer"
)

// Page counts from 0 through a container.
type Page = catalog.ContainerOffset

const (
	// settle is how long a resize or zoom must rest before the page is drawn again.
	settle = 90 * time.Millisecond
	// maxPrefetchBytes keeps the neighbours of a deeply zoomed page from pushing it out of the cache.
	maxPrefetchBytes = 16 << 20
)

// View is the widget. Its methods are for the UI thread.
type View struct {
	widget.BaseWidget
	// OnChange is called when the page or its fit changes.
	OnChange func()
	// OnTurn and OnPan are called after the user has turned or moved the page.
	OnTurn, OnPan func()
	// Target, if not nil, gives what lies at a point of the page, in fractions:
	// its region and what a click on it does.
	Target func(x, y float64) (*catalog.Region, func())

	frame  *frame.Frame
	book   *viewer.Book
	labels []string
	page   Page
	layout viewer.View

	picture *image.RGBA // of page; nil until it is drawn
	message fyne.CanvasObject
	wanted  request
	cancel  context.CancelFunc
	// upcoming is drawn ahead of the neighbours.
	upcoming Page

	tint, hover *catalog.Region
	selection   []*catalog.Region
	// keep is held in view through resizing and zooming, until the user pans.
	keep    *catalog.Region
	glide   *fyne.Animation
	wheel   wheel
	arrange func()
}

type request struct {
	page Page
	box  image.Point
}

// New makes an empty View.
func New(f *frame.Frame, fit viewer.Fit) *View {
	v := &View{frame: f, cancel: func() {}, arrange: func() {}}
	v.layout.SetFit(fit)
	v.layout.SetShape(image.Pt(210, 297))
	v.ExtendBaseWidget(v)
	f.OnClose(v.closeBook)
	return v
}

// SetBook shows a page of a book, which the View will close. labels has one for each page.
func (v *View) SetBook(book *viewer.Book, labels []string, page Page) {
	v.closeBook()
	v.book, v.labels, v.page = book, labels, -1
	v.ShowPage(page)
}

func (v *View) closeBook() {
	v.cancel()
	v.stopGlide()
	if v.book != nil {
		go v.book.Close()
	}
}

// Page gives the page that is shown.
func (v *View) Page() Page { return v.page }

// ShowPage turns to the top of a page, or to the nearer end of the book.
func (v *View) ShowPage(page Page) {
	if page = min(max(page, 0), Page(len(v.labels)-1)); page == v.page {
		return
	}
	v.stopGlide()
	v.page, v.picture, v.wanted = page, nil, request{}
	v.tint, v.hover, v.keep, v.selection = nil, nil, nil, nil
	v.layout.Pan(image.Pt(0, farthest))
	v.arrange()
	v.changed()
}

// TurnTo is ShowPage at the user's wish.
func (v *View) TurnTo(page Page) {
	before := v.page
	if v.ShowPage(page); v.page != before && v.OnTurn != nil {
		v.OnTurn()
	}
}

// Prefetch has a page drawn before it is needed.
func (v *View) Prefetch(page Page) {
	if page != v.upcoming {
		if v.upcoming = page; page != v.page && v.picture != nil {
			v.wanted = request{}
			v.arrange()
		}
	}
}

// SetTint tints a region of the page, or none.
func (v *View) SetTint(region *catalog.Region) {
	if region != v.tint {
		v.tint = region
		v.arrange()
	}
}

// SetSelection marks the regions of the page that are in the selected range.
func (v *View) SetSelection(regions []*catalog.Region) {
	if !slices.Equal(regions, v.selection) {
		v.selection = regions
		v.arrange()
	}
}

func (v *View) changed() {
	if v.OnChange != nil {
		v.OnChange()
	}
}

// fetch sees that the page gets drawn for the present size, and its neighbours after it.
func (v *View) fetch() {
	want := request{v.page, v.layout.Box()}
	if v.book == nil || want == v.wanted || want.box.X < 1 || want.box.Y < 1 {
		return
	}
	v.cancel()
	ctx, cancel := context.WithCancel(v.frame.Context())
	v.wanted, v.cancel, v.message = want, cancel, nil
	cached, exact := v.book.Cached(int(want.page), want.box)
	delay := time.Duration(0)
	if cached != nil {
		v.setPicture(cached)
		if !exact {
			delay = settle
		}
	}
	book, ahead := v.book, []Page{v.upcoming, want.page + 1, want.page - 1}
	slow := time.AfterFunc(300*time.Millisecond, func() {
		v.deliver(ctx, func() {
			if v.picture == nil && v.message == nil {
				v.message = kit.Message{Title: "Drawing the page…"}.Object()
			}
		})
	})
	go func() {
		defer slow.Stop()
		time.Sleep(delay)
		picture, err := book.Page(ctx, int(want.page), want.box)
		v.deliver(ctx, func() { v.receive(picture, err) })
		for _, page := range ahead {
			if err == nil && len(picture.Pix) <= maxPrefetchBytes {
				_, _ = book.Page(ctx, int(page), want.box) // a failure is reported when the page is turned to
			}
		}
	}()
}

// deliver makes a change on the UI thread, unless another page has been asked for since.
func (v *View) deliver(ctx context.Context, change func()) {
	v.frame.Do(func() {
		if ctx.Err() == nil {
			change()
			v.arrange()
		}
	})
}

func (v *View) receive(picture *image.RGBA, err error) {
	if err == nil {
		v.message = nil
		v.setPicture(picture)
		return
	}
	v.picture = nil
	v.message = frame.Failure("This page cannot be shown", err, func() {
		v.wanted = request{}
		v.arrange()
	}).Object()
}

func (v *View) setPicture(picture *image.RGBA) {
	reshaped := picture != v.picture
	v.picture = picture
	if v.layout.SetShape(picture.Rect.Size()); reshaped {
		v.holdInView()
	}
}
