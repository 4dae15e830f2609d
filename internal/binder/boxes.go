package binder

import (
	"errors"
	"slices"

	"reprise/internal/catalog"
)

// MoveEdge drags a barline, or the top or bottom of a system.
func (e *Editor) MoveEdge(box int, edge Edge, to Point) {
	e.editBoxes(func(c *Chart) { c.Boxes = c.Dragged(box, edge, to) })
}

// NudgeBarline moves the barline that ends the selection by a fraction of the page.
func (e *Editor) NudgeBarline(by float64) error {
	_, last := e.Selection()
	if last < 0 {
		return errNoSelection
	}
	e.MoveEdge(last, Right, Point{X: e.Chart.Boxes[last].right() + by})
	return nil
}

// AddBarline splits a box. Signs and sections that ended with it end with its second half.
func (e *Editor) AddBarline(i int, x float64) error {
	whole := e.Chart.Boxes[i]
	if x < whole.Region.X+narrowest || x > whole.right()-narrowest {
		return errors.New("there is a barline there already")
	}
	e.editBoxes(func(c *Chart) {
		second := Box{Page: whole.Page, Region: whole.Region, Out: whole.Out}
		c.Boxes[i].span(whole.Region.X, x)
		second.span(x, whole.right())
		if at := c.Index(whole.Bar); at >= 0 && !c.Fixed {
			second.Bar = c.newNode()
			c.Bars = slices.Insert(c.Bars, at+1, Bar{Node: second.Bar, Signs: catalog.Signs{Ending: c.Bars[at].Signs.Ending}})
			c.passEnd(at, at+1)
		}
		c.insertAt(i+1, second)
	})
	e.Select(i, false)
	return nil
}

// passEnd gives one bar what stands at the end of another.
func (c *Chart) passEnd(from, to int) {
	a, b := &c.Bars[from].Signs, &c.Bars[to].Signs
	b.Repeats, b.ToCoda, b.Fine = max(a.Repeats, b.Repeats), a.ToCoda || b.ToCoda, a.Fine || b.Fine
	b.DaCapo, b.DalSegno = a.DaCapo || b.DaCapo, a.DalSegno || b.DalSegno
	a.Repeats, a.ToCoda, a.Fine, a.DaCapo, a.DalSegno = 0, false, false, false, false
	for i := range c.Parts {
		if c.Parts[i].Last == c.Bars[from].Node {
			c.Parts[i].Last = c.Bars[to].Node
		}
	}
}

// Split adds a barline in the middle of the selected box.
func (e *Editor) Split() error {
	if e.focus < 0 {
		return errNoSelection
	}
	r := e.Chart.Boxes[e.focus].Region
	return e.AddBarline(e.focus, r.X+r.Width/2)
}

// RemoveBarline makes one box of the two on either side. At the edge of a system, it removes the box.
func (e *Editor) RemoveBarline(i int, edge Edge) {
	if edge == Left && e.Chart.adjoins(i-1) {
		i, edge = i-1, Right
	}
	e.editBoxes(func(c *Chart) {
		gone := i
		if edge == Right && c.adjoins(i) {
			gone++
			kept, other := &c.Boxes[i], c.Boxes[gone]
			kept.span(kept.Region.X, other.right())
			if from, to := c.Index(other.Bar), c.Index(kept.Bar); min(from, to) >= 0 && from != to && !c.Fixed {
				c.passEnd(from, to)
			}
		}
		c.Boxes = slices.Delete(c.Boxes, gone, gone+1)
	})
	e.Select(min(i, len(e.Chart.Boxes)-1), false)
}

// JoinNext removes the barline that ends the selection.
func (e *Editor) JoinNext() error {
	switch _, last := e.Selection(); {
	case last < 0:
		return errNoSelection
	case !e.Chart.adjoins(last):
		return errors.New("this bar ends its system; if it goes on in the next, mark that part as the rest of the bar")
	default:
		e.RemoveBarline(last, Right)
		return nil
	}
}

// Draw adds a system of one bar.
func (e *Editor) Draw(box Box) error {
	if box.Region.Width < narrowest || box.Region.Height < lowest {
		return errors.New("drag a box around the whole system")
	}
	if slices.ContainsFunc(e.Chart.Boxes, box.overlaps) {
		return errors.New("there are bars there already")
	}
	var at int
	e.editBoxes(func(c *Chart) { at = c.insert(box) })
	e.Select(at, false)
	return nil
}

func (e *Editor) editSelected(change func(c *Chart, first, last int)) error {
	first, last := e.Selection()
	if first < 0 {
		return errNoSelection
	}
	e.editBoxes(func(c *Chart) { change(c, first, last) })
	return nil
}

// Remove removes the selected boxes.
func (e *Editor) Remove() error {
	defer e.Select(-1, false)
	return e.editSelected(func(c *Chart, first, last int) { c.Boxes = slices.Delete(c.Boxes, first, last+1) })
}

// ToggleOut leaves the selected boxes out of the movement, or takes them in again.
func (e *Editor) ToggleOut() error {
	return e.editSelected(func(c *Chart, first, last int) {
		for i, out := first, !c.Boxes[first].Out; i <= last; i++ {
			c.Boxes[i].Out = out
		}
	})
}

// ToggleJoined says whether the selected box is the rest of the bar before it.
func (e *Editor) ToggleJoined() error {
	return e.editSelected(func(c *Chart, first, _ int) {
		box := &c.Boxes[first]
		if at := c.Index(box.Bar); at > 0 && !box.Joined && !c.Fixed {
			c.passEnd(at, at-1)
		}
		box.Joined = !box.Joined
	})
}

// SetFirst makes the movement begin with the selection.
func (e *Editor) SetFirst() error {
	return e.editSelected(func(c *Chart, first, _ int) {
		begun := slices.IndexFunc(c.Boxes, func(b Box) bool { return !b.Out })
		if begun < 0 {
			begun = len(c.Boxes) - 1
		}
		for i := range max(begun, first) + 1 {
			c.Boxes[i].Out = i < first
		}
	})
}

// SetLast makes the movement end with the selection.
func (e *Editor) SetLast() error {
	return e.editSelected(func(c *Chart, _, last int) {
		ended := len(c.Boxes) - 1
		for ended > 0 && c.Boxes[ended].Out {
			ended--
		}
		for i := min(ended, last); i < len(c.Boxes); i++ {
			c.Boxes[i].Out = i > last
		}
	})
}

// ToggleFixed says whether the boxes take the work's bars in order, or make them.
func (e *Editor) ToggleFixed() error {
	switch c := e.Chart; {
	case len(c.Bars) == 0:
		return errors.New("the work has no bars yet")
	case c.Fixed && (c.Printed() < len(c.Bars) || slices.ContainsFunc(c.Boxes, func(b Box) bool { return b.Absent > 0 })):
		return errors.New("this score shows fewer bars than the work has, and the others would be lost")
	}
	e.editBoxes(func(c *Chart) { c.Fixed = !c.Fixed })
	return nil
}
