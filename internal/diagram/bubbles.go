package diagram

import (
	"cmp"
	"slices"

	"reprise/timeline"
)

// distinct is the width below which a bubble is merged with its narrow neighbours.
const distinct = 3

type bubbleShape struct {
	Outline
	// floor is the top of the highest bubble inside, or else the line.
	floor float64
}

// shapeBubbles shapes even those out of sight, which bear on the shape of their
// groups: otherwise a group would twitch as the view moves.
func (l *layout) shapeBubbles() {
	l.bubbles = make([]bubbleShape, len(l.t.Bubbles))
	var open []int
	closeLast := func() {
		inner := l.bubbles[open[len(open)-1]].Outline
		if open = open[:len(open)-1]; len(open) > 0 {
			group := &l.bubbles[open[len(open)-1]]
			group.floor = min(group.floor, inner.Top)
			if group.width() >= distinct {
				group.enclose(inner)
			}
		}
	}
	for i := range l.t.Bubbles {
		b := &l.t.Bubbles[i]
		for len(open) > 0 && l.t.Bubbles[open[len(open)-1]].End <= b.Start {
			closeLast()
		}
		l.bubbles[i], open = bubbleShape{l.outline(b), l.LineY}, append(open, i)
	}
	for len(open) > 0 {
		closeLast()
	}
}

func (l *layout) outline(b *timeline.Bubble) Outline {
	height := float64(b.Level) * l.level
	o := Outline{Left: l.offsetX(b.Start), Right: l.offsetX(b.End), Top: l.LineY + l.view.Scroll - height, Bottom: l.LineY}
	switch {
	case o.width() < distinct:
	case l.t.Shape == timeline.Square:
		o.RadiusX = min(3*l.scale, o.width()/2, height)
		o.RadiusY = o.RadiusX
	default:
		o.RadiusX = min(o.width()/2, 0.5*l.level+0.85*height)
		o.RadiusY = min(height, 2.6*o.RadiusX) // a narrow bubble gets sides, not a spike
	}
	return o
}

func (l *layout) addBubbles() {
	var rings []Arch
	// runs has, for each level, the arch into which narrow bubbles are being merged.
	runs := map[timeline.Level]int{}
	for i := range l.bubbles {
		shape, b := &l.bubbles[i], &l.t.Bubbles[i]
		if shape.Right <= l.left || shape.Left >= l.right {
			continue
		}
		item := Item{Bubble, i}
		state := l.view.State(item)
		if state.Selected {
			l.addSelected(shape.Outline)
		}
		if shape.Top >= l.LineY {
			continue
		}
		paint := l.paint(b, state)
		if state.Selected {
			rings = l.addRing(rings, shape.Outline)
		}
		if shape.width() >= distinct {
			// Outlines fade as they crowd, or they would outweigh the fills.
			stroke := mix(paint.fill, paint.outline, min(0.45+shape.width()/30, 1))
			l.Arches = append(l.Arches, Arch{item, shape.Outline, paint.fill, stroke, l.scale})
			l.labelBubble(item, *shape, state, paint.ink)
			continue
		}
		if b.Label != "" {
			l.cut(item)
		}
		fill := mix(paint.fill, paint.outline, 0.2)
		if at, found := runs[b.Level]; found {
			if run := &l.Arches[at]; shape.Left-run.Right < 0.5 && (run.Fill == fill || run.width() < 1) {
				run.Right = shape.Right
				continue
			}
		}
		runs[b.Level] = len(l.Arches)
		l.Arches = append(l.Arches, Arch{Item{}, shape.Outline, fill, mix(paint.fill, paint.outline, 0.6), l.scale})
	}
	slices.SortStableFunc(l.Arches, func(a, b Arch) int { return cmp.Compare(a.Top, b.Top) })
	// Two rings, so that one of them shows against any colour.
	for _, ring := range rings {
		if ring.width() > 8*l.scale {
			l.Arches = append(l.Arches, Arch{Outline: ring.shrink(l.ringWidth() / 2), Stroke: l.Background, StrokeWidth: l.ringWidth()})
		}
	}
	l.Arches = append(l.Arches, rings...)
}

func (l *layout) paint(b *timeline.Bubble, state State) bubblePaint {
	paint := l.palette.bubble(l.t.Fill(*b))
	var tint float64
	switch {
	case state.Selected && l.t.BlackAndWhite:
		tint = 0.16
	case state.Hovered && l.t.BlackAndWhite:
		tint = 0.06
	case state.Hovered:
		tint = 0.14
	default:
		return paint
	}
	fill := mix(paint.fill, paint.outline, tint)
	return bubblePaint{fill, paint.outline, inkOn(fill)}
}

func (l *layout) addRing(rings []Arch, o Outline) []Arch {
	if o.width() < distinct {
		// The last of this level is at most a few rings back, behind those inside it.
		for i := len(rings) - 1; i >= max(len(rings)-timeline.Levels, 0); i-- {
			if run := &rings[i]; run.Top == o.Top && run.RadiusX == 0 && o.Left-run.Right < distinct {
				run.Right = o.Right
				return rings
			}
		}
	}
	return append(rings, Arch{Outline: o, Stroke: l.palette.accent, StrokeWidth: l.ringWidth()})
}

func (l *layout) ringWidth() float64 { return 2 + l.scale }

func (l *layout) addSelected(o Outline) {
	s := stretch{max(o.Left, l.left), min(o.Right, l.right)}
	if n := len(l.selected); n > 0 && s.left <= l.selected[n-1].right+0.5 {
		l.selected[n-1].right = max(l.selected[n-1].right, s.right)
		return
	}
	l.selected = append(l.selected, s)
}
