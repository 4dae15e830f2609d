package pageview

import (
	"context"
	"image"
	"maps"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/viewer"
)

const (
	// thumbnailsInRow shows the pages in the pairs in which they are turned.
	thumbnailsInRow = 2
	// keptThumbnails is how many are kept on either side of those in view.
	keptThumbnails = 40
)

// Thumbnails is a list of small pages. Only those in view are drawn, and only
// when the View has nothing left to draw.
type Thumbnails struct {
	view   *View
	list   *kit.List
	object *fyne.Container
	source source
	// pictures has nil for a page that cannot be drawn.
	pictures map[Page]*image.RGBA
	style    viewer.Style
	current  Page
}

func newThumbnails(v *View) *Thumbnails {
	t := &Thumbnails{view: v}
	t.list = kit.NewList(func() int { return (len(v.labels) + thumbnailsInRow - 1) / thumbnailsInRow },
		func() *thumbnailRow { return newThumbnailRow(t) },
		func(index int, row *thumbnailRow) {
			row.show(Page(index * thumbnailsInRow))
			v.painter.work()
		})
	t.object = kit.Inset(t.list, 0, 6)
	t.object.Hide()
	return t
}

// Object gives the list's widget.
func (t *Thumbnails) Object() fyne.CanvasObject { return t.object }

// SetShown tells the list whether it can be seen. It starts hidden.
func (t *Thumbnails) SetShown(shown bool) {
	if kit.SetVisible(t.object, shown); shown {
		t.scrollToCurrent()
		t.view.painter.work()
	}
}

func (t *Thumbnails) reset(book *viewer.Book) {
	t.source.open(t.view.frame, book)
	t.pictures, t.current = map[Page]*image.RGBA{}, -1
}

// update follows the View's page and style.
func (t *Thumbnails) update() {
	page, style := t.view.Page(), t.view.style()
	if style != t.style {
		clear(t.pictures)
	} else if page == t.current {
		return
	}
	if t.current, t.style = page, style; t.object.Visible() {
		t.list.Refresh()
		t.scrollToCurrent()
	}
}

func (t *Thumbnails) scrollToCurrent() {
	if t.list.Size().Height > 0 {
		t.list.ScrollTo(int(t.current) / thumbnailsInRow)
	}
}

// inView gives the pages [first, end) of the rows that can be seen.
func (t *Thumbnails) inView() (first, end Page) {
	top, pitch := t.list.GetScrollOffset(), thumbnailRowHeight+t.list.Theme().Size(theme.SizeNamePadding)
	first, end = Page(top/pitch)*thumbnailsInRow, Page((top+t.list.Size().Height)/pitch+1)*thumbnailsInRow
	return first, min(end, Page(len(t.view.labels)))
}

// work begins the first thumbnail that is missing.
func (t *Thumbnails) work() {
	if !t.source.ready() || !t.object.Visible() {
		return
	}
	first, end := t.inView()
	maps.DeleteFunc(t.pictures, func(page Page, _ *image.RGBA) bool { return page < first-keptThumbnails || page > end+keptThumbnails })
	scale, style := t.view.scale(), t.style
	box := image.Pt(int(thumbnailWidth*scale), int(thumbnailHeight*scale))
	for page := first; page < end; page++ {
		if _, tried := t.pictures[page]; tried {
			continue
		}
		t.source.start(func(ctx context.Context, book *viewer.Book) (*image.RGBA, error) {
			return book.Page(ctx, int(page), box, style)
		}, func(picture *image.RGBA, _ error) { // the page itself explains a failure
			if style == t.style {
				t.pictures[page] = picture
				t.list.RefreshItem(int(page) / thumbnailsInRow)
			}
			t.view.painter.work()
		})
		return
	}
}
