package diagram

import (
	"math"
	"strconv"

	"reprise/internal/typeset"
)

// addBars draws the ruler of bars, and numbers as many as have room: all, or else the round ones.
func (l *layout) addBars() {
	const inset, room = 3, 30
	bars := l.view.Bars
	if len(bars) == 0 || l.end <= l.start {
		return
	}
	top, bottom, size := l.barsY, l.barsY+math.Round(barsHeight*l.scale), smallest*l.scale
	l.box(Rect{l.start, top, l.end - l.start, bottom - top}, mix(l.Background, l.Ink, 0.05))
	width := (l.offsetX(bars[len(bars)-1].End) - l.offsetX(bars[0].Start)) / float64(len(bars))
	every := 1
	for _, every = range []int{1, 2, 5, 10, 20, 50, 100, 200, 500} {
		if float64(every)*width >= room*l.scale {
			break
		}
	}
	written, ticked := math.Inf(-1), math.Inf(-1)
	for i, bar := range bars {
		x, right := l.offsetX(bar.Start), l.offsetX(bar.End)
		if right <= l.start || x > l.end {
			continue
		}
		number, err := strconv.Atoi(bar.Label)
		numbered := every == 1 || i == 0 || err == nil && (number%every == 0 || number == 1)
		if left := max(x, l.start) + inset*l.scale; numbered && left >= written {
			// A bar that began out of sight gives way to the next.
			line := typeset.Shape(bar.Label, typeset.Style{})
			if end := left + line.Width*size; end <= l.Width && (x >= l.start || end+textGap <= right) {
				l.Labels = append(l.Labels, Label{Line: line, X: left, Y: top + l.scale + typeset.Baseline*size, Size: size, Ink: l.palette.muted, Time: true})
				if written = end + textGap; x >= l.start {
					l.upright(x, top, bottom, mix(l.Background, l.Ink, 0.4))
				}
				continue
			}
		}
		if x >= l.start && x-ticked >= 3*l.scale {
			l.upright(x, bottom-3*l.scale, bottom, mix(l.Background, l.Ink, 0.3))
			ticked = x
		}
	}
}
