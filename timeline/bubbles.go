package timeline

import (
	"errors"
	"fmt"
	"slices"
)

var errNoBubbles = errors.New("select one or more bubbles first")

// Extent gives the start of the first and the end of the last of the bubbles at some indexes.
func (t *Timeline) Extent(bubbles []int) (start, end Offset) {
	start = t.Length()
	for _, i := range bubbles {
		start, end = min(start, t.Bubbles[i].Start), max(end, t.Bubbles[i].End)
	}
	return start, end
}

func (b Bubble) name() string {
	if b.Label == "" {
		return fmt.Sprintf("the bubble at %v", b.Start)
	}
	return "“" + b.Label + "”"
}

// attempt makes an edit of some bubbles whole or not at all. The edit gets their indexes in order.
func (t *Timeline) attempt(bubbles []int, edit func(*Timeline, []int) error) error {
	if len(bubbles) == 0 {
		return errNoBubbles
	}
	trial := t.Clone()
	if err := edit(trial, slices.Compact(slices.Sorted(slices.Values(bubbles)))); err != nil {
		return err
	}
	if top := trial.Top(); top > Levels && top > t.Top() {
		return fmt.Errorf("a timeline has at most %d levels", Levels)
	}
	*t = *trial
	return nil
}

// Group puts a new bubble over neighbouring ones, a level above the highest, and
// gives its index. The groups above it rise as they must.
func (t *Timeline) Group(bubbles []int) (group int, err error) {
	err = t.attempt(bubbles, func(t *Timeline, bubbles []int) error {
		start, end := t.Extent(bubbles)
		reached := start
		for _, i := range bubbles {
			if t.Bubbles[i].Start > reached {
				return errors.New("only neighbouring bubbles can be grouped; select those between them too")
			}
			reached = max(reached, t.Bubbles[i].End)
		}
		for _, i := range slices.Concat(t.At(start), t.At(end-1)) {
			switch b := t.Bubbles[i]; {
			case b.Start < start && b.End < end, b.Start > start && b.End > end:
				return fmt.Errorf("the group would cross %s; select all of that or none of it", b.name())
			case b.Start == start && b.End == end && i < bubbles[0]:
				return fmt.Errorf("that is already grouped, as %s", b.name())
			}
		}
		for group = t.startingFrom(start); t.Bubbles[group].End > end; {
			group++
		}
		t.Bubbles = slices.Insert(t.Bubbles, group, Bubble{Start: start, End: end})
		t.setLevel(group, t.least(group))
		t.riseOver(group)
		return nil
	})
	return group, err
}

// Ungroup removes the groups among some bubbles, and keeps what they held.
func (t *Timeline) Ungroup(bubbles []int) error {
	return t.attempt(bubbles, func(t *Timeline, bubbles []int) error {
		groups := slices.DeleteFunc(bubbles, t.IsLeaf)
		if len(groups) == 0 {
			return errors.New("only a group can be ungrouped; select the bubble above")
		}
		t.removeGroups(groups)
		return nil
	})
}

func (t *Timeline) removeGroups(groups []int) {
	for _, i := range slices.Backward(groups) {
		start := t.Bubbles[i].Start
		t.Bubbles = slices.Delete(t.Bubbles, i, i+1)
		t.sinkOver(start)
	}
}

// Delete removes bubbles. A group leaves what it held. A leaf goes with its left
// timepoint, so the leaf before it grows; the first leaf gives way to the second.
func (t *Timeline) Delete(bubbles []int) error {
	return t.attempt(bubbles, func(t *Timeline, bubbles []int) error {
		if len(t.Bubbles) == 1 {
			return errors.New("the only bubble cannot be deleted")
		}
		var leaves []Offset
		for _, i := range bubbles {
			if t.IsLeaf(i) {
				leaves = append(leaves, t.Bubbles[i].Start)
			}
		}
		t.removeGroups(slices.DeleteFunc(bubbles, t.IsLeaf))
		for _, start := range slices.Backward(leaves) {
			switch timepoint, _ := t.FindTimepoint(start); {
			case timepoint > 0:
				t.dissolve(timepoint, timepoint+1)
			case len(t.Timepoints) > 2:
				t.dissolve(1, 0)
			default:
				t.Bubbles = []Bubble{{End: t.Length(), Level: 1}}
			}
		}
		return nil
	})
}

// Clear leaves one blank bubble and no markers.
func (t *Timeline) Clear() {
	blank := New("", Media{}, t.Length())
	t.Timepoints, t.Markers, t.Bubbles = blank.Timepoints, nil, blank.Bubbles
}

// Excerpt gives a new timeline of the stretch that some bubbles span, with all that lies wholly within it.
func (t *Timeline) Excerpt(bubbles []int) (*Timeline, error) {
	if len(bubbles) == 0 {
		return nil, errNoBubbles
	}
	start, end := t.Extent(bubbles)
	within := func(points []Point) (kept []Point) {
		for _, p := range points {
			if start <= p.Offset && p.Offset <= end {
				p.Offset -= start
				kept = append(kept, p)
			}
		}
		return kept
	}
	excerpt := &Timeline{Properties: t.Properties, Timepoints: within(t.Timepoints), Markers: within(t.Markers), LevelColors: slices.Clone(t.LevelColors)}
	excerpt.Media.Offset += MediaOffset(start)
	excerpt.Timepoints[0].Overlap, excerpt.Timepoints[len(excerpt.Timepoints)-1].Overlap = false, false
	for _, b := range t.Bubbles[t.startingFrom(start):t.startingFrom(end)] {
		if b.End <= end {
			b.Start, b.End = b.Start-start, b.End-start
			excerpt.Bubbles = append(excerpt.Bubbles, b)
		}
	}
	return excerpt, nil
}
