package edit

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/annotation"
)

func TestASelectingBoxMayStartBesideThePage(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Line, 10, 100, 200, 100)
	e.stroke(Select, -80, 50, 300, 150)
	assert.Len(t, e.Selected(), 1)
	e.stroke(Select, -80, 50)
	assert.Empty(t, e.Selected(), "a click there selects nothing")
}

func TestShiftAddsAFlatBoxToTheSelection(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Line, 100, 100, 500, 100)
	e.stroke(annotation.Line, 100, 300, 500, 300)
	e.stroke(Select, 200, 100)
	e.Press(leaves, annotation.Vec{X: 50, Y: 270}, true)
	e.Drag(leaves, annotation.Vec{X: 600, Y: 330}, true)
	e.Release(leaves)
	assert.Len(t, e.Selected(), 2)
}

func TestTheTextToolFindsATextUnderAnotherMark(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Text, 100, 100)
	e.Type("V7")
	e.stroke(annotation.Line, 50, 100, 200, 100)
	e.stroke(annotation.Text, 110, 100)
	typed, _ := e.Typing()
	assert.Equal(t, "V7", typed.Text)
}

func TestATextMovesFromWhereItIsSeenAndStopsAtTheEdge(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Text, 990, 100)
	e.Type("Breathe here")
	rightEdge := func() float64 { return e.marks()[0].On(leaves[0]).Bounds.Max.X }
	e.stroke(Select, 950, 100, 920, 100)
	assert.InDelta(t, 970, rightEdge(), 0.2)
	e.stroke(Select, 950, 100, 1400, 100)
	assert.InDelta(t, 1000, rightEdge(), 0.2)
}

func TestARunOfNudgesIsOneStep(t *testing.T) {
	e := newEditor(t)
	e.stroke(annotation.Line, 100, 100, 200, 100)
	drawn := e.marks()
	e.SelectAll(leaves)
	for range 20 {
		e.Nudge(leaves, annotation.Vec{X: 2})
	}
	nudged := e.marks()
	assert.Equal(t, annotation.Point{0.14, 0.1}, nudged[0].Points[0])
	e.Undo()
	assert.Equal(t, drawn, e.marks())
	e.Redo()
	assert.Equal(t, nudged, e.marks())
}
