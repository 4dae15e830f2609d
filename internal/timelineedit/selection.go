package timelineedit

import (
	"cmp"
	"slices"
	"sort"

	"reprise/internal/diagram"
	"reprise/timeline"
)

// selection is some bubbles, or one timepoint or marker. Its indexes belong to one state of the timeline.
type selection struct {
	kind diagram.Kind
	// indexes are in order. cursor is where the arrow keys go on from, and anchor where a range began.
	indexes        []int
	cursor, anchor int
	// level, if not 0, is the one that the arrow keys return to after a stretch that lacks it.
	level timeline.Level
}

func only(kind diagram.Kind, index int) selection {
	return selection{kind, []int{index}, index, index, 0}
}

func bubbles(indexes []int) selection {
	if len(indexes) == 0 {
		return selection{}
	}
	return selection{diagram.Bubble, indexes, indexes[len(indexes)-1], indexes[0], 0}
}

// Current gives the selected item, or of several the one selected last. Its kind is None if there is none.
func (e *Editor) Current() diagram.Item {
	return diagram.Item{Kind: e.selected.kind, Index: e.selected.cursor}
}

// Bubbles gives the indexes of the selected bubbles, in order.
func (e *Editor) Bubbles() []int {
	if e.selected.kind != diagram.Bubble {
		return nil
	}
	return e.selected.indexes
}

// IsSelected reports whether an item is.
func (e *Editor) IsSelected(item diagram.Item) bool {
	_, found := slices.BinarySearch(e.selected.indexes, item.Index)
	return found && item.Kind == e.selected.kind
}

// Extent gives the stretch that the selection spans, which for a point is empty.
func (e *Editor) Extent() (start, end timeline.Offset) {
	switch e.selected.kind {
	case diagram.None:
		return 0, 0
	case diagram.Bubble:
		return e.Timeline().Extent(e.selected.indexes)
	}
	at := point(e.Timeline(), e.Current()).Offset
	return at, at
}

func (e *Editor) choose(s selection) {
	e.history.EndGesture()
	e.selected = s
	e.OnChange()
}

// Select selects one item, or nothing.
func (e *Editor) Select(item diagram.Item) {
	if item.Kind == diagram.None {
		e.choose(selection{})
	} else {
		e.choose(only(item.Kind, item.Index))
	}
}

// SelectAll selects the outermost bubbles.
func (e *Editor) SelectAll() {
	e.choose(bubbles(outermost(e.Timeline(), 0, e.Timeline().Length(), timeline.Level(1<<30))))
}

// outermost gives the bubbles that tile a stretch, taking the highest that are not above a level.
func outermost(t *timeline.Timeline, start, end timeline.Offset, highest timeline.Level) (found []int) {
	for i, b := range t.Bubbles {
		if b.Start >= start && b.End <= end && (b.Level <= highest || t.IsLeaf(i)) {
			found, start = append(found, i), b.End
		}
	}
	return found
}

// SelectThrough selects from the bubble at which the selection began to another.
func (e *Editor) SelectThrough(item diagram.Item) {
	if item.Kind != diagram.Bubble || e.selected.kind != diagram.Bubble {
		e.Select(item)
		return
	}
	t, anchor := e.Timeline(), e.selected.anchor
	a, b := t.Bubbles[min(anchor, item.Index)], t.Bubbles[max(anchor, item.Index)]
	indexes := append([]int{anchor, item.Index}, outermost(t, a.End, b.Start, max(a.Level, b.Level))...)
	e.choose(selection{diagram.Bubble, slices.Compact(slices.Sorted(slices.Values(indexes))), item.Index, anchor, 0})
}

// Toggle adds a bubble to the selection, or takes it out.
func (e *Editor) Toggle(item diagram.Item) {
	if item.Kind != diagram.Bubble {
		e.Select(item)
		return
	}
	indexes := slices.Clone(e.Bubbles())
	if i, found := slices.BinarySearch(indexes, item.Index); found {
		e.choose(bubbles(slices.Delete(indexes, i, i+1)))
	} else {
		e.choose(selection{diagram.Bubble, slices.Insert(indexes, i, item.Index), item.Index, item.Index, 0})
	}
}

// Direction is back or on along the line.
type Direction int

// The directions.
const (
	Back Direction = -1
	On   Direction = 1
)

// Beside gives the item next to the current one, and whether there is one. For a
// bubble that is the highest there that is not above the one at which the selection began.
func (e *Editor) Beside(direction Direction) (diagram.Item, bool) {
	t, item := e.Timeline(), e.Current()
	switch item.Kind {
	case diagram.None:
		return item, false
	case diagram.Bubble:
		at := t.Bubbles[item.Index].End
		if direction == Back {
			at = t.Bubbles[item.Index].Start - 1
		}
		over, level := t.At(at), e.level()
		i := slices.IndexFunc(over, func(i int) bool { return t.Bubbles[i].Level <= level || t.IsLeaf(i) })
		return diagram.Item{Kind: diagram.Bubble, Index: over[i]}, 0 <= at && at < t.Length()
	}
	item.Index += int(direction)
	return item, 0 <= item.Index && item.Index < len(points(t, item.Kind))
}

