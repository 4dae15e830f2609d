package export

import (
	"image/color"

	"reprise/internal/diagram"
	"reprise/internal/pdftext"
)

// pdfPage draws on a PDF's current page, in points.
type pdfPage struct {
	pdftext.Document
	job *job
}

func (p pdfPage) fill(c color.RGBA)   { p.SetFillColor(int(c.R), int(c.G), int(c.B)) }
func (p pdfPage) stroke(c color.RGBA) { p.SetDrawColor(int(c.R), int(c.G), int(c.B)) }

// scene draws a scene with its top left at x, y.
func (p pdfPage) scene(s *diagram.Scene, x, y, scale float64) {
	p.TransformBegin()
	p.TransformTranslate(x, y)
	p.TransformScale(100*scale, 100*scale, 0, 0)
	p.fill(s.Background)
	p.Rect(0, 0, s.Width, s.Height, "F")
	// A bubble that goes on in another row ends where the line does.
	p.ClipRect(diagram.Margin-0.5, 0, s.Width-2*diagram.Margin+1, s.Height, false)
	for _, arch := range s.Arches {
		p.fill(arch.Fill)
		p.stroke(arch.Stroke)
		p.SetLineWidth(arch.StrokeWidth)
		arch.Trace(p)
		p.DrawPath("FD")
	}
	p.ClipEnd()
	for _, box := range s.Boxes {
		p.fill(box.Fill)
		p.Rect(box.X, box.Y, box.Width, box.Height, "F")
	}
	for _, h := range s.Handles {
		p.handle(h)
	}
	for _, label := range s.Labels {
		p.label(label)
	}
	p.TransformEnd()
}

func (p pdfPage) handle(h diagram.Handle) {
	p.fill(h.Fill)
	if h.Item.Kind != diagram.Marker {
		p.Circle(h.X, h.Y, h.Radius, "F")
		return
	}
	traceTriangle(p, h)
	p.DrawPath("F")
}

func (p pdfPage) label(label diagram.Label) {
	p.job.checkFonts(label.Line)
	p.WriteLine(label.Line, label.X, label.Y, label.Size, label.Ink)
}
