package typeset

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// Pen draws outlines, to be filled by the non-zero rule.
type Pen interface {
	MoveTo(x, y float64)
	LineTo(x, y float64)
	CubeTo(x1, y1, x2, y2, x, y float64)
	Close()
}

// Trace draws the span's outlines at a size, for a line whose baseline starts at x, y.
func (s Span) Trace(pen Pen, x, y, size float64) {
	for _, g := range s.glyphs {
		g.trace(pen, x+(s.X+g.x)*size, y+g.y*size, size)
	}
}

func (g glyph) segments() []font.Segment {
	faceLock.Lock()
	defer faceLock.Unlock()
	switch data := g.face.GlyphData(g.id).(type) {
	case font.GlyphOutline:
		return data.Segments
	case font.GlyphSVG:
		return data.Outline.Segments
	case font.GlyphBitmap:
		if data.Outline != nil {
			return data.Outline.Segments
		}
	}
	return nil
}

func (g glyph) trace(pen Pen, x, y, size float64) {
	scale := size / float64(g.face.Upem())
	segments := g.segments()
	var atX, atY float64
	for i, segment := range segments {
		var xs, ys [3]float64
		points := segment.ArgsSlice()
		for n, point := range points {
			xs[n], ys[n] = x+float64(point.X)*scale, y-float64(point.Y)*scale
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			pen.MoveTo(xs[0], ys[0])
		case opentype.SegmentOpLineTo:
			pen.LineTo(xs[0], ys[0])
		case opentype.SegmentOpQuadTo:
			pen.CubeTo((atX+2*xs[0])/3, (atY+2*ys[0])/3, (xs[1]+2*xs[0])/3, (ys[1]+2*ys[0])/3, xs[1], ys[1])
		case opentype.SegmentOpCubeTo:
			pen.CubeTo(xs[0], ys[0], xs[1], ys[1], xs[2], ys[2])
		}
		atX, atY = xs[len(points)-1], ys[len(points)-1]
		if i+1 == len(segments) || segments[i+1].Op == opentype.SegmentOpMoveTo {
			pen.Close()
		}
	}
}
