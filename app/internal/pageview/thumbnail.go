package pageview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
)

const (
	thumbnailWidth, thumbnailHeight         = 88, 116
	thumbnailRowHeight              float32 = thumbnailHeight + 30
)

type thumbnailRow struct {
	widget.BaseWidget
	cells [thumbnailsInRow]*thumbnail
}

func newThumbnailRow(list *Thumbnails) *thumbnailRow {
	row := &thumbnailRow{}
	for i := range row.cells {
		row.cells[i] = &thumbnail{list: list}
		row.cells[i].ExtendBaseWidget(row.cells[i])
	}
	row.ExtendBaseWidget(row)
	return row
}

func (r *thumbnailRow) show(first Page) {
	for i, cell := range r.cells {
		cell.page = first + Page(i)
		kit.SetVisible(cell, int(cell.page) < len(cell.list.view.labels))
		cell.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (r *thumbnailRow) CreateRenderer() fyne.WidgetRenderer {
	grid := container.NewGridWithColumns(thumbnailsInRow)
	for _, cell := range r.cells {
		grid.Add(cell)
	}
	return widget.NewSimpleRenderer(grid)
}

// thumbnail is a small page above its label.
type thumbnail struct {
	widget.BaseWidget
	list *Thumbnails
	page Page
}

// Tapped implements fyne.Tappable.
func (t *thumbnail) Tapped(*fyne.PointEvent) { t.list.view.TurnTo(t.page) }

// Cursor implements desktop.Cursorable.
func (*thumbnail) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (t *thumbnail) CreateRenderer() fyne.WidgetRenderer {
	const top = 6
	v, style := t.list.view, kit.Caption.Aligned(fyne.TextAlignCenter)
	back, edge := kit.NewFill(theme.ColorNameSelection, 6), kit.NewFill(theme.ColorNameInputBorder, 0)
	paper, picture, label := &canvas.Rectangle{}, newPicture(), kit.NewText("", style)
	return (&kit.Renderer{
		Children: []fyne.CanvasObject{back, edge, paper, picture, label},
		Min:      func() fyne.Size { return fyne.NewSize(thumbnailWidth+8, thumbnailRowHeight) },
		Paint: func() {
			if int(t.page) >= len(v.labels) {
				return
			}
			style := style
			if kit.SetVisible(back, t.page == t.list.current); back.Visible() {
				style.Color, style.Bold = theme.ColorNamePrimary, true
			}
			label.Set(v.labels[t.page], style)
			for _, themed := range []fyne.CanvasObject{back, edge, label} {
				themed.Refresh()
			}
			setFill(paper, v.palette().paper, 0)
			v.showPicture(picture, t.list.pictures[t.page])
		},
		Arrange: func(size fyne.Size) {
			shape := v.layout.Size(t.page)
			if drawn := t.list.pictures[t.page]; drawn != nil {
				shape = drawn.Rect.Size()
			}
			scale := min(thumbnailWidth/float32(shape.X), thumbnailHeight/float32(shape.Y))
			whole := func(length float32) float32 { return float32(math.Round(float64(length))) }
			width, height := whole(scale*float32(shape.X)), whole(scale*float32(shape.Y))
			x, y := whole((size.Width-width)/2), top+whole((thumbnailHeight-height)/2)
			back.Resize(size)
			kit.Place(edge, x-1, y-1, width+2, height+2)
			kit.Place(paper, x, y, width, height)
			kit.Place(picture, x, y, width, height)
			kit.Place(label, 2, y+height+2, size.Width-4, 20)
		},
	}).Ready()
}
