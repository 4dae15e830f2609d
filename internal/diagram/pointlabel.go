package diagram

import (
	"image/color"
	"slices"
	"sort"

	"reprise/internal/clock"
	"reprise/internal/typeset"
)

// Sizes and widths of the text under the line, at a TextScale of 1.
const (
	timeSize     = 10.5
	pointSize    = 12
	textGap      = 8
	widestLabel  = 320
	crowdedLabel = 56 // what a label keeps even though the next is then hidden
)

// taken has the stretches of a row that hold text, in order.
type taken []stretch

// after gives the index of the first stretch that ends beyond x.
func (t taken) after(x float64) int {
	return sort.Search(len(t), func(i int) bool { return t[i].right > x })
}

func (t taken) free(left, right float64) bool {
	i := t.after(left)
	return i == len(t) || t[i].left >= right
}

func (t *taken) take(left, right float64) {
	*t = slices.Insert(*t, t.after(left), stretch{left, right})
}

// byClaim visits points in the order of their claim to room.
func byClaim(points []sighted, visit func(i int)) {
	for _, selected := range [...]bool{true, false} {
		for i := range points {
			if points[i].Selected == selected {
				visit(i)
			}
		}
	}
}

// centred gives the left end of text centred on x, as nearly as the view's edges allow.
func (s *Scene) centred(x, width float64) float64 { return max(min(x-width/2, s.Width-2-width), 2) }

func (l *layout) addTimes(points []sighted, top float64) (row taken) {
	format := clock.Format
	if l.perSecond > 40 && !l.view.Still {
		format = clock.Exact
	}
	size, gap := timeSize*l.scale, textGap*l.scale
	byClaim(points, func(i int) {
		p := points[i]
		if !row.free(p.x-size-gap, p.x+size+gap) {
			return
		}
		line := typeset.Shape(format(clock.Duration(p.Offset)), typeset.Style{})
		width := line.Width * size
		if left := l.centred(p.x, width); row.free(left-gap, left+width+gap) && left+width <= l.Width {
			row.take(left, left+width)
			l.Labels = append(l.Labels, Label{Item: p.item, Line: line, X: left, Y: top + typeset.Baseline*size, Size: size,
				Ink: l.pointInk(p, l.palette.muted), Time: true})
		}
	})
	return row
}

func (l *layout) addPointLabels(all []sighted, top float64, ink color.RGBA) (row taken) {
	var points []sighted
	for _, p := range all {
		if shown(p.Label, p.State) != "" {
			points = append(points, p)
		}
	}
	whole := make([]bool, len(points))
	size, gap := pointSize*l.scale, textGap*l.scale
	byClaim(points, func(i int) {
		p := points[i]
		if !p.Selected && !p.Hovered && thronged(points, i, 4*size) || !row.free(p.x-gap+size/4, p.x+gap-size/4) {
			return
		}
		// Between low and high a label slides away from its neighbours, but never off its point.
		low, high := 2.0, l.Width-2
		next := row.after(p.x)
		if next > 0 {
			low = row[next-1].right + gap
		}
		if next < len(row) {
			high = row[next].left - gap
		}
		text, style := shown(p.Label, p.State), typeset.Style{Bold: p.Selected}
		if i+1 < len(points) && !p.Selected && points[i+1].x-p.x > gap {
			rival := points[i+1]
			needs := typeset.Shape(shown(rival.Label, rival.State), typeset.Style{}).Width * size
			share := max((p.x+rival.x-gap)/2, rival.x-needs/2-gap)
			high = min(high, max(share, low+min(typeset.Shape(text, style).Width*size+1, crowdedLabel*l.scale)))
		}
		width := min(high-low, widestLabel*l.scale)
		line := typeset.Shorten(text, style, width/size)
		if line == nil {
			return
		}
		partial := line.Width != typeset.Shape(text, style).Width
		if width = line.Width * size; partial && width < shortest*size {
			return
		}
		left := max(min(p.x-width/2, high-width), low)
		row.take(left, left+width)
		l.Labels = append(l.Labels, Label{Item: p.item, Line: line, X: left, Y: top + typeset.Baseline*size + l.scale/2, Size: size,
			Ink: l.pointInk(p, ink)})
		whole[i] = !partial
	})
	for i, p := range points {
		if !whole[i] {
			l.cut(p.item)
		}
	}
	return row
}

// thronged reports whether so many points are near one that nobody could tell which of them a label names.
func thronged(points []sighted, i int, near float64) bool {
	const many = 4
	return i >= many && points[i].x-points[i-many].x < near || i+many < len(points) && points[i+many].x-points[i].x < near
}

func (l *layout) pointInk(p sighted, usual color.RGBA) color.RGBA {
	if p.Selected {
		return l.palette.accent
	}
	return usual
}
