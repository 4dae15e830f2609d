package timeline

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"reprise/internal/clock"
)

// String gives the offset as m:ss.mmm.
func (o Offset) String() string { return clock.Exact(clock.Duration(o)) }

var errFixedEnds = errors.New("the first and last timepoints are the ends of the timeline, and stay where they are")

// AddTimepoint splits the leaf at an offset, and gives the new timepoint's index.
// The left part keeps the label and note.
//
// Like every edit that can be refused, it then changes nothing, and its error
// says why in words for the user.
func (t *Timeline) AddTimepoint(at Offset) (timepoint int, err error) {
	timepoint, taken := t.FindTimepoint(at)
	if taken {
		return 0, fmt.Errorf("there is already a timepoint at %v", at)
	}
	if err := t.holds(at); err != nil {
		return 0, err
	}
	leaf := t.startingFrom(at) - 1
	left := &t.Bubbles[leaf]
	right := Bubble{Start: at, End: left.End, Level: left.Level, Raised: left.Raised, Color: left.Color, OwnColor: left.OwnColor}
	left.End = at
	t.Bubbles, t.Timepoints = slices.Insert(t.Bubbles, leaf+1, right), slices.Insert(t.Timepoints, timepoint, Point{Offset: at})
	return timepoint, nil
}

func (t *Timeline) holds(at Offset) error {
	if at < 0 || at > t.Length() {
		return fmt.Errorf("the timeline runs only from 0:00 to %v", t.Length())
	}
	return nil
}

func (t *Timeline) isEnd(timepoint int) bool {
	return timepoint == 0 || timepoint == len(t.Timepoints)-1
}

// MoveTimepoint moves the timepoint at an index, and with it the edges of its bubbles.
func (t *Timeline) MoveTimepoint(timepoint int, to Offset) error {
	from := t.Timepoints[timepoint].Offset
	switch {
	case to == from:
		return nil
	case t.isEnd(timepoint):
		return errFixedEnds
	}
	if before, after := t.Timepoints[timepoint-1].Offset, t.Timepoints[timepoint+1].Offset; to <= before || to >= after {
		return fmt.Errorf("this timepoint must stay between its neighbours, at %v and %v", before, after)
	}
	t.Timepoints[timepoint].Offset = to
	t.moveEdges(from, to)
	return nil
}

func (t *Timeline) moveEdges(from, to Offset) {
	for i := range t.startingFrom(from + 1) {
		switch b := &t.Bubbles[i]; from {
		case b.Start:
			b.Start = to
		case b.End:
			b.End = to
		}
	}
}

// DeleteTimepoint joins the leaves on either side of the timepoint at an index.
// The left one stays, and takes the other's label and note if it has neither.
// A group goes only if nothing is left in it.
func (t *Timeline) DeleteTimepoint(timepoint int) error {
	if t.isEnd(timepoint) {
		return errFixedEnds
	}
	at := t.Timepoints[timepoint].Offset
	left, right := &t.Bubbles[t.startingFrom(at)-1], t.Bubbles[t.startingFrom(at+1)-1]
	if left.Label == "" && left.Note == "" {
		left.Label, left.Note = right.Label, right.Note
	}
	t.dissolve(timepoint, timepoint+1)
	return nil
}

// dissolve removes a timepoint by moving its edges to a neighbour, and the bubbles that this leaves empty.
func (t *Timeline) dissolve(timepoint, into int) {
	at, to := t.Timepoints[timepoint].Offset, t.Timepoints[into].Offset
	t.moveEdges(at, to)
	t.Bubbles = slices.DeleteFunc(t.Bubbles, func(b Bubble) bool { return b.Start == b.End })
	t.Timepoints = slices.Delete(t.Timepoints, timepoint, timepoint+1)
	t.sinkOver(at)
}

// SetOverlap marks the timepoint at an index as a phrase overlap, or not.
func (t *Timeline) SetOverlap(timepoint int, overlap bool) error {
	if overlap && t.isEnd(timepoint) {
		return errors.New("an overlap needs a bubble on either side")
	}
	t.Timepoints[timepoint].Overlap = overlap
	return nil
}

// AddMarker adds a marker, and gives its index.
func (t *Timeline) AddMarker(at Offset) (marker int, err error) {
	if err := t.holds(at); err != nil {
		return 0, err
	}
	return t.insertMarker(Point{Offset: at}), nil
}

func (t *Timeline) insertMarker(p Point) int {
	i := sort.Search(len(t.Markers), func(i int) bool { return t.Markers[i].Offset > p.Offset })
	t.Markers = slices.Insert(t.Markers, i, p)
	return i
}

// MoveMarker moves the marker at an index, and gives its new index.
func (t *Timeline) MoveMarker(marker int, to Offset) (moved int, err error) {
	p := t.Markers[marker]
	if err := t.holds(to); err != nil || p.Offset == to {
		return marker, err
	}
	p.Offset = to
	t.DeleteMarker(marker)
	return t.insertMarker(p), nil
}

// DeleteMarker removes the marker at an index.
func (t *Timeline) DeleteMarker(marker int) { t.Markers = slices.Delete(t.Markers, marker, marker+1) }
