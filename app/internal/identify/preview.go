package identify

import (
	"context"
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/identify"
	"reprise/viewer"
)

var previewSize = fyne.NewSize(250, 200)

// preview shows the head of the page that is being typed, since a scan's labels are seldom the numbers printed on it.
type preview struct {
	frame           *frame.Frame
	object          fyne.CanvasObject
	caption, status *kit.Text
	picture         *canvas.Image
	drawing         frame.Errand

	score *identify.Source
	page  identify.Index
	// book is the score's, once it has been opened.
	book *viewer.Book
}

func newPreview(f *frame.Frame) *preview {
	p := &preview{frame: f, caption: kit.NewText("", kit.Quiet), picture: &canvas.Image{FillMode: canvas.ImageFillContain}}
	p.status = kit.NewText("", kit.Quiet.Aligned(fyne.TextAlignCenter))
	p.picture.SetMinSize(previewSize)
	p.object = kit.Column(6, nil, kit.NewRule(), p.caption, container.NewStack(kit.NewFill(theme.ColorNameInputBorder, 0),
		kit.Inset(kit.NewFill(theme.ColorNameBackground, 0), 1, 1), p.status, kit.Inset(p.picture, 1, 1)))
	return p
}

// show hides the preview if score is nil.
func (p *preview) show(score *identify.Source, page identify.Index) {
	if kit.SetVisible(p.object, score != nil); score == p.score && page == p.page {
		return
	}
	if score != p.score {
		p.close()
		p.set(nil, "Opening the score…")
	}
	if p.score, p.page = score, page; score == nil {
		return
	}
	p.caption.SetText("Page " + score.Chunks[page].Label + " · Up and Down keys turn it")
	if p.book != nil {
		p.draw()
		return
	}
	frame.Run(&p.drawing, p.frame, func(_ context.Context, library *client.Client) (*client.Client, error) { return library, nil }, func(library *client.Client, err error) {
		if err == nil {
			p.book = library.Book(p.frame.Context(), score.Run, score.Related.MediaObjects)
			p.draw()
		}
	})
}

func (p *preview) draw() {
	book, page, width := p.book, int(p.page), int(previewSize.Width*kit.PixelScale(p.frame.Window.Canvas()))
	frame.Run(&p.drawing, p.frame, func(ctx context.Context, _ *client.Client) (image.Image, error) {
		whole, err := book.Page(ctx, page, image.Pt(width, 2*width), viewer.Style{})
		if err != nil {
			return nil, err
		}
		height := int(float32(whole.Rect.Dx()) * previewSize.Height / previewSize.Width)
		return whole.SubImage(image.Rect(0, 0, whole.Rect.Dx(), height).Add(whole.Rect.Min)), nil
	}, func(head image.Image, err error) {
		if p.set(head, ""); err != nil {
			p.status.SetText("This page cannot be shown.")
		}
	})
}

func (p *preview) set(picture image.Image, status string) {
	p.status.SetText(status)
	p.picture.Image = picture
	p.picture.Refresh()
}

func (p *preview) close() {
	if p.drawing.Stop(); p.book != nil {
		go p.book.Close() // it waits for the page being drawn
		p.book = nil
	}
}
