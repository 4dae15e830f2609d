package binder

import "errors"

var (
	errNoSelection = errors.New("click a bar first")
	errNoBar       = errors.New("the selection has no bar of this piece")
)

// Select selects a box, or none for -1. With extend it selects all from the one selected before.
func (e *Editor) Select(box int, extend bool) {
	if e.focus = box; !extend || e.anchor < 0 || box < 0 {
		e.anchor = box
	}
}

// SelectNext moves the selection by some boxes.
func (e *Editor) SelectNext(by int, extend bool) {
	e.Select(min(max(e.focus+by, 0), len(e.Chart.Boxes)-1), extend)
}

// Focus gives the box that was selected last, or -1.
func (e *Editor) Focus() int { return e.focus }

// Selection gives the first and last selected box, or -1 for both.
func (e *Editor) Selection() (first, last int) { return min(e.anchor, e.focus), max(e.anchor, e.focus) }

// SelectedBars gives the indexes of the first and last bar in the selection.
func (e *Editor) SelectedBars() (first, last int, err error) {
	from, to := e.Selection()
	if from < 0 {
		return 0, 0, errNoSelection
	}
	first = -1
	for _, box := range e.Chart.Boxes[from : to+1] {
		if i := e.Chart.Index(box.Bar); i >= 0 {
			if last = i; first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return 0, 0, errNoBar
	}
	return first, last, nil
}

// SelectedName is as in "Bars 9–16", or "" if no bar is selected.
func (e *Editor) SelectedName() string {
	switch first, last, err := e.SelectedBars(); {
	case err != nil:
		return ""
	case first == last:
		return "Bar " + e.Chart.span(first, last)
	default:
		return "Bars " + e.Chart.span(first, last)
	}
}
