package timeline

import (
	"errors"
	"slices"
)

// ErrLocked refuses a change to the content of a timeline that is not Editable.
var ErrLocked = errors.New("this timeline is locked against editing")

// History is a timeline with its edits, all of which can be undone and redone.
type History struct {
	now          *Timeline
	done, undone []step
	// gesture names the run of edits that Extend is adding to. It began at
	// base, when done had so many steps.
	gesture string
	base    *Timeline
	steps   int
}

// NewHistory starts with a timeline, which must not be changed afterwards.
func NewHistory(start *Timeline) *History { return &History{now: start} }

// Timeline gives the present state. It never changes, so any goroutine may read it.
func (h *History) Timeline() *Timeline { return h.now }

// Do has edit change a copy, which becomes the present unless edit fails. An
// edit that changes nothing is no step.
func (h *History) Do(name string, edit func(*Timeline) error) error {
	h.EndGesture()
	defer h.EndGesture()
	return h.Extend(name, edit)
}

// Extend is Do for typing and dragging: edits of one name make one step, until
// any other method changes the history.
func (h *History) Extend(name string, edit func(*Timeline) error) error {
	next := h.now.Clone()
	if err := edit(next); err != nil || next.Equal(h.now) {
		return err
	}
	if !h.now.Editable && !next.Editable && !sameContent(h.now, next) {
		return ErrLocked
	}
	if h.base == nil || h.gesture != name {
		h.gesture, h.base, h.steps = name, h.now, len(h.done)
	}
	h.now, h.done, h.undone = next, h.done[:h.steps], nil
	if !next.Equal(h.base) {
		h.done = append(h.done, stepBetween(name, next, h.base))
	}
	return nil
}

// sameContent ignores how a timeline is shown and played, and where its sound is.
func sameContent(a, b *Timeline) bool {
	return a.Title == b.Title && a.Description == b.Description && a.Note == b.Note &&
		slices.Equal(a.Timepoints, b.Timepoints) && slices.Equal(a.Markers, b.Markers) && slices.Equal(a.Bubbles, b.Bubbles)
}

// EndGesture makes the next Extend a new step.
func (h *History) EndGesture() { h.base = nil }

// Undo takes back the last step and gives its name, if there is one.
func (h *History) Undo() (name string, ok bool) { return h.travel(&h.done, &h.undone) }

// Redo makes the last undone step again and gives its name, if there is one.
func (h *History) Redo() (name string, ok bool) { return h.travel(&h.undone, &h.done) }

// Steps counts what can be undone and redone.
func (h *History) Steps() (undo, redo int) { return len(h.done), len(h.undone) }

func (h *History) travel(from, to *[]step) (string, bool) {
	if h.EndGesture(); len(*from) == 0 {
		return "", false
	}
	last, before := (*from)[len(*from)-1], h.now
	h.now = last.apply(before)
	*from, *to = (*from)[:len(*from)-1], append(*to, stepBetween(last.name, h.now, before))
	return last.name, true
}

// step holds only what differs, so that a long history of a large timeline stays small.
type step struct {
	name                string
	properties          Properties
	timepoints, markers splice[Point]
	bubbles             splice[Bubble]
	levelColors         splice[Color]
}

func stepBetween(name string, from, to *Timeline) step {
	return step{
		name, to.Properties, spliceBetween(from.Timepoints, to.Timepoints), spliceBetween(from.Markers, to.Markers),
		spliceBetween(from.Bubbles, to.Bubbles), spliceBetween(from.LevelColors, to.LevelColors),
	}
}

func (s step) apply(t *Timeline) *Timeline {
	return &Timeline{s.properties, s.timepoints.apply(t.Timepoints), s.markers.apply(t.Markers), s.bubbles.apply(t.Bubbles), s.levelColors.apply(t.LevelColors)}
}

// splice keeps so many elements at the head and tail of a list, and puts middle between them.
type splice[T comparable] struct {
	head, tail int
	middle     []T
}

func spliceBetween[T comparable](from, to []T) (s splice[T]) {
	shorter := min(len(from), len(to))
	for s.head < shorter && from[s.head] == to[s.head] {
		s.head++
	}
	for s.head+s.tail < shorter && from[len(from)-1-s.tail] == to[len(to)-1-s.tail] {
		s.tail++
	}
	s.middle = append(s.middle, to[s.head:len(to)-s.tail]...)
	return s
}

func (s splice[T]) apply(list []T) []T {
	return slices.Concat(list[:s.head], s.middle, list[len(list)-s.tail:])
}
