package timelineedit

import (
	"reprise/internal/bargrid"
	"reprise/internal/diagram"
	"reprise/timeline"
)

// DragOnBars is Drag from barline to barline. Away from all bars the point moves freely.
func (e *Editor) DragOnBars(bars bargrid.Grid, to, room timeline.Offset) error {
	first, last := e.freedom(1)
	to = min(max(to, first), last)
	if line, ok := bars.Nearest(to, first, last); ok {
		return e.Move(Start, line)
	}
	if _, within := bars.At(to); within { // its neighbours leave it no barline
		return nil
	}
	return e.Drag(to, room)
}

// SnapAll is [bargrid.Grid.Snap] as one step.
func (e *Editor) SnapAll(bars bargrid.Grid) (moved, crowded int, err error) {
	kept := e.selected // no index changes
	err = e.run(e.history.Do, "Move All to Barlines", func(t *timeline.Timeline) (*selection, error) {
		moved, crowded = bars.Snap(t)
		return &kept, nil
	})
	return moved, crowded, err
}

// freedom gives how far the selected point can go, keeping some room from its neighbours.
func (e *Editor) freedom(room timeline.Offset) (first, last timeline.Offset) {
	t, item := e.Timeline(), e.Current()
	if item.Kind == diagram.Timepoint && item.Index > 0 && item.Index < len(t.Timepoints)-1 {
		at := t.Timepoints[item.Index].Offset
		return min(t.Timepoints[item.Index-1].Offset+max(room, 1), at), max(t.Timepoints[item.Index+1].Offset-max(room, 1), at)
	}
	return 0, t.Length()
}
