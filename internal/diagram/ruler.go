package diagram

import (
	"math"
	"strings"
	"time"

	"reprise/internal/clock"
	"reprise/internal/typeset"
)

// rulerStep gives the shortest round time that is at least so long, and into how many parts it divides.
func rulerStep(seconds float64) (step time.Duration, parts int) {
	const ms, s, m = time.Millisecond, time.Second, time.Minute
	for _, choice := range []struct {
		step  time.Duration
		parts int
	}{
		{ms, 1}, {2 * ms, 2}, {5 * ms, 5}, {10 * ms, 5}, {20 * ms, 4}, {50 * ms, 5}, {100 * ms, 5}, {200 * ms, 4}, {500 * ms, 5},
		{s, 5}, {2 * s, 4}, {5 * s, 5}, {10 * s, 5}, {15 * s, 3}, {30 * s, 6},
		{m, 4}, {2 * m, 4}, {5 * m, 5}, {10 * m, 5}, {15 * m, 3}, {30 * m, 6},
	} {
		if choice.step.Seconds() >= seconds {
			return choice.step, choice.parts
		}
	}
	return time.Duration(min(math.Ceil(seconds/3600), 1e6)) * time.Hour, 1
}

func rulerText(at, step time.Duration) string {
	switch {
	case step >= time.Second:
		return clock.Format(at)
	case step >= 100*time.Millisecond:
		return strings.TrimSuffix(clock.Exact(at), "00")
	}
	return clock.Exact(at)
}

func (l *layout) addRuler() {
	if l.end <= l.start {
		return
	}
	top := l.laneY
	if l.view.Peaks != nil {
		top += math.Round(laneHeight * l.scale)
	} else {
		l.box(Rect{l.start, top, l.end - l.start, 1}, mix(l.Background, l.Ink, 0.12))
	}
	step, parts := rulerStep(76 * l.scale / l.perSecond)
	tick, size := step/time.Duration(parts), smallest*l.scale
	last := l.At(l.end + 0.01)
	written := math.Inf(-1)
	for n := (max(l.At(l.start-0.01), 0) + tick - 1) / tick; n <= last/tick; n++ {
		at := n * tick
		x := l.X(at)
		if at%step != 0 {
			l.upright(x, top, top+3*l.scale, l.palette.faint)
			continue
		}
		l.upright(x, top, top+5*l.scale, mix(l.Background, l.Ink, 0.4))
		line := typeset.Shape(rulerText(at, step), typeset.Style{})
		if half := line.Width * size / 2; x-half >= max(written, 0) && x+half <= l.Width {
			l.Labels = append(l.Labels, Label{Line: line, X: x - half, Y: top + 6*l.scale + typeset.Baseline*size, Size: size, Ink: l.palette.muted, Time: true})
			written = x + half + textGap
		}
	}
}
