package identify

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/internal/identify"
)

// pageField is a page by its printed label.
type pageField struct {
	*kit.Entry
	score *identify.Source
	// shown is the page that it was filled with, whose label another page may share.
	shown identify.Index
}

func newPageField(score *identify.Source, page identify.Index) *pageField {
	p := &pageField{kit.NewEntry(), score, page}
	if page != identify.None {
		p.Text = score.Chunks[page].Label
	}
	return p
}

func (p *pageField) object() fyne.CanvasObject { return kit.Wide(p.Entry, 64) }

func (p *pageField) page(from identify.Index) (identify.Index, error) {
	if p.shown != identify.None && p.Text == p.score.Chunks[p.shown].Label {
		return p.shown, nil
	}
	return p.score.Page(p.Text, from)
}

// watch previews a field's page, and has Up and Down turn it. An empty field starts from near.
func (d *dialog) watch(field *pageField, near func() identify.Index, changed func()) {
	show := func() {
		if page, err := field.page(near()); err == nil {
			d.preview.show(field.score, page)
		}
	}
	field.OnCursorChanged, field.OnChanged = show, func(string) {
		changed()
		d.complain(nil)
		show()
	}
	field.OnKey = func(event *fyne.KeyEvent) bool {
		step, turns := kit.ListStep(event)
		if turns {
			page, err := field.page(near())
			if err != nil {
				page = near()
			}
			field.shown = min(max(page+identify.Index(step), 0), field.score.Whole().End-1)
			field.SetText(field.score.Chunks[field.shown].Label)
			field.Resume(d.frame.Window.Canvas())
			show()
		}
		return turns
	}
}

func (d *dialog) pageFields() fyne.CanvasObject {
	if d.firstPage, d.lastPage = nil, nil; d.Score == nil {
		return absent("None")
	}
	d.firstPage, d.lastPage = newPageField(d.Score, d.Pages.Begin), newPageField(d.Score, d.Pages.End-1)
	for _, field := range []*pageField{d.firstPage, d.lastPage} {
		d.watch(field, func() identify.Index { return d.Pages.Begin }, func() {
			if d.readPages() == nil {
				d.Arrange()
				d.movements.show()
			}
		})
	}
	var rest fyne.CanvasObject = kit.NewText("as in the Viewer", kit.Quiet)
	if pieces := d.Score.Pieces; len(pieces) > 0 {
		pieces = append([]identify.Piece{{Title: "All pages", Span: d.Score.Whole()}}, pieces...)
		var names []string
		for _, piece := range pieces {
			names = append(names, option(strings.Repeat("    ", min(piece.Depth, 4))+piece.Title))
		}
		chosen := slices.IndexFunc(pieces, func(p identify.Piece) bool { return p.Span == d.Pages })
		rest = kit.NewPicker(names, max(chosen, 0), func(index int) {
			if d.Recording == nil {
				d.change(func() { d.ChoosePages(pieces[index].Span) })
				return
			}
			d.ChoosePages(pieces[index].Span)
			d.showSources()
			d.movements.show()
		})
	}
	return kit.Row(6, rest, d.firstPage.object(), kit.NewLabel("to", kit.Quiet), d.lastPage.object(), rest)
}

func (d *dialog) readPages() error {
	if d.Score == nil {
		return nil
	}
	pages, err := pagesBetween(d.firstPage, d.lastPage)
	if err == nil {
		d.Pages = pages
	}
	return err
}

func pagesBetween(from, to *pageField) (identify.Span, error) {
	first, err := from.page(0)
	if err != nil {
		return identify.Span{}, err
	}
	last, err := to.page(first)
	if err == nil && last < first {
		err = identify.ErrPagesReversed
	}
	return identify.Span{Begin: first, End: last + 1}, err
}
