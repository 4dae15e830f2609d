package diagram

import (
	"image/color"
	"math"

	"reprise/timeline"
)

// pointRow is where the timepoints or the markers are.
type pointRow struct {
	kind Kind
	// handleY is the middle of the handles; the others are the tops of rows of text.
	handleY, timeY, labelY float64
	// xs has the place of every point, in sight or not.
	xs []float64
}

func (r *pointRow) lower(by float64) {
	r.handleY, r.timeY, r.labelY = r.handleY+by, r.timeY+by, r.labelY+by
}

// crowding gives the distance from a point to its nearer neighbour.
func (r *pointRow) crowding(i int) float64 {
	gap := math.Inf(1)
	if i > 0 {
		gap = r.xs[i] - r.xs[i-1]
	}
	if i+1 < len(r.xs) {
		gap = min(gap, r.xs[i+1]-r.xs[i])
	}
	return gap
}

// sighted is a point that is in sight.
type sighted struct {
	*timeline.Point
	State
	item Item
	x    float64
}

func (l *layout) sight(row *pointRow, points []timeline.Point) []sighted {
	row.xs = make([]float64, len(points))
	first, count := 0, 0
	for i := range points {
		row.xs[i] = l.offsetX(points[i].Offset)
		if row.xs[i] < l.left {
			first++
		} else if row.xs[i] <= l.right {
			count++
		}
	}
	seen := make([]sighted, count)
	for n := range seen {
		item := Item{row.kind, first + n}
		seen[n] = sighted{&points[item.Index], l.view.State(item), item, row.xs[item.Index]}
	}
	return seen
}

func (l *layout) addPoints() {
	timepoints, markers := l.sight(&l.timepoints, l.t.Timepoints), l.sight(&l.markers, l.t.Markers)
	var times taken
	if l.t.ShowTimes {
		times = l.addTimes(timepoints, l.timepoints.timeY)
	}
	labels := l.addPointLabels(timepoints, l.timepoints.labelY, l.Ink)
	if l.t.ShowMarkerTimes {
		l.addTimes(markers, l.markers.timeY)
	}
	l.addPointLabels(markers, l.markers.labelY, l.palette.marker)
	l.addTimepoints(timepoints)
	l.addMarkers(markers, times, labels)
	l.addActive(timepoints, l.timepoints.handleY, l.palette.line)
	l.addActive(markers, l.markers.handleY, l.palette.marker)
}

// addTimepoints draws discs where there is room, and ticks where they would run together.
func (l *layout) addTimepoints(points []sighted) {
	lastTick, lastBracket := math.Inf(-1), math.Inf(-1)
	for _, p := range points {
		if p.Overlap && p.x-lastBracket >= 2*distinct {
			l.addBracket(p.x, min(max(l.timepoints.crowding(p.item.Index)/2, 2), 10*l.scale))
			lastBracket = p.x
		}
		if l.timepoints.crowding(p.item.Index) >= 10*l.scale {
			l.Handles = append(l.Handles,
				Handle{p.item, p.x, l.LineY, 4 * l.scale, l.palette.line},
				Handle{p.item, p.x, l.LineY, 2.4 * l.scale, l.Background})
		} else if p.x-lastTick >= distinct {
			l.upright(p.x, l.LineY, l.LineY+4*l.scale, l.palette.muted)
			lastTick = p.x
		}
	}
}

// addBracket ties together the phrases that share a timepoint.
func (l *layout) addBracket(x, reach float64) {
	bottom := l.LineY + 8*l.scale
	l.upright(x-reach, l.LineY, bottom, l.Ink)
	l.upright(x+reach, l.LineY, bottom, l.Ink)
	l.rule(Rect{x - reach - l.scale/2, bottom - l.scale, 2*reach + l.scale, l.scale}, l.Ink)
}

// addMarkers hangs each from the line by a thread, which passes behind the timepoints' text.
func (l *layout) addMarkers(points []sighted, times, labels taken) {
	thread, row := mix(l.Background, l.palette.marker, 0.45), l.timepoints
	last := math.Inf(-1)
	for _, p := range points {
		if p.x-last < 5*l.scale {
			continue
		}
		last = p.x
		l.upright(p.x, l.LineY+l.scale, row.timeY, thread)
		if times.free(p.x-2, p.x+2) {
			l.upright(p.x, row.timeY, row.labelY, thread)
		}
		if labels.free(p.x-2, p.x+2) {
			l.upright(p.x, row.labelY, l.markers.handleY, thread)
		}
		l.Handles = append(l.Handles, Handle{p.item, p.x, l.markers.handleY, 4.5 * l.scale, l.palette.marker})
	}
}

// addActive draws selected and hovered points larger, over the rest.
func (l *layout) addActive(points []sighted, y float64, usual color.RGBA) {
	last := math.Inf(-1)
	for _, p := range points {
		switch {
		case p.Selected && p.x-last >= distinct:
			last = p.x
			if p.item.Kind == Timepoint {
				l.Handles = append(l.Handles, Handle{p.item, p.x, y, 7.5 * l.scale, l.Background})
			}
			l.Handles = append(l.Handles, Handle{p.item, p.x, y, 6.25 * l.scale, l.palette.accent})
		case p.Hovered && !p.Selected:
			l.Handles = append(l.Handles, Handle{p.item, p.x, y, 5.25 * l.scale, usual})
		}
	}
}
