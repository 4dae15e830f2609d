// Package bargrid is the bars of a timeline's recording: their names, and snapping to them.
package bargrid

import (
	"sort"

	"reprise/timeline"
)

const (
	// early is how far before a downbeat a moment is named after the bar to come, as a listener's tap would be meant.
	early timeline.Offset = 60
	// reach is how far outside all bars a moment is still drawn to a barline.
	reach timeline.Offset = 1000
)

// Bar is one pass through a bar. It may begin before the timeline or end after it.
type Bar struct {
	Label      string
	Start, End timeline.Offset
}

// Grid is bars in the order played. It is empty if the recording has none bound.
type Grid []Bar

// after gives the index of the first bar that starts after a moment.
func (g Grid) after(at timeline.Offset) int {
	return sort.Search(len(g), func(i int) bool { return g[i].Start > at })
}

// At gives the bar that sounds at a moment.
func (g Grid) At(at timeline.Offset) (Bar, bool) {
	if i := g.after(at); i > 0 && at < g[i-1].End {
		return g[i-1], true
	}
	return Bar{}, false
}

// Name gives "m. 9" for a moment, "mm. 9–16" for a stretch, and "" where there are no bars.
func (g Grid) Name(start, end timeline.Offset) string {
	start += early
	first, last := g.after(start), g.after(max(end-early-1, start))-1
	if _, within := g.At(start); within {
		first--
	}
	switch {
	case first > last:
		return ""
	case first == last:
		return "m. " + g[first].Label
	}
	return "mm. " + g[first].Label + "–" + g[last].Label
}

// Nearest gives the barline nearest to a moment, of those from first to last. It fails if
// there is none beside the moment, or if that lies away from all bars.
func (g Grid) Nearest(at, first, last timeline.Offset) (line timeline.Offset, ok bool) {
	_, within := g.At(at)
	next := g.after(at)
	var lines []timeline.Offset
	if next > 0 {
		lines = append(lines, g[next-1].Start, g[next-1].End)
	}
	if next < len(g) {
		lines = append(lines, g[next].Start)
	}
	for _, l := range lines {
		if first <= l && l <= last && (within || distance(l, at) <= reach) && (!ok || distance(l, at) < distance(line, at)) {
			line, ok = l, true
		}
	}
	return line, ok
}

func distance(a, b timeline.Offset) timeline.Offset { return max(a-b, b-a) }

// Snap moves a timeline's timepoints and markers to their nearest barlines. Of two timepoints
// that would meet, only the nearer moves, so no bubble is lost; crowded counts the others.
func (g Grid) Snap(t *timeline.Timeline) (moved, crowded int) {
	length := t.Length()
	for i := 1; i < len(t.Timepoints)-1; i++ {
		at, next := t.Timepoints[i].Offset, t.Timepoints[i+1].Offset
		line, ok := g.Nearest(at, 0, length)
		if !ok || line == at {
			continue
		}
		wanted, _ := g.Nearest(next, 0, length)
		if wanted == line && distance(next, line) < distance(at, line) || t.MoveTimepoint(i, line) != nil {
			crowded++
		} else {
			moved++
		}
	}
	for i, marker := range t.Markers { // the nearest barline never lies the other way round, so they keep their order
		if line, ok := g.Nearest(marker.Offset, 0, length); ok && line != marker.Offset {
			t.Markers[i].Offset, moved = line, moved+1
		}
	}
	return moved, crowded
}
