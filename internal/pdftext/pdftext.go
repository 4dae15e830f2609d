// Package pdftext is a PDF on which typeset text can be written.
package pdftext

import (
	"fmt"
	"image/color"
	"strings"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"

	"reprise/assets"
	"reprise/internal/typeset"
)

// Document draws on its current page, in points. It is a typeset.Pen.
type Document struct {
	*fpdf.Fpdf
	fonts map[typeset.Style]bool
}

// Orientation is fpdf's "P" for upright A4, or "L" for A4 on its side.
type Orientation string

// New makes a document with no pages.
func New(orientation Orientation, title string) Document {
	d := Document{fpdf.New(string(orientation), "pt", "A4", ""), map[typeset.Style]bool{}}
	d.SetAutoPageBreak(false, 0)
	// fpdf garbles what is beyond U+FFFF.
	d.SetTitle(strings.Map(func(r rune) rune { return min(r, '\uFFFD') }, title), true)
	d.SetCreator("Reprise", false)
	return d
}

// CubeTo implements typeset.Pen.
func (d Document) CubeTo(x1, y1, x2, y2, x, y float64) { d.CurveBezierCubicTo(x1, y1, x2, y2, x, y) }

// Close implements typeset.Pen.
func (d Document) Close() { d.ClosePath() }

func (d Document) font(style typeset.Style, size float64) {
	name := ""
	if style.Bold {
		name += "B"
	}
	if style.Italic {
		name += "I"
	}
	if !d.fonts[style] {
		d.fonts[style] = true
		d.AddUTF8FontFromBytes("noto", name, assets.TextFont(style.Bold, style.Italic))
	}
	d.SetFont("noto", name, size)
}

// WriteLine writes text that can be searched and copied, with its baseline starting at x, y. fpdf neither
// shapes nor goes beyond U+FFFF, so what is not plain is drawn as outlines, with its text attached.
func (d Document) WriteLine(line *typeset.Line, x, y, size float64, ink color.RGBA) {
	d.font(line.Style, size)
	d.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
	d.SetTextColor(int(ink.R), int(ink.G), int(ink.B))
	for _, span := range line.Spans {
		left, width := x+span.X*size, span.Width*size
		if span.Plain {
			d.stretched(span.Text, left, y, width)
			continue
		}
		span.Trace(d, x, y, size)
		d.DrawPath("F")
		var actual strings.Builder
		for _, unit := range utf16.Encode([]rune(span.Text)) {
			fmt.Fprintf(&actual, "%04X", unit)
		}
		d.RawWriteStr("/Span <</ActualText <FEFF" + actual.String() + ">>> BDC 3 Tr")
		d.stretched("?", left, y, width)
		d.RawWriteStr("0 Tr EMC")
	}
}

// stretched makes up for the kerning that fpdf leaves out.
func (d Document) stretched(text string, x, y, width float64) {
	if natural := d.GetStringWidth(text); natural > 0 && width > 0 {
		d.RawWriteStr(fmt.Sprintf("%.2f Tz", 100*width/natural))
		d.Text(x, y, text)
	}
}
