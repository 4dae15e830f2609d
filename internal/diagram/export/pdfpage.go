package export

import (
	"fmt"
	"image/color"
	"strings"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"

	"reprise/assets"
	"reprise/internal/diagram"
	"reprise/internal/typeset"
)

// pdfPage draws on a PDF's current page, in points. It is a typeset.Pen.
type pdfPage struct {
	*fpdf.Fpdf
	job   *job
	fonts map[typeset.Style]bool
}

func (p pdfPage) CubeTo(x1, y1, x2, y2, x, y float64) { p.CurveBezierCubicTo(x1, y1, x2, y2, x, y) }
func (p pdfPage) Close()                              { p.ClosePath() }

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

func (p pdfPage) font(style typeset.Style, size float64) {
	name := ""
	if style.Bold {
		name += "B"
	}
	if style.Italic {
		name += "I"
	}
	if !p.fonts[style] {
		p.fonts[style] = true
		p.AddUTF8FontFromBytes("noto", name, assets.TextFont(style.Bold, style.Italic))
	}
	p.SetFont("noto", name, size)
}

// label writes text that can be searched and copied. fpdf neither shapes nor goes
// beyond U+FFFF, so what is not plain is drawn as outlines, with its text attached.
func (p pdfPage) label(label diagram.Label) {
	p.job.checkFonts(label.Line)
	p.font(label.Style, label.Size)
	p.fill(label.Ink)
	p.SetTextColor(int(label.Ink.R), int(label.Ink.G), int(label.Ink.B))
	for _, span := range label.Spans {
		x, width := label.X+span.X*label.Size, span.Width*label.Size
		if span.Plain {
			p.stretched(span.Text, x, label.Y, width)
			continue
		}
		span.Trace(p, label.X, label.Y, label.Size)
		p.DrawPath("F")
		var actual strings.Builder
		for _, unit := range utf16.Encode([]rune(span.Text)) {
			fmt.Fprintf(&actual, "%04X", unit)
		}
		p.RawWriteStr("/Span <</ActualText <FEFF" + actual.String() + ">>> BDC 3 Tr")
		p.stretched("?", x, label.Y, width)
		p.RawWriteStr("0 Tr EMC")
	}
}

// stretched makes up for the kerning that fpdf leaves out.
func (p pdfPage) stretched(text string, x, y, width float64) {
	if natural := p.GetStringWidth(text); natural > 0 && width > 0 {
		p.RawWriteStr(number(100*width/natural) + " Tz")
		p.Text(x, y, text)
	}
}