func (e *Editor) level() timeline.Level {
	return cmp.Or(e.selected.level, e.Timeline().Bubbles[e.selected.anchor].Level)
}

// Step selects what Beside gave.
func (e *Editor) Step(item diagram.Item) {
	next := only(item.Kind, item.Index)
	if item.Kind == diagram.Bubble {
		next.level = e.level()
	}
	e.choose(next)
}

// Up selects what lies above: from a marker a timepoint, then its leaf, then each
// group in turn. With nothing selected it selects the leaf at the playhead.
func (e *Editor) Up(playhead timeline.Offset) {
	t := e.Timeline()
	switch start, _ := e.Extent(); e.selected.kind {
	case diagram.None:
		e.choose(only(diagram.Bubble, leafAt(t, playhead)))
	case diagram.Marker:
		e.choose(only(diagram.Timepoint, nearest(t.Timepoints, start)))
	case diagram.Timepoint:
		e.choose(only(diagram.Bubble, leafAt(t, start)))
	case diagram.Bubble:
		if parent, found := t.Parent(e.selected.cursor); found {
			e.choose(only(diagram.Bubble, parent))
		}
	}
}

// Down is the way back from Up. It too starts with the leaf at the playhead.
func (e *Editor) Down(playhead timeline.Offset) {
	t, current := e.Timeline(), e.Current()
	switch {
	case current.Kind == diagram.None:
		e.Up(playhead)
	case current.Kind == diagram.Bubble && !t.IsLeaf(current.Index):
		e.choose(only(diagram.Bubble, current.Index+1))
	case current.Kind == diagram.Bubble:
		e.choose(only(diagram.Timepoint, nearest(t.Timepoints, t.Bubbles[current.Index].Start)))
	case current.Kind == diagram.Timepoint && len(t.Markers) > 0:
		e.choose(only(diagram.Marker, nearest(t.Markers, t.Timepoints[current.Index].Offset)))
	}
}

func leafAt(t *timeline.Timeline, at timeline.Offset) int {
	over := t.At(at)
	return over[len(over)-1]
}

func nearest(points []timeline.Point, at timeline.Offset) int {
	i := sort.Search(len(points)-1, func(i int) bool { return points[i].Offset >= at })
	if i > 0 && at-points[i-1].Offset < points[i].Offset-at {
		return i - 1
	}
	return i
}

func points(t *timeline.Timeline, kind diagram.Kind) []timeline.Point {
	if kind == diagram.Marker {
		return t.Markers
	}
	return t.Timepoints
}

func point(t *timeline.Timeline, item diagram.Item) *timeline.Point {
	return &points(t, item.Kind)[item.Index]
}

// carried gives a selection in a later state of its timeline, less what is no longer there.
func (s selection) carried(from, to *timeline.Timeline) selection {
	if s.kind == diagram.Timepoint || s.kind == diagram.Marker {
		if i := follow(points(from, s.kind), points(to, s.kind), s.cursor); i >= 0 {
			return only(s.kind, i)
		}
		return selection{}
	}
	if len(from.Bubbles) == len(to.Bubbles) {
		return s
	}
	find := func(i int) (int, bool) { return to.Find(from.Bubbles[i].Start, from.Bubbles[i].Level) }
	var kept []int
	for _, i := range s.indexes {
		found, ok := find(i)
		if !ok {
			continue
		}
		kept = append(kept, found)
		// A leaf that was split stays selected in all its parts, or a loop would end at the new timepoint.
		for next := found + 1; from.IsLeaf(i) && next < len(to.Bubbles) && to.Bubbles[next].End <= from.Bubbles[i].End; next++ {
			kept = append(kept, next)
		}
	}
	carried := bubbles(slices.Compact(slices.Sorted(slices.Values(kept))))
	if len(kept) > 0 {
		if found, ok := find(s.cursor); ok {
			carried.cursor = found
		}
	}
	return carried
}

// follow gives the index that a point has after an edit, or -1 if it has gone.
// A marker that moves may pass others, and so change its index and theirs.
func follow(before, after []timeline.Point, index int) int {
	at, moved := before[index].Offset, len(before) == len(after)
	if moved && after[index].Offset == at {
		return index
	}
	if i := slices.IndexFunc(after, func(p timeline.Point) bool { return p.Offset == at }); i >= 0 || !moved {
		return i
	}
	if i := slices.IndexFunc(after, func(p timeline.Point) bool { return before[nearest(before, p.Offset)].Offset != p.Offset }); i >= 0 {
		return i
	}
	return index
}
