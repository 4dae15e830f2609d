// Package timelineedit is the Timeliner without its window: a timeline, its
// history, a selection, and the commands that act on that.
package timelineedit

import (
	"errors"
	"slices"

	"reprise/internal/diagram"
	"reprise/timeline"
)

// Editor is one timeline being edited. A command that is refused changes nothing,
// and its error says why.
type Editor struct {
	// OnChange is called after the timeline or the selection may have changed.
	OnChange func()

	history  *timeline.History
	selected selection
}

// New starts with nothing selected.
func New(t *timeline.Timeline) *Editor {
	return &Editor{history: timeline.NewHistory(t), OnChange: func() {}}
}

// Timeline gives the present state, which never changes.
func (e *Editor) Timeline() *timeline.Timeline { return e.history.Timeline() }

// Steps counts what can be undone and redone.
func (e *Editor) Steps() (undo, redo int) { return e.history.Steps() }

// edit changes a timeline. It may give what to select afterwards.
type edit func(*timeline.Timeline) (*selection, error)

func (e *Editor) run(record func(string, func(*timeline.Timeline) error) error, name string, change edit) error {
	before := e.Timeline()
	var chosen *selection
	err := record(name, func(t *timeline.Timeline) (err error) {
		chosen, err = change(t)
		return err
	})
	if err != nil {
		return err
	}
	if e.selected = e.selected.carried(before, e.Timeline()); chosen != nil {
		e.selected = *chosen
	}
	e.OnChange()
	return nil
}

// Do makes any edit as one step.
func (e *Editor) Do(name string, change func(*timeline.Timeline) error) error {
	return e.run(e.history.Do, name, func(t *timeline.Timeline) (*selection, error) { return nil, change(t) })
}

// Set is Do for a change that cannot fail. A run of them with one name is one step, until EndGesture.
func (e *Editor) Set(name string, change func(*timeline.Timeline)) error {
	return e.run(e.history.Extend, name, func(t *timeline.Timeline) (*selection, error) {
		change(t)
		return nil, nil
	})
}

// EndGesture ends a run of typing or dragging.
func (e *Editor) EndGesture() { e.history.EndGesture() }

// Undo takes back the last step, and gives its name.
func (e *Editor) Undo() (string, error) { return e.travel(e.history.Undo, "there is nothing to undo") }

// Redo makes the last undone step again, and gives its name.
func (e *Editor) Redo() (string, error) { return e.travel(e.history.Redo, "there is nothing to redo") }

func (e *Editor) travel(move func() (string, bool), refusal string) (string, error) {
	before := e.Timeline()
	name, ok := move()
	if !ok {
		return "", errors.New(refusal)
	}
	e.selected = e.selected.carried(before, e.Timeline())
	e.OnChange()
	return name, nil
}

// Replace makes another timeline the present one, as a step that can be undone.
func (e *Editor) Replace(name string, with *timeline.Timeline) error {
	return e.run(e.history.Do, name, func(t *timeline.Timeline) (*selection, error) {
		*t = *with.Clone()
		return &selection{}, nil
	})
}

// AddTimepoint leaves the selection alone, so that tapping along disturbs nothing.
func (e *Editor) AddTimepoint(at timeline.Offset) error {
	return e.Do("Add Timepoint", func(t *timeline.Timeline) error {
		_, err := t.AddTimepoint(at)
		return err
	})
}

// AddMarker adds a marker, and selects it unless bubbles are selected, which may be looping.
func (e *Editor) AddMarker(at timeline.Offset) error {
	return e.run(e.history.Do, "Add Marker", func(t *timeline.Timeline) (*selection, error) {
		marker, err := t.AddMarker(at)
		if e.selected.kind == diagram.Bubble {
			return nil, err
		}
		return new(only(diagram.Marker, marker)), err
	})
}

// Group groups the selected bubbles, and selects the group.
func (e *Editor) Group() error {
	return e.run(e.history.Do, "Group", func(t *timeline.Timeline) (*selection, error) {
		group, err := t.Group(e.Bubbles())
		return new(only(diagram.Bubble, group)), err
	})
}

// Ungroup removes the selected groups, and selects what they held.
func (e *Editor) Ungroup() error {
	start, end := e.Extent()
	return e.run(e.history.Do, "Ungroup", func(t *timeline.Timeline) (*selection, error) {
		highest := timeline.Level(0)
		for _, i := range e.Bubbles() {
			highest = max(highest, t.Bubbles[i].Level)
		}
		err := t.Ungroup(e.Bubbles())
		held := outermost(t, start, end, highest-1)
		return new(bubbles(held)), err
	})
}

// Delete removes what is selected. After a bubble, it selects the leaf that is there instead.
func (e *Editor) Delete() error {
	start, _ := e.Extent()
	return e.run(e.history.Do, "Delete", func(t *timeline.Timeline) (*selection, error) {
		switch e.selected.kind {
		case diagram.None:
			return nil, errNothing
		case diagram.Timepoint:
			return &selection{}, t.DeleteTimepoint(e.selected.cursor)
		case diagram.Marker:
			t.DeleteMarker(e.selected.cursor)
			return &selection{}, nil
		}
		err := t.Delete(e.Bubbles())
		return new(only(diagram.Bubble, leafAt(t, start))), err
	})
}

var errNothing = errors.New("select a bubble, timepoint or marker first")

// Raise moves the selected bubbles up a level.
func (e *Editor) Raise() error {
	return e.Do("Move Up a Level", func(t *timeline.Timeline) error { return t.Raise(e.Bubbles()) })
}

// Lower moves the selected bubbles down a level.
func (e *Editor) Lower() error {
	return e.Do("Move Down a Level", func(t *timeline.Timeline) error { return t.Lower(e.Bubbles()) })
}

// Clear removes all timepoints, markers and bubbles.
func (e *Editor) Clear() error {
	blank := e.Timeline().Clone()
	blank.Clear()
	return e.Replace("Clear All", blank)
}

// Excerpt gives a new timeline of the selected bubbles, titled after them.
func (e *Editor) Excerpt() (*timeline.Timeline, error) {
	excerpt, err := e.Timeline().Excerpt(e.Bubbles())
	if err != nil {
		return nil, err
	}
	if label := e.Timeline().Bubbles[e.Bubbles()[0]].Label; label != "" && len(e.Bubbles()) == 1 {
		excerpt.Title += ": " + label
	} else {
		excerpt.Title += " (excerpt)"
	}
	return excerpt, nil
}

// SetColor colours the selected bubbles.
func (e *Editor) SetColor(c timeline.Color) error {
	return e.eachBubble("Colour", func(t *timeline.Timeline, i int) { t.SetColor(i, c) })
}

// ResetColor gives the selected bubbles the colours of their levels.
func (e *Editor) ResetColor() error {
	return e.eachBubble("Colour", func(t *timeline.Timeline, i int) { t.SetColor(i, t.LevelColor(t.Bubbles[i].Level)) })
}

// SetLevelColor colours the levels of the selected bubbles, and has those follow it.
func (e *Editor) SetLevelColor(c timeline.Color) error {
	var done []timeline.Level
	return e.eachBubble("Colour Level", func(t *timeline.Timeline, i int) {
		if level := t.Bubbles[i].Level; !slices.Contains(done, level) {
			t.SetLevelColor(level, c)
			done = append(done, level)
		}
		t.SetColor(i, c)
	})
}

func (e *Editor) eachBubble(name string, change func(*timeline.Timeline, int)) error {
	return e.Do(name, func(t *timeline.Timeline) error {
		for _, i := range e.Bubbles() {
			change(t, i)
		}
		return nil
	})
}
