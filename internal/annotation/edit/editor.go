// Package edit is annotating without a window: the tool in hand, the selection, and undo.
package edit

import (
	"slices"

	"reprise/internal/annotation"
	"reprise/internal/annotation/store"
)

// Select is the tool that makes no mark.
const Select annotation.Kind = "select"

// Editor changes the marks of a store. Its methods are for one goroutine.
type Editor struct {
	// Reach is how near the pointer must come to a mark, in the units of the leaves.
	Reach float64

	store    *store.Store
	tool     annotation.Kind
	inks     inks
	selected []annotation.Key
	gesture  *gesture
	typing   *typing
	// nudged is the selection that the last step nudged, if it did.
	nudged []annotation.Key

	undo, redo []annotation.Change
}

// New makes an Editor with the pen in hand.
func New(marks *store.Store) *Editor {
	return &Editor{Reach: 5, store: marks, tool: annotation.Pen, inks: firstInks()}
}

// Tool gives the tool in hand.
func (e *Editor) Tool() annotation.Kind { return e.tool }

// SetTool takes up a tool.
func (e *Editor) SetTool(tool annotation.Kind) {
	e.Rest()
	e.tool = tool
}

// Rest drops a half-drawn mark, ends any typing, and selects nothing.
func (e *Editor) Rest() { e.gesture, e.typing, e.selected, e.nudged = nil, nil, nil, nil }

// Busy reports whether a mark is being drawn, moved or typed.
func (e *Editor) Busy() bool { return e.gesture != nil || e.typing != nil }

// Selected gives the selected marks, less any that another window has removed.
func (e *Editor) Selected() (marks []annotation.Mark) {
	for _, key := range e.selected {
		if mark, found := e.store.Find(key); found {
			marks = append(marks, mark)
		}
	}
	return marks
}

// SelectAll selects the marks on some leaves.
func (e *Editor) SelectAll(leaves []annotation.Leaf) {
	e.SetTool(Select)
	for _, leaf := range leaves {
		e.selected = append(e.selected, keys(e.store.On(leaf.Sheet))...)
	}
}

// SelectNext steps through the marks on some leaves.
func (e *Editor) SelectNext(leaves []annotation.Leaf) {
	before := e.selected
	if e.SelectAll(leaves); len(e.selected) > 0 {
		next := 1 + slices.IndexFunc(e.selected, func(key annotation.Key) bool { return slices.Contains(before, key) })
		e.selected = []annotation.Key{e.selected[next%len(e.selected)]}
	}
}

// KeepTo lets go of what is not on some leaves, so that nothing out of sight is changed.
func (e *Editor) KeepTo(leaves []annotation.Leaf) {
	gone := func(key annotation.Key) bool { return leafOf(leaves, key.Sheet) == nil }
	if e.selected = slices.DeleteFunc(e.selected, gone); e.typing != nil && gone(e.typing.mark.Key) {
		e.typing = nil
	}
}

func leafOf(leaves []annotation.Leaf, sheet annotation.Sheet) *annotation.Leaf {
	if i := slices.IndexFunc(leaves, func(leaf annotation.Leaf) bool { return leaf.Sheet == sheet }); i >= 0 {
		return &leaves[i]
	}
	return nil
}

func keys(marks []annotation.Mark) (keys []annotation.Key) {
	for _, mark := range marks {
		keys = append(keys, mark.Key)
	}
	return keys
}

// Delete removes the selected marks, and reports whether there were any.
func (e *Editor) Delete() bool {
	doomed := keys(e.Selected())
	if e.Rest(); len(doomed) > 0 {
		e.do(annotation.Change{Remove: doomed})
	}
	return len(doomed) > 0
}

// Nudge moves the selected marks. A run of nudges, as from a key held down, is one step.
func (e *Editor) Nudge(leaves []annotation.Leaf, by annotation.Vec) {
	marks := moved(e.Selected(), leaves, by)
	if slices.Equal(e.nudged, e.selected) && len(marks) > 0 {
		e.store.Apply(annotation.Change{Put: marks})
	} else if e.Put(marks) == len(marks) { // or the step would not take them all back
		e.nudged = slices.Clone(e.selected)
	}
}

// moved stops marks together at the edge of their pages.
func moved(marks []annotation.Mark, leaves []annotation.Leaf, by annotation.Vec) []annotation.Mark {
	marks = slices.DeleteFunc(slices.Clone(marks), func(m annotation.Mark) bool { return leafOf(leaves, m.Sheet) == nil })
	for i, mark := range marks {
		leaf := leafOf(leaves, mark.Sheet)
		if mark.Kind == annotation.Text {
			// The page's edge may have pushed it from its point. It moves from where it is seen.
			figure := mark.On(*leaf)
			marks[i].Points, by = []annotation.Point{leaf.Point(figure.Origin)}, leaf.Allows(figure.Bounds, by)
			continue
		}
		for _, point := range mark.Points {
			by = leaf.Allows(annotation.Around(leaf.Place(point)), by)
		}
	}
	for i, mark := range marks {
		leaf := leafOf(leaves, mark.Sheet)
		marks[i].Points = make([]annotation.Point, len(mark.Points))
		for n, point := range mark.Points {
			marks[i].Points[n] = leaf.Point(leaf.Place(point).Plus(by)).OnPage()
		}
	}
	return marks
}

// Put adds or replaces marks as one step, and tells how many were not already so.
func (e *Editor) Put(marks []annotation.Mark) int {
	marks = slices.DeleteFunc(slices.Clone(marks), func(mark annotation.Mark) bool {
		old, _ := e.store.Find(mark.Key)
		return old.Equal(mark)
	})
	if len(marks) > 0 {
		e.do(annotation.Change{Put: marks})
	}
	return len(marks)
}

func (e *Editor) do(change annotation.Change) {
	e.undo, e.redo, e.nudged = append(e.undo, e.store.Apply(change)), nil, nil
}

// CanUndo reports whether there is a step to take back.
func (e *Editor) CanUndo() bool { return len(e.undo) > 0 }

// CanRedo is CanUndo for Redo.
func (e *Editor) CanRedo() bool { return len(e.redo) > 0 }

// Undo takes back the last step, and gives the sheets that it changed.
func (e *Editor) Undo() []annotation.Sheet { return e.replay(&e.undo, &e.redo) }

// Redo is the opposite of Undo.
func (e *Editor) Redo() []annotation.Sheet { return e.replay(&e.redo, &e.undo) }

func (e *Editor) replay(from, to *[]annotation.Change) (sheets []annotation.Sheet) {
	if e.Rest(); len(*from) == 0 {
		return nil
	}
	change := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, e.store.Apply(change))
	for _, key := range append(keys(change.Put), change.Remove...) {
		sheets = append(sheets, key.Sheet)
	}
	return slices.Compact(sheets)
}

// Forget empties the history, for when the window shows another score.
func (e *Editor) Forget() {
	e.Rest()
	e.undo, e.redo = nil, nil
}
