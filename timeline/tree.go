package timeline

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// treeOrder is the order of Timeline.Bubbles.
func treeOrder(a, b Bubble) int {
	return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.Level, a.Level))
}

// Find gives the index of the bubble of a level that starts at an offset. No two share both.
func (t *Timeline) Find(start Offset, level Level) (bubble int, found bool) {
	return slices.BinarySearchFunc(t.Bubbles, Bubble{Start: start, Level: level}, treeOrder)
}

// FindTimepoint gives the index of the timepoint at an offset, or else of the one after it.
func (t *Timeline) FindTimepoint(at Offset) (timepoint int, found bool) {
	return slices.BinarySearchFunc(t.Timepoints, at, func(p Point, at Offset) int { return cmp.Compare(p.Offset, at) })
}

// IsLeaf reports whether the bubble at an index holds no others.
func (t *Timeline) IsLeaf(bubble int) bool {
	return bubble+1 == len(t.Bubbles) || t.Bubbles[bubble+1].Start >= t.Bubbles[bubble].End
}

// after gives the index that follows a bubble and all that it holds.
func (t *Timeline) after(bubble int) int { return t.startingFrom(t.Bubbles[bubble].End) }

// startingFrom gives the index of the first bubble that does not start before an offset.
func (t *Timeline) startingFrom(at Offset) int {
	i, _ := slices.BinarySearchFunc(t.Bubbles, at, func(b Bubble, at Offset) int { return cmp.Compare(b.Start, at) })
	return i
}

// Parent gives the index of the group that directly holds a bubble, if one does.
func (t *Timeline) Parent(bubble int) (parent int, found bool) {
	for i := bubble - 1; i >= 0; i-- {
		if t.Bubbles[i].End > t.Bubbles[bubble].Start {
			return i, true
		}
	}
	return 0, false
}

// At gives the indexes of the bubbles over an offset, from the outermost down to
// the leaf. An offset beyond either end counts as just within it.
func (t *Timeline) At(at Offset) []int {
	found := []int{t.startingFrom(min(max(at, 0), t.Length()-1)+1) - 1}
	for parent, ok := t.Parent(found[0]); ok; parent, ok = t.Parent(parent) {
		found = append(found, parent)
	}
	slices.Reverse(found)
	return found
}

// Top gives the highest level of any bubble.
func (t *Timeline) Top() Level {
	top := Level(1)
	for i := range t.Bubbles {
		top = max(top, t.Bubbles[i].Level)
	}
	return top
}

// Validate reports the first thing that breaks the rules given with the fields
// of [Timeline] and [Bubble]. The other methods assume that nothing does.
func (t *Timeline) Validate() error {
	switch {
	case len(t.Timepoints) < 2 || t.Timepoints[0].Offset != 0:
		return errors.New("a timeline needs a timepoint at 0 and one at its end")
	case t.BubbleHeight < 1 || t.Shape != Round && t.Shape != Square || t.Media.Offset < 0:
		return errors.New("the bubble height, shape or media offset is out of range")
	case len(t.LevelColors) < Levels:
		return fmt.Errorf("there are %d level colours, and %d are needed", len(t.LevelColors), Levels)
	case !slices.IsSortedFunc(t.Markers, func(a, b Point) int { return cmp.Compare(a.Offset, b.Offset) }):
		return errors.New("the markers are out of order")
	case len(t.Markers) > 0 && (t.Markers[0].Offset < 0 || t.Markers[len(t.Markers)-1].Offset > t.Length()):
		return errors.New("a marker lies outside the timeline")
	}
	var open []Bubble
	leaves := 0
	for i, b := range t.Bubbles {
		for len(open) > 0 && open[len(open)-1].End <= b.Start {
			open = open[:len(open)-1]
		}
		_, endsWell := t.FindTimepoint(b.End)
		switch {
		case b.Level < 1 || b.End <= b.Start || !endsWell || leaves+1 >= len(t.Timepoints) || b.Start != t.Timepoints[leaves].Offset:
			return fmt.Errorf("bubble %d does not run from the next timepoint to a later one, at a level from 1", i)
		case !b.OwnColor && b.Color != Color{}:
			return fmt.Errorf("bubble %d has a colour that it does not use", i)
		case len(open) > 0 && (b.End > open[len(open)-1].End || b.Level >= open[len(open)-1].Level):
			return fmt.Errorf("bubble %d does not lie inside and below its group", i)
		case !t.IsLeaf(i):
			open = append(open, b)
		case b.End != t.Timepoints[leaves+1].Offset:
			return fmt.Errorf("bubble %d has a timepoint inside it, but no bubbles", i)
		default:
			leaves++
		}
	}
	if leaves != len(t.Timepoints)-1 {
		return fmt.Errorf("there are %d leaves for %d timepoints", leaves, len(t.Timepoints))
	}
	return nil
}
