package timelineedit

import (
	"errors"

	"reprise/internal/diagram"
	"reprise/timeline"
)

func text(t *timeline.Timeline, item diagram.Item) (*string, *timeline.Note) {
	if item.Kind == diagram.Bubble {
		return &t.Bubbles[item.Index].Label, &t.Bubbles[item.Index].Note
	}
	return &point(t, item).Label, &point(t, item).Note
}

// Text gives the label and note of an item.
func Text(t *timeline.Timeline, item diagram.Item) (string, timeline.Note) {
	if item.Kind == diagram.None {
		return "", ""
	}
	label, note := text(t, item)
	return *label, *note
}

// CanType says why the current item's text cannot be changed, if it cannot.
func (e *Editor) CanType() error {
	switch {
	case !e.Timeline().Editable:
		return timeline.ErrLocked
	case e.selected.kind == diagram.None:
		return errNothing
	}
	return nil
}

// SetLabel labels the current item. A run of typing is one step.
func (e *Editor) SetLabel(to string) error {
	return e.typed("Label", func(label *string, _ *timeline.Note) { *label = to })
}

// SetNote sets the current item's note. A run of typing is one step.
func (e *Editor) SetNote(to timeline.Note) error {
	return e.typed("Note", func(_ *string, note *timeline.Note) { *note = to })
}

func (e *Editor) typed(name string, change func(*string, *timeline.Note)) error {
	if err := e.CanType(); err != nil {
		return err
	}
	return e.Set(name, func(t *timeline.Timeline) { change(text(t, e.Current())) })
}

// Edge is one end of the selection. A point has only a Start.
type Edge int

// The edges.
const (
	Start Edge = iota
	End
)

// edge gives the timepoint or marker at an edge of the selection.
func (e *Editor) edge(edge Edge) diagram.Item {
	if e.selected.kind != diagram.Bubble {
		return e.Current()
	}
	start, end := e.Extent()
	timepoint, _ := e.Timeline().FindTimepoint([]timeline.Offset{start, end}[edge])
	return diagram.Item{Kind: diagram.Timepoint, Index: timepoint}
}

// Move moves the point at an edge of the selection. A run of moves is one step, until EndGesture.
func (e *Editor) Move(edge Edge, to timeline.Offset) error {
	item := e.edge(edge)
	return e.run(e.history.Extend, "Move", func(t *timeline.Timeline) (*selection, error) {
		switch item.Kind {
		case diagram.None:
			return nil, errNothing
		case diagram.Marker:
			marker, err := t.MoveMarker(item.Index, to)
			return new(only(diagram.Marker, marker)), err
		}
		return nil, t.MoveTimepoint(item.Index, to)
	})
}

// Nudge moves the selected point, or the start of the selected bubbles, as a step of its own.
func (e *Editor) Nudge(by timeline.Offset) error {
	e.EndGesture()
	defer e.EndGesture()
	start, _ := e.Extent()
	return e.Move(Start, start+by)
}

// Drag moves the selected point as near to an offset as it can go, keeping some room from its neighbours.
func (e *Editor) Drag(to, room timeline.Offset) error {
	first, last := e.freedom(room)
	return e.Move(Start, min(max(to, first), last))
}

// Overlaps reports whether the timepoint at the start of the selection is a phrase overlap.
func (e *Editor) Overlaps() bool {
	item := e.edge(Start)
	return item.Kind == diagram.Timepoint && e.Timeline().Timepoints[item.Index].Overlap
}

// ToggleOverlap changes what Overlaps reports.
func (e *Editor) ToggleOverlap() error {
	item := e.edge(Start)
	if item.Kind != diagram.Timepoint {
		return errNoTimepoint
	}
	return e.Do("Phrase Overlap", func(t *timeline.Timeline) error { return t.SetOverlap(item.Index, !e.Overlaps()) })
}

var errNoTimepoint = errors.New("select a timepoint, or the bubble after it, first")
