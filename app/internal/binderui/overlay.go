package binderui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/pagelayout"
)

// overlay draws the barlines, numbers and signs over the pages.
type overlay struct {
	*sketch
	window *Window
	object fyne.CanvasObject
	// pages are those that are visible and have their picture.
	pages []pagelayout.Placement
	// dragged, if not nil, stands in for the chart's boxes, and band is a system that is being drawn.
	dragged []binder.Box
	band    *binder.Box
}

func newOverlay(w *Window) *overlay {
	o := &overlay{sketch: newSketch(w.frame.Window.Canvas()), window: w}
	o.object = container.NewClip(o.layer)
	return o
}

func (o *overlay) placed(visible []pagelayout.Placement) {
	pages := slices.DeleteFunc(slices.Clone(visible), func(p pagelayout.Placement) bool { return !o.window.view.Drawn(p.Page) })
	if !slices.Equal(pages, o.pages) {
		o.pages = pages
		o.draw()
	}
}

// area gives where a region lies in the view.
func (o *overlay) area(page pagelayout.Placement, region catalog.Region) (fyne.Position, fyne.Size) {
	pixels := page.Area(region)
	corner, far := o.window.view.PositionOf(pixels.Min), o.window.view.PositionOf(pixels.Max)
	return corner, fyne.NewSize(far.X-corner.X, far.Y-corner.Y)
}

func (o *overlay) draw() {
	w := o.window
	boxes := w.editor.Chart.Boxes
	if o.dragged != nil {
		boxes = o.dragged
	}
	doubted := map[binder.Node]bool{}
	for _, step := range w.editor.Take() {
		doubted[step.Bar] = doubted[step.Bar] || step.Timing == catalog.Unsure && w.step.timed()
	}
	o.redraw(func() {
		for _, page := range o.pages {
			for _, layer := range []func(pagelayout.Placement, int, binder.Box){o.outline, func(page pagelayout.Placement, i int, box binder.Box) {
				o.label(page, i, box, doubted[box.Bar])
			}} {
				for i, box := range boxes {
					if box.Page == page.Page {
						layer(page, i, box)
					}
				}
			}
			if o.band != nil && o.band.Page == page.Page {
				corner, size := o.area(page, o.band.Region)
				o.box(corner, size, style{fill: faded(barInk, 0x14), stroke: barInk})
			}
		}
	})
}

func (o *overlay) outline(page pagelayout.Placement, i int, box binder.Box) {
	e := o.window.editor
	corner, size := o.area(page, box.Region)
	if take := e.Take(); o.window.step.timed() {
		if e.Cursor() < len(take) && take[e.Cursor()].Bar == box.Bar {
			o.box(corner, size, style{stroke: barInk, radius: 4})
		}
		return
	}
	ink := barInk
	switch first, last := e.Selection(); {
	case first <= i && i <= last:
		o.box(corner, size, style{fill: chosenInk})
	case box.Out:
		o.box(corner, size, style{fill: faded(outInk, 0x38)})
	case o.window.step == barsStep && i%2 == 0: // so that a missed barline stands out
		o.box(corner, size, style{fill: faded(barInk, 0x12)})
	}
	if box.Out {
		ink = outInk
	}
	edges := []float64{box.Region.X}
	if _, last := e.Chart.System(i); last == i {
		edges = append(edges, box.Region.X+box.Region.Width)
	}
	for _, x := range edges {
		corner, size := o.area(page, catalog.Region{X: x, Y: box.Region.Y, Height: box.Region.Height})
		o.box(corner.SubtractXY(1, 1), size.AddWidthHeight(2, 2), style{fill: faded(ink, 0xB0)})
	}
}

func (o *overlay) label(page pagelayout.Placement, i int, box binder.Box, doubted bool) {
	if box.Out {
		return
	}
	c := &o.window.editor.Chart
	corner, size := o.area(page, box.Region)
	corner, bar := corner.SubtractXY(1, tagHeight), c.Index(box.Bar)
	if bar < 0 {
		o.tag(corner, "extra", doubtInk)
		return
	}
	start, end := c.Captions(bar)
	text, ink := c.Bars[bar].Label, barInk
	if doubted {
		text, ink = text+" ?", doubtInk
	}
	if c.BoxOf(box.Bar) != i {
		text, start = "("+text+")", ""
	}
	if i+1 < len(c.Boxes) && c.Boxes[i+1].Bar == box.Bar {
		end = ""
	}
	if c.Bars[bar].Signs.Ending > 0 {
		o.box(corner.AddXY(0, tagHeight-2), fyne.NewSize(size.Width-2, 2), style{fill: signInk})
	}
	used := o.tag(corner, text, ink) + 2
	used += o.tag(corner.AddXY(used, 0), start, signInk) + 2
	// In a narrow bar, the signs at its end go at its foot.
	at := corner.AddXY(size.Width-tagWidth(end)-2, 0)
	if at.X < corner.X+used {
		at.Y += size.Height
	}
	o.tag(at, end, signInk)
}
