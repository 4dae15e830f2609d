package export

import (
	"context"
	"fmt"
	"image/color"
	"io"

	"reprise/internal/diagram"
	"reprise/internal/pdftext"
	"reprise/internal/typeset"
	"reprise/timeline"
)

// A page is A4 on its side, in points.
const (
	pageWidth, pageHeight = 841.89, 595.28
	pageMargin            = 44
	textWidth             = pageWidth - 2*pageMargin
	pageBottom            = pageHeight - pageMargin
	// printScale puts the ends of a row's line on the margins.
	printScale = textWidth / (rowWidth - 2*diagram.Margin)
	// measure is the width of prose, which is hard to read across the whole page.
	measure = 520
)

var (
	printInk   = color.RGBA{0x20, 0x20, 0x20, 0xFF}
	printMuted = color.RGBA{0x66, 0x66, 0x66, 0xFF}
)

// printer fills pages from the top down.
type printer struct {
	pdfPage
	y float64
}

func (j *job) writePDF(ctx context.Context, out io.Writer) error {
	p := printer{pdfPage: pdfPage{pdftext.New("L", j.Title), j}}
	p.newPage()
	p.prose([]timeline.Run{{Text: j.Title, Emphasis: timeline.Emphasis{Bold: true}}}, pageMargin, textWidth, 18, printInk)
	p.prose([]timeline.Run{{Text: j.Description}}, pageMargin, textWidth, 10, printMuted)
	p.y += 8

	var cut []diagram.Item
	for _, row := range j.printedRows(ctx) {
		p.need(row.Height * printScale)
		p.scene(row, pageMargin-diagram.Margin*printScale, p.y, printScale)
		p.y += row.Height*printScale + 8
		cut = append(cut, row.Cut...)
	}
	if err := p.notes(ctx, entries(j.Timeline, cut)); err != nil {
		return err
	}
	return p.Output(out)
}

func (p *printer) newPage() {
	const size = 8
	p.AddPage()
	p.y = pageMargin - 8
	if p.PageNo() == 1 {
		return
	}
	page := typeset.Shape(fmt.Sprint(p.PageNo()), typeset.Style{})
	p.label(diagram.Label{Line: page, X: pageWidth - pageMargin - page.Width*size, Y: pageBottom + 18, Size: size, Ink: printMuted})
	for _, line := range titleLines(p.job.Title, measure/size, 1) {
		p.label(diagram.Label{Line: typeset.Shape(line.Text, typeset.Style{}), X: pageMargin, Y: pageBottom + 18, Size: size, Ink: printMuted})
	}
}

// need turns the page unless so much of it is left.
func (p *printer) need(height float64) {
	if p.y+height > pageBottom {
		p.newPage()
	}
}

func (p *printer) notes(ctx context.Context, list []entry) error {
	const size, timeColumn, indent = 10, 92, 14
	general := p.job.Note.Runs()
	if len(general)+len(list) == 0 {
		return nil
	}
	p.need(80)
	p.y += 6
	p.prose([]timeline.Run{{Text: "Notes", Emphasis: timeline.Emphasis{Bold: true}}}, pageMargin, measure, 13, printInk)
	p.prose(general, pageMargin, measure+timeColumn, size, printInk)
	for _, e := range list {
		if err := ctx.Err(); err != nil {
			return err
		}
		p.y += 5
		p.need(2 * proseLeading * size) // a heading stays with its first line
		x, baseline := pageMargin+timeColumn+indent*float64(e.Indent()), p.y+size
		p.label(diagram.Label{Line: typeset.Shape(e.Time(), typeset.Style{}), X: pageMargin, Y: baseline, Size: size - 1, Ink: printMuted})
		p.bullet(e, x-9, baseline-3.5)
		p.prose([]timeline.Run{{Text: e.Heading(), Emphasis: timeline.Emphasis{Bold: true}}}, x, measure, size, printInk)
		p.prose(e.note.Runs(), x, measure, size, printInk)
	}
	return nil
}

// bullet draws a small likeness of an entry's item.
func (p *printer) bullet(e entry, x, y float64) {
	if e.kind != diagram.Bubble {
		p.handle(diagram.Handle{Item: diagram.Item{Kind: e.kind}, X: x, Y: y, Radius: 2.8, Fill: printMuted})
		return
	}
	p.SetFillColor(int(e.fill.R), int(e.fill.G), int(e.fill.B))
	p.stroke(printMuted)
	p.SetLineWidth(0.4)
	diagram.Outline{Left: x - 4.5, Right: x + 4.5, Top: y - 3.5, Bottom: y + 3.5, RadiusX: 4.5, RadiusY: 6}.Trace(p)
	p.ClosePath()
	p.DrawPath("FD")
}
