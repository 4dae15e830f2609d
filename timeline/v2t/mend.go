package v2t

import (
	"cmp"
	"slices"

	"reprise/timeline"
)

// slack is how far two measurements of one recording's length may differ.
const slack = 100

// mend fits the timepoints to the leaves and the length, and places the bubbles on them.
func (r *reader) mend(length timeline.Offset) {
	t := r.t
	if r.relevelled > 0 {
		r.warn("the level of %d of the bubbles was missing, impossible or not above the bubbles inside, and was corrected", r.relevelled)
	}
	if !slices.IsSortedFunc(t.Timepoints, byOffset) {
		slices.SortStableFunc(t.Timepoints, byOffset)
		r.warn("the timepoints were out of order, and were sorted")
	}
	r.dropRepeats()
	leadIn := r.mendEnds(length)
	r.addMissingTimepoints(leadIn)
	r.separateTimepoints()
	r.placeBubbles(leadIn)
	r.mendMarkers()
}

func byOffset(a, b timeline.Point) int { return cmp.Compare(a.Offset, b.Offset) }

// dropRepeats removes the doubled timepoints that hold nothing and that no leaf needs.
func (r *reader) dropRepeats() {
	points, kept := r.t.Timepoints, r.t.Timepoints[:0]
	surplus := len(points) - max(r.leafCount, 1) - 1
	for _, p := range points {
		last, bare := len(kept)-1, timeline.Point{Offset: p.Offset}
		switch {
		case surplus > 0 && last >= 0 && kept[last] == bare:
			kept[last] = p
		case surplus > 0 && last >= 0 && kept[last].Offset == p.Offset && (p == bare || p == kept[last]):
		default:
			kept = append(kept, p)
			continue
		}
		surplus--
	}
	if r.t.Timepoints = kept; len(kept) < len(points) {
		r.warn("%d of the timepoints repeated another, and each is now there once", len(points)-len(kept))
	}
}

// mendEnds makes the timepoints run from 0 to the length. It gives 1 if that adds
// a stretch before the first leaf, and otherwise 0.
func (r *reader) mendEnds(length timeline.Offset) (leadIn int) {
	t := r.t
	complete := len(t.Timepoints) > max(r.leafCount, 1)
	if len(t.Timepoints) > 0 && t.Timepoints[0].Offset < 0 {
		r.warn("timepoints before the start were moved to it")
		for i := range t.Timepoints {
			t.Timepoints[i].Offset = max(t.Timepoints[i].Offset, 0)
		}
	}
	if len(t.Timepoints) == 0 || t.Timepoints[0].Offset > 0 {
		r.warn("there was no timepoint at the start, and one was added")
		if t.Timepoints = slices.Insert(t.Timepoints, 0, timeline.Point{}); complete {
			leadIn = 1
		}
	}
	switch last := t.Length(); {
	case last > length:
		r.warn("mediaLength was less than the last timepoint, so the timeline now runs to that, at %s", last)
	case last < length && complete && length-last <= slack:
		r.warn("the last timepoint was moved by %d ms to the end of the timeline", length-last)
		t.Timepoints[len(t.Timepoints)-1].Offset = length
	case last < length:
		r.warn("there was no timepoint at the end, %s, and one was added", length)
		t.Timepoints = append(t.Timepoints, timeline.Point{Offset: length})
	}
	return leadIn
}

func (r *reader) addMissingTimepoints(leadIn int) {
	t := r.t
	missing, last := r.leafCount+leadIn+1-len(t.Timepoints), len(t.Timepoints)-1
	if missing <= 0 {
		return
	}
	from := t.Timepoints[last-1].Offset
	added, step := make([]timeline.Point, missing), (t.Length()-from)/timeline.Offset(missing+1)
	for i := range added {
		added[i].Offset = from + step*timeline.Offset(i+1)
	}
	t.Timepoints = slices.Insert(t.Timepoints, last, added...)
	r.warn("there were too few timepoints, so the last %d bubbles share the time from %s equally", missing+1, from)
}

// separateTimepoints gives every leaf at least a millisecond, so that none is lost.
func (r *reader) separateTimepoints() {
	points, moved := r.t.Timepoints, 0
	end := max(r.t.Length(), timeline.Offset(len(points)-1))
	for i := 1; i < len(points); i++ {
		at := min(max(points[i].Offset, points[i-1].Offset+1), end-timeline.Offset(len(points)-1-i))
		if at != points[i].Offset {
			points[i].Offset = at
			moved++
		}
	}
	if moved > 0 {
		r.warn("timepoints shared a time, and %d of them moved to stand a millisecond apart", moved)
	}
}

func (r *reader) placeBubbles(leadIn int) {
	t := r.t
	for i, leaves := range r.leaves {
		t.Bubbles[i].Start, t.Bubbles[i].End = t.Timepoints[leadIn+leaves[0]].Offset, t.Timepoints[leadIn+leaves[1]].Offset
	}
	leaf := func(i int) timeline.Bubble {
		return timeline.Bubble{Start: t.Timepoints[i].Offset, End: t.Timepoints[i+1].Offset, Level: 1}
	}
	if leadIn > 0 {
		t.Bubbles = slices.Insert(t.Bubbles, 0, leaf(0))
	}
	covered := leadIn + r.leafCount
	for i := covered; i+1 < len(t.Timepoints); i++ {
		t.Bubbles = append(t.Bubbles, leaf(i))
	}
	if covered+1 < len(t.Timepoints) {
		r.warn("there were more timepoints than the bubbles need, so the time from %s on was given unlabelled bubbles", t.Timepoints[covered].Offset)
	}
}

func (r *reader) mendMarkers() {
	slices.SortStableFunc(r.t.Markers, byOffset)
	outside := 0
	for i, marker := range r.t.Markers {
		if within := min(max(marker.Offset, 0), r.t.Length()); within != marker.Offset {
			r.t.Markers[i].Offset = within
			outside++
		}
	}
	if outside > 0 {
		r.warn("%d of the markers lay outside the timeline, and moved to its nearer end", outside)
	}
}
