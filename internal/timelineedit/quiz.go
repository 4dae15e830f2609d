package timelineedit

import (
	"cmp"
	"maps"
	"slices"

	"reprise/internal/diagram"
	"reprise/timeline"
)

// Quiz hides the labels and notes of one state of a timeline until they are revealed. A nil Quiz hides nothing.
type Quiz struct {
	timeline *timeline.Timeline
	hidden   map[diagram.Item]bool
}

// NewQuiz hides everything that has a label or a note.
func NewQuiz(t *timeline.Timeline) *Quiz {
	q := &Quiz{t, map[diagram.Item]bool{}}
	for kind, count := range map[diagram.Kind]int{diagram.Bubble: len(t.Bubbles), diagram.Timepoint: len(t.Timepoints), diagram.Marker: len(t.Markers)} {
		for i := range count {
			item := diagram.Item{Kind: kind, Index: i}
			if label, note := Text(t, item); label != "" || note != "" {
				q.hidden[item] = true
			}
		}
	}
	return q
}

// Hides reports whether an item is still hidden.
func (q *Quiz) Hides(item diagram.Item) bool { return q != nil && q.hidden[item] }

// Reveal shows an item, and reports whether it had been hidden.
func (q *Quiz) Reveal(item diagram.Item) bool {
	hidden := q.Hides(item)
	if hidden {
		delete(q.hidden, item)
	}
	return hidden
}

// Next gives the hidden item that is heard to its end soonest, so that a group comes after its parts.
func (q *Quiz) Next() (item diagram.Item, found bool) {
	if q == nil || len(q.hidden) == 0 {
		return item, false
	}
	end := func(item diagram.Item) timeline.Offset {
		if item.Kind == diagram.Bubble {
			return q.timeline.Bubbles[item.Index].End
		}
		return point(q.timeline, item).Offset
	}
	return slices.MinFunc(slices.Collect(maps.Keys(q.hidden)), func(a, b diagram.Item) int {
		return cmp.Or(cmp.Compare(end(a), end(b)), cmp.Compare(a.Kind, b.Kind), cmp.Compare(b.Index, a.Index))
	}), true
}
