package edit

import (
	"math"
	"slices"

	"reprise/internal/annotation"
)

// gesture is what happens between a press and its release. Its places are kept
// on the page, so that it survives scrolling and zooming.
type gesture struct {
	sheet annotation.Sheet
	from  annotation.Point
	// marks are being drawn, or are the selected ones being moved. With none, band is being dragged out.
	marks   []annotation.Mark
	band    *annotation.Rect
	dragged bool
}

// Press begins a gesture. With extend, a mark is added to the selection or taken from it.
func (e *Editor) Press(leaves []annotation.Leaf, at annotation.Vec, extend bool) {
	i := slices.IndexFunc(leaves, func(leaf annotation.Leaf) bool { return leaf.Holds(at) })
	if e.tool != Select {
		e.Rest()
	} else if i < 0 && len(leaves) > 0 {
		i = 0 // a selecting box may start beside the pages, and any of them can anchor it
	}
	if e.typing, e.nudged = nil, nil; i < 0 {
		return
	}
	leaf := leaves[i]
	hit, found := e.markAt(leaf, at)
	g := &gesture{sheet: leaf.Sheet, from: leaf.Point(at)}
	switch {
	case e.tool == annotation.Text && found:
		e.retype(hit)
		return
	case e.tool == annotation.Text:
		e.beginText(leaf, at)
		return
	case e.tool != Select:
		mark := e.newMark(leaf, at)
		if !e.tool.Freehand() {
			mark.Points = append(mark.Points, mark.Points[0])
		}
		g.marks = []annotation.Mark{mark}
	default:
		if e.pick(hit.Key, found, extend); found {
			g.marks = e.Selected()
		}
	}
	e.gesture = g
}

func (e *Editor) pick(key annotation.Key, found, extend bool) {
	i := slices.Index(e.selected, key)
	if !extend && i < 0 {
		e.selected = nil
	}
	if found && i < 0 {
		e.selected = append(e.selected, key)
	} else if found && extend {
		e.selected = slices.Delete(e.selected, i, i+1)
	}
}

// markAt gives the topmost mark within reach of a place. The text tool sees only texts.
func (e *Editor) markAt(leaf annotation.Leaf, at annotation.Vec) (annotation.Mark, bool) {
	for _, mark := range slices.Backward(annotation.Layered(e.store.On(leaf.Sheet))) {
		if (e.tool != annotation.Text || mark.Kind == annotation.Text) && mark.On(leaf).Touches(at, e.Reach) {
			return mark, true
		}
	}
	return annotation.Mark{}, false
}

// Drag goes on with the gesture. With straight, lines keep to multiples of 45°, and boxes are square.
func (e *Editor) Drag(leaves []annotation.Leaf, at annotation.Vec, straight bool) {
	g := e.gesture
	if g == nil || leafOf(leaves, g.sheet) == nil {
		return
	}
	leaf := *leafOf(leaves, g.sheet)
	from := leaf.Place(g.from)
	if straight && len(g.marks) > 0 { // with a selecting box, Shift adds to the selection
		at = from.Plus(constrained(at.Minus(from), e.tool))
	}
	g.dragged = g.dragged || at.Minus(from).Len() > e.Reach/2
	switch {
	case e.tool == Select && !g.dragged:
	case len(g.marks) == 0:
		g.band = new(annotation.Around(from, at))
	case e.tool == Select:
		g.marks = moved(e.Selected(), leaves, at.Minus(from))
	default:
		mark, point := &g.marks[0], leaf.Point(at).OnPage()
		if last := leaf.Place(mark.Points[len(mark.Points)-1]); straight || !e.tool.Freehand() {
			mark.Points = []annotation.Point{mark.Points[0], point}
		} else if at.Minus(last).Len() >= e.Reach/3 && len(mark.Points) < annotation.MaxPoints {
			mark.Points = append(mark.Points, point)
		}
	}
}

func constrained(step annotation.Vec, tool annotation.Kind) annotation.Vec {
	if tool == annotation.Box || tool == annotation.Ellipse {
		side := max(math.Abs(step.X), math.Abs(step.Y))
		return annotation.Vec{X: math.Copysign(side, step.X), Y: math.Copysign(side, step.Y)}
	}
	const eighth = math.Pi / 4
	sin, cos := math.Sincos(math.Round(math.Atan2(step.Y, step.X)/eighth) * eighth)
	return annotation.Vec{X: cos, Y: sin}.Times(step.X*cos + step.Y*sin)
}

// Release ends the gesture. A click leaves a dot of the pen, but no shape.
func (e *Editor) Release(leaves []annotation.Leaf) {
	g := e.gesture
	switch e.gesture = nil; {
	case g == nil:
	case g.band != nil:
		for _, leaf := range leaves {
			for _, mark := range e.store.On(leaf.Sheet) {
				if bounds := mark.On(leaf).Bounds; g.band.Holds(bounds.Min) && g.band.Holds(bounds.Max) && !slices.Contains(e.selected, mark.Key) {
					e.selected = append(e.selected, mark.Key)
				}
			}
		}
	case g.dragged || e.tool.Freehand():
		e.Put(g.marks)
	}
}

// InHand gives the marks being drawn or moved, which stand in for any of the same key,
// and the box that is being dragged out to select.
func (e *Editor) InHand() ([]annotation.Mark, *annotation.Rect) {
	if g := e.gesture; g != nil && (g.dragged || e.tool.Freehand()) {
		return g.marks, g.band
	}
	return nil, nil
}
