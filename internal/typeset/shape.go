// Package typeset shapes, measures and draws short texts in the built-in fonts,
// so that they look the same on every computer and in every export. Only scripts
// that those fonts lack come from the system's. Lengths are in ems, with y
// downward from the baseline. Everything is safe for concurrent use.
package typeset

import (
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/shaping"
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/image/math/fixed"
)

const (
	// Leading is the distance between lines.
	Leading = 1.2
	// Baseline is how far below a line's top its letters stand, with capitals centred.
	Baseline = 0.95
)

// Line is shaped text. It is shared, and must not be changed.
type Line struct {
	Text  string
	Style Style
	Width float64
	// Spans are in reading order.
	Spans []Span
}

// Span is a part of a line in one font.
type Span struct {
	Text     string
	X, Width float64
	// Plain means that any program which has the built-in text font draws it rightly.
	Plain bool
	// Missing means that no font has one of its characters, which is drawn as a box.
	Missing bool
	glyphs  []glyph
}

type glyph struct {
	face *font.Face
	id   font.GID
	x, y float64 // from the start of the span
}

type lineKey struct {
	text  string
	style Style
}

var (
	lines, _ = lru.New[lineKey, *Line](1 << 14) // fails only for a size below 1
	shaper   shaping.HarfbuzzShaper
	splitter shaping.Segmenter
)

// em is the size at which all text is shaped. Nothing is hinted, so one shaping serves every size.
const em = 1000

func ems(length fixed.Int26_6) float64 { return float64(length) / (64 * em) }

// Shape sets text on one line. Control characters become spaces.
func Shape(text string, style Style) *Line {
	key := lineKey{text, style}
	if line, found := lines.Get(key); found {
		return line
	}
	line := &Line{Text: strings.Map(printable, text), Style: style}
	faceLock.Lock()
	defer faceLock.Unlock()
	shaper.SetFontCacheSize(16)
	for _, piece := range Pieces(line.Text) {
		start := line.Width
		line.add(piece.Text)
		if end := line.Width; piece.Below != "" {
			line.Width = start
			line.add(piece.Below)
			line.Width = max(line.Width, end)
		}
	}
	lines.Add(key, line)
	return line
}

func printable(r rune) rune {
	if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) || r == 0xFFFE || r == 0xFFFF {
		return ' '
	}
	return r
}

// add shapes text at the end of the line.
func (l *Line) add(text string) {
	runes := []rune(text)
	runs := splitter.Split(shaping.Input{Text: runes, RunEnd: len(runes), Direction: di.DirectionLTR, Size: fixed.I(em)}, fallback(l.Style))
	first := len(l.Spans)
	for _, run := range runs {
		l.Spans = append(l.Spans, shapeRun(run, l.Style))
	}
	for _, i := range visualOrder(runs) {
		span := &l.Spans[first+i]
		span.X = l.Width
		l.Width += span.Width
	}
}

func shapeRun(run shaping.Input, style Style) Span {
	runes := run.Text[run.RunStart:run.RunEnd]
	span := Span{Text: string(runes), Plain: run.Face == textFaces[style]()}
	for _, g := range shaper.Shape(run).Glyphs {
		span.glyphs = append(span.glyphs, glyph{run.Face, g.GlyphID, span.Width + ems(g.XOffset), -ems(g.YOffset)})
		span.Width += ems(g.XAdvance)
		span.Missing = span.Missing || g.GlyphID == 0
		span.Plain = span.Plain && g.GlyphID != 0 && g.XAdvance != 0 && g.RuneCount == 1
	}
	return span
}

// visualOrder gives the indexes of runs from left to right. The first run sets the direction of the whole.
func visualOrder(runs []shaping.Input) []int {
	order := make([]int, 0, len(runs))
	turn := 0
	for i, run := range runs {
		if run.Direction != runs[0].Direction {
			order = slices.Insert(order, turn, i)
		} else {
			order, turn = append(order, i), i+1
		}
	}
	if len(runs) > 0 && runs[0].Direction == di.DirectionRTL {
		slices.Reverse(order)
	}
	return order
}
