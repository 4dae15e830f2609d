package annotation

import (
	"math"
	"strings"

	"reprise/internal/typeset"
	"reprise/viewer"
)

// write sets a text as near to a place as keeps it on the page, whose edge would cut it off.
func (f *Figure) write(text string, at Vec, turn viewer.Rotation, page Rect) {
	f.Turn = turn & 3
	room := math.Abs(page.Max.Minus(page.Min).Turned(turn).X) / f.Size
	for line := range strings.SplitSeq(text, "\n") {
		f.Lines = append(f.Lines, wrapped(line, room)...)
	}
	extent := Vec{0, float64(len(f.Lines)) * typeset.Leading}
	for _, line := range f.Lines {
		extent.X = max(extent.X, line.Width)
	}
	box := Around(at, at.Plus(extent.Times(f.Size).Turned(turn)))
	back := page.Allows(box, Vec{})
	f.Origin, f.Bounds = at.Plus(back), Rect{box.Min.Plus(back), box.Max.Plus(back)}
}

// wrapped breaks a line between words, or within one that is itself too wide.
// Unlike typeset.Wrap it never drops a letter.
func wrapped(text string, room float64) (lines []*typeset.Line) {
	shape := func(text string) *typeset.Line { return typeset.Shape(text, typeset.Style{}) }
	if whole := shape(text); whole.Width <= room {
		return []*typeset.Line{whole}
	}
	line, used := "", 0.0
	for _, word := range typeset.Words(text) {
		pieces := []string{word}
		if shape(word).Width > room {
			pieces = typeset.Letters(word)
		}
		for _, piece := range pieces {
			width := shape(piece).Width
			if line != "" && used+width > room {
				lines, line, used = append(lines, shape(strings.TrimRight(line, " "))), "", 0
			}
			line, used = line+piece, used+width
		}
	}
	return append(lines, shape(line))
}
