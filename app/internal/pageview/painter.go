package pageview

import (
	"context"
	"image"
	"maps"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/pagelayout"
	"reprise/viewer"
)

const (
	// settle is how long a resize or zoom must rest before a page is drawn again.
	settle = 90 * time.Millisecond
	// slow is how long a page may take before it says that it is being drawn.
	slow = 300 * time.Millisecond
	// A page of over hugePixels is drawn sharp only where it is in view, over a
	// picture of all of it that fits a square of backdropSide.
	hugePixels   = 6_000_000
	backdropSide = 1400
	// prefetchPixels keeps the neighbours from pushing each other out of the book's cache.
	prefetchPixels = 12_000_000
)

// sheet is what has been drawn of a visible page.
type sheet struct {
	picture *image.RGBA // of the whole page; nil until it is drawn
	box     image.Point // that picture was drawn for, if it is known
	// detail is the part of a huge page of detailSize.
	detail     *image.RGBA
	part       image.Rectangle
	detailSize image.Point

	message fyne.CanvasObject
	failed  bool
}

// painter sees that the visible pages get drawn, and then their neighbours.
type painter struct {
	view   *View
	source source
	sheets map[Page]*sheet
	// upcoming is drawn ahead of the neighbours.
	upcoming Page

	drawnFor conditions
	restless time.Time // until when the size counts as still changing
	// prefetched are not tried twice, though they may have failed or left the cache.
	prefetched map[Page]bool
}

type conditions struct {
	page  Page
	box   image.Point
	style viewer.Style
}

func (p *painter) reset(book *viewer.Book) {
	p.source.open(p.view.frame, book)
	p.sheets, p.prefetched, p.upcoming = map[Page]*sheet{}, map[Page]bool{}, -1
}

func (p *painter) canDraw() bool {
	box := p.view.layout.Box()
	return p.source.book != nil && box.X > 1 && box.Y > 1 && !p.view.layout.Window().Empty()
}

// boxFor gives the box that the picture of a whole page is to fit.
func (p *painter) boxFor(page Page) (box image.Point, huge bool) {
	if size := p.view.layout.Size(page); size.X*size.Y > hugePixels || max(size.X, size.Y) > 8000 {
		return image.Pt(backdropSide, backdropSide), true
	}
	return p.view.layout.Box(), false
}

// update gives each visible page a sheet, from the cache where it can, and lets the others go.
func (p *painter) update() {
	if !p.canDraw() {
		return
	}
	v := p.view
	now := conditions{v.Page(), v.layout.Box(), v.style()}
	if now != p.drawnFor {
		clear(p.prefetched)
	}
	if now.style != p.drawnFor.style {
		clear(p.sheets)
	}
	if now.box != p.drawnFor.box && len(p.sheets) > 0 {
		p.restless = time.Now().Add(settle)
		time.AfterFunc(settle, func() { v.frame.Do(p.work) })
	}
	p.drawnFor = now
	// Learning a page's shape can bring others into view.
	visible := v.layout.Visible()
	for p.addSheets(visible) {
		visible = v.layout.Visible()
	}
	maps.DeleteFunc(p.sheets, func(page Page, _ *sheet) bool {
		return !slices.ContainsFunc(visible, func(placed pagelayout.Placement) bool { return placed.Page == page })
	})
	p.work()
}

func (p *painter) addSheets(visible []pagelayout.Placement) (added bool) {
	for _, placed := range visible {
		if p.sheets[placed.Page] != nil {
			continue
		}
		p.sheets[placed.Page], added = &sheet{}, true
		box, _ := p.boxFor(placed.Page)
		if picture, exact := p.source.book.Cached(int(placed.Page), box, p.view.style()); picture != nil {
			if !exact {
				box = image.Point{}
			}
			p.setPicture(placed.Page, picture, box)
		}
	}
	return added
}

func (p *painter) setPicture(page Page, picture *image.RGBA, box image.Point) {
	s, layout := p.sheets[page], p.view.layout
	*s = sheet{picture: picture, box: box}
	before := layout.Size(page)
	if layout.SetShape(page, picture.Rect.Size()); layout.Size(page) != before {
		p.view.holdInView()
	}
}

