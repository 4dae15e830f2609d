package timelineedit

import (
	"slices"
	"sort"

	"reprise/internal/diagram"
	"reprise/timeline"
)

// Sounding gives what has something to say at an offset: each bubble over it from the
// outermost down, then the leaf's timepoint and its last marker passed, if they have text.
func Sounding(t *timeline.Timeline, at timeline.Offset) (items []diagram.Item) {
	over := t.At(at)
	for _, i := range over {
		items = append(items, diagram.Item{Kind: diagram.Bubble, Index: i})
	}
	start := t.Bubbles[over[len(over)-1]].Start
	timepoint, _ := t.FindTimepoint(start)
	passed := []diagram.Item{{Kind: diagram.Timepoint, Index: timepoint}}
	if i := sort.Search(len(t.Markers), func(i int) bool { return t.Markers[i].Offset > at }) - 1; i >= 0 && t.Markers[i].Offset >= start {
		passed = append(passed, diagram.Item{Kind: diagram.Marker, Index: i})
	}
	return append(items, slices.DeleteFunc(passed, func(item diagram.Item) bool {
		label, note := Text(t, item)
		return label == "" && note == ""
	})...)
}

// SetSound names the timeline's recording. A timeline that had none, such as an
// imported list of labels, grows by a blank bubble to the recording's end.
func (e *Editor) SetSound(content string, end timeline.MediaOffset) error {
	const worthABubble = 1000
	return e.Do("Choose Sound", func(t *timeline.Timeline) error {
		if length := timeline.Offset(end - t.Media.Offset); t.Media.Content == "" && t.Editable && length > t.Length()+worthABubble {
			t.Bubbles = append(t.Bubbles, timeline.Bubble{Start: t.Length(), End: length, Level: 1})
			t.Timepoints = append(t.Timepoints, timeline.Point{Offset: length})
		}
		t.Media.Content = content
		return nil
	})
}
