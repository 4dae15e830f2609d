package export

import (
	"context"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/assets"
	"reprise/internal/diagram"
	"reprise/internal/typeset"
	"reprise/timeline"
)

const fontFamily = `'Reprise Sans','Reprise Symbols','Noto Sans',sans-serif`

func (j *job) writeSVG(ctx context.Context, out io.Writer) error {
	s := j.sheet(ctx)
	d := drawing{t: j.Timeline}
	d.printf(xml.Header+`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s" font-family="%s">`+"\n",
		number(s.Width), number(s.height()), fontFamily)
	d.printf("<title>%s</title>\n", escape(j.Title))
	d.printf(`<rect width="100%%" height="100%%" fill="%s"/>`+"\n", hex(s.Background))
	for _, label := range s.title {
		d.label(label)
	}
	d.printf(`<g transform="translate(0 %s)">`+"\n", number(s.top))
	d.scene(s.Scene)
	d.printf("</g>\n<style>%s</style>\n</svg>\n", fontFaces(d.styles))
	_, err := io.WriteString(out, d.String())
	return err
}

// drawing is the inside of an SVG element.
type drawing struct {
	strings.Builder
	t *timeline.Timeline
	// live gives items the times that a page's script needs.
	live bool
	// styles are those that the text has used.
	styles []typeset.Style
}

func (d *drawing) printf(format string, values ...any) { fmt.Fprintf(&d.Builder, format, values...) }

func (d *drawing) scene(s *diagram.Scene) {
	for _, arch := range s.Arches {
		var path svgPath
		arch.Trace(&path)
		d.printf(`<path d="%s" fill="%s" stroke="%s" stroke-width="%s"`, &path, hex(arch.Fill), hex(arch.Stroke), number(arch.StrokeWidth))
		if arch.Item.Kind != diagram.Bubble {
			d.printf("/>\n")
			continue
		}
		e := describe(d.t, arch.Item)
		if d.live {
			d.printf(` class="bubble" role="button" tabindex="0" data-start="%d" data-end="%d" data-label="%s"`, e.Start, e.End, escape(e.Label))
		}
		d.printf("><title>%s</title></path>\n", escape(e.caption()))
	}
	for _, box := range s.Boxes {
		d.printf(`<rect x="%s" y="%s" width="%s" height="%s" fill="%s"/>`+"\n", number(box.X), number(box.Y), number(box.Width), number(box.Height), hex(box.Fill))
	}
	for _, h := range s.Handles {
		if h.Item.Kind == diagram.Marker {
			var path svgPath
			traceTriangle(&path, h)
			d.printf(`<path d="%s" fill="%s"%s/>`+"\n", &path, hex(h.Fill), d.cue(h.Item))
		} else {
			d.printf(`<circle cx="%s" cy="%s" r="%s" fill="%s"%s/>`+"\n", number(h.X), number(h.Y), number(h.Radius), hex(h.Fill), d.cue(h.Item))
		}
	}
	for _, label := range s.Labels {
		d.label(label)
	}
}

// cue gives the attribute by which a click on a point plays from it.
func (d *drawing) cue(item diagram.Item) string {
	if !d.live || item.Kind != diagram.Timepoint && item.Kind != diagram.Marker {
		return ""
	}
	return fmt.Sprintf(` data-start="%d"`, describe(d.t, item).Start)
}

// label writes real text. Many programs ignore a font inside an SVG, so whatever
// an ordinary font would lack is drawn as outlines, over text that is invisible.
func (d *drawing) label(label diagram.Label) {
	if !slices.Contains(d.styles, label.Style) {
		d.styles = append(d.styles, label.Style)
	}
	weight := ""
	if label.Style.Bold {
		weight = ` font-weight="bold"`
	}
	d.printf(`<text xml:space="preserve" y="%s" font-size="%s" fill="%s"%s%s>`, number(label.Y), number(label.Size), hex(label.Ink), weight, d.cue(label.Item))
	var outlines svgPath
	for _, span := range label.Spans {
		hidden := ""
		if !span.Plain && !span.Missing {
			span.Trace(&outlines, label.X, label.Y, label.Size)
			hidden = ` fill-opacity="0"`
		}
		d.printf(`<tspan x="%s"%s>%s</tspan>`, number(label.X+span.X*label.Size), hidden, escape(span.Text))
	}
	d.printf("</text>\n")
	if outlines.Len() > 0 {
		d.printf(`<path d="%s" fill="%s"/>`+"\n", &outlines, hex(label.Ink))
	}
}

func traceTriangle(pen typeset.Pen, h diagram.Handle) {
	pen.MoveTo(h.X, h.Y-h.Radius)
	pen.LineTo(h.X+h.Radius, h.Y+h.Radius)
	pen.LineTo(h.X-h.Radius, h.Y+h.Radius)
	pen.Close()
}

// svgPath is a typeset.Pen that writes path data.
type svgPath struct{ strings.Builder }

func (p *svgPath) MoveTo(x, y float64)                 { p.add('M', x, y) }
func (p *svgPath) LineTo(x, y float64)                 { p.add('L', x, y) }
func (p *svgPath) CubeTo(x1, y1, x2, y2, x, y float64) { p.add('C', x1, y1, x2, y2, x, y) }
func (p *svgPath) Close()                              { p.add('Z') }

func (p *svgPath) add(command byte, values ...float64) {
	p.WriteByte(command)
	for i, value := range values {
		if i > 0 {
			p.WriteByte(' ')
		}
		p.WriteString(number(value))
	}
}

// fontFaces gives the CSS that embeds the symbols, and the text font in some styles.
func fontFaces(styles []typeset.Style) string {
	face := func(family, descriptors string, font []byte) string {
		return fmt.Sprintf("@font-face{font-family:'%s';%ssrc:url(data:font/ttf;base64,%s)}\n", family, descriptors, base64.StdEncoding.EncodeToString(font))
	}
	css := face("Reprise Symbols", "font-weight:100 900;", assets.SymbolFont())
	for _, style := range styles {
		descriptors := ""
		if style.Bold {
			descriptors += "font-weight:bold;"
		}
		if style.Italic {
			descriptors += "font-style:italic;"
		}
		css += face("Reprise Sans", descriptors, assets.TextFont(style.Bold, style.Italic))
	}
	return css
}

func number(value float64) string { return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64) }

func hex(c color.RGBA) string { return timeline.Color{R: c.R, G: c.G, B: c.B}.String() }

// escape makes text fit for XML or HTML, between tags or in quotes.
func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder does not fail
	return escaped.String()
}