// work begins the most needed picture: blank pages, blurred ones, neighbours, and last a thumbnail.
func (p *painter) work() {
	if !p.source.ready() || !p.canDraw() {
		return
	}
	visible := slices.DeleteFunc(p.view.layout.Visible(), func(placed pagelayout.Placement) bool {
		return p.sheets[placed.Page] == nil || p.sheets[placed.Page].failed
	})
	if i := slices.IndexFunc(visible, func(placed pagelayout.Placement) bool { return placed.Page == p.view.Page() }); i > 0 {
		visible[0], visible[i] = visible[i], visible[0]
	}
	for _, placed := range visible {
		if p.sheets[placed.Page].picture == nil {
			p.drawWhole(placed.Page)
			return
		}
	}
	if time.Now().Before(p.restless) || slices.ContainsFunc(visible, p.sharpen) || p.prefetch() {
		return
	}
	p.view.Thumbnails.work()
}

// sharpen reports whether it had to begin a better picture of a page.
func (p *painter) sharpen(placed pagelayout.Placement) bool {
	s := p.sheets[placed.Page]
	box, huge := p.boxFor(placed.Page)
	if !huge {
		if s.box != box {
			p.drawWhole(placed.Page)
		}
		return s.box != box
	}
	const spare = 200 // so that a small pan needs nothing new
	window, size, style := p.view.layout.Window(), placed.Rect.Size(), p.view.style()
	within := func(margin int) image.Rectangle {
		return window.Inset(-margin).Intersect(placed.Rect).Sub(placed.Rect.Min)
	}
	if needed := within(spare / 5); needed.Empty() || s.detailSize == size && needed.In(s.part) {
		return false
	}
	part := within(spare)
	p.source.start(func(ctx context.Context, book *viewer.Book) (*image.RGBA, error) {
		return book.Part(ctx, int(placed.Page), size, part, style)
	}, func(picture *image.RGBA, err error) {
		if s.detail, s.part, s.detailSize = picture, part, size; err != nil {
			p.fail(s, err)
		}
		p.view.arrange()
	})
	return true
}

func (p *painter) drawWhole(page Page) {
	v := p.view
	box, _ := p.boxFor(page)
	style := v.style()
	waiting := time.AfterFunc(slow, func() {
		v.frame.Do(func() {
			if s := p.sheets[page]; s != nil && s.picture == nil && s.message == nil {
				s.message = kit.Message{Title: "Drawing the page…"}.Object()
				v.arrange()
			}
		})
	})
	p.source.start(func(ctx context.Context, book *viewer.Book) (*image.RGBA, error) {
		defer waiting.Stop()
		return book.Page(ctx, int(page), box, style)
	}, func(picture *image.RGBA, err error) {
		switch s := p.sheets[page]; {
		case s == nil || style != v.style():
			p.work()
			return
		case err != nil:
			p.fail(s, err)
		default:
			p.setPicture(page, picture, box)
		}
		v.arrange()
	})
}

func (p *painter) fail(s *sheet, err error) {
	*s = sheet{failed: true, message: frame.Failure("This page cannot be shown", err, func() {
		maps.DeleteFunc(p.sheets, func(_ Page, s *sheet) bool { return s.failed })
		p.view.arrange()
	}).Object()}
}

// prefetch reports whether it began a page that is out of sight.
func (p *painter) prefetch() bool {
	pixels := 0
	for _, page := range p.view.layout.Near(p.upcoming) {
		if p.sheets[page] != nil {
			continue
		}
		box, _ := p.boxFor(page)
		size := p.view.layout.Size(page)
		if pixels += min(size.X, box.X) * min(size.Y, box.Y); pixels > prefetchPixels {
			break
		}
		if _, exact := p.source.book.Cached(int(page), box, p.view.style()); !exact && !p.prefetched[page] {
			p.prefetched[page] = true
			p.drawWhole(page) // a failure is reported when the page is turned to
			return true
		}
	}
	return false
}
