package diagram

import "math"

func (l *layout) addWaveform() {
	left, right := math.Round(l.start), math.Round(l.end)
	if l.view.Peaks == nil || right <= left {
		return
	}
	p, height := l.palette, math.Round(laneHeight*l.scale)
	middle := l.laneY + math.Floor(height/2)
	l.box(Rect{left, l.laneY, right - left, height}, mix(p.background, p.ink, 0.035))
	for _, s := range l.selected {
		l.box(Rect{s.left, l.laneY, max(s.right-s.left, 1), height}, mix(p.background, p.accent, 0.14))
	}
	l.box(Rect{left, middle, right - left, 1}, p.faint)

	// Most of a classical recording is far below full scale, and would be a thread if drawn in proportion.
	y := func(sample float32) float64 {
		level := math.Pow(min(math.Abs(float64(sample)), 1), 0.7)
		return middle - math.Copysign(level, float64(sample))*(height/2-2*l.scale)
	}
	plain, tinted, selected := mix(p.background, p.ink, 0.34), mix(p.background, p.accent, 0.85), l.selected
	columns := int(right - left)
	peaks := l.view.Peaks(max(l.At(l.start), 0), l.At(l.end), columns)
	for i, peak := range peaks[:min(len(peaks), columns)] {
		x, fill := left+float64(i), plain
		for len(selected) > 0 && selected[0].right < x+0.5 {
			selected = selected[1:]
		}
		if len(selected) > 0 && selected[0].left <= x+0.5 {
			fill = tinted
		}
		top := math.Round(y(peak.High))
		l.box(Rect{x, top, 1, math.Round(y(peak.Low)) - top + 1}, fill)
	}
}
